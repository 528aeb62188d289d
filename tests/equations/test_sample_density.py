"""The density of the sample and its uncertainty, for the rigs that need it and do not measure it."""

from math import exp, hypot, log, sqrt
from types import SimpleNamespace

import pytest
from pytest import approx

from tests.support import bench_with, reference
from virtuallab.base.errors import InputError
from virtuallab.engine.context import Context, NotEvaluable
from virtuallab.engine.plan import State
from virtuallab.records.model import SAMPLE, Observation, Point, Quantity, Result
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.sample_preparation import sample_density
from virtuallab.subsystems.sample_preparation.sample_density import PlanWithDensity

BENCH = bench_with(
    "viscometer",
    """
    [constants]
    sample_density_u_kg_m3 = 0.7
    [instruments.balance]
    driver = "mettler_sics"
    resource = "ASRL9::INSTR"
    certificate = { U_relative = 4e-4 }
    """,
)
UNKNOWN = {"sample": "oil", "new_sample": {}}
STATED = {"sample": "oil", "new_sample": {"density_kg_m3": 900.0, "density_u_kg_m3": 2.0}}
ROWS = [[T, p, 1000 - 0.5 * (T - 300) + 0.4 * p] for T in (300.0, 330.0, 360.0) for p in (5.0, 10.0, 15.0)]
TABLE = UNKNOWN | {"density_data": {"source": "fit", "name": "oil", "rows": ROWS}}
ROOM = (295.15, 0.1)
ROOM_SWING = 3 * 8.5e-4
"""The room may be 3 K off, and a typical liquid expands by 8.5·10⁻⁴ for each kelvin."""


def plan_of(keys):
    state = {"rig": "viscometer", "temperatures_K": [313.15], "pressures_MPa": [10.0]}
    return PlanWithDensity.model_validate(state | keys).with_files_read(lambda *_: None)


def source(keys, filling=1, **declared):
    plan = plan_of(keys)
    return sample_density.density_of(Context(plan, BENCH), samples_of(plan)[filling - 1], declared)


def problems(keys, T_K=330.0, p_MPa=10.0, bench=BENCH):
    plan = plan_of(keys)
    found = sample_density.density_problems(Context(plan, bench), samples_of(plan)[0], [State(T_K, p_MPa)])
    return [(each.code, each.severity) for each in found]


@pytest.mark.parametrize("keys", [{"sample": "toluene"}, UNKNOWN | {"density_equation": "toluene"}])
def test_an_equation_gives_the_density_with_the_benchs_uncertainty(keys):
    assert source(keys).at(350.0, 60.0) == approx(reference("D", "toluene", 350, 60))
    assert source(keys).u_at(350.0, 60.0) == 0.7


@pytest.mark.parametrize("u", [0.0, 0.2])
def test_the_plans_uncertainty_replaces_the_benchs(u):
    assert source({"sample": "toluene", "density_u_kg_m3": u}).u_at(350.0, 60.0) == u


@pytest.mark.parametrize(("keys", "u"), [({}, 0.7), ({"density_u_kg_m3": 0.2}, 0.2)])
def test_a_density_in_a_table_of_readings_comes_before_any_other(keys, u):
    found = source({"sample": "toluene"} | keys, density_kg_m3=871.0)
    assert (found.at(350.0, 60.0), found.u_at(350.0, 60.0)) == (871.0, u)


def test_each_filling_of_a_series_has_its_own_density():
    heavier = [[T, p, rho + 50] for T, p, rho in ROWS]
    series = {
        "sample": "blend",
        "mixture": {"components": ["toluene", "decane"], "w": [0.2, 0.8]},
        "density_data": [{"source": "fit", "name": "blend", "rows": rows} for rows in (ROWS, heavier)],
    }
    assert [source(series, n).at(330.0, 10.0) for n in (1, 2)] == approx([989, 1039], abs=0.1)


def test_a_stated_density_holds_in_the_room_but_for_the_swing_of_its_temperature():
    assert source(STATED).at(*ROOM) == approx(900.0)
    assert source(STATED).u_at(*ROOM) == approx(hypot(2.0, 900 * ROOM_SWING / sqrt(3)))


def test_a_stated_density_is_carried_midway_between_a_stiff_and_a_soft_liquid():
    warmed = [exp(-per_K * 50) for per_K in (2e-4, 1.5e-3)]
    pressed = [1 / (1 - 0.0894 * log((B + 100) / (B + 0.1))) for B in (300, 50)]  # Tait's equation
    half_widths = [(warmed[0] - warmed[1]) / 2, (pressed[1] - pressed[0]) / 2, ROOM_SWING]
    assert source(STATED).at(345.15, 100.0) == approx(900 * sum(warmed) / 2 * sum(pressed) / 2)
    assert source(STATED).u_at(345.15, 100.0) == approx(hypot(2.0, 900 * hypot(*half_widths) / sqrt(3)))


def test_a_mixture_that_would_boil_out_of_a_flask_is_estimated_to_20_kg_m3():
    keys = {"sample": "blend", "mixture": {"components": ["propane", "decane"], "w": 0.5}}
    assert (plan_of(keys).flasks(), source(keys).u_at(300.0, 10.0)) == ([], 20.0)


