"""The lines that end every budget: the sample's temperature, pressure, composition and purity."""

from math import exp, hypot, log

import pytest
from pytest import approx

from tests.support import bench_with, reference
from virtuallab.analysis.budget import Budget
from virtuallab.engine.context import Context
from virtuallab.engine.plan import Plan
from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import SAMPLE, BudgetLine, Observation, Point, Result
from virtuallab.subsystems.uncertainty.sample_terms import (
    DENSITY,
    HEAT_CAPACITY,
    VISCOSITY,
    MeasuredValue,
    finish_budget,
    literature,
)
from virtuallab.subsystems.uncertainty.slopes import Slopes

BENCH = bench_with("pvt", "[constants]\nimpurity_effect = 0.2\nweighing_u_g = 0.001")
VALUE, T_K, P_MPA, U_K, U_MPA = 800.0, 350.0, 2.0, 0.02, 0.05
T_BOUND, P_BOUND = (f"Sample's {each}, at a bound of its slope" for each in ("temperature", "pressure"))
UNKNOWN = {"sample": "oil", "new_sample": {}}
TOLUENE = {"sample": "toluene"}
TABLE = {"rho_kg_m3": [[T, p, 1000 - 0.5 * (T - 300) + 0.4 * p] for T in (300, 330, 360) for p in (1, 5, 9)]}


def plan_of(sample):
    return Plan.model_validate({"rig": "pvt", "temperatures_K": [T_K], "pressures_MPa": [P_MPA]} | sample)


def seen_at(T=T_K, p=P_MPA, **declared):
    return Observation(SAMPLE, {"T_K": [T], "p_MPa": [p]}, declared)


def finished(sample, what=DENSITY, *, neighbours=(), stated=None, bench=BENCH, **declared):
    """Finish the budget of an exact value. A neighbour is its steps in K and MPa, and the rise of ln y."""
    points = [
        Point(number, None, 0.0, seen_at(T_K + dT, P_MPA + dp), Result(VALUE * exp(rise), 0.0, ()))
        for number, (dT, dp, rise) in enumerate(neighbours)
    ]
    budget, context = Budget(), Context(plan_of(sample), bench, run_results=RunResults.of(points))
    T, p = budget.normal("Thermometer", T_K, U_K, "K"), budget.normal("Gauge", P_MPA, U_MPA, "MPa")
    return finish_budget(MeasuredValue(VALUE, T, p), what, budget, seen_at(**declared), context, stated)


def shares(result):
    """The signed contribution of each line, relative to the value."""
    return {line.source: line.contribution / VALUE for line in result.budget}


def of(fluid, output="D"):
    return reference(output, fluid, T_K, P_MPA)


def expansivity(fluid):
    return of(fluid, "isobaric_expansion_coefficient")


def compressibility(fluid):
    return 1e6 * of(fluid, "isothermal_compressibility")


def mixture(*components, **keys):
    return {"sample": "blend", "mixture": {"components": list(components), "weigh": False} | keys}


# The sample's temperature and pressure


def test_a_known_sample_takes_the_errors_of_the_sensors_by_its_own_slopes():
    # A sample that is warmer than reported was measured too light, so the reported state's density is higher.
    result = finished(TOLUENE)
    assert (result.value, result.flags) == (VALUE, ())
    assert shares(result) == approx(
        {"Thermometer": expansivity("toluene") * U_K, "Gauge": -compressibility("toluene") * U_MPA}, rel=1e-4
    )


def test_the_slopes_are_those_of_the_property_that_is_measured():
    per_K = log(reference("V", "toluene", T_K + 0.5, P_MPA) / reference("V", "toluene", T_K - 0.5, P_MPA))
    assert shares(finished(TOLUENE, VISCOSITY))["Thermometer"] == approx(-per_K * U_K, rel=1e-3)


def test_a_known_sample_needs_no_neighbours():
    assert finished(TOLUENE, neighbours=[(10, 0, -0.5), (0, 10, 0.5)]) == finished(TOLUENE)


