"""The list of alarms that an operator sees: trips, and the warnings that come before them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

KEPT = 100


@dataclass(frozen=True)
class Alarm:
    name: str
    text: str
    time_s: float
    trip: bool
    parts: Sequence[str] = ()
    """The channels and valves that it is about."""
    active: bool = True
    acknowledged: bool = False


class AlarmList:
    """A trip stands until it is acknowledged, and a warning for as long as its cause."""

    def __init__(self) -> None:
        self.entries: tuple[Alarm, ...] = ()
        """The newest first."""

    def add(self, alarm: Alarm) -> None:
        self.entries = (alarm, *self.entries[:KEPT])

    def since_s(self, name: str) -> float:
        return next((each.time_s for each in self.entries if each.name == name), 0.0)

    def clear(self, name: str) -> None:
        self._change(lambda each: replace(each, active=False) if each.name == name else each)

    def acknowledge(self) -> None:
        self._change(lambda each: replace(each, acknowledged=True, active=each.active and not each.trip))

    def _change(self, change: Callable[[Alarm], Alarm]) -> None:
        self.entries = tuple(map(change, self.entries))
