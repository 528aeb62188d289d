"""The `Fluid` interface: the properties that the rigs need to know of a sample.

All units are SI: K, Pa, kg/m³, Pa·s and J/(kg·K). An argument called `quantity` is one of `PROPERTIES`.
"""

import math
from collections.abc import Mapping
from typing import NamedTuple

PROPERTIES = ("density", "viscosity", "heat_capacity")

ASSUMED_HEAT_CAPACITY = 3900.0
"""The heat capacity in J/(kg·K) that `Fluid.tangent` gives when the real one is unknown."""


class PropertyUnavailable(ValueError):
    """There is no data or equation for this property at this state."""


class StateRange(NamedTuple):
    """The range of temperature (K) and pressure (Pa) in which the data or equation of a property hold."""

    T_min: float
    T_max: float
    p_min: float
    p_max: float


def clear_of_boiling(vapour_pressure: float) -> float:
    """Return a pressure in Pa that is just above `vapour_pressure`, also in Pa.

    The margin ensures that the neighbouring states used for numerical derivatives are liquid too.
    """
    return 1.002 * vapour_pressure + 1000.0


class Fluid:
    """The base class of all fluids. It knows no property; a subclass overrides those that it knows.

    `T` is in K and `p` is the absolute pressure in Pa. The density, viscosity and heat capacity raise
    PropertyUnavailable where they are unknown.
    """

    name: str
    critical_K = math.inf
    """The critical temperature, or infinity if it is unknown."""
    molar_mass = math.nan
    """The molar mass in kg/mol, or NaN if it is unknown."""
    dries_clean = False
    """Whether a film of it evaporates and leaves nothing behind."""
    notes: Mapping[str, str] = {}
    """Warnings for the user, by the name of the property that they concern."""
    estimated: frozenset[str] = frozenset()
    """The properties that rest on no measurement, which may include `vapour_pressure` and `freezing_K`."""
    u_relative: Mapping[str, float] = {}
    """The relative standard uncertainties that the source of the data states, by property."""

    def density(self, T: float, p: float) -> float:
        """Return the density in kg/m³ at `T` in K and `p` in Pa."""
        raise self._unknown("density")

    def viscosity(self, T: float, p: float) -> float:
        """Return the dynamic viscosity in Pa·s at `T` in K and `p` in Pa."""
        raise self._unknown("viscosity")

    def heat_capacity(self, T: float, p: float) -> float:
        """Return the isobaric specific heat capacity in J/(kg·K) at `T` in K and `p` in Pa."""
        raise self._unknown("heat_capacity")

    def tangent(self, T: float, p: float) -> tuple[float, float, float, float]:
        """Return ρ, ∂ρ/∂T, ∂ρ/∂p and c_p in SI units, for linearising the density around this state.

        If the heat capacity is unknown, an assumed value is returned for it.
        """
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
        """Return the pressure in Pa below which the liquid boils at `T` in K.

        It is zero above the critical temperature, and if it is unknown.
        """
        return 0.0

    def may_boil_Pa(self, T: float) -> float:
        """Return a cautious vapour pressure at `T` in K: above it, the liquid is safe from boiling."""
        return self.vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        """Return the temperature below which the fluid is solid at `p` in Pa, or zero if it is unknown."""
        return 0.0

    def may_freeze_K(self, p: float) -> float:
        """Return a cautious freezing point at `p` in Pa: above it, the liquid is safe from freezing."""
        return self.freezing_K(p)

    def span(self, quantity: str) -> StateRange:
        """Return the range of states in which ``density``, ``viscosity`` or ``heat_capacity`` is valid."""
        return StateRange(0.0, math.inf, 0.0, math.inf)

    @property
    def is_blank(self) -> bool:
        """Whether nothing is known of the fluid, not even its density at one state."""
        return type(self).density is Fluid.density

    def knows(self, quantity: str, T: float, p: float) -> bool:
        """Return whether the property is available at this state and rests on measurements."""
        try:
            return quantity not in self.estimated and getattr(self, quantity)(T, p) > 0
        except PropertyUnavailable:
            return False

    def as_liquid(self, quantity: str, T: float, p: float) -> float:
        """Return the property of the liquid in SI units, raising `p` above the vapour pressure if needed.

        This suits a component of a mixture, which stays liquid above its own boiling point.
        """
        return float(getattr(self, quantity)(T, max(p, 1.002 * self.vapour_pressure(T))))

    def _unknown(self, quantity: str) -> PropertyUnavailable:
        return PropertyUnavailable(f"No {quantity.replace('_', ' ')} is known for {self.name}")
