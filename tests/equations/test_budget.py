"""The arithmetic of a budget, against the formulas of the GUM (JCGM 100:2008) worked out here."""

from math import hypot, inf, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from virtuallab.analysis.budget import Budget, at_state, coverage, coverage_in_words, student, value_of
from virtuallab.instruments.spec import Certificate
from virtuallab.records.model import BudgetLine, Result


@pytest.fixture
def budget():
    return Budget()


def test_a_contribution_is_u_times_the_signed_sensitivity(budget):
    mass = budget.normal("mass", 20.0, 0.01, "g")
    volume = budget.normal("volume", 25.0, 0.05, "cm³", common=True, dof=8)
    result = budget.result(mass / volume)
    assert result.value == approx(0.8)
    assert result.budget == (
        BudgetLine("volume", 0.05, "cm³", approx(-20 / 25**2 * 0.05), common=True, dof=approx(8)),
        BudgetLine("mass", 0.01, "g", approx(0.01 / 25), common=False, dof=None),
    )


def test_the_expanded_uncertainty_is_twice_the_root_sum_of_squares(budget):
    result = budget.result(budget.normal("a", 1.0, 0.3, "") - budget.normal("b", 1.0, 0.4, ""))
    assert approx(2 * 0.5) == result.U


def test_an_input_that_is_used_twice_is_correlated_with_itself(budget):
    side = budget.normal("ruler", 2.0, 0.01, "m")
    assert budget.result(side * side).budget[0].contribution == approx(2 * 2.0 * 0.01)
    assert budget.result(side - side).budget == ()


def test_the_sign_of_a_given_u_is_ignored(budget):
    result = budget.result(budget.normal("drift", 1.0, -0.2, "K"))
    assert result.budget == (BudgetLine("drift", 0.2, "K", approx(0.2), common=False),)


def test_an_exact_input_gives_an_exact_result(budget):
    assert budget.result(budget.normal("exact", 3.0, 0.0, "K")) == Result(3.0, 0.0, (), (), {})


@pytest.mark.parametrize("u", [0.0, 0.1])
def test_a_result_keeps_its_flags_and_extra_columns(budget, u):
    result = budget.result(budget.normal("a", 3.0, u, ""), ["doubtful"], {"w": 0.3})
    assert (result.flags, result.extras) == (("doubtful",), {"w": 0.3})


def test_a_rectangular_bound_is_divided_by_root_three(budget):
    result = budget.result(budget.rectangular("bath", 300.0, 0.06, "K"))
    u = approx(0.06 / sqrt(3))
    assert (result.value, result.budget) == (300.0, (BudgetLine("bath", u, "K", u, common=False),))


def test_a_rectangular_bound_may_be_common_and_have_few_degrees_of_freedom(budget):
    (line,) = budget.result(budget.rectangular("bath", 300.0, 0.06, "K", common=True, dof=2)).budget
    assert (line.common, line.dof) == (True, approx(2))


def test_the_amplitude_of_a_cycle_is_divided_by_root_two(budget):
    result = budget.result(budget.arcsine("room", 295.0, 0.5, "K"))
    u = approx(0.5 / sqrt(2))
    assert (result.value, result.budget) == (295.0, (BudgetLine("room", u, "K", u, common=False),))


def test_inputs_of_one_label_share_a_line_that_shows_the_largest_contributor(budget):
    small = budget.normal("buoyancy", 1.0, 3.0, "kg/m³")
    large = budget.normal("buoyancy", 1.0, 0.1, "g", common=True)
    result = budget.result(small - 40 * large)
    assert result.budget == (BudgetLine("buoyancy", 0.1, "g", approx(-hypot(3, 4)), common=True),)


def test_a_shared_line_has_the_degrees_of_freedom_of_welch_and_satterthwaite(budget):
    y = budget.normal("a", 0.0, 3.0, "", dof=4) + budget.normal("a", 0.0, 4.0, "", dof=9)
    assert budget.result(y).budget[0].dof == approx(5**4 / (3**4 / 4 + 4**4 / 9))


