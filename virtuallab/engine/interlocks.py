"""The interlocks: limits on single readings and states, which are checked after every poll.

One that trips latches an alarm, and the engine puts the rig in its safe state. The checks that compare
readings with each other are in `cross_checks`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import PRESSURE_MARGIN, SECOND_MPA, Bench
from virtuallab.engine.lab import Lab

TEMPERATURE_MARGIN_K = 2.0
"""How far beyond a temperature limit the interlock trips."""
SHORTEST_SPAN_S = 1.9
"""The shortest time over which a rate is taken.

Over less, two steps of a piston can fall between readings that are one poll apart.
"""
STALE_POLLS = 20
IF_NOT_HOT = translatable("If the bath does not confirm that, the thermometer has a bad lead or is in °F.")


class Tripped(RunError):
    """An interlock or a cross-check has tripped, and has ended what was going on."""


class Interlock(Protocol):
    """A check that is made after each poll, except while the rig is being connected or made safe."""

    @property
    def name(self) -> str:
        """The name of its alarm, which is stored as the code of the event."""

    def check(self, lab: Lab) -> str | None:
        """Return the reason to trip, or None if all is well."""

    def acknowledge(self, lab: Lab) -> None:
        """Get ready to go on, after the operator has acknowledged its alarm."""


class CrossCheck(Interlock, Protocol):
    """An interlock that compares one instrument's reading with another's, or with physics."""

    @property
    def trusted_s(self) -> float:
        """The lab time up to which the readings are trusted. A trip withdraws the points after it."""


class Limit:
    """Trips when a channel reads more than `margin` beyond `limit`. A negative margin makes a lower limit.

    Once acknowledged it lets the operator bring the value back, and trips again only if the value gets worse.
    When the value is back at the limit, it is armed as before. If it `warns`, a warning comes before the
    trip. The attributes `warning_level`, `limit` and `trip` are the levels from which `ranges` makes the
    scale and the zones of the channel's bar.
    """

    def __init__(
        self, name: str, channel: str, limit: float, margin: float, advice: str = "", *, warns: bool = True
    ) -> None:
        self.name, self.channel, self._advice, self.warns = name, channel, advice, warns
        self._sign = math.copysign(1.0, margin)
        self._limit, self._margin = limit, abs(margin)
        self._allowed = self._margin
        self.warning_level, self.limit, self.trip = limit - 2 * margin, limit, limit + margin
        self._setpoint: float | None = None
        self._calmest = -math.inf

    def warning_due(self, lab: Lab) -> bool:
        """Return whether a warning is due.

        It is due when the value is a quarter of the way from the limit to the trip. If the channel has a
        setpoint, it is also due when the value is within two margins of the limit, and has moved away from
        the setpoint towards the limit.
        """
        excess = (lab.latest[self.channel] - self._limit) * self._sign
        setpoint = lab.settings.get(lab.channels[self.channel].setpoint)
        if setpoint != self._setpoint:
            self._setpoint, self._calmest = setpoint, excess
        if not excess > -2 * self._margin:
            self._calmest = -math.inf
            return False
        self._calmest = min(self._calmest, excess)
        asked = 0.0 if setpoint is None else max((setpoint - self._limit) * self._sign, self._calmest)
        return excess > min(asked, 0.0) + self._margin / 4

    def warning(self, lab: Lab) -> str:
        """Return the text of the warning."""
        channel = lab.channels[self.channel]
        return translatable(
            "{name} reads {value:.5g} {unit}, and its limit is {limit:g} {unit}.",
            name=channel.label,
            value=lab.latest[self.channel],
            unit=channel.unit,
            limit=self._limit,
        )

    def check(self, lab: Lab) -> str | None:
        """Return the reason to trip if the latest reading is too far beyond the limit, or is NaN."""
        value = lab.latest[self.channel]
        excess = (value - self._limit) * self._sign
        if excess <= 0:
            self._allowed = self._margin
        # Written so that NaN trips too.
        if excess <= self._allowed or self.channel in lab.late:
            return None
        channel = lab.channels[self.channel]
        text = translatable(
            "{name} reads {value:.5g} {unit}, beyond the limit of {limit:g} {unit}.",
            name=channel.label,
            value=value,
            unit=channel.unit,
            limit=self._limit,
        )
        return translatable("{reason} {advice}", reason=text, advice=self._advice) if self._advice else text

    def acknowledge(self, lab: Lab) -> None:
        """Allow the present excess and half a margin more, until the value is back at the limit."""
        excess = (lab.latest[self.channel] - self._limit) * self._sign
        if excess > self._margin:
            self._allowed = excess + self._margin / 2


class RateOfRise:
    """Trips when a channel rises faster than `limit_per_s`, in its own unit per second."""

    def __init__(self, name: str, channel: str, limit_per_s: float, advice: str) -> None:
        self.name, self.channel, self._limit, self._advice = name, channel, limit_per_s, advice
        self._before, self._before_s = math.nan, -math.inf

    def check(self, lab: Lab) -> str | None:
        """Return the reason to trip if the reading has risen too fast."""
        elapsed_s = lab.read_at_s[self.channel] - self._before_s
        value = lab.latest[self.channel]
        if elapsed_s < SHORTEST_SPAN_S:
            rate = (value - self._before) / SHORTEST_SPAN_S
        else:
            rate = (value - self._before) / elapsed_s
            self._before, self._before_s = value, lab.read_at_s[self.channel]
        if not rate > self._limit:
            return None
        channel = lab.channels[self.channel]
        return translatable(
            "{name} rises by {rate:.3g} {unit}/s, beyond the limit of {limit:g}. {advice}",
            advice=self._advice,
            name=channel.label,
            rate=rate,
            unit=channel.unit,
            limit=self._limit,
        )

    def acknowledge(self, lab: Lab) -> None:
        """Forget the earlier reading, so that the rate is taken anew."""
        self._before = math.nan


class StaleReading:
    """Trips when an instrument answers, but has had no new measurement for `STALE_POLLS` polls."""

    def __init__(self, name: str, channel: str) -> None:
        self.name, self.channel = name, channel
        self._seen_s, self._polls = math.nan, 0

    def check(self, lab: Lab) -> str | None:
        """Count the polls without a new reading, and return the reason to trip if they are too many."""
        if self.channel in lab.late:
            return None
        read_s = lab.read_at_s[self.channel]
        self._polls, self._seen_s = self._polls + 1 if read_s == self._seen_s else 0, read_s
        if self._polls < STALE_POLLS:
            return None
        return translatable(
            "{name} has had no new reading for {age:.0f} s.",
            name=lab.channels[self.channel].label,
            age=lab.now() - read_s,
        )

    def acknowledge(self, lab: Lab) -> None:
        """Start counting again."""
        self._polls = 0


@dataclass(frozen=True)
class ForbiddenState:
    """Trips whenever `holds` returns True. It is for a state that the rig's safe state puts an end to."""

    name: str
    holds: Callable[[Lab], bool]
    reason: str

    def check(self, lab: Lab) -> str | None:
        """Return the reason if the rig is in the forbidden state."""
        return self.reason if self.holds(lab) else None

    def acknowledge(self, lab: Lab) -> None:
        """Do nothing, because this interlock has no memory."""


