"""Which points of a tube's calibration serve a state, with what weights, and which states are refused."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from physics.fluids.pure import pure_fluid
from virtuallab.engine.context import NotEvaluable
from virtuallab.records.model import Observation
from virtuallab.subsystems.tube.tube_points import (
    anchor_MPa,
    first_kind,
    interpolation_points,
    on_isotherm,
    reference_pair,
    require_coverage,
)


def point(kind, p_MPa, T_K=313.15, fluid="water", period_us=2650.0):
    return Observation(kind, {"T_K": [T_K], "p_MPa": [p_MPa], "period_us": [period_us]}, {"fluid": fluid})


def water(*pressures_MPa, T_K=313.15):
    return [point("water", p_MPa, T_K) for p_MPa in pressures_MPa]


def weights(calibration, p_MPa, T_K=313.15):
    """Return the weight of each point that serves a state, by the point's pressure."""
    return {seen.p_MPa: weight for seen, weight in interpolation_points(calibration, T_K, p_MPa)}


def refusal(function, *arguments):
    with pytest.raises(NotEvaluable) as caught:
        function(*arguments)
    return str(caught.value)


VACUUM = point("vacuum", 0.0, fluid="")


class TestIsotherm:
    def test_a_first_reference_other_than_water_has_a_kind_of_its_own(self):
        assert (first_kind("water"), first_kind("toluene")) == ("water", "reference liquid")

    @pytest.mark.parametrize("apart_K", [-0.099, 0.099])
    def test_a_point_within_a_tenth_of_a_kelvin_is_on_the_isotherm(self, apart_K):
        assert on_isotherm(water(10), "water", 313.15 + apart_K) == water(10)

    @pytest.mark.parametrize(("T_K", "shown"), [(313.049, "313.05"), (313.251, "313.25")])
    def test_a_temperature_further_away_is_refused(self, T_K, shown):
        found = refusal(on_isotherm, water(10), "water", T_K)
        assert found == f"The calibration has no water point at {shown} K."

    def test_the_latest_point_comes_first(self):
        assert on_isotherm(water(10, 30, 20), "water", 313.15) == water(20, 30, 10)

    def test_a_reference_liquid_serves_in_place_of_water_but_a_second_fluid_does_not(self):
        liquid, second = point("reference liquid", 10), point("second fluid", 10)
        assert on_isotherm([VACUUM, liquid, second], "water", 313.15) == [liquid]
        assert on_isotherm([VACUUM, liquid, second], "second fluid", 313.15) == [second]


class TestWeights:
    @pytest.mark.parametrize("p_MPa", [19.901, 20, 20.099])
    def test_a_point_within_a_tenth_of_a_megapascal_serves_alone(self, p_MPa):
        assert weights(water(10, 20, 60), p_MPa) == {20: 1}

    def test_a_tenth_of_a_megapascal_is_still_the_same_pressure(self):
        assert weights(water(0.1, 10), 0.2) == {0.1: 1}

    def test_a_little_further_away_two_points_serve(self):
        assert weights(water(10, 20, 60), 20.104) == approx({20: 0.9974, 60: 0.0026})

    def test_the_nearest_point_on_each_side_serves_by_the_lever_rule(self):
        assert weights(water(60, 10, 100, 20, 1, 80), 30) == approx({20: 0.75, 60: 0.25})

    @pytest.mark.parametrize("p_MPa", [20, 30])
    def test_a_repeated_point_replaces_the_earlier_one(self, p_MPa):
        again = point("water", 20, period_us=2651.0)
        assert interpolation_points([*water(20, 60), again], 313.15, p_MPa)[0][0] is again

    @given(st.floats(1, 100))
    def test_the_weights_add_up_to_one_and_give_back_the_pressure(self, p_MPa):
        found = weights(water(1, 7, 20, 60, 100), p_MPa)
        assert sum(found.values()) == approx(1)
        assert sum(p * weight for p, weight in found.items()) == approx(p_MPa, abs=0.1001)

    @pytest.mark.parametrize(("p_MPa", "shown"), [(0.89, "0.89"), (60.11, "60.11")])
    def test_a_pressure_outside_the_calibration_is_refused(self, p_MPa, shown):
        found = refusal(interpolation_points, water(20, 1, 60), 313.15, p_MPa)
        assert found == f"At 313.15 K the calibration spans 1.00 to 60.00 MPa, not {shown} MPa."


