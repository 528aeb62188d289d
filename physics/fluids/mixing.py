"""An estimate of a liquid mixture from its components: ideal, with Redlich–Kister excesses for a binary."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from physics.constants import CM3, ROOM_K
from physics.fluids.base import PROPERTIES, Fluid, PropertyUnavailable, Span
from physics.fluids.pure import PureFluid

DISSOLVED_SHARE = 0.45
"""Of its critical volume, a dissolved gas takes up about so much."""
WILSON = 5.373
NEARLY_CRITICAL = 0.85


class Part(NamedTuple):
    fluid: Fluid
    x: float
    molar_mass: float


def redlich_kister(coefficients: Sequence[Any], x: Any) -> Any:
    """x·(1 − x)·Σ Aₖ·(2x − 1)ᵏ, with x the mole fraction of the first component."""
    return x * (1 - x) * sum(A * (2 * x - 1) ** k for k, A in enumerate(coefficients))


def is_gas(fluid: Fluid) -> bool:
    """In the room."""
    return fluid.critical_K <= ROOM_K or fluid.vapour_pressure(ROOM_K) > 1.2e5


class DissolvedGas(Fluid):
    """The liquid that a gas would be if it could: its vapour pressure is Wilson's line."""

    def __init__(self, gas: PureFluid) -> None:
        self.name, self._gas = gas.name, gas

    def density(self, T: float, p: float) -> float:
        return self._gas.molar_mass / (DISSOLVED_SHARE * self._gas.critical_m3_mol)

    def vapour_pressure(self, T: float) -> float:
        gas = self._gas
        return gas.critical_Pa * math.exp(WILSON * (1 + gas.acentric) * (1 - gas.critical_K / T))


class IdealMixture(Fluid):
    def __init__(self, name: str, parts: Sequence[Part], excesses: Mapping[str, Sequence[float]]) -> None:
        """`excesses` are coefficients by property: of V in cm³/mol, of ln η, and of C_p in J/(mol·K)."""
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
        """Raoult's law."""
        return sum(x * fluid.vapour_pressure(T) for fluid, x, _ in self._parts)

    def may_boil_Pa(self, T: float) -> float:
        """Components that shun each other boil as if each were alone."""
        return sum(part.fluid.may_boil_Pa(T) for part in self._parts)

    def may_freeze_K(self, p: float) -> float:
        """No component crystallises sooner than it would alone."""
        return max(part.fluid.may_freeze_K(p) for part in self._parts)

    def freezing_K(self, p: float) -> float:
        """Dilution lowers a melting point, by no more than with an entropy of fusion of 3 R."""
        return max(fluid.freezing_K(p) / (1 - math.log(x) / 3) for fluid, x, _ in self._parts)

    def span(self, quantity: str) -> Span:
        T_min, T_max, p_min, p_max = zip(*(part.fluid.span(quantity) for part in self._parts), strict=True)
        return Span(max(T_min), min(T_max), max(p_min), min(p_max))


def _as_component(fluid: Fluid) -> Fluid:
    if isinstance(fluid, PureFluid) and NEARLY_CRITICAL * fluid.critical_K < ROOM_K:
        return DissolvedGas(fluid)
    return fluid
