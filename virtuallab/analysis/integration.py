"""From a chromatogram file to its peaks."""

from pathlib import Path

from virtuallab.analysis.peaks import Peak, find_peaks
from virtuallab.formats.chromatograms import read_chromatogram


def peaks(
    path: Path | str,
    *,
    channel: str | None = None,
    time_unit: str | None = None,
    notes: list[str] | None = None,
) -> list[Peak]:
    """The file's peaks in time order. Whatever had to be assumed is appended to `notes`."""
    return find_peaks(read_chromatogram(path, channel=channel, time_unit=time_unit, notes=notes))
