"""Chromatographic peaks: where they are, the baseline under them, and their areas."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace

Signal = NDArray[np.float64]

MIN_PROMINENCE_IN_NOISE = 8.0
MIN_PROMINENCE_OF_RANGE = 2e-4
LEVEL_OF_HEIGHT = 1e-3
"""A flank has ended where it falls by less than this share of the height in one peak width."""
MAX_PEAKS = 500


@dataclass(frozen=True)
class Peak:
    """`area` is in the signal's unit times seconds. `baseline` is its value at the start and at the end."""

    time_s: float
    area: float
    height: float
    start_s: float
    end_s: float
    saturated: bool
    baseline: tuple[float, float] = (0.0, 0.0)


def find_peaks(trace: Trace) -> list[Peak]:
    """Positive peaks in time order. Fused ones share a baseline, and are parted at the valley."""
    y = trace.values.astype(np.float64)
    if len(y) < 5 or np.ptp(y) == 0:
        return []
    noise = _noise(y)
    y = _without_dips(y, noise)
    groups: list[list[int]] = []
    for start, end in _limits(y, noise):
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
            left, right = np.interp((start, end), (edges[0], edges[-1]), line)
            peaks.append(_measure(trace, y, start, end, (float(left), float(right)), noise))
    return sorted((peak for peak in peaks if peak.area > 0), key=lambda peak: peak.time_s)


def integrate(trace: Trace, start_s: float, end_s: float) -> Peak:
    """The area over a straight baseline between two limits, each moved to the nearest sample."""
    y = trace.values.astype(np.float64)
    if not start_s < end_s:
        raise InputError(f"The start of a peak ({start_s:g} s) must come before its end ({end_s:g} s).")
    places = (np.array([start_s, end_s]) - trace.start_s) / trace.interval_s
    start, end = map(int, np.clip(places, 0, len(y) - 1).round())
    if end - start < 2:
        raise InputError(f"Fewer than three points lie from {start_s:g} to {end_s:g} s. Move the limits.")
    noise = _noise(y)
    return _measure(trace, y, start, end, _baseline(y, start, end, noise), noise)


