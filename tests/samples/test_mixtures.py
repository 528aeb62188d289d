import subprocess

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

import virtuallab
from benchmarks.amines import AMINES, misses
from physics.fluids.amines import AmineSolution, amine_solution, measured
from tests.samples.test_new_samples import plan_of, problems
from tests.support import bench_with, command_line, densimeter_plan, outside, reference, served_bench
from virtuallab.analysis.budget import Budget
from virtuallab.base.errors import InputError
from virtuallab.formats.tables import read_table
from virtuallab.formats.thermoml import read_thermoml
from virtuallab.samples.catalogue import find_fluid
from virtuallab.samples.sample import samples_of
from virtuallab.subsystems.sample_preparation.composition import composition_of, readings_for, results_of

FRACTIONS = [0.0, 0.1, 0.25, 0.3, 0.4]
SERIES = densimeter_plan(
    "MDEA + water", mixture={"components": ["MDEA", "water"], "w": FRACTIONS}, temperatures_K=[313.15]
)


def mixture(*components, **keys):
    return {"sample": "blend", "mixture": {"components": list(components), **keys}}


def sample(**keys):
    return samples_of(virtuallab.load_plan(densimeter_plan() | keys))[0]


def weighed(found, weighed_g, u_g, sealed):
    budget, declared = Budget(), {"weighed_g": weighed_g, "weighing_u_g": u_g, "sealed": sealed}
    return results_of(
        found, composition_of(found, declared, virtuallab.load_plan(SERIES).weighing, budget), budget
    )


@pytest.mark.parametrize("amine", AMINES)
def test_a_surface_predicts_a_composition_that_it_was_not_given(amine):
    assert max(misses(amine, "density", w).mean() for w in (0.2, 0.3)) < 1


@given(st.sampled_from([*AMINES, "PZ"]), st.floats(293, 393), st.floats(1, 140))
def test_every_surface_ends_in_water(amine, T_K, p_MPa):
    solution = find_fluid(f"{amine}0.0001")
    assert solution.density(T_K, p_MPa * 1e6) == pytest.approx(reference("D", "water", T_K, p_MPa), abs=1e-3)
    assert solution.viscosity(T_K, p_MPa * 1e6) == pytest.approx(
        reference("V", "water", T_K, p_MPa), rel=1e-4
    )


@pytest.mark.parametrize("name", ["MDEA10+DEA30", "MDEA30+DEA10"])
def test_single_amines_predict_the_measured_blends(name):
    estimate = AmineSolution(name, amine_solution(name).fractions)
    assert max(abs(estimate.density(T, p * 1e6) - rho) for T, p, rho in measured(name, "rho_kg_m3")) < 1.5


def test_an_amine_is_known_by_name_up_to_forty_per_cent():
    densities = [find_fluid(f"MDEA{percent}").density(313.15, 1e6) for percent in (30, 35, 40)]
    assert densities[1] == pytest.approx(np.mean(densities), abs=0.3) and not problems(
        densimeter_plan("mdea35")
    )
    assert "up to 40%" in problems(densimeter_plan("MDEA55"))["unknown-sample", "error"]
    assert ("no-data", "error") in problems(densimeter_plan() | mixture("MDEA", "water", w=0.55))


def test_ideal_volumes_add_and_the_excess_comes_on_top():
    volumes = [
        1e6 * mass / reference("D", name, 300, 5)
        for name, mass in (("toluene", 0.09213842), ("n-Heptane", 0.100202))
    ]
    keys = mixture("toluene", "n-heptane", x=0.75, excess_volume_cm3_mol=[0.6, 0.2])
    expected = 0.75 * volumes[0] + 0.25 * volumes[1] + 0.75 * 0.25 * (0.6 + 0.2 * 0.5)
    fluid = sample(**keys).fluid
    assert 1e6 * fluid.molar_mass / fluid.density(300, 5e6) == pytest.approx(expected, rel=1e-6)
    assert "estimate, by ideal mixing" in problems(densimeter_plan() | keys)["sample-note", "warning"]


def test_the_published_loading():
    x = weighed(sample(sample="carminic-water-0.00009"), [180.0, 180.0189, 188.0484], 0.00055, True)[
        "x_carminic acid"
    ]
    assert (x.value, x.U / 2) == pytest.approx((8.6e-5, 3.6e-6), rel=0.02)


