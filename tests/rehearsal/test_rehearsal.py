import json

import pytest
import pyvisa

import virtuallab
from tests.support import bench_with, densimeter_plan, short_plan, slow_ones_thorough
from ui.cli.main import main
from virtuallab.base.errors import CalculationCancelled
from virtuallab.rehearsal.tuning import save_tuning
from virtuallab.simulator.visa import LabVisaLibrary


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_a_live_bench_is_rehearsed_on_its_twin_and_the_time_holds_on_another_seed(
    rig, monkeypatch, usual_session
):
    run = virtuallab.Run(usual_session(rig).path)
    roles = [role for role, spec in virtuallab.load_bench(rig).instruments.items() if spec.resource]
    entries = "".join(f"{role} = {{ resource = 'ASRL{n}::INSTR' }}\n" for n, role in enumerate(roles, 901))
    manager = pyvisa.ResourceManager

    def only_simulated(library=""):
        assert isinstance(library, LabVisaLibrary), "a live resource manager was made"
        return manager(library)

    monkeypatch.setattr(pyvisa, "ResourceManager", only_simulated)
    # A lambda cannot travel to a worker, so this runs here, under the patch.
    found = virtuallab.rehearse(
        short_plan(rig),
        bench_with(rig, f"mode = 'live'\n[instruments]\n{entries}"),
        seeds=1,
        procedure=lambda lab: (lab.calibrate(), lab.measure()),
    )
    assert found.lab_time_s == pytest.approx(run.lab_time_s, rel=0.1)
    assert found.U[0] == pytest.approx(run.points[0].result.U, rel=0.5)
    assert found.attendance and found.typical.used
    assert "±" not in dict(found.summary)["Lab time"], "one seed says nothing of the spread"


def test_the_command_predicts_a_campaign_and_a_users_own_procedure(tmp_path, capsys):
    assert main(["rehearse", str(short_plan("densimeter")), "--seeds", "2", "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert (facts["points"], facts["coverage"]) == (1, 1.0)
    assert facts["used"]["toluene drawn in / cm³"] == pytest.approx(30.5, abs=1)
    assert facts["timeline"][-1]["end_s"] == pytest.approx(facts["lab_time_s"], rel=0.1)
    (tmp_path / "mine.py").write_text(
        "def twice(lab):\n    lab.calibrate()\n    lab.measure()\n    lab.task('record')\n"
    )
    own = ["--procedure", f"{tmp_path / 'mine.py'}:twice", "--json"]
    assert main(["rehearse", str(short_plan("densimeter")), "--seeds", "1", *own]) == 0
    assert json.loads(capsys.readouterr().out)["points"] == 2
    assert main(["run", str(short_plan("densimeter")), "--out", str(tmp_path / "a.vlab"), *own]) == 0
    assert json.loads(capsys.readouterr().out)["points"] == 2
    assert "unknown key" in virtuallab.check(densimeter_plan(procedure=own[1]))[0].message


def test_a_reused_calibration_is_not_counted_and_a_rehearsal_can_be_cancelled(tmp_path):
    run = virtuallab.run(densimeter_plan(), tmp_path / "run.vlab", seed=1)
    found = virtuallab.rehearse(densimeter_plan(calibration=str(run.path)), seeds=1)
    assert found.lab_time_s < 0.65 * run.lab_time_s
    with pytest.raises(CalculationCancelled):
        virtuallab.rehearse("densimeter-mdea30", progress=lambda share: False)


def test_loosening_a_criterion_shows_as_less_time_and_more_error():
    plan = densimeter_plan(pressures_MPa=[1, 30, 1, 30], stability={"soak_s": 0.0, "period_s_us": 1.0})
    strict, loose = virtuallab.sweep(
        plan, "stability.period_drift_us", [0.001, 1.0], seeds=1
    ).variants.values()
    assert loose.lab_time_s < 0.95 * strict.lab_time_s
    assert loose.rms_error > 3 * strict.rms_error


@pytest.mark.thorough
def test_a_suggestion_drops_points_keeps_comments_and_is_confirmed_on_other_seeds(tmp_path, capsys):
    grid = "temperatures_K = [298.15]\npressures_MPa = { from = 5, to = 100, step = 5 }  # every 5 MPa\n"
    (tmp_path / "plan.toml").write_text(
        f'# Mine\nrig = "densimeter"\nsample = "MDEA30"\n{grid}[filling]\nvacuum_Pa = 40\n'
    )
    command = [
        "suggest",
        str(tmp_path / "plan.toml"),
        "--target",
        "0.1",
        "--seeds",
        "1",
        "--cores",
        "1",
        "--json",
    ]
    assert main([*command, "--out", str(tmp_path / "quick.toml")]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert facts["saving"] > 0.2
    assert 0 < facts["shift"] < facts["perturbed_shift"] < 0.1
    assert (tmp_path / "quick.toml").read_text().startswith("# Mine")
    pressures = [state.p_MPa for state in virtuallab.load_plan(tmp_path / "quick.toml").states()]
    assert (min(pressures), max(pressures), len(pressures) < 12) == (5, 100, True)


@pytest.mark.thorough
def test_tuning_recovers_a_slower_noisier_rig_and_predicts_its_next_campaign(tmp_path):
    real = {"bath_lag_s": 480.0, "period_noise_us": 0.0008, "temperature_noise_K": 0.002}
    real |= {"circuit_compliance_per_MPa": 9e-5, "tube_mass_density_kg_m3": 14000.0}
    bench = bench_with("densimeter", **real)
    run = virtuallab.run(
        densimeter_plan(temperatures_K=[313.15], pressures_MPa=[1, 80]),
        tmp_path / "a.vlab",
        bench=bench,
        seed=1,
    )
    tuned = virtuallab.tune(run)
    assert {name: tuned[name] for name in real} == pytest.approx(real, rel=0.15)
    assert tuned["tube_mass_density_kg_m3"] == pytest.approx(14000, rel=0.002)
    save_tuning(tuned, "densimeter", tmp_path / "tuned.toml")
    following = densimeter_plan("water", temperatures_K=[303.15, 323.15], pressures_MPa=[5])
    actual_s = virtuallab.run(following, tmp_path / "b.vlab", bench=bench, seed=2).lab_time_s
    assert virtuallab.rehearse(following, tmp_path / "tuned.toml", seeds=1).lab_time_s == pytest.approx(
        actual_s, rel=0.1
    )
    assert virtuallab.rehearse(following, seeds=1).lab_time_s < 0.85 * actual_s


def test_the_protocol_lists_the_hand_actions_and_keeps_text_as_text(tmp_path):
    (tmp_path / "plan.toml").write_text('title = "<script>"\n' + short_plan("densimeter").read_text())
    assert main(["protocol", str(tmp_path / "plan.toml"), "--out", str(tmp_path / "sheet.html")]) == 0
    html = (tmp_path / "sheet.html").read_text("utf-8")
    assert "Pour toluene into the funnel" in html
    assert "<script>" not in html
