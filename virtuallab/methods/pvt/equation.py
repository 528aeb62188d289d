"""From periods to densities, and from weighings to a composition."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise
from math import hypot

from physics.fluids.loaded import TERNARY, Charge
from virtuallab.analysis.budget import Budget
from virtuallab.base.text import say
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.common.co2 import co2_density
from virtuallab.methods.common.vibrating_tube import evaluate_tube
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.methods.pvt.samples import charges_of
from virtuallab.records.model import Observation, Result

LIQUID_BOUNDS = (2e-3, 4e-3)
BREAK_U_MPA = 0.01
EMPTY_BELOW_KG_M3 = 20.0


def composition(charges: Sequence[Charge], weighed_g: Sequence[float], u_g: float) -> dict[str, Result]:
    """Mole fractions, from the cell's mass when empty and after each component.

    Each weighing counts in two differences. Its uncertainty is not divided among its repeats: they share the
    balance's error and the cell's handling.
    """
    budget = Budget()
    masses = [budget.normal(say("Weighing"), grams, u_g, "g") for grams in weighed_g]
    moles = [
        (after - before) / c.molar_mass_g
        for (before, after), c in zip(pairwise(masses), charges, strict=True)
    ]
    return {charge.component: budget.result(n / sum(moles)) for charge, n in zip(charges, moles, strict=True)}


def evaluate(seen: Observation, context: Context[PvtPlan]) -> Result:
    plan, bench = context.plan, context.bench
    per_K, per_MPa = _bounds(plan, seen.T_K, seen.p_MPa)
    result = evaluate_tube(
        seen, context, two_fluid=True, expansivity_per_K=per_K, compressibility_per_MPa=per_MPa
    )
    if result.value < EMPTY_BELOW_KG_M3:
        raise NotEvaluable(
            say("The period is that of an empty tube: the sample has boiled or never came in.")
        )
    extras, charges = dict(result.extras), charges_of(plan)
    if len(charges) > 1 and len(weighed_g := seen.declared.get("weighed_g", ())) == len(charges) + 1:
        for name, x in composition(charges, weighed_g, bench.constants["weighing_u_g"]).items():
            extras |= {f"x_{name}": x.value, f"U_x_{name}": x.U}
    if "ramp_MPa" in seen.readings:
        gauge = bench.instruments["gauge"].certificate
        extras |= {
            "bubble_MPa": seen.p_MPa,
            "U_bubble_MPa": hypot(gauge.U, gauge.U_relative * seen.p_MPa, 2 * BREAK_U_MPA),
        }
    return replace(result, extras=extras)


def _bounds(plan: PvtPlan, T_K: float, p_MPa: float) -> tuple[float, float]:
    per_K, per_MPa = LIQUID_BOUNDS
    if plan.sample.lower() in TERNARY:
        # These behave much as CO₂ does, whose slopes are known; twice them is the bound.
        rho = co2_density(T_K, p_MPa)
        per_K, per_MPa = (
            20 * (1 - co2_density(T_K + 0.1, p_MPa) / rho),
            200 * (co2_density(T_K, p_MPa + 0.01) / rho - 1),
        )
    return (
        per_K if plan.expansivity_per_K is None else plan.expansivity_per_K,
        per_MPa if plan.compressibility_per_MPa is None else plan.compressibility_per_MPa,
    )
