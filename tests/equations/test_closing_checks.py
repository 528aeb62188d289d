"""The reproducibility that the closing checks show, and the flag of a check that is out of control."""

from dataclasses import replace
from math import sqrt
from unittest.mock import Mock

import pytest
from pytest import approx

from tests.support import bench_with, densimeter_plan
from virtuallab.analysis.budget import Budget
from virtuallab.engine.context import CheckDeviation, Context, NotEvaluable
from virtuallab.engine.plan import State
from virtuallab.engine.run_results import RunResults
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import CHECK, BudgetLine, Observation, Point
from virtuallab.subsystems.uncertainty import closing_checks

CONTEXT = Context(DensimeterPlan.model_validate(densimeter_plan()), bench_with("densimeter"))
STATED, SHOWN = "Reproducibility, as the bench states it", "Reproducibility, as the closing check shows it"
AS_STATED = BudgetLine(STATED, 0.25, "kg/m³", 0.25, common=True, dof=None)


def check(off, explained=0.0, stated=0.25, *, name="water", T_K=298.0, relative=False):
    """A check that carries the deviation which `judge` will find."""
    return Observation(CHECK, {"T_K": [T_K]}, {"is": CheckDeviation(name, off, explained, stated, relative)})


def judge(seen, context):
    if not context.calibration:
        raise NotEvaluable("No calibration covers it.")
    return seen.declared["is"]


def run_with(*checks):
    points = [Point(number, None, 0.0, seen) for number, seen in enumerate(checks, 1)]
    calibration = [Observation("reference", {})]
    return replace(CONTEXT, calibration=calibration, run_results=RunResults.of(points), memo={})


def reproducibility(context, stated=0.25, unit="kg/m³"):
    budget, flags = Budget(), []
    return budget.result(closing_checks.reproducibility(budget, context, judge, stated, unit, flags), flags)


def test_without_a_check_the_benchs_reproducibility_counts():
    result = reproducibility(run_with())
    assert (result.value, result.budget, result.flags) == (0.0, (AS_STATED,), ())


def test_what_the_other_lines_do_not_explain_is_the_reproducibility_that_a_check_shows():
    result, u = reproducibility(run_with(check(-0.5, explained=0.3))), approx(0.4)
    assert result.value == 0.0
    assert result.budget == (BudgetLine(SHOWN, u, "kg/m³", u, common=True, dof=approx(1)),)


def test_a_check_counts_only_if_it_shows_more_than_the_bench_states():
    assert reproducibility(run_with(check(0.25))).budget == (AS_STATED,)
    assert reproducibility(run_with(check(0.251))).budget[0].source == SHOWN


def test_a_check_within_what_the_other_lines_explain_shows_nothing():
    assert reproducibility(run_with(check(0.1, explained=0.9)), stated=0.0).budget == ()


def test_the_checks_of_one_filling_have_one_degree_of_freedom_together():
    (line,) = reproducibility(run_with(check(0.3, T_K=297.9), check(0.6, T_K=298.1))).budget
    assert (line.u, line.dof) == approx((sqrt((0.3**2 + 0.6**2) / 2), 1))


@pytest.mark.parametrize("other", [{"name": "vacuum"}, {"T_K": 299.0}])
def test_each_fluid_and_temperature_has_the_same_weight_and_one_degree_of_freedom(other):
    (line,) = reproducibility(run_with(check(0.3), check(0.6), check(0.7, **other))).budget
    assert (line.u, line.dof) == approx((sqrt(((0.3**2 + 0.6**2) / 2 + 0.7**2) / 2), 2))


def test_a_filling_that_agrees_better_than_expected_offsets_one_that_agrees_worse():
    (line,) = reproducibility(run_with(check(0.7, 0.1), check(0.0, 0.4, name="vacuum"))).budget
    assert line.u == approx(sqrt((0.7**2 - 0.1**2 - 0.4**2) / 2))


