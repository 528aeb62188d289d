"""The falling body's equation and budget, against arithmetic on CoolProp's properties.

The calibration lies on the line that E. I. Concepción Rodríguez published (PhD thesis, Valladolid, 2016).
"""

from dataclasses import replace
from functools import cache
from math import hypot, sqrt
from unittest.mock import ANY

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import brentq

from tests.support import bench_with, reference
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.engine.run_results import RunResults
from virtuallab.methods.viscometer.equation import (
    defines_a_line,
    describe_calibration,
    evaluate,
    evaluate_check,
    viscosity,
    within_span,
)
from virtuallab.methods.viscometer.plan import ViscometerPlan
from virtuallab.records.model import BudgetLine, CalibrationSummary, Constant, Curve, Observation, Point

A, B, BODY = -0.05713, 2.75e-5, 7800.0
ROOT_3, ROOT_12 = sqrt(3), sqrt(12)
BENCH = """
[instruments.thermometer]
certificate = { U = 0.06, resolution = 0.004 }
[instruments.gauge]
certificate = { U = 0.08, U_relative = 0, resolution = 0.05 }
[constants]
body_kg_m3 = 7800
body_u_kg_m3 = 25
reference_u_relative = 0.009
reproducibility_relative = 0.011
scatter_relative = 0.003
sample_density_u_kg_m3 = 1.7
fall_U_s = 0.03
fall_resolution_s = 0.02
uniformity_K = 0.15
"""
EXACT_INSTRUMENTS = """
[instruments.thermometer]
certificate = { U = 0, resolution = 0 }
[instruments.gauge]
certificate = { U = 0, U_relative = 0, resolution = 0 }
[constants]
body_kg_m3 = 7800
body_u_kg_m3 = 0
reference_u_relative = 0.009
reproducibility_relative = 0.011
scatter_relative = 0.003
fall_U_s = 0
fall_resolution_s = 0
uniformity_K = 0
"""


@cache
def eta_of(fluid, T_K, p_MPa):
    """In mPa·s."""
    return 1000 * reference("V", fluid, T_K, p_MPa)


@cache
def rho_of(fluid, T_K, p_MPa):
    return reference("D", fluid, T_K, p_MPa)


def per_K(fluid, T_K, p_MPa):
    return (eta_of(fluid, T_K + 0.005, p_MPa) - eta_of(fluid, T_K - 0.005, p_MPa)) / 0.01


def per_MPa(fluid, T_K, p_MPa):
    return (eta_of(fluid, T_K, p_MPa + 0.005) - eta_of(fluid, T_K, p_MPa - 0.005)) / 0.01


STATES = [("water", 360, 5), ("water", 295, 20), ("n-Dodecane", 320, 10), ("n-Dodecane", 295, 60)]
KNOWN = np.array([eta_of(*state) for state in STATES])
BUOYED = np.array([BODY - rho_of(*state) for state in STATES])
FALLS = (KNOWN - A) / (B * BUOYED)
WATER, DODECANE = slice(0, 2), slice(2, 4)
ZIGZAG = np.array([1, -1, 1, -1])

SAMPLE = ("n-Decane", 300, 40)
RHO, FALL = rho_of(*SAMPLE), 9.0
ETA = A + B * (BODY - RHO) * FALL


def pulls(x, u=1.0):
    """How far the line moves at x when each calibration viscosity rises by 1, by weighted least squares."""
    slopes, intercepts = np.polyfit(BUOYED * FALLS, np.eye(4), 1, w=1 / (KNOWN * u))
    return intercepts + slopes * x


PULLS = pulls((BODY - RHO) * FALL)
REFERENCES_PER_K = PULLS * [per_K(*state) for state in STATES]
REFERENCES_PER_MPA = PULLS * [per_MPa(*state) for state in STATES]
SAMPLE_PER_K = ETA * per_K(*SAMPLE) / eta_of(*SAMPLE)
SAMPLE_PER_MPA = ETA * per_MPa(*SAMPLE) / eta_of(*SAMPLE)


def observation(kind, state, fall_s, **readings):
    fluid, T_K, p_MPa = state
    return Observation(
        kind, {"T_K": [T_K], "p_MPa": [p_MPa], "fall_s": [float(fall_s)]} | readings, {"fluid": fluid}
    )


def calibration(falls=FALLS):
    return [observation("reference", state, fall) for state, fall in zip(STATES, falls, strict=True)]


def sample(fall=FALL, **readings):
    seen = observation("sample", SAMPLE, fall)
    return replace(seen, readings=seen.readings | readings)


def sample_of_viscosity(eta):
    return sample((eta - A) / (B * (BODY - RHO)))


