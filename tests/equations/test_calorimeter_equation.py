"""The flow calorimeter's equation and budget, against arithmetic on CoolProp's properties.

c_p = (Q_net − (1 − αT)·Q_friction)/(V̇·ρ·ΔT). The bench has a narrow tube and the point a high flow, so that
friction is about a fifth of the signal.
"""

from dataclasses import replace
from functools import cache
from math import hypot, pi, sqrt
from unittest.mock import ANY

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.stats import linregress

from tests.support import bench_with, reference
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.engine.run_results import RunResults
from virtuallab.methods.calorimeter.equation import (
    calibration_at,
    describe_calibration,
    evaluate,
    evaluate_check,
    flow_chart,
    friction_W,
    known_viscosity,
    shows_friction,
)
from virtuallab.methods.calorimeter.plan import CalorimeterPlan
from virtuallab.records.model import BudgetLine, CalibrationSummary, Constant, Curve, Observation, Point
from virtuallab.samples.sample import samples_of

ROOT_3, ROOT_12 = sqrt(3), sqrt(12)
BENCH = """
[instruments.thermometer]
certificate = { U = 0.008, resolution = 0.0006 }
[instruments.pump_thermometer]
certificate = { U = 0.07, resolution = 0.01 }
[instruments.gauge]
certificate = { U = 0.012, U_relative = 0.0008 }
[instruments.pump]
certificate = { U_relative = 0.005 }
[instruments.calibrator]
certificate = { U_relative = 0.0014 }
[constants]
tube_length_m = 3.1
tube_bore_m = 0.0005
repeatability_kJ_kg_K = 0.013
bore_u_relative = 0.015
viscosity_u_relative = 0.035
estimate_u_relative = 0.25
sample_density_u_kg_m3 = 1.7
unknown_viscosity_mPa_s = 6
power_resolution_W = 8e-6
power_linearity_W = 3e-5
bath_stability_K = 0.0011
cell_stability_K = 0.0019
"""

T, P, PUMP_K, OUTLET_K, COOLING = 320.0, 20.0, 295.15, 319.77, 0.48
FLOW, BASELINE = 6.0, 90.0

# An electrical calibration up and down, with a few µW of scatter. Its two baselines have a mean of 90 mW.
CALIBRATOR = np.array([0.0, 25.0, 50.0, 25.0, 0.0])
HEATER = np.array([90.004, 78.84, 67.58, 78.81, 89.996])
FIT = linregress(90 - HEATER, CALIBRATOR)
ELECTRICAL = Observation(
    "electrical", {"T_K": [T + 0.25], "calibrator_mW": list(CALIBRATOR), "heater_mW": list(HEATER)}
)
THERMISTOR = Observation("thermistor", {"T_K": [OUTLET_K], "thermistor_ohm": [8000.0, 8000.3, 8000.6]})


class Liquid:
    """The terms of the working equation for one liquid, in mW and kJ/(kg·K)."""

    def __init__(self, name, rho, alpha, eta, cp, p_MPa=P, **declared):
        self.rho, self.alpha, self.eta, self.cp, self.p_MPa = rho, alpha, eta, cp, p_MPa
        self.declared = {"fluid": name} | declared

    @classmethod
    def from_coolprop(cls, name, p_MPa=P, **declared):
        alpha, eta, cp = (reference(key, name, T, p_MPa) for key in ("isobaric_expansion_coefficient", *"VC"))
        return cls(name, reference("D", name, PUMP_K, p_MPa), alpha, eta, cp / 1000, p_MPa, **declared)

    def mW_per_cp(self, flow=FLOW):
        return 1e6 * (flow * 1e-6 / 60) * self.rho * COOLING

    def friction_mW(self, flow=FLOW, eta=None):
        """Poiseuille's power, less what the expansion takes back."""
        power = 128 * 3.1 * (eta or self.eta) * (flow * 1e-6 / 60) ** 2 / (pi * 0.0005**4)
        return 1000 * (1 - self.alpha * T) * power

    def friction_cp(self, flow=FLOW, eta=None):
        return self.friction_mW(flow, eta) / self.mW_per_cp(flow)

    def net_mW(self, flow=FLOW, error=0.0):
        return (self.cp + error) * self.mW_per_cp(flow) + self.friction_mW(flow)

    def point(self, flows=(FLOW,), errors=0.0, kind="sample", **readings):
        """What the rig reads if the liquid's heat capacity seems too high by `errors` at these flows."""
        drops = (self.net_mW(np.array(flows), np.array(errors)) - FIT.intercept) / FIT.slope
        usual = {
            "T_K": [T],
            "p_MPa": [self.p_MPa],
            "pump_K": [PUMP_K],
            "flow_mL_min": list(flows),
            "inlet_K": [OUTLET_K + COOLING] * len(flows),
            "baseline_mW": [BASELINE] * len(flows),
            "flowing_mW": (BASELINE - drops).tolist(),
        }
        return Observation(kind, usual | readings, self.declared)