def test_buoyancy_purity_and_water_are_corrected():
    facts = {"MEA": {"purity": 0.99, "water": 0.003, "density_kg_m3": 800.0}}
    w = weighed(
        sample(**mixture("MEA", "water", w=0.4), substances=facts), [100.0, 200.0, 350.0], 0.001, False
    )["w_MEA"]
    bottle, water = 100 / (1 - 1.2 / 800), 150 / (1 - 1.2 / 997.77)
    amine = bottle * 0.997 * 0.99
    assert w.value == pytest.approx(amine / (amine + water + 0.003 * bottle), abs=1e-7)
    assert [line.source for line in w.budget[:2]] == ["Purity of MEA", "Water in MEA"]


@given(
    st.floats(0.01, 0.99), st.sampled_from(["w", "x"]), st.floats(0.8, 1), st.floats(0, 0.002), st.booleans()
)
def test_the_masses_that_are_asked_for_give_the_planned_composition(share, basis, purity, water, sealed):
    found = sample(
        **mixture("water", "DEA", **{basis: share}), substances={"DEA": {"purity": purity, "water": water}}
    )
    readings = np.cumsum([50.0, *readings_for(found, 250.0, 1.2, sealed=sealed).values()])
    if min(np.diff(readings)) > 0:
        assert weighed(found, readings.tolist(), 0.001, sealed)[f"{basis}_water"].value == pytest.approx(
            share
        )


@pytest.mark.thorough
def test_a_series_survives_a_kill_and_keeps_its_compositions(tmp_path):
    script = (
        "import os, sys, virtuallab\n"
        f"session = virtuallab.Session({SERIES!r}, sys.argv[1], seed=1)\n"
        "session.lab.on_point.append(lambda point: "
        "point.key and point.key.startswith('sample 3') and os._exit(9))\n"
        "session.run()"
    )
    path = tmp_path / "series.vlab"
    assert subprocess.run([command_line()[0], "-c", script, path], check=False).returncode == 9
    assert len(virtuallab.Run(path).points) == 3
    run = virtuallab.resume(path)
    kinds = [point.observation.kind for point in run.all_points]
    assert (kinds.count("vacuum"), kinds.count("balance check"), kinds.count("weighing")) == (1, 1, 4)
    published = {
        0: reference("D", "water", 313.15, 10),
        **{n: amine_solution(f"MDEA{n}0").density(313.15, 10e6) for n in (1, 3, 4)},
    }
    assert {n: run.points[n].result.value for n in published} == pytest.approx(published, abs=0.8)

    table = read_table(virtuallab.export(run, tmp_path / "series.csv"))
    assert table.columns["w_MDEA"] == pytest.approx(FRACTIONS, abs=1e-4) and table.columns["U_w_MDEA"][2] > 0
    (back,) = read_thermoml(virtuallab.export(run, tmp_path / "series.xml"))
    assert back.columns["w_N-methyldiethanolamine"] == pytest.approx(FRACTIONS, abs=1e-4)
    assert "Purity of MDEA" in virtuallab.export(run, tmp_path / "series.html").read_text()
    for source in (path, tmp_path / "series.csv", tmp_path / "series.xml"):
        with pytest.raises(InputError, match="several"):
            virtuallab.fit("tait", source)
    assert virtuallab.load_dataset(path, where={"w_MDEA": "0.25"}).values == [run.points[2].result.value]
    etree.XMLSchema(etree.parse(outside("thermoml/ThermoML.xsd"))).assertValid(
        etree.parse(tmp_path / "series.xml")
    )


