"""What has been read on each channel lately."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from virtuallab.engine.journal import Journal
from virtuallab.engine.panel import STALE_AFTER_S, Channel

READINGS_KEPT = 2000


class Readings:
    def __init__(self, channels: Iterable[Channel], now: Callable[[], float], journal: Journal) -> None:
        self.now, self._journal = now, journal
        self.channels = {channel.key: channel for channel in channels}
        self.latest = dict.fromkeys(self.channels, math.nan)
        self.read_at_s = dict.fromkeys(self.channels, now())
        self.late: set[str] = set()
        """The channels whose latest reading is too old to act on."""
        self.confirmed_s = dict.fromkeys(self.channels, now())
        """When a second witness last bore each channel out."""
        self._times: dict[str, deque[float]] = {key: deque(maxlen=READINGS_KEPT) for key in self.channels}
        self._history: dict[str, deque[float]] = {key: deque(maxlen=READINGS_KEPT) for key in self.channels}

    def recent(self, channel: str, count: int) -> list[float]:
        """The last `count` readings, oldest first."""
        return list(islice(reversed(self._history[channel]), count))[::-1]

    def newest_first(self, channel: str) -> Iterator[tuple[float, float]]:
        """The time and the value of each reading."""
        return zip(reversed(self._times[channel]), reversed(self._history[channel]), strict=True)

    def stale(self) -> dict[str, float]:
        """The age of each reading that no longer counts as current."""
        ages = {
            key: self.now() - self.read_at_s[key]
            for key, each in self.channels.items()
            if not each.occasional
        }
        return {key: age for key, age in ages.items() if age > STALE_AFTER_S or key in self.late}

    def publish(self, channel: str, value: float, at_s: float | None = None) -> None:
        """Log a value on a channel."""
        now = self.now() if at_s is None else at_s
        self.latest[channel] = value
        self.read_at_s[channel] = now
        self._history[channel].append(value)
        self._times[channel].append(now)
        self._journal.readings.append((now, channel, value))
