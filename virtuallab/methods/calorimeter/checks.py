"""Checks a calorimeter plan before it runs."""

from collections.abc import Iterator, Sequence

from physics.constants import CM3, MPA, ROOM_K
from physics.fluids.base import PropertyUnavailable
from virtuallab.engine.context import Context, NotEvaluable, Problem
from virtuallab.engine.plan import State
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.methods.calorimeter.equation import (
    ELECTRICAL,
    THERMISTOR,
    calibration_at,
    known_viscosity,
    shows_friction,
)
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.calorimeter.procedure import closing_state, needed_cm3
from virtuallab.samples.sample import Sample
from virtuallab.subsystems.plan_checks import plan_limits, sample_checks
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.sample_preparation.sample_density import density_problems

WATER_J_M3_K = 4.2e6
"""The heat capacity of water per volume. Hardly any liquid has more, so it serves for an unknown one."""


def problems(context: Context[CalorimeterPlan]) -> list[Problem]:
    """Return the errors and warnings about a calorimeter plan.

    The checks cover the bench's limits, each sample (phase, density, viscosity, weighing and amount), the
    heater's range, the closing check's fluid, and whether a reused calibration has every isotherm.
    """
    plan, limits = context.plan, context.bench.limits
    states = plan_limits.reachable(plan.states(), limits)
    found = list(plan_limits.within_limits(plan.states(), limits))
    within = plan_limits.no_errors(found)

    def sample_problems(sample: Sample) -> list[Problem]:
        own = sample_checks.liquid_problems(context, sample, states, "heat_capacity", "viscosity", "density")
        if within and plan_limits.no_errors(own):
            own += _heater_range(context, sample, states)
            own += density_problems(context, sample, [State(ROOM_K, state.p_MPa) for state in states])
            own += [
                *preparation.problems(context, sample, needed_cm3(plan)),
                *_friction(plan, sample, states[0]),
            ]
        return own

    found += [
        *sample_checks.problems_of_samples(context, sample_problems),
        *plan_limits.enough_sample(plan, needed_cm3(plan)),
    ]
    closing = plan_limits.reachable([closing_state(plan)], limits)
    found += sample_checks.check_fluid_problems(plan, closing, "density", "viscosity", "heat_capacity")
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


def _friction(plan: CalorimeterPlan, sample: Sample, state: State) -> Iterator[Problem]:
    """Yield a warning if the friction correction is on and the sample's viscosity is unknown."""
    if plan.friction and known_viscosity(plan, sample, state.T_K, state.p_MPa) is None:
        way = (
            "found from how the result changes with the flow"
            if shows_friction(plan.flows_mL_min)
            else "a guess"
        )
        message = f"The viscosity of {plan.sample} is unknown, so the heat of friction will be {way}."
        yield Problem("no-data", message, "Give an estimate as viscosity_mPa_s, for a smaller U.", "warning")


def _heater_range(
    context: Context[CalorimeterPlan], sample: Sample, states: Sequence[State]
) -> Iterator[Problem]:
    """Yield an error if the calibration or the highest flow would saturate the control heater.

    The heater's power can drop by no more than the heat that the Peltier removes.
    """
    plan, most_W = context.plan, CalorimeterConstants.of(context.bench).most_signal_W
    fluid = sample.fluid if context.bench.live else sample.stand_in
    if plan.electrical.highest_mW > 1000 * most_W and not plan.calibration:
        yield Problem(
            "heater-range", "The calibration would saturate the heater.", "Lower electrical.highest_mW."
        )
    try:
        per_volume = max(
            fluid.density(ROOM_K, 25 * MPA) * fluid.heat_capacity(s.T_K, s.p_MPa * MPA) for s in states
        )
    except PropertyUnavailable:
        per_volume = WATER_J_M3_K
    if max(plan.flows_mL_min) > (most_mL_min := most_W / (per_volume * COOLING_K) * 60 / CM3):
        yield Problem(
            "heater-range",
            f"A flow of {max(plan.flows_mL_min):g} mL/min would saturate the heater.",
            f"Keep flows_mL_min below {most_mL_min:.1f}.",
        )
