"""What each release stored must open, and what it offered must stay. Never regenerate these files."""

import json
import lzma
from importlib.metadata import version
from pathlib import Path
from unittest.mock import ANY

import pytest

import virtuallab
from tests.released.record import contents, flags, json_keys, names
from ui.cli.main import main
from virtuallab.planning.setups import reopen
from virtuallab.training.assignment import open_assignment
from virtuallab.training.exercise import load_exercise

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/interface.json"))
RUNS = [path for release in RELEASES for path in sorted(release.glob("*.vlab.xz"))]


def opened(packed, folder):
    (folder / packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))
    return virtuallab.Run(folder / packed.stem)


@pytest.mark.parametrize("packed", RUNS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_stored_run_opens_whole_and_its_results_follow_from_its_readings(packed, tmp_path):
    run = opened(packed, tmp_path)
    held = json.loads((packed.parent / "contents.json").read_text())[packed.stem]
    assert contents(run) == held
    if run.resumable:
        run = virtuallab.resume(run.path)
    setup = reopen(run)
    (point,) = run.points
    assert [[point.T_K, point.p_MPa, point.result.value, point.result.U]] == (held["points"] or [ANY])
    # Corrections that came later move a value, by less than its uncertainty.
    again = setup.method.evaluate(point.observation, setup.context)
    assert again.value == pytest.approx(point.result.value, abs=again.U)
    assert virtuallab.export(run, tmp_path / "report.html").stat().st_size


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_a_plan_a_bench_and_an_exercise_still_serve(release):
    problems = virtuallab.check(release / "plan.toml", release / "bench.toml")
    assert [problem for problem in problems if problem.severity == "error"] == []
    assert len(virtuallab.load_plan(release / "plan.toml").states()) == 10
    assert load_exercise(release / "exercise.toml").faults


@pytest.mark.parametrize("release", RELEASES[1:], ids=lambda path: path.name)
def test_an_attempt_an_assignment_a_certificate_and_raw_readings_still_serve(release, tmp_path):
    attempt = opened(release / "attempt.xz", tmp_path)
    assert main(["debrief", str(attempt.path), "--out", str(tmp_path / "debrief.html")]) == 0
    assert open_assignment(release / "week.vlassign").title == "Week 1"
    bench = tmp_path / "bench.toml"
    certificate = (release / "certificate.toml").as_posix()
    bench.write_text(f'rig = "pvt"\ninstruments.thermometer.certificate = "{certificate}"')
    assert virtuallab.load_bench(bench).instruments["thermometer"].certificate.polynomial
    (point,) = virtuallab.reduce("densimeter", release / "raw.csv", tmp_path / "again.vlab").points
    (held,) = json.loads((release / "contents.json").read_text())["reduced.vlab"]["points"]
    assert point.result.value == pytest.approx(held[2], abs=held[3])


def test_no_function_method_argument_command_flag_or_json_key_has_gone(tmp_path):
    offered = names() | flags() | json_keys(tmp_path)
    gone = {
        (release.name, name): missing
        for release in RELEASES
        for name, parts in json.loads((release / "interface.json").read_text()).items()
        if (missing := {name, *parts} - {*offered, *offered.get(name, ())})
    }
    assert gone == {}


def test_this_version_has_its_record_and_its_changelog():
    assert RELEASES[-1].name == version("virtuallab")
    assert f"## {version('virtuallab')}" in (HERE.parents[1] / "CHANGELOG.md").read_text("utf-8")
