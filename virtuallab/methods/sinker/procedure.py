"""The sinker's procedure: weighing in vacuum, then filling or venting to each state and weighing there.

Each isotherm is reached with the cell empty, and ends with a check weighing in vacuum.
"""

from functools import partial

from physics.constants import ROOM_K
from physics.fluids.gases import Gas
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Below, Settled, Until
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.engine.plan import State
from virtuallab.methods.sinker.equation import evaluate_check
from virtuallab.methods.sinker.gases import DEW_MARGIN_K, dew_MPa, gas_of, is_gas
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.methods.sinker.weighing import LOW_RANGE_MPA, VACUUM, weigh
from virtuallab.records.model import CHECK
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks import plan_limits
from virtuallab.subsystems.pressure import gauges
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature.thermostat import (
    bath_time_s,
    reach_temperature,
    start_bath,
    temperature_conditions,
)
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.valves import pump_down, set_valve

VACUUM_PA = 1.0
"""The pressure to which the cell is evacuated."""
PRESSURE_TOLERANCE = 0.01
"""The fraction by which the pressure may differ from the plan's. The result is for the pressure read."""
GAUGE_NOISE_MPA = 1e-4
"""An allowance for the gauge's noise, which is added to the band of a stable pressure."""
EVACUATION_S, WEIGHING_S, POINT_S = 450.0, 150.0, 800.0
"""The estimated durations of an evacuation, a weighing and a whole point."""


def calibration_steps(context: Context[SinkerPlan]) -> list[Step]:
    """Return the one calibration step, which evacuates the cell and weighs the sinker."""

    def run(lab: Lab) -> None:
        evacuate(lab)
        lab.record(weigh(lab, VACUUM), VACUUM)

    return [Step(translatable("Weigh the sinker in vacuum"), run, EVACUATION_S + WEIGHING_S, [VACUUM])]


def measurement_steps(context: Context[SinkerPlan]) -> list[Step]:
    """Return the steps that measure each sample, followed by the closing check with a known gas."""
    plan, state = context.plan, closing_state(context.plan)
    steps = [step for sample in samples_of(plan) for step in _sample_steps(plan, sample)]
    title, estimate_s = (
        translatable("Check with {liquid}", liquid=plan.checked_with),
        POINT_S + 2 * EVACUATION_S,
    )
    return (
        steps
        + [Step(title, partial(_check_with_gas, state), estimate_s, [state.key(CHECK)])] * plan.closing_check
    )


def closing_state(plan: SinkerPlan) -> State:
    """Return the state of the closing check: the highest pressure of the last isotherm."""
    return State(plan.grid()[-1][0].T_K, max(state.p_MPa for state in plan.grid()[-1]))


def _sample_steps(plan: SinkerPlan, sample: Sample) -> list[Step]:
    """Return the steps for one sample, without the states at which it would condense."""
    steps, previous_K, gas = [], ROOM_K, gas_of(sample)
    two_phase = [state for state in plan.states() if not is_gas(gas, state)]
    everything = [state.key(sample.key) for state in plan.states() if state not in two_phase]
    if two_phase:
        steps.append(
            Step(
                translatable("Leave out the two-phase states"),
                partial(_leave_out, gas, two_phase),
                0,
                everything,
            )
        )
    if sample.filling:
        title = translatable("Change to {gas}", gas=sample.name)
        steps.append(Step(title, partial(_change_bottle, sample), EVACUATION_S + 300, everything))
    for isotherm in plan.grid():
        if not (states := [state for state in isotherm if state not in two_phase]):
            continue
        T_K, keys = states[0].T_K, [state.key(sample.key) for state in states]
        estimate_s = bath_time_s(previous_K, T_K, plan.stability)
        steps.append(
            Step(
                translatable("Bring the empty cell to {T:g} K", T=T_K),
                partial(_prepare, T_K, sample=sample),
                estimate_s,
                keys,
                ["balance"],
            )
        )
        for state, key in zip(states, keys, strict=True):
            last = state is states[-1]
            title = translatable("Measure at {T:g} K, {p:g} MPa", T=T_K, p=state.p_MPa)
            estimate_s = POINT_S + last * (EVACUATION_S + WEIGHING_S)
            steps.append(Step(title, partial(_measure, state, key, last), estimate_s, [key]))
        previous_K = T_K
    return steps


def evacuate(lab: Lab) -> None:
    """Drain the gas and evacuate the cell. It is left shut, with the low gauge's valve open."""
    zero_MPa = gauges.zero_tolerance_MPa(lab.bench)
    if lab.latest["p_MPa"] > 0.15 or zero_MPa > 0.1:
        set_valve(lab, "drain_valve", OPEN)
        # A coarse gauge shows that the cell has drained only by standing still.
        still = [Settled("p_MPa", 0.01, 60.0)] * (zero_MPa > 0.1)
        lab.wait_until(*still, Below("p_MPa", 0.1 + zero_MPa))
    set_valve(lab, "drain_valve", CLOSED)
    lab.set("vent", 0)
    set_valve(lab, "low_valve", OPEN)
    set_valve(lab, "vacuum_pump", "on")
    set_valve(lab, "vacuum_valve", OPEN)
    pump_down(lab, VACUUM_PA, 3600)
    set_valve(lab, "vacuum_valve", CLOSED)
    set_valve(lab, "vacuum_pump", "off")


