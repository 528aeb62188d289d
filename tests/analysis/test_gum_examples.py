import json

import numpy as np
import pytest
from pytest import approx

from tests.support import outside
from virtuallab.analysis import propagation
from virtuallab.analysis.budget import Budget, coverage
from virtuallab.base.errors import RunError


def example(name):
    return json.loads(outside(f"gum/{name}.json").read_text(encoding="utf-8"))


def shape(given):
    return given.get("distribution", "normal"), given["value"], given.get("u") or given["half_width"]


def first_order(function, inputs):
    budget, numbers = Budget(), {}
    for name, given in inputs.items():
        kind, value, width = shape(given)
        numbers[name] = getattr(budget, kind)(
            name, value, width, "", **{k: given[k] for k in given.keys() & {"dof"}}
        )
    y = function(**numbers)
    return y, budget.result(y)


def by_trials(function, inputs):
    samplers = {
        name: getattr(propagation, shape(given)[0])(*shape(given)[1:]) for name, given in inputs.items()
    }
    return propagation.propagate(function, samplers, 720_000)


def test_end_gauge():
    def length(l_s, d0, d1, d2, alpha_s, d_alpha, d_theta, theta_bar, Delta):
        return l_s + d0 + d1 + d2 - l_s * (d_alpha * (theta_bar + Delta) + alpha_s * d_theta)

    case = example("gum_H1_end_gauge")
    published, (y, result) = case["results"], first_order(length, case["inputs"])
    assert (round(result.value), round(result.U / 2)) == (published["l"], published["u_c"])
    lines = {line.source: abs(line.contribution) for line in result.budget}
    for name in ("l_s", "d_alpha", "d_theta"):
        assert lines[name] == approx(published["contributions"][name], abs=0.05)
    dof, k = coverage(y, 0.99)
    assert dof == approx(published["dof_effective"], abs=0.1)
    assert k == approx(published["k_99"], abs=0.005)
    assert k * result.U / 2 == approx(published["U_99"], abs=0.6)
    assert round(by_trials(length, case["inputs"]).u) == published["u_c_second_order"]


def test_thermometer():
    from GTC import get_correlation

    case, budget = example("gum_H3_thermometer"), Budget()
    published, line = case["results"], budget.line("calibration", case["t"], case["b"], "°C")
    y1, y2, at_30 = line(case["t0"]), line(1.0) - line(0.0), budget.result(line(30.0))
    assert (y1.x, y1.u) == approx((published["y1"], published["u_y1"]), abs=5e-5)
    assert (y2.x, y2.u) == approx((published["y2"], published["u_y2"]), abs=5e-6)
    assert get_correlation(y1, y2) == approx(published["correlation"], abs=0.005)
    assert (at_30.value, at_30.U / 2) == approx((published["b_at_30"], published["u_b_at_30"]), abs=5e-5)
    assert np.hypot(*(each.contribution for each in at_30.budget)) == approx(at_30.U / 2)
    assert coverage(line(30.0))[0] == approx(9)


def test_mass_calibration():
    def deviation(m_Rc, dm_Rc, rho_a, rho_W, rho_R):
        return (m_Rc + dm_Rc) * (1 + (rho_a - 1.2) * (1 / rho_W - 1 / rho_R)) - 100000

    case = example("jcgm101_9_3_mass")
    linear, trials = case["results"]["first_order"], case["results"]["monte_carlo"]
    y, result = first_order(deviation, case["inputs"])
    half = coverage(y)[1] * result.U / 2
    assert approx(linear["u"], abs=5e-5) == result.U / 2
    assert [result.value - half, result.value + half] == approx(linear["interval"], abs=1e-4)
    found = by_trials(deviation, case["inputs"])
    assert found.u == approx(trials["u"], abs=3e-4)
    assert list(found.shortest()) == approx(trials["shortest_interval"], abs=0.005)


def test_a_skewed_distribution_has_a_shorter_interval_than_the_symmetric_one():
    chi_squared = propagation.propagate(lambda x: x * x, {"x": propagation.normal(0, 1)}, 200_000)
    assert chi_squared.high == approx(5.024, rel=0.02)
    assert chi_squared.shortest() == approx((0, 3.841), abs=0.06)
    with pytest.raises(RunError, match="no value"):
        propagation.propagate(lambda x: np.where(x > 0, x, np.nan), {"x": propagation.normal(0, 1)}, 100)
