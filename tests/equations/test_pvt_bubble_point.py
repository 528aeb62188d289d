"""Finding the bubble point in ramps of two straight lines that end at 5 MPa."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from virtuallab.methods.pvt.bubble_point import find_break


def ramp(bubble_MPa=5.25, start_MPa=5.5, above=0.2, below=1.2, noise_us=0.0):
    """Return falling pressures and their periods. The slopes are in µs/MPa, and the noise alternates."""
    pressures = np.linspace(start_MPa, 5.0, round((start_MPa - 5.0) / 0.005) + 1).tolist()
    periods = [
        4060 + (above if p > bubble_MPa else below) * (p - bubble_MPa) + noise_us * (-1) ** index
        for index, p in enumerate(pressures)
    ]
    return pressures, periods


@given(st.floats(5.15, 5.4))
def test_the_break_is_found_to_a_kilopascal(bubble_MPa):
    assert find_break(*ramp(bubble_MPa)).p_MPa == approx(bubble_MPa, abs=0.00105)


def test_the_period_is_that_at_the_break():
    assert find_break(*ramp()).period_us == approx(4060, abs=0.001)


def test_a_straight_ramp_has_no_break():
    assert find_break(*ramp(below=0.2, noise_us=0.001)) is None


@pytest.mark.parametrize("above", [0.2, -0.2])
def test_the_lower_line_must_be_two_and_a_half_times_as_steep(above):
    assert find_break(*ramp(above=above, below=0.49)) is None
    assert find_break(*ramp(above=above, below=0.51)).p_MPa == approx(5.25, abs=0.002)


def test_a_period_that_rises_as_the_pressure_falls_is_no_bubble_point():
    assert find_break(*ramp(below=-1.2)) is None


def test_the_break_must_stand_ten_times_above_the_noise():
    # The slopes differ by 1 µs/MPa, so the lines part by 0.12 µs over the margin of 0.12 MPa.
    assert find_break(*ramp(noise_us=0.0123)) is None
    assert find_break(*ramp(noise_us=0.0117)).p_MPa == approx(5.25, abs=0.005)


def test_the_ramp_must_span_three_margins():
    assert find_break(*ramp(5.2, start_MPa=5.355)) is None
    assert find_break(*ramp(5.2, start_MPa=5.365)).p_MPa == approx(5.2, abs=0.002)


def test_the_ramp_must_have_gone_a_margin_past_the_break():
    assert find_break(*ramp(5.115)) is None
    assert find_break(*ramp(5.14)).p_MPa == approx(5.14, abs=0.002)


def test_the_ramp_must_hold_half_a_margin_before_the_break():
    assert find_break(*ramp(5.45)) is None
    assert find_break(*ramp(5.43)).p_MPa == approx(5.43, abs=0.002)


@pytest.mark.parametrize(("spoiled_MPa", "found"), [(5.505, True), (5.5, False)])
def test_only_the_last_half_megapascal_is_fitted(spoiled_MPa, found):
    pressures, periods = ramp(start_MPa=6.0)
    periods[pressures.index(approx(spoiled_MPa))] += 5
    assert (find_break(pressures, periods) is not None) == found
