"""The standard parts of a schematic: pipes, valves, pumps, vessels, readings and captions.

States such as open, running and beyond a limit show in shape or words as well as in colour. `at` is a part's
centre, in the drawing's units.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from PyQt6.QtCore import QRectF

from ui.desktop.common.text import duration, shown_reading, tr, translated
from ui.desktop.schematics.canvas import XY, Box, Canvas
from ui.desktop.schematics.drawing import Scene, SchematicPart
from virtuallab.base.text import translatable
from virtuallab.engine.panel import OPEN
from virtuallab.engine.ranges import BEYOND, NEAR, NORMAL, Range

SceneText = Callable[[Scene], str]
"""A function that returns a text for the present scene, such as what a pipe holds."""

CONTENTS = {
    "air": translatable("air"),
    "vacuum": translatable("vacuum"),
    "liquid": translatable("liquid"),
    "boiling": translatable("boiling"),
    "gas": translatable("gas"),
}
"""What a pipe can hold. Anything else is drawn as unknown."""


def _share(value: float) -> float:
    """Clip a value to the range from 0 to 1. NaN and infinity become 0."""
    return min(max(value, 0.0), 1.0) if math.isfinite(value) else 0.0


@dataclass(frozen=True)
class Pipe(SchematicPart):
    """A pipe through `points`, drawn according to what it `holds`.

    Liquid is a solid line, boiling liquid a broken one, gas coloured dots and a vacuum grey dots. Air is
    empty.
    """

    points: Sequence[XY]
    holds: SceneText
    bend: float = 8

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, contents = canvas.colours, self.holds(scene)
        canvas.line(self.points, colours.metal, 8, bend=self.bend)
        canvas.line(self.points, colours.panel if contents in CONTENTS else colours.line, 5.4, bend=self.bend)
        cores: dict[str, tuple[str, float, Sequence[float]]] = {
            "liquid": (colours.liquid, 5.4, ()),
            "boiling": (colours.liquid, 5.4, (1.4, 0.9)),
            "gas": (colours.liquid, 2.6, (1, 1)),
            "vacuum": (colours.metal, 1.6, (1, 3)),
        }
        if contents in cores:
            colour, width, dashes = cores[contents]
            canvas.line(self.points, colour, width, dashes, self.bend)


@dataclass(frozen=True)
class Junction(SchematicPart):
    """A dot that shows that pipes are joined where they meet."""

    at: XY

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        canvas.circle(self.at, 6, canvas.colours.metal, None)


@dataclass(frozen=True)
class ThinLine(SchematicPart):
    """A dashed signal lead or, with `dashed` off, a service line such as the hose of a bath."""

    points: Sequence[XY]
    dashed: bool = True

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        width, dashes = (1.0, [3, 3]) if self.dashed else (2.2, [])
        canvas.line(self.points, canvas.colours.metal, width, dashes, bend=6)


@dataclass(frozen=True)
class Caption(SchematicPart):
    """A text that is fixed or depends on the scene. `strong` makes it bold."""

    at: XY
    text: str | SceneText
    strong: bool = False
    width: int = 400
    """The greatest width. A longer text is shortened in the middle."""

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        text = self.text if isinstance(self.text, str) else self.text(scene)
        canvas.text(
            self.at,
            translated(text),
            canvas.colours.text if self.strong else "",
            bold=self.strong,
            width=self.width,
        )


@dataclass(frozen=True)
class Valve(SchematicPart):
    """A hand valve, which a click turns. `key` is its hand action.

    When open it is hollow, with a line along the pipe. When closed it is dark, with a bar across the pipe.
    """

    at: XY
    key: str
    name: str
    upright: bool = False

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y), is_open = canvas.colours, self.at, scene.seen(self.key) == OPEN

        def placed(*points: XY) -> list[XY]:
            return [(x + b, y + a) if self.upright else (x + a, y + b) for a, b in points]

        edge = colours.muted if is_open else colours.text
        body = placed((-14, -10), (14, 10), (14, -10), (-14, 10))
        canvas.polygon(placed((-14, -5), (14, -5), (14, 5), (-14, 5)), colours.panel, None)
        canvas.polygon(body, colours.panel if is_open else colours.muted, edge)
        canvas.line(placed((-14, 0), (14, 0)) if is_open else placed((0, -13), (0, 13)), edge, 2.6)
        text_x, text_y = (x + 56, y - 7) if self.upright else (x, y + 25)
        canvas.text((text_x, text_y), translated(self.name))
        if scene.declared:
            canvas.text((text_x, text_y + 15), tr("open") if is_open else tr("closed"), edge, bold=True)

    def handle(self) -> tuple[str, QRectF]:
        return self.key, QRectF(self.at[0] - 20, self.at[1] - 18, 40, 36)


@dataclass(frozen=True)
class Pump(SchematicPart):
    """A pump, shown as on or off. `key` is a hand action with the values ``on`` and ``off``, or a control."""

    at: XY
    key: str
    name: str

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y) = canvas.colours, self.at
        running = scene.seen(self.key) == "on" or bool(scene.settings.get(self.key))
        edge = colours.text if running else colours.metal
        canvas.circle(self.at, 20, colours.raised, edge)
        canvas.polygon([(x + 9, y - 11), (x + 9, y + 11), (x - 13, y)], edge if running else None, edge)
        canvas.text((x, y + 33), translated(self.name))
        if scene.declared:
            state = tr("on") if running else tr("off")
            canvas.text((x, y + 48), state, colours.text, bold=True)

    def handle(self) -> tuple[str, QRectF]:
        return self.key, QRectF(self.at[0] - 24, self.at[1] - 24, 48, 48)


@dataclass(frozen=True)
class Vessel(SchematicPart):
    """A tank, cell or housing, filled to the `level` from 0 to 1. A `funnel` narrows to its outlet."""

    box: Box
    level: Callable[[Scene], float] = lambda scene: 0.0
    funnel: bool = False

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y, width, height) = canvas.colours, self.box
        level, middle, bottom = _share(self.level(scene)), x + width / 2, y + height

        def cone(share: float) -> list[XY]:
            half, top = 4 + (width / 2 - 4) * share, bottom - height * share
            return [(middle - half, top), (middle + half, top), (middle + 4, bottom), (middle - 4, bottom)]

        if self.funnel:
            canvas.polygon(cone(1), colours.raised, colours.metal)
            if level:
                canvas.polygon(cone(level), colours.liquid, None)
        else:
            canvas.box(self.box, colours.raised, colours.metal, 8)
            if level:
                depth = (height - 6) * level
                canvas.box((x + 3, bottom - 3 - depth, width - 6, depth), colours.liquid, None, 5)


@dataclass(frozen=True)
class PistonSymbol(SchematicPart):
    """A screw piston, with its motor on the left and its outlet on the right.

    `channel` is the key of the channel that gives its displacement.
    """

    box: Box
    channel: str
    holds: SceneText
    remaining: bool = False
    """Whether the channel gives the volume left in the cylinder, instead of the displacement."""

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y, width, height) = canvas.colours, self.box
        share = _share(scene.value(self.channel) / scene.channels[self.channel].full_scale)
        face = x + 12 + (width - 18) * (1 - share if self.remaining else share)
        middle = y + height / 2
        canvas.box(self.box, colours.raised, colours.metal, 3)
        filling = colours.liquid if self.holds(scene) in ("liquid", "boiling") else colours.panel
        canvas.box((face, y + 3, x + width - face - 2, height - 6), filling, None, 1)
        canvas.line([(x - 16, middle), (face - 8, middle)], colours.metal, 7, (0.45, 0.2))
        canvas.box((face - 9, y + 2, 9, height - 4), colours.text, None, 1)
        canvas.circle((x - 30, middle), 15, colours.raised, colours.metal)
        canvas.text((x - 30, middle), "M", colours.text, bold=True)


@dataclass(frozen=True)
class BathSymbol(SchematicPart):
    """A thermostat, shown as on or off. `switch` is the key of the control that turns it on."""

    box: Box
    switch: str
    name: str

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y, width, height) = canvas.colours, self.box
        running = bool(scene.settings.get(self.switch))
        canvas.box(self.box, colours.raised, colours.metal, 8)
        coil = [(x + 18 + (width - 36) * n / 10, y + height - 16 + (5 if n % 2 else -5)) for n in range(11)]
        canvas.line(coil, colours.text if running else colours.metal, 2)
        canvas.text((x + width / 2, y + 15), translated(self.name))
        if scene.declared:
            state = tr("on") if running else tr("off")
            canvas.text((x + width / 2, y + 30), state, colours.text, bold=True)


@dataclass(frozen=True)
class Tag(SchematicPart):
    """A box with a channel's latest reading, above a bar that shows its range, limits and setpoint.

    A reading near or beyond a limit is highlighted. A stale reading is in brackets, with its age.
    """

    at: XY
    channel: str
    width: float = 120

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y), channel = canvas.colours, self.at, scene.channels[self.channel]
        value, extent = scene.value(self.channel), scene.ranges.get(self.channel)
        age_s = scene.stale.get(self.channel) if math.isfinite(value) else None
        zone = extent.zone(value) if extent and age_s is None else NORMAL
        ink, wash, mark = {
            NORMAL: (colours.text, colours.panel, ""),
            NEAR: (colours.warning, colours.warning_wash, "△ "),
            BEYOND: (colours.alarm, colours.alarm_wash, "▲ "),
        }[zone]
        left, top, right, bottom = x - self.width / 2, y - 21, x + self.width / 2, y + 22
        reading = (
            f"{mark}{shown_reading(value, channel.decimals)} {channel.unit}" if scene.values else channel.unit
        )
        if age_s is None:
            canvas.box((left, top, self.width, bottom - top), wash, ink if zone else colours.line, 5)
            canvas.text((x, y - 12), translated(channel.label), size=11)
            canvas.text((x, y + 3), reading, ink, 14, bold=True)
        else:
            canvas.box((left, top, self.width, bottom - top), colours.window, None, 5)
            corners = [(left, top), (right, top), (right, bottom), (left, bottom), (left, top)]
            canvas.line(corners, colours.metal, 1.2, (3, 3))
            canvas.text((x, y - 12), translated(channel.label), size=11)
            canvas.text((x, y + 2), f"({reading})", colours.muted, 13)
            canvas.text((x, y + 15), tr("{age} old", age=duration(age_s)), colours.text, 10, bold=True)
        if extent and scene.values and age_s is None:
            self._bar(
                canvas,
                extent,
                value,
                scene.settings.get(channel.setpoint),
                ink if zone else colours.metal,
            )

    def spot(self) -> tuple[str, QRectF]:
        return self.channel, QRectF(self.at[0] - self.width / 2, self.at[1] - 21, self.width, 43)

    def _bar(self, canvas: Canvas, extent: Range, value: float, setpoint: float | None, ink: str) -> None:
        colours, length, y = canvas.colours, self.width - 16, self.at[1] + 15
        left = self.at[0] - length / 2

        def place(figure: float) -> float:
            return left + length * _share((figure - extent.low) / (extent.high - extent.low))

        canvas.box((left, y - 1.5, length, 3), colours.line, None, 1)
        canvas.box((left, y - 1.5, place(value) - left, 3), ink, None, 1)
        for each in extent.limits:
            canvas.line([(place(each.limit), y - 4), (place(each.limit), y + 4)], colours.text, 1.4)
        if setpoint is not None:
            x = place(setpoint)
            canvas.polygon([(x, y + 1), (x + 3.5, y + 6), (x - 3.5, y + 6)], colours.accent, None)


@dataclass(frozen=True)
class Outlet(SchematicPart):
    """The outlet through which the hand action `key` drains liquid."""

    at: XY
    key: str
    name: str

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        (x, y), colours = self.at, canvas.colours
        canvas.polygon([(x - 9, y - 8), (x + 9, y - 8), (x, y + 7)], colours.raised, colours.metal)
        canvas.text((x + 66, y), translated(self.name))

    def spot(self) -> tuple[str, QRectF]:
        return self.key, QRectF(self.at[0] - 16, self.at[1] - 14, 32, 28)


@dataclass(frozen=True)
class RuptureDisc(SchematicPart):
    """A rupture disc, which is drawn as burst when the visible state `key` is "burst"."""

    at: XY
    key: str

    def paint(self, canvas: Canvas, scene: Scene) -> None:
        colours, (x, y), burst = canvas.colours, self.at, scene.seen(self.key) == "burst"
        edge = colours.alarm if burst else colours.metal
        canvas.box((x - 12, y - 8, 24, 16), colours.alarm_wash if burst else colours.raised, edge, 2)
        canvas.line([(x - 9, y - 4), (x, y + 9), (x + 9, y - 4)], edge, 1.8, (2, 2) if burst else (), bend=9)
        canvas.text((x, y + 26), tr("Disc\nBURST") if burst else tr("Rupture\ndisc"), edge if burst else "")

    def spot(self) -> tuple[str, QRectF]:
        return self.key, QRectF(self.at[0] - 17, self.at[1] - 13, 34, 26)
