"""The PvT cell's procedure: calibrating, loading a mixture, and finding densities and bubble points."""

from functools import partial

from physics.constants import ROOM_K
from virtuallab.base.errors import InputError, RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Until
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.plan import State
from virtuallab.methods.pvt.bubble_point import CurveBreak, find_break
from virtuallab.methods.pvt.equation import evaluate_check
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.records.model import CHECK, SAMPLE, Chart, Curve, Observation
from virtuallab.samples.references import declaration
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.panel import DONE
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.temperature.thermostat import (
    bath_time_s,
    reach_temperature,
    start_bath,
)
from virtuallab.subsystems.tube import tube_readings
from virtuallab.subsystems.tube.tube_points import SECOND, WATER
from virtuallab.subsystems.uncertainty import closing_checks
from virtuallab.subsystems.valves import set_valve

BUBBLE = "bubble"
REFERENCES = {"nitrogen": SECOND, "water": WATER}
"""The reference fluids in the order of measuring, each with the kind of its calibration points."""
OPENING_MPA = RAMP_FLOOR_MPA = 1.0
"""The pressure at which the cell is opened, which is also where a bubble-point ramp ends."""
POLLS_PER_SEARCH = 60
"""The number of polls between two searches for the break, on a ramp of 0.001 MPa/s."""


class LoadedSample:
    """Remembers which sample of a series is in the cell."""

    def __init__(self, lab: Lab) -> None:
        self.sample = samples_of(lab.plan)[0]


def calibration_grid(plan: PvtPlan) -> list[list[State]]:
    """Return the states at which the references are measured, as one list for each isotherm.

    These are the planned states, each once. A bubble point may lie anywhere below them, so a plan that seeks
    bubble points adds the pressure at which the ramp ends.
    """
    pressures: dict[float, set[float]] = {}
    for state in plan.states():
        pressures.setdefault(state.T_K, {RAMP_FLOOR_MPA} if plan.bubble_points else set()).add(state.p_MPa)
    return [[State(T_K, p_MPa) for p_MPa in sorted(each)] for T_K, each in pressures.items()]


def calibration_steps(context: Context[PvtPlan]) -> list[Step]:
    """Return the steps that measure nitrogen, and then water, at every state of the calibration."""
    plan = context.plan
    return [
        step
        for name, kind in REFERENCES.items()
        for step in _reference_steps(plan, calibration_grid(plan), name, kind)
    ]


def _reference_steps(plan: PvtPlan, grid: list[list[State]], name: str, kind: str) -> list[Step]:
    """Return the steps that fill the tube with a known fluid and measure it on the grid."""
    title = translatable("{liquid}, as a check", liquid=name) if kind == CHECK else name
    isotherms = _isotherm_steps(plan, grid, name, kind)
    keys = [key for step in isotherms for key in step.serves]
    return [
        Step(
            translatable("Clean, and fill with {liquid}", liquid=title),
            partial(fill, name),
            2500,
            keys,
            ["counter"],
        ),
        *isotherms,
    ]


def measurement_steps(context: Context[PvtPlan]) -> list[Step]:
    """Return the steps that load and measure each sample, followed by the closing check.

    If the plan's `pressure_order` is ``as-written``, which is the default, a sample that may form bubbles is
    measured from high pressure to low.
    """
    plan, steps = context.plan, []
    for sample in samples_of(plan):
        grid = plan.grid()
        if plan.pressure_order == "as-written" and _may_bubble(plan, sample):
            grid = [sorted(states, key=lambda state: -state.p_MPa) for states in grid]
        isotherms = _isotherm_steps(plan, grid, sample.name, sample.key, sample)
        keys = [key for step in isotherms for key in step.serves]
        mixing_s = 3600 * plan.stability.mixing_h * (len(sample.components) > 1)
        title = translatable("Weigh in and mix {liquid}", liquid=sample.name)
        steps += [Step(title, partial(load, sample), 3500 + mixing_s, keys, ["counter"]), *isotherms]
    if plan.closing_check:
        steps += _reference_steps(plan, [closing_checks.check_states(plan.grid())], plan.checked_with, CHECK)
    return [*steps, circuit.RELEASE_PRESSURE]


