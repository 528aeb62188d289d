"""The driver for Paroscientific Digiquartz pressure transmitters."""

from physics.constants import MPA, PSI
from virtuallab.instruments.base import matching, number
from virtuallab.instruments.link import Wire
from virtuallab.instruments.roles import Gauge

TO_UNIT, TO_HOST = "*0100", "*0001"
MPA_PER_UNIT = {"1": PSI / MPA, "2": 1e-4, "3": 0.1, "4": 1e-3, "5": 1.0}


class Paroscientific(Gauge):
    """A Digiquartz transmitter with the address 01. The driver reads its pressure unit, and never sets it."""

    MODEL = "Paroscientific Digiquartz"
    WIRE = Wire(write_end="\r\n", read_end="\r\n", marker=(f"{TO_UNIT}SN", r"^\*0001SN="))

    def identify(self) -> str:
        serial = matching(r"^SN=\d+$", "a serial number")
        return f"{self.MODEL} {self.link.ask(f'{TO_UNIT}SN', lambda reply: serial(self._body(reply)))}"

    def configure(self) -> None:
        unit = matching(r"^UN=[1-5]$", "psi, hPa, bar, kPa or MPa (UN=1 to 5)")
        self._to_MPa = MPA_PER_UNIT[self.link.ask(f"{TO_UNIT}UN", lambda reply: unit(self._body(reply)))[-1]]

    def pressure_MPa(self) -> float:
        shown = self.link.ask(f"{TO_UNIT}P3", lambda reply: number(self._body(reply)))
        return self.corrected(shown * self._to_MPa)

    def _body(self, reply: str) -> str:
        """Return a reply without its address prefix."""
        if reply.startswith(TO_UNIT):
            # Some connections echo the command first.
            reply = self.link.read()
        if not reply.startswith(TO_HOST):
            raise ValueError(f"{reply!r} does not come from unit 01")
        return reply.removeprefix(TO_HOST).strip()


DRIVERS = (Paroscientific,)
