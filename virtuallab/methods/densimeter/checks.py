"""Checks a densimeter plan before it runs."""

from collections.abc import Iterator

from physics.constants import MPA, ROOM_K
from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, Problem
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.methods.densimeter.procedure import calibration_grid, closing_states
from virtuallab.samples.references import planned_reference
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.plan_checks import plan_limits, sample_checks
from virtuallab.subsystems.pressure.stroke import filling_problems
from virtuallab.subsystems.tube.tube_calibration import coverage_problems

LEAST_GAP_KG_M3 = 20.0
"""The smallest difference in density between the two references of the two-fluid method."""


def problems(context: Context[DensimeterPlan]) -> list[Problem]:
    """Return the errors and warnings about a densimeter plan.

    The checks cover the bench's limits, each sample (phase, amount, weighing and the piston's stroke), the
    reference liquids or the range of a reused calibration, and the closing check's fluid.
    """
    plan, limits = context.plan, context.bench.limits
    beyond = list(plan_limits.within_limits(plan.states(), limits))
    states = plan_limits.reachable(plan.states(), limits)

    def sample_problems(sample: Sample) -> list[Problem]:
        found = sample_checks.liquid_problems(context, sample, states, "density")
        return (
            [*found, *filling_problems(context, sample, states)]
            if plan_limits.no_errors(beyond + found)
            else found
        )

    calibrating = coverage_problems(context, plan.two_fluid) if plan.calibration else _references(context)
    found = [*beyond, *sample_checks.problems_of_samples(context, sample_problems), *calibrating]
    if plan_limits.no_errors(found):
        found += sample_checks.check_fluid_problems(plan, closing_states(context), "density")
    return list(dict.fromkeys(found))


def _references(context: Context[DensimeterPlan]) -> Iterator[Problem]:
    """Yield the problems of the reference liquids at the calibration's states."""
    plan = context.plan
    try:
        grid = [state for states in calibration_grid(context) for state in states]
    except InputError:
        grid = []
    states = plan_limits.reachable(grid, context.bench.limits)
    found = [
        problem
        for name in plan.references
        for problem in sample_checks.reference_problems(plan, name, states, "density")
    ]
    yield from found
    if plan.two_fluid and plan_limits.no_errors(found):
        first, second = (
            planned_reference(plan, name).fluid.density(ROOM_K, 10 * MPA) for name in plan.references
        )
        if abs(first - second) < LEAST_GAP_KG_M3:
            message = f"The second fluid is as dense as {plan.reference_fluid}, so the two give no slope."
            yield Problem("reference", message, "Choose another pair, such as water and toluene.")
