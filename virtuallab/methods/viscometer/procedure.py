"""The viscometer's procedure: timing falls in the reference liquids, the samples and the check fluid.

For each liquid the circuit is cleaned and filled. At each state, falls are timed until the last few agree.
"""

from collections.abc import Callable
from functools import partial
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import Near
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.plan import State
from virtuallab.methods.viscometer.constants import ViscometerConstants
from virtuallab.methods.viscometer.equation import REFERENCE, evaluate_check
from virtuallab.methods.viscometer.falls import Fall, FallFailed, FallTimer, agree
from virtuallab.methods.viscometer.plan import Falls, ViscometerPlan
from virtuallab.records.model import CHECK, SAMPLE, Observation
from virtuallab.samples.references import declaration, planned_reference
from virtuallab.samples.sample import Sample, samples_of
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa
from virtuallab.subsystems.pressure import circuit
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.sample_preparation import preparation
from virtuallab.subsystems.sample_preparation.sample_density import density_of
from virtuallab.subsystems.uncertainty import closing_checks

FALL_ESTIMATE_S = 90.0
STEADY_K, STEADY_MPA = 0.1, 0.2
"""A point is flagged if its falls differ by more than this in temperature or pressure."""


def calibration_steps(context: Context[ViscometerPlan]) -> list[Step]:
    """Return the steps that time each reference liquid at the states of the plan's ``[line]`` table."""
    plan = context.plan
    steps = [
        step
        for name in plan.references
        for step in _known_steps(plan, name, REFERENCE, f"{REFERENCE} {name}", plan.line.grid())
    ]
    return [*steps, circuit.RELEASE_PRESSURE]


def _known_steps(plan: ViscometerPlan, name: str, kind: str, key: str, grid: list[list[State]]) -> list[Step]:
    """Return the steps that load a known liquid and time it on the grid, as calibration or check."""
    fill = partial(circuit.fill, liquid=name, filling=plan.filling)
    measure, fluid = (
        partial(_measure, kind, key, partial(_reference_declaration, name)),
        planned_reference(plan, name).fluid,
    )
    return circuit.liquid_steps(fluid, name, key, grid, fill, measure, plan.stability, _point_s(plan))


def measurement_steps(context: Context[ViscometerPlan]) -> list[Step]:
    """Return the steps that prepare, load and measure each sample, followed by the closing check."""
    plan, steps = context.plan, []
    for sample in samples_of(plan):
        fill, measure = (
            partial(_fill, sample),
            partial(_measure, SAMPLE, sample.key, partial(_declaration, sample)),
        )
        own = circuit.liquid_steps(
            sample.fluid, sample.name, sample.key, plan.grid(), fill, measure, plan.stability, _point_s(plan)
        )
        steps += [
            *preparation.steps(sample, own[0].serves, _prepare, flask=plan.known_density(sample) is None),
            *own,
        ]
    if plan.closing_check:
        steps += _known_steps(
            plan, plan.checked_with, CHECK, CHECK, [closing_checks.check_states(plan.line.grid())]
        )
    return [*steps, circuit.RELEASE_PRESSURE]


def fill_with_sample(lab: Lab) -> None:
    """Prepare the next sample and fill the circuit with it, in manual operation."""
    sample = preparation.next_unmeasured_sample(lab)
    _prepare(sample, lab)
    _fill(sample, lab)


def _prepare(sample: Sample, lab: Lab) -> None:
    preparation.prepare(
        lab,
        sample,
        ViscometerConstants.of(lab.bench).filling_cm3,
        flask=lab.plan.known_density(sample) is None,
    )


def _fill(sample: Sample, lab: Lab) -> None:
    """Log where the sample's density comes from, and fill the circuit with the sample."""
    source = density_of(lab.context, sample, preparation.declaration(lab, sample))
    lab.log(
        translatable(
            "The sample's density is from the {source}, u = {u:.2g} kg/m³",
            source=source.source,
            u=source.u_kg_m3,
        )
    )
    circuit.fill(lab, sample.name, lab.plan.filling, degas=lab.plan.filling.degas)


def _reference_declaration(name: str, lab: Lab) -> dict[str, Any]:
    return declaration(lab.plan, name)


def _declaration(sample: Sample, lab: Lab) -> dict[str, Any]:
    known = lab.plan.known_density(sample)
    return preparation.declaration(lab, sample) | ({"density": known.source} if known else {})


