"""A mixture of known composition, and the choice of the best available model for its properties."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache

from physics.fluids import pvt_mixtures
from physics.fluids.amines import MASS_FRACTION_TOLERANCE, MOST_AMINE, AmineSolution
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.gases import Gas, PcSaftGas, PureGas, ReferenceGas
from physics.fluids.mixing import IdealMixture, MixturePart, is_gas
from physics.fluids.partly_known import UnknownLiquid
from physics.fluids.pcsaft import COMPONENTS
from physics.fluids.pure import PureFluid, pure_fluid
from virtuallab.base.errors import InputError
from virtuallab.engine.sample_keys import Mixture
from virtuallab.samples.substances import ACID_CAS, CO2_CAS, DECANE_CAS, WATER_CAS, Substance

ACID, WATER, CO2 = "carminic acid", "water", "CO₂"
AQUEOUS = {f"carminic-water-{label}": label for label in pvt_mixtures.AQUEOUS}
"""The names of the built-in carminic acid solutions, each with its mole fraction of acid as text."""
TERNARY = {f"carminic-water-co2-{label}": label for label in pvt_mixtures.TERNARY}
CO2_DECANE = "co2-decane"
LIQUID_MIXTURES = (*AQUEOUS, *TERNARY, CO2_DECANE)
GAS_MIXTURES = {f"hydrogen-propane-{propane:.2f}": propane for propane in (0.05, 0.10, 0.17)}
"""The names of the built-in hydrogen + propane mixtures, each with its mole fraction of propane."""


@dataclass(frozen=True, eq=False)
class Recipe:
    """One composition of a mixture: its substances and the fraction of each."""

    keys: Mixture
    """The plan's ``[mixture]`` table."""
    substances: tuple[Substance, ...]
    fractions: tuple[float, ...]
    """The mass fractions if `keys.basis` is ``w``, or the mole fractions if it is ``x``."""

    def at(self, fractions: Sequence[float]) -> "Recipe":
        """Return the same mixture with other fractions, in the same basis."""
        return replace(self, fractions=tuple(fractions))

    def with_masses(self, masses: Sequence[float]) -> "Recipe":
        """Return the mixture that these masses of the pure components make. They may be in any one unit."""
        per_gram = [1.0 if self.keys.basis == "w" else 1 / each.molar_mass_g for each in self.substances]
        return self.at(_shares(masses, per_gram))

    @property
    def has_molar_masses(self) -> bool:
        """Whether the molar mass of every component is known."""
        return not any(math.isnan(each.molar_mass_g) for each in self.substances)

    @property
    def w(self) -> list[float]:
        """The mass fraction of each component."""
        masses = [1.0 if self.keys.basis == "w" else each.molar_mass_g for each in self.substances]
        return _shares(self.fractions, masses)

    @property
    def x(self) -> list[float]:
        """The mole fraction of each component."""
        return _shares(
            self.fractions,
            [1.0 if self.keys.basis == "x" else 1 / each.molar_mass_g for each in self.substances],
        )

    @property
    def has_gas(self) -> bool:
        """Whether a component that is present is a gas at room conditions."""
        return any(
            share and is_gas(each.fluid) for each, share in zip(self.substances, self.fractions, strict=True)
        )

    def liquid(self, name: str, *, standing_in: bool = False) -> Fluid:
        """Return the model of the mixture as a liquid.

        A built-in model is used if there is one and the plan gives no excess properties; otherwise the mixing
        is ideal. With `standing_in`, each component is replaced by its stand-in for a simulation.
        """
        fluids = [each.stand_in if standing_in else each.fluid for each in self.substances]
        present = [fluid for fluid, share in zip(fluids, self.fractions, strict=True) if share]
        if len(present) == 1:
            return present[0]
        own = any(self.keys.excesses.values()) or (
            standing_in and any(each.facts.like for each in self.substances)
        )
        if not own and (measured := self._measured_liquid(name)):
            return measured
        masses = [
            fluid.molar_mass if math.isnan(each.molar_mass_g) else each.molar_mass_g / 1000
            for each, fluid in zip(self.substances, fluids, strict=True)
        ]
        # Volumes and heat capacities add up by mass, so any value will do for a missing molar mass.
        masses = [0.2 if math.isnan(mass) else mass for mass in masses]
        x = _shares(self.w, [1 / mass for mass in masses])
        return IdealMixture(name, list(map(MixturePart, fluids, x, masses)), self.keys.excesses)

    def _measured_liquid(self, name: str) -> Fluid | None:
        """Return the built-in model of these components, such as an aqueous amine, or else None.

        An aqueous amine that is richer than the measured ones gives an `UnknownLiquid`.
        """
        w = {each.amine or each.cas: share for each, share in zip(self.substances, self.w, strict=True)}
        amines = {each.amine: w[each.amine] for each in self.substances if each.amine and w[each.amine]}
        if amines and {key for key, share in w.items() if share} == {*amines, WATER_CAS}:
            return (
                AmineSolution(name, amines)
                if sum(amines.values()) <= MOST_AMINE + MASS_FRACTION_TOLERANCE
                else UnknownLiquid(name)
            )
        if len(self.substances) > 2 or not self.has_molar_masses:
            return None
        x = {each.cas: share for each, share in zip(self.substances, self.x, strict=True)}
        if x.keys() == {ACID_CAS, WATER_CAS} and x[ACID_CAS] <= pvt_mixtures.MOST_ACID:
            return pvt_mixtures.CarminicSolution(name, x[ACID_CAS])
        return pvt_mixtures.Co2InDecane(name, x[CO2_CAS]) if x.keys() == {CO2_CAS, DECANE_CAS} else None

    def gas(self, name: str, *, standing_in: bool = False) -> Gas:
        """Return the model of the mixture as a gas: CoolProp's or PC-SAFT, as the plan chooses.

        If CoolProp lacks a component or the mixture, the result is a `Gas` of which nothing is known. Raises
        InputError if PC-SAFT lacks a component. With `standing_in`, the components' stand-ins are used.
        """
        fluids = [each.stand_in if standing_in else each.fluid for each in self.substances]
        x = {fluid: share for fluid, share in zip(fluids, self.x, strict=True) if share}
        pure = {fluid: share for fluid, share in x.items() if isinstance(fluid, PureFluid)}
        if len(pure) < len(x) or any(map(math.isnan, x.values())):
            return Gas(name)
        if len(pure) == 1:
            return PureGas(name, next(iter(pure)))
        if self.keys.model == "reference":
            try:
                return ReferenceGas(name, pure)
            except PropertyUnavailable:
                return Gas(name)
        known = {pure_fluid(each).coolprop_name: parameters for each, parameters in COMPONENTS.items()}
        if not all(fluid.coolprop_name in known for fluid in pure):
            raise InputError(
                f"[mixture]: the pcsaft model knows only {', '.join(COMPONENTS)}. Use the reference model."
            )
        first, second = (known[fluid.coolprop_name] for fluid in pure)
        return PcSaftGas(name, first, second, self.x[0], self.keys.k_ij)


