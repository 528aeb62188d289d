"""The solubility cell's procedure: standards, loading the solid, a leak test, and sampling at each state."""

from dataclasses import replace
from functools import partial
from statistics import fmean

from physics.constants import ROOM_K
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Below, Near, Until
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.engine.plan import State
from virtuallab.instruments.roles import SyringePump
from virtuallab.methods.solubility.equation import STANDARD, evaluate_check
from virtuallab.methods.solubility.injections import run_standard, sample_cell
from virtuallab.methods.solubility.plan import SolubilityPlan
from virtuallab.methods.solubility.solutes import solid_g, standards_mg_L
from virtuallab.records.model import CHECK, SAMPLE
from virtuallab.samples.co2 import co2_density
from virtuallab.subsystems.temperature.thermostat import start_bath, temperature_conditions
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.valves import pump_down, set_valve

INJECTION_S = 440.0
"""The estimated time for one injection and its chromatogram."""
VACUUM_PA = 20.0
REFILL_BELOW = 0.3
"""The pump is refilled if less than this fraction of it is left, unless the pressure is to be lowered."""
TRIM_MPA = 0.02
"""The pump's setpoint is corrected if the cell is further than this from the planned pressure."""
PUMP_MISMATCH_MPA = 0.5
"""How far the pump's own sensor may be from the cell's gauge. The cross-check adds their uncertainties."""


def calibration_steps(context: Context[SolubilityPlan]) -> list[Step]:
    """Return one step for each standard, in which the operator injects it into the HPLC."""

    def run(mg_L: float, key: str, lab: Lab) -> None:
        lab.record(run_standard(lab, mg_L), key)

    keys = {f"{STANDARD}/{n}": mg_L for n, mg_L in enumerate(standards_mg_L(context.plan))}
    return [
        Step(translatable("Standard of {c:g} mg/L", c=mg_L), partial(run, mg_L, key), INJECTION_S, [key])
        for key, mg_L in keys.items()
    ]


