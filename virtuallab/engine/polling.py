"""Reads the channels, each on its instrument's line, and keeps track of which are overdue."""

import math
from collections.abc import Callable, Iterable, Mapping
from statistics import median

from virtuallab.base.errors import InstrumentError, SettingLost
from virtuallab.base.text import translatable
from virtuallab.engine.instrument_queues import InstrumentQueues, QueuedCall
from virtuallab.engine.panel import Channel
from virtuallab.engine.readings import Readings
from virtuallab.instruments.base import Instrument

GRACE_S = 2.05
"""How long after it was asked for a reading may come, and still count as on time."""
MUTE_PAUSE_S = 10.0
VERIFY_EVERY_S = 15.0
LATENESS_MEMORY_S, TOO_LATE = 40.0, 0.75
"""A channel that has been overdue for this share of the recent past is as good as silent."""


class PolledItem:
    """Something that is asked of an instrument again and again."""

    def __init__(self, key: str, role: str, every_s: float, now_s: float) -> None:
        self.key, self.role, self.every_s = key, role, every_s
        self.asked_s, self.answered_s = -math.inf, now_s
        self.owed_s = math.inf
        """Since when an answer has been waited for."""
        self.job: QueuedCall | None = None
        self.lateness, self.low_priority = 0.0, False
        self.discarded: float | None = None
        """An odd reading that the next did not bear out."""

    def fetch(self) -> float | None:
        """Runs on the line."""
        raise NotImplementedError


class PolledChannel(PolledItem):
    """An odd reading is believed only if the next one bears it out."""

    def __init__(
        self, channel: Channel, instrument: Instrument, now_s: float, *, cross_checked: bool
    ) -> None:
        super().__init__(channel.key, instrument.role, channel.every_s, now_s)
        assert channel.read is not None
        self._read, self._instrument, self.low_priority = channel.read, instrument, channel.low_priority
        self._odd = channel.odd if cross_checked else math.inf
        self._last = self._suspect = math.nan

    @property
    def undecided(self) -> bool:
        return not math.isnan(self._suspect)

    def fetch(self) -> float | None:
        value = self._read(self._instrument)
        if value is None or self._odd == math.inf:
            return value
        if abs(value - self._last) <= self._odd and math.isnan(self._suspect):
            self._last = value
            return value
        return self._confirmed(value)

    def _confirmed(self, value: float | None) -> float | None:
        tried: list[float] = []
        while value is not None:
            last, suspect = self._last, self._suspect
            if math.isnan(value):
                return value  # The operator has yet to type it.
            if abs(value - last) <= self._odd:
                if abs(value - suspect) > 2 * self._odd:
                    self.discarded = suspect
                break
            if abs(value - suspect) <= max(self._odd, abs(suspect - last) / 2):
                break
            tried.append(value)
            if len(tried) == 3:
                value = median(tried)
                break
            self._suspect = value
            value = self._read(self._instrument)
        else:
            # It has nothing newer yet, so its next reading decides.
            return None
        self._last, self._suspect = value, math.nan
        return value


class PolledSettings(PolledItem):
    """Asks whether an instrument is still as it was set."""

    def __init__(self, instrument: Instrument, now_s: float) -> None:
        super().__init__("", instrument.role, VERIFY_EVERY_S, now_s)
        self._verify = instrument.verify

    def fetch(self) -> None:
        try:
            self._verify()
        except SettingLost:
            self._verify()


