"""Each rig's full campaign from the command line: lab time over wall time, and peak memory."""

import json
import os
import subprocess
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from virtuallab.methods.register import RIGS


def campaign(plan):
    with tempfile.TemporaryDirectory() as folder:
        out = Path(folder) / "run.vlab"
        command = [sys.executable, "-m", "ui.cli", "run", plan, "--out", str(out), "--seed", "1", "--json"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as child:
            facts = json.loads(child.stdout.read())
            usage = os.wait4(child.pid, 0)[2] if hasattr(os, "wait4") else None
        if facts["status"] != "completed":
            raise RuntimeError(facts)
        return {
            f"{plan}: lab time / h": facts["lab_time_s"] / 3600,
            f"{plan}: times real time": facts["lab_time_s"] / facts["wall_time_s"],
            f"{plan}: peak memory / MB": usage.ru_maxrss / 1024 if usage else float("nan"),
            f"{plan}: run file / MB": out.stat().st_size / 1e6,
        }


def measure(rigs=RIGS):
    plans = [import_module(f"benchmarks.validation.{rig}").CAMPAIGN for rig in rigs]
    return {name: value for plan in plans for name, value in campaign(plan).items()}