def fill(reference: str, lab: Lab) -> None:
    """Empty the rig, and have the operator fill the tube with the named reference fluid."""
    _empty(lab)
    lab.hand("reference", reference)


def load(sample: Sample, lab: Lab) -> None:
    """Empty the rig, weigh the components into the cell, and stir them at the highest planned pressure."""
    if sample.weighed:
        preparation.check_once(lab)
    _empty(lab)
    preparation.weigh_in(lab, sample, None, lab.plan.weighings)
    lab.hand("mount", DONE, detail=sample.name)
    lab.part(LoadedSample).sample = sample
    set_valve(lab, "stirrer", "on")
    circuit.go_to_pressure(lab, max(state.p_MPa for state in lab.plan.states()))
    if len(sample.components) > 1:
        start_bath(lab, lab.plan.states()[0].T_K)
        lab.wait(3600 * lab.plan.stability.mixing_h, translatable("Mixing"), quiet=True)


def load_by_hand(lab: Lab) -> None:
    """Load the next sample, in manual operation."""
    load(preparation.next_unmeasured_sample(lab), lab)


def record_sample(lab: Lab) -> None:
    """Record a point of the loaded sample now, in manual operation.

    It is flagged unless the cell was mounted after the last emptying or filling with a reference. It is also
    flagged if the readings are not stable.
    """
    mounted = lab.changed_at_s.get("mount", -1) > max(
        lab.changed_at_s.get(key, -1) for key in ("empty", "reference")
    )
    doubts = [] if mounted else [translatable("The sample was not the last liquid poured")]
    declared = preparation.declaration(lab, lab.part(LoadedSample).sample)
    lab.record(tube_readings.observe(lab, SAMPLE, declared, *doubts, *tube_readings.stability_flags(lab)))


def record_reference(lab: Lab) -> None:
    """Record a calibration point now, in manual operation.

    Raises InputError unless the tube was last filled with a reference fluid.
    """
    if lab.declared.get("reference") not in REFERENCES or lab.changed_at_s.get("reference", -1) <= max(
        lab.changed_at_s.get(key, -1) for key in ("empty", "mount")
    ):
        raise InputError(
            translatable(
                "A calibration point needs the tube filled with one of: {liquids}.",
                liquids=", ".join(REFERENCES),
            )
        )
    name = lab.declared["reference"]
    lab.record(
        tube_readings.observe(lab, REFERENCES[name], {"fluid": name}, *tube_readings.stability_flags(lab))
    )


def find_bubble_point(lab: Lab, isotherm: State | None = None) -> None:
    """Lower the pressure slowly until the curve of period against pressure breaks, and record that point.

    The pressure then returns to where it started. `isotherm` is the planned isotherm that the point belongs
    to, if any. Raises RunError if the ramp reaches `RAMP_FLOOR_MPA` without a break.
    """
    start_MPa = round(lab.latest["p_MPa"], 2)
    temperatures, control = lab.recent("T_K", 10), lab.part(PressureControl)
    circuit.hold_pressure(lab, min(start_MPa, lab.bench.limits.p_max_MPa))
    pressures: list[float] = []
    periods: list[float] = []
    found: list[CurveBreak] = []

    def has_broken() -> bool:
        # The ramp counts polls and not time, so that it does not jump ahead after a pause.
        control.target_MPa = start_MPa - lab.plan.ramp_MPa_s * lab.poll_s * len(pressures)
        pressures.append(lab.latest["p_MPa"])
        periods.append(lab.latest["period_us"])
        if not len(pressures) % max(round(POLLS_PER_SEARCH * 0.001 / lab.plan.ramp_MPa_s), 1):
            thin = len(pressures) // 300 + 1
            lab.show(
                Chart(
                    translatable("Period against pressure"),
                    "p / MPa",
                    "τ / µs",
                    (Curve("", pressures[::thin], periods[::thin], True),),
                )
            )
            found.extend(filter(None, [find_break(pressures, periods)]))
        return bool(found)

    waiting = Until(has_broken, translatable("Lowering the pressure until gas appears"))
    if not lab.wait_until(waiting, timeout_s=1e6, unless=lambda: control.target_MPa < RAMP_FLOOR_MPA):
        raise RunError(
            translatable(
                "No bubble point was found between {high:g} and {low:g} MPa.",
                high=start_MPa,
                low=RAMP_FLOOR_MPA,
            )
        )
    readings = {"T_K": temperatures, "p_MPa": [found[0].p_MPa], "period_us": [found[0].period_us]}
    sample = lab.part(LoadedSample).sample
    observation = Observation(
        SAMPLE, readings | {"ramp_MPa": pressures, "ramp_us": periods}, preparation.declaration(lab, sample)
    )
    planned = (_bubble_key(sample, isotherm), State(isotherm.T_K, 0.0)) if isotherm else (None, None)
    lab.record(observation, *planned)
    circuit.go_to_pressure(lab, min(start_MPa, lab.bench.limits.p_max_MPa))


