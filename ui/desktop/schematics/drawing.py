"""The classes with which a rig declares its schematic and its raw signals.

A `Drawing` lists the parts, and each `SchematicPart` paints itself from a `Scene`, the rig's present state.
"""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from PyQt6.QtCore import QRectF

from ui.desktop.schematics.canvas import Canvas
from virtuallab.engine.panel import Channel
from virtuallab.engine.ranges import Range
from virtuallab.engine.site import VisibleState


@dataclass(frozen=True)
class Scene:
    """The state of the rig, as far as a schematic shows it."""

    channels: Mapping[str, Channel]
    values: Mapping[str, float] = field(default_factory=dict)
    """The latest reading of each channel."""
    settings: Mapping[str, float] = field(default_factory=dict)
    """The value that was last given to each control."""
    declared: Mapping[str, str] = field(default_factory=dict)
    """The value that was last given to each hand action."""
    visible: VisibleState = field(default_factory=dict)
    """What a person at a simulated rig would see, such as a liquid level. It is empty on a real rig."""
    ranges: Mapping[str, Range] = field(default_factory=dict)
    """The range and the limits of each channel."""
    stale: Mapping[str, float] = field(default_factory=dict)
    """The age in s of each reading that no longer counts as current."""

    def value(self, channel: str) -> float:
        """Return the latest reading of a channel, or NaN if there is none."""
        return self.values.get(channel, math.nan)

    def seen(self, key: str) -> str:
        """Return the visible state of a part, or else what the operator last declared, or else ""."""
        return str(self.visible.get(key, self.declared.get(key, "")))


class SchematicPart:
    """The base class of everything that is drawn in a schematic."""

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        """Draw the part in the state that `scene` gives."""
        raise NotImplementedError

    def handle(self) -> tuple[str, QRectF] | None:
        """Return the key of the hand action that a click operates and the area to click, or None."""
        return None

    def spot(self) -> tuple[str, QRectF] | None:
        """Return the name by which alarms refer to the part and the area to mark, or None."""
        return self.handle()


@dataclass(frozen=True)
class StabilitySignal:
    """Declares a plot of one channel against lab time, with its criterion of stability."""

    channel: str
    readings: Callable[[Any], int]
    """Takes the plan, and returns the number of readings that the criterion uses."""
    max_s: Callable[[Any], float]
    """Takes the plan, and returns the largest standard deviation allowed, in the channel's unit."""


@dataclass(frozen=True)
class TraceSignal:
    """Declares a plot of the latest `Trace` that the procedure showed, with its marks."""

    title: str


@dataclass(frozen=True)
class ChartSignal:
    """Declares a plot of the latest `Chart` that the procedure showed."""

    title: str


@dataclass(frozen=True)
class ChromatogramSignal:
    """Declares a plot of the latest `Trace`, integrated between its marks "start" and "end".

    The user's limits go to the controls ``peak_start_s`` and ``peak_end_s``; 0 and 0 mean automatic.
    """

    title: str


Signal = StabilitySignal | TraceSignal | ChartSignal | ChromatogramSignal


@dataclass(frozen=True)
class Drawing:
    """All that the window needs to show one rig: its schematic, its raw signals and its manual steps.

    The parts are painted in order, on a sheet of `size` (width and height) that is scaled to fit the view.
    """

    size: tuple[int, int]
    parts: Sequence[SchematicPart]
    signals: Sequence[Signal]
    by_hand: Sequence[str]
    """The steps for measuring one point in manual operation."""
