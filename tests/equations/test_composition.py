"""Mass and mole fractions from weighings or from a label, with their budget lines."""

from math import hypot, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from virtuallab.analysis.budget import Budget
from virtuallab.engine.plan import Plan
from virtuallab.engine.sample_keys import Weighing
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.records.model import BudgetLine
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.sample_preparation import composition

NO_AIR = Weighing(air_kg_m3=0.0, air_u_kg_m3=0.0)
BOTTLES = {
    "oil": {"density_kg_m3": 800.0, "molar_mass_g_mol": 200.0, "boils": False},
    "ether": {"density_kg_m3": 1600.0, "molar_mass_g_mol": 50.0, "vapour_pressure_MPa": 0.05},
    "tar": {"boils": False},
    "water": {"density_kg_m3": 1000.0},
}
"""Made-up liquids with round figures. The molar mass of the tar is unknown."""


def samples(kind=Plan, **keys):
    state = {"rig": "any", "sample": "blend", "temperatures_K": [300.0], "pressures_MPa": [1.0]}
    return samples_of(kind.model_validate(state | keys))


def blend(*components, oil=None, **mixture):
    bottles = BOTTLES | {"oil": BOTTLES["oil"] | (oil or {})}
    return samples(mixture={"components": list(components), **mixture}, substances=bottles)[-1]


def gas(components=("nitrogen", "argon"), substances=None, **mixture):
    mixture = {"components": list(components), **mixture}
    return samples(SinkerPlan, rig="sinker", mixture=mixture, substances=substances or {})[0]


def fractions(sample, weighed_g=None, *, u_g=0.0, weighing=NO_AIR, sealed=False, kind=composition.results_of):
    budget = Budget()
    declared = {"weighed_g": weighed_g, "weighing_u_g": u_g, "sealed": sealed} if weighed_g else {}
    return kind(sample, composition.composition_of(sample, declared, weighing, budget), budget)


def values(results):
    return {name: result.value for name, result in results.items()}


def columns(sample):
    return fractions(sample, kind=composition.columns_of)


# What to pour


def test_the_least_volatile_component_is_weighed_first_and_a_gas_last():
    sample = blend("nitrogen", "ether", "water", "oil", w=[[0.01, 0.2, 0.3]])
    assert [each.name for each in composition.weighing_order(sample)] == ["oil", "water", "ether", "nitrogen"]


def test_a_gram_of_water_on_an_open_pan_is_about_a_milligram_more_than_it_reads():
    assert composition.grams_per_reading(1.2, 998.2, sealed=False) == approx(1.001053, abs=1e-6)


def test_a_body_as_dense_as_the_weights_needs_no_correction_for_buoyancy():
    assert composition.grams_per_reading(1.2, 8000.0, sealed=False) == approx(1.0, abs=1e-12)


def test_in_a_sealed_cell_only_the_buoyancy_of_the_weights_counts():
    assert composition.grams_per_reading(1.2, 998.2, sealed=True) == approx(1 - 1.2 / 8000, abs=1e-12)


@pytest.mark.parametrize(
    ("sealed", "displaced_g"), [(False, (25 / 800 * 1.2, 75 / 1600 * 1.2)), (True, (0, 0))]
)
def test_the_balance_should_gain_the_mass_less_the_air_that_it_displaces(sealed, displaced_g):
    readings = composition.readings_for(blend("oil", "ether", w=0.25), 100.0, 1.2, sealed=sealed)
    weights = 1 - 1.2 / 8000
    assert readings == approx(
        {"oil": (25 - displaced_g[0]) / weights, "ether": (75 - displaced_g[1]) / weights}
    )


def test_more_is_poured_of_an_impure_bottle_and_its_water_is_taken_off_the_water():
    sample = blend("oil", "water", w=0.36, oil={"purity": 0.9, "water": 0.2})
    # 50 g from the bottle are 10 g of water and 40 g of dry substance, of which 36 g are oil.
    assert composition.readings_for(sample, 100.0, 0.0, sealed=False) == approx({"oil": 50, "water": 64 - 10})


def test_no_water_is_poured_if_the_bottle_brings_too_much():
    sample = blend("oil", "water", w=0.9, oil={"water": 0.2})
    assert composition.readings_for(sample, 100.0, 0.0, sealed=False) == approx({"oil": 112.5, "water": 0})


def test_a_pure_sample_is_poured_whole():
    (sample,) = samples(sample="toluene")
    assert composition.readings_for(sample, 100.0, 0.0, sealed=False) == approx({"toluene": 100})


@given(st.floats(0.05, 0.7), st.floats(0.9, 1), st.floats(0, 0.1), st.booleans())
def test_pouring_what_is_asked_for_gives_the_planned_composition(w, purity, water, sealed):
    sample = blend("oil", "water", w=w, oil={"purity": purity, "water": water})
    oil_g, water_g = composition.readings_for(sample, 250.0, 1.2, sealed=sealed).values()
    found = fractions(sample, [80.0, 80 + oil_g, 80 + oil_g + water_g], weighing=Weighing(), sealed=sealed)
    assert found["w_oil"].value == approx(w, rel=1e-9)


