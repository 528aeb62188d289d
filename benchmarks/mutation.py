"""Measure how many deliberate mistakes the quick tests notice, with mutmut.

    pip install -e ".[test,mutation]"
    python -m benchmarks.mutation                    # the score of every module
    python -m benchmarks.mutation sinker --survivors # only paths that hold "sinker", with each survivor

mutmut changes one operator, number, string or argument at a time, and runs the tests that reach the changed
function. A mutant is killed if one of them fails, or never ends. The work is kept in `.mutation`, so a second
call tries only what has changed. Delete that folder for a figure that is to be published.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
from contextlib import chdir
from pathlib import Path

import tomlkit

ROOT = Path(__file__).resolve().parents[1]
WORK = ROOT / ".mutation"
PACKAGES = ["physics", "virtuallab", "ui", "scenarios"]
TARGETS = {
    "tests/equations": """
        physics/correlations/damping.py
        virtuallab/analysis/budget.py
        virtuallab/engine/context.py
        virtuallab/engine/extra_budget_lines.py
        virtuallab/methods/*/equation.py
        virtuallab/methods/pvt/bubble_point.py
        virtuallab/subsystems/sample_preparation/composition.py
        virtuallab/subsystems/tube/tube_points.py
        virtuallab/subsystems/tube/vibrating_tube.py
        virtuallab/subsystems/uncertainty/[!_]*.py
    """,
    "tests/guards": """
        virtuallab/engine/cross_checks.py
        virtuallab/engine/interlocks.py
        virtuallab/methods/*/guards.py
        virtuallab/subsystems/pressure/gauge_checks.py
        virtuallab/subsystems/pressure/gauges.py
        virtuallab/subsystems/pressure/piston_check.py
        virtuallab/subsystems/pressure/piston_drive.py
        virtuallab/subsystems/pressure/piston_travel.py
        virtuallab/subsystems/record_checks.py
        virtuallab/subsystems/temperature/bath_checks.py
        virtuallab/subsystems/temperature/heating.py
        virtuallab/subsystems/tube/period_checks.py
    """,
}
"""The modules to mutate, by the folder of their quick tests."""
KILLED = (1, 3, 24, -24, 36, 152, 255)
"""mutmut's exit codes for a failed test and for a timeout."""


def modules_of(patterns, words):
    paths = [path.relative_to(ROOT).as_posix() for each in patterns.split() for path in ROOT.glob(each)]
    return sorted(path for path in paths if not words or any(word in path for word in words))


def mutate(modules, tests, folder, cores):
    """Run mutmut on a copy of the project in `folder`."""
    for name in (*PACKAGES, "tests"):
        shutil.rmtree(folder / name, ignore_errors=True)
        shutil.copytree(ROOT / name, folder / name)
    project = tomlkit.parse((ROOT / "pyproject.toml").read_text("utf-8"))
    project["tool"]["mutmut"] = {
        "source_paths": PACKAGES,
        "only_mutate": modules,
        "pytest_add_cli_args_test_selection": tests,
        # Every string is still mutated once. Changing its case as well only repeats that mutant.
        "disable_mutation_types": ["string.lower", "string.upper"],
    }
    # Plugins that these tests do not need would be started again for every mutant.
    project["tool"]["pytest"]["ini_options"] = {"pythonpath": ["."], "addopts": "--import-mode=importlib"}
    (folder / "pyproject.toml").write_text(tomlkit.dumps(project), "utf-8")
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "PYTHONPATH": ""}
    command = [sys.executable, "-m", "mutmut", "run", "--max-children", str(cores)]
    with (folder / "mutmut.log").open("wb") as log:
        if subprocess.run(command, cwd=folder, env=environment, stdout=log, stderr=log).returncode:
            sys.exit(f"mutmut failed. See {log.name}.")


def outcomes(module, folder):
    """Whether each mutant of a module was killed, by mutmut's name for it."""
    codes = json.loads((folder / "mutants" / f"{module}.meta").read_text("utf-8"))["exit_code_by_key"]
    return {name: code in KILLED for name, code in codes.items()}


def show_survivor(name, module, folder):
    with chdir(folder):
        from mutmut.mutation.diff_apply import get_diff_for_mutant

        rows = get_diff_for_mutant(name, path=module).splitlines()
    changed = [row[0] + " " + row[1:].strip() for row in rows[2:] if row.startswith(("+", "-"))]
    print(f"  {name.rpartition('.')[2]}", *changed, sep="\n      ")


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("words", nargs="*", help="mutate only the modules whose path holds one of these")
    parser.add_argument("--tests", nargs="+", help="run these test files, not the whole folder")
    parser.add_argument("--survivors", action="store_true", help="print each mutant that no test noticed")
    parser.add_argument("--cores", type=int, default=os.cpu_count())
    arguments, killed, total = parser.parse_args(), 0, 0
    for tests, patterns in TARGETS.items():
        if not (modules := modules_of(patterns, arguments.words)):
            continue
        folder = WORK / "-".join([Path(tests).name, *(word.replace("/", "-") for word in arguments.words)])
        mutate(modules, arguments.tests or [tests], folder, arguments.cores)
        for module in modules:
            found = outcomes(module, folder)
            killed, total = killed + sum(found.values()), total + len(found)
            print(f"{module}: {sum(found.values())} of {len(found)} killed")
            for name in found if arguments.survivors else ():
                if not found[name]:
                    show_survivor(name, module, folder)
    if not total:
        sys.exit("No module's path holds one of those words.")
    print(f"Score: {killed} of {total} killed, {100 * killed / total:.1f} %")


if __name__ == "__main__":
    main()
