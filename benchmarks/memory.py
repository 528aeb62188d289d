"""Peak memory of the densimeter's campaign, and of ten times its lab time in two ways."""

import tempfile
from pathlib import Path

import tomlkit

from benchmarks.campaigns import campaign
from virtuallab.base.settings_files import shipped

LONGER = {"longer waits": {"stability": {"soak_s": 5400}}, "75 times the points": {"repeats": 75}}


def measure():
    plan = tomlkit.parse(shipped("plans")["densimeter-mdea30"].read_text("utf-8")).unwrap()
    usual_h, _, usual_MB, _ = campaign("densimeter-mdea30").values()
    figures = {"usual / MB": usual_MB}
    for name, changes in LONGER.items():
        with tempfile.TemporaryDirectory() as folder:
            (longer := Path(folder) / "longer.toml").write_text(tomlkit.dumps(plan | changes), "utf-8")
            hours, _, peak_MB, _ = campaign(str(longer)).values()
        figures |= {f"{name}: lab time over the usual": hours / usual_h, f"{name} / MB": peak_MB}
    return figures
