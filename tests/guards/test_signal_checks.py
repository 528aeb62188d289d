"""The cross-checks of what a rig measures with: the period, the thermistor and the records."""

import numpy as np
import pytest

from tests.guards.harness import ScriptedRig, trips_alone
from virtuallab.records.model import Trace
from virtuallab.subsystems.record_checks import RepeatedTraceCheck

HOLDING = {"pressure_MPa": 10, "regulate": 1}


@trips_alone(
    "frozen-counter",
    "Period has stayed at 2600.000 µs while Temperature went from 320.000 K to {} K. The counter is frozen.",
    blames="period_us",
    withdraws_from_s=101,
    densimeter=(320.199, 320.201, "320.201"),
    pvt=(319.801, 319.799, "319.799"),
)
def test_the_period_must_answer_0_2_kelvin(name, T_K):
    return ScriptedRig(name, period_us=2600.0).wait().show(40, every_s=10, T_K=T_K)


@trips_alone(
    "frozen-ohmmeter",
    "Thermistor has stayed at 8000.000 Ω while Inlet temperature went from 320.0000 K to 320.1010 K. "
    "The ohmmeter is frozen.",
    blames="thermistor_ohm",
    withdraws_from_s=101,
    calorimeter=(320.099, 320.101),
)
def test_the_thermistor_must_answer_0_1_kelvin(name, T_K):
    return ScriptedRig(name, thermistor_ohm=8000.0).wait().show(40, every_s=10, T_K=T_K)


class TestFrozenReading:
    @pytest.fixture
    def rig(self):
        return ScriptedRig("densimeter", period_us=2600.0).wait()

    @pytest.mark.parametrize(
        ("name", "cause", "short", "beyond", "alarm"),
        [
            ("densimeter", "p_MPa", 10.5, 10.51, "frozen-counter"),
            ("calorimeter", "calibrator_mW", 3.0, 3.01, "frozen-ohmmeter"),
            ("calorimeter", "flow_mL_min", 0.5, 0.51, "frozen-ohmmeter"),
        ],
    )
    def test_it_must_answer_its_other_causes_too(self, name, cause, short, beyond, alarm):
        rig = ScriptedRig(name, period_us=2600.0, thermistor_ohm=8000.0).wait()
        assert rig.show(60, every_s=30, **{cause: short}).alarms == {}
        assert set(rig.show(60, every_s=30, **{cause: beyond}).alarms) == {alarm}

    def test_it_has_30_seconds_to_answer(self, rig):
        assert rig.show(T_K=320.5).wait(29, every_s=29).alarms == {}
        assert set(rig.wait().alarms) == {"frozen-counter"}

    def test_a_change_in_the_last_digit_is_an_answer(self, rig):
        rig.show(T_K=320.5).show(20, every_s=20, period_us=2600.001)
        assert rig.wait(90, every_s=30).alarms == {}
        assert rig.show(T_K=321.0).wait(29, every_s=29).alarms == {}
        assert (set(rig.wait().alarms), rig.withdrawn_s[0]) == ({"frozen-counter"}, 152)

    def test_once_acknowledged_it_needs_a_new_cause(self, rig):
        rig.show(60, every_s=30, T_K=320.5).acknowledge()
        assert rig.wait(90, every_s=30).alarms == {}
        assert set(rig.show(60, every_s=30, T_K=321.0).alarms) == {"frozen-counter"}


@trips_alone(
    "period-jump",
    "Period jumped from 2600.000 µs to {} µs with nothing to cause it. "
    "The counter is at fault, or a bubble or a particle has entered the tube.",
    blames="period_us",
    densimeter=(2600.149, 2600.151, "2600.151"),
    pvt=(2599.851, 2599.849, "2599.849"),
)
def test_the_period_may_change_by_0_1_microseconds_and_0_05_a_second(name, period_us):
    return ScriptedRig(name, do=HOLDING).show(period_us=period_us)


class TestPeriodJump:
    @pytest.fixture
    def rig(self):
        return ScriptedRig("densimeter", do=HOLDING)

    @pytest.mark.parametrize(("period_us", "alarms"), [(2600.59, set()), (2600.61, {"period-jump"})])
    def test_readings_10_seconds_apart_may_differ_by_0_6_microseconds(self, rig, period_us, alarms):
        assert set(rig.show(10, every_s=10, period_us=period_us).alarms) == alarms

    def test_it_counts_only_while_the_pressure_is_held(self):
        assert ScriptedRig("densimeter").show(period_us=2610.0).alarms == {}

    @pytest.mark.parametrize(
        ("later_s", "step_us", "alarms"),
        [(0, 0.49, set()), (0, -0.51, {"period-jump"}), (2, 0.49, set()), (3, 0.49, {"period-jump"})],
    )
    def test_the_piston_explains_500_microseconds_per_cm3_for_3_seconds(self, rig, later_s, step_us, alarms):
        rig.step(-0.001)
        assert set(rig.wait(later_s).show(period_us=2600 + step_us).alarms) == alarms

    @pytest.mark.parametrize(("step_us", "alarms"), [(0.79, set()), (0.81, {"period-jump"})])
    def test_the_steps_of_the_last_3_seconds_count_with_the_one_before(self, rig, step_us, alarms):
        rig.step(0.0001, times=3)
        rig.step(0.0005, times=3)
        assert set(rig.show(period_us=2600 + step_us).alarms) == alarms

    @pytest.mark.parametrize(
        ("first_us", "then_us", "alarms"),
        [(0.1, 0.39, set()), (0.1, 0.41, {"period-jump"}), (-0.1, 0.39, {"period-jump"})],
    )
    def test_a_change_that_gathers_speed_up_to_four_times_is_no_jump(self, rig, first_us, then_us, alarms):
        assert set(rig.play("period_us", 2600 + first_us, 2600 + first_us + then_us).alarms) == alarms

    @pytest.mark.parametrize(("then_us", "alarms"), [(0.19, set()), (0.21, {"period-jump"})])
    def test_speeds_are_compared_and_not_steps(self, rig, then_us, alarms):
        rig.show(10, every_s=10, period_us=2600.5)
        assert set(rig.show(period_us=2600.5 + then_us).alarms) == alarms


def given(rig, role, *records):
    """Return the rig after the instrument in `role` has delivered these records."""
    for values in records:
        trace = Trace("signal", 0.0, 1.0, np.array(values, dtype=np.float32), "V")
        rig.attempt(rig.lab.part(RepeatedTraceCheck).require_new, role, trace)
    return rig


@trips_alone(
    "frozen-digitiser",
    "The digitiser gave the very same record twice. It is frozen.",
    blames=None,
    viscometer=(3.00001, 3.0),
)
def test_two_waveforms_must_differ(name, last):
    return given(ScriptedRig(name), "digitiser", [1, 2, 3], [1, 2, last])


@trips_alone(
    "frozen-hplc",
    "The hplc gave the very same record twice. It is frozen.",
    blames=None,
    solubility=(3.00001, 3.0),
)
def test_two_chromatograms_must_differ(name, last):
    return given(ScriptedRig(name), "hplc", [1, 2, 3], [1, 2, last])


def test_a_flat_record_may_repeat():
    assert given(ScriptedRig("viscometer"), "digitiser", [5, 5], [5, 5]).alarms == {}


def test_without_cross_checks_a_record_may_repeat():
    assert given(ScriptedRig("viscometer", cross_checked=False), "digitiser", [1, 2], [1, 2]).alarms == {}
