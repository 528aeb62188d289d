"""A run's results in the formats of other programs."""

from pathlib import Path

from virtuallab.errors import InputError
from virtuallab.records.exports.csv_file import as_csv
from virtuallab.records.files import write_whole
from virtuallab.records.run import Run

FORMATS = {".csv": as_csv}


def export(run: Run | str | Path, out: str | Path, *, overwrite: bool = False) -> Path:
    """Write the results of a run. The ending of `out` chooses the format."""
    out = Path(out)
    if out.suffix.lower() not in FORMATS:
        raise InputError(f"{out}: the name must end in {', '.join(FORMATS)}.")
    run = run if isinstance(run, Run) else Run(run)
    write_whole(out, FORMATS[out.suffix.lower()](run), overwrite=overwrite)
    return out
