"""Checks a plan for the PvT cell before it runs."""

from collections.abc import Iterator, Sequence
from functools import partial

from physics.constants import MPA
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.methods.pvt.procedure import RAMP_FLOOR_MPA
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks import phases, plan_limits, sample_checks
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.tube.tube_calibration import coverage_problems
from virtuallab.subsystems.tube.tube_points import require_coverage
from virtuallab.subsystems.uncertainty import closing_checks

LOWEST_MPA = 0.5
ABOVE_BUBBLE_MPA, RAMP_RUN_UP_MPA = 0.05, 0.4
"""How far every state must be above the bubble pressure: without, and with, a bubble-point ramp."""


def problems(context: Context[PvtPlan]) -> list[Problem]:
    """Return the errors and warnings about a PvT plan.

    The checks cover the bench's limits, each sample (amount, weighing and phase), the closing check's fluid,
    and the range of a reused calibration, which for bubble points must reach the end of the ramp.
    """
    plan, limits = context.plan, context.bench.limits
    found, states = (
        list(plan_limits.within_limits(plan.states(), limits, LOWEST_MPA)),
        plan_limits.reachable(plan.states(), limits),
    )
    found += sample_checks.problems_of_samples(context, partial(_sample_problems, context, states))
    found += sample_checks.check_fluid_problems(
        plan, plan_limits.reachable(closing_checks.check_states(plan.grid()), limits), "density"
    )
    if plan.calibration:
        found += coverage_problems(context, True)
        try:
            for state in states if plan.bubble_points else ():
                require_coverage(context.calibration, state.T_K, RAMP_FLOOR_MPA, True)
        except NotEvaluable as error:
            found.append(
                Problem("calibration-span", f"A bubble point needs more: {error}", "Calibrate afresh.")
            )
    return found


def _sample_problems(context: Context[PvtPlan], states: Sequence[State], sample: Sample) -> Iterator[Problem]:
    """Yield the problems of one sample, which may be a liquid or hold a dissolved gas."""
    plan = context.plan
    yield from plan_limits.enough_sample(plan, sum(preparation.amounts_g(plan, sample, None).values()))
    yield from preparation.problems(context, sample, None)
    if sample.has_gas:
        margin = RAMP_RUN_UP_MPA if plan.bubble_points else ABOVE_BUBBLE_MPA
        yield from _one_phase(
            sample.fluid if context.bench.live else sample.stand_in, states, margin, live=context.bench.live
        )
        yield from [
            *phases.freezing(sample.fluid, states),
            *sample_checks.simulation_problems(context, sample, states, "density"),
        ]
        return
    yield from sample_checks.liquid_problems(context, sample, states, "density")
    if plan.bubble_points and "vapour_pressure" not in sample.fluid.estimated and len(samples_of(plan)) == 1:
        yield Problem("no-gas", f"{sample.name} has no bubble point to find.", "Remove bubble_points.")


def _one_phase(fluid: Fluid, states: Sequence[State], margin: float, *, live: bool) -> Iterator[Problem]:
    """Yield a problem if a state is less than `margin`, in MPa, above the mixture's bubble pressure.

    On a live bench an estimated bubble pressure gives only a warning. In a simulation it gives an error,
    because the twin follows that estimate.
    """
    estimate = "density" in fluid.estimated
    if estimate:
        message = (
            f"The bubble pressure of {fluid.name} is an estimate by Raoult's law, and may be far too low."
        )
        yield Problem("two-phase", message, "Find it first, with bubble_points = true.", "warning")
    try:
        lowest = {T_K: fluid.vapour_pressure(T_K) / MPA + margin for T_K in {state.T_K for state in states}}
    except PropertyUnavailable as error:
        yield Problem(
            "two-phase",
            f"{error}.",
            "State its vapour_pressure_MPa in new_sample.",
            "warning" if live else "error",
        )
        return
    if split := [state for state in states if state.p_MPa < lowest[state.T_K]]:
        message = (
            f"{fluid.name} is in two phases, or within {margin:g} MPa of it, at {plan_limits.listed(split)}."
        )
        remedy = f"Raise the pressure there above {max(lowest[state.T_K] for state in split):.2f} MPa."
        yield Problem("two-phase", message, remedy, "warning" if estimate and live else "error")
