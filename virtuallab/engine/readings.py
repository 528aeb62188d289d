"""Keeps the recent readings of each channel in memory, for the conditions, the guards and the procedure."""

import math
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from virtuallab.engine.panel import STALE_AFTER_S, Channel
from virtuallab.engine.recorder import RunRecorder

READINGS_KEPT = 2000


class Readings:
    """The latest and the recent readings of each channel. This is the base class of `Lab`."""

    def __init__(self, channels: Iterable[Channel], now: Callable[[], float], recorder: RunRecorder) -> None:
        self.now, self._recorder = now, recorder
        self.channels = {channel.key: channel for channel in channels}
        self.latest = dict.fromkeys(self.channels, math.nan)
        self.read_at_s = dict.fromkeys(self.channels, now())
        self.late: set[str] = set()
        """The channels whose latest reading is too old to act on."""
        self.confirmed_s = dict.fromkeys(self.channels, now())
        """The lab time at which a cross-check last confirmed each channel."""
        self._times: dict[str, deque[float]] = {key: deque(maxlen=READINGS_KEPT) for key in self.channels}
        self._history: dict[str, deque[float]] = {key: deque(maxlen=READINGS_KEPT) for key in self.channels}

    def recent(self, channel: str, count: int) -> list[float]:
        """Return the last readings of a channel, oldest first.

        Parameters
        ----------
        channel : str
            The channel's key, such as ``"T_K"``.
        count : int
            How many readings are wanted. The last 2000 are kept.

        Returns
        -------
        list of float
            The readings in the channel's unit. They are fewer than `count` if no more have been made.
        """
        return list(islice(reversed(self._history[channel]), count))[::-1]

    def newest_first(self, channel: str) -> Iterator[tuple[float, float]]:
        """Iterate over the recent readings of a channel, going back in time. Do not wait meanwhile.

        Parameters
        ----------
        channel : str
            The channel's key.

        Returns
        -------
        iterator of (float, float)
            The lab time in seconds and the value of each reading.
        """
        return zip(reversed(self._times[channel]), reversed(self._history[channel]), strict=True)

    def stale(self) -> dict[str, float]:
        """Return the age in seconds of each reading that no longer counts as current, by channel.

        A reading is stale if its instrument is late with the next one, or if it is more than 90 s old.
        Channels that are `occasional` are left out.
        """
        ages = {
            key: self.now() - self.read_at_s[key]
            for key, each in self.channels.items()
            if not each.occasional
        }
        return {key: age for key, age in ages.items() if age > STALE_AFTER_S or key in self.late}

    def publish(self, channel: str, value: float, at_s: float | None = None) -> None:
        """Log a value on a channel, as if it had been polled.

        Parameters
        ----------
        channel : str
            The key of one of the rig's channels.
        value : float
            The value, in the channel's unit.
        at_s : float, optional
            Its lab time in seconds. The default is now.

        Examples
        --------
        >>> import virtuallab
        >>> def procedure(lab):
        ...     lab.publish("rho_kg_m3", 998.2)
        >>> run = virtuallab.run("stabinger-first", "publish.vlab", seed=1, procedure=procedure)
        >>> run.readings("rho_kg_m3")[1].tolist()
        [998.2]
        """
        now = self.now() if at_s is None else at_s
        self.latest[channel] = value
        self.read_at_s[channel] = now
        self._history[channel].append(value)
        self._times[channel].append(now)
        self._recorder.readings.append((now, channel, value))
