"""Make twelve serious mistakes, one at a time, and count the quick tests that each one fails.

    python -m benchmarks.mistakes

A mutation tool changes single operators. These are the mistakes that a person makes: a correction with the
wrong sign, or a guard that is lost. They are made in a copy of the project. The exit status is 1 if one
goes unnoticed.
"""

import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.mutation import PACKAGES, ROOT

SINKER, TUBE = "methods/sinker/equation.py", "subsystems/tube/vibrating_tube.py"
INTERLOCKS = "engine/interlocks.py"
MISTAKES = {
    "tests/equations": {
        "The sign of the sinker's force transmission": (SINKER, r"rho = raw \+", "rho = raw -"),
        "The sign of the sinker's expansion": (SINKER, r"\+ deformation\(", "- deformation("),
        "The sign of the tube's damping": (TUBE, r"rho -= size", "rho += size"),
        "The sign of the tube's temperature shift": (TUBE, r"1 \+ self._period", "1 - self._period"),
        "The non-linearity line is dropped": (TUBE, r"    rho \+= nonlinearity.*\n", ""),
    },
    "tests/guards": {
        "undertemperature is deleted": (INTERLOCKS, r' +Limit\("undertemperature".*\n', ""),
        "second-overpressure is deleted": (INTERLOCKS, r" +\*\(second if.*\n", ""),
        "stale-pressure is deleted": (INTERLOCKS, r' +StaleReading\("stale-pressure".*\n', ""),
        "NaN does not trip": (INTERLOCKS, r"if excess <= self._allowed", "if not excess > self._allowed"),
        "period-jump is off": ("subsystems/tube/period_checks.py", r"\[frozen, jump\]", "[frozen]"),
        "bath is off": ("subsystems/temperature/bath_checks.py", r' +found.append\(\w+\("bath".*\n', ""),
        "The off-plan check is off": ("engine/lab.py", r"planned and self.cross_checked", "None"),
    },
}
"""By the folder of tests that must notice them: the file, a pattern in it, and what replaces that."""


def failures(copy, tests):
    """The number of tests that fail in this copy of the project."""
    command = [sys.executable, "-B", "-m", "pytest", "-q", "--tb=no", tests]
    environment = os.environ | {"PYTHONPATH": str(copy)}
    printed = subprocess.run(command, cwd=copy, env=environment, capture_output=True, text=True).stdout
    if not (found := re.search(r"^(?:(\d+) failed, )?\d+ passed", printed, re.MULTILINE)):
        sys.exit(printed)
    return int(found[1] or 0)


def main():
    unnoticed = 0
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder)
        for name in (*PACKAGES, "tests"):
            shutil.copytree(ROOT / name, copy / name)
        shutil.copy(ROOT / "pyproject.toml", copy)
        for tests, mistakes in MISTAKES.items():
            if failures(copy, tests):
                sys.exit(f"{tests} must pass without a mistake.")
            for title, (name, pattern, replacement) in mistakes.items():
                path = copy / "virtuallab" / name
                right = path.read_text("utf-8")
                wrong, places = re.subn(pattern, replacement, right)
                if places != 1:
                    sys.exit(f"{title}: the pattern fits {places} places in {name}. Bring it up to date.")
                path.write_text(wrong, "utf-8")
                count = failures(copy, tests)
                path.write_text(right, "utf-8")
                unnoticed += not count
                print(f"{title}: {count} tests fail", flush=True)
    return unnoticed > 0


if __name__ == "__main__":
    sys.exit(main())
