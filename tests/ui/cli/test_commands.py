import csv
import json
import re
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest

import virtuallab
from ui.cli.main import main
from virtuallab.instruments.link import Link
from virtuallab.training.exercise import load_exercise

PLAN = """rig = "densimeter"
sample = "MDEA30"
temperatures_K = [293.15]
pressures_MPa = [10]
[filling]
vacuum_Pa = 30
"""


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "plan.toml").write_text(PLAN)


def test_run_prints_one_json_object_and_its_export_holds_the_density(tmp_path):
    command = [sys.executable, "-m", "ui.cli", "run", "plan.toml", "--out", "a.vlab", "--seed", "1", "--json"]
    facts = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert (facts["status"], facts["points"]) == ("completed", 1)
    assert facts["lab_time_s"] > facts["wall_time_s"] > 0
    assert main(["export", "a.vlab", "--out", "a.csv"]) == 0
    lines = (tmp_path / "a.csv").read_text().splitlines()
    (row,) = csv.DictReader(line for line in lines if not line.startswith("#"))
    assert "SIMULATED" in lines[0]
    assert float(row["rho_kg_m3"]) == pytest.approx(1030.4, abs=0.5)
    assert list(row)[:4] == ["T_K", "p_MPa", "rho_kg_m3", "U_rho_kg_m3"]
    assert main(["export", "a.vlab", "--out", "a.csv"]) == 2
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a.csv", "a.vlab", "plan.toml"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (
            "pressures_MPa",
            "presures_MPa",
            "line 4: unknown key 'presures_MPa'. Did you mean 'pressures_MPa'?",
        ),
        ("vacuum_Pa", "vacum_Pa", "line 6: unknown key 'filling.vacum_Pa'. Did you mean 'vacuum_Pa'?"),
        ("MDEA30", "MDEA55", "Unknown sample 'MDEA55'"),
        ("[10]", "[nan]", "NaN"),
        ("[10]", "[200]", "200 MPa is beyond"),
        ("[10]", '["10"]', "valid number"),
        ("[10]", "[]", "at least one pressure"),
        ("[10]", "[10", "not valid TOML"),
        ("[293.15]\npressures_MPa = [10]", "[393.15]\npressures_MPa = [0.1]", "MDEA30 boils"),
        ("MDEA30", "nitrogen", "is a gas"),
        ("MDEA30", "naphthalin", "Unknown sample"),
        ('"densimeter"', "3", "line 1: rig must be one of"),
    ],
)
def test_a_bad_plan_exits_2_before_any_instrument_is_touched(tmp_path, capsys, monkeypatch, old, new, cause):
    monkeypatch.setattr(Link, "open", lambda link: pytest.fail("an instrument was touched"))
    (tmp_path / "plan.toml").write_text(PLAN.replace(old, new))
    assert main(["run", "plan.toml", "--out", "a.vlab"]) == 2
    message = capsys.readouterr().err
    assert cause in message
    assert "plan.toml" in message
    assert not (tmp_path / "a.vlab").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_plan_saved_by_notepad_is_read(tmp_path, encoding):
    (tmp_path / "plan.toml").write_bytes(PLAN.replace("\n", "\r\n").encode(encoding))
    assert virtuallab.load_plan("plan.toml").pressures_MPa == [10]


def test_an_existing_run_is_not_overwritten_unasked(tmp_path, capsys):
    (tmp_path / "a.vlab").write_text("a week of work")
    assert main(["run", "plan.toml", "--out", "a.vlab"]) == 2
    assert "--overwrite" in capsys.readouterr().err
    assert (tmp_path / "a.vlab").read_text() == "a week of work"
    assert main(["export", "a.vlab", "--out", "a.csv"]) == 2


def test_a_run_from_a_newer_release_is_refused(capsys):
    virtuallab.run("plan.toml", "a.vlab", procedure=lambda lab: lab.wait(1))
    with closing(sqlite3.connect("a.vlab")) as db:
        db.execute("PRAGMA user_version = 99")
    assert main(["export", "a.vlab", "--out", "a.csv"]) == 2
    assert "newer Virtual Lab" in capsys.readouterr().err


def test_a_users_own_table_becomes_a_sample(tmp_path, capsys):
    rows = [f"{t};{p};{1.2 - 0.0007 * t + 0.00005 * p:.5f}" for t in (15, 25, 35) for p in (1, 100, 200)]
    (tmp_path / "brine.csv").write_text(
        "t (°C);p (bar);ρ / g·cm⁻³\n" + "\n".join(rows).replace(".", ","), "utf-8"
    )
    assert main(["add-sample", "=1+1,<b>", "brine.csv"]) == 0
    capsys.readouterr()
    assert main(["list", "--json"]) == 0
    assert "=1+1,<b>" in json.loads(capsys.readouterr().out)["samples"]
    (tmp_path / "plan.toml").write_text(PLAN.replace("MDEA30", "=1+1,<b>"))
    run = virtuallab.run("plan.toml", "a.vlab", seed=1)
    assert run.points[0].result.value == pytest.approx(1191, abs=0.3)
    cells = [
        cell for row in csv.reader(virtuallab.export(run, "a.csv").read_text().splitlines()) for cell in row
    ]
    assert not any(cell.startswith(("=", "<")) for cell in cells)


def test_help_groups_the_commands_by_job_and_its_examples_work(capsys):
    assert main(["--help"]) == 0
    found = dict(re.findall(r"^(\w+), as in `virtuallab (.*)`", capsys.readouterr().out, re.MULTILINE))
    assert list(found) == ["Learn", "Plan", "Measure", "Analyse"]
    assert load_exercise(found["Learn"].split()[1]).steps
    assert [main(found[job].split()) for job in ("Measure", "Analyse")] == [0, 0]
    assert main(["check", found["Plan"].split()[1]]) == 0
