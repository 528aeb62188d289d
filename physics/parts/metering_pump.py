"""An HPLC pump that draws from a reservoir."""

import math
from collections.abc import Callable

from physics.constants import ATMOSPHERE_PA, CM3
from physics.fluids.base import Fluid
from physics.seeds import Seeds


class MeteringPump:
    def __init__(self, seeds: Seeds, gain_u: float, repeatability: float) -> None:
        self.setting_mL_min = 0.0
        self.certified: Callable[[float], float] = float
        """What a setting gives, by its certificate."""
        self.running = False
        self.liquid: Fluid | None = None
        self.reservoir = self.pumped = 0.0
        self.cavitation = 0.0
        """The mean share of each stroke that is lost to bubbles."""
        self.flow = 0.0
        """What it really delivers, in m³/s at the pump head."""
        self.pressure = ATMOSPHERE_PA
        self.highest_pressure = math.inf
        """It stops by itself beyond this."""
        self._gain = 1 + gain_u * float(seeds.hidden("pump").standard_normal())
        self._repeatability, self._this_time = repeatability, 1.0
        self._noise = seeds.noise("pump")

    def set_running(self, running: bool) -> None:
        if running and not self.running:
            self._this_time = 1 + self._repeatability * self._noise()
        self.running = running

    def step(self, dt: float, back_pressure: float) -> None:
        self.flow = 0.0
        if self.pressure > self.highest_pressure:
            self.running = False
        if not self.running:
            self.pressure = min(self.pressure, back_pressure)
        elif self.reservoir <= 0:
            self.pressure = ATMOSPHERE_PA
        else:
            delivered = 1 - min(self.cavitation * self._noise() ** 2, 1.0) if self.cavitation else 1.0
            self.flow = (
                self.certified(self.setting_mL_min) * CM3 / 60 * self._gain * self._this_time * delivered
            )
            self.pressure = back_pressure * delivered
            self.reservoir -= self.flow * dt
            self.pumped += self.flow * dt
