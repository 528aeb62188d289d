"""The pressure that a dead-weight tester (pressure balance) generates."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class DeadWeightTester:
    """The constants of a dead-weight tester. The defaults are for Mendo Sánchez's tester, in Mexico City."""

    area: float = 7.10976e-6
    """The effective area of the piston at 20 °C and zero pressure, in m²."""
    gravity: float = 9.7795101
    """The local acceleration of gravity, in m/s²."""
    air_density: float = 1.2
    """The density of the room's air, in kg/m³."""
    mass_density: float = 7920.0
    """The density of the weights, in kg/m³."""
    oil_density: float = 916.0
    """The density of the oil, in kg/m³."""
    surface_tension: float = 0.031
    """The surface tension of the oil, in N/m."""
    area_per_K: float = 9e-6
    """The relative growth of the area with temperature."""
    area_per_Pa: float = 8.702e-13
    """The relative growth of the area with pressure."""

    def gauge_pressure(self, mass: float, celsius: float = 20.0, oil_head: float = 0.0) -> float:
        """Return the gauge pressure in Pa under a load of `mass` kg, with the piston at `celsius` °C.

        It is force over area, corrected for air buoyancy, surface tension, and the thermal and elastic change
        of the area. `oil_head` is the height in m of the oil column above the point where the pressure is
        wanted.
        """
        force = mass * self.gravity * (1 - self.air_density / self.mass_density)
        force += 2 * self.surface_tension * math.sqrt(math.pi * self.area)
        nominal = mass * self.gravity / self.area
        area = self.area * (1 + self.area_per_K * (celsius - 20)) * (1 + self.area_per_Pa * nominal)
        return force / area + self.oil_density * self.gravity * oil_head
