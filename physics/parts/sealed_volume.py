"""The pressure of liquid and air shut into a volume that is partly warm and partly at room temperature."""

import math

from physics.constants import ATMOSPHERE_PA, ROOM_K
from physics.fluids.base import Fluid
from physics.parts.local_density import LocalDensity


class SealedVolume:
    """`air` is an amount, as p·V. It is an ideal gas, spread through the liquid and never dissolved."""

    def __init__(self, cold: float, warm: float, compliance_per_Pa: float) -> None:
        self.cold, self.warm, self.compliance = cold, warm, compliance_per_Pa
        self.mass = 0.0
        self.air = ATMOSPHERE_PA * (cold + warm)
        self.pressure = ATMOSPHERE_PA
        self.liquid: Fluid | None = None
        self.boiling = False
        self.density = 0.0
        """Of the liquid itself, in the warm part."""
        self.void = 1.0
        """The share of the warm part that holds no liquid."""

    @property
    def volume(self) -> float:
        return self.cold + self.warm

    @property
    def warming_K_Pa(self) -> float:
        return self._warm.warming_K_Pa if self.liquid else 0.0

    def hold(self, liquid: Fluid | None, T: float) -> None:
        self.liquid = liquid
        if liquid is None:
            self.mass = 0.0
        else:
            self._cold = LocalDensity(liquid, ROOM_K, self.pressure)
            self._warm = LocalDensity(liquid, T if self.warm else ROOM_K, self.pressure)

    def mass_at(self, T: float, p: float) -> float:
        """The mass of liquid that would stand here at pressure `p`, beside the air."""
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
        """Find the pressure, with the warm part at `T`."""
        air_Pa = self.air / (self.cold + self.warm)
        if self.liquid is None:
            self.pressure, self.density, self.void, self.boiling = air_Pa, 0.0, 1.0, False
            return
        if not self.warm:
            T = ROOM_K
        cold, warm, p = self._cold, self._warm, self.pressure
        for _ in range(30):
            # Full of liquid the volume holds full + slope·p; the air takes the share air_Pa/p of it.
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
