"""Liquids that have mixed inside a rig, such as a sample and the residue of the previous one."""

import math
from collections.abc import Mapping
from contextlib import suppress

from physics.fluids.base import Fluid, PropertyUnavailable, StateRange, clear_of_boiling


class Blend(Fluid):
    """An ideal mixture by volume. The viscosity is mixed in its logarithm, the other properties linearly.

    The main (largest) component decides where the blend boils and freezes, and supplies any property that
    another component lacks. `volumes` may be in any one unit.
    """

    def __init__(self, volumes: Mapping[Fluid, float]) -> None:
        total = sum(volumes.values())
        self.shares = {fluid: volume / total for fluid, volume in volumes.items()}
        """The volume fraction of each component."""
        self.main = max(volumes, key=lambda fluid: volumes[fluid])
        self.name, self.critical_K = self.main.name, self.main.critical_K
        self.dries_clean = sum(share for f, share in self.shares.items() if not f.dries_clean) < 1e-3

    def density(self, T: float, p: float) -> float:
        return self._mean("density", T, p)

    def viscosity(self, T: float, p: float) -> float:
        return math.exp(
            sum(
                share * math.log(self._component_property(f, "viscosity", T, p))
                for f, share in self.shares.items()
            )
        )

    def heat_capacity(self, T: float, p: float) -> float:
        return self._mean("heat_capacity", T, p)

    def tangent(self, T: float, p: float) -> tuple[float, float, float, float]:
        main, total = self.main.tangent(T, p), [0.0] * 4
        for fluid, share in self.shares.items():
            own = main
            if fluid is not self.main:
                with suppress(PropertyUnavailable):
                    own = fluid.tangent(T, max(p, clear_of_boiling(fluid.vapour_pressure(T))))
            total = [so_far + share * each for so_far, each in zip(total, own, strict=True)]
        return total[0], total[1], total[2], total[3]

    def vapour_pressure(self, T: float) -> float:
        return self.main.vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        return self.main.freezing_K(p)

    def span(self, quantity: str) -> StateRange:
        return self.main.span(quantity)

    def _mean(self, quantity: str, T: float, p: float) -> float:
        return sum(
            share * self._component_property(fluid, quantity, T, p) for fluid, share in self.shares.items()
        )

    def _component_property(self, fluid: Fluid, quantity: str, T: float, p: float) -> float:
        """Return a property of one component, or that of the main component if it is unknown."""
        if fluid is not self.main:
            try:
                return fluid.as_liquid(quantity, T, p)
            except PropertyUnavailable:
                pass
        return float(getattr(self.main, quantity)(T, p))


def blend(volumes: Mapping[Fluid, float]) -> Fluid:
    """Mix liquids by volume, dropping traces below a part in a million. A single liquid is returned as is."""
    parts: dict[Fluid, float] = {}
    for liquid, volume in volumes.items():
        for fluid, share in (liquid.shares if isinstance(liquid, Blend) else {liquid: 1.0}).items():
            parts[fluid] = parts.get(fluid, 0.0) + share * volume
    total = sum(parts.values())
    parts = {fluid: volume for fluid, volume in parts.items() if volume >= 1e-6 * total}
    return next(iter(parts)) if len(parts) == 1 else Blend(parts)
