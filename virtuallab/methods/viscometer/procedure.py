"""How the viscometer is calibrated and run."""

from functools import partial

from physics.fluids.base import Fluid
from physics.fluids.pure import pure_fluid
from virtuallab.base.errors import InputError
from virtuallab.base.text import say
from virtuallab.engine.conditions import Near
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.plan import State
from virtuallab.methods.common import circuit
from virtuallab.methods.common.checks import lowest_liquid_MPa
from virtuallab.methods.common.pressure_control import PressureControl
from virtuallab.methods.viscometer.equation import REFERENCE
from virtuallab.methods.viscometer.falls import Fall, FallFailed, FallTimer, agree
from virtuallab.methods.viscometer.plan import Falls, ViscometerPlan
from virtuallab.records.model import SAMPLE, Observation
from virtuallab.samples.catalogue import sample_of

FALL_ESTIMATE_S = 90.0
STEADY_K, STEADY_MPA = 0.1, 0.2
"""How much the state may differ between the falls of a point."""


def calibration_steps(context: Context[ViscometerPlan]) -> list[Step]:
    plan, steps = context.plan, []
    for name in dict.fromkeys(plan.line.liquids):
        fill = partial(circuit.fill, liquid=name, filling=plan.filling)
        key = f"{REFERENCE} {name}"
        measure = partial(_measure, REFERENCE, key, name)
        steps += circuit.liquid_steps(
            pure_fluid(name), name, key, plan.line.grid(), fill, measure, plan.stability, _point_s(plan)
        )
    return [*steps, circuit.RELEASE_PRESSURE]


def measurement_steps(context: Context[ViscometerPlan]) -> list[Step]:
    plan = context.plan
    measure = partial(_measure, SAMPLE, SAMPLE, plan.sample)
    steps = circuit.liquid_steps(
        sample_of(plan),
        plan.sample,
        SAMPLE,
        plan.grid(),
        fill_with_sample,
        measure,
        plan.stability,
        _point_s(plan),
    )
    return [*steps, circuit.RELEASE_PRESSURE]


def fill_with_sample(lab: Lab) -> None:
    source = lab.plan.sample_density()
    lab.log(
        say(
            "The sample's density is from the {source}, u = {u:.2g} kg/m³",
            source=source.source,
            u=source.u_kg_m3,
        )
    )
    circuit.fill(lab, lab.plan.sample, lab.plan.filling, degas=lab.plan.filling.degas)


def settle(lab: Lab) -> None:
    """By hand: wait at the present setpoints as the procedure would."""
    circuit.settle_temperature(lab)
    _hold_pressure(lab)
    _soak(lab)


def trial_fall(lab: Lab) -> None:
    lab.part(FallTimer).fall(say("Trial fall"))


def record_sample(lab: Lab) -> None:
    poured = lab.declared.get("pour")
    doubts = [] if poured == lab.plan.sample else [say("The sample was not the last liquid poured")]
    if _may_boil(lab, sample_of(lab.plan)):
        doubts.append(say("The pressure is too low to keep the sample from boiling"))
    _record(lab, SAMPLE, lab.plan.sample, (None, None), *doubts)


def record_reference(lab: Lab) -> None:
    """By hand: a calibration point of the reference liquid that the operator has put in the tube."""
    poured = lab.declared.get("pour", "")
    if poured not in lab.plan.line.liquids:
        liquids = ", ".join(lab.plan.line.liquids)
        raise InputError(
            say("A calibration point needs the tube filled with one of: {liquids}.", liquids=liquids)
        )
    if _may_boil(lab, pure_fluid(poured)):
        raise InputError(say("The pressure is too low to keep {liquid} from boiling.", liquid=poured))
    _record(lab, REFERENCE, poured, (None, None))


def _point_s(plan: ViscometerPlan) -> float:
    return plan.stability.soak_s + plan.falls.count * FALL_ESTIMATE_S


def _may_boil(lab: Lab, fluid: Fluid) -> bool:
    return lab.latest["p_MPa"] < lowest_liquid_MPa(fluid, lab.latest["T_K"])


def _soak(lab: Lab) -> None:
    lab.wait(lab.plan.stability.soak_s, say("The heat of compression is dying away"))


def _hold_pressure(lab: Lab) -> None:
    control = lab.part(PressureControl)
    if control.active:
        circuit.wait_regulating(lab, Near("p_MPa", control.target_MPa, control.dead_band_MPa))


def _measure(kind: str, key: str, liquid: str, lab: Lab, state: State) -> None:
    _soak(lab)
    _record(lab, kind, liquid, (state.key(key), state))


def _record(lab: Lab, kind: str, liquid: str, planned: tuple[str | None, State | None], *doubts: str) -> None:
    """Time falls until the last few agree. Every timed waveform is kept, and that of a failure."""
    rule: Falls = lab.plan.falls
    falls: list[Fall] = []
    declared, flags = {"fluid": liquid}, list(doubts)
    if kind == SAMPLE:
        declared["density"] = lab.plan.sample_density().source
    while len(falls) < rule.count + rule.extra:
        _hold_pressure(lab)
        try:
            falls.append(lab.part(FallTimer).fall(say("Fall {n}", n=len(falls) + 1)))
        except FallFailed as failure:
            readings = {"fall_s": [], "T_K": lab.recent("T_K", 10), "p_MPa": lab.recent("p_MPa", 10)}
            traces = (*(fall.trace for fall in falls), failure.trace)
            # Without its key, so that a resumed run measures this state again.
            lab.record(Observation(kind, readings, declared, traces, (*flags, failure.args[0])))
            raise
        if len(falls) >= rule.count:
            if agree([fall.time_s for fall in falls[-rule.count :]], rule.agreement):
                break
            lab.log(say("The last {n} falls disagree", n=rule.count), "warning", "falls-disagree")
    else:
        flags.append(say("The falls never agreed within ±{percent:g} %", percent=100 * rule.agreement))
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
        flags.append(say("Temperature or pressure drifted between the falls"))
    lab.record(
        Observation(kind, readings, declared, tuple(fall.trace for fall in falls), tuple(flags)), *planned
    )
