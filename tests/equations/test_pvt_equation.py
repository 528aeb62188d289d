"""The PvT cell's density and bubble pressure, on the worked example of the thesis that the rig models.

R. P. Mendo Sánchez (MSc thesis, IPN, México, 2012) gives, at 313.14 K and 5.999 MPa, periods of 4098.4288 µs
for water and 3903.4507 µs for nitrogen. A period of 4060.8258 µs is then 811.830 kg/m³.
"""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.equations.by_hand import ROOT_3, bench_of, context_of, expected, line
from virtuallab.engine.context import NotEvaluable
from virtuallab.methods.pvt.equation import evaluate, evaluate_check
from virtuallab.records.model import Observation

CERTIFICATES = {
    "thermometer": {"U": 0.024, "resolution": 0.0},
    "gauge": {"U": 0.018, "U_relative": 0.002, "resolution": 0.0},
}
CONSTANTS = {
    "water_density_kg_m3": 0.03,
    "second_density_relative": 2e-4,
    "reproducibility_kg_m3": 0.14,
    "bubble_u_MPa": 0.013,
}
WATER_US, NITROGEN_US, SAMPLE_US = 4098.4288, 3903.4507, 4060.8258
WATER, NITROGEN = 994.793, 64.397


def filled(kind, fluid, period_us, **readings):
    readings |= {"period_us": [period_us], "T_K": [313.14], "p_MPa": [5.999]}
    return Observation(kind, readings, {"fluid": fluid})


def period(density):
    return sqrt(WATER_US**2 + (density - WATER) * (WATER_US**2 - NITROGEN_US**2) / (WATER - NITROGEN))


def context():
    calibration = [filled("second fluid", "nitrogen", NITROGEN_US), filled("water", "water", WATER_US)]
    return context_of(bench_of("pvt", CERTIFICATES, CONSTANTS), calibration)


def measure(period_us=SAMPLE_US, **readings):
    return evaluate(filled("sample", "", period_us, **readings), context())


def test_the_published_periods_give_the_published_density():
    assert measure().value == approx(811.830, abs=0.005)


def test_the_sensitivity_to_the_period_is_the_published_one():
    assert measure(SAMPLE_US + 0.5).value - measure(SAMPLE_US - 0.5).value == approx(4.843, abs=0.001)


def test_the_sensitivity_to_the_density_of_water_is_the_published_one():
    u = 0.03 / ROOT_3
    assert line(measure(), "Density of water") == expected(u, "kg/m³", 0.8033 * u, common=True, rel=1e-4)


def test_the_density_of_nitrogen_has_the_rest_of_the_weight():
    u = 2e-4 / ROOT_3
    contribution = (1 - 0.8033) * NITROGEN * u
    assert line(measure(), "Density of nitrogen") == expected(u, "", contribution, common=True, rel=1e-3)


def test_a_sample_that_may_hold_gas_expands_by_up_to_a_fifth_of_a_percent_per_kelvin():
    found = line(measure(), "Sample's temperature, at a bound of its slope")
    assert found == expected(0.012, "K", -811.83 * 0.002 * 0.012, common=True)


def test_a_sample_that_may_hold_gas_shrinks_by_up_to_two_fifths_of_a_percent_per_megapascal():
    u = hypot(0.018, 0.002 * 5.999) / 2
    found = line(measure(), "Sample's pressure, at a bound of its slope")
    assert found == expected(u, "MPa", -811.83 * 0.004 * u, common=True)


def test_less_than_20_kg_m3_is_an_empty_tube():
    with pytest.raises(NotEvaluable, match="empty tube"):
        measure(period(19.9))
    assert measure(period(20.1)).value == approx(20.1, abs=0.01)


def test_an_ordinary_point_has_no_bubble_pressure():
    assert measure().extras == {"period_us": SAMPLE_US}


def test_the_end_of_a_ramp_has_a_bubble_pressure_with_the_U_of_the_gauge_and_of_the_break():
    U_MPa = 2 * hypot(0.018 / 2, 0.002 / 2 * 5.999, 0.013)
    result = measure(ramp_MPa=[6.2, 6.0, 5.8])
    assert result.extras == approx({"period_us": SAMPLE_US, "bubble_MPa": 5.999, "U_bubble_MPa": U_MPa})
    assert (result.value, result.budget) == (measure().value, measure().budget)


def test_a_closing_check_is_read_against_water_and_nitrogen():
    found = evaluate_check(filled("check", "water", period(WATER + 0.25)), context())
    assert (found.name, found.stated) == ("water", 0.14)
    assert found.value == approx(0.25, abs=1e-4)
