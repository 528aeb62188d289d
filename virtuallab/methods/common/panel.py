"""The channels, hand actions, tasks and interlocks that several rigs have, each declared once."""

from collections.abc import Callable

from virtuallab.base.text import say
from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import Limit
from virtuallab.engine.lab import Lab, Task
from virtuallab.engine.panel import CLOSED, OPEN, Channel, HandAction

DONE = "done"

PRESSURE = Channel(
    "p_MPa",
    say("Pressure"),
    "MPa",
    2,
    "gauge",
    lambda gauge: gauge.pressure_MPa(),
    charted=True,
    odd=0.1,
    setpoint="pressure_MPa",
)
PUMP_PRESSURE = Channel(
    "pump_MPa", say("Pump pressure"), "MPa", 2, "pump", lambda pump: pump.pressure_MPa(), 10, odd=0.5
)
VACUUM = Channel(
    "vacuum_Pa",
    say("Vacuum"),
    "Pa",
    1,
    "vacuum",
    lambda gauge: gauge.pressure_Pa(),
    every_s=10,
    odd=1.0,
    span=(0.0, 100.0),
    leisurely=True,
)


def valve(key: str, label: str, resting: str = CLOSED) -> HandAction:
    choices = {OPEN: say("Open: {valve}", valve=label), CLOSED: say("Close: {valve}", valve=label)}
    return HandAction(key, label, choices, resting)


VACUUM_VALVE = valve("vacuum_valve", say("Vacuum valve"))
VACUUM_PUMP = HandAction(
    "vacuum_pump",
    say("Vacuum pump"),
    {"on": say("Switch the vacuum pump on"), "off": say("Switch the vacuum pump off")},
    "off",
)
STIRRER = HandAction(
    "stirrer",
    say("Stirrer"),
    {"on": say("Switch the stirrer on"), "off": say("Switch the stirrer off")},
    "off",
)

TASK_LABELS = {
    "clean": say("Clean and evacuate"),
    "fill_water": say("Fill with water"),
    "fill_sample": say("Fill with the sample"),
    "settle": say("Wait until stable"),
    "record_reference": say("Record a calibration point"),
    "record": say("Record a point"),
}


def task(key: str, run: Callable[[Lab], object]) -> Task:
    """One of the usual tasks, under its usual label."""
    return Task(key, TASK_LABELS[key], run)


def pump_overpressure(bench: Bench) -> Limit:
    return Limit("pump-overpressure", PUMP_PRESSURE.key, bench.limits.p_max_MPa, 2.0)