def check(state, ratio):
    """A known liquid whose fall gives `ratio` times its viscosity."""
    return observation("check", state, (ratio * eta_of(*state) - A) / (B * (BODY - rho_of(*state))))


@cache
def bench(text):
    return bench_with("viscometer", text)


def context(points=None, text=BENCH, checks=(), **keys):
    keys = {"rig": "viscometer", "sample": "n-Decane", "temperatures_K": [300], "pressures_MPa": [40]} | keys
    results = RunResults.of(Point(number, None, 0.0, seen) for number, seen in enumerate(checks))
    return Context(ViscometerPlan(**keys), bench(text), calibration() if points is None else points, results)


def line(source, seen=None, **changes):
    result = evaluate(seen or sample(), context(**changes))
    return next(each for each in result.budget if each.source == source)


def close_to(*, u, unit, contribution, common, dof=None, rel=1e-6):
    return BudgetLine(ANY, approx(u, rel), unit, approx(contribution, rel), common, dof and approx(dof))


def refusal(seen, within):
    with pytest.raises(NotEvaluable) as caught:
        evaluate(seen, within)
    return str(caught.value)


def fit(falls, u=1.0):
    """Return a, b and the relative residuals of the line through falls, given each point's relative u."""
    b, a = np.polyfit(BUOYED * falls, KNOWN, 1, w=1 / (KNOWN * u))
    return a, b, (a + b * BUOYED * falls) / KNOWN - 1


def falls_with_misfit(misfit):
    """Four falls whose relative residuals have this standard deviation, on two degrees of freedom."""
    size = brentq(lambda size: hypot(*fit(FALLS * (1 + size * ZIGZAG))[2]) / sqrt(2) - misfit, 0, 0.1)
    return FALLS * (1 + size * ZIGZAG)


# The working equation


def test_the_published_line_gives_the_published_viscosity_of_the_slowest_fall():
    # DMAE40 at 293.15 K and 60 MPa falls in 41.68 s, and has 7.534 mPa·s. Its density is near 1010 kg/m³.
    assert viscosity(A, B, 7673, 1010, 41.68) == approx(7.534, rel=0.01)


def test_the_viscosity_follows_from_the_line_the_buoyancy_and_the_mean_fall():
    result = evaluate(sample(fall_s=[8.9, 9.0, 9.4]), context())
    assert result.value == approx(A + B * (7800 - RHO) * 9.1)
    assert result.extras == approx({"fall_s": 9.1, "sample_density": RHO})
    assert result.flags == ()


def test_a_density_that_comes_with_the_readings_takes_the_place_of_the_published_one():
    seen = replace(sample(), declared={"density_kg_m3": 1500.0})
    assert evaluate(seen, context()).value == approx(A + B * (7800 - 1500) * 9)


def test_the_line_is_fitted_on_relative_residuals():
    falls = FALLS * (1 + 0.02 * ZIGZAG)
    a, b, _ = fit(falls)
    assert evaluate(sample(), context(calibration(falls))).value == approx(a + b * (BODY - RHO) * FALL)


def poorly_known_dodecane(falls=FALLS):
    points, declared = calibration(falls), {"fluid": "n-Dodecane", "facts": {"viscosity_u_relative": 0.04}}
    return points[WATER] + [replace(seen, declared=declared) for seen in points[DODECANE]]


def test_a_poorly_known_reference_counts_for_less_in_the_line():
    falls = FALLS * (1 + 0.02 * ZIGZAG)
    a, b, _ = fit(falls, u=np.hypot([0.009, 0.009, 0.04, 0.04], 0.005))  # a fall scatters by 0.5 %
    found = evaluate(sample(), context(poorly_known_dodecane(falls)))
    assert found.value == approx(a + b * (BODY - RHO) * FALL)


@pytest.mark.parametrize("change", [{"flags": ("The falls disagree",)}, {"kind": "vacuum"}])
def test_only_unflagged_references_enter_the_line(change):
    stray = replace(observation("reference", STATES[0], 30), **change)
    assert evaluate(sample(), context([*calibration(), stray])).value == approx(ETA)


@settings(max_examples=10)
@given(st.floats(0.2, 5))
def test_a_clock_that_runs_fast_or_slow_cancels(rate):
    assert evaluate(sample(rate * FALL), context(calibration(rate * FALLS))).value == approx(ETA)


@settings(max_examples=10)
@given(st.permutations(calibration(FALLS * (1 + 0.02 * ZIGZAG))))
def test_the_order_of_the_calibration_does_not_matter(points):
    in_order = evaluate(sample(), context(calibration(FALLS * (1 + 0.02 * ZIGZAG))))
    shuffled = evaluate(sample(), context(points))
    assert (shuffled.value, shuffled.U) == approx((in_order.value, in_order.U))


