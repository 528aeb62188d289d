"""The calorimeter's procedure: calibrating each isotherm, flushing, and measuring a series of flows.

A *plateau* is a steady power of the control heater, and a *baseline* is a plateau with the pump stopped.
"""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from statistics import fmean
from typing import Any, NamedTuple

from physics.constants import ROOM_K
from physics.fluids.base import Fluid
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import NotDrifting
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.plan import State
from virtuallab.methods.calorimeter.cell_control import CellControl
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.methods.calorimeter.equation import ELECTRICAL, THERMISTOR, evaluate_check, flow_chart
from virtuallab.methods.calorimeter.plan import COOLING_K, CalorimeterPlan
from virtuallab.methods.calorimeter.plateau import Plateau
from virtuallab.records.model import CHECK, SAMPLE, Chart, Curve, Observation
from virtuallab.samples.references import declaration, planned_reference
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature.thermostat import bath_time_s, start_bath, temperature_conditions
from virtuallab.subsystems.uncertainty import closing_checks

PLATEAU_S = 420.0
"""The estimated time to reach one plateau."""
PLATEAU_TIMEOUT_S = 3600.0
FLUSH_CM3, FLUSH_ML_MIN = 40.0, 5.0
RESERVE_CM3 = 200.0
"""The operator is asked to refill the reservoir when less than this is left."""
PRESSURE_MISSING_MPA = 0.5
"""No liquid arrives if the pump reads this far below the back pressure."""
LEAST_SIGNAL_MW = 0.5
"""No liquid arrives if the flow lowers the heater's power by less than this."""
POWER_MISMATCH = 0.05
"""The fraction by which the calibration heater's power may differ from the one that was set."""


class PumpedLiquid(NamedTuple):
    """The liquid that is being pumped: a sample, or the closing check's fluid."""

    name: str
    fluid: Fluid
    kind: str
    """The kind of its observations."""
    declared: Callable[[], dict[str, Any]]
    """Gives the facts that its observations declare."""


class Reservoir:
    """Keeps count of the volume that is left in the pump's reservoir."""

    def __init__(self, lab: Lab) -> None:
        self.left_cm3 = 0.0


def calibration_steps(context: Context[CalorimeterPlan]) -> list[Step]:
    """Return two steps for each isotherm: the thermistor's calibration, and the electrical calibration."""
    plan, steps, previous_K = context.plan, [], ROOM_K
    for T_K in dict.fromkeys(state.T_K for state in plan.states()):
        state = State(T_K, 0.0)
        steps += [
            Step(
                translatable("Thermistor at {T:g} K", T=T_K),
                partial(_calibrate_thermistor, state),
                bath_time_s(previous_K, T_K, plan.stability) + 3500,
                [state.key(THERMISTOR)],
            ),
            Step(
                translatable("Electrical calibration at {T:g} K", T=T_K),
                partial(_calibrate_electrically, state),
                PLATEAU_S * len(plan.electrical.levels_mW()),
                [state.key(ELECTRICAL)],
            ),
        ]
        previous_K = T_K
    return steps


def measurement_steps(context: Context[CalorimeterPlan]) -> list[Step]:
    """Return the steps that prepare, load and measure each sample, followed by the closing check."""
    plan, previous_K, steps = context.plan, context.plan.states()[-1].T_K, []
    for sample in samples_of(plan):
        keys = [state.key(sample.key) for state in plan.states()]
        steps += preparation.steps(sample, keys, _prepare, flask=plan.known_density(sample) is None)
        steps.append(
            Step(
                translatable("Flush with {liquid}", liquid=sample.name),
                partial(_flush_with, sample),
                700,
                keys,
            )
        )
        for states in plan.grid():
            T_K, plateaus = states[0].T_K, len(states) * (2 * len(plan.flows_mL_min) + 1)
            steps.append(
                Step(
                    translatable("Measure {liquid} at {T:g} K", liquid=sample.name, T=T_K),
                    partial(_isotherm, sample, states),
                    bath_time_s(previous_K, T_K, plan.stability) + PLATEAU_S * plateaus,
                    [state.key(sample.key) for state in states],
                )
            )
            previous_K = T_K
    if plan.closing_check:
        title, estimate_s = (
            translatable("Check with {liquid}", liquid=plan.checked_with),
            700 + PLATEAU_S * (2 * len(plan.flows_mL_min) + 1),
        )
        steps.append(Step(title, _check, estimate_s, [closing_state(plan).key(CHECK)]))
    return [*steps, circuit.RELEASE_PRESSURE]


