"""The channels, controls and hand actions of a circuit with a funnel, a vacuum line and a screw piston."""

from collections.abc import Iterable

from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import Interlock, envelope
from virtuallab.engine.lab import Lab
from virtuallab.engine.method import CLOSED, OPEN, Channel, Control, HandAction
from virtuallab.instruments.roles import Piston
from virtuallab.methods.common.piston_travel import EndStop, NoResponse, PistonTravel
from virtuallab.methods.common.pressure_control import PressureControl
from virtuallab.text import say

DONE = "done"

PRESSURE = Channel(
    "p_MPa", say("Pressure"), "MPa", 2, "gauge", lambda gauge: gauge.pressure_MPa(), charted=True
)
PISTON = Channel(
    "piston_cm3", say("Piston"), "cm³", 3, "piston", lambda piston: piston.position_cm3(), every_s=10
)
VACUUM = Channel("vacuum_Pa", say("Vacuum"), "Pa", 1, "vacuum", lambda gauge: gauge.pressure_Pa(), every_s=10)


def valve(key: str, label: str, resting: str = CLOSED) -> HandAction:
    choices = {OPEN: say("Open: {valve}", valve=label), CLOSED: say("Close: {valve}", valve=label)}
    return HandAction(key, label, choices, resting)


def vacuum_pump() -> HandAction:
    choices = {"on": say("Switch the vacuum pump on"), "off": say("Switch the vacuum pump off")}
    return HandAction("vacuum_pump", say("Vacuum pump"), choices, "off")


def stirrer() -> HandAction:
    choices = {"on": say("Switch the stirrer on"), "off": say("Switch the stirrer off")}
    return HandAction("stirrer", say("Stirrer"), choices, "off")


def circuit_hand_actions(liquids: Iterable[str]) -> list[HandAction]:
    pouring = {name: say("Pour {liquid} into the funnel", liquid=name) for name in liquids}
    degassing = say("Degas the liquid ultrasonically, and purge the air from the fill valve")
    return [
        valve("fill_valve", say("Fill valve")),
        valve("vacuum_valve", say("Vacuum valve")),
        valve("isolation_valve", say("Isolation valve"), OPEN),
        vacuum_pump(),
        HandAction("pour", say("Pour"), pouring, takes_s=30),
        HandAction("degas", say("Degas"), {DONE: degassing}, takes_s=300),
        HandAction(
            "drain", say("Drain"), {DONE: say("Drain the circuit, the funnel and the cold trap")}, takes_s=120
        ),
        HandAction(
            "rinse", say("Rinse"), {DONE: say("Rinse the circuit three times, and drain it")}, takes_s=300
        ),
    ]


def piston_controls(bench: Bench, default_MPa: float) -> list[Control]:
    stroke_cm3 = stroke_of(bench)
    return [
        Control(
            "pressure_MPa", say("Pressure setpoint"), _aim, "MPa", 0.1, bench.limits.p_max_MPa, 2, default_MPa
        ),
        Control("regulate", say("Pressure regulator"), _regulate),
        Control("piston_cm3", say("Piston position"), _move, "cm³", 0.0, stroke_cm3, 3, 0.15 * stroke_cm3),
    ]


def piston_interlocks(bench: Bench) -> list[Interlock]:
    return [*envelope(bench.limits), NoResponse(bench.constants["response_cm3"]), EndStop(stroke_of(bench))]


def stroke_of(bench: Bench) -> float:
    return float(bench.instruments["piston"].settings.get("stroke_cm3", 10.0))


def stop_piston(lab: Lab) -> None:
    lab.part(PressureControl).release()
    lab.part(PistonTravel).release()
    lab.instrument("piston", Piston).stop()


PISTON_STOPPED = (say("stop the piston"), stop_piston)


def _aim(lab: Lab, p_MPa: float) -> None:
    control = lab.part(PressureControl)
    control.target_MPa, control.blocked = p_MPa, 0


def _regulate(lab: Lab, on: float) -> None:
    if on:
        lab.part(PistonTravel).release()
        lab.part(PressureControl).engage()
    else:
        stop_piston(lab)


def _move(lab: Lab, position_cm3: float) -> None:
    lab.part(PressureControl).release()
    lab.part(PistonTravel).go(position_cm3)