def test_a_sensors_error_cancels_if_the_calibration_has_the_same_slope():
    budget = Budget()
    T = budget.normal("Thermometer", T_K, U_K, "K")
    measured = MeasuredValue(VALUE * (1 - expansivity("toluene") * (T - T_K)), T, P_MPA)
    result = finish_budget(measured, DENSITY, budget, seen_at(), Context(plan_of(TOLUENE), BENCH))
    assert approx(0, abs=1e-5) == result.U


def test_an_exact_state_adds_nothing_and_the_flags_and_columns_of_the_equation_stay():
    measured = MeasuredValue(VALUE, T_K, P_MPA, ["a flag"], {"period_us": 2600.0})
    result = finish_budget(measured, DENSITY, Budget(), seen_at(), Context(plan_of(UNKNOWN), BENCH))
    assert result == Result(VALUE, 0.0, (), ("a flag",), {"period_us": 2600.0})


@pytest.mark.parametrize(
    ("what", "per_K", "per_MPa"),
    [(DENSITY, 1.5e-3, 2e-3), (VISCOSITY, 0.04, 0.015), (HEAT_CAPACITY, 4e-3, 3e-3)],
)
def test_a_lone_point_of_an_unknown_sample_has_the_bounds_of_ordinary_liquids(what, per_K, per_MPa):
    result = finished(UNKNOWN, what)
    assert (result.value, result.flags) == (VALUE, ())
    assert sorted(result.budget, key=lambda line: line.unit) == [
        BudgetLine(T_BOUND, U_K, "K", approx(-VALUE * per_K * U_K), common=True),
        BudgetLine(P_BOUND, U_MPA, "MPa", approx(-VALUE * per_MPa * U_MPA), common=True),
    ]


def test_an_unknown_sample_takes_its_slopes_from_its_neighbours():
    result = finished(UNKNOWN, neighbours=[(10, 0, -0.005), (0, 20, 0.008)])
    assert shares(result) == approx({"Thermometer": 5e-4 * U_K, "Gauge": -4e-4 * U_MPA})


def test_a_gentle_slope_leaves_the_bound_of_the_other_as_it_is():
    result = finished(UNKNOWN, neighbours=[(10, 0, -0.005)])
    assert shares(result) == approx({"Thermometer": 5e-4 * U_K, P_BOUND: -2e-3 * U_MPA})


def test_a_slope_of_twice_its_bound_doubles_the_bound_of_the_other():
    result = finished(UNKNOWN, neighbours=[(0, 10, 0.04)])
    assert shares(result) == approx({"Gauge": -4e-3 * U_MPA, T_BOUND: -2 * 1.5e-3 * U_K})


def test_a_slope_of_over_three_times_its_bound_is_flagged_if_the_other_is_missing():
    assert finished(UNKNOWN, neighbours=[(10, 0, -0.0449)]).flags == ()
    assert finished(UNKNOWN, neighbours=[(10, 0, -0.0451)]).flags == (
        "The sample changes unusually fast, and no neighbouring point gives its other slope",
    )
    assert finished(UNKNOWN, neighbours=[(10, 0, -0.0451), (0, 10, 0.1)]).flags == ()


def test_an_estimate_raises_the_bounds_if_it_is_steeper_than_ordinary_liquids():
    found = shares(finished(mixture("Pentane", "Hexane", w=0.5, u=0.0)))
    pentane = of("Hexane") / (of("Pentane") + of("Hexane"))  # its share of the volume
    per_K = pentane * expansivity("Pentane") + (1 - pentane) * expansivity("Hexane")
    per_MPa = pentane * compressibility("Pentane") + (1 - pentane) * compressibility("Hexane")
    assert found == approx({T_BOUND: -per_K * U_K, P_BOUND: -per_MPa * U_MPA}, rel=1e-3)


def test_a_stated_bound_replaces_the_usual_one_even_if_it_is_smaller():
    found = shares(finished(UNKNOWN, stated=Slopes(per_K=1e-4)))
    assert found == approx({T_BOUND: -1e-4 * U_K, P_BOUND: -2e-3 * U_MPA})


