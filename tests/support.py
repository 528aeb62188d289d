"""What tests in several folders need."""

import os
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from physics.fluids.coolprop import coolprop
from physics.seeds import Seeds
from tests.patient_server import PatientServer
from virtuallab.instruments.catalogue import make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.methods.register import RIGS, method_of
from virtuallab.planning.benches import parse_bench
from virtuallab.planning.setups import prepare
from virtuallab.simulator.simulation import Simulation


def rigs_with(role):
    return [rig for rig in RIGS if role in method_of(rig).roles]


WITH_GAUGE = rigs_with("gauge")
SLOW_RIGS = ("calorimeter", "solubility", "viscometer")
"""Their points take longest to simulate."""


def outside(relative):
    """A file of other people's data. The test is skipped where they are not at hand."""
    assert ".." not in Path(relative).parts, "a test must not reach out of the folder of outside data"
    root = os.environ.get("VIRTUALLAB_OUTSIDE_DATA")
    if not root or not (Path(root) / relative).parent.is_dir():
        pytest.skip("VIRTUALLAB_OUTSIDE_DATA does not name the folder of outside data")
    return Path(root) / relative


def reference(output, fluid, T_K, p_MPa):
    """A property straight from CoolProp, past our own fluid classes."""
    return coolprop().PropsSI(output, "T", T_K, "P", p_MPa * 1e6, fluid)


def densimeter_plan(sample="toluene", **changes):
    """One state near room temperature, with a shorter evacuation than usual and no closing check."""
    plan = {"rig": "densimeter", "sample": sample, "temperatures_K": [298.15], "pressures_MPa": [10]}
    return (
        plan
        | {"closing_check": False}
        | changes
        | {"filling": {"vacuum_Pa": 30.0} | changes.get("filling", {})}
    )


def bench_with(rig, toml="", **simulation):
    lines = "".join(f"{key} = {value!r}\n" for key, value in simulation.items())
    return parse_bench(f'rig = "{rig}"\n{toml}\n[simulation]\n{lines}', "test bench", Path())


class Wired:
    """A simulated rig's drivers, connected through PyVISA with no engine."""

    def __init__(self, plan, bench=None, seed=1):
        setup = prepare(plan, bench)
        self.bench, self.roles = setup.context.bench, setup.method.roles
        self.simulation = Simulation(self.bench, setup.context.plan, Seeds(seed, seed))
        self.clock, self.devices = self.simulation.clock, self.simulation.twin.devices
        self.apparatus = self.simulation.twin.apparatus
        self.manager = self.simulation.resource_manager(self.bench.instruments)
        self.traffic, self.warnings = [], []

    def resource(self, role):
        return self.manager.open_resource(self.bench.instruments[role].resource)

    def driver(self, role, ceiling=None):
        connections = Connections(
            self.resource, self.clock, self.traffic.append, self.warnings.append, ceiling=ceiling
        )
        instrument = make_instrument(role, self.roles[role], self.bench.instruments[role], connections)
        instrument.connect()
        self.traffic.clear()
        return instrument

    def sent(self):
        return [data for _, _, sent, data in self.traffic if sent]


def short_plan(rig):
    """The file of a plan with one point."""
    return Path(__file__).parent / "short_plans" / f"{rig}.toml"


def case(name):
    """A small, made-up input that is easy to get wrong."""
    return Path(__file__).parent / "cases" / name


def own_bench(name):
    """The file of a bench with other instruments than the shipped ones."""
    return Path(__file__).parent / "benches" / f"{name}.toml"


@contextmanager
def served_bench(rig, **options):
    """A server, in lockstep unless told otherwise, and the bench that reaches it."""
    with PatientServer(rig, **{"lockstep": True} | options) as server:
        yield server, parse_bench(server.bench_text(), "served.toml", Path())


def still_on(simulation):
    """The roles whose simulated hardware heats, pumps or moves."""
    tests = {
        "julabo": lambda device: device.bath.running,
        "polyscience": lambda device: device.bath.running,
        "hart7040": lambda device: device.bath.setpoint_K > 298.2,
        "zaber": lambda device: device.piston.moving,
        "ssi_pump": lambda device: device.pump.running,
        "isco": lambda device: device.pump.state != "stop",
        "valco": lambda device: device.answer("CP") != 'Position is "A"',
    }
    devices = simulation.twin.devices.items()
    return {role for role, d in devices if tests.get(d.DRIVER, lambda d: getattr(d, "output", False))(d)}


def command_line(*arguments):
    return [sys.executable, "-m", "ui.cli", *map(str, arguments)]


def thorough_if(long, cases):
    """The cases for `parametrize`, with the long ones marked."""
    return [
        pytest.param(
            *(case if isinstance(case, tuple) else [case]), marks=[pytest.mark.thorough] * long(case)
        )
        for case in cases
    ]


def slow_ones_thorough(rigs=RIGS, *, also=()):
    """The rigs for `parametrize`, with the slow ones, and those in `also`, marked as thorough."""
    return thorough_if(lambda rig: rig in (*SLOW_RIGS, *also), rigs)
