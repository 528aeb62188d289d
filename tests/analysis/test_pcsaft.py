import json
from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

import virtuallab
from physics.fluids.pcsaft import HYDROGEN, PARAMETER_SETS, PROPANE, PcSaftMixture
from tests.support import outside
from ui.cli.fit_pcsaft import fit_and_describe
from virtuallab.analysis.dataset import QUANTITIES, Dataset
from virtuallab.analysis.fitting import usual_fit
from virtuallab.analysis.loading import load_dataset
from virtuallab.analysis.pcsaft import TWO_PHASES, fit_mixture
from virtuallab.base.errors import InputError


@cache
def campaign():
    truth = PcSaftMixture(HYDROGEN, PROPANE, 0.058)
    states = [(T, p, x) for x in (0.83, 0.95) for T in (250, 300, 375) for p in (1, 5, 12, 20)]
    T, p, x = np.array(states, dtype=float).T
    rho = np.array([truth.density(T, 1e6 * p, x) for T, p, x in states])
    rho *= 1 + 2e-4 * np.random.default_rng(1).standard_normal(len(rho))
    numbers, fractions = tuple(range(1, len(rho) + 1)), {"hydrogen": x, "propane": 1 - x}
    return Dataset(
        "made", "gas", QUANTITIES["rho_kg_m3"], T, p, rho, numbers, 2e-4 * rho, fractions=fractions
    )


def test_the_truth_comes_back_and_condensed_states_are_left_out():
    data = campaign()
    # At 250 K propane's vapour pressure is 0.22 MPa, far below its share of 5 MPa here.
    spoiled = replace(data, values=np.where(np.array(data.numbers) == 2, 0.6, 1) * data.values)
    fitted = virtuallab.fit("pcsaft", spoiled, weighted=True, by="isotherm")
    assert fitted.parameters["k_ij"].value == pytest.approx(0.058, abs=0.003)
    assert abs(fitted.k_ij.value - 0.058) < 3 * fitted.k_ij.u
    assert (2, TWO_PHASES) in fitted.left_out
    assert fitted.groups[-1].T_K == 375
    assert fitted.at(350, 20, 0.95)["rho_kg_m3"].value == pytest.approx(25.591, abs=0.004)


@pytest.mark.thorough
@pytest.mark.parametrize("name", PARAMETER_SETS)
@settings(max_examples=6, deadline=None, derandomize=True)
@example(start=-0.5)
@example(start=0.5)
@given(start=st.floats(-0.5, 0.5))
def test_every_set_reaches_one_minimum_from_any_start(name, start):
    one, other = (fit_mixture(campaign(), components=PARAMETER_SETS[name], start=k) for k in (start, 0))
    assert one.k_ij.value == pytest.approx(other.k_ij.value, abs=1e-4)
    assert one.aad_percent < 2


def test_the_comparison_favours_the_true_set():
    facts, text = fit_and_describe(campaign(), ["350,20,0.95"], [], "isotherm-composition", 0, False, True)
    sets = json.loads(json.dumps(facts, allow_nan=False))["sets"]
    assert [each["name"] for each in sets] == list(PARAMETER_SETS)
    assert min(sets, key=lambda each: each["aad_percent"])["name"] == "Senol + Anoune"
    assert "375.00 K, x(hydrogen) = 0.9500" in text


def test_other_models_refuse_several_compositions():
    assert usual_fit(campaign()) is None
    with pytest.raises(InputError, match="several compositions"):
        virtuallab.fit("ts5", campaign())


@pytest.mark.parametrize(
    ("fractions", "message"),
    [
        ({}, "mole fractions of one binary"),
        ({"hydrogen": 95.0, "propane": 5.0}, "add up to 1"),
        ({"hydrogen": 0.5, "neon": 0.5}, "--component"),
        ({"hydrogen": 1.0, "propane": 0.0}, "pure fluid"),
    ],
)
def test_bad_compositions(fractions, message):
    with pytest.raises(InputError, match=message):
        fit_mixture(replace(campaign(), fractions={name: np.full(24, x) for name, x in fractions.items()}))


def test_measured_hydrogen_and_methane():
    fitted = virtuallab.fit("pcsaft", outside("hydrogen/h2_methane_density.csv"))
    assert (fitted.n, round(fitted.k_ij.value, 4), round(fitted.aad_percent, 2)) == (391, 0.0141, 0.66)
    assert fitted.reference_aad_percent < 0.2


def test_components_named_in_columns():
    path = outside("hydrogen/nist_thermoml_h2_binary_density.csv")
    with pytest.raises(InputError, match="--where"):
        load_dataset(path, compositions=True)
    fitted = virtuallab.fit("pcsaft", path, where={"component1": "nitrogen"})
    assert [each.name for each in fitted.components] == ["nitrogen", "hydrogen"]
    assert fitted.aad_percent < 1