DODECANE = Liquid.from_coolprop("n-Dodecane")
CP, SIGNAL = DODECANE.cp, DODECANE.mW_per_cp()
UNCORRECTED = CP + DODECANE.friction_cp()

# Only its density in the room is known to the program, which takes the usual expansivity of 8.5·10⁻⁴ per K.
OIL = Liquid("oil", rho=900.0, alpha=8.5e-4, eta=0.004, cp=1.9, p_MPa=0.1)
NEW = {"sample": "oil", "new_sample": {"density_kg_m3": 900, "density_u_kg_m3": 0.5}}


@cache
def bench():
    return bench_with("calorimeter", BENCH)


def plan(**keys):
    usual = {"rig": "calorimeter", "sample": "n-Dodecane", "temperatures_K": [T], "pressures_MPa": [P]}
    return CalorimeterPlan(**usual | keys)


def context(calibration=(THERMISTOR, ELECTRICAL), checks=(), **keys):
    results = RunResults.of(Point(number, None, 0.0, seen) for number, seen in enumerate(checks))
    return Context(plan(**keys), bench(), calibration, results)


def line(source, seen=None, **changes):
    result = evaluate(seen or DODECANE.point(), context(**changes))
    return next(each for each in result.budget if each.source == source)


def close_to(*, u, unit, contribution, common, dof=None, rel=1e-5):
    return BudgetLine(ANY, approx(u, rel), unit, approx(contribution, rel), common, dof and approx(dof))


def refusal(seen, within):
    with pytest.raises(NotEvaluable) as caught:
        evaluate(seen, within)
    return str(caught.value)


# The working equation


def test_friction_is_the_flow_times_poiseuilles_pressure_drop():
    # 2 mL/min at 1 mPa·s lose 7.958 kPa in 2.4 m of tube with a bore of 0.8 mm.
    flow = 2e-6 / 60
    assert friction_W(2.4, 0.0008, 0.001, flow) == approx(7958 * flow, rel=1e-4)


def test_the_heat_capacity_is_the_net_power_less_friction_over_mass_flow_and_cooling():
    net_W = (FIT.intercept + FIT.slope * (90 - 45)) / 1000
    flow = 6e-6 / 60
    poiseuille_W = 128 * 3.1 * reference("V", "n-Dodecane", T, P) * flow**2 / (pi * 0.0005**4)
    heating_W = (1 - reference("isobaric_expansion_coefficient", "n-Dodecane", T, P) * T) * poiseuille_W
    mass_flow = flow * reference("D", "n-Dodecane", PUMP_K, P)
    result = evaluate(DODECANE.point(flowing_mW=[45.0]), context())
    assert result.value == approx((net_W - heating_W) / (mass_flow * 0.48) / 1000)
    assert result.extras == approx({"friction_mW": 1000 * heating_W}, rel=1e-5)
    assert result.flags == ()


