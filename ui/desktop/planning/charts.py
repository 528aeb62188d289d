"""The plots of the plan editor: a general chart, and the timeline of a rehearsal."""

from collections.abc import Sequence

import pyqtgraph as pg
from PyQt6.QtGui import QResizeEvent

from ui.desktop.charts.plot import LazyView, Plot, series_colour
from ui.desktop.common import theme
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import column, tip
from virtuallab.records.model import Chart
from virtuallab.rehearsal.rehearse import TimeSpan

HOUR_S = 3600
CAPTION_AND_AXIS_LINES = 5


class PlanChartView(LazyView):
    """A view of one `Chart`, such as the map of the plan's states."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot()
        self.chart: Chart | None = None
        self.setLayout(column(self.plot))

    def show_chart(self, chart: Chart | None) -> None:
        """Show a chart, or nothing if it is None."""
        self.chart = chart
        self.restyle()

    def draw(self) -> None:
        self.plot.clear()
        self.plot.setVisible(self.chart is not None)
        if self.chart:
            self.plot.show_chart(self.chart)


class RehearsalTimeline(LazyView):
    """A bar chart of a rehearsal's `stages` against lab time.

    Each stage has its own lane, or all share one if they do not fit. The last lane shows `attendance`, the
    times at which the operator is needed.
    """

    def __init__(self) -> None:
        super().__init__()
        self.plot = Plot(tr("Timeline"))
        self.stages: Sequence[TimeSpan] = ()
        self.attendance: Sequence[TimeSpan] = ()
        self.setLayout(column(self.plot))

    def draw(self) -> None:
        self.plot.clear()
        self.plot.setVisible(bool(self.stages))
        self.plot.name_axes(tr("Lab time / h"))
        titles = list(dict.fromkeys(translated(span.title) for span in self.stages))
        shared = len(titles) + 1 > self.height() / self.fontMetrics().lineSpacing() - CAPTION_AND_AXIS_LINES
        lanes = [tr("Stages")] if shared else titles
        for index, span in enumerate(self.stages):
            lane = 0 if shared else titles.index(translated(span.title))
            self._bar(span, lane, series_colour(2 * (index % 2) if shared else 0))
        for span in self.attendance:
            self._bar(span, len(lanes), theme.current().warning)
        names = [f"{name:.36}" for name in (*lanes, tr("You are needed"))]
        self.plot.item.getAxis("left").setTicks([[(-lane, name) for lane, name in enumerate(names)]])
        self.plot.item.setYRange(0.5 - len(names), 0.5)

    def resizeEvent(self, a0: QResizeEvent | None) -> None:
        self.restyle()

    def _bar(self, span: TimeSpan, lane: int, colour: str) -> None:
        start_h, end_h = span.start_s / HOUR_S, span.end_s / HOUR_S
        bar = pg.BarGraphItem(x0=[start_h], x1=[end_h], y=[-lane], height=0.6, brush=colour, pen=colour)
        bar.setToolTip(tip(translated(span.title)))
        self.plot.item.addItem(bar)
