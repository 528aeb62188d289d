"""Estimates the baseline of a chromatogram, and finds the negative peaks (dips) below it.

Start with `estimate_baseline`. Positions and widths are counted in samples, and heights are in the unit of
the signal. arPLS is the method of asymmetrically reweighted penalised least squares, from pybaselines.
"""

import warnings
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from virtuallab.analysis.peak_limits import MAX_PEAKS, Signal, find_peak_limits, least_prominence, smoothed

Mask = NDArray[np.bool_]

TALL = 0.05
"""Peaks above this fraction of the tallest one determine the typical width and height."""
HUMP = 8.0
"""A bump belongs to the baseline if it is wider than this many typical peaks and than 1/12 of the record."""
ROUGH_SHARE, BENT_SHARE = 0.01, 0.05
"""Fractions of the typical peak height.

The first is how closely the rough baseline must follow the signal. The second is how far it must depart from
a straight line to count as bent.
"""
LEAST_FREE, WITHIN_NOISE = 0.25, 1.3
"""The conditions for fitting a baseline between the peaks.

The first is the fraction of the record that must be free of peaks. The second is the largest scatter about
that baseline, as a multiple of the noise.
"""
STRAIGHT_BESIDE_DIP = 0.15
"""The signal beside a dip is straight if it scatters by less than this fraction of the dip's depth."""
TAIL = 3.0
"""The tail of a peak is taken to end at most this many peak widths after its apex."""


class BaselineEstimate(NamedTuple):
    """The baseline of a chromatogram at every sample, and the dips that were found below it."""

    baseline: Signal
    dips: list[tuple[int, int]]
    """The first and the last sample of each negative peak."""
    filled: Signal
    """The signal, with the baseline in place of the dips."""
    alternative: Signal
    """A second plausible baseline. Where the two differ, the area of a peak is in doubt."""


def estimate_baseline(y: Signal, noise: float) -> BaselineEstimate:
    """Return the baseline and the dips of the signal `y`, whose noise has the standard deviation `noise`.

    arPLS would mistake a dip for baseline. So each possible dip is first bridged by a straight line, and is
    accepted only if it then lies well below the baseline.
    """
    candidates = _candidate_dips(y, noise)
    while True:
        bridged, free = y.copy(), np.ones(len(y), dtype=bool)
        for start, line in candidates.values():
            bridged[start : start + len(line)] = np.maximum(y[start : start + len(line)], line)
            free[start : start + len(line)] = False
        baseline, other = _baselines(bridged, free, noise)
        real = {
            at: (start, line)
            for at, (start, line) in candidates.items()
            if 2 * (baseline[at] - y[at]) > line[at - start] - y[at]
        }
        if len(real) == len(candidates):
            break
        candidates = real
    above = np.flatnonzero(np.r_[True, (smoothed(y, 1) >= baseline - noise)[1:-1], True])
    sides = np.searchsorted(above, list(real)).clip(1, len(above) - 1)
    dips, filled = sorted({(int(above[at - 1]), int(above[at])) for at in sides}), y.copy()
    for start, end in dips:
        filled[start + 1 : end] = baseline[start + 1 : end]
    return BaselineEstimate(baseline, dips, filled, other)


def _baselines(y: Signal, free: Mask, noise: float) -> tuple[Signal, Signal]:
    """Return the baseline and an alternative to it. `free` marks the samples that are outside dips.

    The baseline is a line or a stiff curve that meets the signal between the peaks within the noise. If there
    is none, as in a crowded record, it is the curve from arPLS, or a line if that curve hardly bends.
    """
    drift, at = _drift(y), np.arange(len(y))
    between, dips = free.copy(), ~free
    for start, end in find_peak_limits(y - drift, noise):
        between[start : end + 1] = False
    if between.mean() > LEAST_FREE:
        line: Any = np.polyval(np.polyfit(at[between], y[between], 1), at)
        if np.std((y - line)[between]) < WITHIN_NOISE * noise:
            return line, line
    width, height = _scales(y, noise)
    slack = ROUGH_SHARE * height
    rough = _rough_baseline(y, width, slack, noise)
    bends = _bend(rough) > max(BENT_SHARE * height, 40 * noise)
    # On a bent baseline the flanks never level out, so the limits found above run too far.
    free = (free if bends else between) & _away_from_peaks(y - rough, noise, width, height)
    smooth = _between_peaks(
        y, free, rough, width, noise, max(width / 2, len(y) / 100) if bends else len(y) / 20
    )
    if smooth and np.max((smooth[0] - smoothed(y, 2))[~dips]) < 5 * noise + slack * bends:
        return smooth
    stiff = _arpls(y, drift, max(1.5 * width, len(y) / 100), 0.0)
    if bends and _closeness(y, rough, slack, noise) > 1.5 * _closeness(y, stiff, slack, noise):
        return rough, stiff
    if bends or (_bend(stiff) > max(slack, 20 * noise) and not dips.any()):
        return stiff, rough
    return drift + np.median(stiff - drift), stiff


