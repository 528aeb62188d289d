"""A ring round the widget to use next, with a call-out beside it. Clicks pass through both."""

from PyQt6.QtCore import QPoint, QRect, Qt
from PyQt6.QtWidgets import QFrame, QWidget

from ui.desktop.common.widgets import label

GAP = 4
WIDEST = 240


class Pointer:
    def __init__(self, page: QWidget) -> None:
        self._page = page
        self.target: QWidget | None = None
        self.ring, self.call_out = QFrame(), label(kind="call-out")
        self.ring.setProperty("kind", "ring")
        for each in (self.ring, self.call_out):
            QWidget.setParent(each, page)
            each.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
            each.hide()

    def point(self, target: QWidget | None, text: str = "", *, beside: QWidget | None = None) -> None:
        """The call-out stands to the left of `beside`, or else under the target. It needs text."""
        self.target = target
        if target and target.objectName().startswith("choice:"):
            # A list shares its row with the button or the name that goes with it.
            target = target.parentWidget()
        seen = target.visibleRegion().boundingRect() if target else QRect()
        self.ring.setVisible(not seen.isEmpty())
        self.call_out.setVisible(not seen.isEmpty() and bool(text))
        if target is None or seen.isEmpty():
            return
        ring = seen.translated(target.mapTo(self._page, QPoint())).adjusted(-GAP, -GAP, GAP, GAP)
        self.ring.setGeometry(ring)
        text = f"{text}\N{NO-BREAK SPACE}▶" if beside else f"▲ {text}"
        if text != self.call_out.text():
            self.call_out.setText(text)
            self.call_out.setWordWrap(self.call_out.fontMetrics().horizontalAdvance(text) > WIDEST)
            self.call_out.adjustSize()
            self.ring.raise_()
            self.call_out.raise_()
        width, height = self.call_out.width(), self.call_out.height()
        if beside:
            self.call_out.move(
                beside.mapTo(self._page, QPoint()).x() - width, ring.center().y() - height // 2
            )
        else:
            self.call_out.move(min(ring.center().x() - 14, self._page.width() - width), ring.bottom() + 2)