@settings(max_examples=10)
@given(st.lists(st.floats(0.1, 10), min_size=1, max_size=4))
def test_the_heat_capacity_does_not_depend_on_the_flows(flows):
    assert evaluate(DODECANE.point(flows), context()).value == approx(CP, rel=1e-5)


def test_the_result_and_the_friction_are_means_over_the_flows():
    result = evaluate(DODECANE.point([3, 4, 6], errors=[0, 0, 0.03]), context())
    assert result.value == approx(CP + 0.01)
    friction_mW = sum(map(DODECANE.friction_mW, [3, 4, 6])) / 3
    assert result.extras["friction_mW"] == approx(friction_mW, rel=1e-5)


def test_a_cooling_that_comes_with_the_readings_needs_no_thermistor_point():
    seen = DODECANE.point(cooling_K=[2 * COOLING])
    assert evaluate(seen, context([ELECTRICAL])).value == approx(CP / 2)


def test_the_baseline_is_interpolated_to_the_time_of_the_flow():
    seen = DODECANE.point(baseline_mW=[89.9, 90.3], baseline_s=[100, 500], flowing_s=[200])
    assert evaluate(seen, context()).value == approx(CP)


def test_a_flow_without_its_power_is_not_dropped_in_silence():
    with pytest.raises(ValueError, match="shorter"):
        evaluate(DODECANE.point([3, 6], flowing_mW=[70.0]), context())


# The viscosity for the friction term


def test_with_friction_switched_off_the_result_reads_high_and_says_so():
    result = evaluate(DODECANE.point(), context(friction=False))
    assert result.value == approx(UNCORRECTED)
    assert (result.flags, result.extras) == (("Not corrected for friction",), {"friction_mW": 0})


def test_the_plans_viscosity_takes_the_place_of_the_published_one_and_is_flagged():
    result = evaluate(DODECANE.point(), context(viscosity_mPa_s=2.5))
    assert result.value == approx(UNCORRECTED - DODECANE.friction_cp(eta=0.0025), rel=1e-5)
    assert result.flags == ("The friction term uses an estimated viscosity",)


def viscosity_for(**keys):
    within = plan(**keys)
    return known_viscosity(within, samples_of(within)[0], T, P)


BLEND = {"sample": "blend", "mixture": {"components": ["toluene", "n-Dodecane"], "w": 0.5}}


def test_a_published_viscosity_is_no_estimate():
    assert viscosity_for() == (approx(DODECANE.eta), False)


def test_an_amine_solution_without_a_measured_viscosity_has_an_estimate():
    assert viscosity_for(sample="MDEA30")[1] is True


def test_a_viscosity_stated_for_a_new_sample_is_an_estimate():
    assert viscosity_for(sample="oil", new_sample={"viscosity_mPa_s": 30}) == (approx(0.03), True)


@pytest.mark.parametrize("keys", [NEW, BLEND, BLEND | {"new_sample": {"boils": False}}])
def test_a_new_sample_and_an_ideal_mixture_have_no_known_viscosity(keys):
    assert viscosity_for(**keys) is None


@pytest.mark.parametrize(
    ("flows", "enough"), [([4, 4.5, 5], True), ([4, 4.5, 4.999], False), ([2, 6, 6], False)]
)
def test_three_different_flows_that_span_a_quarter_show_the_friction(flows, enough):
    assert shows_friction(flows) is enough


FLOWS = np.array([2.0, 3.0, 4.0, 6.0])
PER_VISCOSITY = OIL.friction_cp(FLOWS, eta=1)
FROM_FLOWS = "Friction: viscosity from the flows"


def test_an_unknown_viscosity_is_found_from_the_slope_against_the_flow():
    result = evaluate(OIL.point(FLOWS), context(**NEW))
    assert result.value == approx(1.9)
    assert result.extras["friction_mW"] == approx(OIL.friction_mW(FLOWS).mean())
    assert result.flags == ()