def _isotherm_steps(
    plan: PvtPlan, grid: list[list[State]], name: str, kind: str, sample: Sample | None = None
) -> list[Step]:
    steps, previous_K, bubbles = [], ROOM_K, _seeks_bubbles(plan, sample)
    for states in grid:
        keys = [state.key(kind) for state in states] + (
            [_bubble_key(sample, states[0])] if sample and bubbles else []
        )
        estimate_s = (
            bath_time_s(previous_K, states[0].T_K, plan.stability)
            + 220 * len(states)
            + 3 / plan.ramp_MPa_s * bubbles
        )
        title = translatable("Measure {liquid} at {T:g} K", liquid=name, T=states[0].T_K)
        steps.append(Step(title, partial(_isotherm, states, name, kind, sample), estimate_s, keys))
        previous_K = states[0].T_K
    return steps


def _isotherm(states: list[State], name: str, key: str, sample: Sample | None, lab: Lab) -> None:
    """Reach an isotherm, record its missing points, and find its bubble point if one is wanted.

    `sample` is None for a reference fluid or a check.
    """
    pressures = [state.p_MPa for state in states]
    if sample:
        lab.part(LoadedSample).sample = sample
    # Warming raises a bubble pressure, so the temperature is changed at the isotherm's highest pressure.
    circuit.go_to_pressure(lab, max(pressures) if sample and _may_bubble(lab.plan, sample) else pressures[0])
    reach_temperature(lab, states[0].T_K)
    for state in (state for state in states if not lab.has(state.key(key))):
        circuit.go_to_pressure(lab, state.p_MPa)
        tube_readings.wait_for_period(lab, state.p_MPa)
        declared = preparation.declaration(lab, sample) if sample else declaration(lab.plan, name)
        observation = tube_readings.observe(lab, SAMPLE if sample else key, declared)
        if key == CHECK:
            closing_checks.record(lab, observation, evaluate_check, "kg/m³", state.key(key), state)
        else:
            lab.record(observation, state.key(key), state)
    if sample and _seeks_bubbles(lab.plan, sample) and not lab.has(_bubble_key(sample, states[0])):
        if lab.settings["pressure_MPa"] != min(pressures):
            circuit.go_to_pressure(lab, min(pressures))
            tube_readings.wait_for_period(lab, min(pressures))
        find_bubble_point(lab, states[0])


def _may_bubble(plan: PvtPlan, sample: Sample) -> bool:
    return sample.has_gas or _seeks_bubbles(plan, sample)


def _seeks_bubbles(plan: PvtPlan, sample: Sample | None) -> bool:
    """Return whether the plan asks for bubble points, and this sample may have one."""
    return bool(
        sample and plan.bubble_points and (sample.has_gas or "vapour_pressure" in sample.fluid.estimated)
    )


def _bubble_key(sample: Sample, isotherm: State) -> str:
    return isotherm.key(BUBBLE + sample.key.removeprefix(SAMPLE))


def _empty(lab: Lab) -> None:
    """Go to the pressure for opening, and have the operator empty and clean the tube and the cell."""
    circuit.go_to_pressure(lab, OPENING_MPA)
    lab.hand("empty", DONE)