def test_a_stated_bound_of_zero_removes_the_line_of_an_unknown_sample():
    assert finished(UNKNOWN, stated=Slopes(0.0, 0.0)).budget == ()


def test_a_stated_bound_counts_only_where_it_is_steeper_than_the_known_slope():
    per_K, per_MPa = expansivity("toluene"), compressibility("toluene")
    found = shares(finished(TOLUENE, stated=Slopes(0.99 * per_K, 1.01 * per_MPa)))
    assert found == approx({"Thermometer": per_K * U_K, P_BOUND: -1.01 * per_MPa * U_MPA}, rel=1e-4)


# Composition. In an ideal mixture the volumes add up: 1/ρ = Σ wᵢ/ρᵢ.


def per_mass_fraction(first, last, w):
    """∂ln ρ/∂w when `first` takes the place of `last`, in a mixture with the mass fractions `w`."""
    return (1 / of(last) - 1 / of(first)) / sum(share / of(fluid) for fluid, share in w.items())


@pytest.mark.parametrize("w", [0.4, 2e-5])
def test_a_mass_fraction_counts_by_the_slope_of_the_mixtures_density(w):
    result = finished(mixture("toluene", "Heptane", w=w, u=0.001))
    slope = per_mass_fraction("toluene", "Heptane", {"toluene": w, "Heptane": 1 - w})
    assert result.value == VALUE
    assert shares(result)["Composition as stated"] == approx(-slope * 0.001, rel=1e-4)


def test_a_mole_fraction_counts_by_the_slope_with_the_mole_fraction():
    M1, M2 = of("toluene", "M"), of("decane", "M")
    V1, V2 = M1 / of("toluene"), M2 / of("decane")
    slope = (M1 - M2) / (0.4 * M1 + 0.6 * M2) - (V1 - V2) / (0.4 * V1 + 0.6 * V2)
    found = shares(finished(mixture("toluene", "decane", x=0.4, u=0.001)))
    assert found["Composition as stated"] == approx(-slope * 0.001, rel=1e-4)


def test_each_fraction_of_a_ternary_mixture_has_its_own_slope():
    w = {"toluene": 0.2, "decane": 0.3, "Heptane": 0.5}
    slopes = [per_mass_fraction(each, "Heptane", w) for each in ("toluene", "decane")]
    found = shares(finished(mixture(*w, w=[[0.2, 0.3]], u=0.001)))
    assert found["Composition as stated"] == approx(-hypot(*slopes) * 0.001, rel=1e-4)


@pytest.mark.parametrize(("what", "bound"), [(DENSITY, 0.5), (VISCOSITY, 5.0), (HEAT_CAPACITY, 1.0)])
def test_the_fraction_of_an_unknown_component_counts_by_a_bound(what, bound):
    sample = mixture("oil", "Heptane", w=0.4, u=0.001) | {"substances": {"oil": {}}}
    assert shares(finished(sample, what))["Composition as stated"] == approx(-bound * 0.001)


def test_a_table_of_one_composition_leaves_the_fraction_to_the_bound():
    sample = mixture("toluene", "Heptane", w=0.4, u=0.001) | {"sample_data": TABLE}
    assert shares(finished(sample))["Composition as stated"] == approx(-0.5 * 0.001)


def test_the_composition_is_added_to_the_columns_of_the_equation():
    measured = MeasuredValue(VALUE, T_K, P_MPA, extras={"period_us": 2600.0})
    context = Context(plan_of(mixture("toluene", "Heptane", w=0.4, u=0.001)), BENCH)
    extras = finish_budget(measured, DENSITY, Budget(), seen_at(), context).extras
    assert (extras["period_us"], extras["w_toluene"], extras["U_w_toluene"]) == approx((2600, 0.4, 0.002))


WEIGHED = mixture("decane", "toluene", w=0.3, weigh=True)


