"""Teledyne ISCO D-series syringe pump, over DASNET."""

import re
from functools import partial

from pydantic import Field

from physics.constants import ATMOSPHERE_PA, MPA, PSI
from virtuallab.base.errors import InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import number
from virtuallab.instruments.link import Connections, Wire
from virtuallab.instruments.roles import SyringePump
from virtuallab.instruments.spec import InstrumentSpec


def sealed(text: str) -> str:
    return f"{text}{-sum(text.encode('latin-1')) % 256:02X}"


def frame(unit: int, message: str) -> str:
    return sealed(f"{unit}R0{len(message) % 256:02X}{message}")


class Isco(SyringePump):
    MODEL = "ISCO D-series pump"
    WIRE = Wire(write_end="\r", read_end="\r")

    class Options(Settings):
        unit: int = Field(default=6, ge=0, le=9)
        capacity_cm3: float = Field(default=103.0, gt=0)
        refill_mL_min: float = Field(default=20.0, gt=0)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self._options = self.Options(**spec.settings)
        self.capacity_cm3 = self._options.capacity_cm3
        self.link.marker = (frame(self._options.unit, "RSVP"), "READY")

    def identify(self) -> str:
        self.link.retrying("CR", lambda: self.link.write(""))
        return self._ask("IDENTIFY", r"(.*SERIES=.*)")

    def configure(self) -> None:
        self._ask("REMOTE")
        self._ask("UNITSA=PSI", "(|UNITSA=.*)")
        if self.ceiling:
            self._ask(f"MAXPRESSA={(self.ceiling.p_MPa * MPA - ATMOSPHERE_PA) / PSI:.0f}")

    def hold_pressure_MPa(self, p_MPa: float) -> None:
        for message in ("CONST PRESS", f"PRESS={(p_MPa * MPA - ATMOSPHERE_PA) / PSI:.1f}", "RUN"):
            self._ask(message)

    def refill(self) -> None:
        self._ask(f"REFILL={self._options.refill_mL_min:g}")
        self._ask("REFILL")

    def stop(self) -> None:
        self._ask("STOP")

    def volume_cm3(self) -> float:
        return number(self._ask("VOLA", r"VOLA= *(-?[\d.]+) *"))

    def pressure_MPa(self) -> float:
        return self.corrected(
            (number(self._ask("PRESSA", r"PRESSA= *(-?[\d.]+) *")) * PSI + ATMOSPHERE_PA) / MPA
        )

    def _ask(self, message: str, pattern: str = "()") -> str:
        return self.link.ask(frame(self._options.unit, message), partial(self._parse, message, pattern))

    def _parse(self, message: str, pattern: str, reply: str) -> str:
        if sealed(reply[:-2]) != reply or not reply.startswith("R"):
            raise ValueError("the pump is busy" if reply.startswith("B") else f"{reply!r} fails its checksum")
        text = reply[4:-2]
        if text == "PROBLEM=LOCAL MODE":
            # As after a power cut. A second try first takes control again.
            self.link.in_doubt = True
            raise ValueError(text)
        if text.startswith("PROBLEM="):
            raise InstrumentError(f"The {self.role} refused {message!r}: {text}.")
        if not (fields := re.fullmatch(pattern, text)):
            raise ValueError(f"{text!r} is no answer to {message}")
        return fields[1]


DRIVERS = (Isco,)
