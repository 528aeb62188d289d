"""Which guards each rig has, and that every one of them has a test that trips it alone."""

from importlib import import_module
from pathlib import Path

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, typed
from tests.guards.rig_facts import DESCRIBED, WITH_SECOND_GAUGE, facts_of
from tests.support import rigs_with
from virtuallab.methods.register import RIGS

WITH_GAUGE = [name for name in rigs_with("gauge") if name in DESCRIBED]


def declared(name, toml="", **options):
    return sorted(guard.name for guard in ScriptedRig(name, toml, **options).guards)


def listed(name, *, more=(), without=""):
    return sorted({*facts_of(name).guards.split(), *more} - {*without.split()})


@pytest.mark.parametrize("name", RIGS)
def test_every_rig_states_what_these_tests_need(name):
    assert name in DESCRIBED, f"Write tests/guards/rigs/{name}.py. See RigFacts in tests/guards/rig_facts.py."


@pytest.mark.parametrize("name", DESCRIBED)
def test_the_guards_of_the_shipped_bench(name):
    assert declared(name) == listed(name)


@pytest.mark.parametrize("name", WITH_GAUGE)
def test_a_second_gauge_adds_two_guards_unless_it_is_typed(name):
    assert declared(name, SECOND_GAUGE) == listed(name, more=WITH_SECOND_GAUGE)
    assert declared(name, typed("second_gauge")) == listed(name)


@pytest.mark.parametrize("name", WITH_GAUGE)
def test_a_typed_gauge_keeps_its_limits_but_is_not_compared_with_a_second(name):
    undecided = facts_of(name).despite_a_typed_gauge
    for toml, more in [("", ()), (SECOND_GAUGE, {"second-overpressure"})]:
        found = [each for each in declared(name, typed("gauge") + toml) if each not in undecided.split()]
        assert found == listed(name, more=more, without=f"atmosphere pressure-jump {undecided}")


@pytest.mark.parametrize(
    ("name", "role", "lost"),
    [
        *[(name, role, "bath thermometer") for name in DESCRIBED for role in ("bath", "thermometer")],
        ("densimeter", "counter", "frozen-counter period-jump"),
        ("pvt", "counter", "frozen-counter period-jump"),
        ("densimeter", "piston", "end-stop period-jump"),
        ("pvt", "piston", "end-stop period-jump"),
        ("viscometer", "piston", "end-stop"),
        ("calorimeter", "piston", "end-stop"),
    ],
)
def test_an_instrument_without_an_interface_loses_only_the_guards_that_need_one(name, role, lost):
    assert declared(name, typed(role)) == listed(name, without=lost)


@pytest.mark.parametrize("name", ["pvt", "solubility"])
def test_a_gauge_on_the_dead_weight_tester_is_not_cross_checked(name):
    lost = "pressure-jump atmosphere frozen-counter period-jump pump-pressure pump-jump"
    assert declared(name, plan='calibrate_sensor = "gauge"') == listed(name, without=lost)


@pytest.mark.parametrize("name", DESCRIBED)
def test_without_cross_checks_the_interlocks_remain(name):
    lost = (
        "bath thermometer pressure-jump atmosphere isolated frozen-counter period-jump "
        + facts_of(name).own_cross_checks
    )
    assert declared(name, cross_checked=False) == listed(name, without=lost)


@pytest.mark.parametrize("name", DESCRIBED)
def test_a_rig_at_rest_has_no_alarm_and_no_warning(name):
    rig = ScriptedRig(name).wait(600, every_s=60)
    assert (rig.alarms, rig.warnings) == ({}, {})


@pytest.mark.parametrize("name", DESCRIBED)
def test_every_guard_has_a_test_that_trips_it_alone(name):
    modules = [import_module(f"tests.guards.{path.stem}") for path in Path(__file__).parent.glob("test_*.py")]
    tests = [each for module in modules for key, each in vars(module).items() if key.startswith("test_")]
    tested = {alarm for test in tests for rig, alarm in getattr(test, "trips", ()) if rig == name}
    alarms = {
        *declared(name, SECOND_GAUGE * (name in WITH_GAUGE)),
        *facts_of(name).raised_by_procedures.split(),
    }
    assert alarms - tested == set(), (
        f"Give rigs/{name}.py `trips` or `like` for each, or write it a test with harness.trips_alone."
    )
