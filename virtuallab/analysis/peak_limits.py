"""Finds where each peak of a chromatogram begins and ends, once the baseline has been subtracted.

Positions and widths are counted in samples.
"""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

Signal = NDArray[np.float64]

MIN_PROMINENCE_IN_NOISE = 8.0
MIN_PROMINENCE_OF_RANGE = 2e-4
MAX_PEAKS = 500
LEVEL_OF_HEIGHT = 1e-3
"""A flank has ended where it falls by less than this fraction of the height within one peak width."""
FUSED = 0.08
"""Two close peaks are fused if their valley is above this fraction of the lower peak.

The valley must also be above a quarter of this fraction of the higher peak, and well above the noise.
"""


def noise_of(y: Signal) -> float:
    """Estimate the standard deviation of the noise from the quieter stretches of the signal.

    It is the scatter about a straight line, and at least the rounding error of the detector's last digit.
    """
    size = min(len(y), int(np.clip(len(y) // 60, 8, 200)))
    blocks = y[: len(y) // size * size].reshape(-1, size)
    x = np.arange(size) - (size - 1) / 2
    residuals = blocks - blocks.mean(axis=1, keepdims=True) - np.outer(blocks @ x / (x @ x), x)
    scatter = np.sqrt((residuals**2).sum(axis=1) / (size - 2))
    steps = np.diff(np.unique(y))
    digit = steps.min() if len(steps) else 0.0
    return float(max(np.quantile(scatter, 0.3), 0.3 * digit))


def smoothed(y: Signal, half: int) -> Signal:
    """Return the moving average over 2·half + 1 samples."""
    sums = np.cumsum(np.pad(y, (half + 1, half), mode="edge"))
    return (sums[2 * half + 1 :] - sums[: -2 * half - 1]) / (2 * half + 1)


def least_prominence(y: Signal, noise: float) -> float:
    """Return how far a maximum must stand out from its surroundings to count as a peak."""
    return max(MIN_PROMINENCE_IN_NOISE * noise, MIN_PROMINENCE_OF_RANGE * float(np.ptp(y)))


def find_peak_limits(level: Signal, noise: float) -> list[tuple[int, int]]:
    """Return the first and the last sample of each peak. Fused peaks share the sample at their valley."""
    from scipy import signal

    smooth, least = smoothed(level, 1), least_prominence(level, noise)
    apexes, found = signal.find_peaks(smooth, prominence=least, width=2)
    kept = np.sort(np.argsort(found["prominences"])[-MAX_PEAKS:])
    valleys = [int(a + smooth[a:b].argmin()) for a, b in pairwise(apexes[kept])]
    bounds = [0, *valleys, len(level) - 1]
    limits = []
    for index, low, high in zip(kept, bounds, bounds[1:], strict=False):
        apex, width = int(apexes[index]), max(3, round(found["widths"][index]))
        half = width // 4
        fall = max(LEVEL_OF_HEIGHT * found["prominences"][index], noise / np.sqrt(2 * half + 1))
        before = _flank(level[low : apex + 1][::-1], round(apex - found["left_ips"][index]), width, fall)
        after = _flank(level[apex : high + 1], round(found["right_ips"][index] - apex), width, fall)
        limits.append([apex - before, apex + after])
    for (first, second), valley, pair in zip(pairwise(limits), valleys, pairwise(apexes[kept]), strict=True):
        close = second[0] - first[1] < (pair[1] - pair[0]) / 2
        if close and smooth[valley] > max(
            FUSED * smooth[list(pair)].min(), FUSED / 4 * smooth[list(pair)].max(), least
        ):
            first[1] = second[0] = valley
    return [(start, end) for start, end in limits if end - start >= 2]


def _flank(side: Signal, half_height: int, width: int, fall: float) -> int:
    """Return the number of samples from the apex to where the flank is level or straight.

    `side` is the signal from the apex to the next valley, which is the farthest that the flank can reach.
    """
    from scipy.ndimage import minimum_filter1d

    side = smoothed(side[: 40 * width], width // 4)
    ahead = minimum_filter1d(side, width + 1, mode="nearest", origin=-((width + 1) // 2))
    ended = side - ahead < fall
    if len(side) > 3 * width:
        straight = np.abs(side[: -2 * width] - 2 * side[width:-width] + side[2 * width :]) < fall / 2
        ended[: -3 * width] |= straight[:-width] & straight[width:]
    ended[:half_height] = False
    ended[-1] = True
    # The margin takes in what is left of a tail that has sunk into the noise.
    return min(int(ended.argmax()) + width // 2, len(side) - 1)
