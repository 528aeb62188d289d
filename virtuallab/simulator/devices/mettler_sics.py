"""A simulated Mettler Toledo balance with the MT-SICS protocol."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device


class MettlerSicsDevice(Device):
    """A balance that weighs, tares and gives its serial number. It loses its tare in a power cut."""

    DRIVER = "mettler_sics"
    QUANTITY = "gram"

    def __init__(self, clock: Clock, grams: Callable[[], float], stable: Callable[[], bool]) -> None:
        super().__init__(clock)
        self._grams, self._stable, self._tare_g = grams, stable, 0.0

    def power_on(self) -> None:
        self._tare_g = 0.0

    def answer(self, command: str) -> str:
        if command in ("S", "SI"):
            status = "S" if self._stable() else "D"
            return f"S {status} {self.distortion.shown(self._grams()) - self._tare_g:10.5f} g"
        if command == "T":
            self._tare_g = self.distortion.shown(self._grams())
            return f"T S {self._tare_g:10.4f} g"
        return 'I4 A "SIMULATED"' if command in ("I4", "@") else "ES"
