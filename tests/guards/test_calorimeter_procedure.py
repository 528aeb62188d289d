"""What the calorimeter's procedure refuses, and what it makes of its readings."""

import math

import pytest

from tests.guards.harness import ScriptedRig, trips_alone
from virtuallab.base.errors import InputError, RunError
from virtuallab.methods.calorimeter.procedure import calibration_steps

PLAN = """
temperatures_K = [319.75]
flows_mL_min = [2.0]
pid = { kp = 100, ki = 0 }
electrical = { highest_mW = 50, step_mW = 25, ramps = 1 }
stability = { samples = 10, means = 2, temperature_span_s = 0, relative_s = 0.002 }
"""
CONTROLLING = {"bath_K": 320.0, "bath_on": 1, "peltier_V": 1.0, "cell_control": 1}


def calorimeter(*, signal_mW=20.0, do=CONTROLLING, **options):
    """Return a rig whose heater gives 60 mW, less `signal_mW` with flow and half the calibrator's power."""

    def thermistor_ohm(time_s):
        settings = rig.lab.settings
        power_mW = 60 - signal_mW * settings.get("pump_on", 0) - settings.get("calibrator_mW", 0) / 2
        # The heater gives 90 mW at full duty, and its duty is 0.5 + 100 · (T²/β) · ln(R/R_target).
        return 8000 * math.exp((power_mW / 90 - 0.5) / 100 * 3250 / 319.5**2) + 1e-12 * time_s

    rig = ScriptedRig("calorimeter", plan=PLAN, **options)
    rig.record("thermistor", T_K=319.5, p_MPa=10.0, thermistor_ohm=8000.0)
    return rig.show(thermistor_ohm=thermistor_ohm).do(**do)


def calibrated_electrically(share, **options):
    """Return the rig after an electrical calibration whose heater takes this share of what is set."""
    rig = calorimeter(**options)
    rig.readings["calibrator_mW"] = lambda time_s: share * rig.lab.settings.get("calibrator_mW", 0)
    return rig.attempt(rig.lab.carry_out, calibration_steps(rig.lab.context)[1])


@trips_alone(
    "calibrator",
    "The calibration heater takes 26.26 mW where 25.00 mW was set. "
    "Check its supply, its leads, and calibration_ohm in the bench.",
    blames="calibrator_mW",
    calorimeter=(1.0496, 1.0504),
)
def test_the_calibration_heater_may_take_5_percent_more_than_was_set(name, share):
    return calibrated_electrically(share)


@pytest.mark.parametrize(
    ("share", "cross_checked", "alarms"),
    [(0.9504, True, set()), (0.9496, True, {"calibrator"}), (0.5, False, set())],
)
def test_the_calibration_heater_may_take_5_percent_less_than_was_set(share, cross_checked, alarms):
    assert set(calibrated_electrically(share, cross_checked=cross_checked).alarms) == alarms


def test_the_electrical_calibration_records_the_measured_power_and_each_plateau():
    readings = calibrated_electrically(1.02).points[-1].observation.readings
    assert readings["calibrator_mW"] == pytest.approx([0, 25.5, 51, 25.5, 0])
    assert readings["heater_mW"] == pytest.approx([60, 47.5, 35, 47.5, 60], abs=0.002)


def test_a_point_is_a_flow_between_two_baselines_at_the_mean_of_inlet_and_outlet():
    rig = calorimeter(flow_mL_min=1.98, pump_K=297.0, pump_MPa=10.2)
    readings = dict(rig.task("record").readings)
    (before_s, after_s), (flowing_s,) = readings.pop("baseline_s"), readings.pop("flowing_s")
    assert before_s < flowing_s < after_s
    expected = {"baseline_mW": [60, 60], "flowing_mW": [40], "flow_mL_min": [1.98], "pump_K": [297]}
    expected |= {"inlet_K": [320], "T_K": [(320 + 319.5) / 2], "p_MPa": [10]}
    assert readings == {key: pytest.approx(values, abs=0.002) for key, values in expected.items()}


@pytest.mark.parametrize(
    ("key", "enough", "too_little"), [("signal_mW", 0.51, 0.49), ("pump_MPa", 9.51, 9.49)]
)
def test_a_pump_that_delivers_nothing_is_stopped(key, enough, too_little):
    assert calorimeter(**{key: enough}).task("record").kind == "sample"
    rig = calorimeter(**{key: too_little})
    with pytest.raises(RunError, match="no liquid arrives"):
        rig.task("record")
    assert rig.lab.settings["pump_on"] == 0


@pytest.mark.parametrize("task", ["settle", "record"])
@pytest.mark.parametrize("off", ["bath_on", "cell_control"])
def test_the_bath_and_the_controller_must_be_on(task, off):
    with pytest.raises(InputError, match="Switch on the bath, the Peltier and the cell controller"):
        calorimeter(do=CONTROLLING | {off: 0}).task(task)


def test_the_controller_needs_the_thermistor_calibrated_at_its_target():
    with pytest.raises(InputError, match=r"no thermistor point at 329\.50 K"):
        calorimeter(do=CONTROLLING | {"bath_K": 330.0})


def test_a_heater_that_is_saturated_for_10_minutes_ends_the_wait():
    rig = calorimeter().show(thermistor_ohm=8010.0).wait(570, every_s=30)
    with pytest.raises(RunError, match=r"saturated at 89\.9 mW"):
        rig.task("settle")
    assert rig.now == pytest.approx(102 + 600, abs=2)