def closing_state(plan: CalorimeterPlan) -> State:
    """Return the state of the closing check, which is the plan's last state."""
    return replace(plan.states()[-1], repeat=0)


def _check(lab: Lab) -> None:
    """Flush with the check fluid, and measure it as the closing check."""
    name, state = lab.plan.checked_with, closing_state(lab.plan)
    liquid = PumpedLiquid(
        name, planned_reference(lab.plan, name).fluid, CHECK, partial(declaration, lab.plan, name)
    )
    _flush(liquid, lab)
    _reach(lab, liquid, state)
    circuit.go_to_pressure(lab, state.p_MPa)
    observation = _flow_series(lab, liquid, lab.plan.flows_mL_min, refilling=True)
    closing_checks.record(lab, observation, evaluate_check, "kJ/(kg·K)", state.key(CHECK), state)


def _liquid(lab: Lab, sample: Sample) -> PumpedLiquid:
    return PumpedLiquid(sample.name, sample.fluid, SAMPLE, partial(preparation.declaration, lab, sample))


def needed_cm3(plan: CalorimeterPlan) -> float:
    """Return the volume of each sample that the plan needs, for the flush and all the flows."""
    return FLUSH_CM3 + sum(plan.flows_mL_min) * PLATEAU_S / 60 * len(plan.states())


def fill_with_sample(lab: Lab) -> None:
    """Prepare the next sample and flush the rig with it, in manual operation."""
    sample = preparation.next_unmeasured_sample(lab)
    _prepare(sample, lab)
    _flush_with(sample, lab)


def _prepare(sample: Sample, lab: Lab) -> None:
    preparation.prepare(lab, sample, needed_cm3(lab.plan), flask=lab.plan.known_density(sample) is None)


def _flush_with(sample: Sample, lab: Lab) -> None:
    _flush(_liquid(lab, sample), lab)


def _flush(liquid: PumpedLiquid, lab: Lab) -> None:
    """Fill the reservoir, and pump the previous liquid out of the tubing."""
    _refill(lab, liquid)
    lowest_MPa = lowest_liquid_MPa(liquid.fluid, lab.latest["T_K"], cautious=True)
    if lab.latest["p_MPa"] < lowest_MPa:
        circuit.go_to_pressure(lab, lowest_MPa + 0.1)
    lab.set("flow_mL_min", FLUSH_ML_MIN)
    lab.set("pump_on", 1)
    lab.wait(60 * FLUSH_CM3 / FLUSH_ML_MIN, translatable("Flushing the line"))
    lab.set("pump_on", 0)
    lab.part(Reservoir).left_cm3 -= FLUSH_CM3


def settle(lab: Lab) -> None:
    """Wait for a stable temperature and a plateau at the present settings, in manual operation."""
    _require_control(lab)
    lab.wait_until(*temperature_conditions(lab.settings["bath_K"], lab.plan.stability))
    _plateau_mW(lab)


def record_sample(lab: Lab) -> None:
    """Record a point in manual operation: a baseline, the flow that is set, and another baseline."""
    _require_control(lab)
    flow_mL_min = lab.settings.get("flow_mL_min", lab.plan.flows_mL_min[0])
    lab.record(_flow_series(lab, _liquid(lab, preparation.current_sample(lab)), [flow_mL_min]))


