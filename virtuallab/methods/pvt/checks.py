"""What stands in the way of a PvT plan."""

from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.methods.common import checks
from virtuallab.methods.common.tube_calibration import uncovered
from virtuallab.methods.common.vibrating_tube import require_coverage
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.methods.pvt.procedure import RAMP_FLOOR_MPA
from virtuallab.methods.pvt.samples import bubble_MPa, charges_of, fluid_of, has_gas

LOWEST_MPA = 0.5
ABOVE_BUBBLE_MPA, RAMP_RUN_UP_MPA = 0.05, 0.4


def problems(context: Context[PvtPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    found, states = (
        list(checks.within_limits(plan.states(), limits, LOWEST_MPA)),
        checks.reachable(plan.states(), limits),
    )
    try:
        fluid = fluid_of(plan)
    except InputError as error:
        return [*found, Problem("unknown-sample", str(error), "")]
    if not has_gas(plan):
        found += checks.stays_liquid(fluid, states)
        if plan.bubble_points:
            found.append(
                Problem("no-gas", f"{fluid.name} has no bubble point to find.", "Remove bubble_points.")
            )
    margin = RAMP_RUN_UP_MPA if plan.bubble_points else ABOVE_BUBBLE_MPA
    if has_gas(plan) and (split := [s for s in states if s.p_MPa < bubble_MPa(plan, s.T_K) + margin]):
        needed = max(bubble_MPa(plan, state.T_K) for state in split) + margin
        message = f"{fluid.name} is in two phases, or within {margin:g} MPa of it, at {checks.listed(split)}."
        found.append(Problem("two-phase", message, f"Raise the pressure there above {needed:.2f} MPa."))
    if not context.bench.live:
        found += checks.has_data(fluid, "density", states)
    found += checks.enough_sample(plan, sum(charge.grams for charge in charges_of(plan)))
    if plan.calibration:
        found += uncovered(context, True)
        try:
            for state in states if plan.bubble_points else ():
                require_coverage(context.calibration, state.T_K, RAMP_FLOOR_MPA, True)
        except NotEvaluable as error:
            found.append(
                Problem("calibration-span", f"A bubble point needs more: {error}", "Calibrate afresh.")
            )
    return found
