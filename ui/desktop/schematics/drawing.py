"""The terms in which a rig's schematic and raw signal are declared."""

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
    """The state of the rig, as far as it can be drawn. `sight` is empty on a live rig."""

    channels: Mapping[str, Channel]
    values: Mapping[str, float] = field(default_factory=dict)
    settings: Mapping[str, float] = field(default_factory=dict)
    declared: Mapping[str, str] = field(default_factory=dict)
    visible: VisibleState = field(default_factory=dict)
    ranges: Mapping[str, Range] = field(default_factory=dict)
    stale: Mapping[str, float] = field(default_factory=dict)

    def value(self, channel: str) -> float:
        return self.values.get(channel, math.nan)

    def seen(self, key: str) -> str:
        """What can be seen, or else what the operator last declared."""
        return str(self.visible.get(key, self.declared.get(key, "")))


class SchematicPart:
    def paint(self, canvas: Canvas, scene: Scene) -> None:
        raise NotImplementedError

    def handle(self) -> tuple[str, QRectF] | None:
        """The hand action that a click on the part turns over, and where to click."""
        return None

    def spot(self) -> tuple[str, QRectF] | None:
        """The name by which an alarm knows the part, and where to mark it."""
        return self.handle()


@dataclass(frozen=True)
class StabilitySignal:
    """A channel against lab time. The functions take the plan, and give its criterion of stability."""

    channel: str
    readings: Callable[[Any], int]
    max_s: Callable[[Any], float]


@dataclass(frozen=True)
class TraceSignal:
    """The latest `Trace` that the procedure showed, with its marks."""

    title: str


@dataclass(frozen=True)
class ChartSignal:
    """The latest `Chart` that the procedure showed."""

    title: str


@dataclass(frozen=True)
class ChromatogramSignal:
    """The latest `Trace`, integrated between its marks "start" and "end".

    The user's limits go to the controls ``peak_start_s`` and ``peak_end_s``; 0 and 0 mean automatic.
    """

    title: str


Signal = StabilitySignal | TraceSignal | ChartSignal | ChromatogramSignal


@dataclass(frozen=True)
class Drawing:
    """Parts are painted in order, on a sheet of `size` that is scaled to fit."""

    size: tuple[int, int]
    parts: Sequence[SchematicPart]
    signals: Sequence[Signal]
    by_hand: Sequence[str]
    """How to measure one point in manual operation, a line a step."""
