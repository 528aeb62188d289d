"""The list of alarms that an operator sees: trips, and the warnings that come before them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

KEPT = 100


@dataclass(frozen=True)
class Alarm:
    """One entry of the alarm list: a trip, or with `trip` False a warning. `time_s` is its lab time."""

    name: str
    text: str
    time_s: float
    trip: bool
    parts: Sequence[str] = ()
    """The channels and valves that it is about."""
    active: bool = True
    """False once a trip is acknowledged, or the cause of a warning has gone."""
    acknowledged: bool = False


class AlarmList:
    """The latest alarms. A trip is active until it is acknowledged, and a warning while its cause lasts."""

    def __init__(self) -> None:
        self.entries: tuple[Alarm, ...] = ()
        """The newest first."""

    def add(self, alarm: Alarm) -> None:
        """Put an alarm at the top of the list. The oldest one drops out of a full list."""
        self.entries = (alarm, *self.entries[:KEPT])

    def since_s(self, name: str) -> float:
        """Return the lab time of the latest alarm with this name, or 0 if there is none."""
        return next((each.time_s for each in self.entries if each.name == name), 0.0)

    def clear(self, name: str) -> None:
        """Mark the alarms with this name as no longer active."""
        self._change(lambda each: replace(each, active=False) if each.name == name else each)

    def acknowledge(self) -> None:
        """Mark every alarm as acknowledged. That ends the trips, but not the warnings."""
        self._change(lambda each: replace(each, acknowledged=True, active=each.active and not each.trip))

    def _change(self, change: Callable[[Alarm], Alarm]) -> None:
        self.entries = tuple(map(change, self.entries))