@pytest.mark.parametrize(
    ("rig", "keys"),
    [
        pytest.param(
            "viscometer", mixture("n-heptane", "n-dodecane", x=[0.3, 0.6]), marks=pytest.mark.thorough
        ),
        pytest.param("calorimeter", mixture("DEA", "water", w=[0.15, 0.3]), marks=pytest.mark.thorough),
        ("pvt", mixture("toluene", "ethanol", "CO2", x=[[0.5, 0.4], [0.2, 0.6]])),
        (
            "pvt",
            mixture("salt", "water", w=[0.01, 0.05])
            | {"substances": {"salt": {"density_kg_m3": 2160.0, "boils": False}}},
        ),
        ("sinker", mixture("methane", "nitrogen", x=[0.3, 1.0])),
    ],
)
def test_every_rig_measures_a_series_and_its_twin_holds_what_was_weighed(rig, keys, tmp_path):
    session = virtuallab.Session(plan_of(rig, **keys), tmp_path / "run.vlab", seed=2)
    first, second = points = session.run().points
    assert [point.result.extras["filling"] for point in points] == [1, 2]
    assert abs(first.result.value - second.result.value) > first.result.U
    assert all(
        abs(point.result.value - session.simulation.twin.truth_at(point)) < 1.5 * point.result.U
        for point in points
    )


def test_the_pvt_twin_follows_a_slip_of_the_hand(tmp_path):
    def with_double_acid(lab):
        lab.calibrate()
        lab.hand("empty", "done")
        for name in ("carminic acid", "carminic acid", "water"):
            lab.hand("add", name)
        lab.hand("mount", "done")

    session = virtuallab.Session(
        plan_of("pvt", sample="carminic-water-0.00017"), tmp_path / "run.vlab", seed=1
    )
    session.run(with_double_acid)
    twin = session.simulation.twin
    assert twin.apparatus.fluid.density(313, 5e6) - twin.truth(313, 5) > 1


@pytest.mark.thorough
def test_a_served_rig_weighs_out_a_mixture_that_is_not_in_its_own_plan(tmp_path):
    with served_bench("densimeter", seed=1) as (_, bench):
        (point,) = virtuallab.run(
            densimeter_plan() | mixture("DEA", "water", w=0.2), tmp_path / "run.vlab", bench=bench
        ).points
    assert point.result.value == pytest.approx(
        amine_solution("DEA20").density(point.T_K, point.p_MPa * 1e6), abs=0.6
    )


def test_masses_can_be_typed_and_a_slip_put_right(tmp_path):
    plan = densimeter_plan(weighing={"check_balance": False, "batch_g": 200.0}) | mixture(
        "toluene", "n-decane", w=0.5
    )
    bench = bench_with("densimeter", '[instruments.balance]\ndriver = "operator"')
    session, typed = (
        virtuallab.Session(plan, tmp_path / "run.vlab", bench=bench, seed=1),
        [50.0, 1501.0, 150.1, 249.0],
    )
    requests = session._engine.supervisor.operator_requests.requests
    session.watch(lambda lab: requests and typed and session.confirm(typed.pop(0)))
    run = session.run(lambda lab: session.method.measurement_steps(lab.context)[0].run(lab))
    assert run.all_points[0].observation.declared["weighed_g"] == [50.0, 150.1, 249.0]
    assert any("w_toluene = 0.4969" in event.text for event in run.events())


def test_a_balance_that_misses_the_standard_mass_stops_the_weighing(tmp_path):
    session = virtuallab.Session(
        densimeter_plan() | mixture("DEA", "water", w=0.2), tmp_path / "run.vlab", seed=1
    )
    session.simulation.twin.devices["balance"].distortion.gain = 1.0002
    session.run(lambda lab: lab.measure())
    assert "standard mass +0.0" in session.error


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (mixture("MDEA", "water", w=35), "from 0 to 1"),
        (mixture("MDEA", "water", w=0.1, x=0.1), "either w"),
        (mixture("MDEA", "DEA", "water", w=[0.1, 0.2]), "all components but the last"),
        (mixture("MDEA", "DEA", "water", w=[[0.7, 0.6]]), "more than 1"),
        (mixture("H2O", "water", w=0.5), "same substance"),
        (mixture("oil", "water", x=0.5) | {"substances": {"oil": {}}}, "molar mass"),
        (mixture("DEA", "water", w=1e-6), "can weigh no less"),
        (mixture("CO2", "toluene", x=0.1), "open vessel"),
    ],
)
def test_a_mixture_that_cannot_be_is_refused_with_its_cause(keys, words):
    assert words in " ".join(
        text for (_, severity), text in problems(densimeter_plan() | keys).items() if severity == "error"
    )
