"""How the densimeter is calibrated and run."""

from functools import partial

from physics.constants import ROOM_K
from physics.fluids.pure import pure_fluid
from virtuallab.base.errors import InputError
from virtuallab.base.text import say
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.panel import OPEN
from virtuallab.engine.plan import State
from virtuallab.methods.common import circuit
from virtuallab.methods.common.checks import lowest_liquid_MPa
from virtuallab.methods.common.thermostat import (
    bath_time_s,
    reach_temperature,
)
from virtuallab.methods.common.tube_readings import (
    DRIFT_SPAN,
    observe,
    steady_conditions,
    unsettled,
    wait_for_period,
)
from virtuallab.methods.common.vibrating_tube import SECOND, VACUUM, WATER, anchor_MPa
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import SAMPLE
from virtuallab.samples.catalogue import sample_of


def calibration_grid(context: Context[DensimeterPlan]) -> list[list[State]]:
    """Every planned state once, and the pressure at which A is taken."""
    plan, gauge_U_MPa = context.plan, context.bench.instruments["gauge"].certificate.U
    pressures: dict[float, set[float]] = {}
    for state in plan.states():
        pressures.setdefault(
            state.T_K, set() if plan.two_fluid else {anchor_MPa(state.T_K, gauge_U_MPa)}
        ).add(state.p_MPa)
    return [[State(T_K, p_MPa) for p_MPa in sorted(each)] for T_K, each in pressures.items()]


def calibration_steps(context: Context[DensimeterPlan]) -> list[Step]:
    plan, grid = context.plan, calibration_grid(context)
    if plan.two_fluid:
        first = _liquid_steps(plan, plan.second_fluid, SECOND, grid)
    else:
        first = _vacuum_steps(plan, [State(states[0].T_K, 0.0) for states in grid])
    return [*first, *_liquid_steps(plan, "water", WATER, grid), circuit.RELEASE_PRESSURE]


def measurement_steps(context: Context[DensimeterPlan]) -> list[Step]:
    plan = context.plan
    return [*_liquid_steps(plan, plan.sample, SAMPLE, plan.grid()), circuit.RELEASE_PRESSURE]


def fill_with_sample(lab: Lab) -> None:
    circuit.fill(lab, lab.plan.sample, lab.plan.filling, degas=lab.plan.filling.degas)


def record_sample(lab: Lab) -> None:
    poured = lab.declared.get("pour")
    doubts = [] if poured == lab.plan.sample else [say("The sample was not the last liquid poured")]
    if lab.latest["p_MPa"] < lowest_liquid_MPa(sample_of(lab.plan), lab.latest["T_K"]):
        doubts.append(say("The pressure is too low to keep the sample from boiling"))
    lab.record(observe(lab, SAMPLE, lab.plan.sample, *doubts, *unsettled(lab)))


def record_reference(lab: Lab) -> None:
    """By hand: a calibration point of whatever the operator has put in the tube."""
    poured = lab.declared.get("pour", "")
    if lab.declared["vacuum_valve"] == OPEN and lab.latest["vacuum_Pa"] < 100:
        kind, poured = VACUUM, ""
    elif poured == "water" or (lab.plan.two_fluid and poured == lab.plan.second_fluid):
        kind = WATER if poured == "water" else SECOND
        if lab.latest["p_MPa"] < lowest_liquid_MPa(pure_fluid(poured), lab.latest["T_K"]):
            raise InputError(say("The pressure is too low to keep {liquid} from boiling.", liquid=poured))
    else:
        raise InputError(
            say("A calibration point needs the tube evacuated, or filled with a reference liquid.")
        )
    lab.record(observe(lab, kind, poured, *unsettled(lab)))


def _vacuum_steps(plan: DensimeterPlan, states: list[State]) -> list[Step]:
    def measure(state: State, lab: Lab) -> None:
        reach_temperature(lab, state.T_K)
        lab.wait(DRIFT_SPAN * lab.poll_s, say("Reading the period"))
        lab.wait_until(*steady_conditions(plan.stability))
        lab.record(observe(lab, VACUUM, ""), state.key(VACUUM), state)

    keys = [state.key(VACUUM) for state in states]
    evacuate = partial(circuit.clean, filling=plan.filling)
    steps = [Step(say("Clean and evacuate"), evacuate, circuit.FILLING_ESTIMATE_S, keys, ["counter"])]
    for state, previous_K in zip(states, [ROOM_K] + [state.T_K for state in states], strict=False):
        estimate_s = bath_time_s(previous_K, state.T_K, plan.stability)
        steps.append(
            Step(
                say("Vacuum at {T:g} K", T=state.T_K),
                partial(measure, state),
                estimate_s,
                [state.key(VACUUM)],
            )
        )
    return steps


def _liquid_steps(plan: DensimeterPlan, name: str, kind: str, grid: list[list[State]]) -> list[Step]:
    def measure(lab: Lab, state: State) -> None:
        wait_for_period(lab, state.p_MPa)
        lab.record(observe(lab, kind, name), state.key(kind), state)

    if kind == SAMPLE:
        fluid, fill = sample_of(plan), fill_with_sample
    else:
        fluid, fill = pure_fluid(name), partial(circuit.fill, liquid=name, filling=plan.filling)
    return circuit.liquid_steps(
        fluid, name, kind, grid, fill, measure, plan.stability, plan.stability.soak_s + 100, ["counter"]
    )
