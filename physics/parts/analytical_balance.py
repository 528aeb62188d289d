"""An analytical balance: not quite linear, sensitive to the room, and slow to settle. Loads are in grams."""

import math
from dataclasses import dataclass

from physics.seeds import Seeds


@dataclass(frozen=True, kw_only=True)
class BalanceDesign:
    capacity_g: float = 205.0
    repeatability_mg: float
    linearity_mg: float
    drift_per_K: float = 1.5e-6
    room_swing_K: float = 0.3
    room_period_s: float = 14_400.0
    settling_s: float = 10.0


class AnalyticalBalance:
    def __init__(self, design: BalanceDesign, seeds: Seeds, load_g: float) -> None:
        self.design, hidden = design, seeds.hidden("balance")
        self._bow_g = design.linearity_mg / 1000 * float(hidden.uniform(0.5, 1))
        self._bow_phase = float(hidden.uniform(0, math.tau))
        self._room_phase = float(seeds.random("room").uniform(0, math.tau))
        self._noise = seeds.noise("balance")
        self._felt_g, self._restless_s = load_g, 0.0
        self.draught_mg = 0.0

    @property
    def stable(self) -> bool:
        return self._restless_s <= 0

    def step(self, dt: float, load_g: float) -> None:
        design = self.design
        self._restless_s = design.settling_s if abs(load_g - self._felt_g) > 5 else self._restless_s - dt
        # Sixteen time constants bring a step of 60 g to within the last digit.
        self._felt_g -= (load_g - self._felt_g) * math.expm1(-16 * dt / design.settling_s)
        self._room_phase += math.tau * dt / design.room_period_s

    def read_g(self) -> float:
        design = self.design
        gain = 1 + design.drift_per_K * design.room_swing_K * math.sin(self._room_phase)
        bow_g = self._bow_g * math.sin(math.tau * self._felt_g / design.capacity_g + self._bow_phase)
        return (
            self._felt_g * gain + bow_g + (design.repeatability_mg + self.draught_mg) / 1000 * self._noise()
        )