def test_that_slope_is_no_better_than_the_benchs_repeatability_allows():
    u = 0.013 / hypot(*(PER_VISCOSITY - PER_VISCOSITY.mean()))
    found = line(FROM_FLOWS, OIL.point(FLOWS), **NEW)
    assert found == close_to(u=u, unit="Pa·s", contribution=-PER_VISCOSITY.mean() * u, common=False)


def test_flows_that_scatter_more_give_that_slope_its_standard_error():
    errors = [0.03, -0.04, 0.02, 0.0]
    found = line(FROM_FLOWS, OIL.point(FLOWS, errors), **NEW)
    assert found.u == approx(linregress(PER_VISCOSITY, errors).stderr)


def test_a_result_that_falls_with_the_flow_gives_no_negative_viscosity():
    result = evaluate(OIL.point(FLOWS, errors=-1.01 * OIL.friction_cp(FLOWS)), context(**NEW))
    assert result.extras["friction_mW"] == 0


def test_with_too_few_flows_the_viscosity_is_taken_midway_to_the_benchs_limit():
    result = evaluate(OIL.point(), context(**NEW))
    assert result.value == approx(1.9 + OIL.friction_cp(eta=0.004) - OIL.friction_cp(eta=0.003))
    assert result.flags == ("The friction term assumes a viscosity below 6 mPa·s",)


# The budget


def test_the_budget_has_these_lines_and_U_is_twice_their_sum_in_quadrature():
    result = evaluate(DODECANE.point(), context())
    assert {each.source for each in result.budget} == {
        *("Power resolution", "Power non-linearity", "Flow", "Calibration heater's power"),
        *("ΔT: resolution", "ΔT: bath stability", "ΔT: cell stability", "Density of the sample"),
        *("Electrical calibration: a", "Electrical calibration: b", "Pump head thermometer"),
        *("Pump head readings", "Friction: tube bore", "Friction: published viscosity"),
        *("Thermometer calibration", "Gauge calibration", "Reproducibility, as the bench states it"),
    }
    assert approx(2 * hypot(*(each.contribution for each in result.budget))) == result.U


@pytest.mark.parametrize(
    ("source", "u", "common"),
    [("Power resolution", 8e-6 / ROOT_12, False), ("Power non-linearity", 3e-5 / ROOT_3, True)],
)
def test_an_error_of_the_power_adds_to_the_signal(source, u, common):
    assert line(source) == close_to(u=u, unit="W", contribution=1000 * u / SIGNAL, common=common)


def test_a_higher_flow_means_a_lower_heat_capacity():
    found = line("Flow", friction=False)
    assert found == close_to(u=0.0025, unit="", contribution=-UNCORRECTED * 0.0025, common=True)


@pytest.mark.parametrize(
    ("source", "u"),
    [
        ("ΔT: resolution", 0.0006 / ROOT_12),
        ("ΔT: bath stability", 0.0011 / ROOT_3),
        ("ΔT: cell stability", 0.0019 / ROOT_3),
    ],
)
def test_a_larger_cooling_means_a_lower_heat_capacity(source, u):
    found = line(source, friction=False)
    assert found == close_to(u=u, unit="K", contribution=-UNCORRECTED * u / COOLING, common=False)


def test_the_intercept_of_the_electrical_calibration_adds_to_the_signal():
    u = FIT.intercept_stderr
    assert line("Electrical calibration: a") == close_to(u=u, unit="mW", contribution=u / SIGNAL, common=True)


DROP_MW = (DODECANE.net_mW() - FIT.intercept) / FIT.slope


def test_the_slope_of_the_electrical_calibration_multiplies_the_drop_in_heater_power():
    u = FIT.stderr
    assert line("Electrical calibration: b") == close_to(
        u=u, unit="", contribution=u * DROP_MW / SIGNAL, common=True
    )


def test_the_calibration_heaters_error_scales_that_slope():
    contribution = 0.0007 * FIT.slope * DROP_MW / SIGNAL
    assert line("Calibration heater's power") == close_to(
        u=0.0007, unit="", contribution=contribution, common=True
    )


