"""The relative slopes of a sample's property, from its model or from the neighbouring points of the run."""

from math import exp, log

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from physics.fluids.base import Fluid, PropertyUnavailable, StateRange
from physics.fluids.pure import pure_fluid
from tests.support import reference
from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import SAMPLE, Observation, Point, Result
from virtuallab.subsystems.uncertainty import slopes


class MadeUp(Fluid):
    """A fluid whose density is any function of T in K and p in MPa, with data over the given ranges."""

    def __init__(self, density=lambda T, p: 1000.0, T_K=(280, 360), p_MPa=(5, 60)):
        self._density, self._spans = density, {"density": StateRange(*T_K, *(1e6 * p for p in p_MPa))}

    def density(self, T, p):
        return self._density(T, p / 1e6)

    def span(self, quantity):
        return self._spans[quantity]


def unavailable(T, p):
    raise PropertyUnavailable("No data")


def test_the_slopes_of_a_density_are_the_expansivity_and_the_compressibility():
    expansivity = reference("isobaric_expansion_coefficient", "toluene", 350, 20)
    per_Pa = reference("isothermal_compressibility", "toluene", 350, 20)
    found = slopes.from_model(pure_fluid("toluene"), "density", 350.0, 20.0)
    assert found == approx((-expansivity, 1e6 * per_Pa), rel=2e-5)


@pytest.mark.parametrize("p_MPa", [0.002, 0.5, 20.0])
def test_the_slopes_of_an_ideal_gas_are_right_at_any_pressure(p_MPa):
    found = slopes.from_model(MadeUp(lambda T, p: p / T), "density", 300.0, p_MPa)
    assert found == approx((-1 / 300, 1 / p_MPa), rel=6e-4)


@pytest.mark.parametrize("clamp", [min, max])
def test_where_a_table_ends_the_slope_is_that_of_its_inside(clamp):
    table = MadeUp(lambda T, p: exp(-1e-3 * clamp(T, 300) - 2e-3 * clamp(p, 10)))
    assert slopes.from_model(table, "density", 300.0, 10.0) == approx((-1e-3, -2e-3))


@pytest.mark.parametrize(
    ("density", "p_MPa"), [(unavailable, 10.0), (lambda T, p: 0.0, 10.0), (lambda T, p: 1.0, 0.0)]
)
def test_there_are_no_slopes_without_data_or_in_a_vacuum(density, p_MPa):
    assert slopes.from_model(MadeUp(density), "density", 300.0, p_MPa) == (None, None)


@pytest.mark.parametrize(
    ("inside", "outside"),
    [((279, 30), (278.9, 30)), ((361, 30), (361.1, 30)), ((300, 4), (300, 3.9)), ((300, 61), (300, 61.1))],
)
def test_a_model_is_trusted_to_one_kelvin_and_one_megapascal_beyond_its_data(inside, outside):
    assert slopes.is_known(MadeUp(), "density", *inside)
    assert not slopes.is_known(MadeUp(), "density", *outside)


def test_data_on_one_isotherm_or_one_isobar_give_no_trusted_slopes():
    assert not slopes.is_known(MadeUp(T_K=(300, 301)), "density", 300, 10)
    assert not slopes.is_known(MadeUp(p_MPa=(10, 11)), "density", 300, 10)
    assert slopes.is_known(MadeUp(T_K=(300, 301.1), p_MPa=(10, 11.1)), "density", 300, 10)


def test_a_model_is_not_trusted_where_it_gives_no_value():
    fluid = MadeUp(lambda T, p: 1000.0 if T < 320 and p > 8 else unavailable(T, p))
    assert slopes.is_known(fluid, "density", 300, 10)
    assert not slopes.is_known(fluid, "density", 300, 7)


def test_an_estimate_is_not_trusted():
    fluid = MadeUp()
    fluid.estimated = frozenset({"density"})
    assert not slopes.is_known(fluid, "density", 300, 10)


# From the run's own points. The point in question has the value 0.5, at 300 K and 10 MPa.


def seen_at(T_K, p_MPa, fluid="oil"):
    return Observation(SAMPLE, {"T_K": [T_K], "p_MPa": [p_MPa]}, {"fluid": fluid})


