"""What stands in the way of a single-sinker plan."""

from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, Problem
from virtuallab.methods.common import checks
from virtuallab.methods.sinker import gases
from virtuallab.methods.sinker.plan import SinkerPlan

LOWEST_MPA = 0.2


def problems(context: Context[SinkerPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    found = list(checks.within_limits(plan.states(), limits, LOWEST_MPA))
    try:
        gases.gas_of(plan)
    except InputError as error:
        return [*found, Problem("unknown-sample", str(error), "")]
    states = checks.reachable(plan.states(), limits)
    if wet := [state for state in states if not gases.is_gas(plan, state)]:
        found.append(
            Problem(
                "two-phase",
                f"{plan.sample} is at or beyond its dew line at {checks.listed(wet)}. "
                "Those states are left out.",
                "Lower the pressure there, or raise the temperature.",
                "warning" if len(wet) < len(states) else "error",
            )
        )
    if unknown := [s for s in states if s not in wet and gases.model_density(plan, s.T_K, s.p_MPa) is None]:
        message = f"The equation of state of {plan.sample} gives no density at {checks.listed(unknown)}."
        found.append(Problem("no-data", message, "Leave those states out."))
    return found
