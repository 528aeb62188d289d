"""What lies under a chromatogram's peaks: its baseline, and the dips below that."""

import warnings
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from virtuallab.analysis.peak_limits import MAX_PEAKS, Signal, least_prominence, limits_of, smoothed

Mask = NDArray[np.bool_]

TALL = 0.05
"""Peaks above this share of the tallest set the scales of width and height."""
HUMP = 8.0
"""What is so many times as wide as they are, and a twelfth of the record, belongs to the baseline."""
ROUGH_SHARE, BENT_SHARE = 0.01, 0.05
"""Of their height: how near arPLS need come to the signal, and how far it must bend to be used alone."""
LEAST_FREE, WITHIN_NOISE = 0.25, 1.3
STRAIGHT_BESIDE_DIP = 0.15
TAIL = 3.0


class Ground(NamedTuple):
    baseline: Signal
    dips: list[tuple[int, int]]
    """The first and the last sample of each negative peak."""
    filled: Signal
    """The signal, with the baseline in place of the dips."""
    rival: Signal
    """Another baseline that the signal would bear, to judge the first by."""


def ground_of(y: Signal, noise: float) -> Ground:
    """arPLS would take a dip for baseline, so dips are bridged first, and kept if they then lie below it."""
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
    return Ground(baseline, dips, filled, other)


def _baselines(y: Signal, free: Mask, noise: float) -> tuple[Signal, Signal]:
    """The baseline and its nearest rival.

    It is the stiffest curve that meets the signal between the peaks within the noise. Where there is none, as
    in a crowded record, it is arPLS's, or a straight line if that hardly bends.
    """
    drift, at = _drift(y), np.arange(len(y))
    between, dips = free.copy(), ~free
    for start, end in limits_of(y - drift, noise):
        between[start : end + 1] = False
    if between.mean() > LEAST_FREE:
        line: Any = np.polyval(np.polyfit(at[between], y[between], 1), at)
        if np.std((y - line)[between]) < WITHIN_NOISE * noise:
            return line, line
    width, height = _scales(y, noise)
    slack = ROUGH_SHARE * height
    rough = _rough(y, width, slack, noise)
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
    at = np.arange(len(curve))
    return float(np.abs(curve - np.polyval(np.polyfit(at, curve, 1), at)).max())


def _rough(y: Signal, width: float, slack: float, noise: float) -> Signal:
    """arPLS may slip off a steep bend and never return. Of several tries, the one that stays closest."""
    trials = [
        _arpls(y, start, share * width, ripple * slack)
        for share, ripple in ((1.0, 1), (0.6, 1), (1.0, 5))
        for start in (_drift(y), _trend(y))
    ]
    return max(trials, key=lambda each: _closeness(y, each, slack, noise))


def _closeness(y: Signal, curve: Signal, slack: float, noise: float) -> int:
    """In twentieths of the record."""
    return round(20 * float(np.mean(np.abs(y - curve) < 2 * slack + 3 * noise)))


def _apexes(level: Signal, noise: float) -> list[tuple[int, float, float]]:
    """The place, prominence and width of each peak. One that rides on a hump is measured by its own bend."""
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
    """The usual width and height of the sharper tall peaks."""
    if not (apexes := _apexes(y - _drift(y), noise)):
        return len(y) / 10, 0.0
    _, heights, widths = np.array(apexes).T
    tall = heights > TALL * heights.max()
    tall &= widths < 4 * widths[tall].min()
    return float(np.median(widths[tall])), float(np.median(heights[tall]))


