"""The scale on which the window draws each channel: the ends of its bar, and the limits on it."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from virtuallab.engine.bench import Bench
from virtuallab.engine.interlocks import Limit
from virtuallab.engine.method import Method

NORMAL, NEAR, BEYOND = range(3)


class Range(NamedTuple):
    """The ends of a channel's bar, in the channel's unit, and the limits that are marked on it."""

    low: float
    high: float
    limits: Sequence[Limit] = ()

    def zone(self, value: float) -> int:
        """Return `NORMAL`, `NEAR` or `BEYOND`: the worst of where the value lies against each limit."""
        found = NORMAL
        for each in self.limits:
            way = (value - each.warning_level) / (each.limit - each.warning_level)
            # A regulated value lies a hair to either side of a limit that it is set to.
            found = max(found, BEYOND if way > 1.125 else NEAR if way > 0 else NORMAL)
        return found


def ranges_of(method: Method[Any], bench: Bench) -> dict[str, Range]:
    """Return the range of each channel for which a span, a limit or a full scale is known, by key."""
    limits = [each for each in method.interlocks(bench) if isinstance(each, Limit) and each.warns]
    found = {}
    for channel in method.channels:
        own = [each for each in limits if each.channel == channel.key]
        ends = [*(channel.span or ()), *(2 * each.trip - each.warning_level for each in own)]
        if channel.unit == "K" and not ends:
            ends = [min(bench.limits.T_min_K, 283.15) - 8, bench.limits.T_max_K + 8]
        elif not math.isnan(channel.full_scale):
            ends += [0.0, channel.full_scale]
        elif channel.unit == "MPa":
            ends += [0.0, *[bench.limits.burst_MPa] * (not own)]
        if len(ends) > 1:
            found[channel.key] = Range(min(ends), max(ends), own)
    return found
