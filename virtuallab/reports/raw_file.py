"""Writes the raw readings behind the points of a run, as a table that `reduce` can read again."""

from itertools import zip_longest

from virtuallab.formats.raw_readings import CHUNK, DECLARED, FLUID, KIND, POINT, SETTINGS, packed
from virtuallab.records.run import Run
from virtuallab.reports.csv_file import csv_rows
from virtuallab.reports.document import SIMULATED


def as_raw_csv(run: Run) -> bytes:
    """Return a CSV file with the readings of each valid point, and the plan and bench in its comments."""
    calibration = run.calibration
    points = [
        point
        for point in run.all_points
        if not point.withdrawn and (not point.calibrates or point.observation in calibration)
    ]
    keys = list(
        dict.fromkeys(["T_K", "p_MPa", *(key for point in points for key in point.observation.readings)])
    )
    rows: list[list[float | str | None]] = [[POINT, KIND, FLUID, *keys, DECLARED]]
    for point in points:
        observation = point.observation
        declared = packed(
            {**observation.declared, **({"flags": observation.flags} if observation.flags else {})}
        )
        for n, values in enumerate(zip_longest(*(observation.readings.get(key, ()) for key in keys))):
            rows.append(
                [
                    point.number,
                    observation.kind,
                    observation.declared.get("fluid", ""),
                    *values,
                    "" if n else declared,
                ]
            )
    settings = packed({key: run.meta[key] for key in ("plan", "bench")})
    remarks = [SIMULATED] * run.simulated + [f"Raw readings of the {run.rig}"]
    remarks += [SETTINGS + settings[start : start + CHUNK] for start in range(0, len(settings), CHUNK)]
    return ("".join(f"# {remark}\n" for remark in remarks) + csv_rows(rows, digits=17)).encode()
