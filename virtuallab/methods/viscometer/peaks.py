"""Finds, in the coils' envelope, the two moments at which the body passed."""

import numpy as np
from numpy.polynomial import Polynomial
from numpy.typing import NDArray

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.records.model import Trace

LEAST_SIGNAL_TO_NOISE = 20
WEAKEST_SHARE = 0.1
FEWEST_SAMPLES = 7
DEGREE = 4
WIDTH_MISMATCH = 1.25


class BadWaveform(RunError):
    """A record that gives no fall time. `peaks` says how much of a fall it does show."""

    def __init__(self, text: str, peaks: int) -> None:
        super().__init__(text)
        self.peaks = peaks


class Clipped(BadWaveform):
    def __init__(self) -> None:
        super().__init__(
            translatable("The waveform is clipped. Lower the gain, or widen the digitiser's range."), 2
        )


def passing_times_s(trace: Trace, full_scale_V: float, earliest_s: float = 0.0) -> tuple[float, float]:
    """The maxima of a polynomial through the upper half of each peak."""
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
    """The part above half height of each whole peak that reaches `least`."""
    edges = np.flatnonzero(np.diff(signal > least / 2, prepend=False, append=False)).reshape(-1, 2)
    tops = []
    for start, stop in edges.tolist():
        peak = signal[start:stop]
        if peak.max() >= least and start > 0 and stop < len(signal):
            high = np.flatnonzero(peak >= peak.max() / 2)
            tops.append(slice(start + int(high[0]), start + int(high[-1]) + 1))
    return tops


def _summit_s(times_s: NDArray[np.float64], values: NDArray[np.float64], noise: float) -> float:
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