def _away_from_peaks(level: Signal, noise: float, usual_width: float, usual_height: float) -> Mask:
    """What is low and broad is the rough baseline's misfit; what is very broad, a hump of the true one."""
    free, limits = np.ones(len(level), dtype=bool), limits_of(level, noise)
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
    lag = max(1, len(y) // 50)
    return float(np.median(y[lag:] - y[:-lag])) / lag * np.arange(len(y), dtype=np.float64)


def _trend(y: Signal) -> Signal:
    """The sum of the typical slopes. A peak falls as much as it rises, and leaves them alone."""
    from scipy.ndimage import median_filter

    x, coarse = _averaged(y, len(y) / 75)
    slopes = median_filter(np.gradient(coarse, x), len(x) // 4 + 1, mode="nearest")
    return np.cumsum(np.interp(np.arange(len(y)), x, smoothed(slopes, len(x) // 20)))


def _arpls(y: Signal, drift: Signal, width: float, slack: float) -> Signal:
    """It takes whatever exceeds the noise for a peak, even its own misfit.

    A ripple of `slack` prevents that.
    """
    from pybaselines import Baseline

    bend = min(width, len(y) / 10)
    x, coarse = _averaged(y - drift, bend)
    ripple, smoothness = slack * (-1.0) ** np.arange(len(x)), max(bend * len(x) / len(y), 1.0) ** 4
    with warnings.catch_warnings(), np.errstate(all="ignore"):
        warnings.simplefilter("ignore")  # that it stopped early, on a signal without noise
        curve = Baseline(check_finite=False).arpls(coarse + ripple, lam=smoothness)[0]
    return drift + (_spread(x, curve, len(y)) if np.isfinite(curve).all() else np.median(coarse))


def _between_peaks(
    y: Signal, free: Mask, rough: Signal, width: float, noise: float, tightest: float
) -> tuple[Signal, Signal] | None:
    """A curve and the next stiffer one. Where the record begins or ends in a peak, `rough` holds them."""
    from pybaselines.utils import whittaker_smooth

    if free.mean() < LEAST_FREE:
        return None
    at = np.arange(len(y))
    held = free | (at < at[free][0] - width) | (at > at[free][-1] + width)

    def curve(bend: float) -> Signal:
        (x, coarse), shares = (
            _averaged(np.where(free, y, rough), bend),
            _averaged(held.astype(float), bend)[1],
        )
        smoothness = max(bend * len(x) / len(y), 1.0) ** 6
        return _spread(
            x, whittaker_smooth(coarse, lam=smoothness, diff_order=3, weights=(shares == 1) + 1e-7), len(y)
        )

    bend = len(y) / 6
    while bend > max(tightest, 2):
        if np.std((y - (found := curve(bend)))[free]) < WITHIN_NOISE * noise:
            return curve(bend / 1.3), found
        bend /= 1.3
    return None


def _averaged(y: Signal, bend: float) -> tuple[Signal, Signal]:
    """In blocks of an eighth of the bend, which keeps the smoother's equations well conditioned."""
    block = max(int(bend // 8), 1)
    count = len(y) // block
    return np.arange(count, dtype=np.float64) * block + (block - 1) / 2, y[: count * block].reshape(
        count, block
    ).mean(axis=1)


def _spread(x: Signal, values: Signal, count: int) -> Signal:
    from scipy.interpolate import CubicSpline

    return np.asarray(CubicSpline(x, values)(np.arange(count)), dtype=np.float64)


def _candidate_dips(y: Signal, noise: float) -> dict[int, tuple[int, Signal]]:
    """Minima that lie well below a straight stretch beside them, each with that line carried across it."""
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
    """The lowest point of a sagging baseline is no dip."""
    return bool(min(y[max(at - 2 * reach, 0)], y[min(at + 2 * reach, len(y) - 1)]) - y[at] > least / 2)


def _half_width(y: Signal, at: int, least: float) -> int:
    """Samples from a minimum to the steepest point of the first rise on its nearer side."""
    found = []
    for side in (y[at::-1], y[at:]):
        risen = int(np.argmax(side > side[0] + least)) or len(side)
        step = max(risen // 2, 1)
        slope = side[step:] - side[:-step]
        easing = np.flatnonzero((slope < 0.5 * np.maximum.accumulate(slope))[risen:])
        found.append(int(slope[: risen + easing[0]].argmax()) + step // 2 if len(easing) else len(y))
    return max(min(found) + 1, 2)
