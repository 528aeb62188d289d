"""A vibrating U-tube: a mass on a spring, whose stiffness and volume depend on T and p."""

import math
from dataclasses import dataclass

from physics.constants import MPA


@dataclass(frozen=True)
class TubeDesign:
    """τ² = τ₀(T)²·[1 + ρ·(1 + α_V·t + β_V·p)/ρ₀₀]/(1 + β_τ·p), with t = T − 293.15 K."""

    empty_period_us: float = 2567.5
    mass_density_kg_m3: float = 14800.0
    """ρ₀₀, the tube's own mass over its inner volume."""
    period_per_K: float = 1.1e-4
    volume_per_K: float = 3.7e-5
    volume_per_MPa: float = 1.5e-5
    stiffness_per_MPa: float = -4e-6

    def period_s(self, density: float, T: float, p: float) -> float:
        t, p_MPa = T - 293.15, p / MPA
        load = density * (1 + self.volume_per_K * t + self.volume_per_MPa * p_MPa) / self.mass_density_kg_m3
        empty_s = self.empty_period_us * 1e-6 * (1 + self.period_per_K * t)
        return empty_s * math.sqrt((1 + load) / (1 + self.stiffness_per_MPa * p_MPa))
