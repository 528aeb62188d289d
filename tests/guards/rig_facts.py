"""What the guards' tests need to know of each rig. A rig states it as `FACTS` in `rigs/NAME.py`."""

from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

from virtuallab.methods.register import RIGS

THERMAL = "overtemperature undertemperature temperature-rise stale-temperature bath thermometer"
GAUGED = f"{THERMAL} overpressure invalid-pressure pressure-rise stale-pressure pressure-jump"
PUMPED = f"{GAUGED} end-stop pump-overpressure pump-pressure"
PISTON_ALARMS = "no-response wrong-way too-stiff position"
WITH_SECOND_GAUGE = {"second-overpressure", "second-gauge"}
BATH_OFF, PISTON_STOPPED = ("bath", "switch the bath off"), ("piston", "stop the piston")


@dataclass(frozen=True, kw_only=True)
class RigFacts:
    """What a rig is meant to do, written down apart from its source. A string holds names between spaces."""

    guards: str
    """The interlocks and cross-checks of the shipped bench."""
    own_cross_checks: str = ""
    """Those of `guards` that are cross-checks, besides the shared ones that test_inventory.py lists."""
    raised_by_procedures: str = ""
    """The alarms that come from `Lab.trip`, and from no guard that the rig declares."""
    despite_a_typed_gauge: str = ""
    """These cross-check a typed gauge, though the manual says that none does. No test demands either."""
    polled: str
    """The roles that are polled and always needed."""
    safing: list
    """The role and the words of each command that makes the rig safe."""
    at_rest: dict = field(default_factory=dict)
    """The resting readings of the rig's own channels, besides `harness.AT_REST`."""
    off_plan_MPa: float
    """How far a point may be from a planned 10 MPa: five dead bands, and the rig's own share."""
    unplanned: tuple = ()
    """The kinds of point that the procedure compares with no planned state."""
    planned_without_pressure: tuple = ()
    """The kinds of point of which it may compare only the temperature."""
    trips: dict = field(default_factory=dict)
    """The rig's rows for tests that are made with `trips_alone`, by the name of the test."""
    like: str = ""
    """The rig whose rows it takes in the other such tests of its alarms."""

    @property
    def alarms(self):
        """The alarms that need a test of their own on this rig."""
        own = {*self.guards.split(), *self.raised_by_procedures.split()}
        return own | WITH_SECOND_GAUGE if "overpressure" in own else own


DESCRIBED = [name for name in RIGS if (Path(__file__).parent / "rigs" / f"{name}.py").exists()]
"""The rigs that have their file. One test in test_inventory.py fails for each of the others."""


def facts_of(name):
    return import_module(f"tests.guards.rigs.{name}").FACTS
