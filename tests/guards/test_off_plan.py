"""A point that is off its planned state is kept, but withdrawn."""

import math

import pytest

from tests.guards.harness import ScriptedRig
from tests.guards.rig_facts import DESCRIBED, facts_of
from virtuallab.base.errors import RunError
from virtuallab.engine.plan import State
from virtuallab.records.model import Observation
from virtuallab.subsystems.record_checks import off_plan

PLANNED = State(320.0, 10.0)
WRONG_T = "Taken at {:.2f} K, where 320 K was planned. Check the bath and the thermometer."
WRONG_P = "Taken at {:.2f} MPa, where 10 MPa was planned. Look for a leak, and check the gauge."
ALLOWED_K = 0.25
"""Twice the plan's `temperature_tolerance_K`, and 0.05 K."""


def assert_counts(rig, point):
    assert (point.refusal, point.result.value, rig.lab.has("planned")) == ("", 1.0, True)


def assert_withdrawn(rig, point, reason):
    assert (point.refusal, point.result, rig.lab.has("planned")) == (f"Withdrawn: {reason}", None, False)
    assert rig.alarms == {}


@pytest.mark.parametrize("name", DESCRIBED)
def test_a_point_at_another_temperature_is_withdrawn(name):
    for sign in (1, -1):
        rig, T_K = ScriptedRig(name), 320 + sign * (ALLOWED_K + 0.001)
        assert_withdrawn(rig, rig.record(planned=PLANNED, T_K=T_K, p_MPa=10.0), WRONG_T.format(T_K))
        assert_counts(rig, rig.record(planned=PLANNED, T_K=T_K - sign * 0.002, p_MPa=10.0))


@pytest.mark.parametrize("name", DESCRIBED)
def test_a_point_at_another_pressure_is_withdrawn(name):
    for sign in (1, -1):
        rig, p_MPa = ScriptedRig(name), 10 + sign * (facts_of(name).off_plan_MPa + 0.001)
        assert_withdrawn(rig, rig.record(planned=PLANNED, T_K=320.0, p_MPa=p_MPa), WRONG_P.format(p_MPa))
        assert_counts(rig, rig.record(planned=PLANNED, T_K=320.0, p_MPa=p_MPa - sign * 0.002))


def test_a_calibration_point_that_is_off_plan_ends_the_run():
    rig = ScriptedRig("densimeter")
    with pytest.raises(RunError, match=WRONG_T.format(321)):
        rig.record("water", PLANNED, T_K=321.0, p_MPa=10.0)
    assert not rig.lab.has("planned")


def test_without_cross_checks_every_point_counts():
    rig = ScriptedRig("densimeter", cross_checked=False)
    assert_counts(rig, rig.record(planned=PLANNED, T_K=330.0, p_MPa=20.0))


@pytest.mark.parametrize(
    ("name", "toml", "planned", "T_K", "p_MPa", "reason"),
    [
        ("sinker", "", PLANNED, 320.25, 11.09, None),
        ("sinker", "", PLANNED, 319.75, 8.91, None),
        ("sinker", "", PLANNED, 320.26, 11.11, WRONG_T.format(320.26)),
        ("sinker", "", PLANNED, 320.0, 11.11, WRONG_P.format(11.11)),
        ("densimeter", "constants.dead_band_MPa = 0.25", PLANNED, 320.0, 12.25, None),
        ("densimeter", "constants.dead_band_MPa = 0.25", PLANNED, 320.0, 12.26, WRONG_P.format(12.26)),
        ("densimeter", "", State(320.0, 0.0), 320.0, 50.0, None),
        ("densimeter", "", PLANNED, math.nan, 10.0, WRONG_T.format(math.nan)),
        ("densimeter", "", PLANNED, 320.0, math.nan, WRONG_P.format(math.nan)),
    ],
)
def test_the_check_with_a_share_of_10_percent(name, toml, planned, T_K, p_MPa, reason):
    seen = Observation("sample", {"T_K": [T_K], "p_MPa": [p_MPa]})
    assert off_plan(0.1)(seen, planned, ScriptedRig(name, toml).lab.context) == reason
