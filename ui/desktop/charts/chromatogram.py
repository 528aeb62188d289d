"""A plot of a chromatogram, in which the user can move the integration limits of one peak."""

from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import pyqtSignal
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QDoubleSpinBox

from ui.desktop.charts.plot import Plot
from ui.desktop.common import theme
from ui.desktop.common.text import reason, tr
from ui.desktop.common.widgets import label, row
from virtuallab.analysis.peaks import Peak, integrate
from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace


class ChromatogramPlot(Plot):
    """A chromatogram with one peak's baseline and shaded area, between two limits that can be dragged.

    Moving a limit integrates the peak again and emits `integrated`. `controls` is a layout with the same
    limits as number fields, for the keyboard; the owner of the plot must place it.
    """

    integrated = pyqtSignal(Peak, arguments=["peak"])

    def __init__(self, caption: str) -> None:
        self.trace: Trace | None = None
        self.peak: Peak | None = None
        self._curve, self._shade, self._baseline = pg.PlotDataItem(), pg.PlotCurveItem(), pg.PlotCurveItem()
        self.lines: list[Any] = [pg.InfiniteLine(movable=True), pg.InfiniteLine(movable=True)]
        super().__init__(caption)
        self._under = pg.PlotCurveItem()
        self._fill = pg.FillBetweenItem(self._shade, self._under)
        for item in (self._fill, self._curve, self._baseline, *self.lines):
            self.item.addItem(item, ignoreBounds=item is not self._curve)
        self._curve.setDownsampling(auto=True, method="peak")
        self.fields = [QDoubleSpinBox(), QDoubleSpinBox()]
        names = {"peak_start": tr("Start of the peak"), "peak_end": tr("End of the peak")}
        for line, field, (name, text) in zip(self.lines, self.fields, names.items(), strict=True):
            field.setObjectName(name)
            field.setAccessibleName(text)
            field.setSuffix(" s")
            field.setKeyboardTracking(False)
            field.setEnabled(False)
            field.valueChanged.connect(lambda value, line=line: self._typed(line, value))
            line.sigDragged.connect(self._integrate)
            line.hide()
        self.controls = row(label(tr("From")), self.fields[0], label(tr("to")), self.fields[1], None)
        self.note.setText(tr("Nothing recorded yet"))

    def restyle(self) -> None:
        super().restyle()
        colours = theme.current()
        self._curve.setPen(colours.accent)
        self._baseline.setPen(pg.mkPen(colours.text))
        for line in self.lines:
            line.setPen(pg.mkPen(colours.warning, width=2))
            line.setHoverPen(pg.mkPen(colours.warning, width=4))

    def show_trace(self, trace: Trace) -> None:
        """Show a new chromatogram, with no peak selected."""
        self.trace, times = trace, trace.times_s
        self._curve.setData(times, trace.values)
        self.name_axes(tr("Time / s"), trace.unit)
        for line, field in zip(self.lines, self.fields, strict=True):
            line.setBounds((times[0], times[-1]))
            line.show()
            field.blockSignals(True)
            field.setRange(times[0], times[-1])
            field.setSingleStep(max(trace.interval_s, 0.01))
            field.blockSignals(False)
            field.setEnabled(True)
        self._place(times[len(times) // 3], times[2 * len(times) // 3])
        self._show_nothing(tr("No peak found"))

    def show_peak(self, peak: Peak) -> None:
        """Move the limits to a peak that is already integrated, and shade it."""
        self._place(peak.start_s, peak.end_s)
        self._shade_peak(peak)

    def show_limits(self, start_s: float, end_s: float) -> None:
        """Move the limits to these times, and integrate between them."""
        self._place(start_s, end_s)
        self._integrate()

    def _place(self, *times_s: float) -> None:
        """Move both limit lines and their fields, without integrating."""
        for line, field, time_s in zip(self.lines, self.fields, times_s, strict=True):
            line.setValue(time_s)
            field.blockSignals(True)
            field.setValue(time_s)
            field.blockSignals(False)

    def _typed(self, line: Any, time_s: float) -> None:
        line.setValue(time_s)
        self._integrate()

    def _integrate(self) -> None:
        if self.trace is None:
            return
        limits = [line.value() for line in self.lines]
        self._place(*limits)
        try:
            peak = integrate(self.trace, min(limits), max(limits))
        except InputError as error:
            self._show_nothing(reason(error))
            return
        self._shade_peak(peak)
        self.integrated.emit(peak)

    def _show_nothing(self, why: str) -> None:
        self.peak = None
        self._fill.hide()
        self._baseline.hide()
        self.note.setText(why)

    def _shade_peak(self, peak: Peak) -> None:
        assert self.trace is not None
        self.peak, times = peak, self.trace.times_s
        inside = slice(*np.searchsorted(times, [peak.start_s, peak.end_s + self.trace.interval_s / 2]))
        self._shade.setData(times[inside], self.trace.values[inside])
        for curve in (self._baseline, self._under):
            curve.setData([peak.start_s, peak.end_s], list(peak.baseline))
        wash = QColor(theme.current().accent)
        wash.setAlpha(70)
        self._fill.setBrush(wash)
        self._fill.show()
        self._baseline.show()
        area = tr("Area {area:.5g} {unit}·s", area=peak.area, unit=self.trace.unit or tr("signal"))
        self.note.setText(tr("{area}, saturated", area=area) if peak.saturated else area)
