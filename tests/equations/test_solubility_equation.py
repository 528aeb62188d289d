"""The solubility cell's equation and budget, against arithmetic on CoolProp's CO₂.

y = r/(1 + r), with r = c·V_standard·M_CO₂/(M_solute·V_loop·ρ). The state is near the critical point, where
the density is steep, and the solute is so soluble that r and y differ by about 1 %.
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
from virtuallab.methods.solubility.equation import describe_calibration, evaluate, evaluate_check
from virtuallab.methods.solubility.plan import SolubilityPlan
from virtuallab.records.model import (
    BudgetLine,
    CalibrationSummary,
    Constant,
    Curve,
    Observation,
    Point,
    Result,
)

ROOT_3, ROOT_12 = sqrt(3), sqrt(12)
BENCH = """
[instruments.thermometer]
certificate = { U = 0.05, resolution = 0.004 }
[instruments.gauge]
certificate = { U = 0.07, resolution = 0.002 }
[constants]
loop_uL = 25
standard_uL = 15
loop_relative = 0.013
standards_relative = 0.006
impurity_u_relative = 0.3
reproducibility_relative = 0.017
sampling_loss_relative = 0.08
saturation_relative = 0.021
"""
LIVE_BENCH = 'mode = "live"\n' + "".join(
    f"[instruments.{role}]\nsimulated = true\n"
    for role in ("bath", "thermometer", "gauge", "pump", "valve", "vacuum", "hplc")
)

T, P = 313.15, 10.0
SOLUTE = {"molar_mass_g_mol": 150, "purity": 0.9}


def density(T_K=T, p_MPa=P):
    return reference("D", "CO2", T_K, p_MPa)


RHO = density()
LN_RHO_PER_K = reference("d(D)/d(T)|P", "CO2", T, P) / RHO
LN_RHO_PER_MPA = 1e6 * reference("d(D)/d(P)|T", "CO2", T, P) / RHO

# The line c = A + B·area that makes Σ((A + B·area)/c − 1)² least, from the normal equations.
MG_L = np.array([5000.0, 10000.0, 20000.0, 40000.0, 60000.0])
AREAS = np.array([5600.0, 12100.0, 24100.0, 49800.0, 73900.0])
DESIGN = np.column_stack([1 / MG_L, AREAS / MG_L])
A, B = np.linalg.solve(DESIGN.T @ DESIGN, DESIGN.sum(axis=0))
SCATTER = hypot(*((A + B * AREAS) / MG_L - 1)) / sqrt(5 - 2)
(VAR_A, COV_AB), (_, VAR_B) = SCATTER**2 * np.linalg.inv(DESIGN.T @ DESIGN)


def u_of_line(area):
    return sqrt(VAR_A + 2 * area * COV_AB + area**2 * VAR_B)


def mole_fraction(mg_L):
    """For a standard of 90 % purity, 15 µL of it against a loop of 25 µL, and a loss of half of 8 %."""
    kg_m3 = mg_L / 1000 * 0.9 * (15 / 25) / (1 - 0.04)
    solute, co2 = kg_m3 / 0.150, RHO / 0.0440098
    return solute / (solute + co2)


AREA = 40000.0
C = A + B * AREA
Y = mole_fraction(C)
PER_SHARE = Y * (1 - Y)
"""dy/d ln r: what a relative error of the concentration does to y."""


def standard(mg_L, area, kind="standard"):
    return Observation(kind, {"area": [float(area)], "T_K": [T]}, {"mg_L": float(mg_L)})


def standards(mg_L=MG_L, areas=AREAS):
    return [standard(*pair) for pair in zip(mg_L, areas, strict=True)]


def sample(areas=(AREA,), T_K=T, p_MPa=P, **readings):
    usual = {"T_K": [T_K], "p_MPa": [p_MPa], "area": list(areas)}
    drawn = {"sample_K": [T_K] * len(areas), "sample_MPa": [p_MPa] * len(areas)}
    return Observation("sample", usual | drawn | readings)


@cache
def bench(text):
    return bench_with("solubility", text)


def context(calibration=None, text=BENCH, points=(), **keys):
    usual = {"rig": "solubility", "sample": "dye", "solute": SOLUTE}
    plan = SolubilityPlan(**usual | keys, temperatures_K=[T], pressures_MPa=[P])
    return Context(
        plan, bench(text), standards() if calibration is None else calibration, RunResults.of(points)
    )


def line(source, seen=None, **changes):
    result = evaluate(seen or sample(), context(**changes))
    return next(each for each in result.budget if each.source == source)


def close_to(*, u, unit, contribution, common, dof=None, rel=1e-6):
    return BudgetLine(ANY, approx(u, rel), unit, approx(contribution, rel), common, dof and approx(dof))


def refusal(seen, within):
    with pytest.raises(NotEvaluable) as caught:
        evaluate(seen, within)
    return str(caught.value)


# The working equation


def test_the_mole_fraction_follows_from_the_mean_area_the_line_and_the_density():
    result = evaluate(sample([39000, 39500, 41500]), context())
    assert result.value == approx(Y)
    assert result.extras == approx({"area": 40000, "rho_CO2_kg_m3": RHO})
    assert result.flags == ()


def test_each_area_is_scaled_back_to_the_density_before_the_first_sample():
    seen = sample([AREA, AREA], sample_K=[T, T + 0.2], sample_MPa=[9.9, 9.6])
    area = AREA * (RHO / density(T, 9.9) + RHO / density(T + 0.2, 9.6)) / 2
    result = evaluate(seen, context())
    assert (result.extras["area"], result.value) == approx((area, mole_fraction(A + B * area)))


def test_an_area_without_its_pressure_is_not_dropped_in_silence():
    with pytest.raises(ValueError, match="shorter"):
        evaluate(sample([AREA, AREA], sample_MPa=[P]), context())


def test_a_standard_from_another_lot_counts_with_its_own_purity():
    assert evaluate(sample(), context(standard_purity=0.45)).value == approx(mole_fraction(C / 2))


@pytest.mark.parametrize("change", [{"flags": ("The detector was saturated",)}, {"kind": "blank"}])
def test_only_unflagged_standards_enter_the_line(change):
    stray = replace(standard(30000, 1000), **change)
    assert evaluate(sample(), context([*standards(), stray])).value == approx(Y)


@settings(max_examples=10)
@given(st.floats(0.01, 100))
def test_the_detectors_gain_cancels_in_the_value_and_in_U(gain):
    usual = evaluate(sample(), context())
    scaled = evaluate(sample([gain * AREA]), context(standards(areas=gain * AREAS)))
    assert (scaled.value, scaled.U) == approx((usual.value, usual.U))


@settings(max_examples=10)
@given(st.floats(1, 1e9))
def test_a_larger_area_gives_a_larger_mole_fraction_that_stays_below_one(area):
    smaller, larger = (evaluate(sample([each]), context()).value for each in (area, 2 * area))
    assert 0 < smaller < larger < 1


# The budget


def test_the_budget_has_these_lines_and_U_is_twice_their_sum_in_quadrature():
    result = evaluate(sample([39000, 41000]), context())
    assert {each.source for each in result.budget} == {
        *("Thermometer calibration", "Temperature readings", "Gauge calibration", "Pressure readings"),
        *("Scatter of the areas", "Line of the standards", "Purity of the standard", "Stock solution"),
        *("Loss in the sampling line", "Volume of the loop", "Approach to saturation"),
        "Relative reproducibility, as the bench states it",
    }
    assert approx(2 * hypot(*(each.contribution for each in result.budget))) == result.U


def test_the_areas_count_with_the_standard_error_of_their_mean():
    u, found = 2 / ROOT_3, line("Scatter of the areas", sample([AREA - 2, AREA, AREA + 2]))
    assert found == close_to(u=u, unit="mAU·s", contribution=PER_SHARE * B * u / C, common=False, dof=2)


def test_the_line_counts_with_the_covariance_of_its_two_constants():
    u, found = u_of_line(AREA), line("Line of the standards")
    assert found == close_to(u=u, unit="mg/L", contribution=PER_SHARE * u / C, common=True, dof=3)


def test_the_standards_impurity_is_doubted_by_the_benchs_share():
    u = 0.3 * (1 - 0.9)
    assert line("Purity of the standard") == close_to(
        u=u, unit="", contribution=PER_SHARE * u / 0.9, common=True
    )


def test_a_stronger_stock_solution_means_a_higher_solubility():
    assert line("Stock solution") == close_to(u=0.006, unit="", contribution=PER_SHARE * 0.006, common=True)


def test_a_larger_loop_means_a_lower_solubility():
    assert line("Volume of the loop") == close_to(
        u=0.013, unit="", contribution=-PER_SHARE * 0.013, common=True
    )


def test_the_share_that_passes_the_sampling_line_is_rectangular_between_92_and_100_per_cent():
    u = 0.04 / ROOT_3
    assert line("Loss in the sampling line") == close_to(
        u=u, unit="", contribution=-PER_SHARE * u / 0.96, common=True
    )


def test_the_approach_to_saturation_is_rectangular():
    u = 0.021 / ROOT_3
    assert line("Approach to saturation") == close_to(u=u, unit="", contribution=Y * u, common=True)


def test_without_a_closing_check_the_benchs_reproducibility_counts():
    found = line("Relative reproducibility, as the bench states it")
    assert found == close_to(u=0.017, unit="", contribution=PER_SHARE * 0.017, common=True)


@pytest.mark.parametrize(
    ("source", "u", "unit", "slope", "common"),
    [
        ("Thermometer calibration", 0.025, "K", LN_RHO_PER_K, True),
        ("Temperature readings", 0.004 / ROOT_12, "K", LN_RHO_PER_K, False),
        ("Gauge calibration", 0.035, "MPa", LN_RHO_PER_MPA, True),
        ("Pressure readings", 0.002 / ROOT_12, "MPa", LN_RHO_PER_MPA, False),
    ],
    ids=["thermometer", "temperatures", "gauge", "pressures"],
)
def test_a_denser_cell_puts_more_CO2_in_the_loop_and_dissolves_more(source, u, unit, slope, common):
    contribution = -(PER_SHARE + 4.5 * Y) * slope * u
    found = line(source, density_exponent=4.5)
    assert found == close_to(u=u, unit=unit, contribution=contribution, common=common, rel=2e-3)


# The exponent d ln y / d ln ρ


def exponent(**changes):
    """The one that the budget used, worked back from the gauge's line."""
    per_ln_rho = -line("Gauge calibration", **changes).contribution / (0.035 * LN_RHO_PER_MPA)
    return approx((per_ln_rho - PER_SHARE) / Y, rel=2e-3, abs=2e-3)


