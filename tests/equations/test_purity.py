"""What the impurities of a ready-made sample add to a budget.

The labels and the measured values of the amine solutions are those of Concepción Rodríguez (2016).
"""

from math import hypot, log, sqrt

import pytest
from pytest import approx

from tests.support import bench_with
from virtuallab.engine.plan import Plan
from virtuallab.methods.sinker.plan import SinkerPlan
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.uncertainty import purity

BENCH = bench_with("densimeter", "[constants]\nimpurity_effect = 0.2")
WHOLE = hypot(1, 1 / sqrt(3))
"""An impurity that is not corrected for counts at its whole size, and that size as a rectangular bound."""


def effects(name, quantity="density", T_K=293.15, p_MPa=140.0, kind=Plan, **keys):
    plan = {"rig": "sinker", "sample": name, "temperatures_K": [T_K], "pressures_MPa": [p_MPa]}
    (sample,) = samples_of(kind.model_validate(plan | keys))
    return {each.source: each for each in purity.effects(sample, quantity, T_K, p_MPa, BENCH)}


def test_a_sample_of_unstated_purity_has_no_such_line():
    assert effects("toluene") == {}


def test_an_impurity_counts_at_its_whole_size_with_its_stated_u():
    facts = {"purity": 0.996, "purity_u": 0.003, "water": 0.0012, "water_u": 0.0005}
    assert list(effects("toluene", substances={"toluene": facts}).values()) == [
        ("Purity of the sample", approx(0.005), 0.2),
        ("Water in the sample", approx(0.0013), 0.2),
    ]


@pytest.mark.parametrize(
    ("facts", "sizes"), [({"purity": 0.99}, [0.01 * WHOLE, 0]), ({"water": 0.002}, [0, 0.002 * WHOLE])]
)
def test_an_impurity_without_a_u_is_doubted_by_its_own_size(facts, sizes):
    assert [each.u for each in effects("oil", new_sample=facts).values()] == approx(sizes)


@pytest.mark.parametrize(
    ("molar_mass", "slope"),
    [(2.016, 1 - 2.016 / 28.96), (44.1, 44.1 / 28.96 - 1), (28.0, 0.2), (None, 0.2)],
    ids=["hydrogen", "propane", "nitrogen", "unknown"],
)
def test_the_impurity_of_a_gas_is_taken_for_air_if_that_matters_more(molar_mass, slope):
    # With a mass fraction ε of air, 1/M becomes (1 − ε)/M + ε/M_air, and the density goes with M.
    found = effects("fumes", kind=SinkerPlan, new_sample={"purity": 0.999, "molar_mass_g_mol": molar_mass})
    assert [each.slope for each in found.values()] == approx([slope, slope])


def test_a_ready_made_amine_solution_is_uncertain_by_its_label_and_its_composition():
    # The label of TEA says a purity of at least 0.99, and less than 0.006 % of water.
    assert {source: each.u for source, each in effects("TEA30").items()} == approx(
        {"Purity of TEA": 0.005 * WHOLE, "Water in TEA": 3e-5 * WHOLE, "Composition as stated": 1e-4}
    )


@pytest.mark.parametrize(
    ("quantity", "T_K", "p_MPa", "at_20", "at_40", "within"),
    [
        ("density", 293.15, 1.0, 1029.7, 1065.4, 0.02),
        ("density", 293.15, 140.0, 1080.1, 1110.8, 0.02),
        ("viscosity", 353.15, 100.0, 0.698, 1.296, 0.1),
    ],
)
def test_an_amines_impurity_acts_like_so_much_less_amine(quantity, T_K, p_MPa, at_20, at_40, within):
    slope = log(at_40 / at_20) / 0.2
    found = [each.slope for each in effects("TEA30", quantity, T_K, p_MPa).values()]
    assert found == approx([0.3 * slope, 0.3 * slope, slope], rel=within)


def test_a_dilute_solution_is_good_to_one_per_cent_of_its_amine():
    assert effects("TEA0.5")["Composition as stated"].u == approx(5e-5)


def test_each_amine_of_a_blend_has_its_own_lines():
    assert {"Purity of MDEA", "Water in MDEA", "Purity of DEA", "Water in DEA"} < set(effects("MDEA10+DEA30"))


def test_a_stated_purity_replaces_the_label_of_an_amine():
    facts = {"purity": 0.999, "purity_u": 0.0, "melting_K": 260.0}
    assert effects("TEA30", substances={"TEA30": facts})["Purity of TEA"].u == approx(0.001)


def test_an_amine_that_is_mixed_here_has_its_purity_in_the_composition_instead():
    assert effects("blend", mixture={"components": ["TEA", "water"], "w": 0.3}) == {}
