"""SSI (Teledyne) HPLC pump."""

from functools import partial

from physics.constants import ATMOSPHERE_PA, MPA, PSI
from virtuallab.base.errors import InputError
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import MeteringPump

MPA_PER_UNIT = {"psi": PSI / MPA, "bar": 0.1, "mpa": 1.0}
LIMIT_STEPS = {PSI / MPA: 1, 0.1: 10, 1.0: 100}
"""A limit is sent in whole psi, tenths of a bar or hundredths of a MPa."""


def _fields(count: int, reply: str) -> list[str]:
    first, *fields = reply.removesuffix("/").split(",")
    if first != "OK" or not reply.endswith("/") or len(fields) != count:
        raise ValueError("the pump refused it" if reply == "Er/" else f"{reply!r} is not its reply")
    return fields


def _setup(reply: str) -> tuple[str, bool]:
    fields = _fields(7, reply)
    number(fields[0])
    if fields[5] not in ("0", "1"):
        raise ValueError(f"{reply!r} does not say whether it runs")
    return fields[0], fields[5] == "1"


def _unit(reply: str) -> float:
    unit = _fields(1, reply)[0].lower()
    if unit not in MPA_PER_UNIT:
        raise ValueError(f"{unit!r} is no pressure unit")
    return MPA_PER_UNIT[unit]


def _maximum(reply: str) -> float:
    return number(_fields(1, reply)[0].removeprefix("MP:"))


class SsiPump(MeteringPump):
    MODEL = "SSI HPLC pump"
    WIRE = Wire(write_end="\r", read_end="/", gap_s=0.03, marker=("ID", "(?i)version|firmware"))
    _running: bool | None = None

    def identify(self) -> str:
        return self.link.ask("ID", partial(_fields, 1))[0]

    def configure(self) -> None:
        self._steps_per_mL_min = 10 ** len(self.link.ask("CS", _setup)[0].partition(".")[2])
        self._MPa_per_unit = self.link.ask("PU", _unit)
        if self.ceiling:
            highest = min(self.ceiling.p_MPa / self._MPa_per_unit, self.link.ask("MP", _maximum))
            self.link.ask(f"UP{round(highest * LIMIT_STEPS[self._MPa_per_unit]):04d}", partial(_fields, 0))

    def set_flow_mL_min(self, flow_mL_min: float) -> None:
        steps = flow_mL_min * self._steps_per_mL_min
        if abs(steps - round(steps)) > 1e-6:
            raise InputError(
                f"The {self.role} goes in steps of {1 / self._steps_per_mL_min:g} mL/min, "
                f"so not at {flow_mL_min:g}."
            )
        self.link.ask(f"FI{round(steps)}", partial(_fields, 0))

    def set_running(self, running: bool) -> None:
        self._running = None
        self.link.ask("RU" if running else "ST", partial(_fields, 0))
        self._running = running

    def verify(self) -> None:
        if self._running is not None:
            self._require_state(self._running, self.link.ask("CS", _setup)[1])

    def flow_mL_min(self) -> float:
        flow, running = self.link.ask("CS", _setup)
        return self.corrected(float(flow)) if running else 0.0

    def pressure_MPa(self) -> float:
        return (
            self.link.ask("PR", lambda reply: number(_fields(1, reply)[0])) * self._MPa_per_unit
            + ATMOSPHERE_PA / MPA
        )


DRIVERS = (SsiPump,)