def temperature_interlocks(bench: Bench) -> list[Interlock]:
    """Return the temperature interlocks that every rig has: too hot, too cold, too fast and stale."""
    limits = bench.limits
    return [
        Limit("overtemperature", "T_K", limits.T_max_K, TEMPERATURE_MARGIN_K, IF_NOT_HOT),
        # A rig that works only above room temperature still starts from it.
        Limit("undertemperature", "T_K", min(limits.T_min_K, 283.15), -TEMPERATURE_MARGIN_K),
        RateOfRise("temperature-rise", "T_K", limits.T_rise_K_s, IF_NOT_HOT),
        StaleReading("stale-temperature", "T_K"),
    ]


def standard_interlocks(bench: Bench) -> list[Interlock]:
    """Return the pressure and temperature interlocks of every rig that has a gauge."""
    limits, below_MPa = bench.limits, max(0.5, 2.5 * bench.instruments["gauge"].certificate.U)
    undriven = translatable("If nothing drives it, the gauge has changed its unit or its zero.")
    margin_MPa = PRESSURE_MARGIN * limits.p_max_MPa
    second = [Limit("second-overpressure", SECOND_MPA, limits.p_max_MPa, margin_MPa, warns=False)]
    return [
        Limit("overpressure", "p_MPa", limits.p_max_MPa, margin_MPa),
        *(second if bench.reads_second_gauge else ()),
        # No absolute pressure is this low: a transducer's lead has broken.
        Limit(
            "invalid-pressure",
            "p_MPa",
            0.0,
            -below_MPa,
            translatable("Check the gauge's leads and its zero."),
            warns=False,
        ),
        RateOfRise("pressure-rise", "p_MPa", limits.p_rise_MPa_s, undriven),
        StaleReading("stale-pressure", "p_MPa"),
        *temperature_interlocks(bench),
    ]
