"""The views of a rig's raw signal: a channel's stability, a waveform, a chart or a chromatogram.

A rig's `Drawing` declares its signals, and `signal_view` makes the view for each.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtGui import QColor

from ui.desktop.charts.chromatogram import ChromatogramPlot
from ui.desktop.charts.plot import LazyView, Plot
from ui.desktop.charts.series import ChannelHistory
from ui.desktop.charts.strip import distribute
from ui.desktop.common import theme
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import button, column, row
from ui.desktop.schematics.drawing import (
    ChartSignal,
    ChromatogramSignal,
    Signal,
    StabilitySignal,
    TraceSignal,
)
from virtuallab.engine.conditions import scatter
from virtuallab.engine.panel import Channel
from virtuallab.engine.updates import Update
from virtuallab.records.model import Chart, Trace

WINDOWS_SHOWN = 6


class SignalView(LazyView):
    """The base class of the raw-signal views. A view emits `set_control` to change a control of the rig."""

    set_control = pyqtSignal(str, float, arguments=["key", "value"])

    def __init__(self, title: str, plot: Plot | None = None) -> None:
        super().__init__()
        self.plot = plot or Plot(translated(title))
        self._column = column(self.plot)
        self.setLayout(self._column)

    def take(self, update: Update) -> None:
        """Keep what the view needs from an engine update. It is drawn at the next refresh."""
        raise NotImplementedError


class StabilityView(SignalView):
    """The latest readings of one channel, with a note on whether they are steady.

    The readings that the stability criterion uses are shaded. Dashed lines lie at their mean ± the largest
    standard deviation that the plan allows.
    """

    def __init__(self, signal: StabilitySignal, channel: Channel, plan: Any) -> None:
        super().__init__(f"{translated(channel.label)} / {channel.unit}")
        self._channel, self._count, self._limit = channel, signal.readings(plan), signal.max_s(plan)
        self._series = ChannelHistory(max(4096, 4 * WINDOWS_SHOWN * self._count))
        self._curve = pg.PlotCurveItem(antialias=True, connect="finite")
        self._window = pg.LinearRegionItem(movable=False, pen=pg.mkPen(None))
        self._limits = [pg.InfiniteLine(angle=0), pg.InfiniteLine(angle=0)]
        for item in (self._window, *self._limits, self._curve):
            self.plot.item.addItem(item)
        self.plot.item.setMouseEnabled(False, False)
        self.plot.item.hideButtons()
        self.plot.item.getAxis("left").setWidth(72)
        self.plot.name_axes(tr("Time from now / s"))

    def take(self, update: Update) -> None:
        distribute(update.readings, {self._channel.key: self._series})
        self.stale |= bool(update.readings)

    def draw(self) -> None:
        shown = slice(-WINDOWS_SHOWN * self._count, None)
        times, values, colours = self._series.times[shown], self._series.values[shown], theme.current()
        if len(values) < self._count:
            return
        times, judged = times - times[-1], values[-self._count :]
        s, mean = scatter(judged.tolist()), judged.mean()
        # A few readings on a slow ramp scatter little, so the drift is taken over all that are shown.
        drift = (
            float(np.polyfit(times, values, 1)[0] * -times[0])
            if np.isfinite(values).all() and times[0]
            else 0.0
        )
        drifting = abs(drift) > 2 * self._limit
        steady = s < self._limit and not drifting
        figures = {
            "s": round(s, self._channel.decimals + 4),
            "unit": self._channel.unit,
            "limit": self._limit,
        }
        self.plot.note.setText(
            tr("✓ steady: s = {s:.2g} {unit}", **figures)
            if steady
            else tr("drifting: {drift:+.2g} {unit}", drift=drift, unit=self._channel.unit)
            if drifting
            else tr("s = {s:.2g} {unit}, needs {limit:g}", **figures)
        )
        colour = QColor(colours.text if steady else colours.metal)
        for line, sign in zip(self._limits, (-1, 1), strict=True):
            line.setPen(pg.mkPen(colour, style=Qt.PenStyle.DashLine))
            line.setPos(mean + sign * self._limit)
        colour.setAlpha(45)
        self._window.setBrush(colour)
        self._window.setRegion((times[-self._count], 0))
        self._curve.setData(times, values, pen=colours.accent)
        extent = min(values.min(), mean - 3 * self._limit), max(values.max(), mean + 3 * self._limit)
        self.plot.item.getViewBox().setRange(xRange=(times[0], 0), yRange=extent, padding=0.03)


class TraceView(SignalView):
    """The latest waveform that the procedure recorded, with its marked times."""

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._trace: Trace | None = None
        self.plot.show_placeholder(tr("Nothing recorded yet"))

    def take(self, update: Update) -> None:
        if update.trace is not None:
            self._trace, self.stale = update.trace, True

    def draw(self) -> None:
        if (trace := self._trace) is None:
            return
        colours = theme.current()
        self.plot.clear()
        self.plot.note.setText(translated(trace.name))
        self.plot.name_axes(tr("Time / s"), trace.unit)
        curve = self.plot.item.plot(trace.times_s, trace.values, pen=colours.accent)
        curve.setDownsampling(auto=True, method="peak")
        for name, time_s in trace.marks.items():
            pen = pg.mkPen(colours.muted, style=Qt.PenStyle.DashLine)
            mark = pg.InfiniteLine(time_s, pen=pen)
            # The label is a format string to pyqtgraph.
            text = translated(name).replace("{", "{{").replace("}", "}}")
            pg.InfLineLabel(mark, text, position=0.92, color=colours.text)
            self.plot.item.addItem(mark)


class ChartSignalView(SignalView):
    """The latest `Chart` that the procedure sent."""

    def __init__(self, title: str) -> None:
        super().__init__(title)
        self._chart: Chart | None = None
        self.plot.show_placeholder(tr("Nothing recorded yet"))

    def take(self, update: Update) -> None:
        if update.chart is not None:
            self._chart, self.stale = update.chart, True

    def draw(self) -> None:
        if self._chart is not None:
            self.plot.show_chart(self._chart)


class ChromatogramView(SignalView):
    """The latest chromatogram, with buttons that set the integration limits of later injections."""

    def __init__(self, title: str) -> None:
        self.chromatogram = ChromatogramPlot(translated(title))
        super().__init__(title, self.chromatogram)
        self._trace: Trace | None = None
        self._use = button(tr("Use these limits"), self._use_limits, "use_limits")
        self._automatic = button(tr("Automatic limits"), lambda: self._send(0, 0), "automatic_limits")
        self._use.setToolTip(tr("For the injections that follow"))
        self._use.setEnabled(False)
        self._automatic.setEnabled(False)
        self._column.addLayout(self.chromatogram.controls)
        self._column.addLayout(row(self._use, self._automatic, None))

    def take(self, update: Update) -> None:
        if update.trace is not None:
            self._trace, self.stale = update.trace, True
        running = not update.status.state.ended
        self._use.setEnabled(running and self._trace is not None)
        self._automatic.setEnabled(running and bool(update.status.settings.get("peak_end_s")))

    def draw(self) -> None:
        plot, trace = self.chromatogram, self._trace
        if trace is None or trace is plot.trace:
            return
        if any(line.moving for line in plot.lines):
            self.stale = True
            return
        plot.show_trace(trace)
        if "start" in trace.marks and "end" in trace.marks:
            plot.show_limits(trace.marks["start"], trace.marks["end"])

    def _use_limits(self) -> None:
        self._send(*sorted(line.value() for line in self.chromatogram.lines))

    def _send(self, start_s: float, end_s: float) -> None:
        self.set_control.emit("peak_start_s", start_s)
        self.set_control.emit("peak_end_s", end_s)


def signal_view(signal: Signal, channels: Sequence[Channel], plan: Any) -> SignalView:
    """Return the view for one of the raw signals that a rig's drawing declares."""
    match signal:
        case StabilitySignal():
            return StabilityView(signal, next(each for each in channels if each.key == signal.channel), plan)
        case TraceSignal():
            return TraceView(signal.title)
        case ChromatogramSignal():
            return ChromatogramView(signal.title)
        case ChartSignal():
            return ChartSignalView(signal.title)
