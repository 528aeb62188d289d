"""From weighings to mass and mole fractions, with their budget."""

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
READY_MADE_U = {False: 1e-4, True: 5e-5}
"""Of a fraction that was not weighed here, for a liquid and for a gas."""


class Composition(NamedTuple):
    """By component, in the recipe's order. `x` is empty if a molar mass is unknown."""

    w: Sequence[Uncertain]
    x: Sequence[Uncertain]


def in_order(sample: Sample) -> list[Substance]:
    """From the least volatile to the most, so that little evaporates while it is weighed."""
    return sorted(
        sample.components, key=lambda each: (is_gas(each.fluid), each.fluid.vapour_pressure(ROOM_K))
    )


def grams_per_reading(air: Any, density: Any, *, sealed: bool) -> Any:
    """Air buoys up a liquid more than the balance's weights. In a sealed cell it buoys up nothing new."""
    return (1 - air / WEIGHTS_KG_M3) / (1 if sealed else 1 - air / density)


def readings_for(sample: Sample, total_g: float, air_kg_m3: float, *, sealed: bool) -> dict[str, float]:
    """What the balance should gain with each component, for so many grams of the planned composition."""
    recipe = sample.recipe
    pure = dict(zip(recipe.substances, recipe.w, strict=True)) if recipe else {sample.substance: 1.0}
    poured = {
        each: total_g * pure[each] / each.purity.value / (1 - each.water.value) for each in in_order(sample)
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
    """As weighed, or else as the plan gives it."""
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
    """By the name of its column, such as ``w_water``."""
    names = [each.name for each in sample.recipe.substances] if sample.recipe else []
    return {
        f"{basis}_{name}": budget.result(share)
        for basis, shares in composition._asdict().items()
        for name, share in zip(names, shares, strict=False)
    }


def columns_of(sample: Sample, composition: Composition, budget: Budget) -> dict[str, float]:
    columns = {FILLING: float(sample.filling)} if sample.filling else {}
    for name, result in results_of(sample, composition, budget).items():
        if not sample.gaseous:
            columns |= {name: round(result.value, 14), f"U_{name}": result.U}
        elif name.startswith("x_" if composition.x else "w_"):
            columns[name] = round(result.value, 14)
    return columns


def stated_u(sample: Sample, share: float) -> float:
    stated = sample.recipe.keys.u if sample.recipe else None
    usual = min(READY_MADE_U[sample.gaseous], 0.01 * share)
    return (usual if stated is None else stated) if 0 < share < 1 else 0.0


def _pure_masses(
    sample: Sample, declared: Mapping[str, Any], weighing: Weighing, budget: Budget
) -> dict[Substance, Uncertain]:
    """Each weighing counts in two differences.

    Its repeats share the handling, so they do not divide its u.
    """
    readings = [
        budget.normal(translatable("Weighing"), g, declared["weighing_u_g"], "g", common=True)
        for g in declared["weighed_g"]
    ]
    buoyancy = translatable("Buoyancy of the air")
    air = budget.normal(buoyancy, weighing.air_kg_m3, weighing.air_u_kg_m3, "kg/m³", common=True)
    pure, water_g = {}, 0.0
    for each, (before, after) in zip(in_order(sample), pairwise(readings), strict=True):
        density = budget.normal(buoyancy, *each.room_density, "kg/m³", common=True)
        grams = (after - before) * grams_per_reading(air, density, sealed=declared["sealed"])
        water = budget.normal(translatable("Water in {name}", name=each.name), *each.water, "", common=True)
        purity = budget.normal(
            translatable("Purity of {name}", name=each.name), *each.purity, "", common=True
        )
        pure[each], water_g = grams * (1 - water) * purity, water_g + grams * water
    return {each: grams + (water_g if each.cas == WATER_CAS else 0.0) for each, grams in pure.items()}