def settle(lab: Lab) -> None:
    """Wait for the present setpoints and for the heat of compression to die away, in manual operation."""
    circuit.settle_temperature(lab)
    _hold_pressure(lab)
    _soak(lab)


def trial_fall(lab: Lab) -> None:
    """Time one fall and show its trace, without recording a point."""
    lab.part(FallTimer).fall(translatable("Trial fall"))


def record_sample(lab: Lab) -> None:
    """Time falls and record a point of the sample that was poured last, in manual operation."""
    sample = preparation.current_sample(lab)
    _record(
        lab,
        SAMPLE,
        _declaration(sample, lab),
        (None, None),
        *circuit.manual_point_flags(lab, sample.name, sample.fluid),
    )


def record_reference(lab: Lab) -> None:
    """Time falls and record a calibration point of the reference liquid in the tube, in manual operation.

    Raises InputError if no reference liquid was poured last, or if it would boil at this pressure.
    """
    poured = lab.declared.get("pour", "")
    if poured not in lab.plan.line.liquids:
        liquids = ", ".join(lab.plan.line.liquids)
        raise InputError(
            translatable("A calibration point needs the tube filled with one of: {liquids}.", liquids=liquids)
        )
    if lab.latest["p_MPa"] < lowest_liquid_MPa(planned_reference(lab.plan, poured).fluid, lab.latest["T_K"]):
        raise InputError(
            translatable("The pressure is too low to keep {liquid} from boiling.", liquid=poured)
        )
    _record(lab, REFERENCE, declaration(lab.plan, poured), (None, None))


def _point_s(plan: ViscometerPlan) -> float:
    """Return the estimated time for one point."""
    return plan.stability.soak_s + plan.falls.count * FALL_ESTIMATE_S


def _soak(lab: Lab) -> None:
    lab.wait(lab.plan.stability.soak_s, translatable("The heat of compression is dying away"))


def _hold_pressure(lab: Lab) -> None:
    """Wait until the pressure is within the dead band of its setpoint, if the regulator is on."""
    control = lab.part(PressureControl)
    if control.active:
        circuit.wait_regulating(lab, Near("p_MPa", control.target_MPa, control.dead_band_MPa))


def _measure(kind: str, key: str, declare: Callable[[Lab], dict[str, Any]], lab: Lab, state: State) -> None:
    _soak(lab)
    _record(lab, kind, declare(lab), (state.key(key), state))


def _record(
    lab: Lab, kind: str, declared: dict[str, Any], planned: tuple[str | None, State | None], *doubts: str
) -> None:
    """Time falls until the last few agree, and record them as a point with the traces of all the falls.

    `planned` is the point's key and planned state, which are None in manual operation. If a fall fails, its
    trace is recorded without a result, and the error is raised.
    """
    rule: Falls = lab.plan.falls
    falls: list[Fall] = []
    flags = list(doubts)
    while len(falls) < rule.count + rule.extra:
        _hold_pressure(lab)
        try:
            falls.append(lab.part(FallTimer).fall(translatable("Fall {n}", n=len(falls) + 1)))
        except FallFailed as failure:
            readings = {"fall_s": [], "T_K": lab.recent("T_K", 10), "p_MPa": lab.recent("p_MPa", 10)}
            traces = (*(fall.trace for fall in falls), failure.trace)
            # The point gets no key, so that a resumed run measures this state again.
            lab.record(Observation(kind, readings, declared, traces, (*flags, failure.args[0])))
            raise
        if len(falls) >= rule.count:
            if agree([fall.time_s for fall in falls[-rule.count :]], rule.agreement):
                break
            lab.log(translatable("The last {n} falls disagree", n=rule.count), "warning", "falls-disagree")
    else:
        flags.append(
            translatable("The falls never agreed within ±{percent:g} %", percent=100 * rule.agreement)
        )
    kept = falls[-rule.count :]
    readings = {
        "fall_s": [fall.time_s for fall in kept],
        "T_K": [fall.T_K for fall in kept],
        "p_MPa": [fall.p_MPa for fall in kept],
    }
    if any(
        max(readings[name]) - min(readings[name]) > most
        for name, most in (("T_K", STEADY_K), ("p_MPa", STEADY_MPA))
    ):
        flags.append(translatable("Temperature or pressure drifted between the falls"))
    observation = Observation(kind, readings, declared, tuple(fall.trace for fall in falls), tuple(flags))
    if kind == CHECK:
        closing_checks.record(lab, observation, evaluate_check, "", *planned)
    else:
        lab.record(observation, *planned)