def neighbour(density_ratio, power, T_K=T):
    """An earlier point at this multiple of the sample's density, on a curve y ∝ ρ to that power."""
    p_MPa = brentq(lambda p_MPa: density(T_K, p_MPa) - density_ratio * RHO, 8, 30)
    return Point(1, None, 0.0, sample(T_K=T_K, p_MPa=p_MPa), Result(Y * density_ratio**power, 0.0, ()))


def test_the_exponent_of_a_solute_of_which_nothing_is_known_is_six():
    assert exponent() == 6


def test_an_exponent_of_zero_in_the_plan_is_respected():
    assert exponent(density_exponent=0) == 0


def test_the_exponent_of_a_known_solute_is_the_slope_of_its_correlation():
    # T·ln(y·p) = A + B·ρ, so d ln y/d ln ρ = B·ρ/T − d ln p/d ln ρ. It is taken from p to 1.01·p.
    p_MPa = 1.005 * P
    rho, per_MPa = density(T, p_MPa), 1e6 * reference("d(D)/d(P)|T", "CO2", T, p_MPa)
    expected = 2.9668 * rho / T - rho / (p_MPa * per_MPa)
    assert exponent(solute=SOLUTE | {"mst": {"A": -5222.1, "B": 2.9668}}) == expected


@pytest.mark.parametrize(("ratio", "expected"), [(1.2, 3), (0.9, 3), (1.031, 3), (1.03, 6)])
def test_a_neighbour_gives_the_exponent_if_its_density_differs_by_three_per_cent(ratio, expected):
    assert exponent(points=[neighbour(ratio, power=3)]) == expected


