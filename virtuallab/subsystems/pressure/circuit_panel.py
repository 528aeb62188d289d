"""The channels, controls, hand actions and safe state of a rig with a screw piston.

A rig puts these into its `Method`. The hand actions are those of a liquid circuit with a funnel and a vacuum
pump.
"""

from collections.abc import Iterable
from typing import Any

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context
from virtuallab.engine.interlocks import Interlock, standard_interlocks
from virtuallab.engine.lab import Control, Effect, Lab
from virtuallab.engine.method import CommissioningActions
from virtuallab.engine.panel import CLOSED, OPEN, Channel, HandAction
from virtuallab.subsystems.panel import DONE, VACUUM_PUMP, VACUUM_VALVE, valve
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.piston_travel import EndStop, PistonTravel
from virtuallab.subsystems.pressure.pressure_control import PressureControl
from virtuallab.subsystems.temperature.thermostat import BATH_OFF, bath_controls

PISTON = Channel(
    "piston_cm3",
    translatable("Piston"),
    "cm³",
    3,
    "piston",
    lambda piston: piston.position_cm3(),
    every_s=10,
    odd=0.25,
    low_priority=True,
    charted=True,
)


def circuit_hand_actions(liquids: Iterable[str]) -> list[HandAction]:
    """Return the hand actions of a liquid circuit. `liquids` names those that may be poured."""
    pouring = {name: translatable("Pour {liquid} into the funnel", liquid=name) for name in liquids}
    degassing = translatable("Degas the liquid ultrasonically, and purge the air from the fill valve")
    return [
        valve("fill_valve", translatable("Fill valve")),
        VACUUM_VALVE,
        valve("isolation_valve", translatable("Isolation valve"), OPEN),
        VACUUM_PUMP,
        HandAction("pour", translatable("Pour"), pouring, takes_s=30),
        HandAction("degas", translatable("Degas"), {DONE: degassing}, takes_s=300),
        HandAction(
            "bleed",
            translatable("Bleed"),
            {DONE: translatable("Let the pressure down slowly through the bleed valve, and shut it")},
            takes_s=30,
        ),
        HandAction(
            "drain",
            translatable("Drain"),
            {DONE: translatable("Drain the circuit, the funnel and the cold trap")},
            takes_s=120,
        ),
        HandAction(
            "rinse",
            translatable("Rinse"),
            {DONE: translatable("Rinse the circuit three times, and drain it")},
            takes_s=300,
        ),
    ]


def piston_controls(bench: Bench, default_MPa: float) -> list[Control]:
    """Return three controls: the pressure setpoint, the regulator's switch and the piston's position."""
    stroke_cm3 = bench.stroke_cm3
    return [
        Control(
            "pressure_MPa",
            translatable("Pressure setpoint"),
            _set_pressure_setpoint,
            "MPa",
            0.1,
            bench.limits.p_max_MPa,
            2,
            default_MPa,
        ),
        Control("regulate", translatable("Pressure regulator"), _regulate, effect=Effect.HOLDS_PRESSURE),
        Control(
            "piston_cm3",
            translatable("Piston position"),
            _move,
            "cm³",
            0.0,
            stroke_cm3,
            3,
            0.15 * stroke_cm3,
            effect=Effect.STARTS_MOVE,
        ),
    ]


def circuit_controls(context: Context[Any]) -> list[Control]:
    """Return the controls of the bath and the piston, with the plan's first state as their defaults."""
    first = context.plan.states()[0]
    return [*bath_controls(context.bench.limits, first.T_K), *piston_controls(context.bench, first.p_MPa)]


def piston_interlocks(bench: Bench) -> list[Interlock]:
    """Return the pressure and temperature interlocks, and `EndStop` unless the piston is a hand pump."""
    return [*standard_interlocks(bench), *[EndStop(bench.stroke_cm3)] * (not bench.by_hand("piston"))]


def stop_piston(lab: Lab) -> None:
    """Switch the regulator off, cancel any move and stop the piston."""
    lab.part(PressureControl).release()
    lab.part(PistonTravel).release()
    lab.part(PistonDrive).halt()


PISTON_STOPPED = (translatable("stop the piston"), stop_piston)
SAFE_STATE = (PISTON_STOPPED, BATH_OFF)
GAS_COMMISSIONING = CommissioningActions(
    lambda lab: lab.ask(
        translatable("Let the gas behind the gauge down to the atmosphere, and shut it in again"), "let_down"
    ),
    lambda lab: None,
)
"""The commissioning actions of a rig whose piston pushes on a gas, and which needs no filling."""
GUARDS = {"piston": ["gauge"], "bath": ["thermometer", "gauge"]}
"""For each actuator's role, the roles of the sensors that its interlocks depend on."""


def _set_pressure_setpoint(lab: Lab, p_MPa: float) -> None:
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


def idle(lab: Lab) -> list[str]:
    """Return the roles that are not needed now: the vacuum gauge, while the vacuum valve is closed."""
    return ["vacuum"] if lab.declared["vacuum_valve"] == CLOSED else []
