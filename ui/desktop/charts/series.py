"""Stores the history of a channel in a fixed amount of memory, and thins it for quick drawing.

Thinning always keeps the lowest and highest values, so a single spike stays visible.
"""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.float64]

CAPACITY = 2**20
"""The number of readings kept before any are thinned: twelve days at one per second, in 16 MiB."""


def envelope(times: Floats, values: Floats, bins: int) -> tuple[Floats, Floats]:
    """Thin readings to the lowest and the highest value in each of `bins` equal spans of time."""
    if len(times) <= 2 * bins:
        return times, values
    starts = np.unique(np.searchsorted(times, np.linspace(times[0], times[-1], bins, endpoint=False)))
    low, high = np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)
    ends = np.append(starts[1:], len(times)) - 1
    rising = values[starts] <= values[ends]
    pairs = np.column_stack([np.where(rising, low, high), np.where(rising, high, low)])
    return np.column_stack([times[starts], times[ends]]).ravel(), pairs.ravel()


class ChannelHistory:
    """The readings of one channel against lab time. When it is full, the older half is thinned."""

    def __init__(self, capacity: int = CAPACITY, gap_s: float = np.inf) -> None:
        """Make an empty history. A NaN is put between readings more than `gap_s` apart, to break the line."""
        self._capacity, self._gap_s = capacity, gap_s
        # The operating system gives these arrays memory only as they are filled.
        self._times, self._values = np.empty(capacity), np.empty(capacity)
        self._size = 0

    @property
    def times(self) -> Floats:
        """The lab times of the stored readings, in s."""
        return self._times[: self._size]

    @property
    def values(self) -> Floats:
        """The stored readings."""
        return self._values[: self._size]

    def extend(self, times: ArrayLike, values: ArrayLike) -> None:
        """Append readings, with their lab times in s in rising order."""
        new_times, new_values = np.asarray(times, float), np.asarray(values, float)
        steps_s = np.diff(new_times, prepend=self.times[-1:] if self._size else new_times[:1])
        if len(gaps := np.flatnonzero(steps_s > self._gap_s)):
            new_times = np.insert(new_times, gaps, new_times[gaps] - steps_s[gaps] / 2)
            new_values = np.insert(new_values, gaps, np.nan)
        step = self._capacity // 4
        for start in range(0, len(new_times), step):
            count = min(step, len(new_times) - start)
            if self._size + count > self._capacity:
                self._thin_older_half()
            self._append(new_times[start : start + count], new_values[start : start + count])

    def between(self, start_s: float, end_s: float, bins: int) -> tuple[Floats, Floats]:
        """Return the times and values to draw from `start_s` to `end_s`, thinned to at most two per bin."""
        first, last = np.searchsorted(self.times, [start_s, end_s])
        shown = slice(max(first - 1, 0), last + 1)
        return envelope(self.times[shown], self.values[shown], bins)

    def _append(self, times: Floats, values: Floats) -> None:
        end = self._size + len(times)
        self._times[self._size : end], self._values[self._size : end] = times, values
        self._size = end

    def _thin_older_half(self) -> None:
        half, times, values = self._capacity // 2, self.times, self.values
        older = envelope(times[:half], values[:half], self._capacity // 32)
        self._size = 0
        self._append(*older)
        self._append(times[half:], values[half:])