# As weighed: a flask of 50 g, then 30 g of oil, then 70 g of the other component.

WEIGHED_G = [50.0, 80.0, 150.0]


def test_the_fractions_come_from_the_weighings_and_not_from_the_plan():
    found = values(fractions(blend("ether", "oil", w=0.5), WEIGHED_G))
    oil_mol, ether_mol = 30 / 200, 70 / 50
    x_oil = oil_mol / (oil_mol + ether_mol)
    assert found == approx({"w_oil": 0.3, "w_ether": 0.7, "x_oil": x_oil, "x_ether": 1 - x_oil})


def test_the_middle_weighing_counts_in_both_masses():
    # w = (m1 − m0)/(m2 − m0), so its slopes with m0, m1 and m2 are −0.7, 1 and −0.3 over 100 g.
    result = fractions(blend("oil", "ether", w=0.3), WEIGHED_G, u_g=0.002)["w_oil"]
    contribution = approx(0.002 * hypot(0.7, 1, 0.3) / 100)
    assert result.budget == (BudgetLine("Weighing", 0.002, "g", contribution, common=True),)


def test_buoyancy_raises_the_fraction_of_the_lighter_liquid():
    oil_g, ether_g = 30 / (1 - 1.2 / 800), 70 / (1 - 1.2 / 1600)
    result = fractions(blend("oil", "ether", w=0.3), WEIGHED_G, weighing=Weighing())["w_oil"]
    assert result.value == approx(oil_g / (oil_g + ether_g), rel=1e-9)


def test_buoyancy_cancels_in_a_sealed_cell():
    result = fractions(blend("oil", "ether", w=0.3), WEIGHED_G, weighing=Weighing(), sealed=True)["w_oil"]
    assert (result.value, result.U) == approx((0.3, 0.0), abs=1e-12)


def test_the_buoyancy_is_uncertain_by_the_air_and_by_one_per_cent_of_each_density():
    result = fractions(blend("oil", "ether", w=0.3), WEIGHED_G, weighing=Weighing())["w_oil"]
    of_air, of_oil, of_ether = 0.05 * (1 / 800 - 1 / 1600), 0.01 * 1.2 / 800, 0.01 * 1.2 / 1600
    contribution = approx(0.3 * 0.7 * hypot(of_air, of_oil, of_ether), rel=0.005)
    assert result.budget == (BudgetLine("Buoyancy of the air", 0.05, "kg/m³", contribution, common=True),)


def test_with_the_air_known_the_densities_lead_the_line_of_the_buoyancy():
    result = fractions(blend("oil", "ether", w=0.3), WEIGHED_G, weighing=Weighing(air_u_kg_m3=0.0))["w_oil"]
    contribution = approx(-0.3 * 0.7 * 0.01 * hypot(1.2 / 800, 1.2 / 1600), rel=0.005)
    assert result.budget == (BudgetLine("Buoyancy of the air", 8.0, "kg/m³", contribution, common=True),)


def test_an_impurity_is_left_out_of_the_fractions():
    sample = blend("oil", "ether", w=0.3, oil={"purity": 0.9, "purity_u": 0.01})
    result, contribution = fractions(sample, WEIGHED_G)["w_oil"], approx(30 * 70 / 97**2 * 0.01)
    assert result.value == approx(27 / 97)
    assert result.budget == (BudgetLine("Purity of oil", 0.01, "", contribution, common=True),)


def test_the_water_of_a_bottle_is_left_out_if_water_is_no_component():
    sample = blend("oil", "ether", w=0.3, oil={"water": 0.1})
    assert fractions(sample, WEIGHED_G)["w_oil"].value == approx(27 / 97)


def test_the_water_of_a_bottle_counts_as_water_if_that_is_a_component():
    sample = blend("oil", "water", w=0.3, oil={"water": 0.1, "water_u": 0.02})
    result = fractions(sample, WEIGHED_G)["w_oil"]
    assert result.value == approx(27 / 100)
    assert result.budget == (BudgetLine("Water in oil", 0.02, "", approx(-0.3 * 0.02), common=True),)


def test_a_shipped_amine_has_the_middle_of_what_its_label_allows():
    # The label of MEA says a purity of at least 0.99, and at most 0.3 % of water.
    result = fractions(blend("MEA", "water", w=0.3), WEIGHED_G)["w_MEA"]
    amine_g, water_g = 30 * (1 - 0.0015) * 0.995, 70 + 30 * 0.0015
    assert result.value == approx(amine_g / (amine_g + water_g))
    assert {line.source: line.u for line in result.budget} == approx(
        {"Purity of MEA": 0.005 / sqrt(3), "Water in MEA": 0.0015 / sqrt(3)}
    )


