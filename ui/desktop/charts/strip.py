"""Strip charts on lab time."""

import math
from collections.abc import Mapping, Sequence

import pyqtgraph as pg
from PyQt6.QtWidgets import QGridLayout

from ui.desktop.charts.plot import LazyView, Plot
from ui.desktop.charts.series import Series
from ui.desktop.common import theme
from ui.desktop.common.widgets import Choice, column, label, row
from ui.desktop.common.words import shown_reading, spoken, tr
from virtuallab.engine.panel import Channel
from virtuallab.records.model import Reading

HOUR_S = 3600.0


def distribute(readings: Sequence[Reading], series: Mapping[str, Series]) -> None:
    """Append each reading to its channel's series, if it has one."""
    for key, each in series.items():
        if own := [(time_s, value) for time_s, channel, value in readings if channel == key]:
            each.extend(*zip(*own, strict=True))


class StripCharts(LazyView):
    def __init__(self, channels: Sequence[Channel], span_s: float | None = None) -> None:
        super().__init__()
        self._channels = [channel for channel in channels if channel.charted]
        self._until_s = math.inf
        self.zero_s = 0.0
        """The lab time at which the axis reads 0."""
        self.series = {channel.key: Series() for channel in self._channels}
        self.plots = {each.key: Plot(f"{spoken(each.label)} / {each.unit}") for each in self._channels}
        self.curves = {key: pg.PlotCurveItem(connect="finite") for key in self.plots}
        grid, columns = QGridLayout(), 1 if len(self.plots) < 3 else 2
        grid.setHorizontalSpacing(14)
        for index, (key, plot) in enumerate(self.plots.items()):
            plot.item.addItem(self.curves[key])
            plot.item.setMouseEnabled(False, False)
            plot.item.hideButtons()
            plot.item.disableAutoRange()
            plot.item.getAxis("left").setWidth(62)
            # An odd one out takes the whole of the last row.
            width = columns - index % columns if index == len(self.plots) - 1 else 1
            grid.addWidget(plot, *divmod(index, columns), 1, width)
            grid.setColumnStretch(index % columns, 1)
        self.span = Choice("span", tr("Time shown"))
        for text, seconds in (
            (tr("Last 10 min"), 600.0),
            (tr("Last hour"), HOUR_S),
            (tr("Last 6 h"), 6 * HOUR_S),
            (tr("Whole run"), None),
        ):
            self.span.addItem(text, seconds)
            if seconds == span_s:
                self.span.setCurrentIndex(self.span.count() - 1)
        self.span.currentIndexChanged.connect(self.restyle)
        self._axis_name = label(kind="muted")
        layout = column(grid, row(None, self._axis_name, None, self.span), spacing=0)
        layout.setStretch(0, 1)
        self.setLayout(layout)

    def add(self, readings: Sequence[Reading]) -> None:
        distribute(readings, self.series)
        self.stale |= bool(readings)

    def show_until(self, time_s: float) -> None:
        """Leave out all that is later, as a replay must."""
        self._until_s, self.stale = time_s, True

    def draw(self) -> None:
        end_s = max([60.0, *(each.times[-1] for each in self.series.values() if len(each.times))])
        end_s = max(60.0, min(end_s, self._until_s))
        start_s = max(0.0, end_s - (self.span.currentData() or end_s))
        in_hours = end_s - self.zero_s > 2 * HOUR_S
        unit_s = HOUR_S if in_hours else 60.0
        extent = (start_s - self.zero_s) / unit_s, (end_s - self.zero_s) / unit_s
        self._axis_name.setText(tr("Lab time / h") if in_hours else tr("Lab time / min"))
        for channel in self._channels:
            plot, series = self.plots[channel.key], self.series[channel.key]
            times, values = series.between(start_s, end_s, max(plot.width(), 100))
            past = times <= self._until_s
            self.curves[channel.key].setData(
                (times[past] - self.zero_s) / unit_s, values[past], pen=theme.current().accent
            )
            low, high = self.curves[channel.key].dataBounds(1)
            if low is not None and low <= high:
                # A steady reading shows as a quiet line, not as its last digit magnified.
                margin = max(0.08 * (high - low), 3 * 10.0**-channel.decimals)
                plot.item.getViewBox().setRange(
                    xRange=extent, yRange=(low - margin, high + margin), padding=0
                )
            count = series.times.searchsorted(self._until_s, "right")
            plot.note.setText(shown_reading(series.values[count - 1], channel.decimals) if count else "")
