"""The driver for SSI (Teledyne) HPLC pumps."""

from collections.abc import Callable
from functools import partial
from typing import TypeVar, cast

from physics.constants import ATMOSPHERE_PA, MPA, PSI
from virtuallab.base.errors import InputError
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import MeteringPump

T = TypeVar("T")

REFUSAL, OLDER_MOST_PSI = "Er/", 6000
MPA_PER_UNIT = {"psi": PSI / MPA, "bar": 0.1, "mpa": 1.0}
LIMIT_STEPS = {PSI / MPA: 1, 0.1: 10, 1.0: 100}
"""The number of steps in one pressure unit, keyed by the unit's size in MPa.

A pressure limit is sent as a whole number of steps of 1 psi, 0.1 bar or 0.01 MPa.
"""


def _fields(count: int, reply: str) -> list[str]:
    """Return the `count` fields that follow ``OK`` in a reply, or raise `ValueError`."""
    first, *fields = reply.removesuffix("/").split(",")
    if first != "OK" or not reply.endswith("/") or len(fields) != count:
        raise ValueError("the pump refused it" if reply == REFUSAL else f"{reply!r} is not its reply")
    return fields


def _setup(reply: str) -> tuple[str, bool]:
    """Parse the reply to ``CS`` into the flow setting, as text, and whether the pump is running."""
    fields = _fields(7, reply)
    number(fields[0])
    if fields[5] not in ("0", "1"):
        raise ValueError(f"{reply!r} does not say whether it runs")
    return fields[0], fields[5] == "1"


def _unit(reply: str) -> float:
    """Parse the reply to ``PU`` into the size of the pump's pressure unit in MPa."""
    unit = _fields(1, reply)[0].lower()
    if unit not in MPA_PER_UNIT:
        raise ValueError(f"{unit!r} is no pressure unit")
    return MPA_PER_UNIT[unit]


def _maximum(reply: str) -> float:
    return number(_fields(1, reply)[0].removeprefix("MP:"))


class SsiPump(MeteringPump):
    """An SSI HPLC pump. The driver finds out whether it has the newer or the older set of commands."""

    MODEL = "SSI HPLC pump"
    WIRE = Wire(write_end="\r", read_end="/", gap_s=0.03, marker=("ID", "(?i)version|firmware"))
    _running: bool | None = None

    def identify(self) -> str:
        return self._ask("ID", partial(_fields, 1))[0]

    def configure(self) -> None:
        self._decimals = len(self._ask("CS", _setup)[0].partition(".")[2])
        # Older pumps have neither PU, MP nor FI, and talk in psi. A damaged command is refused too.
        unit = next(filter(None, (self._ask("PU", _unit, may_refuse=True) for _ in range(3))), None)
        self._older, self._MPa_per_unit = unit is None, unit or MPA_PER_UNIT["psi"]
        if self.ceiling:
            most = OLDER_MOST_PSI if self._older else self._ask("MP", _maximum)
            highest = min(self.ceiling.p_MPa / self._MPa_per_unit, most)
            self._ask(f"UP{round(highest * LIMIT_STEPS[self._MPa_per_unit]):04d}", partial(_fields, 0))

    def set_flow_mL_min(self, flow_mL_min: float) -> None:
        decimals = 2 if self._older and self._decimals == 3 and flow_mL_min >= 10 else self._decimals
        steps = flow_mL_min * 10**decimals
        if abs(steps - round(steps)) > 1e-6:
            raise InputError(
                f"The {self.role} goes in steps of {10**-decimals:g} mL/min, so not at {flow_mL_min:g}."
            )
        older = f"{'FM' if decimals == 3 else 'FO'}{round(steps):04d}"
        self._ask(older if self._older else f"FI{round(steps)}", partial(_fields, 0))

    def set_running(self, running: bool) -> None:
        self._running = None
        self._ask("RU" if running else "ST", partial(_fields, 0))
        self._running = running

    def verify(self) -> None:
        if self._running is not None:
            self._require_state(self._running, self._ask("CS", _setup)[1])

    def flow_mL_min(self) -> float:
        flow, running = self._ask("CS", _setup)
        return self.corrected(float(flow)) if running else 0.0

    def pressure_MPa(self) -> float:
        return (
            self._ask("PR", lambda reply: number(_fields(1, reply)[0])) * self._MPa_per_unit
            + ATMOSPHERE_PA / MPA
        )

    def _ask(self, command: str, parse: Callable[[str], T], *, may_refuse: bool = False) -> T:
        """Send a command, and parse its reply. With `may_refuse`, a refusal gives None and is not retried."""

        def parse_or_clear(reply: str) -> T:
            if reply == REFUSAL:
                self.link.write_bytes(b"#")  # What is left in its buffer would spoil the next command.
                if may_refuse:
                    return cast(T, None)
            return parse(reply)

        return self.link.ask(command, parse_or_clear)


DRIVERS = (SsiPump,)