def test_a_denser_sample_means_a_lower_heat_capacity():
    contribution = -CP * 1.7 / DODECANE.rho
    assert line("Density of the sample") == close_to(
        u=1.7, unit="kg/m³", contribution=contribution, common=True
    )


def test_a_density_stated_for_the_room_is_doubted_at_the_pump_head_and_not_in_the_cell():
    swing = 900 * 8.5e-4 * 3 / ROOT_3  # the room's ±3 K, at the usual expansivity
    assert line("Density of the sample", OIL.point(), **NEW).u == approx(hypot(0.5, swing))


def test_a_density_that_comes_with_the_readings_takes_the_place_of_the_published_one():
    seen = replace(DODECANE.point(), declared={"density_kg_m3": 2 * DODECANE.rho})
    assert evaluate(seen, context(friction=False)).value == approx(UNCORRECTED / 2)


PER_PUMP_K = CP * reference("isobaric_expansion_coefficient", "n-Dodecane", PUMP_K, P)


def test_a_warmer_pump_head_delivers_less_mass():
    found = line("Pump head thermometer")
    assert found == close_to(u=0.035, unit="K", contribution=PER_PUMP_K * 0.035, common=True, rel=1e-4)


def test_the_pump_heads_readings_count_with_their_scatter_and_resolution():
    scatter = 0.02 / ROOT_3
    u = hypot(scatter, 0.01 / ROOT_12)
    found = line("Pump head readings", DODECANE.point(pump_K=[PUMP_K - 0.02, PUMP_K, PUMP_K + 0.02]))
    dof = 2 * (u / scatter) ** 4
    assert found == close_to(u=u, unit="K", contribution=PER_PUMP_K * u, common=False, dof=dof, rel=1e-4)


def test_the_bore_enters_the_friction_with_its_fourth_power():
    contribution = 4 * 0.015 * DODECANE.friction_cp()
    assert line("Friction: tube bore") == close_to(
        u=0.015 * 0.0005, unit="m", contribution=contribution, common=True
    )


def test_a_published_viscosity_has_the_benchs_uncertainty_for_one():
    found, contribution = line("Friction: published viscosity"), -0.035 * DODECANE.friction_cp()
    assert found == close_to(u=0.035 * DODECANE.eta, unit="Pa·s", contribution=contribution, common=True)


def test_an_estimated_viscosity_has_a_wider_uncertainty():
    found = line("Friction: estimated viscosity", viscosity_mPa_s=2.5)
    contribution = -0.25 * DODECANE.friction_cp(eta=0.0025)
    assert found == close_to(u=0.25 * 0.0025, unit="Pa·s", contribution=contribution, common=True)


def test_an_unknown_viscosity_is_rectangular_between_nothing_and_the_benchs_limit():
    u, found = 0.003 / ROOT_3, line("Friction: unknown viscosity", OIL.point(), **NEW)
    assert found == close_to(u=u, unit="Pa·s", contribution=-OIL.friction_cp(eta=u), common=True)


def test_an_unknown_expansivity_is_doubted_by_about_half_the_usual_one():
    found = line("Friction: unknown expansivity", OIL.point(), viscosity_mPa_s=4, **NEW)
    contribution = 4e-4 * T * OIL.friction_cp() / (1 - 8.5e-4 * T)
    assert found == close_to(u=4e-4, unit="1/K", contribution=contribution, common=True)


@pytest.mark.parametrize(
    ("errors", "u", "dof"), [([-0.01, 0.01], 0.01, 1), ([-0.01, 0, 0.01], 0.01 / ROOT_3, 2)]
)
def test_the_scatter_between_flows_is_the_standard_error_of_their_mean(errors, u, dof):
    found = line("Scatter between flows", DODECANE.point([FLOW] * len(errors), errors))
    assert found == close_to(u=u, unit="kJ/(kg·K)", contribution=u, common=False, dof=dof)


