"""The pressure of liquid and air in a closed volume that is partly thermostatted and partly in the room."""

import math

from physics.constants import ATMOSPHERE_PA, ROOM_K
from physics.fluids.base import Fluid
from physics.parts.local_density import LocalDensity


class SealedVolume:
    """A closed, slightly elastic volume whose pressure follows from the liquid and air that it holds.

    `cold` is the volume at room temperature and `warm` is the thermostatted volume, both in m³. `mass` is the
    liquid's mass in kg, and `pressure` is in Pa. `air` is the amount of air as p·V, in Pa·m³. The air is an
    isothermal ideal gas that is spread through the liquid and never dissolves.
    """

    def __init__(self, cold: float, warm: float, compliance_per_Pa: float) -> None:
        self.cold, self.warm, self.compliance = cold, warm, compliance_per_Pa
        self.mass = 0.0
        self.air = ATMOSPHERE_PA * (cold + warm)
        self.pressure = ATMOSPHERE_PA
        self.liquid: Fluid | None = None
        self.boiling = False
        self.density = 0.0
        """The density in kg/m³ of the liquid in the warm part, without its bubbles."""
        self.void = 1.0
        """The fraction of the warm part that holds no liquid."""

    @property
    def volume(self) -> float:
        """The total volume at zero pressure, in m³."""
        return self.cold + self.warm

    @property
    def warming_K_Pa(self) -> float:
        """The warming of the liquid on isentropic compression in K/Pa, or zero if there is no liquid."""
        return self._warm.warming_K_Pa if self.liquid else 0.0

    def hold(self, liquid: Fluid | None, T: float) -> None:
        """Set which liquid the volume holds, with the warm part at `T` in K. None removes all liquid."""
        self.liquid = liquid
        if liquid is None:
            self.mass = 0.0
        else:
            self._cold = LocalDensity(liquid, ROOM_K, self.pressure)
            self._warm = LocalDensity(liquid, T if self.warm else ROOM_K, self.pressure)

    def mass_at(self, T: float, p: float) -> float:
        """Return the mass of liquid in kg that fits beside the air at `p` in Pa and `T` in K (warm part)."""
        assert self.liquid is not None
        cold = LocalDensity(self.liquid, ROOM_K, p)
        warm = LocalDensity(self.liquid, T if self.warm else ROOM_K, p)
        full = sum(
            volume * plane.at(at_K, p)
            for volume, plane, at_K in ((self.cold, cold, ROOM_K), (self.warm, warm, T))
            if plane.vapour_pressure < p
        )
        return full * (1 + self.compliance * p) * max(0.0, 1 - self.air / (p * self.volume))

    def equilibrate(self, T: float) -> None:
        """Update `pressure`, `density`, `void` and `boiling` from the contents, with the warm part at `T` K.

        The pressure never falls below the liquid's vapour pressure.
        """
        air_Pa = self.air / (self.cold + self.warm)
        if self.liquid is None:
            self.pressure, self.density, self.void, self.boiling = air_Pa, 0.0, 1.0, False
            return
        if not self.warm:
            T = ROOM_K
        cold, warm, p = self._cold, self._warm, self.pressure
        for _ in range(30):
            # Without air the volume holds a mass of full + slope·p. The air takes the fraction air_Pa/p.
            held = self.cold * cold.at(ROOM_K, p) + self.warm * warm.at(T, p)
            stretch = 1 + self.compliance * p
            slope = (self.cold * cold.per_Pa + self.warm * warm.per_Pa) * stretch + held * self.compliance
            full = held * stretch - slope * p
            b = full - slope * air_Pa - self.mass
            p = (math.sqrt(max(b * b + 4 * slope * full * air_Pa, 0.0)) - b) / (2 * slope)
            if not cold.follow(ROOM_K, p) | warm.follow(T, p):
                break
        vapour = max(warm.vapour_pressure, cold.vapour_pressure)
        self.boiling = p < vapour
        self.pressure = p = max(p, vapour, 1.0)
        self.density = warm.at(T, p)
        if self.boiling and self.warm:
            # Vapour forms where it is warmest.
            self.void = min(1.0, (full + slope * p - self.mass) / (self.density * self.warm))
        else:
            self.void = min(1.0, air_Pa / p)
