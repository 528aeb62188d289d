"""The checklist of a commissioning: the names of its checks, and the outcome of each."""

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
class CommissioningCheck:
    """One commissioning check, with its outcome and a text that explains it."""

    name: str
    passed: bool | None = None
    """Whether the check passed, or None if it has not been tried."""
    detail: str = ""

    @property
    def mark(self) -> str:
        """The symbol of the outcome: ✓ for passed, ✗ for failed and ○ for not tried."""
        return {True: "✓", False: "✗", None: "○"}[self.passed]


class Checklist:
    """The checklist that is filled in while a bench is commissioned."""

    def __init__(self, lab: Lab) -> None:
        self._lab = lab
        self.checks: tuple[CommissioningCheck, ...] = ()
        """The tuple is replaced and never changed, so that another thread may read it."""
        self.pressurising = False
        """Whether the gauge has passed its checks and pressure is being applied. It arms the interlocks."""

    def passed(self, name: str) -> bool:
        """Return whether the named check has been tried and has passed."""
        return any(check.name == name and check.passed for check in self.checks)

    def enter(self, name: str, passed: bool | None, detail: str) -> None:
        """Enter the outcome of the named check, and log it."""
        self.checks = tuple(
            CommissioningCheck(name, passed, detail) if each.name == name else each for each in self.checks
        )
        text = translatable("{check}: {detail}", check=name, detail=detail)
        self._lab.log(text, "warning" if passed is False else "info", "check")

    def enter_faults(self, name: str, faults: list[str], otherwise: str) -> None:
        """Enter the named check as failed if there are faults, or else as passed with `otherwise`."""
        self.enter(name, not faults, faults[0] if len(faults) == 1 else "\n".join(faults) or otherwise)