def test_a_component_that_the_plan_leaves_out_is_not_weighed():
    found = values(fractions(blend("oil", "tar", "ether", w=[[0.5, 0.0]]), WEIGHED_G))
    assert found == approx({"w_oil": 0.3, "w_tar": 0.0, "w_ether": 0.7})


@pytest.mark.parametrize("weighed_g", [[50.0, 80.0], [50.0, 50.0]])
def test_the_pure_end_of_a_series_is_exact_whatever_was_weighed(weighed_g):
    result = fractions(blend("oil", "water", w=1.0, oil={"water": 0.1}), weighed_g, u_g=0.002)["w_oil"]
    assert (result.value, result.U, result.budget) == (1.0, 0.0, ())


# As stated


@pytest.mark.parametrize("weighed_g", [None, [50.0, 80.0]])
def test_without_all_its_weighings_a_mixture_has_the_composition_of_the_plan(weighed_g):
    found = fractions(blend("oil", "ether", w=0.4), weighed_g)
    assert (found["w_oil"].value, found["w_ether"].value) == approx((0.4, 0.6))
    assert found["w_ether"].budget == (
        BudgetLine("Composition as stated", 1e-4, "", approx(-1e-4), common=True),
    )


def test_a_stated_mole_fraction_becomes_a_mass_fraction():
    found = fractions(blend("oil", "ether", x=0.2, u=0.001))
    # The mean molar mass is 0.2·200 + 0.8·50 = 80 g/mol, and dw/dx = M₁·M₂/M².
    assert (found["w_oil"].value, found["w_oil"].U) == approx((40 / 80, 2 * 0.001 * 200 * 50 / 80**2))
    assert (found["x_oil"].value, found["x_oil"].U) == approx((0.2, 2 * 0.001))


def test_the_last_fraction_takes_the_errors_of_all_the_others():
    result = fractions(blend("oil", "ether", "water", w=[[0.1, 0.2]]))["w_water"]
    assert (result.value, result.U) == approx((0.7, 2 * sqrt(2) * 1e-4))


@pytest.mark.parametrize(("share", "u"), [(0.0, 0.0), (0.002, 2e-5), (0.3, 1e-4), (0.999, 1e-4), (1.0, 0.0)])
def test_a_ready_made_fraction_is_good_to_1e_4_or_to_one_per_cent_of_itself(share, u):
    assert composition.stated_u(blend("oil", "ether", w=0.3), share) == approx(u)


def test_a_ready_made_gas_is_good_to_5e_5():
    assert composition.stated_u(gas(x=0.3), 0.3) == 5e-5


@pytest.mark.parametrize(("share", "u"), [(0.0, 0.0), (0.002, 0.003), (1.0, 0.0)])
def test_a_stated_u_replaces_the_usual_one_except_for_a_pure_component(share, u):
    assert composition.stated_u(blend("oil", "ether", w=0.3, u=0.003), share) == u


# The columns of a point


def test_a_liquid_has_both_kinds_of_fraction_with_their_uncertainties():
    # Here w = 0.5 is x = 0.2, where dw/dx = 200·50/80².
    U_x = 2e-4 * 80**2 / (200 * 50)
    assert columns(blend("oil", "ether", w=0.5)) == approx(
        {"w_oil": 0.5, "w_ether": 0.5, "U_w_oil": 2e-4, "U_w_ether": 2e-4}
        | {"x_oil": 0.2, "x_ether": 0.8, "U_x_oil": U_x, "U_x_ether": U_x}
    )


def test_a_point_of_a_series_says_which_filling_it_belongs_to():
    assert columns(blend("oil", "tar", w=[0.1, 0.4])) == approx(
        {"filling": 2, "w_oil": 0.4, "w_tar": 0.6, "U_w_oil": 2e-4, "U_w_tar": 2e-4}
    )


def test_a_pure_sample_has_no_fractions_and_no_uncertainty_of_them():
    (sample,) = samples(sample="toluene")
    assert composition.columns_of(sample, composition.Composition([1.0], [1.0]), Budget()) == {}
    assert composition.stated_u(sample, 1.0) == 0


def test_a_gas_has_only_mole_fractions():
    assert columns(gas(x=0.7)) == {"x_nitrogen": 0.7, "x_argon": 0.3}


def test_a_gas_without_molar_masses_has_only_mass_fractions():
    assert columns(gas(["nitrogen", "fumes"], {"fumes": {}}, w=0.7)) == {"w_nitrogen": 0.7, "w_fumes": 0.3}


def test_a_column_is_rounded_to_fourteen_decimals():
    assert columns(blend("oil", "ether", w=1 / 3))["w_oil"] == 0.33333333333333
    assert columns(gas(x=1 / 3))["x_nitrogen"] == 0.33333333333333
