"""The conditions that a procedure waits for with `Lab.wait_until`, such as a settled temperature.

Each can also describe how far it is from being met, for the status line. Targets and tolerances are in the
unit of the channel.
"""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from virtuallab.base.text import translatable
from virtuallab.engine.readings import Readings


class Condition(Protocol):
    """Something that a procedure can wait for."""

    def met(self, lab: Readings) -> bool:
        """Return whether the condition holds. It is asked at most once after each poll."""

    def describe(self, lab: Readings) -> str:
        """Return a short text that says what is still missing."""


class Quiet(NamedTuple):
    """How sparsely the rig may be polled during a wait. `PollingPolicy` decides how much of that is safe."""

    until_s: float = math.inf
    """The lab time from which the usual rate is needed again."""
    gap_s: float = 30.0
    """The longest time between two polls."""
    leisure_s: float = 30.0
    """A channel that guards nothing may be read this seldom, or at its own interval if that is longer."""
    needs_all: bool = False
    """Whether the wait judges a noisy reading. A live or hand-operated rig is then read at the full rate."""


def scatter(values: Sequence[float]) -> float:
    """Return the sample standard deviation, or infinity for fewer than two values.

    It is many times quicker than `statistics.stdev`.
    """
    if len(values) < 2:
        return math.inf
    mean = sum(values) / len(values)
    return math.sqrt(sum([(value - mean) ** 2 for value in values]) / (len(values) - 1))


class Until:
    """Waits until a function returns True. Its description is a fixed text, or a function that gives one."""

    def __init__(self, test: Callable[[], bool], text: str | Callable[[], str]) -> None:
        self._test, self._text = test, text

    def met(self, lab: Readings) -> bool:
        """Return the answer of the function."""
        return self._test()

    def describe(self, lab: Readings) -> str:
        """Return the description as it stands."""
        return self._text if isinstance(self._text, str) else self._text()


class Elapsed:
    """Waits until the lab time `end_s`."""

    def __init__(self, end_s: float, reason: str) -> None:
        self._end_s, self._reason = end_s, reason

    def met(self, lab: Readings) -> bool:
        """Return whether the time has come."""
        return lab.now() >= self._end_s

    def describe(self, lab: Readings) -> str:
        """Return the reason for the wait, and the time that is left."""
        left_s = max(self._end_s - lab.now(), 0)
        left = (
            f"{left_s:.0f} s"
            if left_s < 600
            else f"{left_s / 60:.0f} min"
            if left_s < 7200
            else f"{left_s / 3600:.1f} h"
        )
        return translatable("{reason}, {left} to go", reason=self._reason, left=left)


class Near:
    """Waits until the latest reading of a channel is within `tolerance` of `target`."""

    def __init__(self, channel: str, target: float, tolerance: float) -> None:
        self.channel, self._target, self._tolerance = channel, target, tolerance

    def met(self, lab: Readings) -> bool:
        """Return whether the latest reading is close enough."""
        return abs(lab.latest[self.channel] - self._target) <= self._tolerance

    def describe(self, lab: Readings) -> str:
        """Return the latest reading and the target."""
        channel = lab.channels[self.channel]
        return translatable(
            "{name} is {value} {unit}, needs {target:g} ± {tolerance:g}",
            name=channel.label,
            value=f"{lab.latest[self.channel]:.{channel.decimals}f}",
            unit=channel.unit,
            target=self._target,
            tolerance=self._tolerance,
        )


class Below:
    """Waits until the latest reading of a channel is at most `ceiling`."""

    def __init__(self, channel: str, ceiling: float, floor: float = -math.inf) -> None:
        """A reading under the `floor` cannot be right, and does not count."""
        self._channel, self._ceiling, self._floor = channel, ceiling, floor

    def met(self, lab: Readings) -> bool:
        """Return whether the latest reading lies between the floor and the ceiling."""
        return self._floor <= lab.latest[self._channel] <= self._ceiling

    def describe(self, lab: Readings) -> str:
        """Return the latest reading and the ceiling."""
        channel = lab.channels[self._channel]
        return translatable(
            "{name} is {value:.4g} {unit}, needs {ceiling:g} or less",
            name=channel.label,
            value=lab.latest[self._channel],
            unit=channel.unit,
            ceiling=self._ceiling,
        )


class Steady:
    """Waits until the last `count` readings of a channel have a standard deviation below `max_s`.

    Here ``s`` is the symbol of the standard deviation, so `max_s` is in the unit of the channel.
    """

    def __init__(self, channel: str, count: int, max_s: float) -> None:
        self._channel, self._count, self._max_s = channel, count, max_s

    def met(self, lab: Readings) -> bool:
        """Return whether there are enough readings, and they scatter little enough."""
        values = lab.recent(self._channel, self._count)
        return len(values) == self._count and scatter(values) < self._max_s

    def describe(self, lab: Readings) -> str:
        """Return the standard deviation and its limit."""
        channel = lab.channels[self._channel]
        return translatable(
            "{name} s = {s:.2g} {unit}, needs {limit:g}",
            name=channel.label,
            s=scatter(lab.recent(self._channel, self._count)),
            unit=channel.unit,
            limit=self._max_s,
        )


class Settled:
    """Waits until the reading of a channel has stayed within `band` of one value for `span_s` seconds."""

    def __init__(self, channel: str, band: float, span_s: float) -> None:
        self._channel, self._band, self._span_s = channel, band, span_s
        self._anchor, self._since_s = math.nan, 0.0

    def met(self, lab: Readings) -> bool:
        """Return whether the reading has stayed in the band for `span_s`. One outside it starts anew."""
        value = lab.latest[self._channel]
        if not abs(value - self._anchor) <= self._band:
            self._anchor, self._since_s = value, lab.now()
        return lab.now() - self._since_s >= self._span_s

    def describe(self, lab: Readings) -> str:
        """Return how long the reading has stayed within the band."""
        channel = lab.channels[self._channel]
        return translatable(
            "{name} within {band:g} {unit} for {held:.0f} s, needs {span:g} s",
            name=channel.label,
            band=self._band,
            unit=channel.unit,
            held=0 if math.isnan(self._anchor) else lab.now() - self._since_s,
            span=self._span_s,
        )


class NotDrifting:
    """Waits until the mean over the last `window_s` is within `limit` of the mean `span_s` earlier."""

    def __init__(self, channel: str, window_s: float, span_s: float, limit: float) -> None:
        self._channel, self._window_s, self._span_s, self._limit = channel, window_s, span_s, limit

    def met(self, lab: Readings) -> bool:
        """Return whether the two means are close enough."""
        return self._drift(lab) <= self._limit

    def describe(self, lab: Readings) -> str:
        """Return the drift and its limit."""
        channel = lab.channels[self._channel]
        return translatable(
            "{name} drifts {drift:.2g} {unit} in {span:g} s, needs {limit:g}",
            name=channel.label,
            drift=self._drift(lab),
            unit=channel.unit,
            span=self._span_s,
            limit=self._limit,
        )

    def _drift(self, lab: Readings) -> float:
        """Return the size of the difference of the two means, or infinity if the readings are too few.

        If the earlier window has no reading, as with a slow instrument, the last reading before it is used.
        """
        end_s, late, early = lab.read_at_s[self._channel] + 1e-3, list[float](), list[float]()
        for time_s, value in lab.newest_first(self._channel):
            age_s = end_s - time_s
            if age_s > self._span_s + self._window_s and early:
                return abs(sum(late) / len(late) - sum(early) / len(early))
            if age_s >= self._span_s:
                early.append(value)
            if age_s < self._window_s or not late:
                late.append(value)
        return math.inf
