"""What stands in the way of a viscometer plan."""

from collections.abc import Iterator, Sequence

from physics.fluids.base import PropertyUnavailable
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.common import checks
from virtuallab.methods.common.density import density_problems
from virtuallab.methods.common.stroke import filling_problems
from virtuallab.methods.viscometer import equation
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.samples.catalogue import literature

published_mPas = literature("viscosity", 1e3)


def problems(context: Context[ViscometerPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    found = list(checks.within_limits(plan.states(), limits))
    states = checks.reachable(plan.states(), limits)
    found += checks.usable_sample(context, states, "density", "viscosity")
    if checks.sound(found):
        found += [*density_problems(context, states), *filling_problems(context, states)]
    return list(dict.fromkeys([*found, *_line(context, states)]))


def _line(context: Context[ViscometerPlan], states: Sequence[State]) -> Iterator[Problem]:
    plan = context.plan
    if plan.calibration:
        try:
            known = equation.LineBudget(context).known
        except NotEvaluable as error:
            yield Problem("calibration-span", f"{plan.calibration}: {error}", "Calibrate afresh.")
            return
    else:
        grid = plan.line.states()
        found = [
            Problem(each.code, f"In [line]: {each.message}", each.remedy)
            for each in checks.within_limits(grid, context.bench.limits)
        ] or [problem for liquid in plan.line.liquids for problem in checks.usable_reference(liquid, grid)]
        if found:
            yield from found
            return
        try:
            known = [
                equation.reference_mPas(name, s.T_K, s.p_MPa) for name in set(plan.line.liquids) for s in grid
            ]
        except PropertyUnavailable as error:
            yield Problem("reference", f"{error}.", "Choose other line.liquids.")
            return
        if not equation.defines_a_line(known):
            yield Problem(
                "calibration-span",
                f"A line needs {equation.FEWEST_POINTS} points whose viscosities differ by a factor of "
                f"{equation.LEAST_SPAN:g}.",
                "Add liquids, temperatures_K or pressures_MPa under [line].",
            )
            return
    expected = [(state, published_mPas(plan, state.T_K, state.p_MPa)) for state in states]
    if beyond := [state for state, eta in expected if eta and not equation.within_span(eta, known)]:
        yield Problem(
            "calibration-span",
            f"The line spans {min(known):.3g} to {max(known):.3g} mPa·s, "
            f"which leaves out {checks.listed(beyond)}.",
            "Those results will be flagged.",
            "warning",
        )