class TestWhereTheReferenceBoils:
    """Water boils at 0.1987 MPa at 393.15 K, so it cannot be measured below that."""

    def test_the_calibration_is_extrapolated_from_its_two_lowest_points(self):
        assert weights(water(5, 1, 20, T_K=393.15), 0.2, 393.15) == approx({1: 1.2, 5: -0.2})

    def test_it_is_not_extrapolated_to_where_water_could_have_been_measured(self):
        # That is from 0.2687 MPa: a margin of 0.02 MPa, and half of the tolerance of 0.1 MPa.
        calibration = water(1, 5, T_K=393.15)
        assert weights(calibration, 0.268, 393.15) == approx({1: 1.183, 5: -0.183})
        assert "not 0.27 MPa" in refusal(interpolation_points, calibration, 393.15, 0.270)

    def test_it_is_extrapolated_over_2_MPa_at_most(self):
        calibration = water(2.25, 10.25, T_K=393.15)
        assert weights(calibration, 0.25, 393.15) == approx({2.25: 1.25, 10.25: -0.25})
        assert "not 0.24 MPa" in refusal(interpolation_points, calibration, 393.15, 0.24)

    def test_the_second_point_must_be_more_than_twice_as_far_away_as_the_sample(self):
        assert weights(water(1, 2.5, 2.6, 9, T_K=393.15), 0.25, 393.15).keys() == {1, 2.6}

    def test_without_such_a_point_the_lowest_serves_alone(self):
        assert weights(water(1, 2, T_K=393.15), 0.25, 393.15) == {1: 1}

    def test_a_point_below_the_sample_is_used_rather_than_extrapolation(self):
        assert weights(water(0.1, 1.1, 5, T_K=393.15), 0.25, 393.15) == approx({0.1: 0.85, 1.1: 0.15})


class TestAnchorPressure:
    @pytest.mark.parametrize(("T_K", "p_MPa"), [(293.15, 0.1), (364.8, 0.1), (365.0, 1.0), (393.15, 1.0)])
    def test_it_is_atmospheric_until_water_boils_at_three_quarters_of_that(self, T_K, p_MPa):
        # Water boils at 0.075 MPa at 364.91 K.
        assert anchor_MPa(pure_fluid("water"), T_K) == p_MPa

    @pytest.mark.parametrize(("T_K", "p_MPa"), [(448.5, 1.0), (449.5, 1.5), (473.15, 2.0), (523.15, 4.5)])
    def test_it_is_the_next_half_megapascal_that_is_a_tenth_clear_of_boiling(self, T_K, p_MPa):
        # Water boils at 0.900, 0.921, 1.555 and 3.976 MPa.
        assert anchor_MPa(pure_fluid("water"), T_K) == p_MPa

    @pytest.mark.parametrize(("U_MPa", "p_MPa"), [(0.05, 0.1), (0.051, 1.0), (0.49, 1.0), (0.51, 1.5)])
    def test_a_coarse_gauge_raises_it_by_twice_the_gauges_U(self, U_MPa, p_MPa):
        assert anchor_MPa(pure_fluid("water"), 293.15, U_MPa) == p_MPa

    def test_a_good_gauge_adds_nothing_to_the_margin(self):
        assert anchor_MPa(pure_fluid("water"), 448.5, 0.05) == 1.0

    def test_above_the_critical_temperature_it_clears_the_critical_pressure(self):
        assert anchor_MPa(pure_fluid("CO2"), 320) == 8.5  # 1.1 · 7.377 MPa = 8.11 MPa


class TestPartners:
    def test_lagourettes_slope_comes_from_the_vacuum_and_the_water_at_atmospheric_pressure(self):
        calibration = [VACUUM, *water(0.3, 0.1, 0.4, 20)]
        assert reference_pair(calibration, calibration[-1], False) == (*water(0.1), VACUUM)

    def test_on_a_hot_isotherm_it_comes_from_the_water_nearest_to_1_MPa(self):
        vacuum, points = point("vacuum", 0.0, 393.15), water(0.5, 1.2, 20, T_K=393.15)
        assert reference_pair([vacuum, *points], points[2], False) == (points[1], vacuum)

    def test_repeated_points_win_although_their_pressure_is_a_little_further_off(self):
        vacuum_again = point("vacuum", 0.0, period_us=2568.1)
        calibration = [VACUUM, *water(0.1, 20, 0.13), vacuum_again]
        assert reference_pair(calibration, calibration[2], False) == (*water(0.13), vacuum_again)

    @pytest.mark.parametrize(("p_MPa", "second_MPa"), [(20, 19.901), (20, 20.099), (0.1, 0.2)])
    def test_the_second_fluid_is_taken_at_the_state_of_the_water(self, p_MPa, second_MPa):
        node, second = point("water", p_MPa), point("second fluid", second_MPa)
        assert reference_pair([node, second, point("second fluid", 60)], node, True) == (node, second)

    @pytest.mark.parametrize("second_MPa", [19.899, 20.101])
    def test_a_second_fluid_at_another_pressure_is_refused(self, second_MPa):
        found = refusal(reference_pair, [point("second fluid", second_MPa)], point("water", 20), True)
        assert found == "The calibration lacks its second fluid at 313.15 K, 20.00 MPa."


class TestCoverage:
    def test_lagourettes_method_needs_the_vacuum(self):
        require_coverage([VACUUM, *water(0.1, 20)], 313.15, 10, False)
        found = refusal(require_coverage, water(0.1, 20), 313.15, 10, False)
        assert found == "The calibration has no vacuum point at 313.15 K."

    @pytest.mark.parametrize(("present", "absent"), [(10, 20), (20, 10)])
    def test_the_two_fluid_method_needs_the_second_fluid_on_both_sides(self, present, absent):
        calibration = [*water(10, 20), point("second fluid", present)]
        require_coverage([*calibration, point("second fluid", absent)], 313.15, 15, True)
        found = refusal(require_coverage, calibration, 313.15, 15, True)
        assert found == f"The calibration lacks its second fluid at 313.15 K, {absent}.00 MPa."
