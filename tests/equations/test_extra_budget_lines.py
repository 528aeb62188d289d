"""The budget lines that a laboratory adds in its plan or its bench."""

import pytest
from pydantic import ValidationError
from pytest import approx

from virtuallab.engine.extra_budget_lines import ExtraBudgetLine, with_extra_lines
from virtuallab.records.model import BudgetLine, Result

GAUGE = BudgetLine("Gauge", 0.01, "MPa", -0.3, common=True)
RESULT = Result(800.0, 0.6, (GAUGE,), ("a flag",), {"w": 0.3})


def with_line(**keys):
    return with_extra_lines(RESULT, [ExtraBudgetLine(source="Evaporation", **keys)])


def test_an_extra_line_adds_in_quadrature_and_changes_nothing_else():
    added = BudgetLine("Evaporation", 0.4, "", 0.4, common=True, dof=None)
    assert with_line(u=0.4) == Result(800.0, approx(2 * 0.5), (added, GAUGE), ("a flag",), {"w": 0.3})


def test_a_relative_line_is_a_share_of_the_value():
    assert with_line(u_relative=5e-4).budget[0].contribution == approx(800 * 5e-4)


def test_the_absolute_and_the_relative_part_add_in_quadrature():
    assert with_line(u=0.3, u_relative=5e-4).budget[0].contribution == approx(0.5)


def test_an_extra_line_takes_its_place_by_size_and_keeps_what_was_stated():
    added = BudgetLine("Evaporation", 0.1, "", 0.1, common=False, dof=8)
    assert with_line(u=0.1, common=False, dof=8).budget == (GAUGE, added)


def test_a_line_without_a_size_is_left_out():
    assert with_line() == RESULT


@pytest.mark.parametrize(
    ("key", "allowed", "refused"),
    [
        ("source", "a", ""),
        ("u", 0.0, -1e-9),
        ("u_relative", 0.0, -1e-9),
        ("u_relative", 0.999, 1.0),
        ("dof", 1.0, 0.999),
    ],
)
def test_an_impossible_line_is_refused(key, allowed, refused):
    assert getattr(ExtraBudgetLine(**{"source": "a", key: allowed}), key) == allowed
    with pytest.raises(ValidationError, match=key):
        ExtraBudgetLine(**{"source": "a", key: refused})