def _shares(amounts: Sequence[float], factors: Sequence[float]) -> list[float]:
    """Return the products of amounts and factors, scaled so that they add up to 1."""
    if set(factors) == {1.0} and abs(sum(amounts) - 1) < 1e-9:
        return list(amounts)
    parts = [amount * factor for amount, factor in zip(amounts, factors, strict=True)]
    return [part / sum(parts) for part in parts]


@cache
def measured_ternary(name: str) -> pvt_mixtures.CarminicTernary:
    """Return the built-in carminic acid + water + CO₂ mixture of this name."""
    return pvt_mixtures.CarminicTernary(name, TERNARY[name])


def shipped_mixture(name: str, *, gaseous: bool) -> Mixture | None:
    """Return the ``[mixture]`` table of the built-in gas or liquid mixture of this name, or None."""
    name = name.lower()
    if gaseous:
        if name not in GAS_MIXTURES:
            return None
        x = round(1 - GAS_MIXTURES[name], 2)
        return Mixture(components=["hydrogen", "propane"], x=x, model="pcsaft", k_ij=0.058)
    if name in AQUEOUS:
        return Mixture(components=[ACID, WATER], x=float(AQUEOUS[name]))
    if name in TERNARY:
        x_acid = float(TERNARY[name])
        return Mixture(components=[ACID, WATER, CO2], x=[[x_acid, 1 - x_acid - measured_ternary(name).x_CO2]])
    return Mixture(components=["n-decane", CO2], x=0.5) if name == CO2_DECANE else None
