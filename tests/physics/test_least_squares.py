import re

import numpy as np
import pytest

from physics.correlations.base import isotherms
from physics.correlations.least_squares import solve
from tests.support import outside

STRD = {
    "Misra1a": lambda b, x: b[0] * (1 - np.exp(-b[1] * x)),
    "MGH10": lambda b, x: b[0] * np.exp(b[1] / (x + b[2])),
    "Thurber": lambda b, x: (
        (b[0] + x * (b[1] + x * (b[2] + x * b[3]))) / (1 + x * (b[4] + x * (b[5] + x * b[6])))
    ),
    "Kirby2": lambda b, x: (b[0] + x * (b[1] + x * b[2])) / (1 + x * (b[3] + x * b[4])),
}


@pytest.mark.parametrize("start", [0, 1])
@pytest.mark.parametrize("name", STRD)
def test_nists_certified_values_are_met_to_six_digits(name, start):
    text = outside(f"strd/{name}.dat").read_text()
    table = np.array([row.split() for row in re.findall(r"^\s+b\d =(.*)", text, re.M)], dtype=float).T
    y, x = np.loadtxt(text.splitlines()[60:]).T
    found = solve(lambda b: STRD[name](b, x), y, table[start])
    assert found.converged
    np.testing.assert_allclose(found.parameters, table[2], rtol=1e-6)
    np.testing.assert_allclose(np.sqrt(np.diag(found.covariance)), table[3], rtol=1e-6)
    assert found.sigma == pytest.approx(float(re.search(r"Standard Deviation:(.*)", text)[1]), rel=1e-6)


def test_parameters_with_one_effect_do_not_count_as_converged():
    x = np.arange(8.0)
    assert not solve(lambda b: b[0] * b[1] * x, x + np.sin(x), np.ones(2)).converged


def test_a_fine_temperature_scan_is_not_one_isotherm():
    assert isotherms(np.arange(300, 320, 0.25)) > 3
    assert isotherms(np.array([300.0, 300.3, 299.9, 320.0, 320.1])) == 2
