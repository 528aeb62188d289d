"""The widget that shows a rig's schematic at any size, with buttons over the parts that can be clicked."""

import math
from collections.abc import Mapping, Sequence

from PyQt6.QtCore import QRectF, Qt, pyqtSignal
from PyQt6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent, QTransform
from PyQt6.QtWidgets import QAbstractButton, QWidget

from ui.desktop.common import theme
from ui.desktop.common.text import translated
from ui.desktop.common.widgets import tip
from ui.desktop.schematics.canvas import Canvas
from ui.desktop.schematics.drawing import Drawing, Scene
from ui.desktop.schematics.marks import mark_accident, mark_alarm
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.engine.ranges import Range
from virtuallab.engine.updates import Status


class Handle(QAbstractButton):
    """The button over a valve or a pump. It is invisible, except for a ring on hover or keyboard focus."""

    def __init__(self, parent: QWidget, action: HandAction, area: QRectF) -> None:
        super().__init__(parent)
        self.action, self.area = action, area
        self.next_value = ""
        self.setObjectName(f"part:{action.key}")
        self.setAccessibleName(translated(action.label))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.follow(action.resting)

    def follow(self, value: str | None) -> None:
        """Take the hand action's present value, and set `next_value` to the one that a click requests."""
        values = list(self.action.choices)
        following = values[(values.index(value) + 1) % len(values)] if value in values else values[0]
        if following != self.next_value:
            self.next_value = following
            self.setToolTip(tip(translated(self.action.choices[following])))
            self.setAccessibleDescription(translated(self.action.choices[following]))

    def paintEvent(self, e: QPaintEvent | None) -> None:
        if self.isEnabled() and (self.hasFocus() or self.underMouse()):
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(theme.current().accent), 2))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)


class SchematicView(QWidget):
    """Paints a `Drawing` in the rig's present state, and marks the parts that are in alarm.

    Only the parts whose hand action is among `actions` can be clicked.
    """

    turned = pyqtSignal(str, str, arguments=["key", "value"])
    """Emitted on a click, with the hand action's key and the requested value."""

    def __init__(
        self,
        drawing: Drawing,
        channels: Sequence[Channel],
        actions: Sequence[HandAction] = (),
        ranges: Mapping[str, Range] | None = None,
    ) -> None:
        super().__init__()
        self._drawing = drawing
        self.scene = Scene({channel.key: channel for channel in channels})
        self._ranges, self._seen = ranges or {}, dict[str, Range]()
        self._spots = dict(filter(None, (part.spot() for part in drawing.parts)))
        self.marked: dict[str, bool] = {}
        """The parts in alarm, and whether that is a trip."""
        self.accident = ""
        self._handles: list[Handle] = []
        by_key = {action.key: action for action in actions}
        for key, area in filter(None, (part.handle() for part in drawing.parts)):
            if key in by_key:
                handle = Handle(self, by_key[key], area)
                handle.clicked.connect(lambda _, h=handle: self.turned.emit(h.action.key, h.next_value))
                self._handles.append(handle)

    def follow(self, status: Status, *, operable: bool) -> None:
        """Show the engine's status. The parts can be clicked only if `operable` is set."""
        state = status.values, status.settings, status.declared, status.sight
        scene = Scene(self.scene.channels, *state, self._ranges_for(status.values), status.stale)
        standing = sorted((each for each in status.alarm_list if each.active), key=lambda each: each.trip)
        marked = {self._drawn_as(part): each.trip for each in standing for part in each.parts[:1]}
        for handle in self._handles:
            handle.follow(scene.seen(handle.action.key))
            handle.setEnabled(operable)
        if (scene, marked) != (self.scene, self.marked):
            self.scene, self.marked = scene, marked
            self.update()

    def show_accident(self, part: str) -> None:
        """Mark the part at which an accident happened."""
        if self.accident != (part := self._drawn_as(part)):
            self.accident = part
            self.update()

    def _drawn_as(self, part: str) -> str:
        """Return the name of the spot to mark for a part: its own, or else the tag of p or T."""
        nearest = ("T_K",) if part.endswith("_K") else ("p_MPa", "T_K")
        return next(each for each in (part, *nearest) if each in self._spots)

    def _ranges_for(self, values: Mapping[str, float]) -> dict[str, Range]:
        """Return each channel's range. A channel without one gets the range of its readings so far."""
        for key, value in values.items():
            if key not in self._ranges and math.isfinite(value):
                margin = self.scene.channels[key].least_span
                low, high, _ = self._seen.get(key, Range(value, value))
                self._seen[key] = Range(min(low, value - margin), max(high, value + margin))
        return {**self._seen, **self._ranges}

    def resizeEvent(self, a0: QResizeEvent | None) -> None:
        for handle in self._handles:
            handle.setGeometry(self._fit().mapRect(handle.area).toRect())

    def paintEvent(self, a0: QPaintEvent | None) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setTransform(self._fit())
            canvas = Canvas(painter, theme.current())
            for part in self._drawing.parts:
                part.paint(canvas, self.scene)
            for name, trip in self.marked.items():
                mark_alarm(canvas, self._spots[name], trip=trip)
            if self.accident:
                mark_accident(canvas, self._spots[self.accident])

    def _fit(self) -> QTransform:
        """Return the transform that scales the drawing to the widget and centres it."""
        width, height = self._drawing.size
        scale = min(self.width() / width, self.height() / height)
        left, top = (self.width() - scale * width) / 2, (self.height() - scale * height) / 2
        return QTransform(scale, 0, 0, scale, left, top)