# The budget. An error that the calibration shares with the sample partly cancels.


def test_the_budget_has_these_lines_and_U_is_twice_their_sum_in_quadrature():
    result = evaluate(sample(), context())
    assert {each.source for each in result.budget} == {
        *("Timing calibration", "Fall times", "Thermometer calibration", "Temperature readings"),
        *("Gauge calibration", "Pressure readings", "Uniformity of the bath", "Density of the body"),
        *("Density of the sample", "Reference viscosities", "Misfit of the line"),
        "Relative reproducibility, as the bench states it",
    }
    assert approx(2 * hypot(*(each.contribution for each in result.budget))) == result.U


def test_the_timers_offset_enters_the_sample_and_the_line_with_opposite_signs():
    per_s = B * (BODY - RHO) - B * PULLS @ BUOYED
    assert line("Timing calibration") == close_to(u=0.015, unit="s", contribution=per_s * 0.015, common=True)


def test_the_falls_count_with_their_scatter_and_the_timers_resolution():
    scatter, resolution = 0.1 / ROOT_3, 0.02 / ROOT_12
    u = hypot(scatter, resolution)
    total = B * hypot((BODY - RHO) * u, *(PULLS * BUOYED * resolution))
    dof = 2 * (total / (B * (BODY - RHO) * scatter)) ** 4
    found = line("Fall times", sample(fall_s=[8.9, 9.0, 9.1]))
    assert found == close_to(u=u, unit="s", contribution=total, common=False, dof=dof)


def test_the_thermometers_offset_acts_through_the_references_and_the_sample():
    contribution = (REFERENCES_PER_K.sum() - SAMPLE_PER_K) * 0.03
    found = line("Thermometer calibration")
    assert found == close_to(u=0.03, unit="K", contribution=contribution, common=True, rel=5e-3)


def test_the_baths_uniformity_is_rectangular_and_acts_like_the_thermometers_offset():
    u = 0.15 / ROOT_3
    contribution = (REFERENCES_PER_K.sum() - SAMPLE_PER_K) * u
    assert line("Uniformity of the bath") == close_to(
        u=u, unit="K", contribution=contribution, common=True, rel=5e-3
    )


def test_each_temperature_reading_errs_by_itself():
    u = 0.004 / ROOT_12
    contribution = hypot(SAMPLE_PER_K, *REFERENCES_PER_K) * u
    assert line("Temperature readings") == close_to(
        u=u, unit="K", contribution=contribution, common=False, rel=1e-3
    )


def test_the_gauges_offset_acts_through_the_references_and_the_sample():
    contribution = (REFERENCES_PER_MPA.sum() - SAMPLE_PER_MPA) * 0.04
    assert line("Gauge calibration") == close_to(
        u=0.04, unit="MPa", contribution=contribution, common=True, rel=1e-3
    )


def test_each_pressure_reading_errs_by_itself():
    u = 0.05 / ROOT_12
    contribution = -hypot(SAMPLE_PER_MPA, *REFERENCES_PER_MPA) * u
    assert line("Pressure readings") == close_to(
        u=u, unit="MPa", contribution=contribution, common=False, rel=1e-3
    )


def test_the_bodys_density_nearly_cancels():
    contribution = B * (FALL - PULLS @ FALLS) * 25
    assert line("Density of the body") == close_to(u=25, unit="kg/m³", contribution=contribution, common=True)
    assert abs(contribution) < 0.05 * B * FALL * 25


def test_a_denser_sample_is_less_viscous_for_the_same_fall():
    assert line("Density of the sample") == close_to(
        u=1.7, unit="kg/m³", contribution=-B * FALL * 1.7, common=True
    )


def test_a_density_stated_for_the_room_is_also_doubted_for_the_rooms_temperature():
    seen = observation("sample", ("oil", 295.15, 0.1), FALL)
    facts = {"density_kg_m3": 900, "density_u_kg_m3": 0.5}
    swing = 900 * 8.5e-4 * 3 / ROOT_3  # ±3 K, at a usual expansivity
    assert line("Density of the sample", seen, sample="oil", new_sample=facts).u == approx(hypot(0.5, swing))


def test_each_reference_liquid_has_one_error_for_all_its_points():
    moved = 0.009 * PULLS * KNOWN
    contribution = hypot(moved[WATER].sum(), moved[DODECANE].sum())
    assert line("Reference viscosities") == close_to(u=0.009, unit="", contribution=contribution, common=True)


