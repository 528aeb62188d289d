"""The reference pressure of a transducer's calibration, and the plans that cannot calibrate a sensor."""

from math import pi, sqrt

import pytest
from pytest import approx

from tests.support import bench_with
from virtuallab.engine.context import Context
from virtuallab.methods.pvt.plan import PvtPlan
from virtuallab.methods.register import method_of
from virtuallab.subsystems import sensor_calibration

TESTER = "[constants]\ntester_area_m2 = 1e-5\ngravity_m_s2 = 9.8\ntester_C = 26\nbarometer_Pa = 78000\n"
"""It gives 0.98 MPa for each kilogram, above the barometer's 0.078 MPa."""


def context(sensor="gauge", p_max_MPa=20.0, **keys):
    plan = {"rig": "pvt", "sample": "water", "temperatures_K": [313.15], "pressures_MPa": [1.0]}
    bench = bench_with("pvt", f"{TESTER}[limits]\np_max_MPa = {p_max_MPa}")
    return Context(PvtPlan.model_validate(plan | {"calibrate_sensor": sensor} | keys), bench)


def problems(context):
    return [each.message for each in method_of("pvt").problems(context)]


def test_the_reference_pressure_is_that_of_the_benchs_tester_plus_the_barometer():
    force_N = 10 * 9.8 * (1 - 1.2 / 7920) + 0.031 * 2 * sqrt(pi * 1e-5)
    area_m2 = 1e-5 * (1 + 9e-6 * (26 - 20)) * (1 + 8.702e-13 * 9.8e6)
    found = sensor_calibration.tester_MPa(context().bench, 10.0)
    assert found == approx((force_N / area_m2 + 78_000) / 1e6, rel=1e-12)


@pytest.mark.parametrize(
    ("p_max_MPa", "masses"),
    [(7.91, "1 2.5 4 6"), (7.92, "1 2.5 4 6 8"), (20.0, "1 2.5 4 6 8 10 12 14 16 18")],
)
def test_no_mass_is_offered_that_would_pass_the_pressure_limit(p_max_MPa, masses):
    loading = method_of("pvt").hand_actions(context(p_max_MPa=p_max_MPa))[-1]
    assert list(loading.choices) == [*masses.split(), "off"]


def test_a_transducer_is_loaded_up_and_down_at_each_temperature():
    steps = method_of("pvt").calibration_steps(context(p_max_MPa=6.0, temperatures_K=[313.15, 333.15]))
    assert [len(step.serves) for step in steps] == [4 + 3, 4 + 3]


def test_a_transducer_needs_four_masses_within_the_pressure_limit():
    assert problems(context(p_max_MPa=5.96)) == []
    assert problems(context(p_max_MPa=5.95)) == ["The pressure limit leaves fewer than four masses."]


def test_a_thermometer_needs_three_temperatures():
    assert problems(context("thermometer", temperatures_K=[300.0, 320.0, 340.0])) == []
    assert problems(context("thermometer", temperatures_K=[300.0, 340.0])) == [
        "A quadratic needs three temperatures."
    ]


def test_the_calibration_of_a_sensor_cannot_reuse_another():
    assert problems(context(calibration="earlier.vlab")) == ["A sensor's calibration reuses no other."]