def test_the_thermometers_offset_acts_only_through_the_samples_slope():
    per_K = reference("d(Cpmass)/d(T)|P", "n-Dodecane", T, P) / 1000
    found = line("Thermometer calibration")
    assert found == close_to(u=0.004, unit="K", contribution=-per_K * 0.004, common=True, rel=1e-4)


def test_the_gauges_offset_and_gain_act_through_the_samples_slope():
    u, per_MPa = hypot(0.012, 0.0008 * 20) / 2, reference("d(Cpmass)/d(P)|T", "n-Dodecane", T, P) * 1000
    assert line("Gauge calibration") == close_to(
        u=u, unit="MPa", contribution=-per_MPa * u, common=True, rel=1e-4
    )


def test_without_a_closing_check_the_benchs_repeatability_counts():
    found = line("Reproducibility, as the bench states it")
    assert found == close_to(u=0.013, unit="kJ/(kg·K)", contribution=0.013, common=True)


# The closing check

WATER = Liquid.from_coolprop("water")


@pytest.mark.parametrize("keys", [{}, {"friction": False}, {"viscosity_mPa_s": 9}])
def test_a_check_is_corrected_with_its_own_liquids_properties_whatever_the_plan_says(keys):
    found = evaluate_check(WATER.point(errors=0.05, kind="check"), context(**keys))
    assert (found.name, found.stated, found.relative) == ("water", 0.013, False)
    assert found.value == approx(0.05, rel=1e-4)


def test_a_check_is_explained_by_the_lines_of_the_working_equation():
    signal, friction = WATER.mW_per_cp(0.5), WATER.friction_cp(0.5)
    drop = (WATER.net_mW(0.5) - FIT.intercept) / FIT.slope
    powers_mW = (0.008 / ROOT_12, 0.03 / ROOT_3, FIT.intercept_stderr, FIT.stderr * drop)
    cooling = hypot(0.0006 / 2, 0.0011, 0.0019) / ROOT_3 / COOLING
    u = hypot(
        hypot(*powers_mW) / signal,
        WATER.cp * hypot(0.0025, 0.0007, cooling),
        friction * hypot(4 * 0.015, 0.035),
    )
    assert evaluate_check(WATER.point([0.5], kind="check"), context()).explained == approx(u, rel=5e-3)


def test_the_scatter_between_a_checks_flows_also_explains_it():
    steady, scattered = (
        evaluate_check(WATER.point([FLOW, FLOW], errors, "check"), context())
        for errors in ([0, 0], [-0.03, 0.03])
    )
    assert scattered.explained == approx(hypot(steady.explained, 0.03))


def test_the_stated_uncertainty_of_a_check_liquids_density_also_explains_it():
    # At 5 MPa the water in the pump head has 1000 kg/m³.
    plain, doubted = (
        evaluate_check(Liquid.from_coolprop("water", 5, facts=facts).point(kind="check"), context()).explained
        for facts in ({}, {"density_u_relative": 0.01})
    )
    assert sqrt(doubted**2 - plain**2) == approx(0.01 * reference("C", "water", T, 5) / 1000, rel=2e-4)


def test_a_check_that_is_far_off_widens_the_budget_and_flags_the_point():
    checks = [WATER.point(errors=0.2, kind="check")]
    u = sqrt(0.2**2 - evaluate_check(checks[0], context()).explained ** 2)
    found = line("Reproducibility, as the closing check shows it", checks=checks)
    assert found == close_to(u=u, unit="kJ/(kg·K)", contribution=u, common=True, dof=1, rel=1e-4)
    (flag,) = evaluate(DODECANE.point(), context(checks=checks)).flags
    assert flag.startswith("The closing check is out of control: water is +0.2 kJ/(kg·K) off")


# Refusals and flags


@pytest.mark.parametrize(
    ("calibration", "missing"),
    [([ELECTRICAL], "thermistor point at 319.75"), ([THERMISTOR], "electrical point at 320.25")],
)
def test_a_point_needs_the_thermistor_at_its_outlet_and_the_heater_at_its_inlet(calibration, missing):
    assert refusal(DODECANE.point(), context(calibration)) == f"The calibration has no {missing} K."


