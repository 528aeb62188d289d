"""The densimeter's procedure: calibrating the tube, measuring the samples and the closing check.

For each liquid the circuit is cleaned and filled. At each state the period is recorded once it is steady.
"""

from functools import partial
from typing import Any

from physics.constants import ROOM_K
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.context import CheckDeviation, Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.panel import OPEN
from virtuallab.engine.plan import State
from virtuallab.methods.densimeter.constants import DensimeterConstants
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import CHECK, SAMPLE, Observation
from virtuallab.samples.references import declaration, planned_reference
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature.thermostat import (
    bath_time_s,
    reach_temperature,
)
from virtuallab.subsystems.tube.tube_points import BELOW_BOILING_MPA, SECOND, VACUUM, anchor_MPa, first_kind
from virtuallab.subsystems.tube.tube_readings import (
    DRIFT_SPAN,
    TubeStability,
    observe,
    stability_flags,
    steady_conditions,
    wait_for_period,
)
from virtuallab.subsystems.tube.vibrating_tube import evaluate_tube_check
from virtuallab.subsystems.uncertainty import closing_checks


def calibration_grid(context: Context[DensimeterPlan]) -> list[list[State]]:
    """Return the states at which the references are measured, as one list for each isotherm.

    These are the planned states, each once. Lagourette's method adds the low pressure at which A is taken.
    That pressure also replaces a planned one a little below it at which the reference would boil.
    """
    plan, gauge_U_MPa = context.plan, context.bench.instruments["gauge"].certificate.U
    liquids = [planned_reference(plan, name).fluid for name in plan.references]
    pressures: dict[float, set[float]] = {}
    for state in plan.states():
        anchor = max(anchor_MPa(liquid, state.T_K, gauge_U_MPa) for liquid in liquids)
        replaced = anchor - BELOW_BOILING_MPA <= state.p_MPa < lowest_liquid_MPa(liquids[0], state.T_K)
        pressures.setdefault(state.T_K, set() if plan.two_fluid else {anchor}).add(
            anchor if replaced else state.p_MPa
        )
    return [[State(T_K, p_MPa) for p_MPa in sorted(each)] for T_K, each in pressures.items()]


def calibration_steps(context: Context[DensimeterPlan]) -> list[Step]:
    """Return the steps that measure the vacuum or the second fluid, and then the reference liquid."""
    plan, grid = context.plan, calibration_grid(context)
    if plan.two_fluid:
        first = _reference_steps(plan, plan.second_fluid, SECOND, grid)
    else:
        first = _vacuum_steps(plan, [State(states[0].T_K, 0.0) for states in grid])
    liquid = _reference_steps(plan, plan.reference_fluid, first_kind(plan.reference_fluid), grid)
    return [*first, *liquid, circuit.RELEASE_PRESSURE]


def measurement_steps(context: Context[DensimeterPlan]) -> list[Step]:
    """Return the steps that prepare, load and measure each sample, followed by the closing check."""
    steps = [step for sample in samples_of(context.plan) for step in _sample_steps(context.plan, sample)]
    return [*steps, *_check_steps(context), circuit.RELEASE_PRESSURE]


def closing_states(context: Context[DensimeterPlan]) -> list[State]:
    """Return the states of the closing check: both ends of the isotherm nearest to room temperature."""
    plan = context.plan
    grid = calibration_grid(context)
    if plan.calibration:
        # A reused calibration may not reach down to the pressure at which this plan would take A.
        liquid = planned_reference(plan, plan.checked_with).fluid
        planned = [
            [s for s in states if s.p_MPa >= lowest_liquid_MPa(liquid, s.T_K)] for states in plan.grid()
        ]
        grid = list(filter(None, planned)) or grid
    return closing_checks.check_states(grid)


def evaluate_check(observation: Observation, context: Context[DensimeterPlan]) -> CheckDeviation:
    """Return the deviation in kg/m³ of a closing check from its known density."""
    return evaluate_tube_check(observation, context, two_fluid=context.plan.two_fluid)


def _check_steps(context: Context[DensimeterPlan]) -> list[Step]:
    """Return the steps of the closing check: the vacuum in Lagourette's method, then the check fluid."""
    plan = context.plan
    if not plan.closing_check:
        return []
    states = closing_states(context)
    empty = (
        []
        if plan.two_fluid
        else _vacuum_steps(plan, [State(states[0].T_K, 0.0)], CHECK, closing_checks.EMPTY_CHECK)
    )
    return [*empty, *_reference_steps(plan, plan.checked_with, CHECK, [states])]


def _record(lab: Lab, kind: str, declared: dict[str, Any], key: str, state: State) -> None:
    """Record the present readings as a calibration point or a check."""
    if kind == CHECK:
        closing_checks.record(
            lab, observe(lab, kind, declared), evaluate_check, "kg/m³", state.key(key), state
        )
    else:
        lab.record(observe(lab, kind, declared), state.key(key), state)


