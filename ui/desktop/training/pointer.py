"""The ring that shows a trainee which widget to use next."""

from PyQt6.QtCore import QPoint, QRect, Qt
from PyQt6.QtWidgets import QFrame, QWidget

GAP = 4


class Pointer:
    """A ring around one widget of a page. It hides nothing, and clicks pass through it."""

    def __init__(self, page: QWidget) -> None:
        self._page, self.ring = page, QFrame(page)
        self.target: QWidget | None = None
        self.ring.setProperty("kind", "ring")
        self.ring.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.ring.hide()

    def point(self, target: QWidget | None) -> None:
        """Put the ring around the visible part of `target`, or hide it if that is None."""
        self.target = target
        if target and target.objectName().startswith("choice:"):
            # The ring goes around the whole row: the drop-down list with its button or label.
            target = target.parentWidget()
        seen = target.visibleRegion().boundingRect() if target else QRect()
        self.ring.setVisible(not seen.isEmpty())
        if target is not None and not seen.isEmpty():
            self.ring.setGeometry(
                seen.translated(target.mapTo(self._page, QPoint())).adjusted(-GAP, -GAP, GAP, GAP)
            )
            self.ring.raise_()