@pytest.mark.parametrize(("declared", "u_g"), [({}, 0.001), ({"weighing_u_g": 0.004}, 0.004)])
def test_a_weighing_has_the_u_that_was_recorded_with_it_or_else_the_benchs(declared, u_g):
    # w = (m1 − m0)/(m2 − m0), so its slopes with m0, m1 and m2 are −0.7, 1 and −0.3 over 10 g.
    found = shares(finished(WEIGHED, weighed_g=[50.0, 53.0, 60.0], **declared))
    slope = per_mass_fraction("decane", "toluene", {"decane": 0.3, "toluene": 0.7})
    assert found["Weighing"] == approx(-slope * u_g * hypot(0.7, 1, 0.3) / 10, rel=1e-4)


def test_a_bench_without_a_figure_for_a_weighing_uses_the_recorded_one():
    result = finished(
        WEIGHED, bench=bench_with("densimeter"), weighed_g=[50.0, 53.0, 60.0], weighing_u_g=0.004
    )
    assert {line.source: line.u for line in result.budget}["Weighing"] == 0.004


def test_a_weighing_was_in_a_sealed_cell_unless_it_says_otherwise():
    in_cell = finished(WEIGHED, weighed_g=[50.0, 53.0, 60.0]).extras["w_decane"]
    in_flask = finished(WEIGHED, weighed_g=[50.0, 53.0, 60.0], sealed=False).extras["w_decane"]
    assert in_cell == approx(0.3, abs=1e-12)
    assert in_flask - 0.3 == approx(0.3 * 0.7 * 1.2 * (1 / 729 - 1 / 865), rel=0.02)


def test_a_mixture_that_should_have_been_weighed_and_was_not_is_flagged():
    flag = "The mixture was not weighed, so its composition is only the plan's"
    assert flag in finished(WEIGHED).flags
    assert flag not in finished(WEIGHED, weighed_g=[50.0, 53.0, 60.0]).flags
    assert flag not in finished(mixture("decane", "toluene", w=0.3)).flags


# Purity


def test_an_impurity_adds_a_common_line_and_corrects_nothing():
    result = finished(TOLUENE | {"substances": {"toluene": {"purity": 0.996, "purity_u": 0.003}}})
    line = BudgetLine("Purity of the sample", approx(0.005), "", approx(VALUE * 0.2 * 0.005), common=True)
    assert (result.value, result.budget[0]) == (VALUE, line)


def test_an_amines_lines_are_for_the_property_that_is_measured():
    # Concepción Rodríguez (2016) has 999.8 and 1030.0 kg/m³ for 20 and 40 % of TEA, at 353.15 K and 1 MPa.
    found = shares(finished({"sample": "TEA30"}))
    assert found["Composition as stated"] == approx(1e-4 * log(1030.0 / 999.8) / 0.2, rel=0.03)


# Stand-ins and published values


@pytest.mark.parametrize(
    ("sample", "lent"),
    [
        ({"sample": "oil", "new_sample": {"like": "decane"}}, "decane"),
        (mixture("decane", "toluene", w=0.3), "an estimate"),
    ],
)
def test_only_a_simulation_is_flagged_for_its_stand_in(sample, lent):
    assert finished(sample).flags == (f"Simulated with a stand-in: {lent}",)
    assert finished(sample, bench=BENCH.model_copy(update={"mode": "live"})).flags == ()


@pytest.mark.parametrize(
    ("what", "output", "factor"), [(DENSITY, "D", 1), (VISCOSITY, "V", 1000), (HEAT_CAPACITY, "C", 1 / 1000)]
)
def test_the_published_value_is_in_the_unit_of_the_result(what, output, factor):
    assert literature(what)(plan_of(TOLUENE), seen_at()) == approx(of("toluene", output) * factor)


@pytest.mark.parametrize("sample", [UNKNOWN, {"sample": "no such name"}, mixture("decane", "toluene", w=0.3)])
def test_an_unknown_or_estimated_sample_has_no_published_value(sample):
    assert literature(DENSITY)(plan_of(sample), seen_at()) is None


def test_there_is_no_published_value_beyond_the_range_of_the_equation():
    assert literature(DENSITY)(plan_of({"sample": "water"}), seen_at(280.0, 1500.0)) is None
