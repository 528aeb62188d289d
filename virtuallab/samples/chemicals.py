"""Lists the chemicals in a sample as a paper does: formula, CAS number, molar mass, supplier and purity."""

import math
from collections.abc import Mapping
from typing import Any

from virtuallab.engine.sample_keys import SubstanceFacts
from virtuallab.records.model import Chemical
from virtuallab.samples.recipes import shipped_mixture
from virtuallab.samples.substances import substance_of


def chemicals_of(plan: Mapping[str, Any]) -> tuple[Chemical, ...]:
    """Return the chemicals in the sample of a plan, given as the dictionary that a run file holds."""
    name, stated = plan["sample"], plan.get("substances") or {}
    shipped = None
    if not plan.get("sample_data"):
        shipped = shipped_mixture(name, gaseous=False) or shipped_mixture(name, gaseous=True)
    if components := (plan.get("mixture") or {}).get("components") or (shipped and shipped.components):
        return tuple(chemical_named(each, stated.get(each)) for each in components)
    return (chemical_named(name, plan.get("new_sample") or stated.get(name)),)


def chemical_named(name: str, stated: Mapping[str, Any] | None = None) -> Chemical:
    """Return the record of a chemical, from built-in data and the facts that the plan has `stated`.

    If nothing is known of the chemical, the record holds only its name.
    """
    facts = SubstanceFacts.model_validate(stated or {})
    substance = substance_of(name, facts, component=True)
    assert substance is not None
    bottle, mass = substance.bottle, substance.molar_mass_g
    if facts.purity:
        purity = f"{100 * facts.purity:g} % (mass)"
    else:
        purity = (
            f"≥ {100 * bottle.least_purity:g} % (mass), assumed" if bottle and bottle.least_purity < 1 else ""
        )
    water = f"water {100 * facts.water:g} %" if facts.water else ""
    return Chemical(
        name,
        bottle.formula if bottle else "H2O" * (name == "water"),
        substance.cas,
        mass if math.isfinite(mass) else None,
        facts.supplier or "",
        "; ".join(filter(None, (purity, water))),
    )
