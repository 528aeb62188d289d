"""Turns the weighings of a mixture into mass and mole fractions, with their uncertainty budget.

The mass of a pure component is m = Δreading·buoyancy factor·(1 − water content)·purity. If water is itself a
component, the water that the others bring is added to it.
"""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple

from physics.constants import ROOM_K
from physics.fluids.mixing import is_gas
from virtuallab.analysis.budget import Budget, Uncertain
from virtuallab.base.text import translatable
from virtuallab.engine.sample_keys import Weighing
from virtuallab.formats.tables.splitting import FILLING
from virtuallab.records.model import Result
from virtuallab.samples.sample import Sample
from virtuallab.samples.substances import WATER_CAS, Substance

WEIGHTS_KG_M3 = 8000.0
"""The conventional density of the weights with which a balance is adjusted."""
READY_MADE_U = {False: 1e-4, True: 5e-5}
"""The standard uncertainty of a fraction that was not weighed here: for a liquid, and (True) a gas."""


class Composition(NamedTuple):
    """The mass fractions `w` and mole fractions `x` of a mixture, in the order of its recipe.

    `x` is empty if a molar mass is unknown.
    """

    w: Sequence[Uncertain]
    x: Sequence[Uncertain]


def weighing_order(sample: Sample) -> list[Substance]:
    """Return the components in weighing order: the least volatile first, so that little evaporates."""
    return sorted(
        sample.components, key=lambda each: (is_gas(each.fluid), each.fluid.vapour_pressure(ROOM_K))
    )


def grams_per_reading(air: Any, density: Any, *, sealed: bool) -> Any:
    """Return the buoyancy factor, which turns a gain in the balance's reading into a mass.

    It is (1 − ρ_air/8000)/(1 − ρ_air/ρ), with the densities of the air and the liquid in kg/m³. What is added
    to a `sealed` cell displaces no more air, so the denominator is then 1.
    """
    return (1 - air / WEIGHTS_KG_M3) / (1 if sealed else 1 - air / density)


def readings_for(sample: Sample, total_g: float, air_kg_m3: float, *, sealed: bool) -> dict[str, float]:
    """Return how many grams the balance should gain with each component, for `total_g` of the mixture.

    The amounts allow for purity, water content and buoyancy. They are keyed by name, in weighing order.
    """
    recipe = sample.recipe
    pure = dict(zip(recipe.substances, recipe.w, strict=True)) if recipe else {sample.substance: 1.0}
    poured = {
        each: total_g * pure[each] / each.purity.value / (1 - each.water.value)
        for each in weighing_order(sample)
    }
    for water in [each for each in poured if each.cas == WATER_CAS]:
        brought = sum(grams * each.water.value for each, grams in poured.items() if each is not water)
        poured[water] = max(poured[water] - brought, 0.0)
    return {
        each.name: grams / grams_per_reading(air_kg_m3, each.room_density.value, sealed=sealed)
        for each, grams in poured.items()
    }


def composition_of(
    sample: Sample, declared: Mapping[str, Any], weighing: Weighing, budget: Budget
) -> Composition:
    """Return the composition of a mixture, and add its uncertain inputs to `budget`.

    It comes from the weighings in `declared` if they are complete, and otherwise from the plan's fractions.
    """
    recipe = sample.recipe
    assert recipe is not None
    if len(declared.get("weighed_g", ())) == len(sample.components) + 1 and len(sample.components) > 1:
        pure = _pure_masses(sample, declared, weighing, budget)
        masses = [pure.get(each, 0.0) for each in recipe.substances]
    else:
        stated = [
            budget.normal(
                translatable("Composition as stated"), share, stated_u(sample, share), "", common=True
            )
            for share in recipe.fractions[:-1]
        ]
        masses = [
            share * (each.molar_mass_g if recipe.keys.basis == "x" else 1.0)
            for share, each in zip([*stated, 1 - sum(stated)], recipe.substances, strict=True)
        ]
    moles = [
        mass / each.molar_mass_g
        for mass, each in zip(masses, recipe.substances, strict=True)
        if recipe.has_molar_masses
    ]
    return Composition([mass / sum(masses) for mass in masses], [n / sum(moles) for n in moles])


def results_of(sample: Sample, composition: Composition, budget: Budget) -> dict[str, Result]:
    """Return each fraction as a result with its budget, keyed by a column name such as ``w_water``."""
    names = [each.name for each in sample.recipe.substances] if sample.recipe else []
    return {
        f"{basis}_{name}": budget.result(share)
        for basis, shares in composition._asdict().items()
        for name, share in zip(names, shares, strict=False)
    }


def columns_of(sample: Sample, composition: Composition, budget: Budget) -> dict[str, float]:
    """Return the composition as extra columns of a point, with the filling's number if it has one.

    A liquid gets every fraction with its expanded uncertainty. A gas gets only its mole fractions, or its
    mass fractions if a molar mass is unknown.
    """
    columns = {FILLING: float(sample.filling)} if sample.filling else {}
    for name, result in results_of(sample, composition, budget).items():
        if not sample.gaseous:
            columns |= {name: round(result.value, 14), f"U_{name}": result.U}
        elif name.startswith("x_" if composition.x else "w_"):
            columns[name] = round(result.value, 14)
    return columns


def stated_u(sample: Sample, share: float) -> float:
    """Return the standard uncertainty of a fraction that the plan states and that was not weighed here.

    It is the plan's own figure, or else `READY_MADE_U` but at most 1 % of the fraction. Fractions of 0 and 1
    are exact.
    """
    stated = sample.recipe.keys.u if sample.recipe else None
    usual = min(READY_MADE_U[sample.gaseous], 0.01 * share)
    return (usual if stated is None else stated) if 0 < share < 1 else 0.0


def _pure_masses(
    sample: Sample, declared: Mapping[str, Any], weighing: Weighing, budget: Budget
) -> dict[Substance, Uncertain]:
    """Return the mass in g of each pure component, from the differences of successive weighings.

    A weighing between two components enters both differences. Its repeated readings share one handling of the
    vessel, so averaging them does not reduce its uncertainty.
    """
    readings = [
        budget.normal(translatable("Weighing"), g, declared["weighing_u_g"], "g", common=True)
        for g in declared["weighed_g"]
    ]
    buoyancy = translatable("Buoyancy of the air")
    air = budget.normal(buoyancy, weighing.air_kg_m3, weighing.air_u_kg_m3, "kg/m³", common=True)
    pure, water_g = {}, 0.0
    for each, (before, after) in zip(weighing_order(sample), pairwise(readings), strict=True):
        density = budget.normal(buoyancy, *each.room_density, "kg/m³", common=True)
        grams = (after - before) * grams_per_reading(air, density, sealed=declared["sealed"])
        water = budget.normal(translatable("Water in {name}", name=each.name), *each.water, "", common=True)
        purity = budget.normal(
            translatable("Purity of {name}", name=each.name), *each.purity, "", common=True
        )
        pure[each], water_g = grams * (1 - water) * purity, water_g + grams * water
    return {each: grams + (water_g if each.cas == WATER_CAS else 0.0) for each, grams in pure.items()}
