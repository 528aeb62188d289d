"""The basic plot, in the theme's colours, and the base class of views that draw only while visible."""

import html
import math
from typing import Any

import pyqtgraph as pg
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QSizePolicy, QWidget

from ui.desktop.common import theme
from ui.desktop.common.text import translated
from ui.desktop.common.widgets import column, label, row
from virtuallab.records.model import Chart

SYMBOLS = ("o", "s", "t1", "d", "t", "p", "h")


class LazyView(QWidget):
    """A view that draws only when it is both out of date and visible.

    Subclasses implement `draw`, and set `stale` when their data change.
    """

    stale = True

    def draw(self) -> None:
        """Draw the current data."""
        raise NotImplementedError

    def refresh(self) -> None:
        """Draw the view if it is out of date and visible."""
        if self.stale and self.isVisible():
            self.stale = False
            self.draw()

    def restyle(self) -> None:
        """Mark the view as out of date and refresh it, for example after a change of theme."""
        self.stale = True
        self.refresh()

    def showEvent(self, a0: QShowEvent | None) -> None:
        self.refresh()


class SparseAxis(pg.AxisItem):  # type: ignore[misc]
    """An axis with ticks at round values, and only as many as leave room for their labels."""

    def tickSpacing(self, minVal: float, maxVal: float, size: float) -> list[tuple[float, float]]:
        room = 22 if self.orientation == "left" else min(max(size / 6, 38), 80)
        if not (least := abs(maxVal - minVal) * room / max(size, 2 * room)) > 0 or math.isinf(least):
            return []
        decade = 10.0 ** math.floor(math.log10(least))
        return [(next(step * decade for step in (1, 2, 5, 10) if step * decade >= least), 0.0)]


class Plot(QWidget):
    """A pyqtgraph plot under a `caption` and a `note`. `item` is its `PlotItem`."""

    def __init__(self, caption: str = "") -> None:
        super().__init__()
        self.canvas = pg.PlotWidget(
            enableMenu=False, axisItems={side: SparseAxis(side) for side in ("left", "bottom")}
        )
        self.canvas.setMinimumSize(120, 60)
        self.item = self.canvas.getPlotItem()
        self.caption, self.note = label(caption, "heading"), label(kind="muted")
        self.note.setMinimumWidth(1)
        self.caption.setMinimumWidth(1)
        self._legend: Any = None
        # Room for half of a tick label at the very top or right.
        self.item.layout.setContentsMargins(1, 7, 6, 1)
        self._placeholder: Any = None
        for side in ("left", "bottom"):
            self.item.getAxis(side).enableAutoSIPrefix(False)
            self.item.getAxis(side).setStyle(maxTickLevel=0, tickLength=4)
        self.setLayout(
            column(row(self.caption, self.note, None, spacing=10), self.canvas, margin=2, spacing=2)
        )
        self.restyle()

    def restyle(self) -> None:
        """Apply the colours of the current theme."""
        colours = theme.current()
        self.canvas.setBackground(colours.panel)
        for side in ("left", "bottom"):
            self.item.getAxis(side).setPen(colours.metal)
            self.item.getAxis(side).setTextPen(colours.muted)

    def name_axes(self, x: str, y: str = "") -> None:
        """Set the titles of the axes. An empty text leaves a title unchanged."""
        for side, text in (("bottom", x), ("left", y)):
            if text:
                self.item.setLabel(side, html.escape(text), color=theme.current().muted)

    def show_placeholder(self, why: str) -> None:
        """Show a text instead of empty axes, until the next `clear`."""
        self.clear()
        self._placeholder = pg.TextItem(why, color=theme.current().muted, anchor=(0.5, 0.5))
        self._placeholder.setPos(0.5, 0.5)
        self.item.addItem(self._placeholder, ignoreBounds=True)
        for side in ("left", "bottom"):
            self.item.hideAxis(side)

    def clear(self) -> None:
        """Remove the curves, the entries of the legend and any placeholder."""
        self.item.clear()
        if self._placeholder is not None:
            self._placeholder = None
            for side in ("left", "bottom"):
                self.item.showAxis(side)
        if self._legend is not None:
            self._legend.clear()
            self._legend.setLabelTextColor(theme.current().muted)

    def add_curve(self, index: int, name: str, x: Any, y: Any, *, joined: bool = False) -> Any:
        """Add points, or a line if `joined` is set, and return the pyqtgraph item.

        `index` chooses both the colour and the symbol, so that colour is not the only difference between two
        sets of points. A `name` that is not empty goes in the legend.
        """
        colour = series_colour(index)
        if joined:
            curve = pg.PlotCurveItem(
                x=list(x), y=list(y), pen=pg.mkPen(colour, width=1.5), antialias=True, connect="finite"
            )
        else:
            symbol = SYMBOLS[index % len(SYMBOLS)]
            curve = pg.ScatterPlotItem(
                x=x, y=y, symbol=symbol, size=8, pen=None, brush=colour, antialias=True
            )
        self.item.addItem(curve)
        if name:
            if self._legend is None:
                self._legend = pg.LegendItem(labelTextColor=theme.current().muted, verticalSpacing=-6)
                # The legend goes beside the axes, where it cannot hide a point.
                self.item.layout.addItem(self._legend, 2, 3)
                self._legend.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
            self._legend.setBrush(theme.current().raised)
            self._legend.setPen(theme.current().line)
            self._legend.addItem(curve, html.escape(name))
        return curve

    def show_chart(self, chart: Chart) -> None:
        """Replace the contents of the plot with a `Chart`."""
        self.clear()
        self.caption.setText(translated(chart.title))
        self.name_axes(translated(chart.x_label), translated(chart.y_label))
        for index, curve in enumerate(chart.curves):
            name = translated(curve.label) if len(chart.curves) > 1 else ""
            self.add_curve(index, name, curve.x, curve.y, joined=curve.joined)


def series_colour(index: int) -> str:
    """Return the theme's colour for curve number `index`. The colours repeat."""
    colours = theme.current().series
    return colours[index % len(colours)]