@pytest.mark.parametrize(("dof", "shown"), [(99_999, approx(99_999)), (100_000, None)])
def test_a_hundred_thousand_degrees_of_freedom_count_as_infinitely_many(budget, dof, shown):
    assert budget.result(budget.normal("a", 0.0, 1.0, "", dof=dof)).budget[0].dof == shown


@given(st.lists(st.tuples(st.sampled_from("abc"), st.floats(0.01, 10), st.integers(-5, 5)), min_size=1))
def test_the_lines_add_up_to_the_result_and_come_largest_first(inputs):
    budget = Budget()
    result = budget.result(sum(factor * budget.normal(label, 1.0, u, "") for label, u, factor in inputs))
    sizes = [abs(line.contribution) for line in result.budget]
    assert 2 * hypot(*sizes) == approx(result.U)
    assert approx(2 * hypot(*(factor * u for _, u, factor in inputs))) == result.U
    assert sizes == sorted(sizes, reverse=True)


# Means of readings


def test_the_mean_of_n_readings_has_s_over_root_n_with_n_minus_one_degrees_of_freedom(budget):
    result = budget.result(budget.mean("scatter", [9.8, 10.0, 10.2], 0.0, "K"))
    u = approx(0.2 / sqrt(3))
    assert result.value == approx(10.0)
    assert result.budget == (BudgetLine("scatter", u, "K", u, common=False, dof=approx(2)),)


def test_the_resolution_adds_to_the_scatter_and_to_its_degrees_of_freedom(budget):
    (line,) = budget.result(budget.mean("scatter", [10.0, 10.2], 0.2, "K")).budget
    of_scatter, of_resolution = 0.1, 0.2 / sqrt(12)
    u = hypot(of_scatter, of_resolution)
    assert (line.u, line.dof) == approx((u, u**4 / (of_scatter**4 / 1)))


@pytest.mark.parametrize("readings", [[10.0], [10.0, 10.0, 10.0]])
def test_readings_without_scatter_are_uncertain_by_their_resolution_alone(budget, readings):
    mean = budget.mean("scatter", readings, 0.1, "K")
    assert (mean.x, mean.u, mean.df) == (10.0, approx(0.1 / sqrt(12)), inf)


def test_a_scatter_far_below_the_resolution_leaves_infinitely_many_degrees_of_freedom(budget):
    assert budget.result(budget.mean("scatter", [10.0, 10.0001], 0.1, "K")).budget[0].dof is None


def test_identical_readings_without_a_resolution_are_exact(budget):
    assert budget.mean("scatter", [10.0, 10.0], 0.0, "K") == 10.0


# Instruments with a certificate


def test_a_certificate_gives_half_its_expanded_uncertainty_to_the_whole_run(budget):
    read = budget.instrument("calibration", "scatter", Certificate(U=0.2, resolution=0.01), "K")
    result, of_resolution = budget.result(read([300.0])), approx(0.01 / sqrt(12))
    assert result.value == 300.0
    assert result.budget == (
        BudgetLine("calibration", 0.1, "K", approx(0.1), common=True),
        BudgetLine("scatter", of_resolution, "K", of_resolution, common=False),
    )


def test_a_relative_certificate_grows_with_the_reading(budget):
    read = budget.instrument("calibration", "scatter", Certificate(U_relative=2e-4), "MPa")
    assert budget.result(read([70.0])).budget == (
        BudgetLine("calibration", 1e-4, "", approx(70 * 1e-4), common=True),
    )


def test_an_instruments_offset_cancels_in_a_difference_and_doubles_in_a_sum(budget):
    read = budget.instrument("calibration", "scatter", Certificate(U=0.2), "K")
    first, second = read([300.0]), read([310.0])
    assert budget.result(second - first).U == 0
    assert approx(0.4) == budget.result(second + first).U


def test_an_instruments_gain_cancels_in_a_ratio(budget):
    read = budget.instrument("calibration", "scatter", Certificate(U_relative=0.01), "MPa")
    assert approx(0, abs=1e-15) == budget.result(read([70.0]) / read([10.0])).U


