"""Shows a rig's drawing at any size, with real buttons over the parts that can be turned."""

from collections.abc import Sequence

from PyQt6.QtCore import QRectF, Qt, pyqtSignal
from PyQt6.QtGui import QColor, QPainter, QPaintEvent, QPen, QResizeEvent, QTransform
from PyQt6.QtWidgets import QAbstractButton, QWidget

from ui.desktop.common import theme
from ui.desktop.common.widgets import tip
from ui.desktop.common.words import spoken
from ui.desktop.schematics.canvas import Canvas
from ui.desktop.schematics.drawing import Drawing, Scene
from virtuallab.engine.panel import Channel, HandAction
from virtuallab.engine.updates import Status


class Handle(QAbstractButton):
    """Invisible but for a ring under the pointer or the keyboard's focus."""

    def __init__(self, parent: QWidget, action: HandAction, area: QRectF) -> None:
        super().__init__(parent)
        self.action, self.area = action, area
        self.next_value = ""
        self.setObjectName(f"part:{action.key}")
        self.setAccessibleName(spoken(action.label))
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.follow(action.resting)

    def follow(self, value: str | None) -> None:
        values = list(self.action.choices)
        following = values[(values.index(value) + 1) % len(values)] if value in values else values[0]
        if following != self.next_value:
            self.next_value = following
            self.setToolTip(tip(spoken(self.action.choices[following])))
            self.setAccessibleDescription(spoken(self.action.choices[following]))

    def paintEvent(self, e: QPaintEvent | None) -> None:
        if self.isEnabled() and (self.hasFocus() or self.underMouse()):
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setPen(QPen(QColor(theme.current().accent), 2))
                painter.drawRoundedRect(QRectF(self.rect()).adjusted(1, 1, -1, -1), 6, 6)


class SchematicView(QWidget):
    turned = pyqtSignal(str, str, arguments=["key", "value"])
    """A hand action's key, and the value asked for."""

    def __init__(
        self, drawing: Drawing, channels: Sequence[Channel], actions: Sequence[HandAction] = ()
    ) -> None:
        super().__init__()
        self._drawing = drawing
        self.scene = Scene({channel.key: channel for channel in channels})
        self._handles: list[Handle] = []
        by_key = {action.key: action for action in actions}
        for key, area in filter(None, (part.handle() for part in drawing.parts)):
            if key in by_key:
                handle = Handle(self, by_key[key], area)
                handle.clicked.connect(lambda _, h=handle: self.turned.emit(h.action.key, h.next_value))
                self._handles.append(handle)

    def follow(self, status: Status, *, operable: bool) -> None:
        scene = Scene(self.scene.channels, status.values, status.settings, status.declared, status.sight)
        for handle in self._handles:
            handle.follow(scene.seen(handle.action.key))
            handle.setEnabled(operable)
        if scene != self.scene:
            self.scene = scene
            self.update()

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

    def _fit(self) -> QTransform:
        width, height = self._drawing.size
        scale = min(self.width() / width, self.height() / height)
        left, top = (self.width() - scale * width) / 2, (self.height() - scale * height) / 2
        return QTransform(scale, 0, 0, scale, left, top)
