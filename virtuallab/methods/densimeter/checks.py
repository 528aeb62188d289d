"""What stands in the way of a densimeter plan."""

from physics.fluids.pure import pure_fluid
from virtuallab.engine.context import Context, Problem
from virtuallab.methods.common import checks
from virtuallab.methods.common.stroke import filling_problems
from virtuallab.methods.common.tube_calibration import uncovered
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.methods.densimeter.procedure import calibration_grid


def problems(context: Context[DensimeterPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    found = list(checks.within_limits(plan.states(), limits))
    states = checks.reachable(plan.states(), limits)
    found += checks.usable_sample(context, states, "density")
    if checks.sound(found):
        found += filling_problems(context, states)
    if plan.calibration:
        return found + list(uncovered(context, plan.two_fluid))
    states = checks.reachable([state for states in calibration_grid(context) for state in states], limits)
    for name in ["water", plan.second_fluid] if plan.two_fluid else ["water"]:
        found += checks.usable_reference(name, states)
    if plan.two_fluid and not found and pure_fluid(plan.second_fluid).coolprop_name == "Water":
        found.append(
            Problem("reference", "The second fluid is water too.", "Choose another, such as toluene.")
        )
    return list(dict.fromkeys(found))
