import doctest
import math

import pytest

from virtuallab.analysis import budget as module
from virtuallab.analysis.budget import Budget
from virtuallab.instruments.spec import Certificate


def test_the_worked_example():
    assert doctest.testmod(module) == (0, 3)


def test_an_instruments_offset_cancels_in_a_difference_and_doubles_in_a_sum():
    budget = Budget()
    read = budget.instrument("calibration", "scatter", Certificate(U=0.2), "K")
    first, second = read([300.0]), read([310.0])
    assert budget.result(second - first).U == 0
    assert pytest.approx(0.4) == budget.result(second + first).U


def test_the_lines_add_up_to_the_result():
    budget = Budget()
    y = budget.rectangular("a", 2, 0.3, "") * budget.mean("b", [1.0, 1.2, 1.1], 0.1, "") + budget.normal(
        "a", 0, 1, ""
    )
    result = budget.result(y)
    assert [line.source for line in result.budget] == ["a", "b"]
    assert 2 * math.hypot(*(line.contribution for line in result.budget)) == pytest.approx(result.U)
