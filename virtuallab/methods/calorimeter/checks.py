"""What stands in the way of a calorimeter plan."""

from collections.abc import Iterator, Sequence

from physics.constants import CM3, MPA, ROOM_K
from physics.fluids.base import PropertyUnavailable
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.calorimeter.equation import ELECTRICAL, THERMISTOR, calibration_at
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.calorimeter.procedure import FLUSH_CM3, PLATEAU_S
from virtuallab.methods.common import checks
from virtuallab.methods.common.density import density_problems
from virtuallab.samples.catalogue import sample_of


def problems(context: Context[CalorimeterPlan]) -> list[Problem]:
    plan, limits = context.plan, context.bench.limits
    states = checks.reachable(plan.states(), limits)
    found = [
        *checks.within_limits(plan.states(), limits),
        *checks.usable_sample(context, states, "heat_capacity", "viscosity", "density"),
    ]
    known = checks.sound(found)
    pumped_cm3 = sum(plan.flows_mL_min) * PLATEAU_S / 60 * len(plan.states())
    found += checks.enough_sample(plan, FLUSH_CM3 + pumped_cm3)
    if known:
        found += _heater_range(context, states)
        found += density_problems(context, [State(ROOM_K, state.p_MPa) for state in states])
    if known and plan.friction and plan.viscosity_mPa_s is None:
        try:
            sample_of(plan).viscosity(states[0].T_K, 25e6)
        except PropertyUnavailable as error:
            found.append(Problem("no-data", f"{error}.", "Give an estimate as viscosity_mPa_s."))
    for T_K in dict.fromkeys(state.T_K for state in plan.states() if plan.calibration):
        try:
            calibration_at(context.calibration, THERMISTOR, T_K - COOLING_K / 2)
            calibration_at(context.calibration, ELECTRICAL, T_K + COOLING_K / 2)
        except NotEvaluable:
            found.append(
                Problem(
                    "calibration-span",
                    f"{plan.calibration} does not cover {T_K:g} K.",
                    "Leave that isotherm out, or remove the calibration key to calibrate afresh.",
                )
            )
    return found


def _heater_range(context: Context[CalorimeterPlan], states: Sequence[State]) -> Iterator[Problem]:
    """The heater can give up no more than the Peltier takes."""
    plan, most_W, sample = context.plan, context.bench.constants["most_signal_W"], sample_of(context.plan)
    if plan.electrical.highest_mW > 1000 * most_W and not plan.calibration:
        yield Problem(
            "heater-range", "The calibration would saturate the heater.", "Lower electrical.highest_mW."
        )
    try:
        per_volume = max(
            sample.density(ROOM_K, 25 * MPA) * sample.heat_capacity(s.T_K, s.p_MPa * MPA) for s in states
        )
    except PropertyUnavailable:
        return
    if max(plan.flows_mL_min) > (most_mL_min := most_W / (per_volume * COOLING_K) * 60 / CM3):
        yield Problem(
            "heater-range",
            f"A flow of {max(plan.flows_mL_min):g} mL/min would saturate the heater.",
            f"Keep flows_mL_min below {most_mL_min:.1f}.",
        )
