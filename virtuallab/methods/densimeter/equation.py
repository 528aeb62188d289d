"""From periods to densities."""

from virtuallab.base.text import say
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.methods.common.vibrating_tube import evaluate_tube
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import Observation, Result

EMPTY_BELOW_KG_M3 = 50.0


def evaluate(seen: Observation, context: Context[DensimeterPlan]) -> Result:
    plan = context.plan
    result = evaluate_tube(
        seen,
        context,
        two_fluid=plan.two_fluid,
        expansivity_per_K=plan.expansivity_per_K,
        compressibility_per_MPa=plan.compressibility_per_MPa,
    )
    if result.value < EMPTY_BELOW_KG_M3:
        raise NotEvaluable(
            say("The period is that of an empty tube: the sample has boiled or never came in.")
        )
    return result
