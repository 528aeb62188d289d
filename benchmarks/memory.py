"""Peak memory of the densimeter's campaign, and of ten times its lab time."""

import tempfile
from pathlib import Path

from benchmarks.campaigns import campaign
from virtuallab.base.settings_files import shipped


def measure():
    with tempfile.TemporaryDirectory() as folder:
        longer = Path(folder) / "longer.toml"
        # Only the sample's points repeat, so it takes this many to reach ten times the lab time.
        longer.write_text(
            "repeats = 75\n" + shipped("plans")["densimeter-mdea30"].read_text("utf-8"), "utf-8"
        )
        usual, long = (list(campaign(str(plan)).values()) for plan in ("densimeter-mdea30", longer))
    return {"lab time, long over usual": long[0] / usual[0], "usual / MB": usual[2], "long / MB": long[2]}
