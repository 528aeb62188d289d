"""A simulated HPLC pump, which delivers a set flow of liquid from a reservoir."""

import math
from collections.abc import Callable

from physics.constants import ATMOSPHERE_PA, CM3
from physics.fluids.base import Fluid
from physics.seeds import Seeds


class SimulatedMeteringPump:
    """A constant-flow pump with a systematic and a random error of its flow.

    `gain_u` is the relative standard uncertainty of the flow, and `repeatability` is its relative standard
    deviation from one start to the next. Pressures are in Pa.
    """

    def __init__(self, seeds: Seeds, gain_u: float, repeatability: float) -> None:
        self.setting_mL_min = 0.0
        self.certified: Callable[[float], float] = float
        """The function from a setting to the flow that the pump's certificate states, both in mL/min."""
        self.running = False
        self.liquid: Fluid | None = None
        self.reservoir = self.pumped = 0.0
        """The volume left in the reservoir and the volume pumped so far, in m³."""
        self.cavitation = 0.0
        """The mean fraction of each stroke that is lost to bubbles."""
        self.flow = 0.0
        """The true flow at the pump head, in m³/s."""
        self.pressure = ATMOSPHERE_PA
        self.highest_pressure = math.inf
        """The pressure limit in Pa, above which the pump stops by itself."""
        self._gain = 1 + gain_u * float(seeds.hidden("pump").standard_normal())
        self._repeatability, self._gain_since_start = repeatability, 1.0
        self._noise = seeds.noise("pump")

    def set_running(self, running: bool) -> None:
        """Start or stop the pump. Each start draws a new random error of the flow."""
        if running and not self.running:
            self._gain_since_start = 1 + self._repeatability * self._noise()
        self.running = running

    def step(self, dt: float, back_pressure: float) -> None:
        """Pump for `dt` seconds against `back_pressure` in Pa. An empty reservoir gives no flow."""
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
                self.certified(self.setting_mL_min)
                * CM3
                / 60
                * self._gain
                * self._gain_since_start
                * delivered
            )
            self.pressure = back_pressure * delivered
            self.reservoir -= self.flow * dt
            self.pumped += self.flow * dt