def test_relative_and_absolute_checks_go_to_separate_lines():
    run = run_with(check(0.5), check(0.02, stated=0.01, relative=True))
    source, u = "Relative reproducibility, as the closing check shows it", approx(0.02)
    assert reproducibility(run, 0.01, "").budget == (BudgetLine(source, u, "", u, True, dof=approx(1)),)
    assert reproducibility(run).budget[0].u == approx(0.5)


def test_a_flagged_check_is_not_used():
    assert reproducibility(run_with(replace(check(5.0), flags=("Unstable",)))).budget == (AS_STATED,)


def test_a_check_is_used_only_once_the_calibration_covers_it():
    covered = run_with(check(0.5))
    assert reproducibility(replace(covered, calibration=())).budget == (AS_STATED,)
    assert reproducibility(covered).budget[0].source == SHOWN


def test_each_check_is_judged_once_for_all_the_points_of_a_run():
    seen, counting = check(0.5), Mock(side_effect=judge)
    run = run_with(seen)
    for _ in range(2):
        assert list(closing_checks.check_deviations(run, counting)) == [(seen, seen.declared["is"])]
    assert counting.call_count == 1


def test_a_check_more_than_three_u_off_is_out_of_control():
    # The expected u is √(0.375² + 0.5²) = 0.625, and three times that is 1.875.
    assert reproducibility(run_with(check(-1.875, 0.375, 0.5))).flags == ()
    assert reproducibility(run_with(check(-1.876, 0.375, 0.5))).flags == (
        "The closing check is out of control: water is -1.9 kg/m³ off, where u = 0.62 kg/m³",
    )


def test_the_flag_names_the_check_that_is_furthest_off_in_units_of_its_own_u():
    run = run_with(check(4.0, stated=1.0), check(0.5, stated=0.1, name="vacuum"), check(0.0))
    (flag,) = reproducibility(run).flags
    assert "vacuum is +0.5 kg/m³ off" in flag


def test_a_check_with_no_expected_u_cannot_be_out_of_control():
    assert reproducibility(run_with(check(5.0, stated=0.0))).flags == ()


def test_a_relative_deviation_is_described_in_per_cent():
    deviation = CheckDeviation("toluene", 0.0894, explained=0.003, stated=0.004, relative=True)
    assert closing_checks.describe(deviation, "mPa·s") == "toluene is +8.9 % off, where u = 0.5 %"


def test_the_check_is_at_both_ends_of_the_isotherm_nearest_to_the_room():
    grid = [[State(T_K, p_MPa, repeat=1) for p_MPa in (10, 60, 1, 30)] for T_K in (283.15, 303.15, 323.15)]
    assert closing_checks.check_states(grid) == [State(303.15, 1), State(303.15, 60)]


def test_an_isotherm_with_one_pressure_is_checked_once():
    assert closing_checks.check_states([[State(300.0, 5.0)]]) == [State(300.0, 5.0)]


@pytest.mark.parametrize(("off", "level"), [(0.75, "info"), (0.751, "warning")])
def test_a_recorded_check_is_logged_as_a_warning_if_it_is_out_of_control(off, level):
    lab, seen = Mock(context=run_with()), check(off)
    closing_checks.record(lab, seen, judge, "kg/m³", "key", State(298.0, 1.0))
    lab.record.assert_called_once_with(seen, "key", State(298.0, 1.0))
    lab.log.assert_called_once_with("Check: water is +0.75 kg/m³ off, where u = 0.25 kg/m³", level, "check")


def test_a_check_that_cannot_be_judged_is_recorded_with_a_warning():
    lab = Mock(context=CONTEXT)
    closing_checks.record(lab, check(0.1), judge, "kg/m³", None, None)
    lab.record.assert_called_once()
    lab.log.assert_called_once_with(
        "The check cannot be judged. No calibration covers it.", "warning", "check"
    )
