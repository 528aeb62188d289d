"""A simulated thermostat, and the measuring cell that it heats or cools."""

import math
from dataclasses import dataclass

from physics.constants import ROOM_K
from physics.seeds import Seeds


@dataclass(frozen=True)
class BathDesign:
    """The constants of a simulated thermostat."""

    lag_s: float = 240.0
    """The time constant with which the cell follows the circulating fluid."""
    ripple_K: float = 0.01
    """The amplitude of the sinusoidal ripple of the fluid's temperature while the thermostat runs."""
    ripple_period_s: float = 120.0
    control_lag_s: float = 60.0
    """The time constant with which the fluid approaches the setpoint."""
    heating_K_s: float = 0.03
    """The highest heating rate, in K/s."""
    cooling_K_s: float = 0.02
    """The highest cooling rate, in K/s."""
    idle_lag_s: float = 5400.0
    """The time constant with which the fluid returns to room temperature when the thermostat is off."""
    sensor_u_K: float = 0.01
    """The standard uncertainty of the thermostat's own sensor, whose error shifts the temperature held."""


class SimulatedBath:
    """A thermostat with rate-limited proportional control, and a cell that follows with a first-order lag.

    `fluid_K` and `cell_K` are the true temperatures. `name` names the thermostat's random streams.
    """

    def __init__(self, design: BathDesign, seeds: Seeds, name: str = "bath") -> None:
        self.design = design
        self.sensor_offset_K = design.sensor_u_K * float(seeds.hidden(name).standard_normal())
        self.setpoint_K = self.fluid_K = self.cell_K = self._mean_K = ROOM_K
        self.running = False
        self.stuck_on = self.cut_off = False
        """`stuck_on`: the heater's relay has welded shut. `cut_off`: the heater has no mains power."""
        self.watchdog_left_s = math.inf
        """The time left on the thermostat's watchdog. The thermostat stops when it runs out."""
        self.power = 0.0
        """The heating power as a fraction of the maximum. It is negative while cooling."""
        self._phase = float(seeds.random(name).uniform(0, math.tau))

    def step(self, dt: float) -> None:
        """Advance the watchdog and the temperatures of fluid and cell by `dt` seconds."""
        design = self.design
        self.watchdog_left_s -= dt
        if self.watchdog_left_s <= 0:
            self.running, self.watchdog_left_s = False, math.inf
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
