"""Lab time per second beside release 0.1.0, which is taken from the git history. The two take turns."""

import io
import json
import os
import subprocess
import sys
import tarfile
import tempfile
import time
from pathlib import Path
from statistics import median

RELEASE, TURNS, SEEDS = "4ba089b", 5, 6
ROOT = Path(__file__).resolve().parents[1]
COMMANDS = {
    "run densimeter-mdea30 --out a.vlab --overwrite --seed 1": 1,
    f"rehearse densimeter-toluene --seeds {SEEDS}": SEEDS,
}
"""With the number of campaigns that each goes through."""


def unpack(commit, folder):
    """Write the project as it was at `commit` into `folder`."""
    packed = subprocess.check_output(["git", "archive", commit], cwd=ROOT)
    with tarfile.open(fileobj=io.BytesIO(packed)) as archive:
        archive.extractall(folder, filter="data")


def timed(tree, folder, command):
    """The campaign's lab time, and the command's wall time with its start-up."""
    environment = os.environ | {"PYTHONPATH": str(tree), "VIRTUALLAB_HOME": folder}
    started = time.perf_counter()
    done = subprocess.run(
        [sys.executable, "-m", "ui.cli", *command.split(), "--json"],
        cwd=folder,
        env=environment,
        capture_output=True,
        check=True,
    )
    return json.loads(done.stdout)["lab_time_s"], time.perf_counter() - started


def measure():
    figures, hours = {}, {}
    with tempfile.TemporaryDirectory() as old, tempfile.TemporaryDirectory() as folder:
        unpack(RELEASE, old)
        for command, campaigns in COMMANDS.items():
            name = " ".join(command.split()[:2])
            turns = [[timed(tree, folder, command) for tree in (old, ROOT)] for _ in range(TURNS)]
            then, now = (
                median(campaigns * lab / wall for lab, wall in side) for side in zip(*turns, strict=True)
            )
            figures |= {f"{name}: lab s/s in 0.1.0": then, f"{name}: now": now, f"{name}: ratio": now / then}
            hours[name] = turns[0][1][0]
        run_s = timed(ROOT, folder, "run densimeter-toluene --out b.vlab --seed 1")[0]
    return figures | {
        "the forecast misses a run by / %": 100 * (hours["rehearse densimeter-toluene"] / run_s - 1)
    }