def test_a_references_own_uncertainty_takes_the_place_of_the_benchs():
    u = np.array([0.009, 0.009, 0.04, 0.04])
    moved = u * KNOWN * pulls((BODY - RHO) * FALL, np.hypot(u, 0.005))
    found = line("Reference viscosities", points=poorly_known_dodecane())
    assert abs(found.contribution) == approx(hypot(moved[WATER].sum(), moved[DODECANE].sum()))


def test_a_line_is_credited_with_no_less_scatter_than_the_bench_states():
    u = 0.003 * sqrt(1 + 2 / 4)  # of one more point, and of two constants fitted to four
    assert line("Misfit of the line") == close_to(u=u, unit="", contribution=ETA * u, common=False)


@pytest.mark.parametrize(("misfit", "counted", "dof"), [(0.0029, 0.003, None), (0.0031, 0.0031, 2)])
def test_a_larger_misfit_counts_with_the_lines_degrees_of_freedom(misfit, counted, dof):
    found = line("Misfit of the line", points=calibration(falls_with_misfit(misfit)))
    assert (found.u, found.dof) == approx((counted * sqrt(1 + 2 / 4), dof))


def test_without_a_closing_check_the_benchs_reproducibility_counts():
    found = line("Relative reproducibility, as the bench states it")
    assert found == close_to(u=0.011, unit="", contribution=ETA * 0.011, common=True)


def test_the_plans_bound_of_the_slope_with_temperature_counts_where_it_is_steeper():
    u = hypot(0.03, 0.004 / ROOT_12, 0.15 / ROOT_3)
    found = line("Sample's temperature, at a bound of its slope", viscosity_per_K=0.07)
    assert found == close_to(u=u, unit="K", contribution=-ETA * 0.07 * u, common=True)


def test_the_plans_bound_of_the_slope_with_pressure_counts_where_it_is_steeper():
    u = hypot(0.04, 0.05 / ROOT_12)
    found = line("Sample's pressure, at a bound of its slope", viscosity_per_MPa=0.025)
    assert found == close_to(u=u, unit="MPa", contribution=-ETA * 0.025 * u, common=True)


# The closing check

CHECKED = ("water", 310, 30)


def explained_share_of_water_check(ratio):
    """With exact instruments: the references, where water's own error partly cancels, and the scatter."""
    eta = ratio * eta_of(*CHECKED)
    shares = pulls((eta - A) / B) * KNOWN / eta
    references = 0.009 * hypot(shares[WATER].sum() - 1, shares[DODECANE].sum())
    return ratio * hypot(references, 0.003 * sqrt(1 + 2 / 4))


def test_a_check_is_judged_by_its_relative_deviation_from_the_known_viscosity():
    found = evaluate_check(check(CHECKED, 1.02), context(text=EXACT_INSTRUMENTS))
    assert (found.name, found.relative, found.stated) == ("water", True, 0.011)
    assert (found.value, found.explained) == approx((0.02, explained_share_of_water_check(1.02)))


def test_a_check_that_is_far_off_widens_the_budget_and_flags_the_point():
    changes = {"text": EXACT_INSTRUMENTS, "checks": [check(CHECKED, 1.06)]}
    u = sqrt(0.06**2 - explained_share_of_water_check(1.06) ** 2)
    found = line("Relative reproducibility, as the closing check shows it", **changes)
    assert found == close_to(u=u, unit="", contribution=ETA * u, common=True, dof=1)
    (flag,) = evaluate(sample(), context(**changes)).flags
    assert flag.startswith("The closing check is out of control: water is +6 % off")


# Refusals and flags


@pytest.mark.parametrize(
    ("viscosities", "enough"), [([2, 2.5, 3], True), ([2, 2.5, 2.999], False), ([2, 9], False), ([], False)]
)
def test_a_line_needs_three_points_that_span_a_factor_of_one_and_a_half(viscosities, enough):
    assert defines_a_line(viscosities) is enough


def test_three_points_serve_and_two_are_refused():
    assert evaluate(sample(), context(calibration()[1:])).value == approx(ETA)
    assert refusal(sample(), context(calibration()[2:])) == (
        "The calibration needs 3 unflagged points that span a factor of 1.5 in viscosity."
    )


def test_a_calibration_whose_falls_took_no_time_is_refused():
    found = refusal(sample(), context(calibration([0, 0, 0, 0])))
    assert found == "The calibration's fall times are all the same."


def test_a_point_without_a_fall_is_refused():
    assert refusal(sample(fall_s=[]), context()) == "No fall could be timed."


NOT_POSITIVE = "The calibration line gives no positive viscosity for this fall."


