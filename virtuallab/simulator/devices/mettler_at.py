"""A simulated Mettler AT261 balance."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device

CAPACITY_G = 205.0


class MettlerATDevice(Device):
    """An AT261 in its fine range, which reads to 0.01 mg. It tares itself at power-on."""

    DRIVER = "mettler_at"
    QUANTITY = "gram"

    def __init__(self, clock: Clock, grams: Callable[[], float], stable: Callable[[], bool]) -> None:
        super().__init__(clock)
        self._grams, self._stable, self._tare_g = grams, stable, 0.0

    def power_on(self) -> None:
        self._tare_g = self._grams()

    def answer(self, command: str) -> str | None:
        if command == "T":
            self._tare_g = self.distortion.shown(self._grams())
            return None
        if command not in ("S", "SI"):
            return "ES"
        if command == "S" and not self._stable():
            return "SI"
        if (load_g := self.distortion.shown(self._grams())) > CAPACITY_G:
            return "SI+"
        return f"{'S ' if self._stable() else 'SD'} {load_g - self._tare_g:10.5f} g"