def fill_sample(lab: Lab) -> None:
    """Evacuate, and fill with the next sample to its first usable planned pressure, in manual operation."""
    sample = preparation.next_unmeasured_sample(lab)
    _change_bottle(sample, lab)
    reach(lab, next(state for state in lab.plan.states() if is_gas(gas_of(sample), state)).p_MPa)


def _change_bottle(sample: Sample, lab: Lab) -> None:
    """Evacuate the cell, and have the sample's bottle connected if it is not the one in use."""
    evacuate(lab)
    if sample.filling or lab.declared.get("bottle", sample.name) != sample.name:
        lab.hand("bottle", sample.name)


def reach(lab: Lab, p_MPa: float) -> None:
    """Fill or vent the cell to a pressure. The low-range gauge is left open only within its range."""
    if p_MPa > LOW_RANGE_MPA:
        set_valve(lab, "low_valve", CLOSED)
    if lab.latest["p_MPa"] < (1 - PRESSURE_TOLERANCE) * p_MPa:
        lab.hand("fill", f"{p_MPa:g}")
        filled = Until(
            lambda: lab.latest["p_MPa"] >= (1 - PRESSURE_TOLERANCE) * p_MPa, translatable("Filling")
        )
        lab.wait_until(filled, timeout_s=3600)
    elif lab.latest["p_MPa"] > (1 + PRESSURE_TOLERANCE) * p_MPa:
        vent_to(lab, p_MPa)
    if p_MPa <= LOW_RANGE_MPA:
        set_valve(lab, "low_valve", OPEN)


def vent_to(lab: Lab, p_MPa: float) -> None:
    """Open the vent valve until the pressure has fallen to `p_MPa`."""
    lab.set("vent", 1)
    try:
        lab.wait_until(Below("p_MPa", p_MPa), timeout_s=2 * 3600)
    finally:
        lab.set("vent", 0)


def settle(lab: Lab) -> None:
    """Wait until temperature and pressure are stable. Raises InputError unless the bath is set and on."""
    if not lab.settings.get("bath_on") or "bath_K" not in lab.settings:
        raise InputError(translatable("Set the bath and switch it on first."))
    stability = lab.plan.stability
    band_MPa = stability.pressure_band * lab.latest["p_MPa"] + GAUGE_NOISE_MPA
    lab.wait_until(
        *temperature_conditions(lab.settings["bath_K"], stability),
        Settled("p_MPa", band_MPa, stability.pressure_span_s),
    )


def _leave_out(gas: Gas, states: list[State], lab: Lab) -> None:
    """Log a warning about the states that are left out because the gas would condense."""
    for T_K in dict.fromkeys(state.T_K for state in states):
        text = translatable(
            "Left out as two-phase, at or beyond the dew line near {dew:.2f} MPa: {states}",
            dew=dew_MPa(gas, T_K) or dew_MPa(gas, T_K - DEW_MARGIN_K),
            states=plan_limits.listed([state for state in states if state.T_K == T_K]),
        )
        lab.log(text, "warning", "two-phase")


def _prepare(T_K: float, lab: Lab, sample: Sample | None = None) -> None:
    """Bring the cell to a temperature while it is empty.

    Heating a full cell would raise its pressure, and cooling it might condense the gas.
    """
    if sample and lab.declared.get("bottle", sample.name) != sample.name:
        _change_bottle(sample, lab)
    if lab.latest["p_MPa"] > 0.001 or OPEN in (lab.declared["vacuum_valve"], lab.declared["drain_valve"]):
        evacuate(lab)
    reach_temperature(lab, T_K)


def _measure(state: State, key: str, last: bool, lab: Lab) -> None:
    """Reach a state's pressure, and weigh. After the `last` point of an isotherm, check in vacuum."""
    if not lab.settings.get("bath_on"):
        start_bath(lab, state.T_K)
    reach(lab, state.p_MPa)
    settle(lab)
    lab.record(weigh(lab), key, state)
    if last:
        _check_in_vacuum(lab)


def _check_in_vacuum(lab: Lab) -> None:
    evacuate(lab)
    closing_checks.record(lab, weigh(lab, CHECK), evaluate_check, "kg/m³", None, None)


def _check_with_gas(state: State, lab: Lab) -> None:
    name = lab.plan.checked_with
    _prepare(state.T_K, lab)
    lab.hand("bottle", name)
    reach(lab, state.p_MPa)
    settle(lab)
    closing_checks.record(lab, weigh(lab, CHECK, name), evaluate_check, "", state.key(CHECK), state)
    evacuate(lab)