def _noise(y: Signal) -> float:
    """The scatter about a line in the quieter stretches, and at least that of the detector's last digit."""
    size = min(len(y), int(np.clip(len(y) // 60, 8, 200)))
    blocks = y[: len(y) // size * size].reshape(-1, size)
    x = np.arange(size) - (size - 1) / 2
    residuals = blocks - blocks.mean(axis=1, keepdims=True) - np.outer(blocks @ x / (x @ x), x)
    scatter = np.sqrt((residuals**2).sum(axis=1) / (size - 2))
    steps = np.diff(np.unique(y))
    digit = steps.min() if len(steps) else 0.0
    return float(max(np.quantile(scatter, 0.3), 0.3 * digit))


def _smoothed(y: Signal, half: int) -> Signal:
    sums = np.cumsum(np.pad(y, (half + 1, half), mode="edge"))
    return (sums[2 * half + 1 :] - sums[: -2 * half - 1]) / (2 * half + 1)


def _drift(y: Signal) -> Signal:
    lag = max(1, len(y) // 50)
    return float(np.median(y[lag:] - y[:-lag])) / lag * np.arange(len(y), dtype=np.float64)


def _without_dips(y: Signal, noise: float) -> Signal:
    """Fill in narrow negative peaks, as at an injection, which would drag the baseline down with them."""
    from scipy import signal

    level, filled, reach = y - _drift(y), y.copy(), len(y) // 6 + 1
    depth = 2 * MIN_PROMINENCE_IN_NOISE * noise
    dips, found = signal.find_peaks(-level, prominence=depth)
    for dip in dips[np.argsort(found["prominences"])[-MAX_PEAKS:]]:
        first = max(0, dip - reach)
        around = level[first : dip + reach]
        floor = min(np.quantile(side, 0.25) for side in np.split(around, [dip - first]))
        above = first + np.flatnonzero(around >= floor)
        if level[dip] < floor - depth:
            start, end = above[above < dip][-1] + 1, above[above > dip][0]
            if end - start < reach / 6:
                filled[start:end] = y[start:end] + floor - level[start:end]
    return filled


def _limits(y: Signal, noise: float) -> list[tuple[int, int]]:
    from scipy import signal

    level = y - _drift(y)
    smooth = _smoothed(level, 1)
    least = max(MIN_PROMINENCE_IN_NOISE * noise, MIN_PROMINENCE_OF_RANGE * float(np.ptp(y)))
    apexes, found = signal.find_peaks(smooth, prominence=least, width=2)
    kept = np.sort(np.argsort(found["prominences"])[-MAX_PEAKS:])
    valleys = [int(a + smooth[a:b].argmin()) for a, b in pairwise(apexes[kept])]
    bounds = [0, *valleys, len(y) - 1]
    limits = []
    for index, low, high in zip(kept, bounds, bounds[1:], strict=False):
        apex, width = int(apexes[index]), max(3, round(found["widths"][index]))
        half = width // 4
        fall = max(LEVEL_OF_HEIGHT * found["prominences"][index], noise / np.sqrt(2 * half + 1))
        before = _flank(level[low : apex + 1][::-1], round(apex - found["left_ips"][index]), width, fall)
        after = _flank(level[apex : high + 1], round(found["right_ips"][index] - apex), width, fall)
        limits.append((apex - before, apex + after))
    return [(start, end) for start, end in limits if end - start >= 2]


def _flank(side: Signal, half_height: int, width: int, fall: float) -> int:
    """Samples from the apex to where the signal has levelled out or runs straight, or else to the valley."""
    from scipy.ndimage import minimum_filter1d

    side = _smoothed(side[: 40 * width], width // 4)
    ahead = minimum_filter1d(side, width + 1, mode="nearest", origin=-((width + 1) // 2))
    ended = side - ahead < fall
    if len(side) > 3 * width:
        straight = np.abs(side[: -2 * width] - 2 * side[width:-width] + side[2 * width :]) < fall / 2
        ended[: -3 * width] |= straight[:-width] & straight[width:]
    ended[:half_height] = False
    ended[-1] = True
    # The margin takes in what is left of a tail that has sunk into the noise.
    return min(int(ended.argmax()) + width // 2, len(side) - 1)


def _baseline(y: Signal, start: int, end: int, noise: float) -> tuple[float, float]:
    """The line's ends. Noise is averaged out over as much straight signal as lies outside the limits."""
    reach = (end - start) // 2
    while reach > 1:
        x = np.r_[max(0, start - reach) : start + 1, end : min(len(y), end + reach + 1)]
        line = np.polyfit(x - start, y[x], 1)
        if np.std(y[x] - np.polyval(line, x - start)) <= 1.3 * noise:
            return float(line[1]), float(np.polyval(line, end - start))
        reach //= 2
    return float(y[start]), float(y[end])


def _measure(trace: Trace, y: Signal, start: int, end: int, line: tuple[float, float], noise: float) -> Peak:
    raw = y[start : end + 1]
    net = raw - np.linspace(*line, len(raw))
    apex, height = _apex(net, noise)
    clipped = _clipped(raw, height, noise) if raw.max() >= y.max() - 6 * noise else None
    return Peak(
        time_s=trace.start_s + trace.interval_s * (start + (apex if clipped is None else clipped)),
        area=float(net.sum() - (net[0] + net[-1]) / 2) * trace.interval_s,
        height=height,
        start_s=trace.start_s + trace.interval_s * start,
        end_s=trace.start_s + trace.interval_s * end,
        saturated=clipped is not None,
        baseline=line,
    )


def _apex(net: Signal, noise: float) -> tuple[float, float]:
    """The vertex of a parabola through the samples that noise cannot tell from the highest."""
    top = int(net.argmax())
    reach = min(max(1, int((net > net[top] - 10 * noise).sum()) // 2), top, len(net) - 1 - top)
    if reach:
        a, b, c = np.polyfit(np.arange(-reach, reach + 1), net[top - reach : top + reach + 1], 2)
        if a < 0 and abs(b) <= -2 * a * reach:
            return float(top - b / (2 * a)), float(c - b * b / (4 * a))
    return float(top), float(net[top])


def _clipped(raw: Signal, height: float, noise: float) -> float | None:
    """The middle of a flat top. A rounded one is a third as wide at one depth as at nine times that."""
    depth = max(5 * noise, 0.002 * height)
    if height < 15 * depth:
        return None
    flat, lower = (np.flatnonzero(raw >= raw.max() - each) for each in (depth, 9 * depth))
    return float(flat.mean()) if len(flat) >= 4 and len(flat) > 0.62 * len(lower) else None
