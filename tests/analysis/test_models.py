"""The equations beyond the liquid's surfaces, and what every fit says of itself."""

import json
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import virtuallab
from physics.fluids.coolprop import coolprop
from physics.fluids.solutes import Naphthalene
from tests.support import case, densimeter_plan, reference
from ui.cli.main import main
from virtuallab.analysis.dataset import QUANTITIES, Dataset


def points(quantity, T, p, values, **more):
    return Dataset("table", "sample", QUANTITIES[quantity], T, p, values, tuple(range(1, len(T) + 1)), **more)


def grid(temperatures, pressures):
    return (each.ravel() for each in np.meshgrid(np.array(temperatures, float), np.array(pressures, float)))


def fit_command(capsys, *arguments):
    assert main(["fit", *map(str, arguments), "--json"]) == 0
    return json.loads(capsys.readouterr().out)


def test_viscosity_is_fitted_in_its_logarithm(capsys):
    usual, absolute = (
        fit_command(capsys, "vft", case("vft_wide.csv"), "--at", "373.15,0.1", *flag)
        for flag in ([], ["--absolute"])
    )
    assert usual["at"][0]["eta_mPa_s"]["value"] == approx(43.4, rel=0.02)
    assert absolute["sigma"] < usual["sigma"] and any(
        "misses the data" in each for each in absolute["warnings"]
    )


@settings(max_examples=25, derandomize=True, deadline=None)
@given(st.integers(3, 9), st.floats(800, 4000), st.integers(0, 1000))
def test_arrhenius_data_always_fit(count, energy_K, seed):
    T = np.linspace(293, 333, count)
    true = np.exp(energy_K * (1 / T - 1 / 300))
    noisy = true * (1 + 0.004 * np.random.default_rng(seed).standard_normal(count))
    fit = virtuallab.fit("vft", points("eta_mPa_s", T, np.full(count, 0.1), noisy))
    assert fit.predict(T, 0.1) == approx(true, rel=0.015)
    assert fit.parameters["f"].u or any("Arrhenius" in each for each in fit.warnings)


@pytest.mark.parametrize(
    ("model", "key", "output", "scale", "slip"),
    [
        ("tait", "rho_kg_m3", "D", 1, 1.001),
        ("vft", "eta_mPa_s", "V", 1e3, 1.1),
        ("cp", "cp_kJ_kg_K", "C", 1e-3, 1.02),
    ],
)
def test_slips_are_named_and_sound_points_are_not(model, key, output, scale, slip):
    T, p = grid([293, 308, 323, 338], [1, 10, 20, 30, 40])
    noise = 1 + (slip - 1) / 30 * np.random.default_rng(1).standard_normal(len(T))
    values = reference(output, "toluene", T, p) * scale * noise
    assert virtuallab.fit(model, points(key, T, p, values)).outliers == []
    values[[5, 14]] *= slip
    fit = virtuallab.fit(model, points(key, T, p, values))
    assert fit.outliers == [5, 14] and "points 6 (308 K, 10 MPa), 15 (" in fit.warnings[-1]


def test_a_runs_default_uncertainty_holds_its_common_errors(tmp_path):
    run = virtuallab.run(densimeter_plan(pressures_MPa=[1, 10, 20, 30, 40]), tmp_path / "a.vlab", seed=1)
    fit = virtuallab.fit("tait", run)
    drawn = virtuallab.monte_carlo(fit, [(298.15, 20)], 2000)
    assert fit.at(298.15, 20)["rho_kg_m3"].u == approx(drawn.at[0]["rho_kg_m3"].u, rel=0.1)
    assert fit.parameters["A0"].u == approx(drawn.parameters["A0"].u, rel=0.1)