def test_a_flask_is_weighed_only_if_the_density_is_unknown():
    found = [
        sample_density.needs_balance(plan_of(keys))
        for keys in (UNKNOWN, STATED, TABLE, {"sample": "toluene"})
    ]
    assert found == [True, False, False, False]


def test_the_weighing_of_a_flask_is_corrected_for_buoyancy():
    # 50 cm³ of 900 kg/m³ are 45 g, and displace 0.05 g of air. The balance's weights are of 8000 kg/m³.
    keys = UNKNOWN | {"weighing": {"flask_cm3": 50.0, "air_kg_m3": 1.0}}
    found = source(keys, flask_g=(45 - 0.05) / (1 - 1 / 8000), weighing_u_g=0.001)
    assert found.at(*ROOM) == approx(900.0, rel=1e-12)


def test_a_flask_is_uncertain_by_its_volume_two_weighings_the_scale_and_the_air():
    keys = UNKNOWN | {"weighing": {"flask_u_cm3": 0.01, "air_kg_m3": 0.0, "air_u_kg_m3": 0.1}}
    of_volume, of_weighings, of_scale = 800 * 0.01 / 25, 800 * sqrt(2) * 0.005 / 20, 800 * 4e-4 / 2
    # The slope with the air's density is 1 − ρ/8000 kg/m³. The budget rounds that up to 1.
    found = source(keys, flask_g=20.0, weighing_u_g=0.005)
    assert found.u_kg_m3 == approx(hypot(of_volume, of_weighings, of_scale, 0.1))


def test_a_point_is_refused_without_a_density_or_a_flask():
    with pytest.raises(NotEvaluable, match="no flask of it was weighed"):
        source(UNKNOWN)


def test_a_point_is_refused_where_the_equation_gives_no_density():
    with pytest.raises(NotEvaluable, match="density is unknown here"):
        source({"sample": "water"}).at(280.0, 1500.0)


# Before a run


@pytest.mark.parametrize(
    ("inside", "outside"),
    [((299, 10), (298.9, 10)), ((361, 10), (361.1, 10)), ((330, 4), (330, 3.9)), ((330, 16), (330, 16.1))],
)
def test_a_state_over_one_kelvin_or_one_megapascal_beyond_the_table_gets_a_warning(inside, outside):
    assert problems(TABLE, *inside) == []
    assert problems(TABLE, *outside) == [("density-span", "warning")]


def test_an_unknown_density_is_a_warning_and_one_that_cannot_be_had_is_an_error():
    assert problems(UNKNOWN) == [("no-density", "warning")]
    assert problems({"sample": "water"}, 280.0, 1500.0) == [("no-density", "error")]


def test_an_equation_is_refused_where_its_fluid_boils():
    assert problems(UNKNOWN | {"density_equation": "water"}, 400.0, 1.0) == []
    assert problems(UNKNOWN | {"density_equation": "water"}, 400.0, 0.2) == [("boiling", "error")]


def test_a_simulated_density_is_refused_on_a_live_bench():
    simulated = UNKNOWN | {"density_data": TABLE["density_data"] | {"simulated": True}}
    live = BENCH.model_copy(update={"mode": "live"})
    assert problems(simulated) == problems(TABLE, bench=live) == []
    assert problems(simulated, bench=live) == [("no-density", "error")]


# From a densimeter's run


@pytest.fixture
def from_run(monkeypatch):
    def read(keys, results, column="rho_kg_m3"):
        points = [
            Point(number, None, 0.0, Observation(SAMPLE, {"T_K": [T], "p_MPa": [p]}), result)
            for number, ((T, p, _), result) in enumerate(zip(ROWS, results, strict=True))
        ]
        quantity = Quantity(column, "Quantity", "y", "")
        run = SimpleNamespace(quantity=quantity, sample="Oil", points=points, simulated=False)
        monkeypatch.setattr(sample_density, "Run", lambda path: run)
        return plan_of(keys | {"density_run": "oil.vlab"}).density_data

    return read


def measured(**extras):
    return [Result(rho, 0.1 * p, (), (), extras) for _, p, rho in ROWS]


def test_a_run_gives_its_unflagged_points_and_half_their_largest_expanded_uncertainty(from_run):
    density = from_run(UNKNOWN, [*measured()[:-2], None, Result(500.0, 9.0, (), ("Unstable",))])
    assert (density.rows, density.u_kg_m3) == (ROWS[:-2], approx(1.5 / 2))


@pytest.mark.parametrize(("w", "near", "far"), [(0.3, 0.3019, 0.3021), (0.001, 0.00081, 0.00079)])
def test_a_run_must_be_of_the_same_mass_fraction_to_0_002_and_to_a_fifth(from_run, w, near, far):
    keys = {"sample": "oil", "mixture": {"components": ["toluene", "decane"], "w": w}}
    assert from_run(keys, measured(w_toluene=near)).rows == ROWS
    with pytest.raises(InputError, match="no unflagged density"):
        from_run(keys, measured(w_toluene=far))


@pytest.mark.parametrize(("sample", "column"), [("toluene", "rho_kg_m3"), ("oil", "eta_mPa_s")])
def test_a_run_of_another_sample_or_property_is_refused(from_run, sample, column):
    with pytest.raises(InputError, match="not the density of"):
        from_run(UNKNOWN | {"sample": sample}, measured(), column)
