"""A simulated analytical balance, with non-linearity, temperature drift, noise and a settling time."""

import math
from dataclasses import dataclass

from physics.seeds import Seeds


@dataclass(frozen=True, kw_only=True)
class BalanceDesign:
    """The constants of a simulated analytical balance."""

    capacity_g: float = 205.0
    repeatability_mg: float
    """The standard deviation of a reading."""
    linearity_mg: float
    """The largest amplitude of the linearity error, which is one sine wave over the capacity."""
    drift_per_K: float = 1.5e-6
    """The relative change of the sensitivity with room temperature."""
    room_swing_K: float = 0.3
    """The amplitude of the sinusoidal change of room temperature."""
    room_period_s: float = 14_400.0
    settling_s: float = 10.0
    """How long the balance is unstable after a large change of load."""


class AnalyticalBalance:
    """A balance whose reading follows the load with a first-order lag. It starts settled at `load_g`."""

    def __init__(self, design: BalanceDesign, seeds: Seeds, load_g: float) -> None:
        self.design, hidden = design, seeds.hidden("balance")
        self._nonlinearity_g = design.linearity_mg / 1000 * float(hidden.uniform(0.5, 1))
        self._nonlinearity_phase = float(hidden.uniform(0, math.tau))
        self._room_phase = float(seeds.random("room").uniform(0, math.tau))
        self._noise = seeds.noise("balance")
        self._lagged_load_g, self._unsettled_s = load_g, 0.0
        self.draught_mg = 0.0
        """The noise that a draught adds to the repeatability, as a standard deviation."""

    @property
    def stable(self) -> bool:
        """Whether the settling time has passed since the reading last lagged the load by more than 5 g."""
        return self._unsettled_s <= 0

    def step(self, dt: float, load_g: float) -> None:
        """Advance by `dt` seconds with this load on the pan."""
        design = self.design
        self._unsettled_s = (
            design.settling_s if abs(load_g - self._lagged_load_g) > 5 else self._unsettled_s - dt
        )
        # Sixteen time constants bring a step of 60 g to within the last digit.
        self._lagged_load_g -= (load_g - self._lagged_load_g) * math.expm1(-16 * dt / design.settling_s)
        self._room_phase += math.tau * dt / design.room_period_s

    def read_g(self) -> float:
        """Return one reading, with the balance's errors and new noise."""
        design = self.design
        gain = 1 + design.drift_per_K * design.room_swing_K * math.sin(self._room_phase)
        nonlinearity_g = self._nonlinearity_g * math.sin(
            math.tau * self._lagged_load_g / design.capacity_g + self._nonlinearity_phase
        )
        return (
            self._lagged_load_g * gain
            + nonlinearity_g
            + (design.repeatability_mg + self.draught_mg) / 1000 * self._noise()
        )
