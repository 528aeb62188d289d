"""The pressure under a dead-weight tester's piston."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class DeadWeightTester:
    """SI units. The defaults are those of Mendo Sánchez's tester, in Mexico City."""

    area: float = 7.10976e-6
    gravity: float = 9.7795101
    air_density: float = 1.2
    mass_density: float = 7920.0
    oil_density: float = 916.0
    surface_tension: float = 0.031
    area_per_K: float = 9e-6
    area_per_Pa: float = 8.702e-13

    def gauge_pressure(self, mass: float, celsius: float = 20.0, oil_head: float = 0.0) -> float:
        force = mass * self.gravity * (1 - self.air_density / self.mass_density)
        force += 2 * self.surface_tension * math.sqrt(math.pi * self.area)
        nominal = mass * self.gravity / self.area
        area = self.area * (1 + self.area_per_K * (celsius - 20)) * (1 + self.area_per_Pa * nominal)
        return force / area + self.oil_density * self.gravity * oil_head
