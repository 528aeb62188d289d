"""Reads a chromatogram file and integrates its peaks. The calculation is in `virtuallab.analysis.peaks`."""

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
    """Find and integrate the peaks of a chromatogram.

    Parameters
    ----------
    path : str or Path
        A text export or an ANDI (netCDF) file.
    channel : str, optional
        The name of the detector channel. The default is the first.
    time_unit : {"ms", "s", "min", "h"}, optional
        The unit of the times, if the file names none.
    notes : list of str, optional
        A list to which assumptions about the file and doubts about the baseline are appended.
    negative : bool, default False
        Whether to include negative peaks, which have negative areas.

    Returns
    -------
    list of Peak
        The peaks in order of time. Times are in seconds, and areas in the signal's unit times seconds.

    Raises
    ------
    InputError
        If the file cannot be read as a chromatogram.

    Examples
    --------
    Two peaks with areas of 100 and 40 mV·s, on a drifting baseline with noise:

    >>> import virtuallab
    >>> import numpy as np
    >>> def peak(t, centre, area):
    ...     return area / np.sqrt(2 * np.pi) * np.exp(-((t - centre) ** 2) / 2)
    >>> t = np.arange(0, 120, 0.1)
    >>> noise = np.random.default_rng(0).normal(0, 0.005, len(t))
    >>> signal = peak(t, 40, 100) + peak(t, 75, 40) + 0.01 * t + noise
    >>> np.savetxt("trace.csv", np.c_[t, signal], "%.4f", ",", header="time (s),signal (mV)", comments="")
    >>> for found in virtuallab.peaks("trace.csv"):
    ...     print(f"{found.time_s:.0f} s: {found.area:.0f} mV·s")
    40 s: 100 mV·s
    75 s: 40 mV·s
    """
    found = find_peaks(
        read_chromatogram(path, channel=channel, time_unit=time_unit, notes=notes), negative=negative
    )
    if notes is not None:
        notes += doubts(found)
    return found


def doubts(found: Iterable[Peak]) -> list[str]:
    """Return one sentence for each kind of doubt about the baseline, with the times of its peaks."""
    times: dict[str, list[str]] = {}
    for peak in (peak for peak in found if peak.doubt):
        times.setdefault(peak.doubt, []).append(f"{peak.time_s:.1f}")
    return [
        translatable("The baseline is doubtful at {times} s: {why}.", times=", ".join(each), why=why)
        for why, each in times.items()
    ]