@pytest.mark.parametrize("molar_mass", [None, 28.0134])
def test_virial_coefficient_of_nitrogen(molar_mass, tmp_path):
    T, p = grid([275, 300, 325, 350], [1, 2, 4, 7, 10, 15, 20])
    rows = [f"{a},{b},{c:.5f}" for a, b, c in zip(T, p, reference("D", "nitrogen", T, p), strict=True)]
    (tmp_path / "gas.csv").write_text("\n".join(["T_K,p_MPa,rho_kg_m3", *rows]))
    fit = virtuallab.fit("tait", tmp_path / "gas.csv", options=virtuallab.ReadOptions(molar_mass=molar_mass))
    found = fit.at(310, 5)
    assert found["B_cm3_mol"].value == approx(1e6 * reference("Bvirial", "nitrogen", 310, 1), abs=0.3)
    assert found["kappa_T_per_MPa"].value == approx(
        1e6 * reference("isothermal_compressibility", "nitrogen", 310, 5), rel=1e-3
    )
    assert fit.parameters["M"].value == approx(28.0134, abs=0.003)
    assert virtuallab.monte_carlo(fit, [(310, 5)], 200).at[0]["rho_kg_m3"].u == approx(
        found["rho_kg_m3"].u, rel=0.3
    )


@pytest.mark.parametrize("quality", [0, 1])
def test_the_coexistence_curve_of_carbon_dioxide(quality):
    T = np.linspace(270, 303, 12)
    rho = coolprop().PropsSI("D", "T", T, "Q", quality, "CO2")
    fit = virtuallab.fit("tait", points("rho_kg_m3", T, 0 * T, rho, saturated=True))
    assert fit.worst_percent < 0.1 and fit.parameters["Tc"].value == approx(304.13, abs=0.3)
    assert list(fit.at(280, 4.2)) == ["rho_kg_m3"]


def test_solubility_models_recover_their_constants():
    T, p = grid([308.15, 318.15, 328.15], [10, 13, 16, 20, 25])
    rho = reference("D", "CO2", T, p)
    ratio = rho**5.5 * np.exp(-4800 / T - 31)
    chrastil = virtuallab.fit("chrastil", points("y", T, p, ratio / (1 + ratio)))
    assert [each.value for each in chrastil.parameters.values()] == approx([6.5, -4800, -31])

    ideal = np.exp(19000 / 8.314462618 * (1 / 353.4 - 1 / T) - 18e-6 * p * 1e6 / 8.314462618 / T)
    solute = {"melting_K": 353.4, "fusion_kJ_mol": 19, "melting_cm3_mol": 18}
    liquid = virtuallab.fit(
        "expanded-liquid", points("y", T, p, ideal / np.exp(4 - 0.004 * rho + 700 / T)), solute=solute
    )
    assert [each.value for each in liquid.parameters.values()] == approx(
        [4, -0.004, 700]
    ) and not liquid.warnings

    data = points(
        "y", T, p, np.array([Naphthalene().solubility(a, b * 1e6) for a, b in zip(T, p, strict=True)])
    )
    assert virtuallab.fit("expanded-gas", replace(data, sample="naphthalene")).parameters[
        "k_ij"
    ].value == approx(0.095)
    known = {
        "critical_K": 748.4,
        "critical_MPa": 4.05,
        "acentric": 0.302,
        "solid_cm3_mol": 114.9,
        "sublimation_at_K": 308.15,
    }
    gas = virtuallab.fit("expanded-gas", data, solute=known)
    assert [each.value for each in gas.parameters.values()] == approx(
        [0.095, np.log(28.7), 71, 308.15], rel=1e-4
    )


def test_solubility_models_side_by_side(capsys):
    models = fit_command(capsys, "mst", case("two_solutes.csv"), "--where", "drug=A", "--compare")["models"]
    assert [each["model"] for each in models] == ["mst", "chrastil", "expanded-liquid", "expanded-gas"]
    assert models[0]["aad_percent"] < models[1]["aad_percent"] and "critical_K" in models[3]["refused"]
    assert any("misses the data" in each for each in models[2]["warnings"])


def test_every_sample_of_a_file_in_one_call(capsys):
    drugs = fit_command(capsys, "mst", case("two_solutes.csv"), "--each")["fits"]
    assert [(each["label"], round(each["parameters"]["B"]["value"], 2)) for each in drugs] == [
        ("drug = A", 3.97),
        ("drug = B", 3.97),
    ]
    mixtures = fit_command(capsys, "tait", case("two_weight_fractions.csv"), "--each", "--at", "313.15,20")[
        "fits"
    ]
    assert mixtures[0]["at"][0]["rho_kg_m3"]["value"] == approx(1000.77, abs=0.02)
