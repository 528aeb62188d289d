"""Checks a plan for the falling-body viscometer before it runs."""

from physics.constants import MPA
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.methods.viscometer import equation
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.samples.references import planned_reference
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.plan_checks import plan_limits, sample_checks
from virtuallab.subsystems.pressure.stroke import filling_problems
from virtuallab.subsystems.sample_preparation.sample_density import density_problems
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, published


def problems(context: Context[ViscometerPlan]) -> list[Problem]:
    """Return the errors and warnings about a viscometer plan.

    The checks cover the bench's limits, each sample (phase, density, filling, and whether the calibration
    spans its viscosity), the calibration line and the closing check's fluid.
    """
    plan, limits = context.plan, context.bench.limits
    beyond = list(plan_limits.within_limits(plan.states(), limits))
    states = plan_limits.reachable(plan.states(), limits)
    calibration_problems, known = _calibration_problems(context)
    closing = plan_limits.reachable(closing_checks.check_states(plan.line.grid()), limits)
    calibration_problems += sample_checks.check_fluid_problems(plan, closing, "density", "viscosity")

    def sample_problems(sample: Sample) -> list[Problem]:
        found = sample_checks.liquid_problems(context, sample, states, "density", "viscosity")
        if plan_limits.no_errors(beyond + found):
            found += [*density_problems(context, sample, states), *filling_problems(context, sample, states)]
        expected = [
            (s, published(sample.fluid, VISCOSITY, s.T_K, s.p_MPa) or sample.facts.viscosity_mPa_s)
            for s in states
        ]
        if known and (
            outside := [state for state, eta in expected if eta and not equation.within_span(eta, known)]
        ):
            message = (
                f"The line spans {min(known):.3g} to {max(known):.3g} mPa·s, "
                f"which leaves out {plan_limits.listed(outside)}."
            )
            found.append(Problem("calibration-span", message, "Those results will be flagged.", "warning"))
        return found

    return list(
        dict.fromkeys(
            [*beyond, *sample_checks.problems_of_samples(context, sample_problems), *calibration_problems]
        )
    )


def _calibration_problems(context: Context[ViscometerPlan]) -> tuple[list[Problem], list[float]]:
    """Return the problems of the planned or reused calibration line, and its viscosities in mPa·s."""
    plan = context.plan
    if plan.calibration:
        try:
            return [], equation.CalibrationBudget(context).known
        except NotEvaluable as error:
            return [Problem("calibration-span", f"{plan.calibration}: {error}", "Calibrate afresh.")], []
    grid = plan.line.states()
    found = [
        Problem(each.code, f"In [line]: {each.message}", each.remedy)
        for each in plan_limits.within_limits(grid, context.bench.limits)
    ] or [
        each
        for name in plan.references
        for each in sample_checks.reference_problems(plan, name, grid, "density", "viscosity")
    ]
    if not plan_limits.no_errors(found):
        return found, []
    fluids = [planned_reference(plan, name).fluid for name in plan.references]
    known = [1e3 * fluid.viscosity(state.T_K, state.p_MPa * MPA) for fluid in fluids for state in grid]
    if equation.defines_a_line(known):
        return found, known
    message = (
        f"A line needs {equation.FEWEST_POINTS} points whose viscosities differ by a factor of "
        f"{equation.LEAST_SPAN:g}."
    )
    return [
        *found,
        Problem("calibration-span", message, "Add liquids, temperatures_K or pressures_MPa under [line]."),
    ], []