class Poller:
    def __init__(
        self, readings: Readings, queues: InstrumentQueues, warn: Callable[[str, str], None]
    ) -> None:
        self._readings, self._queues, self._warn, self._now = readings, queues, warn, readings.now
        self._feeds: list[PolledItem] = []
        self._by_key: dict[str, PolledChannel] = {}
        self._pending: list[PolledItem] = []
        self._judged_s = self._now()
        self.failures: list[tuple[PolledItem, InstrumentError]] = []
        """What has gone wrong since the caller last emptied this."""

    def add(self, instrument: Instrument, channels: Iterable[Channel], *, cross_checked: bool) -> None:
        """Begin to poll an instrument that has been connected."""
        now = self._now()
        for channel in channels:
            if channel.read and channel.role == instrument.role:
                self._feeds.append(
                    feed := PolledChannel(channel, instrument, now, cross_checked=cross_checked)
                )
                self._by_key[channel.key] = feed
        if cross_checked and type(instrument).verify is not Instrument.verify:
            self._feeds.append(PolledSettings(instrument, now))

    @property
    def feeds(self) -> Mapping[str, PolledItem]:
        """By channel."""
        return self._by_key

    @property
    def undecided(self) -> bool:
        """Whether an odd reading waits for the next to bear it out."""
        return any(feed.undecided for feed in self._by_key.values())

    def begin(self, slack_s: float = 0.0, slower: float = 1.0) -> list[QueuedCall]:
        """Ask for all that is due; a channel that guards nothing may wait for `slack_s`.

        Returns the jobs that did not end at once.
        """
        if self._pending:
            self.collect()
        now, post, unfinished = self._now(), self._queues.post, []
        for feed in self._feeds:
            every_s = max(slower * feed.every_s, slack_s) if feed.low_priority else slower * feed.every_s
            if now >= feed.asked_s + every_s and feed.job is None:
                feed.asked_s = now - 1e-6
                job = post(feed.role, feed.fetch)
                if job.done and job.error is None:
                    self.accept(feed, job.value, now)
                else:
                    feed.job, feed.owed_s = job, min(feed.owed_s, now)
                    self._pending.append(feed)
                    unfinished.append(job)
        return unfinished

    def collect(self) -> None:
        """Publish what has come in."""
        pending, self._pending = self._pending, []
        for feed in pending:
            job = feed.job
            assert job is not None
            if job.done:
                feed.job = None
                if not job.dropped:
                    self._take(feed, job)
            else:
                self._pending.append(feed)

    def drop_all(self) -> None:
        for feed in self._pending:
            if feed.job:
                feed.job.dropped = True

    def accept(self, feed: PolledItem, value: float | None, at_s: float) -> None:
        feed.answered_s, feed.owed_s = at_s, at_s if feed.job else math.inf
        if value is not None:
            self._readings.publish(feed.key, value, at_s)
        if feed.discarded is not None:
            channel, odd, feed.discarded = self._readings.channels[feed.key], feed.discarded, None
            text = translatable(
                "{name} read {value:.6g} {unit} just once, and that reading was left out.",
                name=channel.label,
                value=odd,
                unit=channel.unit,
            )
            self._warn(text, "odd-reading")

    def overdue(self) -> list[PolledChannel]:
        """The channels whose latest reading is too old to act on."""
        now, late = self._now(), []
        weight, self._judged_s = min((now - self._judged_s) / LATENESS_MEMORY_S, 0.5), now
        limit_s = now - GRACE_S
        for feed in self._by_key.values():
            if feed.owed_s < limit_s:
                late.append(feed)
                feed.lateness += (1 - feed.lateness) * weight
                if feed.lateness > TOO_LATE:
                    feed.lateness = 0.0
                    text = translatable(
                        "The {role} answers too seldom to be relied on. "
                        "Check its cable and its line settings.",
                        role=feed.role,
                    )
                    self.failures.append((feed, InstrumentError(text)))
            elif feed.lateness:
                feed.lateness = feed.lateness * (1 - weight) if feed.lateness > 0.01 else 0.0
        return late

    def _take(self, feed: PolledItem, job: QueuedCall) -> None:
        if job.error is None:
            self.accept(feed, job.value, job.ended_s)
        elif isinstance(job.error, InstrumentError):
            feed.asked_s = self._now() + MUTE_PAUSE_S - feed.every_s
            self.failures.append((feed, job.error))
        else:
            raise job.error
