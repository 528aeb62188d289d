"""What each release stored must open, and what it offered must stay. Never regenerate these files."""

import inspect
import json
import lzma
from pathlib import Path
from unittest.mock import ANY

import pytest
import typer

import virtuallab
from ui.cli.commands import app
from virtuallab.planning.setups import reopen
from virtuallab.training.exercise import load_exercise

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/interface.json"))
RUNS = [path for release in RELEASES for path in sorted(release.glob("*.vlab.xz"))]


def opened(packed, folder):
    (folder / packed.stem).write_bytes(lzma.decompress(packed.read_bytes()))
    return virtuallab.Run(folder / packed.stem)


@pytest.mark.parametrize("packed", RUNS, ids=lambda path: f"{path.parent.name}-{path.stem}")
def test_a_stored_run_opens_whole_and_its_results_follow_from_its_readings(packed, tmp_path):
    run, held = (
        opened(packed, tmp_path),
        json.loads((packed.parent / "contents.json").read_text())[packed.stem],
    )
    assert [[p.T_K, p.p_MPa, p.result.value, p.result.U] for p in run.points] == held["points"]
    assert {channel: len(run.readings(channel)[0]) for channel in run.channels()} == held["readings"]
    assert (len(run.events()), sum(len(run.traces(p)) for p in run.all_points)) == (
        held["events"],
        held["traces"],
    )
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


def interface():
    """The arguments of each public name, and the flags of each command."""
    names = {name: getattr(virtuallab, name) for name in virtuallab.__all__ if not name.endswith("Error")}
    offered = {
        name: list(inspect.signature(each).parameters) for name, each in names.items() if name != "Lab"
    }
    for name, command in typer.main.get_command(app).commands.items():
        offered[f"virtuallab {name}"] = [
            flag for each in command.params for flag in each.opts if flag[0] == "-"
        ]
    return offered


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)
def test_no_function_argument_command_or_flag_has_gone(release):
    promised, offered = json.loads((release / "interface.json").read_text()), interface()
    assert {
        name: gone
        for name, parts in promised.items()
        if (gone := {name, *parts} - {*offered, *offered.get(name, ())})
    } == {}
