"""Checks made after every poll, in every state. One that trips puts the rig in its safe state."""

import math
from typing import TYPE_CHECKING, Protocol

from virtuallab.engine.bench import Limits
from virtuallab.errors import RunError
from virtuallab.text import say

if TYPE_CHECKING:
    from virtuallab.engine.lab import Lab

PRESSURE_MARGIN = 0.02
TEMPERATURE_MARGIN_K = 2.0


class Tripped(RunError):
    """An interlock ended what was going on."""


class Interlock(Protocol):
    name: str

    def check(self, lab: "Lab") -> str | None:
        """The reason to trip, if there is one."""

    def acknowledge(self, lab: "Lab") -> None:
        """The operator has seen the alarm."""


class Limit:
    """Trips `margin` beyond `limit`; a negative margin makes it a lower limit.

    Once acknowledged it lets the operator bring the value back, and trips again only if it gets worse.
    It is released, and armed as before, at the limit itself.
    """

    def __init__(self, name: str, channel: str, limit: float, margin: float) -> None:
        self.name, self._channel = name, channel
        self._sign = math.copysign(1.0, margin)
        self._limit, self._margin = limit, abs(margin)
        self._allowed = self._margin

    def check(self, lab: "Lab") -> str | None:
        value = lab.latest[self._channel]
        excess = (value - self._limit) * self._sign
        if excess <= 0:
            self._allowed = self._margin
        # Written so that NaN trips too.
        if excess <= self._allowed:
            return None
        channel = lab.channels[self._channel]
        return say(
            "{name} reads {value:.5g} {unit}, beyond the limit of {limit:g} {unit}.",
            name=channel.label,
            value=value,
            unit=channel.unit,
            limit=self._limit,
        )

    def acknowledge(self, lab: "Lab") -> None:
        excess = (lab.latest[self._channel] - self._limit) * self._sign
        if excess > self._margin:
            self._allowed = excess + self._margin / 2


def envelope(limits: Limits) -> list[Interlock]:
    """The pressure and temperature limits that every rig has."""
    return [
        Limit("overpressure", "p_MPa", limits.p_max_MPa, PRESSURE_MARGIN * limits.p_max_MPa),
        Limit("overtemperature", "T_K", limits.T_max_K, TEMPERATURE_MARGIN_K),
        # A rig that works only above room temperature still starts from it.
        Limit("undertemperature", "T_K", min(limits.T_min_K, 283.15), -TEMPERATURE_MARGIN_K),
    ]
