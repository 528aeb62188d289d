from dataclasses import replace
from functools import cache
from importlib import resources

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx
from scipy.optimize import least_squares

from tests.support import reference
from virtuallab.analysis.choosing import fit
from virtuallab.analysis.dataset import QUANTITIES, Dataset
from virtuallab.analysis.fitting import fit_dataset
from virtuallab.analysis.loading import from_table
from virtuallab.analysis.models import MODELS
from virtuallab.analysis.monte_carlo import Cancelled, monte_carlo
from virtuallab.analysis.refitting import BatchRefitter
from virtuallab.base.errors import InputError
from virtuallab.formats.tables import read_table
from virtuallab.formats.tables.splitting import mixed_columns

DATA = resources.files("physics.fluids") / "data"


@cache
def samples(name, column="sample"):
    table = read_table(DATA / f"{name}.csv")
    return {value: from_table(table.where(column, value)) for value in mixed_columns(table)[column]}


def mdea30(keep=None):
    data = samples("amine_density")["MDEA30"]
    return (
        data
        if keep is None
        else points("rho_kg_m3", *(each[keep(data)] for each in (data.T_K, data.p_MPa, data.values)))
    )


def points(quantity, T, p, values):
    return Dataset("table", "sample", QUANTITIES[quantity], T, p, values, tuple(range(1, len(T) + 1)))


def grid(temperatures, pressures):
    return [each.ravel().astype(float) for each in np.meshgrid(temperatures, pressures)]


def test_tait_gives_the_published_properties_of_mdea30():
    fitted = fit_dataset("tait", mdea30())
    assert (fitted.n, round(fitted.sigma, 3), round(fitted.parameters["C"].value, 4)) == (120, 0.116, 0.1173)
    _, *derived = fitted.at(313.15, 20).values()
    assert [each.value for each in derived] == approx([5.11e-4, 3.65e-4, 418.2], rel=1e-3)
    assert [each.u for each in derived] == approx([8.4e-7, 5.7e-7, 1.0], rel=0.05)


def test_every_shipped_table_converges_to_its_known_scatter():
    tait, vft, cp = (
        {
            name: fit_dataset(model, data, absolute=True).sigma
            for name, data in samples(f"amine_{table}").items()
        }
        for model, table in (("tait", "density"), ("vft", "viscosity"), ("cp", "heat_capacity"))
    )
    assert (len(tait), len(vft), len(cp)) == (24, 15, 7)
    assert round(tait.pop("PZ10"), 3) == 0.384
    assert (round(min(tait.values()), 3), round(max(tait.values()), 3)) == (0.085, 0.174)
    assert [round(vft[name], 4) for name in ("DEA10", "TEA10", "DMAE30")] == [0.0019, 0.0042, 0.0077]
    assert [round(cp[name], 4) for name in ("DEA30", "TEA30")] == [0.0024, 0.0019]


@pytest.mark.parametrize("model", ["ts5", "ts6"])
def test_toscani_szwarc_follows_carminic_acid_in_water(model):
    fits = [fit_dataset(model, data) for data in samples("carminic_water_density", "x_acid").values()]
    assert len(fits) == 5
    assert all(each.aad_percent < 0.015 for each in fits)
    assert any("d6 = 1" in warning for warning in fits[0].warnings) == (model == "ts6")


def test_one_isotherm_gives_b_and_a_sum():
    fitted = fit("mst", DATA / "carminic_co2_solubility.csv")
    assert {k: each.value for k, each in fitted.parameters.items()} == approx(
        {"B": 2.9668, "A+C*T": -5222.1}, rel=3e-5
    )
    assert (round(fitted.aad_percent, 1), round(fitted.worst_percent, 1)) == (14.0, 22.2)
    assert "cannot separate A from C" in fitted.warnings[0]
    with pytest.raises(InputError, match="one isotherm"):
        fitted.at(330, 15)


def test_mst_recovers_three_constants_from_exact_data():
    T, p = grid([308, 318, 328], [12, 16, 20, 24])
    y = np.exp((-9000 + 3 * reference("D", "CO2", T, p) + 14 * T) / T) / p
    fitted = fit_dataset("mst", points("y", T, p, y))
    assert [each.value for each in fitted.parameters.values()] == approx([-9000, 3, 14])
    assert monte_carlo(fitted, trials=50).parameters["B"].mean == approx(3)


@settings(max_examples=15, derandomize=True, deadline=None)
@given(
    st.sampled_from(["toluene", "n-Decane", "methanol", "n-Heptane"]),
    st.floats(280, 340),
    st.floats(30, 140),
    st.sampled_from(["tait", "ts5", "ts6"]),
)
def test_derived_properties_agree_with_reference_equations(fluid, lowest_K, highest_MPa, model):
    T, p = grid(lowest_K + np.arange(0, 41, 10), np.linspace(1, highest_MPa, 8))
    fitted = fit_dataset(model, points("rho_kg_m3", T, p, reference("D", fluid, T, p)))
    state = (lowest_K + 20, highest_MPa / 2)
    found = fitted.at(*state)
    assert found["alpha_p_per_K"].value == approx(
        reference("isobaric_expansion_coefficient", fluid, *state), rel=0.03
    )
    assert found["kappa_T_per_MPa"].value == approx(
        1e6 * reference("isothermal_compressibility", fluid, *state), rel=0.03
    )
    printed = [float(text) for text in fitted.formatted().values()]
    assert fitted.correlation.function(printed, T, p) == approx(fitted.predict(T, p), abs=0.01 * fitted.sigma)


