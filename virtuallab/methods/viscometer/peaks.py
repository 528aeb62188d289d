"""Finds the two times at which the falling body passed the coils, from the envelope of their signal."""

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import NDArray

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.records.model import Trace

LEAST_SIGNAL_TO_NOISE = 20
"""A peak must be at least this many times the noise."""
WEAKEST_SHARE = 0.1
"""A peak must be at least this fraction of the highest one."""
FEWEST_SAMPLES = 7
"""The smallest number of samples above a peak's half height."""
DEGREE = 4
"""The degree of the polynomial that is fitted to a peak."""
WIDTH_MISMATCH = 1.25
"""The largest ratio of the widths of the two peaks. More means that the body is sticking."""


class BadWaveform(RunError):
    """A trace that gives no fall time. `peaks`, from 0 to 2, says how much of a fall it does show."""

    def __init__(self, text: str, peaks: int) -> None:
        super().__init__(text)
        self.peaks = peaks


class Clipped(BadWaveform):
    """A trace whose peaks are cut off by the range of the amplifier or the digitiser."""

    def __init__(self) -> None:
        super().__init__(
            translatable("The waveform is clipped. Lower the gain, or widen the digitiser's range."), 2
        )


def passing_times_s(trace: Trace, full_scale_V: float, earliest_s: float = 0.0) -> tuple[float, float]:
    """Return the times at which the body passed the upper and the lower coil.

    Each is the maximum of a polynomial that is fitted to the upper half of a peak. Raises `BadWaveform`
    unless the trace has exactly two well-shaped peaks of similar width, which begin after `earliest_s`.
    """
    if np.abs(trace.values).max() >= 0.999 * full_scale_V:
        raise Clipped
    signal = trace.values.astype(np.float64) - float(np.median(trace.values))
    # The median step between neighbours is 0.954 σ of white noise, and hardly sees the peaks.
    noise = max(float(np.median(np.abs(np.diff(signal)))) / 0.954, full_scale_V / 32768)
    tops = _tops(signal, max(LEAST_SIGNAL_TO_NOISE * noise, WEAKEST_SHARE * float(signal.max())))
    if not tops:
        raise BadWaveform(
            translatable("No peak: the body is stuck, the cell does not turn, or the coils are not driven."),
            0,
        )
    if len(tops) == 1:
        raise BadWaveform(
            translatable(
                "The second peak is missing: a coil is dead, or the body stuck "
                "or is too slow for falls.longest_s."
            ),
            1,
        )
    if len(tops) > 2:
        raise BadWaveform(translatable("{n} peaks instead of two: look for interference.", n=len(tops)), 2)
    narrow, wide = sorted(top.stop - top.start for top in tops)
    times_s = trace.times_s
    if narrow < FEWEST_SAMPLES or times_s[tops[0].start] < earliest_s:
        raise BadWaveform(
            translatable("The body passes too soon or too fast to be timed. Is the tube full?"), 2
        )
    if wide > WIDTH_MISMATCH * narrow + 2:
        raise BadWaveform(translatable("The two peaks differ in width: the body is sticking on its way."), 2)
    first, second = (_summit_s(times_s[top], signal[top], noise) for top in tops)
    return first, second


def _tops(signal: NDArray[np.float64], least: float) -> list[slice]:
    """Return the part above half height of each complete peak that reaches the height `least`."""
    edges = np.flatnonzero(np.diff(signal > least / 2, prepend=False, append=False)).reshape(-1, 2)
    tops = []
    for start, stop in edges.tolist():
        peak = signal[start:stop]
        if peak.max() >= least and start > 0 and stop < len(signal):
            high = np.flatnonzero(peak >= peak.max() / 2)
            tops.append(slice(start + int(high[0]), start + int(high[-1]) + 1))
    return tops


def _summit_s(times_s: NDArray[np.float64], values: NDArray[np.float64], noise: float) -> float:
    """Return the time of a peak's maximum. Raises `BadWaveform` if the peak is flat-topped or misshapen."""
    # A bell spends a fifth of its half-height width within 3 % of its summit. Saturation spends far more.
    if np.mean(values >= 0.97 * values.max()) > 0.35 + 1 / len(values):
        raise Clipped
    fit = Polynomial.fit(times_s, values, DEGREE)
    turns = [
        root.real for root in fit.deriv().roots() if not root.imag and times_s[0] < root.real < times_s[-1]
    ]
    if not turns or np.std(values - fit(times_s)) > 2 * noise + 0.01 * values.max():
        raise BadWaveform(
            translatable("A peak is misshapen: the body is sticking, or the signal is disturbed."), 2
        )
    return float(max(turns, key=fit))
