"""What the engine adds to the result of a working equation, and how it revises U when a run ends."""

from dataclasses import replace

import pytest
from pytest import approx

from tests.support import bench_with, densimeter_plan
from virtuallab.engine.context import (
    CheckDeviation,
    Context,
    NotEvaluable,
    Problem,
    evaluate_point,
    revise_uncertainty,
)
from virtuallab.engine.run_results import RunResults
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import SAMPLE, Observation, Point, Result

PLAN, BENCH = DensimeterPlan.model_validate(densimeter_plan()), bench_with("densimeter")
CONTEXT = Context(PLAN, BENCH)
POINT = Point(2, "key", 60.0, Observation(SAMPLE, {"signal": [400.0]}))


def giving(result):
    return lambda seen, context: result


def refusing(seen, context):
    raise NotEvaluable("No calibration covers this state.")


def test_a_point_gets_its_result_and_loses_an_earlier_refusal():
    result = Result(800.0, 0.5, (), ("a flag",))
    assert evaluate_point(replace(POINT, refusal="Earlier"), giving(result), CONTEXT) == replace(
        POINT, result=result
    )


def test_a_refused_point_gets_the_reason_and_loses_an_earlier_result():
    point = evaluate_point(replace(POINT, result=Result(800.0, 0.5, ())), refusing, CONTEXT)
    assert point == replace(POINT, refusal="No calibration covers this state.")


def test_the_extra_lines_of_both_the_bench_and_the_plan_count():
    plan = DensimeterPlan.model_validate(densimeter_plan(budget=[{"source": "Of the plan", "u": 0.3}]))
    bench = bench_with("densimeter", '[[budget]]\nsource = "Of the bench"\nu = 0.4')
    result = evaluate_point(POINT, giving(Result(800.0, 2.4, ())), Context(plan, bench)).result
    assert [line.source for line in result.budget] == ["Of the bench", "Of the plan"]
    assert approx(2.6) == result.U  # 2.4² + 0.8² + 0.6² = 2.6²


@pytest.mark.parametrize("value", [10.0, -10.0])
def test_an_uncertainty_of_over_a_fifth_of_the_value_is_flagged(value):
    assert evaluate_point(POINT, giving(Result(value, 2.0, ())), CONTEXT).flags == ()
    assert evaluate_point(POINT, giving(Result(value, 2.001, ())), CONTEXT).flags == (
        "U is over 20 % of the value, where a linear budget no longer holds",
    )


def test_an_extra_line_can_take_the_uncertainty_over_a_fifth():
    plan = DensimeterPlan.model_validate(densimeter_plan(budget=[{"source": "Guess", "u_relative": 0.11}]))
    (flag,) = evaluate_point(POINT, giving(Result(10.0, 0.1, ())), Context(plan, BENCH)).flags
    assert "over 20 %" in flag


def test_a_result_of_a_live_bench_names_the_figures_that_were_assumed():
    live = BENCH.model_copy(update={"mode": "live", "inherited": ["gauge certificate"]})
    point = evaluate_point(POINT, giving(Result(800.0, 0.5, ())), Context(PLAN, live))
    assert point.flags == ("Assumed, not stated in the bench: gauge certificate",)


def test_a_check_is_expected_to_deviate_by_its_budget_and_the_reproducibility():
    deviation = CheckDeviation("water", 1.0, explained=0.3, stated=0.4)
    assert (deviation.expected, deviation.relative) == (approx(0.5), False)


def test_a_problem_is_an_error_that_reads_as_its_message_and_its_remedy():
    problem = Problem("code", "It boils.", "Raise the pressure.")
    assert (str(problem), problem.severity) == ("It boils. Raise the pressure.", "error")
    assert str(Problem("code", "It boils.", "")) == "It boils."


# Revising U. The sample is point 2, so one calibration point came before it and one after it.


def by_mean_gain(seen, context):
    """A working equation whose U tells how many calibration points it had."""
    if not (gains := [each.mean("gain") for each in context.calibration]):
        raise NotEvaluable("No calibration.")
    return Result(seen.mean("signal") * sum(gains) / len(gains), 1 / len(gains), ())


def revised(value, gains):
    points = [Point(n, None, 0.0, Observation("reference", {"gain": [gain]})) for n, gain in gains.items()]
    context = Context(PLAN, BENCH, [point.observation for point in points], RunResults.of(points))
    stored = replace(POINT, result=None if value is None else Result(value, 9.0, ()))
    return revise_uncertainty(stored, by_mean_gain, context).result


def test_a_point_is_revised_on_the_calibration_that_came_before_it():
    assert revised(800.0, {1: 2.0, 3: 2.0}) == Result(800.0, 1.0, ())


def test_a_point_is_revised_on_the_whole_calibration_if_that_gave_its_value():
    assert revised(1000.0, {1: 2.0, 3: 3.0}) == Result(1000.0, 0.5, ())


def test_a_point_that_came_before_any_calibration_is_revised_on_the_whole_one():
    assert revised(800.0, {3: 2.0, 4: 2.0}) == Result(800.0, 0.5, ())


def test_a_revision_changes_no_value_by_more_than_rounding():
    assert revised(800 * (1 + 0.9e-9), {1: 2.0}).U == 1.0
    assert revised(800 * (1 + 1.1e-9), {1: 2.0}) == Result(800 * (1 + 1.1e-9), 9.0, ())


def test_a_revision_gives_no_result_to_a_point_that_had_none():
    assert revised(None, {1: 2.0}) is None