def fill_with_sample(lab: Lab) -> None:
    """Prepare the next sample and fill the circuit with it, in manual operation."""
    sample = preparation.next_unmeasured_sample(lab)
    _prepare(sample, lab)
    _fill(sample, lab)


def record_sample(lab: Lab) -> None:
    """Record a point of the sample now, in manual operation. It is flagged if it is doubtful or unstable."""
    sample = preparation.current_sample(lab)
    doubts = circuit.manual_point_flags(lab, sample.name, sample.fluid)
    lab.record(observe(lab, SAMPLE, preparation.declaration(lab, sample), *doubts, *stability_flags(lab)))


def record_reference(lab: Lab) -> None:
    """Record a calibration point of the vacuum or reference liquid in the tube, in manual operation.

    Raises InputError if the tube holds neither, or if the liquid would boil at this pressure.
    """
    plan, poured = lab.plan, lab.declared.get("pour", "")
    if lab.declared["vacuum_valve"] == OPEN and lab.latest["vacuum_Pa"] < 100:
        kind, poured = VACUUM, ""
    elif poured in plan.references:
        kind = first_kind(poured) if poured == plan.reference_fluid else SECOND
        if lab.latest["p_MPa"] < lowest_liquid_MPa(planned_reference(plan, poured).fluid, lab.latest["T_K"]):
            raise InputError(
                translatable("The pressure is too low to keep {liquid} from boiling.", liquid=poured)
            )
    else:
        raise InputError(
            translatable("A calibration point needs the tube evacuated, or filled with a reference liquid.")
        )
    lab.record(observe(lab, kind, declaration(plan, poured), *stability_flags(lab)))


def _prepare(sample: Sample, lab: Lab) -> None:
    preparation.prepare(lab, sample, DensimeterConstants.of(lab.bench).filling_cm3)


def _fill(sample: Sample, lab: Lab) -> None:
    circuit.fill(lab, sample.name, lab.plan.filling, degas=lab.plan.filling.degas)


def _vacuum_steps(
    plan: DensimeterPlan, states: list[State], kind: str = VACUUM, key: str = VACUUM
) -> list[Step]:
    """Return the steps that evacuate the tube and record its period at each temperature."""

    def measure(state: State, lab: Lab) -> None:
        reach_temperature(lab, state.T_K)
        lab.wait(DRIFT_SPAN * lab.poll_s, translatable("Reading the period"))
        lab.wait_until(*steady_conditions(plan.stability))
        _record(lab, kind, {"fluid": ""}, key, state)

    keys = [state.key(key) for state in states]
    evacuate = partial(circuit.clean, filling=plan.filling)
    steps = [
        Step(translatable("Clean and evacuate"), evacuate, circuit.FILLING_ESTIMATE_S, keys, ["counter"])
    ]
    for state, previous_K in zip(states, [ROOM_K] + [state.T_K for state in states], strict=False):
        estimate_s = bath_time_s(previous_K, state.T_K, plan.stability)
        steps.append(
            Step(
                translatable("Vacuum at {T:g} K", T=state.T_K),
                partial(measure, state),
                estimate_s,
                [state.key(key)],
            )
        )
    return steps


def _sample_steps(plan: DensimeterPlan, sample: Sample) -> list[Step]:
    def measure(lab: Lab, state: State) -> None:
        wait_for_period(lab, state.p_MPa)
        lab.record(observe(lab, SAMPLE, preparation.declaration(lab, sample)), state.key(sample.key), state)

    steps = circuit.liquid_steps(
        sample.fluid,
        sample.name,
        sample.key,
        plan.grid(),
        partial(_fill, sample),
        measure,
        *_step_settings(plan),
    )
    return [*preparation.steps(sample, steps[0].serves, _prepare), *steps]


def _reference_steps(plan: DensimeterPlan, name: str, kind: str, grid: list[list[State]]) -> list[Step]:
    """Return the steps that fill the tube with a known liquid and record its period on the grid."""

    def measure(lab: Lab, state: State) -> None:
        wait_for_period(lab, state.p_MPa)
        _record(lab, kind, declaration(plan, name), kind, state)

    fill = partial(circuit.fill, liquid=name, filling=plan.filling)
    return circuit.liquid_steps(
        planned_reference(plan, name).fluid, name, kind, grid, fill, measure, *_step_settings(plan)
    )


def _step_settings(plan: DensimeterPlan) -> tuple[TubeStability, float, list[str]]:
    """Return the stability criteria, a point's time in s, and the roles that may be silent while filling."""
    return plan.stability, plan.stability.soak_s + 100, ["counter"]
