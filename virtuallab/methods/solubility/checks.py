"""Checks a solubility plan before it runs."""

from collections.abc import Iterator

from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.methods.solubility import solutes
from virtuallab.methods.solubility.equation import StandardsLine
from virtuallab.methods.solubility.plan import SolubilityPlan
from virtuallab.subsystems.plan_checks import plan_limits

LOWEST_MPA = 7.5


def problems(context: Context[SolubilityPlan]) -> list[Problem]:
    """Return the errors and warnings about a solubility plan.

    The checks cover the bench's limits, the solute's highest temperature and its solubility data. If those
    pass, they go on to the calibration, the range of the standards and the amount of solid.
    """
    plan = context.plan
    found = list(plan_limits.within_limits(plan.states(), context.bench.limits, LOWEST_MPA))
    try:
        solute = solutes.solute_of(plan)
        solutes.stand_in(plan)
    except InputError as error:
        return [*found, Problem("unknown-sample", str(error), "")]
    if hot := [state for state in plan.states() if solute.highest_K <= state.T_K]:
        found.append(
            Problem(
                "decomposition",
                f"{solute.name} decomposes or melts at {solute.highest_K:g} K, "
                f"which rules out {plan_limits.listed(hot)}.",
                "Stay below that temperature.",
            )
        )
    if not (solutes.has_solubility(plan) or context.bench.live or solutes.stand_in_name(plan)):
        remedy = (
            'Lend it a stand-in, as in new_sample = { like = "naphthalene" }, a sample_table with y, '
            "or solute.mst."
        )
        found.append(Problem("no-data", f"Nothing is known of the solubility of {solute.name}.", remedy))
    if (
        not found
        and solutes.has_solubility(plan)
        and not all(1e-6 < c < 3e5 for c in solutes.expected_mg_L(plan))
    ):
        message = f"The solubility given for {solute.name} is absurdly small or large at a planned state."
        found.append(Problem("no-data", message, "Check its units: p in MPa, ρ in kg/m³, y a mole fraction."))
    return found or list(_amounts(context))


def _amounts(context: Context[SolubilityPlan]) -> Iterator[Problem]:
    """Yield the problems of the calibration, the standards' range, the amount of solid and a stand-in."""
    plan, solute = context.plan, solutes.solute_of(context.plan)
    standards = solutes.standards_mg_L(plan)
    if plan.calibration:
        try:
            standards = StandardsLine(context.calibration).mg_L.tolist()
        except NotEvaluable as error:
            yield Problem("calibration-span", f"{plan.calibration}: {error}", "Calibrate afresh.")
        others = {observation.declared["solute"] for observation in context.calibration} - {plan.sample}
        if others:
            yield Problem(
                "calibration-span", f"{plan.calibration} calibrates {others.pop()}.", "Calibrate afresh."
            )
    if solutes.stand_in_name(plan) and not context.bench.live:
        message = (
            f"The simulation dissolves {solutes.stand_in_name(plan)} in place of the sample, "
            "so its results say nothing of that."
        )
        yield Problem("stand-in", message, "Every result says so.", "warning")
    if not solutes.has_solubility(plan):
        message = (
            f"Too little is known of {solute.name}, so this could not be checked: whether the standards "
            "bracket it; whether the solid lasts; whether it melts under CO₂; whether it elutes at "
            f"{plan.retention_s:g} s."
        )
        yield Problem(
            "unchecked", message, "State standards_mg_L, solid_g and retention_s if you can.", "warning"
        )
        return
    expected = dict(zip(plan.states(), solutes.expected_mg_L(plan), strict=True))
    if beyond := [
        s for s, c in expected.items() if not min(standards) <= c / solute.purity <= max(standards)
    ]:
        message = f"The standards do not bracket the concentration expected at {plan_limits.listed(beyond)}."
        yield Problem("calibration-span", message, "Widen standards_mg_L.", "warning")
    needed_g = max(expected.values()) * solutes.CELL_M3 / solute.purity
    if solutes.solid_g(plan) < 1.1 * needed_g:
        message = f"About {needed_g:.2g} g will dissolve, so the solid may run out."
        yield Problem("sample-volume", message, "Raise solid_g.", "warning")
    if unknown := [state for state in plan.states() if solute.extrapolated(state.T_K)]:
        message = f"The solubility of {solute.name} is extrapolated at {plan_limits.listed(unknown)}."
        yield Problem("extrapolated", message, "Nobody has measured it at that temperature.", "warning")
