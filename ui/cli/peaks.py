"""The `peaks` command, which integrates the peaks of a chromatogram file."""

from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ui.cli import options


def peaks(
    file: Annotated[Path, Argument(help="An AIA/ANDI file, a maker's text export, or a table.")],
    channel: Annotated[str | None, Option(help="The channel to read; by default the first.")] = None,
    time_unit: Annotated[str | None, Option(help="ms, s, min or h, if the file gives no unit.")] = None,
    as_json: options.Json = False,
) -> None:
    """Find and integrate the peaks of a chromatogram."""
    from virtuallab.analysis.integration import doubts
    from virtuallab.analysis.peaks import find_peaks
    from virtuallab.formats.chromatograms import read_chromatogram

    notes: list[str] = []
    trace = read_chromatogram(file, channel=channel, time_unit=time_unit, notes=notes)
    found, unit = find_peaks(trace, negative=True), trace.unit or "signal"
    notes += doubts(found)
    lines = [
        f"{'Time / s':>10}{'Start / s':>11}{'End / s':>11}{f'Area / {unit} s':>18}{f'Height / {unit}':>18}"
    ]
    lines += [
        f"{p.time_s:10.2f}{p.start_s:11.2f}{p.end_s:11.2f}{p.area:18.6g}{p.height:18.6g}"
        + ("  saturated" if p.saturated else "")
        + "  doubtful" * bool(p.doubt)
        for p in found
    ]
    facts = {
        "peaks": [asdict(peak) for peak in found if peak.area > 0],
        "negative_peaks": [asdict(peak) for peak in found if peak.area < 0],
        "unit": trace.unit,
        "notes": notes,
    }
    options.report(as_json, facts, "\n".join([*(lines if found else ["No peaks."]), *notes]))
