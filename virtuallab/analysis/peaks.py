"""Finds the peaks of a chromatogram and measures their areas.

`find_peaks` works automatically, with the help of `baseline` and `peak_limits`. `integrate` uses limits that
the user chose.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from virtuallab.analysis.baseline import BaselineEstimate, estimate_baseline
from virtuallab.analysis.peak_limits import Signal, find_peak_limits, noise_of
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.records.model import Trace

DOUBTFUL, STEEP = 0.05, 0.5
"""The limits for doubts about a peak.

The first is the fraction of its area by which another baseline may change it. The second is the slope, in
peak height per peak width, above which the edge of a neighbouring dip counts as steep.
"""


@dataclass(frozen=True)
class Peak:
    """One integrated peak of a chromatogram.

    Attributes
    ----------
    time_s : float
        The retention time of the apex, in seconds.
    area : float
        The area above the baseline, in the signal's unit times seconds.
    height : float
        The height above the baseline, in the signal's unit.
    start_s, end_s : float
        The limits of integration, in seconds.
    saturated : bool
        Whether the top is flat because the detector was overloaded. The area is then too small.
    baseline : (float, float)
        The value of the baseline at the start and at the end, in the signal's unit.
    doubt : str
        Why the baseline cannot be trusted here. It is empty if there is no doubt.
    """

    time_s: float
    area: float
    height: float
    start_s: float
    end_s: float
    saturated: bool
    baseline: tuple[float, float] = (0.0, 0.0)
    doubt: str = ""


def find_peaks(trace: Trace, *, negative: bool = False) -> list[Peak]:
    """Return the peaks of a trace in order of time, including the `negative` ones on request.

    Fused peaks are divided by a vertical line at their valley.
    """
    y = trace.values.astype(np.float64)
    if len(y) < 5 or np.ptp(y) == 0:
        return []
    noise = noise_of(y)
    estimate = estimate_baseline(y, noise)
    peaks = _positive_peaks(trace, estimate, noise)
    for start, end in estimate.dips if negative else ():
        dip = _measure(trace, -y, start, end, -estimate.baseline[start : end + 1], noise)
        ends = float(estimate.baseline[start]), float(estimate.baseline[end])
        peaks.append(replace(dip, area=-dip.area, height=-dip.height, saturated=False, baseline=ends))
    judged = [replace(peak, doubt=_doubt(trace, peak, estimate, noise)) for peak in peaks]
    return sorted((_clear_of_dips(trace, peak, estimate) for peak in judged), key=lambda peak: peak.time_s)


def _clear_of_dips(trace: Trace, peak: Peak, estimate: BaselineEstimate) -> Peak:
    """Move the limits of a peak out of any dip beside it. A filled dip adds nothing to the area."""
    edges = [trace.start_s + trace.interval_s * edge for dip in estimate.dips for edge in dip]
    start_s = max([peak.start_s, *(edge for edge in edges if edge < peak.time_s)])
    return replace(
        peak, start_s=start_s, end_s=min([peak.end_s, *(edge for edge in edges if edge > peak.time_s)])
    )


def _doubt(trace: Trace, peak: Peak, estimate: BaselineEstimate, noise: float) -> str:
    """Return why the baseline of this peak is doubtful, or an empty string."""
    start, end = (round((each - trace.start_s) / trace.interval_s) for each in (peak.start_s, peak.end_s))
    y, size, reach = trace.values, abs(peak.height), (end - start) // 10 + 1
    if any(
        abs(y[edge] - y[edge + reach * inward]) > max(0.02 * size, 5 * noise)
        for edge, inward in ((0, 1), (len(y) - 1, -1))
        if edge in (start, end)
    ):
        return translatable("it is cut off by the end of the record")
    steep = np.abs(np.gradient(y.astype(np.float64))) > max(STEEP * size / (end - start), 5 * noise)
    if peak.area > 0 and any(
        start - 2 <= edge <= end + 2 and steep[edge] for dip in estimate.dips for edge in dip
    ):
        return translatable("it runs into a negative peak")
    other = (estimate.alternative - estimate.baseline)[start : end + 1]
    bulge = np.sum(other - np.linspace(other[0], other[-1], len(other))) * trace.interval_s
    lift = np.mean(peak.baseline) - (estimate.baseline[start] + estimate.baseline[end]) / 2
    if max(abs(bulge), abs(lift) * (peak.end_s - peak.start_s) / 2) > DOUBTFUL * abs(peak.area):
        return translatable("another baseline would change its area by over 5 %")
    return ""


def _positive_peaks(trace: Trace, estimate: BaselineEstimate, noise: float) -> list[Peak]:
    """Measure the positive peaks. A straight line under each fused group removes what the baseline left."""
    y = estimate.filled - estimate.baseline
    groups: list[list[int]] = []
    for start, end in find_peak_limits(y, noise):
        if groups and groups[-1][-1] == start:
            groups[-1].append(end)
        else:
            groups.append([start, end])
    peaks = []
    while groups:
        edges = groups.pop()
        line = _baseline(y, edges[0], edges[-1], noise)
        clearance = y[edges[1:-1]] - np.interp(edges[1:-1], (edges[0], edges[-1]), line)
        if len(clearance) and clearance.min() < 0:
            lowest = int(clearance.argmin()) + 1
            groups += [edges[: lowest + 1], edges[lowest:]]
            continue
        for start, end in pairwise(edges):
            under = estimate.baseline[start : end + 1] + np.interp(
                range(start, end + 1), (edges[0], edges[-1]), line
            )
            peak = _measure(trace, estimate.filled, start, end, under, noise)
            gained = _valley_correction(y, end, edges, line) - _valley_correction(y, start, edges, line)
            peaks.append(replace(peak, area=peak.area + gained * trace.interval_s))
    return [peak for peak in peaks if peak.area > 0]


def _valley_correction(y: Signal, edge: int, edges: list[int], line: tuple[float, float]) -> float:
    """Return the area between the sample `edge` and the true bottom of its valley, in signal × samples."""
    reach = max(int(np.diff(edges).min()) // 10, 2)
    if min(np.diff(edges)) < 3 or edge in (edges[0], edges[-1]):
        return 0.0
    at = edges.index(edge)
    lower, higher = sorted(y[start:end].max() for start, end in pairwise(edges[at - 1 : at + 2]))
    if higher > 1.5 * lower:
        return 0.0  # Between unequal peaks, dividing at the valley is itself wrong by more than a sample.
    cubic = np.polyfit(np.arange(-reach, reach + 1), y[edge - reach : edge + reach + 1], 3)
    places = np.linspace(-reach, reach, 201)
    shift = places[np.polyval(cubic, places).argmin()]
    return float(shift * (y[edge] - np.interp(edge, (edges[0], edges[-1]), line)))


def integrate(trace: Trace, start_s: float, end_s: float) -> Peak:
    """Return the peak above a straight baseline between two times, each moved to the nearest sample.

    Raises InputError if the limits are in the wrong order or enclose fewer than three samples.
    """
    y = trace.values.astype(np.float64)
    if not start_s < end_s:
        raise InputError(f"The start of a peak ({start_s:g} s) must come before its end ({end_s:g} s).")
    places = (np.array([start_s, end_s]) - trace.start_s) / trace.interval_s
    start, end = map(int, np.clip(places, 0, len(y) - 1).round())
    if end - start < 2:
        raise InputError(f"Fewer than three points lie from {start_s:g} to {end_s:g} s. Move the limits.")
    noise = noise_of(y)
    return _measure(
        trace, y, start, end, np.linspace(*_baseline(y, start, end, noise), end - start + 1), noise
    )


def _baseline(y: Signal, start: int, end: int, noise: float) -> tuple[float, float]:
    """Return the values of a straight baseline at `start` and at `end`.

    To average out noise, it is fitted to as much of the signal outside the limits as is straight.
    """
    reach = (end - start) // 2
    while reach > 1:
        x = np.r_[max(0, start - reach) : start + 1, end : min(len(y), end + reach + 1)]
        line = np.polyfit(x - start, y[x], 1)
        if np.std(y[x] - np.polyval(line, x - start)) <= 1.3 * noise:
            return float(line[1]), float(np.polyval(line, end - start))
        reach //= 2
    return float(y[start]), float(y[end])


def _measure(trace: Trace, y: Signal, start: int, end: int, under: Signal, noise: float) -> Peak:
    """Return the peak between two samples. `under` is the baseline at each sample of it."""
    raw = y[start : end + 1]
    net = raw - under
    apex, height = _apex(net, noise)
    clipped = _clipped(raw, height, noise) if raw.max() >= y.max() - 6 * noise else None
    return Peak(
        time_s=trace.start_s + trace.interval_s * (start + (apex if clipped is None else clipped)),
        area=float(net.sum() - (net[0] + net[-1]) / 2) * trace.interval_s,
        height=height,
        start_s=trace.start_s + trace.interval_s * start,
        end_s=trace.start_s + trace.interval_s * end,
        saturated=clipped is not None,
        baseline=(float(under[0]), float(under[-1])),
    )


def _apex(net: Signal, noise: float) -> tuple[float, float]:
    """Return the position and height of the apex, from a parabola through the highest samples."""
    top = int(net.argmax())
    reach = min(max(1, int((net > net[top] - 10 * noise).sum()) // 2), top, len(net) - 1 - top)
    if reach:
        a, b, c = np.polyfit(np.arange(-reach, reach + 1), net[top - reach : top + reach + 1], 2)
        if a < 0 and abs(b) <= -2 * a * reach:
            return float(top - b / (2 * a)), float(c - b * b / (4 * a))
    return float(top), float(net[top])


def _clipped(raw: Signal, height: float, noise: float) -> float | None:
    """Return the middle sample of a flat top, or None if the top is rounded.

    A rounded top is a third as wide at one depth as at nine times that depth. A flat one is much wider.
    """
    depth = max(5 * noise, 0.002 * height)
    if height < 15 * depth:
        return None
    flat, lower = (np.flatnonzero(raw >= raw.max() - each) for each in (depth, 9 * depth))
    return float(flat.mean()) if len(flat) >= 4 and len(flat) > 0.62 * len(lower) else None