def _calibrate_thermistor(state: State, lab: Lab) -> None:
    """Record the thermistor's resistance at the outlet temperature, which becomes the controller's target.

    The bath is set to that temperature. With no heating, cooling or flow, the cell comes to it too.
    """
    for control in ("pump_on", "cell_control", "peltier_V", "calibrator_mW"):
        lab.set(control, 0)
    outlet_K = state.T_K - COOLING_K / 2
    start_bath(lab, outlet_K)
    lab.wait_until(*temperature_conditions(outlet_K, lab.plan.stability))
    # The limit scales with the bath's band: 0.002 K for the bath gives about 0.1 mK for the cell.
    limit_ohm = 1.5e-3 * lab.plan.stability.temperature_band_K * lab.latest["thermistor_ohm"]
    lab.wait_until(NotDrifting("thermistor_ohm", 45 * lab.poll_s, 300 * lab.poll_s, limit_ohm))
    readings = {key: lab.recent(key, 90) for key in ("T_K", "p_MPa", "thermistor_ohm")}
    lab.record(Observation(THERMISTOR, readings), state.key(THERMISTOR), State(outlet_K, 0.0))


def _calibrate_electrically(state: State, lab: Lab) -> None:
    """Step the calibration heater through its powers without flow, and record the plateau at each."""
    _hold_cell(lab, state.T_K)
    readings: dict[str, list[float]] = {"calibrator_mW": [], "heater_mW": []}
    for level_mW in lab.plan.electrical.levels_mW():
        lab.set("calibrator_mW", level_mW)
        readings["heater_mW"].append(_plateau_mW(lab))
        readings["calibrator_mW"].append(_calibrator_mW(lab, level_mW) if level_mW else 0.0)
        curve = Curve("", list(readings["calibrator_mW"]), list(readings["heater_mW"]))
        lab.show(
            Chart(
                translatable("Electrical calibration"),
                translatable("Calibration heater / mW"),
                translatable("Plateau / mW"),
                (curve,),
            )
        )
    readings |= {key: lab.recent(key, 10) for key in ("T_K", "p_MPa")}
    lab.record(
        Observation(ELECTRICAL, readings), state.key(ELECTRICAL), State(state.T_K + COOLING_K / 2, 0.0)
    )


def _calibrator_mW(lab: Lab, level_mW: float) -> float:
    """Return the calibration heater's power as its supply measures it.

    It trips ``calibrator`` if that differs from `level_mW` by more than `POWER_MISMATCH`.
    """
    power_mW = lab.read("calibrator_mW")
    if lab.cross_checked and abs(power_mW / level_mW - 1) > POWER_MISMATCH:
        text = translatable(
            "The calibration heater takes {power:.2f} mW where {level:.2f} mW was set. "
            "Check its supply, its leads, and calibration_ohm in the bench.",
            power=power_mW,
            level=level_mW,
        )
        raise lab.trip("calibrator", text)
    return power_mW


def _isotherm(sample: Sample, states: list[State], lab: Lab) -> None:
    """Reach an isotherm, and measure the sample at each of its states that is not yet recorded."""
    states = [state for state in states if not lab.has(state.key(sample.key))]
    liquid = _liquid(lab, sample)
    _reach(lab, liquid, states[0])
    for state in states:
        circuit.go_to_pressure(lab, state.p_MPa)
        lab.record(
            _flow_series(lab, liquid, lab.plan.flows_mL_min, refilling=True), state.key(sample.key), state
        )


def _reach(lab: Lab, liquid: PumpedLiquid, state: State) -> None:
    """Go to a back pressure at which the liquid cannot boil, and then to the state's temperature."""
    hottest_K = max(state.T_K + COOLING_K, lab.latest["T_K"])
    circuit.go_to_pressure(lab, max(state.p_MPa, lowest_liquid_MPa(liquid.fluid, hottest_K, cautious=True)))
    _hold_cell(lab, state.T_K)


