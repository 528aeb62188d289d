"""Reconstructs the state of a stored run at any lab time, for the window's replay."""

import math
from bisect import bisect_right
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from virtuallab.records.model import Event, Point
from virtuallab.records.run import Run


@dataclass(frozen=True)
class ReplayFrame:
    """The state of a run at one lab time, with the events and points up to then."""

    values: Mapping[str, float]
    """The latest reading on each channel."""
    settings: Mapping[str, float]
    """The value last given to each control."""
    declared: Mapping[str, str]
    """The value last given to each hand action."""
    step: str
    """The title of the step under way."""
    events: list[Event]
    points: list[Point]


class Replay:
    """A stored run, read into memory. `end_s` is the lab time of its last reading, event or point."""

    def __init__(self, run: Run) -> None:
        self.readings = {channel: run.readings(channel) for channel in run.channels()}
        self._events, self._points = run.events(), run.all_points
        self.end_s = max(
            [run.lab_time_s, *(each.time_s for each in self._events), *(each.time_s for each in self._points)]
        )

    def at(self, time_s: float) -> ReplayFrame:
        """Return the state of the run at the lab time `time_s`, in seconds."""
        events = self._events[: bisect_right(self._events, time_s, key=lambda event: event.time_s)]
        settings, declared, step = {}, {}, ""
        for event in events:
            key, assigned, value = event.code.partition("=")
            if event.level == "step":
                step = event.text
            elif assigned and event.level == "hand":
                declared[key] = value
            elif assigned and event.level == "control":
                settings[key] = _number(value)
        values = {
            channel: float(readings[count - 1])
            for channel, (times, readings) in self.readings.items()
            if (count := np.searchsorted(times, time_s, "right"))
        }
        points = [point for point in self._points if point.time_s <= time_s]
        return ReplayFrame(values, settings, declared, step, events, points)


def _number(text: str) -> float:
    """Return the value in a control's event code as a number, or NaN if it is none."""
    try:
        return float({"True": "1", "False": "0"}.get(text, text))
    except ValueError:
        return math.nan