@pytest.mark.parametrize("model", ["tait", "ts5", "ts6"])
@pytest.mark.parametrize(
    ("keep", "why", "known"),
    [
        (lambda data: data.T_K == 313.15, "only 1 isotherm", "kappa_T_per_MPa"),
        (lambda data: data.p_MPa == 20, "only 1 pressure", "alpha_p_per_K"),
    ],
)
def test_what_the_data_cannot_determine_is_said_and_left_out(model, keep, why, known):
    fitted = fit_dataset(model, mdea30(keep))
    assert why in " ".join(fitted.warnings)
    found = fitted.at(313.15, 20)
    assert list(found) == ["rho_kg_m3", known]
    assert found[known].value == approx(fit_dataset("tait", mdea30()).at(313.15, 20)[known].value, rel=0.04)


def test_a_narrow_range_of_pressure_holds_c_and_says_so():
    T, p = grid([300, 320, 340], [1, 2, 3, 4])
    fitted = fit_dataset("tait", points("rho_kg_m3", T, p, 1200 - T + 0.5 * p + 0.002 * p * p))
    assert "does not converge otherwise" in fitted.warnings[0]
    assert fitted.parameters["C"].u == 0
    assert fitted.sigma < 0.01


def test_states_along_one_line_do_not_determine_a_surface():
    T = np.linspace(300, 360, 12)
    fitted = fit_dataset("cp", points("cp_kJ_kg_K", T, (T - 290) / 4, 4 + 1e-3 * T + 1e-3 * np.sin(T)))
    assert "same effect" in fitted.warnings[0]


def test_a_wrong_point_is_found_and_can_be_excluded_or_weighted_down():
    wrong = np.arange(120) == 40
    data = replace(mdea30(), values=mdea30().values + 9 * wrong, u=np.where(wrong, 1e4, 0.3))
    assert fit_dataset("tait", data).worst_number == 41
    without = fit_dataset("tait", data.excluding(41, "bubble")).parameters["C"].value
    assert fit_dataset("tait", data, weighted=True).parameters["C"].value == approx(without, rel=1e-6)
    assert fit_dataset("tait", data).parameters["C"].value != approx(without, rel=1e-3)


def test_refusals_name_their_cause():
    T, p = grid([300, 320, 340], [1, 5, 10, 20])
    for model, data, weighted, cause in [
        (
            "tait",
            replace(points("rho_kg_m3", T, p, p * 9.0), fractions={"a": p * 0, "b": p * 0 + 1}),
            False,
            "gas",
        ),
        ("tait", points("rho_kg_m3", T[::5], p[::5], np.full(3, 900.0)), False, "at least 4 points"),
        ("vft", points("eta_mPa_s", T, p, p - 1), False, "point 1: eta_mPa_s is 0"),
        ("mst", points("y", T, p, p), False, "mole fraction"),
        ("mst", points("y", T - 290, p, p / 1e4), False, "units of T"),
        ("tait", mdea30(), True, "U_rho_kg_m3"),
        ("vft", mdea30(), False, "Use tait"),
        ("tate", mdea30(), False, ", ".join(MODELS)),
    ]:
        with pytest.raises(InputError, match=cause):
            fit_dataset(model, data, weighted=weighted)
    with pytest.raises(InputError, match="no value"):
        fit_dataset("tait", mdea30()).at(float("nan"), 1)


def test_monte_carlo_meets_the_linear_result_and_keeps_common_errors():
    state, data = (313.15, 20), mdea30()
    fitted = fit_dataset("tait", data)
    alone = monte_carlo(fitted, [state], 5000).at[0]
    assert {k: each.u for k, each in alone.items()} == approx(
        {k: each.u for k, each in fitted.at(*state).items()}, rel=0.04
    )
    gain = 3e-4 * data.values
    shared = monte_carlo(fit_dataset("tait", replace(data, u=gain, common={"gain": gain})), [state], 5000).at[
        0
    ]
    assert shared["rho_kg_m3"].u == approx(3e-4 * 1024.6, rel=0.04)
    assert shared["kappa_T_per_MPa"].u == approx(alone["kappa_T_per_MPa"].u, rel=0.05)
    own = monte_carlo(fit_dataset("tait", replace(data, u=np.full(120, 3 * fitted.sigma))), [state], 2000).at[
        0
    ]
    assert own["rho_kg_m3"].u == approx(3 * alone["rho_kg_m3"].u, rel=0.06)


@pytest.mark.parametrize("highest_MPa", [140, 20])
def test_batched_refits_are_the_least_squares_solutions(highest_MPa):
    fitted = fit_dataset("tait", mdea30(lambda data: data.p_MPa <= highest_MPa))
    observed = np.random.default_rng(1).normal(fitted.fitted.observed, fitted.sigma / 2, (12, fitted.n))
    best = fitted.solution.parameters
    theirs = np.array(
        [
            least_squares(
                lambda x, y: fitted.curve(x) - y, best, "3-point", args=(y,), x_scale="jac", ftol=1e-13
            ).x
            for y in observed
        ]
    )
    ours = BatchRefitter(fitted.curve, fitted.fitted.observed, fitted.solution).method_for(observed)(observed)
    assert np.all(np.abs(ours - theirs) < 0.15 * theirs.std(axis=0))


def test_monte_carlo_repeats_by_seed_and_can_be_cancelled():
    fitted, shares = fit_dataset("tait", mdea30()), []
    first, again, other = (monte_carlo(fitted, trials=100, seed=seed).parameters["C"].u for seed in (1, 1, 2))
    assert first == again != other
    with pytest.raises(Cancelled):
        monte_carlo(fitted, progress=lambda share: shares.append(share) or share < 0.1)
    assert shares == sorted(shares)
    assert 0.1 <= shares[-1] < 0.2
