"""The driver for the Leybold Combivac CM 31 vacuum gauge."""

import re

from virtuallab.instruments.base import number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import VacuumGauge
from virtuallab.instruments.spec import SerialLine

ACK = "\x06"
PA_PER_UNIT = {"MBAR": 100.0, "PA": 1.0, "TORR": 133.322}


class Combivac(VacuumGauge):
    """A Combivac CM 31, read on channel TM1. It has no identity query, so a valid reading identifies it."""

    MODEL = "Leybold Combivac CM 31"
    WIRE = Wire(write_end="\r", read_end="\r", gap_s=0.5, serial=SerialLine(baud_rate=2400))

    def identify(self) -> str:
        self.pressure_Pa()
        return f"{self.MODEL} (answers MES R)"

    def pressure_Pa(self) -> float:
        return self.corrected(self.link.ask("MES R TM1", self._pascal))

    def _pascal(self, reply: str) -> float:
        # It is not documented whether the acknowledgement is a separate reply, so accept both forms.
        if reply == ACK:
            reply += self.link.read()
        fields = re.fullmatch(ACK + r"\s*TM1:(\w+)\s*:(.+)", reply)
        if not fields or fields[1] not in PA_PER_UNIT:
            raise ValueError(f"{reply!r} is not a pressure")
        return number(fields[2]) * PA_PER_UNIT[fields[1]]


DRIVERS = (Combivac,)
