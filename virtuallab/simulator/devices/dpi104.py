"""A simulated Druck DPI 104 pressure gauge."""

from collections.abc import Callable

from virtuallab.base.clock import Clock
from virtuallab.simulator.device import Device


class Dpi104Device(Device):
    """A DPI 104 that reports in bar. It starts asleep, and loses the command that wakes it."""

    DRIVER = "dpi104"
    QUANTITY = "pascal"

    def __init__(self, clock: Clock, pressure_Pa: Callable[[], float], decimals: int = 1) -> None:
        super().__init__(clock)
        self._pressure_Pa, self._format = pressure_Pa, f"6.{decimals}f"
        self._asleep = True

    def power_on(self) -> None:
        self._asleep = True

    def answer(self, command: str) -> str | None:
        if self._asleep:
            self._asleep = False
            return None
        # Bar is the only unit whose code is known, so selecting it changes nothing.
        if command != "#IR1?:60":
            return None
        text = f"!IR1={self.distortion.shown(self._pressure_Pa()) / 1e5:{self._format}}:"
        return f"{text}{sum(text.encode()) % 100:02d}"
