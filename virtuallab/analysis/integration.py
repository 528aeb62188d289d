"""From a chromatogram file to its peaks."""

from collections.abc import Iterable
from pathlib import Path

from virtuallab.analysis.peaks import Peak, find_peaks
from virtuallab.base.text import translatable
from virtuallab.formats.chromatograms import read_chromatogram


def peaks(
    path: Path | str,
    *,
    channel: str | None = None,
    time_unit: str | None = None,
    notes: list[str] | None = None,
    negative: bool = False,
) -> list[Peak]:
    """The file's peaks in time order. Whatever had to be assumed, or is in doubt, is appended to `notes`."""
    found = find_peaks(
        read_chromatogram(path, channel=channel, time_unit=time_unit, notes=notes), negative=negative
    )
    if notes is not None:
        notes += doubts(found)
    return found


def doubts(found: Iterable[Peak]) -> list[str]:
    times: dict[str, list[str]] = {}
    for peak in (peak for peak in found if peak.doubt):
        times.setdefault(peak.doubt, []).append(f"{peak.time_s:.1f}")
    return [
        translatable("The baseline is doubtful at {times} s: {why}.", times=", ".join(each), why=why)
        for why, each in times.items()
    ]
