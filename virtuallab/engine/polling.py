"""Reads the channels through their instruments' queues, and keeps track of the readings that are overdue.

The supervisor drives the `Poller`, and decides what an overdue reading or a failure means for the run.
"""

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
RETRY_AFTER_FAILURE_S = 10.0
"""How long an item that has failed is left alone before it is asked for again."""
VERIFY_EVERY_S = 15.0
LATENESS_MEMORY_S, TOO_LATE = 40.0, 0.75
"""A channel counts as silent if it is overdue over 75 % of the time, averaged over about 40 s."""


class PolledItem:
    """Something that is asked of an instrument again and again, with the state of its latest request."""

    def __init__(self, key: str, role: str, every_s: float, now_s: float) -> None:
        self.key, self.role, self.every_s = key, role, every_s
        self.asked_s, self.answered_s = -math.inf, now_s
        self.owed_s = math.inf
        """The lab time since which an answer has been awaited."""
        self.queued: QueuedCall | None = None
        self.lateness, self.low_priority = 0.0, False
        self.discarded: float | None = None
        """An odd reading that the next one did not confirm."""

    def fetch(self) -> float | None:
        """Ask the instrument, and return the reading if there is one. This runs in the instrument's queue."""
        raise NotImplementedError


class PolledChannel(PolledItem):
    """A polled channel. A reading far from the last one is believed only if the next confirms it."""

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
        """Whether an odd reading is waiting for the next one to confirm it."""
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
        """Read again until an odd value is confirmed or refuted. After three tries, take their median."""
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
    """A regular check that an instrument is still as it was set. Only two failures in a row count."""

    def __init__(self, instrument: Instrument, now_s: float) -> None:
        super().__init__("", instrument.role, VERIFY_EVERY_S, now_s)
        self._verify = instrument.verify

    def fetch(self) -> None:
        try:
            self._verify()
        except SettingLost:
            self._verify()


class Poller:
    """Asks the instruments for the readings that are due, and publishes the answers in `readings`.

    `warn` is called with the text and the code of a warning for the log.
    """

    def __init__(
        self, readings: Readings, queues: InstrumentQueues, warn: Callable[[str, str], None]
    ) -> None:
        self._readings, self._queues, self._warn, self._now = readings, queues, warn, readings.now
        self._items: list[PolledItem] = []
        self._by_key: dict[str, PolledChannel] = {}
        self._pending: list[PolledItem] = []
        self._judged_s = self._now()
        self.failures: list[tuple[PolledItem, InstrumentError]] = []
        """The items that have failed, with their errors, since the caller last emptied this list."""

    def add(self, instrument: Instrument, channels: Iterable[Channel], *, cross_checked: bool) -> None:
        """Begin to poll the channels and the settings of an instrument that has been connected."""
        now = self._now()
        for channel in channels:
            if channel.read and channel.role == instrument.role:
                self._items.append(
                    item := PolledChannel(channel, instrument, now, cross_checked=cross_checked)
                )
                self._by_key[channel.key] = item
        if cross_checked and type(instrument).verify is not Instrument.verify:
            self._items.append(PolledSettings(instrument, now))

    @property
    def by_channel(self) -> Mapping[str, PolledItem]:
        """The polled channels, by key."""
        return self._by_key

    @property
    def undecided(self) -> bool:
        """Whether any odd reading is waiting for the next one to confirm it."""
        return any(item.undecided for item in self._by_key.values())

    def begin(self, slack_s: float = 0.0, slower: float = 1.0) -> list[QueuedCall]:
        """Ask for all that is due, and return the calls that did not end at once.

        A channel that guards nothing may grow `slack_s` old. `slower` multiplies each item's own interval.
        """
        if self._pending:
            self.collect()
        now, post, unfinished = self._now(), self._queues.post, []
        for item in self._items:
            every_s = max(slower * item.every_s, slack_s) if item.low_priority else slower * item.every_s
            if now >= item.asked_s + every_s and item.queued is None:
                item.asked_s = now - 1e-6
                queued = post(item.role, item.fetch)
                if queued.done and queued.error is None:
                    self.accept(item, queued.value, now)
                else:
                    item.queued, item.owed_s = queued, min(item.owed_s, now)
                    self._pending.append(item)
                    unfinished.append(queued)
        return unfinished

    def collect(self) -> None:
        """Publish the readings that have come in, and note the failures."""
        pending, self._pending = self._pending, []
        for item in pending:
            queued = item.queued
            assert queued is not None
            if queued.done:
                item.queued = None
                if not queued.dropped:
                    self._take(item, queued)
            else:
                self._pending.append(item)

    def drop_all(self) -> None:
        """Give up every request that is still open."""
        for item in self._pending:
            if item.queued:
                item.queued.dropped = True

    def accept(self, item: PolledItem, value: float | None, at_s: float) -> None:
        """Note that an item was answered at the lab time `at_s`, and publish its value if it has one."""
        item.answered_s, item.owed_s = at_s, at_s if item.queued else math.inf
        if value is not None:
            self._readings.publish(item.key, value, at_s)
        if item.discarded is not None:
            channel, odd, item.discarded = self._readings.channels[item.key], item.discarded, None
            text = translatable(
                "{name} read {value:.6g} {unit} just once, and that reading was left out.",
                name=channel.label,
                value=odd,
                unit=channel.unit,
            )
            self._warn(text, "odd-reading")

    def overdue(self) -> list[PolledChannel]:
        """Return the channels whose latest reading is too old to act on.

        A channel that is overdue most of the time is also added to `failures`.
        """
        now, late = self._now(), []
        weight, self._judged_s = min((now - self._judged_s) / LATENESS_MEMORY_S, 0.5), now
        limit_s = now - GRACE_S
        for item in self._by_key.values():
            if item.owed_s < limit_s:
                late.append(item)
                item.lateness += (1 - item.lateness) * weight
                if item.lateness > TOO_LATE:
                    item.lateness = 0.0
                    text = translatable(
                        "The {role} answers too seldom to be relied on. "
                        "Check its cable and its line settings.",
                        role=item.role,
                    )
                    self.failures.append((item, InstrumentError(text)))
            elif item.lateness:
                item.lateness = item.lateness * (1 - weight) if item.lateness > 0.01 else 0.0
        return late

    def _take(self, item: PolledItem, queued: QueuedCall) -> None:
        if queued.error is None:
            self.accept(item, queued.value, queued.ended_s)
        elif isinstance(queued.error, InstrumentError):
            item.asked_s = self._now() + RETRY_AFTER_FAILURE_S - item.every_s
            self.failures.append((item, queued.error))
        else:
            raise queued.error
