"""Results as CSV: comment lines, one header row, and a row for each sample point."""

import csv
import io
import re

from virtuallab.records.run import Run


def as_csv(run: Run) -> bytes:
    key, points = run.quantity.key, run.points
    extras = list(dict.fromkeys(name for point in points if point.result for name in point.result.extras))
    comments = [
        "SIMULATED DATA: not a measurement" if run.simulated else "Measured on a live rig",
        f"{run.meta['program']} - {run.rig} - started {run.meta['started']} - {run.status}",
        f"Sample: {run.sample}",
        "U is the expanded uncertainty (k = 2)",
    ]
    if run.simulated:
        comments.append(f"Seed: {run.meta['seed']}")
    comments += [
        f"Point {point.number} has no result: {point.refusal}" for point in run.all_points if point.refusal
    ]
    text = io.StringIO()
    # A separator would start a cell of its own in a spreadsheet, and that cell could be a formula.
    text.writelines(f"# {re.sub(r'[^ -~¡-ӿ]|[,;]', ' ', comment)}\n" for comment in comments)
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(["T_K", "p_MPa", key, f"U_{key}", *extras, "flags"])
    for point in points:
        assert point.result is not None
        further = [
            f"{point.result.extras[name]:.10g}" if name in point.result.extras else "" for name in extras
        ]
        numbers = [
            f"{point.T_K:.4f}",
            f"{point.p_MPa:.4f}",
            f"{point.result.value:.8g}",
            f"{point.result.U:.3g}",
        ]
        writer.writerow([*numbers, *further, _inert(" | ".join(point.flags))])
    return text.getvalue().encode()


def _inert(text: str) -> str:
    text = re.sub(r"[\x00-\x1f;]", " ", text)
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) else text
