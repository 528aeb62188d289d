import csv

import pytest

import virtuallab
from tests.support import case, densimeter_plan, reference, served_bench, short_plan, slow_ones_thorough
from ui.cli.main import main
from virtuallab.base.settings_files import parse_toml
from virtuallab.planning.plans import changed_plan

NEW = {"sample": "batch 7", "new_sample": {}}
PROPERTY = {
    "densimeter": ("D", 1),
    "viscometer": ("V", 1e3),
    "calorimeter": ("C", 1e-3),
    "pvt": ("D", 1),
    "sinker": ("D", 1),
}


def plan_of(rig, **changes):
    return parse_toml(short_plan(rig).read_text(), rig) | changes


def problems(plan, bench=None):
    return {(each.code, each.severity): str(each) for each in virtuallab.check(plan, bench)}


def changed(name, **changes):
    return changed_plan(virtuallab.load_plan(case(name)), changes)


@pytest.mark.thorough
@pytest.mark.parametrize("rig", slow_ones_thorough(PROPERTY, also=["pvt"]))
def test_a_name_is_enough_to_measure_a_sample_that_the_client_does_not_know(rig, tmp_path):
    truly = "argon" if rig == "sinker" else "ethanol"
    with served_bench(rig, plan=plan_of(rig, sample=truly), seed=2) as (_, bench):
        assert "could not be checked" in problems(plan_of(rig, **NEW), bench)["unchecked", "warning"]
        run = virtuallab.run(plan_of(rig, **NEW), tmp_path / "run.vlab", bench=bench)
    (point,), (output, scale) = run.points, PROPERTY[rig]
    expected = scale * reference(output, truly, point.T_K, point.p_MPa)
    assert abs(point.result.value - expected) < point.result.U < 0.12 * expected
    assert truly not in str(run.meta["plan"])


@pytest.mark.thorough
def test_the_calorimeter_finds_an_unknown_friction_from_its_flows(tmp_path):
    plan = plan_of(
        "calorimeter", sample="batch 7", new_sample={"like": "TEA30"}, flows_mL_min=[1.0, 1.5, 2.0]
    )
    session = virtuallab.Session(plan, tmp_path / "run.vlab", seed=1)
    (point,) = session.run().points
    assert abs(point.result.value - session.simulation.twin.truth_at(point)) < point.result.U < 0.15
    assert "Friction: viscosity from the flows" in [line.source for line in point.result.budget]


def test_a_simulation_needs_a_stand_in_and_says_so_everywhere(tmp_path):
    assert "like" in problems(densimeter_plan(**NEW))["no-data", "error"]
    plan = densimeter_plan("batch 7", new_sample={"like": "toluene"})
    run = virtuallab.run(plan, tmp_path / "run.vlab", seed=1)
    assert run.points[0].flags == ("Simulated with a stand-in: toluene",) and not run.points[0].doubts
    for ending in ("csv", "html", "xml"):
        assert "stand-in: toluene" in virtuallab.export(run, tmp_path / f"run.{ending}").read_text()
    assert "toluene" in virtuallab.rehearse(plan, seeds=1).facts()["caveats"][0]


@pytest.mark.thorough
def test_a_new_solute_needs_only_its_molar_mass(tmp_path):
    assert "molar_mass_g_mol" in problems(plan_of("solubility", **NEW))["unknown-sample", "error"]
    facts = {"molar_mass_g_mol": 300.0, "like": "carminic-acid"}
    session = virtuallab.Session(
        plan_of("solubility", sample="dye 3", new_sample=facts), tmp_path / "run.vlab", seed=1
    )
    (point,) = session.run().points
    assert abs(point.result.value - session.simulation.twin.truth_at(point)) < point.result.U
    assert "Simulated with a stand-in: carminic-acid" in point.flags


def test_the_slopes_of_an_unknown_sample_come_from_the_runs_own_points(tmp_path):
    """The first point is shown with a liquid's bounds, and learns better from those after it."""
    states = {"temperatures_K": [308.15, 310.15], "pressures_MPa": [8.4, 8.8]}
    session = virtuallab.Session(
        densimeter_plan("batch 7", new_sample={"like": "CO2"}, **states), tmp_path / "run.vlab", seed=3
    )
    shown = []
    session.lab.on_point.append(shown.append)
    first = session.run().points[0]
    at_first = next(point.result for point in shown if point.number == first.number)
    assert first.result.value == at_first.value and first.result.U > 3 * at_first.U
    assert abs(first.result.value - reference("D", "CO2", first.T_K, first.p_MPa)) < first.result.U


def test_near_the_critical_point_U_follows_the_real_slopes(tmp_path):
    (point,) = virtuallab.run(case("co2_near_critical.toml"), tmp_path / "run.vlab", seed=3).points
    assert abs(point.result.value - reference("D", "CO2", point.T_K, point.p_MPa)) < point.result.U
    assert pytest.approx(15, abs=2) == point.result.U


def test_benzene_is_solid_at_100_MPa_and_not_at_10():
    text = problems(case("benzene_solid.toml"))["freezing", "error"]
    assert "100 MPa" in text and "140 MPa" in text and " 10 MPa" not in text
    assert not problems(changed("benzene_solid.toml", pressures_MPa=[40]))


