"""A thin layer over `QPainter`, with the few shapes that schematics need."""

from collections.abc import Sequence
from itertools import pairwise

from PyQt6.QtCore import QLineF, QPointF, QRectF, Qt
from PyQt6.QtGui import QBrush, QColor, QPainter, QPainterPath, QPen, QPolygonF

from ui.desktop.common.theme import Theme

XY = tuple[float, float]
"""A point in the drawing's units, with y pointing down."""
Box = tuple[float, float, float, float]
"""A rectangle as its left, top, width and height."""


class Canvas:
    """Draws shapes and text, and offers the theme as `colours`. A `fill` or `edge` of None is not drawn."""

    def __init__(self, painter: QPainter, colours: Theme) -> None:
        self.painter, self.colours = painter, colours

    def box(self, box: Box, fill: str | None, edge: str | None, radius: float = 4) -> None:
        """Draw a rectangle with corners rounded to `radius`."""
        self._use(fill, edge)
        self.painter.drawRoundedRect(QRectF(*box), radius, radius)

    def circle(self, at: XY, radius: float, fill: str | None, edge: str | None) -> None:
        """Draw a circle with its centre at `at`."""
        self._use(fill, edge)
        self.painter.drawEllipse(QPointF(*at), radius, radius)

    def polygon(self, points: Sequence[XY], fill: str | None, edge: str | None) -> None:
        """Draw a closed polygon through `points`."""
        self._use(fill, edge)
        self.painter.drawPolygon(QPolygonF([QPointF(*point) for point in points]))

    def line(
        self,
        points: Sequence[XY],
        colour: str,
        width: float = 1.4,
        dashes: Sequence[float] = (),
        bend: float = 0,
    ) -> None:
        """Draw a line through `points`, with its corners rounded to the radius `bend`."""
        pen = QPen(QColor(colour), width, cap=Qt.PenCapStyle.FlatCap, join=Qt.PenJoinStyle.RoundJoin)
        if dashes:
            pen.setDashPattern(dashes)
        legs = [QLineF(*start, *end) for start, end in pairwise(points)]
        path = QPainterPath(legs[0].p1())
        for before, after in pairwise(legs):
            path.lineTo(before.pointAt(1 - min(bend / before.length(), 0.5)))
            path.quadTo(before.p2(), after.pointAt(min(bend / after.length(), 0.5)))
        path.lineTo(legs[-1].p2())
        self.painter.strokePath(path, pen)

    def text(
        self, at: XY, text: str, colour: str = "", size: int = 12, *, bold: bool = False, width: int = 400
    ) -> None:
        """Draw text centred on a point. If `width` is below 400, longer text is shortened in the middle."""
        font = self.painter.font()
        font.setPixelSize(size)
        font.setBold(bold)
        self.painter.setFont(font)
        self.painter.setPen(QColor(colour or self.colours.muted))
        if width < 400:
            text = self.painter.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, width)
        self.painter.drawText(QRectF(at[0] - 200, at[1] - 40, 400, 80), Qt.AlignmentFlag.AlignCenter, text)

    def _use(self, fill: str | None, edge: str | None) -> None:
        self.painter.setBrush(QBrush(QColor(fill)) if fill else QBrush())
        self.painter.setPen(QPen(QColor(edge), 1.4) if edge else QPen(Qt.PenStyle.NoPen))