def _hold_cell(lab: Lab, T_K: float) -> None:
    """Bring the inlet to 0.25 K above `T_K` and the cell to 0.25 K below it, with the pump stopped."""
    inlet_K = T_K + COOLING_K / 2
    lab.set("pump_on", 0)
    start_bath(lab, inlet_K)
    lab.set("peltier_V", CalorimeterConstants.of(lab.bench).peltier_V)
    lab.set("cell_control", 1)
    lab.wait_until(*temperature_conditions(inlet_K, lab.plan.stability))
    # The block lags far behind the bath, and the heater is saturated until it has caught up.
    control = lab.part(CellControl)
    deadline_s = lab.now() + PLATEAU_TIMEOUT_S
    while control.saturated_since_s is not None and lab.now() < deadline_s:
        lab.wait(30, translatable("The cell is catching up with the bath"))


def _flow_series(
    lab: Lab, liquid: PumpedLiquid, flows_mL_min: list[float], *, refilling: bool = False
) -> Observation:
    """Measure a plateau at each flow, each between two baselines, and return them as one observation.

    With `refilling`, the operator is asked to refill the reservoir when it runs low.
    """
    readings: defaultdict[str, list[float]] = defaultdict(list)
    reservoir, samples = lab.part(Reservoir), lab.plan.stability.samples

    def plateau(kind: str) -> None:
        readings[f"{kind}_mW"].append(_plateau_mW(lab))
        readings[f"{kind}_s"].append(lab.now())

    lab.set("pump_on", 0)
    plateau("baseline")
    for flow_mL_min in flows_mL_min:
        if refilling and reservoir.left_cm3 < RESERVE_CM3:
            _refill(lab, liquid)
        lab.set("flow_mL_min", flow_mL_min)
        lab.set("pump_on", 1)
        started_s = lab.now()
        try:
            plateau("flowing")
        finally:
            reservoir.left_cm3 -= flow_mL_min * (lab.now() - started_s) / 60
        _require_flow(lab, readings["baseline_mW"][-1] - readings["flowing_mW"][-1])
        for name, channel, count in [
            ("inlet_K", "T_K", samples),
            ("p_MPa", "p_MPa", samples),
            ("pump_K", "pump_K", 5),
        ]:
            readings[name].append(fmean(lab.recent(channel, count)))
        readings["flow_mL_min"].append(lab.latest["flow_mL_min"])
        lab.set("pump_on", 0)
        plateau("baseline")
        lab.show(flow_chart(_observation(liquid, readings), lab.context))
    return _observation(liquid, readings)


def _observation(liquid: PumpedLiquid, readings: dict[str, list[float]]) -> Observation:
    mean_K = [inlet_K - COOLING_K / 2 for inlet_K in readings["inlet_K"]]
    return Observation(liquid.kind, {**readings, "T_K": mean_K}, liquid.declared())


def _plateau_mW(lab: Lab) -> float:
    """Wait for a plateau, and return the heater's power on it."""
    plateau = Plateau(lab.plan.stability, lab.part(CellControl))
    lab.wait_until(plateau, timeout_s=PLATEAU_TIMEOUT_S)
    return plateau.power_mW


def _require_flow(lab: Lab, signal_mW: float) -> None:
    """Stop the pump and raise RunError if the heater or the pump's pressure shows that nothing flows."""
    if signal_mW < LEAST_SIGNAL_MW or lab.latest["pump_MPa"] < lab.latest["p_MPa"] - PRESSURE_MISSING_MPA:
        lab.set("pump_on", 0)
        raise RunError(
            translatable(
                "The pump runs but no liquid arrives: the reservoir is empty, or the pump has lost its prime."
            )
        )


def _require_control(lab: Lab) -> None:
    if not lab.part(CellControl).active or not lab.settings.get("bath_on"):
        raise InputError(translatable("Switch on the bath, the Peltier and the cell controller first."))


def _refill(lab: Lab, liquid: PumpedLiquid) -> None:
    lab.hand("pour", liquid.name)
    lab.part(Reservoir).left_cm3 = CalorimeterConstants.of(lab.bench).reservoir_cm3