@pytest.mark.parametrize(
    ("sample", "p_MPa", "severity"),
    [
        ({"sample": "p-xylene"}, 100, "error"),
        ({"sample": "p-xylene"}, 30, "warning"),
        ({"sample": "n-dodecane"}, 140, "warning"),
        ({"sample": "wax", "new_sample": {"like": "toluene", "melting_K": 291.3}}, 30, "warning"),
        ({"sample": "wax", "new_sample": {"like": "toluene", "melting_K": 301.3}}, 1, "error"),
    ],
)
def test_without_a_melting_line_a_cautious_slope_is_taken(sample, p_MPa, severity):
    assert ("freezing", severity) in problems(densimeter_plan(pressures_MPa=[p_MPa]) | sample)


def test_a_cold_cell_is_not_pressed_solid_on_the_way_to_a_warm_isotherm(tmp_path):
    plan = densimeter_plan(
        "benzene", isotherms=[{"T_K": 283.15, "pressures_MPa": [5]}, {"T_K": 313.15, "pressures_MPa": [45]}]
    )
    session = virtuallab.Session(plan | {"temperatures_K": []}, tmp_path / "run.vlab", seed=1)
    margins = []

    def note(lab):
        if lab.declared.get("pour") == "benzene":
            margins.append(
                lab.latest["T_K"] - 278.674 * (1 + max(lab.latest["p_MPa"], 0) / 359.1) ** (1 / 2.577)
            )

    session.watch(note)
    assert session.run().status == "completed" and min(margins) > 0


def test_a_vapour_pressure_can_be_stated_and_its_lack_is_named():
    assert "no pressure below 5 MPa" in problems(case("r410a.toml"))["boiling", "warning"]
    stated = {"vapour_pressure_MPa": [[293.15, 1.45], [313.15, 2.43]]}
    assert "above 2.45 MPa" in problems(changed("r410a.toml", new_sample=stated))["boiling", "error"]
    assert ("boiling", "error") not in problems(changed("r410a.toml", new_sample=stated, pressures_MPa=[3]))


@pytest.mark.thorough
def test_an_ionic_liquid_is_measured_where_water_boils(tmp_path):
    assert "boils = false" in problems(case("il_hot.toml"))["boiling", "error"]
    plan = changed(
        "il_hot.toml",
        new_sample={"boils": False},
        temperatures_K=[393.15],
        pressures_MPa=[0.1, 20],
        filling={"vacuum_Pa": 30.0},
    )
    session = virtuallab.Session(plan, tmp_path / "run.vlab", seed=1)
    point = session.run().points[0]
    assert abs(point.result.value - session.simulation.twin.truth_at(point)) < 1.5 * point.result.U


@pytest.mark.thorough
def test_a_dense_gas_mixture_is_one_phase(tmp_path):
    assert not problems(case("co2_nitrogen_dense.toml"))
    run = virtuallab.run(case("co2_nitrogen_dense.toml"), tmp_path / "run.vlab", seed=1)
    assert [point.result.value for point in run.points[:2]] == pytest.approx([795, 740], abs=2)
    assert ("two-phase", "error") in problems(changed("co2_nitrogen_dense.toml", temperatures_K=[280]))


def test_a_guessed_compressibility_is_named_and_the_surface_is_no_surer_than_its_points():
    found = virtuallab.rehearse(changed("il_atm.toml", filling={"vacuum_Pa": 30.0}), seeds=1)
    assert any("compressibility is a guess" in text for _, text in found.summary)
    assert found.surface_U > 0.5 * found.U.max()


@pytest.mark.parametrize(
    "header", ["x_ethanol", "Weight fraction", "CO2 loading", "m (mol/kg)", "molality", "Bottle"]
)
def test_a_table_of_several_compositions_is_never_averaged(header, tmp_path, capsys):
    path = tmp_path / "table.csv"
    path.write_text(case("etoh_water.csv").read_text().replace("x_ethanol", header))
    assert main(["add-sample", "mine", str(path)]) == 2
    assert "0.9, 0.95, 1" in capsys.readouterr().err
    assert "sample_where" in problems(densimeter_plan("mine", sample_table=str(path)))["file", "error"]
    plan = virtuallab.load_plan(densimeter_plan("mine", sample_table=str(path), sample_where={header: 0.9}))
    assert plan.sample_data["rho_kg_m3"][0] == [293.15, 0.1, 801.9]
    assert main(["add-sample", "mine", str(path), "--where", f"{header}=0.9"]) == 0


def test_a_column_that_changes_nothing_splits_nothing(tmp_path):
    rows = list(csv.reader(case("il_hp.csv").read_text().splitlines()))
    lines = [[*rows[0], "day", "isotherm"], *([*row, n % 3, row[0][:2]] for n, row in enumerate(rows[1:]))]
    (tmp_path / "table.csv").write_text("\n".join(",".join(map(str, line)) for line in lines))
    assert virtuallab.fit("tait", tmp_path / "table.csv").n == len(rows) - 1


@pytest.mark.parametrize(
    ("facts", "words"),
    [
        ({"cas": "108-88-4"}, "wrong digit"),
        ({"vapour_pressure_MPa": [[300, 2], [320, 1]]}, "must rise"),
        ({"boils": False, "vapour_pressure_MPa": 1}, "either"),
        ({"like": "tolune"}, "Did you mean 'toluene'"),
        ({"purity": 99.5}, "less than or equal to 1"),
    ],
)
def test_a_slip_in_the_facts_is_named(facts, words):
    assert words in " ".join(problems(densimeter_plan("batch 7", new_sample=facts)).values())