def _bend(curve: Signal) -> float:
    """Return the largest distance of a curve from its best straight line."""
    at = np.arange(len(curve))
    return float(np.abs(curve - np.polyval(np.polyfit(at, curve, 1), at)).max())


def _rough_baseline(y: Signal, width: float, slack: float, noise: float) -> Signal:
    """Run arPLS with several settings, and return the curve that stays closest to the signal.

    A single attempt may slip off a steep bend and never return to the signal.
    """
    trials = [
        _arpls(y, start, share * width, ripple * slack)
        for share, ripple in ((1.0, 1), (0.6, 1), (1.0, 5))
        for start in (_drift(y), _trend(y))
    ]
    return max(trials, key=lambda each: _closeness(y, each, slack, noise))


def _closeness(y: Signal, curve: Signal, slack: float, noise: float) -> int:
    """Return how much of the signal lies close to the curve, in twentieths of the record."""
    return round(20 * float(np.mean(np.abs(y - curve) < 2 * slack + 3 * noise)))


def _apexes(level: Signal, noise: float) -> list[tuple[int, float, float]]:
    """Return the position, prominence and width of each peak.

    The width is limited by the distance to the steepest point of the flank, so that a peak on top of a broad
    hump does not get the width of the hump.
    """
    from scipy import signal

    smooth, least = smoothed(level, 1), least_prominence(level, noise)
    places, found = signal.find_peaks(smooth, prominence=least, width=2)
    return [
        (
            at,
            float(found["prominences"][index]),
            min(float(found["widths"][index]), 3.0 * _half_width(-smooth, at, least)),
        )
        for index in np.argsort(found["prominences"])[-MAX_PEAKS:]
        for at in [int(places[index])]
    ]


def _scales(y: Signal, noise: float) -> tuple[float, float]:
    """Return the median width and height of the peaks that are both tall and sharp."""
    if not (apexes := _apexes(y - _drift(y), noise)):
        return len(y) / 10, 0.0
    _, heights, widths = np.array(apexes).T
    tall = heights > TALL * heights.max()
    tall &= widths < 4 * widths[tall].min()
    return float(np.median(widths[tall])), float(np.median(heights[tall]))


def _away_from_peaks(level: Signal, noise: float, usual_width: float, usual_height: float) -> Mask:
    """Return a mask of the samples that belong to no peak.

    A low, broad bump is an error of the rough baseline, and a very broad one is part of the true baseline.
    Neither counts as a peak.
    """
    free, limits = np.ones(len(level), dtype=bool), find_peak_limits(level, noise)
    for at, height, width in _apexes(level, noise):
        misfit = height < 2 * ROUGH_SHARE * usual_height and width > 2 * usual_width
        if misfit or width > max(HUMP * usual_width, len(level) / 12):
            continue
        start, end = next(((start, end) for start, end in limits if start <= at <= end), (at, at))
        before, after = (
            round(np.clip(side, 1.9 * width, most * width))
            for side, most in ((at - start, 2.2), (end - at, TAIL))
        )
        free[max(at - before, 0) : at + after + 1] = False
    return free


