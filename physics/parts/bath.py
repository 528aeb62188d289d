"""A thermostat and the cell that it heats or cools."""

import math
from dataclasses import dataclass

from physics.constants import ROOM_K
from physics.seeds import Seeds


@dataclass(frozen=True)
class BathDesign:
    lag_s: float = 240.0
    """Time constant of the cell behind the circulating fluid."""
    ripple_K: float = 0.01
    ripple_period_s: float = 120.0
    control_lag_s: float = 60.0
    heating_K_s: float = 0.03
    cooling_K_s: float = 0.02
    idle_lag_s: float = 5400.0
    sensor_u_K: float = 0.01
    """Standard uncertainty of the thermostat's own sensor, which shifts the temperature it holds."""


class Bath:
    def __init__(self, design: BathDesign, seeds: Seeds, name: str = "bath") -> None:
        self.design = design
        self.sensor_offset_K = design.sensor_u_K * float(seeds.hidden(name).standard_normal())
        self.setpoint_K = self.fluid_K = self.cell_K = self._mean_K = ROOM_K
        self.running = False
        self.stuck_on = self.cut_off = False
        """Its heater's relay has welded; its heater has been cut off from the mains."""
        self.patience_s = math.inf
        """What is left on its watchdog. It stops when that runs out."""
        self.power = 0.0
        """Share of full heating; negative while cooling."""
        self._phase = float(seeds.random(name).uniform(0, math.tau))

    def step(self, dt: float) -> None:
        design = self.design
        self.patience_s -= dt
        if self.patience_s <= 0:
            self.running, self.patience_s = False, math.inf
        if (self.running or self.stuck_on) and not self.cut_off:
            rate = (self.setpoint_K - self.sensor_offset_K - self._mean_K) / max(design.control_lag_s, dt)
            if rate > design.heating_K_s or self.stuck_on:
                rate = design.heating_K_s
            elif rate < -design.cooling_K_s:
                rate = -design.cooling_K_s
            self.power = rate / design.heating_K_s
            self._phase += math.tau * dt / design.ripple_period_s
            self._mean_K += rate * dt
            self.fluid_K = self._mean_K + design.ripple_K * math.sin(self._phase)
        else:
            self.power = 0.0
            self.fluid_K = self._mean_K = self._mean_K + (ROOM_K - self._mean_K) * dt / design.idle_lag_s
        self.cell_K -= (self.fluid_K - self.cell_K) * math.expm1(-dt / design.lag_s)
