"""The time axis of a chromatogram: its units, and the checks and resampling that all formats share."""

import re

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace

MIN_POINTS, MAX_POINTS = 10, 1_000_000
LARGEST_VALUE = 1e30
_UNITS = {
    "ms|msec|milliseconds?": 1e-3,
    "s|secs?|seconds?": 1.0,
    "mins?|minutes?|minutos?": 60.0,
    "h|hours?": 3600.0,
}


def seconds_in(text: str) -> float | None:
    """Return the length in seconds of the time unit in a heading such as ``R.Time (min)``, or None."""
    for pattern, seconds in _UNITS.items():
        if re.search(rf"(?<![a-z])({pattern})(?![a-z])", text.lower()):
            return seconds
    return None


def even_trace(name: str, times_s: NDArray[np.float64], values: NDArray[np.float64], unit: str) -> Trace:
    """Return the signal as an evenly sampled trace, interpolating linearly if the times are uneven.

    `unit` is that of the values. Raises InputError if there are too few or too many points, a value is
    missing, or the times do not increase.
    """
    if len(values) < MIN_POINTS:
        raise InputError(f"{name}: only {len(values)} points. The file is cut short, or not a chromatogram.")
    if len(values) > MAX_POINTS:
        raise InputError(f"{name}: more than {MAX_POINTS} points. Export it at a lower data rate.")
    valid = (np.abs(values) < LARGEST_VALUE) & (np.abs(times_s) < LARGEST_VALUE)
    if not valid.all():
        raise InputError(f"{name}, point {valid.argmin() + 1}: the value is missing. Export the file again.")
    steps = np.diff(times_s)
    if (backward := steps <= 0).any():
        raise InputError(
            f"{name}, point {backward.argmax() + 2}: time does not increase. Export one run, unrounded."
        )
    even = np.linspace(times_s[0], times_s[-1], len(values))
    # Times rounded for printing are still even.
    if np.abs(even - times_s).max() > 0.1 * (even[1] - even[0]):
        count = min(round((times_s[-1] - times_s[0]) / np.quantile(steps, 0.1)) + 1, MAX_POINTS)
        even = np.linspace(times_s[0], times_s[-1], count)
        values = np.interp(even, times_s, values)
    return Trace(name, float(even[0]), float(even[1] - even[0]), values.astype(np.float32), unit)
