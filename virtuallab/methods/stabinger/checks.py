"""Checks a plan for the Stabinger viscometer before it runs."""

from virtuallab.engine.context import Context, Problem
from virtuallab.methods.stabinger.constants import StabingerConstants
from virtuallab.methods.stabinger.plan import StabingerPlan
from virtuallab.methods.stabinger.procedure import closing_state
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.plan_checks import plan_limits, sample_checks
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY, published


def problems(context: Context[StabingerPlan]) -> list[Problem]:
    """Return the errors and warnings about a Stabinger plan.

    The checks cover the bench's limits, each sample (phase, range of viscosity, weighing and amount) and the
    closing check's fluid. A `calibration` key is an error, since this rig has no calibration to reuse.
    """
    plan, limits, constants = context.plan, context.bench.limits, StabingerConstants.of(context.bench)
    states = plan_limits.reachable(plan.states(), limits)
    low, high = constants.least_mPa_s, constants.most_mPa_s

    def sample_problems(sample: Sample) -> list[Problem]:
        found = sample_checks.liquid_problems(context, sample, states, "density", "viscosity")
        expected = {
            s: published(sample.fluid, VISCOSITY, s.T_K, s.p_MPa)
            for s in states
            if plan_limits.no_errors(found)
        }
        if outside := [state for state, eta in expected.items() if eta and not low <= eta <= high]:
            message = (
                f"The instrument reads from {low:g} to {high:g} mPa·s, "
                f"which leaves out {plan_limits.listed(outside)}."
            )
            found.append(Problem("viscosity-range", message, "Leave those temperatures out."))
        return [*found, *preparation.problems(context, sample, constants.filling_cm3)]

    found = [
        *plan_limits.within_limits(plan.states(), limits),
        *sample_checks.problems_of_samples(context, sample_problems),
        *plan_limits.enough_sample(plan, constants.filling_cm3),
        *sample_checks.check_fluid_problems(
            plan, plan_limits.reachable([closing_state(plan)], limits), "density", "viscosity"
        ),
    ]
    if plan.calibration:
        found.append(
            Problem(
                "unused", "This rig has no calibration of its own to reuse.", "Remove the calibration key."
            )
        )
    return found
