"""Checks made after every poll, in every state. One that trips puts the rig in its safe state."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import PRESSURE_MARGIN, SECOND_MPA, Bench
from virtuallab.engine.lab import Lab

TEMPERATURE_MARGIN_K = 2.0
SHORTEST_SPAN_S = 1.9
"""Over less, two steps of a piston can fall between readings one poll apart."""
STALE_POLLS = 20
IF_NOT_HOT = translatable("If the bath does not bear that out, the thermometer has a bad lead or is in °F.")


class Tripped(RunError):
    """An interlock ended what was going on."""


class Interlock(Protocol):
    @property
    def name(self) -> str: ...

    def check(self, lab: Lab) -> str | None:
        """The reason to trip, if there is one."""

    def acknowledge(self, lab: Lab) -> None:
        """The operator has seen the alarm."""


class CrossCheck(Interlock, Protocol):
    """An interlock that holds one instrument's word against another's, or against physics."""

    @property
    def trusted_s(self) -> float:
        """Once it has tripped: when it last found them to agree."""


class Limit:
    """Trips `margin` beyond `limit`; a negative margin makes it a lower limit.

    Once acknowledged it lets the operator bring the value back, and trips again only if it gets worse.
    It is released, and armed as before, at the limit itself.
    """

    def __init__(
        self, name: str, channel: str, limit: float, margin: float, advice: str = "", *, warns: bool = True
    ) -> None:
        self.name, self.channel, self._advice, self.warns = name, channel, advice, warns
        self._sign = math.copysign(1.0, margin)
        self._limit, self._margin = limit, abs(margin)
        self._allowed = self._margin
        self.near, self.limit, self.trip = limit - 2 * margin, limit, limit + margin
        self._setpoint: float | None = None
        self._calmest = -math.inf

    def threatens(self, lab: Lab) -> bool:
        """The value is well on its way from the limit to the trip, or nears the limit unasked."""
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
        channel = lab.channels[self.channel]
        return translatable(
            "{name} reads {value:.5g} {unit}, and its limit is {limit:g} {unit}.",
            name=channel.label,
            value=lab.latest[self.channel],
            unit=channel.unit,
            limit=self._limit,
        )

    def check(self, lab: Lab) -> str | None:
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
        excess = (lab.latest[self.channel] - self._limit) * self._sign
        if excess > self._margin:
            self._allowed = excess + self._margin / 2


class RateOfRise:
    def __init__(self, name: str, channel: str, limit_per_s: float, advice: str) -> None:
        self.name, self.channel, self._limit, self._advice = name, channel, limit_per_s, advice
        self._before, self._before_s = math.nan, -math.inf

    def check(self, lab: Lab) -> str | None:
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
        self._before = math.nan


class StaleReading:
    """An instrument that answers, but only repeats its last measurement."""

    def __init__(self, name: str, channel: str) -> None:
        self.name, self.channel = name, channel
        self._seen_s, self._polls = math.nan, 0

    def check(self, lab: Lab) -> str | None:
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
        self._polls = 0


@dataclass(frozen=True)
class ForbiddenState:
    """A state that the safe state itself ends."""

    name: str
    holds: Callable[[Lab], bool]
    reason: str

    def check(self, lab: Lab) -> str | None:
        return self.reason if self.holds(lab) else None

    def acknowledge(self, lab: Lab) -> None:
        """It keeps nothing."""


def temperature_envelope(bench: Bench) -> list[Interlock]:
    """The interlocks that every rig has."""
    limits = bench.limits
    return [
        Limit("overtemperature", "T_K", limits.T_max_K, TEMPERATURE_MARGIN_K, IF_NOT_HOT),
        # A rig that works only above room temperature still starts from it.
        Limit("undertemperature", "T_K", min(limits.T_min_K, 283.15), -TEMPERATURE_MARGIN_K),
        RateOfRise("temperature-rise", "T_K", limits.T_rise_K_s, IF_NOT_HOT),
        StaleReading("stale-temperature", "T_K"),
    ]


def envelope(bench: Bench) -> list[Interlock]:
    """Those of every rig that has a gauge."""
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
        *temperature_envelope(bench),
    ]
