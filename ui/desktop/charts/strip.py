"""Strip charts of a rig's channels against lab time."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtGui import QAction
from PyQt6.QtWidgets import QGridLayout, QMenu

from ui.desktop.charts.plot import LazyView, Plot
from ui.desktop.charts.series import ChannelHistory
from ui.desktop.common import theme
from ui.desktop.common.text import shown_reading, tr, translated
from ui.desktop.common.widgets import Choice, button, column, label, row
from virtuallab.engine.panel import STALE_AFTER_S, Channel
from virtuallab.records.model import Reading

HOUR_S, MAX_CHANNELS_SHOWN = 3600.0, 4


def distribute(readings: Sequence[Reading], series: Mapping[str, ChannelHistory]) -> None:
    """Append each reading to the history of its channel. Readings of other channels are ignored."""
    for key, each in series.items():
        if own := [(time_s, value) for time_s, channel, value in readings if channel == key]:
            each.extend(*zip(*own, strict=True))


class StripCharts(LazyView):
    """A grid with one strip chart per channel, and menus to choose the channels and the time shown.

    `span_s` is the time shown at first, and None shows the whole run.
    """

    def __init__(self, channels: Sequence[Channel], span_s: float | None = None) -> None:
        super().__init__()
        self._channels = {channel.key: channel for channel in channels}
        self._until_s = math.inf
        self.zero_s = 0.0
        """The lab time at which the axis reads 0."""
        self.series = {
            each.key: ChannelHistory(gap_s=math.inf if each.occasional else STALE_AFTER_S)
            for each in channels
        }
        self.plots: dict[str, Plot] = {}
        self.curves: dict[str, Any] = {}
        self._grid, self.choices, menu = QGridLayout(), dict[str, QAction](), QMenu(self)
        self._grid.setHorizontalSpacing(14)
        for channel in channels:
            action = self.choices[channel.key] = QAction(translated(channel.label), menu)
            action.setCheckable(True)
            action.setChecked(channel.charted)
            action.toggled.connect(self._lay_out)
            menu.addAction(action)
        chooser = button(tr("Channels"), lambda: None, "channels")
        chooser.setMenu(menu)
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
        layout = column(self._grid, row(chooser, None, self._axis_name, None, self.span), spacing=0)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self._lay_out()

    def show_channels(self, keys: Sequence[str]) -> None:
        """Show these channels, and then the usual ones, up to `MAX_CHANNELS_SHOWN` in all."""
        wanted = [key for key in keys if key in self.choices]
        usual = [key for key, each in self._channels.items() if each.charted and key not in wanted]
        for key, action in self.choices.items():
            action.setChecked(key in [*wanted, *usual][:MAX_CHANNELS_SHOWN])

    def _lay_out(self) -> None:
        shown = [key for key, action in self.choices.items() if action.isChecked()]
        columns = 1 if len(shown) < 3 else 2 if len(shown) < 5 else 3
        for plot in self.plots.values():
            self._grid.removeWidget(plot)
            plot.hide()
        for index, key in enumerate(shown):
            # The last chart takes the rest of its row.
            width = columns - index % columns if index == len(shown) - 1 else 1
            self._grid.addWidget(
                plot := self.plots.get(key) or self._new_plot(key), *divmod(index, columns), 1, width
            )
            plot.show()
        for index in range(3):
            self._grid.setColumnStretch(index, index < columns)
        self.restyle()

    def _new_plot(self, key: str) -> Plot:
        channel = self._channels[key]
        plot = self.plots[key] = Plot(f"{translated(channel.label)} / {channel.unit}")
        self.curves[key] = (
            pg.ScatterPlotItem(size=5) if channel.occasional else pg.PlotCurveItem(connect="finite")
        )
        plot.item.addItem(self.curves[key])
        plot.item.setMouseEnabled(False, False)
        plot.item.hideButtons()
        plot.item.disableAutoRange()
        plot.item.getAxis("left").setWidth(62)
        return plot

    def add(self, readings: Sequence[Reading]) -> None:
        """Store new readings. They are drawn at the next refresh."""
        distribute(readings, self.series)
        self.stale |= bool(readings)

    def show_until(self, time_s: float) -> None:
        """Hide the readings after this lab time, for a replay."""
        self._until_s, self.stale = time_s, True

    def draw(self) -> None:
        end_s = max([60.0, *(each.times[-1] for each in self.series.values() if len(each.times))])
        end_s = max(60.0, min(end_s, self._until_s))
        start_s = max(0.0, end_s - (self.span.currentData() or end_s))
        in_hours = end_s - self.zero_s > 2 * HOUR_S
        unit_s = HOUR_S if in_hours else 60.0
        extent = (start_s - self.zero_s) / unit_s, (end_s - self.zero_s) / unit_s
        self._axis_name.setText(tr("Lab time / h") if in_hours else tr("Lab time / min"))
        for channel in (self._channels[key] for key, action in self.choices.items() if action.isChecked()):
            plot, series = self.plots[channel.key], self.series[channel.key]
            times, values = series.between(start_s, end_s, max(plot.width(), 100))
            past = times <= self._until_s
            ink = dict.fromkeys(["pen", *["brush"] * channel.occasional], theme.current().accent)
            self.curves[channel.key].setData((times[past] - self.zero_s) / unit_s, values[past], **ink)
            plot.item.getViewBox().setXRange(*extent, padding=0)
            if len(known := values[past & np.isfinite(values)]):
                low, high = known.min(), known.max()
                margin = max(0.08 * (high - low), (channel.least_span - (high - low)) / 2)
                plot.item.getViewBox().setYRange(low - margin, high + margin, padding=0)
            count = series.times.searchsorted(self._until_s, "right")
            latest = shown_reading(series.values[count - 1], channel.decimals) if count else ""
            old = count and not channel.occasional and series.times[count - 1] < end_s - STALE_AFTER_S
            plot.note.setText(tr("stale") if old else latest)
