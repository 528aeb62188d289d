"""The checks of a commissioning, and what came of each."""

from dataclasses import dataclass

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab

IDENTITIES, CERTIFICATES, REPLY_TIMES = (
    translatable("Identities"),
    translatable("Certificates"),
    translatable("Reply times"),
)
UNITS, ATMOSPHERE, VACUUM = (
    translatable("Units"),
    translatable("Gauge against the atmosphere"),
    translatable("Vacuum"),
)
BATH, THERMOMETER = translatable("Bath against its setpoint"), translatable("Thermometer against the bath")
DIRECTION, STIFFNESS, LEAK = (
    translatable("Piston's direction"),
    translatable("Stiffness"),
    translatable("Leak test"),
)


@dataclass(frozen=True)
class Check:
    name: str
    passed: bool | None = None
    """None if it has not been tried."""
    detail: str = ""

    @property
    def mark(self) -> str:
        return {True: "✓", False: "✗", None: "○"}[self.passed]


class Sheet:
    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self.checks: tuple[Check, ...] = ()
        """Replaced whole, so that another thread may read it."""
        self.pressurising = False
        """The gauge has earned enough trust for its interlocks to go by it."""

    def passed(self, name: str) -> bool:
        return any(check.name == name and check.passed for check in self.checks)

    def enter(self, name: str, passed: bool | None, detail: str) -> None:
        self.checks = tuple(
            Check(name, passed, detail) if each.name == name else each for each in self.checks
        )
        text = translatable("{check}: {detail}", check=name, detail=detail)
        self._lab.log(text, "warning" if passed is False else "info", "check")

    def judge(self, name: str, faults: list[str], otherwise: str) -> None:
        self.enter(name, not faults, faults[0] if len(faults) == 1 else "\n".join(faults) or otherwise)