# A straight line: y = 1 + x/2, with residuals of +0.1, −0.1, −0.1 and +0.1.

X, Y = [10.0, 20.0, 30.0, 40.0], [6.1, 10.9, 15.9, 21.1]
S = sqrt(4 * 0.1**2 / (4 - 2))
U_HEIGHT, U_SLOPE = S / sqrt(4), S / sqrt(15**2 + 5**2 + 5**2 + 15**2)


def test_a_fitted_line_is_uncertain_by_its_height_and_its_slope(budget):
    result = budget.result(budget.line("fit", X, Y, "K")(5.0))
    assert result.value == approx(3.5)
    assert result.budget == (
        BudgetLine("fit, slope", approx(U_SLOPE), "", approx((5 - 25) * U_SLOPE), common=True, dof=approx(2)),
        BudgetLine("fit", approx(U_HEIGHT), "K", approx(U_HEIGHT), common=True, dof=approx(2)),
    )


def test_a_value_from_a_fitted_line_has_n_minus_two_degrees_of_freedom(budget):
    assert coverage(budget.line("fit", X, Y, "K")(5.0))[0] == approx(2)


def test_the_height_of_a_fitted_line_cancels_in_a_difference(budget):
    line = budget.line("fit", X, Y, "K")
    assert approx(2 * 10 * U_SLOPE) == budget.result(line(40.0) - line(30.0)).U


# Coverage. The factors are those of any table of Student's t.


@pytest.mark.parametrize(
    ("dof", "k"), [(0.5, 12.706), (1, 12.706), (2, 4.303), (4.9, 2.776), (5 - 1e-12, 2.571), (inf, 1.960)]
)
def test_students_factor_is_that_of_the_whole_degrees_of_freedom(dof, k):
    assert student(dof) == approx(k, abs=5e-4)


def test_the_coverage_is_for_95_percent_unless_another_is_asked_for(budget):
    y = budget.normal("a", 0.0, 1.0, "", dof=16.7)
    assert coverage(y) == approx((16.7, 2.120), abs=5e-4)
    assert coverage(y, 0.99) == approx((16.7, 2.921), abs=5e-4)


@pytest.mark.parametrize(
    ("dof", "words"),
    [
        (4.5, "4.5 effective degrees of freedom, so 95 % needs k = 2.78"),
        (100, "100.0 effective degrees of freedom, so 95 % needs k = 1.98"),
        (100.5, "Over 100 effective degrees of freedom, so k = 2 covers 95 %"),
    ],
)
def test_students_factor_is_named_up_to_a_hundred_degrees_of_freedom(budget, dof, words):
    assert coverage_in_words(budget.result(budget.normal("a", 0.0, 1.0, "", dof=dof))) == words


# Properties at an uncertain state


def test_the_value_of_a_plain_or_an_uncertain_number(budget):
    assert (value_of(2.5), value_of(budget.normal("a", 3.5, 0.1, ""))) == (2.5, 3.5)


def test_a_property_takes_the_errors_of_its_state_by_its_slopes(budget):
    T_K, p_MPa = budget.normal("T", 300.0, 0.02, "K"), budget.normal("p", 6.0, 0.003, "MPa")
    result = budget.result(at_state(lambda T, p: 4000 * p / T, T_K, p_MPa))
    assert result.value == approx(80.0)
    assert {line.source: line.contribution for line in result.budget} == approx(
        {"T": -80 / 300 * 0.02, "p": 80 / 6 * 0.003}, rel=1e-4
    )


def test_the_slopes_of_a_liquid_at_its_boiling_point_are_not_those_of_its_vapour(budget):
    def density(T, p):
        return 0.6 if T > 373.0 or p < 0.1 else 958 - 0.7 * (T - 373.0) + 0.5 * (p - 0.1) + (p - 0.1) ** 2

    T_K, p_MPa = budget.normal("T", 373.0, 1.0, "K"), budget.normal("p", 0.1, 1.0, "MPa")
    lines = budget.result(at_state(density, T_K, p_MPa)).budget
    assert [line.contribution for line in lines] == approx([-0.7, 0.5], abs=0.002)
