"""What the rigs need to know of a fluid. Everything is SI: K, Pa, kg/m³, Pa·s, J/(kg·K)."""

import math
from collections.abc import Mapping
from typing import NamedTuple

PROPERTIES = ("density", "viscosity", "heat_capacity")

ASSUMED_HEAT_CAPACITY = 3900.0


class PropertyUnavailable(ValueError):
    """There is no data or equation for this property at this state."""


class Span(NamedTuple):
    T_min: float
    T_max: float
    p_min: float
    p_max: float


def clear_of_boiling(vapour_pressure: float) -> float:
    """The lowest pressure at which the neighbouring states that give slopes are liquid too."""
    return 1.002 * vapour_pressure + 1000.0


class Fluid:
    """By itself, a fluid of which nothing is known."""

    name: str
    critical_K = math.inf
    molar_mass = math.nan
    dries_clean = False
    """Whether a film of it evaporates and leaves nothing behind."""
    notes: Mapping[str, str] = {}
    """Caveats, by the name of the property that they concern."""
    estimated: frozenset[str] = frozenset()
    """The properties, `vapour_pressure` and `freezing_K` among them, that rest on no measurement."""
    u_relative: Mapping[str, float] = {}
    """The standard uncertainties that its source states, by property."""

    def density(self, T: float, p: float) -> float:
        raise self._unknown("density")

    def viscosity(self, T: float, p: float) -> float:
        raise self._unknown("viscosity")

    def heat_capacity(self, T: float, p: float) -> float:
        raise self._unknown("heat_capacity")

    def tangent(self, T: float, p: float) -> tuple[float, float, float, float]:
        """The density, its slopes with T and with p, and the heat capacity, which may be only a guess."""
        density = self.density(T, p)
        per_K, per_Pa = (
            (density - self.density(T - 0.01, p)) / 0.01,
            (self.density(T, p + 1e4) - density) / 1e4,
        )
        try:
            return density, per_K, per_Pa, self.heat_capacity(T, p)
        except PropertyUnavailable:
            return density, per_K, per_Pa, ASSUMED_HEAT_CAPACITY

    def vapour_pressure(self, T: float) -> float:
        """Below this it boils. Zero above the critical temperature, and where none is known."""
        return 0.0

    def may_boil_Pa(self, T: float) -> float:
        """Above this it is safe from boiling."""
        return self.vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        """Below this it is solid. Zero where none is known."""
        return 0.0

    def may_freeze_K(self, p: float) -> float:
        """Above this it is safe from freezing."""
        return self.freezing_K(p)

    def span(self, quantity: str) -> Span:
        """Where the data for ``density``, ``viscosity`` or ``heat_capacity`` hold."""
        return Span(0.0, math.inf, 0.0, math.inf)

    @property
    def is_blank(self) -> bool:
        """Not even its density is known, at any state."""
        return type(self).density is Fluid.density

    def knows(self, quantity: str, T: float, p: float) -> bool:
        """Whether measurements give this property here."""
        try:
            return quantity not in self.estimated and getattr(self, quantity)(T, p) > 0
        except PropertyUnavailable:
            return False

    def as_liquid(self, quantity: str, T: float, p: float) -> float:
        """Dissolved in another, a fluid stays liquid above its own boiling point."""
        return float(getattr(self, quantity)(T, max(p, 1.002 * self.vapour_pressure(T))))

    def _unknown(self, quantity: str) -> PropertyUnavailable:
        return PropertyUnavailable(f"No {quantity.replace('_', ' ')} is known for {self.name}")
