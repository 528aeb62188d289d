"""The drivers for a Teledyne ISCO D-series pump, as a syringe pump or a piston, over the DASNET protocol."""

import math
import re
from functools import partial
from typing import Any

from pydantic import Field

from physics.constants import ATMOSPHERE_PA, MPA, PSI
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.base.settings_files import Settings
from virtuallab.instruments.base import Instrument, number
from virtuallab.instruments.link import Connections, Wire
from virtuallab.instruments.roles import Piston, SyringePump
from virtuallab.instruments.spec import InstrumentSpec

LEAST_ML_MIN = 1e-5


def with_checksum(text: str) -> str:
    """Return the text with its DASNET checksum added, as two hexadecimal digits."""
    return f"{text}{-sum(text.encode('latin-1')) % 256:02X}"


def frame(unit: int, message: str) -> str:
    """Return the DASNET frame that carries a message to the pump with this unit number."""
    return with_checksum(f"{unit}R0{len(message) % 256:02X}{message}")


class PumpOptions(Settings):
    """The settings of an ISCO pump in either role. `unit` is its DASNET unit number."""

    unit: int = Field(default=6, ge=0, le=9)
    highest_MPa: float = Field(default=68.9, gt=0)
    """The highest pressure that the model can deliver. The default is that of a 100DM."""


class Isco(Instrument):
    """The commands that an ISCO pump needs in either role. The pump itself works in psi above atmospheric."""

    MODEL = "ISCO D-series pump"
    WIRE = Wire(write_end="\r", read_end="\r")

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        options: Any = self.Options(**spec.settings)
        self._options, self.link.marker = options, (frame(options.unit, "RSVP"), "READY")

    @classmethod
    def highest_MPa(cls, spec: InstrumentSpec) -> float:
        options: Any = cls.Options(**spec.settings)
        return float(options.highest_MPa)

    def identify(self) -> str:
        self.link.retrying("CR", lambda: self.link.write(""))
        return self._ask("IDENTIFY", r"(.*SERIES=.*)")

    def configure(self) -> None:
        self._ask("REMOTE")
        self._ask("UNITSA=PSI", "(|UNITSA=.*)")
        if self.ceiling:
            highest_MPa = min(self.ceiling.p_MPa, self._options.highest_MPa)
            self._ask(f"MAXPRESSA={(highest_MPa * MPA - ATMOSPHERE_PA) / PSI:.0f}")

    def stop(self) -> None:
        """Stop the pump."""
        self._ask("STOP")

    def volume_cm3(self) -> float:
        """Return the volume that is left in the cylinder."""
        return number(self._ask("VOLA", r"VOLA= *(-?[\d.]+) *"))

    def _ask(self, message: str, pattern: str = "()") -> str:
        """Send a message, and return the group that `pattern` captures in the reply."""
        return self.link.ask(frame(self._options.unit, message), partial(self._parse, message, pattern))

    def _parse(self, message: str, pattern: str, reply: str) -> str:
        if with_checksum(reply[:-2]) != reply or not reply.startswith("R"):
            raise ValueError("the pump is busy" if reply.startswith("B") else f"{reply!r} fails its checksum")
        text = reply[4:-2]
        if text == "PROBLEM=LOCAL MODE":
            # This happens after a power cut. The retry first puts the pump in remote mode again.
            self.link.in_doubt = True
            raise ValueError(text)
        if text.startswith("PROBLEM="):
            raise InstrumentError(f"The {self.role} refused {message!r}: {text}.")
        if not (fields := re.fullmatch(pattern, text)):
            raise ValueError(f"{text!r} is no answer to {message}")
        return fields[1]


class IscoSyringe(Isco, SyringePump):
    """An ISCO pump used as a syringe pump, which holds a pressure by itself."""

    class Options(PumpOptions):
        capacity_cm3: float = Field(default=103.0, gt=0)
        refill_mL_min: float = Field(default=20.0, gt=0)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self.capacity_cm3 = self._options.capacity_cm3

    def hold_pressure_MPa(self, p_MPa: float) -> None:
        for message in ("CONST PRESS", f"PRESS={(p_MPa * MPA - ATMOSPHERE_PA) / PSI:.1f}", "RUN"):
            self._ask(message)

    def refill(self) -> None:
        self._ask(f"REFILL={self._options.refill_mL_min:g}")
        self._ask("REFILL")

    def pressure_MPa(self) -> float:
        return self.corrected(
            (number(self._ask("PRESSA", r"PRESSA= *(-?[\d.]+) *")) * PSI + ATMOSPHERE_PA) / MPA
        )


class IscoPiston(Isco, Piston):
    """An ISCO pump used as the piston of a pressure circuit.

    The pump has no command to move by a volume, so each move is a constant flow for a whole number of
    seconds. If the program dies during a move, the pump runs on to its own pressure limit or the end of its
    stroke.
    """

    exact = False

    class Options(PumpOptions):
        stroke_cm3: float = Field(default=103.0, gt=0)
        most_mL_min: float = Field(default=6.0, gt=0)

    def __init__(self, role: str, spec: InstrumentSpec, connections: Connections) -> None:
        super().__init__(role, spec, connections)
        self.stroke_cm3 = self._options.stroke_cm3

    def move_to_cm3(self, position_cm3: float) -> None:
        """Move the piston to this position, and return only when the move has ended."""
        if not 0 <= position_cm3 <= self.stroke_cm3:
            raise InputError(
                f"The piston travels from 0 to {self.stroke_cm3:g} cm³, not to {position_cm3:g}."
            )
        travel_cm3 = position_cm3 - self.position_cm3()
        seconds = max(math.ceil(60 * abs(travel_cm3) / self._options.most_mL_min - 1e-6), 1)
        rate = f"{max(60 * abs(travel_cm3) / seconds, LEAST_ML_MIN):.5f}"
        forward = ("CONST FLOW", f"FLOW={rate}", "RUN")
        try:
            for message in forward if travel_cm3 > 0 else (f"REFILL={rate}", "REFILL"):
                self._ask(message)
            self.link.clock.sleep(seconds)
        finally:
            self.stop()

    def position_cm3(self) -> float:
        return self.stroke_cm3 - self.volume_cm3()

    def moving(self) -> bool:
        return False


DRIVERS = (IscoSyringe, IscoPiston)
