"""The channels, hand actions, tasks and interlocks that several rigs have, each declared once."""

from collections.abc import Callable

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import Limit
from virtuallab.engine.lab import Lab, Task
from virtuallab.engine.panel import CLOSED, OPEN, Channel, HandAction

DONE = "done"
"""The only choice of a hand action that is simply carried out, such as draining."""

PRESSURE = Channel(
    "p_MPa",
    translatable("Pressure"),
    "MPa",
    2,
    "gauge",
    lambda gauge: gauge.pressure_MPa(),
    charted=True,
    odd=0.1,
    setpoint="pressure_MPa",
)
PUMP_PRESSURE = Channel(
    "pump_MPa", translatable("Pump pressure"), "MPa", 2, "pump", lambda pump: pump.pressure_MPa(), 10, odd=0.5
)
VACUUM = Channel(
    "vacuum_Pa",
    translatable("Vacuum"),
    "Pa",
    1,
    "vacuum",
    lambda gauge: gauge.pressure_Pa(),
    every_s=10,
    odd=1.0,
    span=(0.0, 100.0),
    low_priority=True,
)


def valve(key: str, label: str, resting: str = CLOSED) -> HandAction:
    """Return the hand action that opens or closes a valve. `resting` is its position at the start."""
    choices = {
        OPEN: translatable("Open: {valve}", valve=label),
        CLOSED: translatable("Close: {valve}", valve=label),
    }
    return HandAction(key, label, choices, resting)


VACUUM_VALVE = valve("vacuum_valve", translatable("Vacuum valve"))
VACUUM_PUMP = HandAction(
    "vacuum_pump",
    translatable("Vacuum pump"),
    {"on": translatable("Switch the vacuum pump on"), "off": translatable("Switch the vacuum pump off")},
    "off",
)
STIRRER = HandAction(
    "stirrer",
    translatable("Stirrer"),
    {"on": translatable("Switch the stirrer on"), "off": translatable("Switch the stirrer off")},
    "off",
)

TASK_LABELS = {
    "clean": translatable("Clean and evacuate"),
    "fill_water": translatable("Fill with water"),
    "fill_sample": translatable("Fill with the sample"),
    "settle": translatable("Wait until stable"),
    "record_reference": translatable("Record a calibration point"),
    "record": translatable("Record a point"),
}


def task(key: str, run: Callable[[Lab], object]) -> Task:
    """Return one of the tasks that most rigs have, with its label from `TASK_LABELS`."""
    return Task(key, TASK_LABELS[key], run)


def pump_overpressure(bench: Bench) -> Limit:
    """Return the interlock that trips when the pump's sensor reads 2 MPa above the bench's limit."""
    return Limit("pump-overpressure", PUMP_PRESSURE.key, bench.limits.p_max_MPa, 2.0)
