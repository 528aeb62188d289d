"""The driver for the Agilent 6611C power supply."""

import math

from virtuallab.instruments.base import INVALID_MAGNITUDE, number
from virtuallab.instruments.scpi_supply import ScpiSupply

LOW_RANGE_A = 0.02


def _current_or_overload(reply: str) -> float:
    return math.inf if float(reply) >= INVALID_MAGNITUDE else number(reply)


class Agilent6611C(ScpiSupply):
    """An Agilent 6611C, which must be set to the SCPI language.

    It starts on its 5 A range, which is too coarse for a few milliamperes. So the driver measures on the 20
    mA range whenever the current fits in it.
    """

    MODEL = "Agilent 6611C"
    IDENTITY = ",6611C,"

    def configure(self) -> None:
        super().configure()
        self._choose_range(low=True)

    def set_output(self, on: bool) -> None:
        if on:
            # A power cut while the output was off may have changed the range unnoticed.
            self._choose_range(low=True)
        super().set_output(on)

    def _current_A(self) -> float:
        current_A = self.link.ask("MEAS:CURR?", _current_or_overload)
        if current_A < math.inf if self._low else abs(current_A) > 0.9 * LOW_RANGE_A:
            return current_A
        self._choose_range(low=not self._low)
        return super()._current_A()

    def _choose_range(self, *, low: bool) -> None:
        self.command(f"SENS:CURR:RANG {LOW_RANGE_A if low else 5:g}")
        self._low = low


DRIVERS = (Agilent6611C,)
