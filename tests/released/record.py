"""Takes down what the code offers. `python -m tests.released.record` keeps that as this version's release."""

import inspect
import io
import json
import lzma
import os
import shutil
import tempfile
from contextlib import chdir, redirect_stdout
from importlib.metadata import version
from pathlib import Path

import typer

import virtuallab
from tests.support import short_plan
from ui.cli.commands import app
from ui.cli.main import main
from virtuallab.methods.register import RIGS
from virtuallab.training.attempt import Attempt
from virtuallab.training.exercise import load_exercise
from virtuallab.training.lesson import Lesson

HERE = Path(__file__).parent
GIVEN = {
    "sinker.toml": short_plan("sinker"),
    "densimeter.toml": short_plan("densimeter"),
    "amines.csv": HERE.parents[1] / "physics/fluids/data/amine_density.csv",
    "mixture.csv": HERE.parent / "cases/mixture.csv",
    "peaks.csv": HERE.parent / "cases/seven_equal_peaks.csv",
}
ASSIGNMENT = 'title = "Week 1"\n[[exercises]]\nexercise = "sinker-shutdown"\n'
THERMOMETER = (
    'rig = "pvt"\nsample = "water"\npressures_MPa = [10]\ncalibrate_sensor = '
    '"thermometer"\ntemperatures_K = [298.15, 303.15, 308.15]\n'
)
COMMANDS = """
    list
    check densimeter-mdea30
    run densimeter.toml --out runs/a.vlab --seed 1
    resume stopped.vlab
    queue sinker.toml --out runs --seed 1
    status runs/a.vlab
    export runs/a.vlab --raw --out raw.csv
    reduce densimeter raw.csv --out reduced.vlab
    chart runs
    deviations runs/a.vlab reduced.vlab
    tune runs/a.vlab --bench-out tuned.toml
    rehearse sinker.toml --seeds 1 --cores 1
    compare sinker.toml --vary repeats=1,2 --seeds 1 --cores 1
    suggest sinker.toml --target 0.1 --seeds 1 --cores 1
    hazards sinker.toml --part thermometer --cores 1
    protocol sinker.toml --out sheet.html
    commission --bench sinker --seed 1
    certify thermometer.vlab --out certificate.toml
    fit tait amines.csv --where sample=MDEA30 --at 313.15,20 --trials 100
    fit redlich-kister mixture.csv --at 298.15,0.1,0.5
    peaks peaks.csv
    add-sample mine amines.csv --where sample=MDEA30
    assign week.toml --out week.vlassign
    debrief attempts/a.vlab --out debrief.html
    attempts attempts --out marks.csv
"""


def names():
    """The arguments of each public name, and of each method of the classes that a program is handed."""
    public = {name: getattr(virtuallab, name) for name in virtuallab.__all__ if not name.endswith("Error")}
    for owner in ("Lab", "Run", "Session"):
        members = inspect.getmembers(public[owner])
        public |= {f"{owner}.{name}": each for name, each in members if not name.startswith("_")}
    del public["Lab"]
    return {
        name: [key for key in inspect.signature(each).parameters if key != "self"] if callable(each) else []
        for name, each in public.items()
    }


def flags():
    return {
        f"virtuallab {name}": [flag for each in command.params for flag in each.opts if flag[0] == "-"]
        for name, command in typer.main.get_command(app).commands.items()
    }


def json_keys(folder):
    """Runs each command in `folder`, and leaves there what they store."""
    found = {}
    with chdir(folder):
        _prepare()
        for words in map(str.split, COMMANDS.strip().splitlines()):
            with redirect_stdout(printed := io.StringIO()):
                assert main([*words, "--json"]) == 0, printed.getvalue()
            name = " ".join(words[: 2 if words[0] == "fit" else 1])
            found[f"virtuallab {name} --json"] = list(dict.fromkeys(_keys(json.loads(printed.getvalue()))))
    return found


def contents(run):
    return {
        "points": [[p.T_K, p.p_MPa, p.result.value, p.result.U] for p in run.points],
        "readings": {channel: len(run.readings(channel)[0]) for channel in run.channels()},
        "events": len(run.events()),
        "traces": sum(len(run.traces(point)) for point in run.all_points),
    }


def _prepare():
    for name, path in GIVEN.items():
        shutil.copy(path, name)
    for folder in ("runs", "attempts"):
        Path(folder).mkdir()
    Path("week.toml").write_text(ASSIGNMENT)
    Path("thermometer.toml").write_text(THERMOMETER)
    virtuallab.run("thermometer.toml", "thermometer.vlab", seed=1)
    _interrupted("sinker", "stopped.vlab")
    attempt = Attempt(Lesson(load_exercise("sinker-shutdown"), seed=1), "attempts/a.vlab")
    attempt.watch(lambda lab: attempt.began_s is not None and attempt.stop())
    attempt.operate()


def _interrupted(rig, path):
    session = virtuallab.Session(short_plan(rig), path, seed=1)
    measuring = max(n for n, step in enumerate(session.steps()) if step.serves and "check" not in step.title)
    session.watch(lambda lab: session.step == measuring and session.stop())
    return session.run()


def _keys(facts, within=""):
    for key, value in facts.items():
        yield within + key
        for each in value if isinstance(value, list) else ():
            if isinstance(each, dict):
                yield from _keys(each, f"{within}{key}[].")


def keep(release, scratch):
    """The plan, the bench and the exercise are written by hand, and must be there already."""
    if (release / "interface.json").exists():
        raise SystemExit(f"{release.name} has been released. Raise the version first.")
    offered = names() | flags() | json_keys(scratch)
    runs = [virtuallab.run(short_plan(rig), scratch / f"{rig}.vlab", seed=1) for rig in RIGS]
    runs += [
        _interrupted("densimeter", scratch / "interrupted.vlab"),
        virtuallab.Run(scratch / "reduced.vlab"),
    ]
    for run in runs:
        (release / f"{run.path.name}.xz").write_bytes(lzma.compress(run.path.read_bytes()))
    (release / "attempt.xz").write_bytes(lzma.compress((scratch / "attempts/a.vlab").read_bytes()))
    for name in ("week.vlassign", "certificate.toml", "raw.csv"):
        shutil.copy(scratch / name, release)
    for name, held in (("interface", offered), ("contents", {run.path.name: contents(run) for run in runs})):
        rows = (f" {json.dumps(key)}: {json.dumps(value)}" for key, value in held.items())
        (release / f"{name}.json").write_text("{\n" + ",\n".join(rows) + "\n}\n")


if __name__ == "__main__":
    # Relative names keep this machine's folders out of the files.
    with tempfile.TemporaryDirectory() as temporary, chdir(temporary):
        os.environ["VIRTUALLAB_HOME"] = temporary
        keep(HERE / version("virtuallab"), Path())
