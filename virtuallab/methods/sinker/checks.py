"""Checks a plan for the single-sinker densimeter before it runs."""

from collections.abc import Iterator, Sequence
from functools import partial

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.gases import Gas, PureGas
from physics.fluids.pure import PureFluid
from virtuallab.engine.context import Context, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.sinker.gases import gas_of, is_gas
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.methods.sinker.procedure import closing_state
from virtuallab.samples.catalogue import built_in
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.plan_checks import plan_limits, sample_checks

LOWEST_MPA = 0.2


def problems(context: Context[SinkerPlan]) -> list[Problem]:
    """Return the errors and warnings about a sinker plan.

    The checks cover the bench's limits, each sample's dew line, and the gas of the closing check. States
    beyond the dew line give only a warning, unless no state is left, because the procedure leaves them out.
    """
    plan, limits = context.plan, context.bench.limits
    states = plan_limits.reachable(plan.states(), limits)
    of_samples = sample_checks.problems_of_samples(context, partial(_sample_problems, context, states))
    return [*plan_limits.within_limits(plan.states(), limits, LOWEST_MPA), *of_samples, *_check_gas(plan)]


def _check_gas(plan: SinkerPlan) -> Iterator[Problem]:
    """Yield an error unless the closing check's fluid is a pure reference fluid and a gas at its state."""
    fluid, state = built_in(plan.checked_with), closing_state(plan)
    if plan.closing_check and not (
        isinstance(fluid, PureFluid) and is_gas(PureGas(fluid.name, fluid), state)
    ):
        message = (
            "The closing check needs a pure fluid of CoolProp's that is a gas at "
            f"{plan_limits.listed([state])}."
        )
        yield Problem("reference", message, "Name another check_fluid.")


def _sample_problems(
    context: Context[SinkerPlan], states: Sequence[State], sample: Sample
) -> Iterator[Problem]:
    """Yield a problem if the sample or its stand-in condenses, may condense, or cannot be simulated."""
    gas, stand_in = gas_of(sample), sample.stand_in
    if two_phase := [state for state in states if not is_gas(gas, state)]:
        yield Problem(
            "two-phase",
            f"{sample.name} is at or beyond its dew line at {plan_limits.listed(two_phase)}. "
            "Those states are left out.",
            "Lower the pressure there, or raise the temperature.",
            "warning" if len(two_phase) < len(states) else "error",
        )
    gaseous = [state for state in states if state not in two_phase]
    if unchecked := [state for state in gaseous if not _phase_is_known(gas, state)]:
        yield Problem(
            "unchecked",
            f"It could not be checked whether {sample.name} condenses at {plan_limits.listed(unchecked)}.",
            "State its dew pressure as vapour_pressure_MPa in new_sample, or watch for a restless balance. "
            "If it holds oxygen, state its susceptibility too.",
            "warning",
        )
    yield from sample_checks.simulation_problems(context, sample, gaseous, "density")
    simulated_gas = sample.lent and not context.bench.live and isinstance(stand_in, Gas) and stand_in
    if simulated_gas and (two_phase := [state for state in gaseous if not is_gas(simulated_gas, state)]):
        yield Problem(
            "two-phase", f"The stand-in condenses at {plan_limits.listed(two_phase)}.", "Lend another."
        )


def _phase_is_known(gas: Gas, state: State) -> bool:
    try:
        gas.condenses(state.T_K, state.p_MPa * MPA)
    except PropertyUnavailable:
        return False
    return True
