"""A strain-gauge pressure transducer with a millivolt output."""

import math

from physics.constants import MPA
from physics.parts.sensor import Sensor


class Transducer:
    def __init__(self, sensor: Sensor, nominal: tuple[float, float, float]) -> None:
        """`nominal` is its data sheet: p/MPa = c0 + c1·u + c2·u², u in mV. `sensor` holds its errors."""
        self.sensor, self._nominal = sensor, nominal

    def volts(self, pressure: float) -> float:
        c0, c1, c2 = self._nominal
        excess = self.sensor.read(pressure) / MPA - c0
        return 2 * excess / (c1 + math.sqrt(c1 * c1 + 4 * c2 * excess)) / 1000