@pytest.mark.parametrize(("apart_K", "expected"), [(-0.49, 3), (0.5, 3), (0.51, 6), (-0.51, 6)])
def test_only_a_neighbour_on_the_same_isotherm_gives_the_exponent(apart_K, expected):
    assert exponent(points=[neighbour(1.2, power=3, T_K=T + apart_K)]) == expected


# The closing check


def check(ratio):
    """A standard of 30 000 mg/L whose area gives `ratio` times that."""
    return standard(30000, (ratio * 30000 - A) / B, "check")


def explained(ratio):
    return hypot(u_of_line((ratio * 30000 - A) / B) / 30000, SCATTER)


def test_a_check_is_judged_by_its_relative_deviation_from_the_line():
    found = evaluate_check(check(1.04), context())
    assert (found.name, found.stated, found.relative) == ("standard", 0.017, True)
    assert (found.value, found.explained) == approx((0.04, explained(1.04)))


def test_a_check_that_is_far_off_widens_the_budget_and_flags_the_point():
    points, u = [Point(1, None, 0.0, check(1.1))], sqrt(0.1**2 - explained(1.1) ** 2)
    found = line("Relative reproducibility, as the closing check shows it", points=points)
    assert found == close_to(u=u, unit="", contribution=PER_SHARE * u, common=True, dof=1)
    (flag,) = evaluate(sample(), context(points=points)).flags
    assert flag.startswith("The closing check is out of control: standard is +10 % off")