@pytest.mark.parametrize("side", [-1, 1])
def test_a_calibration_point_serves_within_150_millikelvin(side):
    assert calibration_at([THERMISTOR], "thermistor", OUTLET_K + side * 0.149) is THERMISTOR
    with pytest.raises(NotEvaluable):
        calibration_at([THERMISTOR], "thermistor", OUTLET_K + side * 0.151)


def test_the_latest_calibration_point_of_the_right_kind_serves():
    later, other = replace(THERMISTOR), replace(THERMISTOR, kind="electrical")
    assert calibration_at([THERMISTOR, later, other], "thermistor", OUTLET_K) is later


def test_a_standing_pump_is_refused():
    assert refusal(DODECANE.point(flow_mL_min=[0.0]), context()) == "The pump was standing."


@pytest.mark.parametrize(
    ("share", "flags"),
    [(0.0199, ()), (0.0201, ("The flows disagree by more than 2 %: look for bubbles or a leak",))],
)
def test_flows_that_disagree_by_more_than_two_per_cent_are_flagged(share, flags):
    seen = DODECANE.point([3, 6], errors=[-share * CP / 2, share * CP / 2])
    assert evaluate(seen, context()).flags == flags


@pytest.mark.parametrize(
    ("baselines", "drifts"),
    [
        ([99.75, 100, 100.25], False),
        ([99.5, 100, 100.5], False),
        ([99.49, 100, 100.51], True),
        ([100.17, 100.17, 99.66], True),
    ],
)
def test_a_step_of_over_half_a_per_cent_between_baselines_is_flagged(baselines, drifts):
    seen = DODECANE.point(baseline_mW=baselines, baseline_s=[0, 100, 200], flowing_s=[50])
    assert evaluate(seen, context()).flags == ("The baseline drifts",) * drifts


# Charts and the calibration summary


def test_the_flow_chart_shows_the_corrected_heat_capacity_at_each_flow():
    chart = flow_chart(DODECANE.point([3, 6], errors=[0.1, -0.2]), context())
    assert (chart.title, chart.x_label, chart.y_label) == (
        "Heat capacity against flow",
        "Flow / mL·min⁻¹",
        "cₚ / kJ·kg⁻¹·K⁻¹",
    )
    assert chart.curves == (Curve("", [3, 6], approx([CP + 0.1, CP - 0.2])),)


def test_the_flow_chart_of_a_refused_point_is_empty():
    assert flow_chart(DODECANE.point(), context([])).curves == (Curve("", [], []),)


def test_the_summary_gives_the_heaters_line_at_the_mean_temperature_and_the_thermistors_resistance():
    assert describe_calibration(context()).constants == (
        Constant("a(320.00 K)", approx(FIT.intercept), approx(FIT.intercept_stderr), "mW"),
        Constant("b(320.00 K)", approx(FIT.slope), approx(FIT.stderr), ""),
        Constant("R(319.7700 K)", approx(8000.3), approx(0.3 / ROOT_3), "Ω"),
    )


def test_the_summary_charts_the_heaters_residuals_in_microwatts():
    (chart,) = describe_calibration(context()).charts
    assert (chart.title, chart.x_label, chart.y_label) == (
        "Residuals of the electrical calibration",
        "Calibration heater / mW",
        "Residual / µW",
    )
    residuals_mW = CALIBRATOR - (FIT.intercept + FIT.slope * (90 - HEATER))
    assert chart.curves == (Curve("320.00 K", [0, 25, 50, 25, 0], approx(1000 * residuals_mW)),)


def test_a_thermistor_point_without_resistances_leaves_the_summary_empty():
    unread = Observation("thermistor", {"T_K": [OUTLET_K], "thermistor_ohm": []})
    assert describe_calibration(context([unread])) == CalibrationSummary(())