def from_neighbours(*rows, at=(300.0, 10.0), own=0.5, fluid="oil"):
    """Each row is T_K, p_MPa and the value."""
    points = [
        Point(number, None, 0.0, seen_at(T_K, p_MPa, fluid), Result(value, 0.0, ()))
        for number, (T_K, p_MPa, value) in enumerate(rows)
    ]
    return slopes.from_points(RunResults.of(points), seen_at(*at), own)


def test_a_lone_point_has_no_slopes():
    assert from_neighbours() == from_neighbours((300, 10, 0.5)) == (None, None)


def test_a_neighbour_on_the_isotherm_gives_the_slope_with_pressure():
    assert from_neighbours((300, 30, 0.6)) == (None, approx(log(0.6 / 0.5) / 20))


def test_a_neighbour_on_the_isobar_gives_the_slope_with_temperature():
    assert from_neighbours((310, 10, 0.4)) == (approx(log(0.4 / 0.5) / 10), None)


def test_a_neighbouring_isotherm_is_interpolated_to_the_pressure_of_the_point():
    rows = [(310.2, 25, 0.5 * exp(-0.5)), (309.9, 5, 0.5 * exp(-0.1)), (310.2, 40, 0.5 * exp(-0.6))]
    # 10 MPa is a quarter of the way from 5 to 25 MPa, and the isotherm's mean temperature is 310.1 K.
    assert from_neighbours(*rows).per_K == approx((-0.1 - 0.4 / 4) / 10.1)


@pytest.mark.parametrize(("here", "near", "far"), [(0.2, 0.5, 0.51), (0.5, 0.2, 0.19)])
def test_an_isotherm_counts_if_it_comes_within_three_bar_of_the_pressure(here, near, far):
    assert from_neighbours((310, near, 0.4), at=(300, here)).per_K == approx(log(0.8) / 10)
    assert from_neighbours((310, far, 0.4), at=(300, here)).per_K is None


def test_points_within_half_a_kelvin_are_on_the_same_isotherm():
    assert from_neighbours((299.5, 30, 0.6)).per_MPa == approx(log(1.2) / 20)
    assert from_neighbours((299.4, 30, 0.6)).per_MPa is None


@pytest.mark.parametrize("side", [1, -1])
def test_a_neighbour_must_be_one_kelvin_or_three_bar_away(side):
    assert from_neighbours((300 + side, 10, 0.4)).per_K == approx(side * log(0.8))
    assert from_neighbours((300 + side * 0.99, 10, 0.4)).per_K is None
    assert from_neighbours((300, 10 + side * 0.301, 0.4)).per_MPa == approx(side * log(0.8) / 0.301)
    assert from_neighbours((300, 10 + side * 0.299, 0.4)).per_MPa is None


@pytest.mark.parametrize("value", [0.0, -0.4])
def test_a_value_of_zero_or_of_the_other_sign_is_no_neighbour(value):
    assert from_neighbours((310, 10, value)) == (None, None)


def test_a_value_of_zero_has_no_relative_slopes():
    assert from_neighbours((310, 10, 0.4), own=0.0) == (None, None)


def test_a_point_of_another_sample_is_no_neighbour():
    assert from_neighbours((310, 10, 0.4), fluid="brine") == (None, None)


@given(st.permutations([(310, 5, 0.40), (310, 5, 0.41), (310, 15, 0.44), (310, 15, 0.45), (290, 10, 0.51)]))
def test_the_order_of_measurement_does_not_change_a_slope(rows):
    assert from_neighbours(*rows) == from_neighbours(*sorted(rows))


@given(st.floats(-0.05, 0.05), st.floats(-0.02, 0.02))
def test_the_slopes_of_an_exponential_surface_come_back_exactly(per_K, per_MPa):
    grid = [(T_K, p_MPa) for T_K in (280, 300, 330) for p_MPa in (1, 25, 60)]
    rows = [(T, p, 0.5 * exp(per_K * (T - 300) + per_MPa * (p - 10))) for T, p in grid]
    assert from_neighbours(*rows) == approx((per_K, per_MPa))


def test_the_steeper_of_the_nearest_secants_to_either_side_counts():
    steps = [-8.0, -2.0, 0.5, 9.0, 4.0]
    assert slopes.steeper_secant(steps, [80.0, 6.0, 50.0, 90.0, 4.0], 1.0) == 6.0 / -2.0
    assert slopes.steeper_secant(steps, [80.0, 6.0, 50.0, 90.0, 16.0], 1.0) == 16.0 / 4.0