def test_a_fall_too_quick_for_a_positive_viscosity_is_refused():
    assert evaluate(sample_of_viscosity(0.001), context()).value == approx(0.001)
    assert refusal(sample_of_viscosity(-0.001), context()) == NOT_POSITIVE


def test_a_line_on_which_thicker_liquids_fall_faster_is_refused():
    falls = 20 - FALLS
    a, b, _ = fit(falls)
    assert b < 0 < a + b * (BODY - RHO) * FALL
    assert refusal(sample(), context(calibration(falls))) == NOT_POSITIVE


@pytest.mark.parametrize(("eta", "inside"), [(0.979, False), (0.98, True), (4.08, True), (4.081, False)])
def test_the_calibrated_span_reaches_two_per_cent_beyond_the_references(eta, inside):
    assert within_span(eta, [2, 1, 4]) is inside


@pytest.mark.parametrize(("end", "inside", "outside"), [(min, 0.981, 0.979), (max, 1.019, 1.021)])
def test_a_viscosity_outside_the_calibrated_span_is_flagged(end, inside, outside):
    assert evaluate(sample_of_viscosity(inside * end(KNOWN)), context()).flags == ()
    assert evaluate(sample_of_viscosity(outside * end(KNOWN)), context()).flags == (
        f"Outside the calibrated span of {min(KNOWN):.3g} to {max(KNOWN):.3g} mPa·s",
    )


@pytest.mark.parametrize(
    ("misfit", "flags"), [(0.0299, ()), (0.0301, ("The calibration points miss their line by 3.0%",))]
)
def test_a_misfit_over_three_per_cent_is_flagged(misfit, flags):
    assert evaluate(sample(), context(calibration(falls_with_misfit(misfit)))).flags == flags


@pytest.mark.parametrize(("p_MPa", "flagged"), [(200.9, False), (201.1, True)])
def test_a_density_from_beyond_its_source_is_flagged(p_MPa, flagged):
    # Squalane's correlation holds to 200 MPa, and a source may be used 1 MPa beyond its end.
    result = evaluate(observation("sample", ("squalane", 400, p_MPa), FALL), context(sample="squalane"))
    assert ("The sample's density is extrapolated" in result.flags) is flagged


# The calibration summary


def test_the_summary_gives_a_and_b_with_the_uncertainty_that_the_references_leave():
    moved_b, moved_a = 0.009 * KNOWN * np.polyfit(BUOYED * FALLS, np.eye(4), 1, w=1 / KNOWN)
    u_a, u_b = (hypot(moved[WATER].sum(), moved[DODECANE].sum()) for moved in (moved_a, moved_b))
    assert describe_calibration(context(text=EXACT_INSTRUMENTS)).constants == (
        Constant("a", approx(A), approx(u_a), "mPa·s"),
        Constant("b", approx(B), approx(u_b), "mPa·m³/kg"),
    )


def test_a_bench_without_any_uncertainty_gives_exact_constants():
    text = EXACT_INSTRUMENTS.replace("reference_u_relative = 0.009", "reference_u_relative = 0")
    assert [each.u for each in describe_calibration(context(text=text)).constants] == [0, 0]


def test_the_first_chart_shows_each_liquid_and_the_line_between_the_outer_points():
    chart, x = describe_calibration(context()).charts[0], BUOYED * FALLS
    assert (chart.title, chart.x_label, chart.y_label) == (
        "Calibration line",
        "(ρs − ρ)·Δt / kg·s·m⁻³",
        "η / mPa·s",
    )
    assert chart.curves == (
        Curve("water", approx(x[WATER]), approx(KNOWN[WATER])),
        Curve("n-Dodecane", approx(x[DODECANE]), approx(KNOWN[DODECANE])),
        Curve("Line", approx([min(x), max(x)]), approx([min(KNOWN), max(KNOWN)]), joined=True),
    )


def test_the_second_chart_shows_the_residuals_in_per_cent():
    falls = FALLS * (1 + 0.02 * ZIGZAG)
    chart, per_cent = describe_calibration(context(calibration(falls))).charts[1], 100 * fit(falls)[2]
    assert (chart.title, chart.x_label, chart.y_label) == ("Residuals of the line", "η / mPa·s", "Δη/η / %")
    assert chart.curves == (
        Curve("water", approx(KNOWN[WATER]), approx(per_cent[WATER])),
        Curve("n-Dodecane", approx(KNOWN[DODECANE]), approx(per_cent[DODECANE])),
    )


def test_a_calibration_that_defines_no_line_has_an_empty_summary():
    assert describe_calibration(context(calibration()[2:])) == CalibrationSummary(())