def _drift(y: Signal) -> Signal:
    """Return a straight line from zero that has the median slope of the signal."""
    lag = max(1, len(y) // 50)
    return float(np.median(y[lag:] - y[:-lag])) / lag * np.arange(len(y), dtype=np.float64)


def _trend(y: Signal) -> Signal:
    """Return the running sum of the local median slopes.

    A peak falls as much as it rises, so it hardly changes these slopes.
    """
    from scipy.ndimage import median_filter

    x, coarse = _block_means(y, len(y) / 75)
    slopes = median_filter(np.gradient(coarse, x), len(x) // 4 + 1, mode="nearest")
    return np.cumsum(np.interp(np.arange(len(y)), x, smoothed(slopes, len(x) // 20)))


def _arpls(y: Signal, drift: Signal, width: float, slack: float) -> Signal:
    """Return the arPLS baseline, made stiff over about `width` samples. It includes `drift`.

    `drift` is subtracted before the fit and added back afterwards. arPLS treats anything above the noise as a
    peak, even its own misfit. An added ripple of height `slack` prevents that.
    """
    from pybaselines import Baseline

    bend = min(width, len(y) / 10)
    x, coarse = _block_means(y - drift, bend)
    ripple, smoothness = slack * (-1.0) ** np.arange(len(x)), max(bend * len(x) / len(y), 1.0) ** 4
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")  # arPLS warns that it stopped early if the signal has no noise.
        curve = Baseline(check_finite=False).arpls(coarse + ripple, lam=smoothness)[0]
    return drift + (_interpolated(x, curve, len(y)) if np.isfinite(curve).all() else np.median(coarse))


def _between_peaks(
    y: Signal, free: Mask, rough: Signal, width: float, noise: float, tightest: float
) -> tuple[Signal, Signal] | None:
    """Fit a smooth curve to the `free` samples, and return it together with the next stiffer curve.

    The stiffness is lowered until the curve fits within the noise, and then by one more step. The result is
    None if too few samples are free, or if the curve would have to bend within `tightest` samples. Where the
    record begins or ends in a peak, the curves follow `rough`.
    """
    from pybaselines.utils import whittaker_smooth

    if free.mean() < LEAST_FREE:
        return None
    at = np.arange(len(y))
    held = free | (at < at[free][0] - width) | (at > at[free][-1] + width)

    def curve(bend: float) -> Signal:
        (x, coarse), shares = (
            _block_means(np.where(free, y, rough), bend),
            _block_means(held.astype(float), bend)[1],
        )
        smoothness = max(bend * len(x) / len(y), 1.0) ** 6
        return _interpolated(
            x, whittaker_smooth(coarse, lam=smoothness, diff_order=3, weights=(shares == 1) + 1e-7), len(y)
        )

    bend = len(y) / 6
    while bend > max(tightest, 2):
        if np.std((y - (found := curve(bend)))[free]) < WITHIN_NOISE * noise:
            return curve(bend / 1.3), found
        bend /= 1.3
    return None


def _block_means(y: Signal, bend: float) -> tuple[Signal, Signal]:
    """Return the centres and the means of blocks that are an eighth of `bend` long.

    Working on these keeps the equations of the smoother well conditioned.
    """
    block = max(int(bend // 8), 1)
    count = len(y) // block
    return np.arange(count, dtype=np.float64) * block + (block - 1) / 2, y[: count * block].reshape(
        count, block
    ).mean(axis=1)


def _interpolated(x: Signal, values: Signal, count: int) -> Signal:
    """Return the cubic spline through the block means, at each of `count` samples."""
    from scipy.interpolate import CubicSpline

    return np.asarray(CubicSpline(x, values)(np.arange(count)), dtype=np.float64)


def _candidate_dips(y: Signal, noise: float) -> dict[int, tuple[int, Signal]]:
    """Find the minima that lie well below a straight stretch of signal beside them.

    The keys are their positions. Each value is a first sample, and the straight line continued from there
    across the minimum.
    """
    from scipy import signal

    smooth, least = smoothed(y, 1), 2 * least_prominence(y, noise)
    minima, found = signal.find_peaks(-smooth, prominence=least)
    candidates: dict[int, tuple[int, Signal]] = {}
    for at in minima[np.argsort(found["prominences"])[-MAX_PEAKS:]].tolist():
        reach = _half_width(smooth, at, least)
        for side in (-1, 1) if reach < len(y) / 25 and _is_sharp(smooth, at, reach, least) else ():
            beside = at + side * np.arange(3 * reach, 7 * reach)
            beside = beside[(beside >= 0) & (beside < len(y))]
            if len(beside) < max(2 * reach, 4):
                continue
            line = np.polyfit(beside - at, y[beside], 1)
            depth = line[1] - y[at]
            if (
                depth > least
                and np.std(y[beside] - np.polyval(line, beside - at)) < STRAIGHT_BESIDE_DIP * depth
            ):
                span = np.arange(max(at - 4 * reach, 0), min(at + 4 * reach + 1, len(y)))
                if at not in candidates or depth < candidates[at][1][at - span[0]] - y[at]:
                    candidates[at] = (int(span[0]), np.polyval(line, span - at))
    return candidates


def _is_sharp(y: Signal, at: int, reach: int, least: float) -> bool:
    """Return whether the signal rises soon on both sides, which it does not in a sagging baseline."""
    return bool(min(y[max(at - 2 * reach, 0)], y[min(at + 2 * reach, len(y) - 1)]) - y[at] > least / 2)


def _half_width(y: Signal, at: int, least: float) -> int:
    """Return the number of samples from a minimum to the steepest point of its nearer flank."""
    found = []
    for side in (y[at::-1], y[at:]):
        risen = int(np.argmax(side > side[0] + least)) or len(side)
        step = max(risen // 2, 1)
        slope = side[step:] - side[:-step]
        easing = np.flatnonzero((slope < 0.5 * np.maximum.accumulate(slope))[risen:])
        found.append(int(slope[: risen + easing[0]].argmax()) + step // 2 if len(easing) else len(y))
    return max(min(found) + 1, 2)
