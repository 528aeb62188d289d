"""Estimates the properties of a liquid mixture from those of its components.

The mixing is ideal. A binary mixture may also have excess properties, as Redlich–Kister series.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from physics.constants import CM3, ROOM_K
from physics.fluids.base import PROPERTIES, Fluid, PropertyUnavailable, StateRange
from physics.fluids.pure import PureFluid

DISSOLVED_SHARE = 0.45
"""The approximate molar volume of a dissolved gas, as a fraction of its critical volume."""
WILSON = 5.373
"""The constant of Wilson's vapour pressure equation, ln(p/pc) = 5.373·(1 + ω)·(1 − Tc/T)."""
NEARLY_CRITICAL = 0.85
"""A component counts as a dissolved gas if room temperature is above this fraction of its critical one."""


class MixturePart(NamedTuple):
    """One component of a mixture, with its mole fraction `x` and its molar mass in kg/mol."""

    fluid: Fluid
    x: float
    molar_mass: float


def redlich_kister(coefficients: Sequence[Any], x: Any) -> Any:
    """Return the excess property x·(1 − x)·Σ Aₖ·(2x − 1)ᵏ, in the unit of the coefficients Aₖ.

    `x` is the mole fraction of the first component.
    """
    return x * (1 - x) * sum(A * (2 * x - 1) ** k for k, A in enumerate(coefficients))


def is_gas(fluid: Fluid) -> bool:
    """Return whether the fluid is a gas at room temperature and about atmospheric pressure."""
    return fluid.critical_K <= ROOM_K or fluid.vapour_pressure(ROOM_K) > 1.2e5


class DissolvedGas(Fluid):
    """The hypothetical liquid that represents a gas dissolved in a mixture.

    Its density is constant, and its vapour pressure follows Wilson's equation, also above the critical point.
    """

    def __init__(self, gas: PureFluid) -> None:
        self.name, self._gas = gas.name, gas

    def density(self, T: float, p: float) -> float:
        return self._gas.molar_mass / (DISSOLVED_SHARE * self._gas.critical_m3_mol)

    def vapour_pressure(self, T: float) -> float:
        gas = self._gas
        return gas.critical_Pa * math.exp(WILSON * (1 + gas.acentric) * (1 - gas.critical_K / T))


class IdealMixture(Fluid):
    """A liquid mixture in which molar volume, ln η and molar heat capacity are linear in mole fraction.

    Optional excess terms are added to them. All three properties are marked as estimates.
    """

    def __init__(
        self, name: str, parts: Sequence[MixturePart], excesses: Mapping[str, Sequence[float]]
    ) -> None:
        """Make the mixture. `excesses` holds Redlich–Kister coefficients by the name of the property.

        They are those of V in cm³/mol for ``density``, of ln η for ``viscosity``, and of C_p in J/(mol·K) for
        ``heat_capacity``.
        """
        self.name = name
        self._excess = {
            quantity: redlich_kister(excesses.get(quantity, ()), parts[0].x) for quantity in PROPERTIES
        }
        self._parts = [part._replace(fluid=_as_component(part.fluid)) for part in parts if part.x]
        self.molar_mass = sum(part.x * part.molar_mass for part in parts)
        self.dries_clean = all(part.fluid.dries_clean or not part.x for part in parts)
        self.notes = {
            quantity: f"The {quantity.replace('_', ' ')} of this mixture is an estimate, by ideal mixing"
            + (" with your excess." if excesses.get(quantity) else ".")
            for quantity in PROPERTIES
        }
        self.estimated = frozenset(PROPERTIES).union(*(part.fluid.estimated for part in self._parts))

    @property
    def is_blank(self) -> bool:
        return any(part.fluid.is_blank for part in self._parts)

    def density(self, T: float, p: float) -> float:
        volume = sum(x * mass / fluid.as_liquid("density", T, p) for fluid, x, mass in self._parts)
        if (volume := volume + self._excess["density"] * CM3) <= 0:
            raise PropertyUnavailable(f"The excess volume of {self.name} leaves it no volume")
        return float(self.molar_mass / volume)

    def viscosity(self, T: float, p: float) -> float:
        ideal = sum(x * math.log(fluid.as_liquid("viscosity", T, p)) for fluid, x, _ in self._parts)
        return math.exp(ideal + self._excess["viscosity"])

    def heat_capacity(self, T: float, p: float) -> float:
        ideal = sum(x * mass * fluid.as_liquid("heat_capacity", T, p) for fluid, x, mass in self._parts)
        return float((ideal + self._excess["heat_capacity"]) / self.molar_mass)

    def vapour_pressure(self, T: float) -> float:
        """Return the bubble pressure in Pa at `T` in K, by Raoult's law."""
        return sum(x * fluid.vapour_pressure(T) for fluid, x, _ in self._parts)

    def may_boil_Pa(self, T: float) -> float:
        """Return the sum of the components' vapour pressures, which immiscible components would reach."""
        return sum(part.fluid.may_boil_Pa(T) for part in self._parts)

    def may_freeze_K(self, p: float) -> float:
        """Return the highest freezing point of the pure components, because mixing only lowers them."""
        return max(part.fluid.may_freeze_K(p) for part in self._parts)

    def freezing_K(self, p: float) -> float:
        """Return a lower bound on the freezing point at `p` in Pa.

        Dilution is taken to lower each melting point by no more than in an ideal solution whose entropy of
        fusion is 3·R.
        """
        return max(fluid.freezing_K(p) / (1 - math.log(x) / 3) for fluid, x, _ in self._parts)

    def span(self, quantity: str) -> StateRange:
        T_min, T_max, p_min, p_max = zip(*(part.fluid.span(quantity) for part in self._parts), strict=True)
        return StateRange(max(T_min), min(T_max), max(p_min), min(p_max))


def _as_component(fluid: Fluid) -> Fluid:
    """Return the fluid itself, or a `DissolvedGas` if it is near or above its critical point in the room."""
    if isinstance(fluid, PureFluid) and NEARLY_CRITICAL * fluid.critical_K < ROOM_K:
        return DissolvedGas(fluid)
    return fluid
