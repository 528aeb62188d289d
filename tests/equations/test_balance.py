"""The uncertainty of one weighing, and the check of the balance with a standard mass."""

from math import hypot, sqrt
from unittest.mock import Mock

import pytest
from pytest import approx

from tests.support import bench_with, densimeter_plan
from virtuallab.base.errors import RunError
from virtuallab.engine.context import Context
from virtuallab.engine.run_results import RunResults
from virtuallab.methods.densimeter.plan import DensimeterPlan
from virtuallab.records.model import Observation, Point
from virtuallab.subsystems.sample_preparation import balance

PLAN = DensimeterPlan.model_validate(densimeter_plan(weighing={"standard_g": 200.0, "standard_u_g": 0.002}))


def bench_whose_balance_has(certificate):
    instrument = 'driver = "mettler_sics"\nresource = "ASRL9::INSTR"'
    return bench_with("densimeter", f"[instruments.balance]\n{instrument}\ncertificate = {{ {certificate} }}")


BENCH = bench_whose_balance_has("U = 0.002, U_relative = 2e-5")
"""One weighing has u = 1 mg, and the scale adds 2 mg at 200 g."""


def ten_weighings(error_g=0.0, s_g=0.0):
    """Weighings of the standard mass with that error of the mean, and that standard deviation."""
    return [200 + error_g + sign * s_g * sqrt(9 / 10) for sign in (1, -1) * 5]


def lab_after(*checks, time_s=60.0):
    points = [
        Point(number, None, time_s, Observation("balance check", {}, {"weighed_g": weighed_g}))
        for number, weighed_g in enumerate(checks)
    ]
    return Mock(bench=BENCH, context=Context(PLAN, BENCH, run_results=RunResults.of(points)))


def checked(weighed_g):
    """Run the check on a balance whose empty pan shows 0.5 g on average, and return the lab."""

    def wait_until(condition, timeout_s):
        while not condition.met(lab):
            pass

    lab = Mock(plan=PLAN, bench=BENCH, channels={}, wait_until=wait_until)
    lab.instrument.return_value.mass_g.side_effect = [0.4, None, 0.5, 0.6, *(0.5 + g for g in weighed_g)]
    balance.check(lab)
    return lab


def test_a_weighing_is_uncertain_by_the_certificate_and_the_resolution():
    bench = bench_whose_balance_has("U = 0.004, resolution = 0.01")
    assert balance.stated_u_g(bench) == approx(hypot(0.004 / 2, 0.01 / sqrt(12)))


def test_a_certificate_without_an_uncertainty_borrows_that_of_the_usual_balance():
    bench = bench_whose_balance_has("resolution = 0.001")
    assert balance.stated_u_g(bench) == approx(hypot(0.0017 / 2, 0.001 / sqrt(12)))


def test_the_benchs_own_figure_for_a_weighing_replaces_the_certificate():
    assert balance.stated_u_g(bench_with("pvt", "[constants]\nweighing_u_g = 0.0003")) == 0.0003


def test_without_a_check_a_weighing_has_the_stated_u():
    assert balance.weighing_u_g(lab_after()) == approx(0.001)


@pytest.mark.parametrize(("s_g", "u_g"), [(0.00149, 0.001), (0.00151, 0.00151)])
def test_the_scatter_of_the_check_counts_if_it_is_half_as_much_again_as_the_stated_u(s_g, u_g):
    assert balance.weighing_u_g(lab_after(ten_weighings(s_g=s_g))) == approx(u_g)


def test_the_latest_check_counts():
    lab = lab_after(ten_weighings(s_g=0.003), ten_weighings(s_g=0.002))
    assert balance.weighing_u_g(lab) == approx(0.002)


def test_a_check_that_came_with_a_reused_calibration_does_not_count():
    assert balance.weighing_u_g(lab_after(ten_weighings(s_g=0.003), time_s=0.0)) == approx(0.001)


def test_the_check_records_ten_weighings_less_the_empty_pan():
    weighed_g = ten_weighings(error_g=-0.002, s_g=0.001)
    lab = checked(weighed_g)
    assert lab.record.call_args.args[0].declared["weighed_g"] == approx(weighed_g, abs=1e-9)
    assert "-0.0020 g off, with a scatter of 0.0010 g" in lab.log.call_args.args[0]


@pytest.mark.parametrize("sign", [1, -1])
def test_a_balance_that_is_off_by_more_than_five_u_stops_the_run(sign):
    # The weighing, the scale and the standard give u = √(1² + 2² + 2²) mg = 3 mg.
    checked(ten_weighings(error_g=sign * 0.0149)).record.assert_called_once()
    with pytest.raises(RunError, match=r"0\.0151 g off.*Level and adjust it"):
        checked(ten_weighings(error_g=sign * 0.0151))


def test_a_balance_that_scatters_by_more_than_four_u_stops_the_run():
    checked(ten_weighings(s_g=0.00399)).record.assert_called_once()
    with pytest.raises(RunError, match=r"scatter of 0\.0040 g"):
        checked(ten_weighings(s_g=0.00401))
