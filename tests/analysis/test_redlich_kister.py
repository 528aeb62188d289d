import json

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

import virtuallab
from ui.cli.main import main
from virtuallab import InputError, ReadOptions

MASSES, VOLUMES = np.array([46.0684, 18.0153]), np.array([58.68, 18.07])
X = np.linspace(0, 1, 15)
GIVEN = ReadOptions(molar_mass={"1": 46.0684, "2": 18.0153}, temperature=298.15, pressure=0.1)


def excess(x, A):
    return x * (1 - x) * np.polyval(A[::-1], 2 * x - 1)


def density(x, A=(-4.2, 1.2)):
    return 1000 * (MASSES @ [x, 1 - x]) / (VOLUMES @ [x, 1 - x] + excess(x, A))


def table(path, header, *columns):
    path.write_text(
        "\n".join([header, *(",".join(map(repr, map(float, row))) for row in zip(*columns, strict=True))]),
        "utf-8",
    )
    return path


@settings(max_examples=20, derandomize=True, deadline=None)
@given(st.lists(st.floats(0.5, 4) | st.floats(-4, -0.5), min_size=1, max_size=4))
def test_terms_and_partial_volumes_are_recovered(tmp_path_factory, A):
    path = table(tmp_path_factory.mktemp("mixture") / "a.csv", "x1,rho_kg_m3", X, density(X, A).round(4))
    (state,) = virtuallab.fit("redlich-kister", path, options=GIVEN).states
    assert state.coefficients[: len(A)] == approx(A, abs=2e-3) and np.all(
        abs(state.coefficients[len(A) :]) < 2e-3
    )

    def volume(n1, n2):
        return VOLUMES @ [n1, n2] + (n1 + n2) * excess(n1 / (n1 + n2), A)

    found = state.at(0.3)
    assert found["V1_cm3_mol"].value == approx((volume(0.3001, 0.7) - volume(0.2999, 0.7)) / 2e-4, abs=1e-3)
    assert found["V2_cm3_mol"].value == approx((volume(0.3, 0.7001) - volume(0.3, 0.6999)) / 2e-4, abs=1e-3)


def test_the_f_test_and_the_uncertainty_hold_over_seeds(tmp_path):
    terms, errors = [], []
    for seed in range(60):
        noisy = density(X, (-4.2, 0, 1.5)) + 0.05 * np.random.default_rng(seed).standard_normal(len(X))
        path = table(tmp_path / "a.csv", "x1,rho_kg_m3,U_rho_kg_m3", X, noisy, 0 * X + 0.1)
        (state,) = virtuallab.fit("redlich-kister", path, options=GIVEN).states
        terms.append(len(state.coefficients))
        errors.append((state.parameters["A0"].value + 4.2) / state.parameters["A0"].u)
    assert min(terms) == 3 and terms.count(3) > 45 and 0.7 < np.std(errors) < 1.3


@pytest.mark.parametrize(
    ("header", "scale", "by_mass"),
    [
        ("x_ethanol", 1, False),
        ("x(ethanol)", 1, False),
        ("Mole fraction of ethanol => Liquid", 1, False),
        ("ethanol (mol%)", 100, False),
        ("w_ethanol", 1, True),
        ("Weight fraction of ethanol", 1, True),
        ("wt% ethanol", 100, True),
    ],
)
def test_compositions_as_people_head_them(tmp_path, capsys, header, scale, by_mass):
    share = X * MASSES[0] / (MASSES @ [X, 1 - X]) if by_mass else X
    path = table(
        tmp_path / "a.csv",
        f"# Sample: ethanol + water\n{header},T_K,p_MPa,rho_kg_m3",
        scale * share,
        0 * X + 298.15,
        0 * X + 0.1,
        density(X),
    )
    assert main(["fit", "redlich-kister", str(path), "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert [(each["x"], each["VE_cm3_mol"]) for each in facts["points"]][7] == approx((0.5, -1.05), abs=1e-3)
    assert facts["parameters"]["A1"]["value"] == approx(1.2, abs=1e-3)


def test_viscosity_deviations(tmp_path):
    path = table(tmp_path / "a.csv", "x1,eta_mPa_s", X, 1.1 * X + 0.89 * (1 - X) + excess(X, (3.5, -4)))
    fit = virtuallab.fit("redlich-kister", path, options=ReadOptions(temperature=298.15, pressure=0.1))
    assert fit.dataset.quantity.key == "deta_mPa_s" and fit.states[0].coefficients == approx([3.5, -4])


def test_ends_are_carried_to_the_state_of_each_mixture(tmp_path):
    x, T = (each.ravel() for each in np.meshgrid(X, [293.15, 303.15, 313.15, 323.15]))
    T = T + 0.3 * ((x > 0) & (x < 1))
    path = table(tmp_path / "a.csv", "x1,T_K,rho_kg_m3", x, T, density(x, (0.0,)) * (1 - 1e-3 * (T - 293.15)))
    options = ReadOptions(molar_mass=GIVEN.molar_mass, pressure=0.1)
    assert abs(virtuallab.fit("redlich-kister", path, options=options).dataset.values).max() < 1e-5


def test_what_is_missing_is_named(tmp_path):
    for columns, options, cause in [
        (("x1,rho_kg_m3", X[:-2], density(X[:-2])), GIVEN, "pure end component 1 is missing"),
        (("x1,rho_kg_m3", X, density(X)), ReadOptions(temperature=298.15, pressure=0.1), "--molar-mass"),
        (("x1,rho_kg_m3", X[::7], density(X[::7])), GIVEN, "at least 2 mixtures"),
        (("x1,rho_kg_m3", X, density(X)), ReadOptions(pressure=0.1), "--temperature"),
        (("x1,x2,rho_kg_m3", X, 0.5 - X / 2, density(X)), GIVEN, "do not add up to 1"),
    ]:
        with pytest.raises(InputError, match=cause):
            virtuallab.fit("redlich-kister", table(tmp_path / "a.csv", *columns), options=options)


def test_a_wrong_density_is_named(tmp_path):
    rho = density(X).round(2)
    rho[4] += 1
    fit = virtuallab.fit(
        "redlich-kister", table(tmp_path / "a.csv", "x1,rho_kg_m3", X, rho), options=GIVEN, terms=2
    )
    assert fit.outliers == [4] and "line 6" in fit.warnings[-1]