def measurement_steps(context: Context[SolubilityPlan]) -> list[Step]:
    """Return the steps that load the cell, test for leaks and measure each state, then the closing check."""
    plan, states = context.plan, context.plan.states()
    keys = [state.key(SAMPLE) for state in states]
    steps = [
        Step(translatable("Load and evacuate"), load, 1500, keys),
        Step(
            translatable("Pressurise and test for leaks"),
            partial(_pressurise_and_test, states[0].p_MPa),
            900 + plan.leak_test_s,
            keys,
        ),
    ]
    for state, previous_K in zip(states, [ROOM_K] + [state.T_K for state in states], strict=False):
        estimate_s = (
            3600 * plan.stability.saturation_h + 5 * INJECTION_S + (7000 if previous_K != state.T_K else 1000)
        )
        title = translatable("Measure at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa)
        steps.append(Step(title, partial(_measure, state), estimate_s, [state.key(SAMPLE)]))
    return (
        steps
        + [Step(translatable("Inject a standard again"), _check, INJECTION_S, [CHECK])] * plan.closing_check
    )


def _check(lab: Lab) -> None:
    """Inject the middle standard again, as the closing check."""
    standards = standards_mg_L(lab.plan)
    closing_checks.record(
        lab,
        replace(run_standard(lab, standards[len(standards) // 2]), kind=CHECK),
        evaluate_check,
        "",
        CHECK,
        None,
    )


def load(lab: Lab) -> None:
    """Switch the oven off, vent the cell, have the operator load the solid, and evacuate the cell."""
    for valve in ("feed_valve", "vacuum_valve"):
        set_valve(lab, valve, CLOSED)
    lab.set("bath_on", 0)
    lab.hand("vent_valve", OPEN)
    lab.wait_until(Below("p_MPa", 0.4))
    lab.hand("load", f"{solid_g(lab.plan):g}")
    lab.hand("vent_valve", CLOSED)
    set_valve(lab, "vacuum_pump", "on")
    lab.hand("vacuum_valve", OPEN)
    pump_down(lab, VACUUM_PA, 6 * 3600, first_s=60)
    lab.hand("vacuum_valve", CLOSED)
    lab.hand("vacuum_pump", "off")


def refill(lab: Lab) -> None:
    """Refill the syringe pump from the CO₂ bottle, with the feed valve closed."""
    pump = lab.instrument("pump", SyringePump)
    set_valve(lab, "feed_valve", CLOSED)
    lab.set("pump_on", 0)
    lab.hand("bottle_valve", OPEN)
    pump.refill()
    full = Until(
        lambda: lab.latest["pump_cm3"] >= 0.995 * pump.capacity_cm3, translatable("The pump is refilling")
    )
    lab.wait_until(full, timeout_s=3600)
    lab.set("pump_on", 0)
    lab.hand("bottle_valve", CLOSED)


def leak_test(lab: Lab) -> None:
    """Shut the cell, and raise RunError if it loses its CO₂ faster than the plan's `leak_per_h`.

    The test compares densities, because near the critical point a drift in temperature changes the pressure
    as a leak does. Raises InputError if the cell is below 7 MPa.
    """

    def density() -> float:
        lab.wait(100, translatable("Testing for leaks"))
        return co2_density(fmean(lab.recent("T_K", 20)), fmean(lab.recent("p_MPa", 20)))

    if lab.latest["p_MPa"] < 7:
        raise InputError(translatable("Pressurise the cell above 7 MPa first."))
    set_valve(lab, "feed_valve", CLOSED)
    before, started_s = density(), lab.now()
    lab.wait(lab.plan.leak_test_s - 100, translatable("Testing for leaks"), quiet=True)
    loss = (1 - density() / before) * 3600 / (lab.now() - started_s)
    if loss > lab.plan.leak_per_h:
        raise RunError(
            translatable(
                "The cell leaks {loss:.2%} of its CO₂ an hour. Vent it, and mend the leak.", loss=loss
            )
        )
    lab.log(translatable("The leak test is passed: {loss:.3%} an hour", loss=loss), "info", "leak-test")


def saturate(lab: Lab) -> None:
    """Wait for the plan's `saturation_h`, while the solid dissolves."""
    lab.wait(3600 * lab.plan.stability.saturation_h, translatable("Saturating"), quiet=True)


def _pressurise_and_test(p_MPa: float, lab: Lab) -> None:
    _feed(lab, p_MPa)
    leak_test(lab)


def _feed(lab: Lab, p_MPa: float) -> None:
    """Bring the cell near a pressure, and leave the pump holding it."""
    capacity_cm3 = lab.instrument("pump", SyringePump).capacity_cm3
    if (
        lab.latest["pump_cm3"] < REFILL_BELOW * capacity_cm3
        and p_MPa > lab.latest["p_MPa"] - PUMP_MISMATCH_MPA
    ):
        refill(lab)
    lab.set("pressure_MPa", p_MPa)
    lab.set("pump_on", 1)
    set_valve(lab, "feed_valve", OPEN)
    lab.wait_until(Near("p_MPa", p_MPa, PUMP_MISMATCH_MPA), timeout_s=3600)


def _measure(state: State, lab: Lab) -> None:
    """Reach a state with the pump holding the pressure, shut the cell, let it saturate, and sample it."""
    _feed(lab, state.p_MPa)
    if lab.settings.get("bath_K") != state.T_K or not lab.settings.get("bath_on"):
        start_bath(lab, state.T_K)
    set_valve(lab, "stirrer", "on" if lab.plan.stir else "off")
    lab.wait_until(*temperature_conditions(state.T_K, lab.plan.stability), timeout_s=12 * 3600)
    # The pump regulates by its own sensor, which is less accurate than the cell's gauge.
    for _ in range(3):
        error_MPa = state.p_MPa - fmean(lab.recent("p_MPa", 5))
        if abs(error_MPa) > TRIM_MPA:
            lab.set(
                "pressure_MPa",
                min(round(lab.settings["pressure_MPa"] + error_MPa, 2), lab.bench.limits.p_max_MPa),
            )
            lab.wait(60, translatable("Trimming the pressure"))
    lab.hand("feed_valve", CLOSED)
    lab.set("pump_on", 0)
    saturate(lab)
    lab.record(sample_cell(lab), state.key(SAMPLE), state)