# Refusals and flags


@pytest.mark.parametrize("areas", [[], [AREA, 0.0], [-1.0]])
def test_a_sample_without_a_peak_is_refused(areas):
    assert refusal(sample(areas), context()) == "No peak was found at the solute's retention time."


def test_the_smallest_peak_is_evaluated():
    assert evaluate(sample([0.01]), context()).value == approx(mole_fraction(A + B * 0.01))


def test_a_sample_that_saturated_the_detector_is_refused():
    seen = replace(sample(), declared={"saturated": True})
    assert refusal(seen, context()) == "The detector was saturated, so the area is too small."


def test_an_area_that_gives_no_positive_concentration_is_refused():
    within = context(standards([10, 20, 30], [120, 140, 160]))  # c = area/2 − 50
    assert evaluate(sample([100.2]), within).value == approx(mole_fraction(0.1))
    assert refusal(sample([99.8]), within) == "The area is below the intercept of the standards' line."


def test_three_standards_of_two_concentrations_are_refused():
    found = refusal(sample(), context(standards([10, 20, 20], [100, 200, 201])))
    assert found == "The calibration needs three standards that gave a valid peak."


def test_areas_that_fall_with_the_concentration_are_refused():
    found = refusal(sample(), context(standards(areas=AREAS[::-1])))
    assert found == "The standards' areas do not rise with their concentration."


@pytest.mark.parametrize(("area", "outside"), [(5599, True), (5600, False), (73900, False), (73901, True)])
def test_an_area_outside_those_of_the_standards_is_flagged(area, outside):
    flags = evaluate(sample([area]), context()).flags
    assert flags == ("The area lies outside those of the standards",) * outside


CARMINIC_ACID = {"sample": "carminic-acid", "solute": None}
BORROWED = {"solute": None, "new_sample": {"molar_mass_g_mol": 150, "like": "naphthalene"}}


@pytest.mark.parametrize(("T_K", "extrapolated"), [(312.9, False), (313.0, True)])
def test_a_simulation_away_from_the_one_measured_isotherm_of_312_42_K_is_flagged(T_K, extrapolated):
    flags = evaluate(sample(T_K=T_K), context(**CARMINIC_ACID)).flags
    assert flags == ("The simulated solubility is extrapolated to this temperature",) * extrapolated


def test_a_simulation_with_a_stand_in_says_so_beside_its_other_flags():
    assert evaluate(sample([100]), context(**BORROWED)).flags == (
        "The area lies outside those of the standards",
        "Simulated with a stand-in: naphthalene",
    )


@pytest.mark.parametrize("keys", [CARMINIC_ACID, BORROWED])
def test_a_live_bench_has_no_flags_about_the_simulation(keys):
    assert evaluate(sample(), context(text=LIVE_BENCH, **keys)).flags == ()


# The calibration summary


def test_the_summary_gives_a_and_b_with_their_standard_errors():
    assert describe_calibration(context()).constants == (
        Constant("a", approx(A), approx(sqrt(VAR_A)), "mg/L"),
        Constant("b", approx(B), approx(sqrt(VAR_B)), "mg/L per mAU·s"),
    )


def test_the_first_chart_shows_the_standards_and_their_line():
    chart = describe_calibration(context()).charts[0]
    assert (chart.title, chart.x_label, chart.y_label) == ("Standards", "Area / mAU·s", "c / mg·L⁻¹")
    assert chart.curves == (
        Curve("Standards", list(AREAS), list(MG_L)),
        Curve("Line", list(AREAS), approx(A + B * AREAS), joined=True),
    )


def test_the_second_chart_shows_how_far_each_standard_lies_above_the_line_in_per_cent():
    chart = describe_calibration(context()).charts[1]
    assert (chart.title, chart.x_label, chart.y_label) == ("Residuals", "Area / mAU·s", "%")
    assert chart.curves == (Curve("", list(AREAS), approx(100 * (MG_L / (A + B * AREAS) - 1))),)


def test_too_few_standards_leave_the_summary_empty():
    assert describe_calibration(context(standards()[:2])) == CalibrationSummary(())
