"""The plots of the analysis page: points with their fit, residuals, and deviations from a reference."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QLineEdit

from ui.desktop.analysis.study import AnalysisPanel, LoadedDataset, Study
from ui.desktop.charts.plot import SYMBOLS, Plot, series_colour
from ui.desktop.common import theme
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Choice, column, label, row
from virtuallab.analysis.curves import abscissa, along_curve, curves
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.deviations import percent_from_fluid, percent_from_table
from virtuallab.analysis.fitting import Fit
from virtuallab.base.errors import VirtualLabError

MOST_NAMED, MOST_ISOTHERMS = 12, 60
Heights = Mapping[LoadedDataset, tuple[Array, Array | None]]
"""For each data set, the y values to plot and their standard uncertainties."""


def residuals_percent(dataset: Dataset, fit: Fit) -> Array:
    """Return the deviations in % of any points from a fit, including excluded points and other sets."""
    return replace(fit, dataset=dataset).deviations_percent


def _in_percent(dataset: Dataset, percent: Array) -> tuple[Array, Array | None]:
    """Return the deviations together with the points' relative standard uncertainties, both in %."""
    return percent, None if dataset.u is None else 100 * dataset.u / np.abs(dataset.values)


class SetsPlot(Plot):
    """A plot of data sets against pressure, temperature or composition.

    A single set has one colour per curve, and overlaid sets have one colour each. Excluded points are hollow.
    A click on a point emits `picked` with its data set and row.
    """

    picked = pyqtSignal(object, int, arguments=["source", "row"])

    def draw_sets(self, study: Study, heights: Heights, *, named: bool, fit: Fit | None = None) -> None:
        """Plot `heights` with bars of ±2u, a legend if `named` is set, and the curves of `fit` if given."""
        self.clear()
        axis = abscissa(study.current.dataset) if study.current else None
        along = axis.key if axis else "p_MPa"
        if any(abscissa(source.dataset).key != along for source in heights):
            along, axis = "p_MPa", None
        self.name_axes(axis.label if axis else "p / MPa")
        self.item.getAxis("left").setWidth(70)
        overlaid = len(study.shown) > 1
        for source, (y, u) in heights.items():
            data = source.dataset
            groups, x = curves(data, along), abscissa(data).values if axis else data.p_MPa
            for position, (title, rows) in enumerate(groups if len(groups) <= MOST_ISOTHERMS else []):
                index = study.shown.index(source) if overlaid else position
                if overlaid:
                    name = "" if position else source.name.partition(" ")[0]
                else:
                    name = title if len(groups) <= MOST_NAMED else ""
                self._series(source, rows, x, y, u, index, name if named else "")
                if fit and source in study.fitted:
                    T, p = along_curve(data, rows, along)
                    pen = pg.mkPen(series_colour(index), width=1.2)
                    line = T if along == "T_K" else p, fit.predict(T, p)
                    self.item.addItem(pg.PlotCurveItem(*line, pen=pen, antialias=True, connect="finite"))
            if len(groups) > MOST_ISOTHERMS:
                self._series(source, np.arange(len(data)), x, y, u, study.shown.index(source), "")
        if self._legend is not None:
            self._legend.setVisible(bool(self._legend.items))
        self.item.enableAutoRange()

    def add_zero_line(self) -> None:
        """Draw a horizontal line at zero."""
        self.item.addItem(pg.InfiniteLine(0, angle=0, pen=theme.current().metal))

    def _series(
        self, source: LoadedDataset, rows: Any, x: Array, y: Array, u: Array | None, index: int, name: str
    ) -> None:
        data, rows = source.dataset, rows[np.isfinite(y[rows])]
        out = np.array([data.numbers[each] in data.excluded for each in rows], dtype=bool)
        kept, dropped = rows[~out], rows[out]
        if u is not None and len(kept):
            bars = pg.ErrorBarItem(x=x[kept], y=y[kept], height=4 * u[kept], pen=series_colour(index))
            self.item.addItem(bars)
        if len(kept):
            self._make_clickable(self.add_curve(index, name, x[kept], y[kept]), source, kept)
        if len(dropped):
            symbol, pen = SYMBOLS[index % len(SYMBOLS)], pg.mkPen(theme.current().muted, width=1.5)
            hollow = pg.ScatterPlotItem(x[dropped], y[dropped], symbol=symbol, pen=pen, brush=None, size=9)
            # An excluded outlier must not set the range of the axes.
            self.item.addItem(hollow, ignoreBounds=True)
            self._make_clickable(hollow, source, dropped)

    def _make_clickable(self, scatter: Any, source: LoadedDataset, rows: Any) -> None:
        scatter.sigClicked.connect(
            lambda _, spots, event: self.picked.emit(source, int(rows[spots[0].index()]))
        )


class FitPlots(AnalysisPanel):
    """The measured points with the fitted curves, above their residuals."""

    def __init__(self) -> None:
        super().__init__()
        self.isotherms, self.residuals = SetsPlot(), SetsPlot(tr("Measured less fitted / %"))
        layout = column(self.isotherms, self.residuals)
        layout.setStretch(0, 3)
        layout.setStretch(1, 2)
        self.setLayout(layout)

    def draw(self) -> None:
        study, fit = self.study, self.study.fit
        values = {source: (source.dataset.values, source.dataset.u) for source in study.shown}
        self.isotherms.draw_sets(study, values, named=True, fit=fit)
        residuals = {
            source: _in_percent(source.dataset, residuals_percent(source.dataset, fit))
            for source in study.shown
            if fit
        }
        self.residuals.draw_sets(study, residuals, named=False)
        self.residuals.add_zero_line()
        self.residuals.setVisible(fit is not None)
        for plot in (self.isotherms, self.residuals):
            # Both plots leave the same room for a legend, so that each residual lies under its point.
            plot.item.layout.setColumnFixedWidth(3, self.fontMetrics().horizontalAdvance("000.00 K") + 64)
        if study.current:
            quantity = study.current.dataset.quantity
            self.isotherms.caption.setText(f"{translated(quantity.label)} / {quantity.unit}")
            self.isotherms.note.setText(tr("Bars: U, k = 2. Hollow: excluded"))


class DeviationsPanel(AnalysisPanel):
    """Plots the deviations of the shown sets from a fluid's reference equation, or from another set."""

    def __init__(self) -> None:
        super().__init__()
        self.plot = SetsPlot(tr("Deviation from the reference / %"))
        self.reference, self.fluid = Choice("reference", tr("Reference")), QLineEdit()
        self.reference.setMinimumWidth(280)
        self.fluid.setAccessibleName(tr("Reference fluid"))
        self.fluid.setMaximumWidth(240)
        self.problem = label(kind="error", wrap=True)
        self.deviations: dict[LoadedDataset, Array] = {}
        self._tables: tuple[LoadedDataset, ...] = ()
        self.reference.currentIndexChanged.connect(self.restyle)
        self.fluid.returnPressed.connect(self.restyle)
        choice = row(label(tr("Compare with")), self.reference, self.fluid, None)
        layout = column(choice, self.problem, self.plot, margin=6)
        layout.setStretchFactor(self.plot, 1)
        self.setLayout(layout)

    def present(self, study: Study) -> None:
        if study.current and study.current is not self.study.current:
            self.fluid.setText(study.current.dataset.sample)
        chosen, self._tables = self._table(), study.others
        self.reference.blockSignals(True)
        self.reference.clear()
        self.reference.addItems([tr("The reference equation of"), *(source.name for source in self._tables)])
        self.reference.setCurrentIndex(self._tables.index(chosen) + 1 if chosen in self._tables else 0)
        self.reference.blockSignals(False)
        super().present(study)

    def draw(self) -> None:
        table, name = self._table(), self.fluid.text().strip()
        self.fluid.setVisible(table is None)
        self.deviations, problems = {}, []
        for source in filter(lambda source: source is not table, self.study.shown):
            try:
                data = source.dataset
                self.deviations[source] = (
                    percent_from_table(data, table.dataset) if table else percent_from_fluid(data, name)
                )
            except VirtualLabError as error:
                problems.append(reason(error))
        heights = {source: _in_percent(source.dataset, each) for source, each in self.deviations.items()}
        self.plot.draw_sets(self.study, heights, named=True)
        self.plot.add_zero_line()
        beyond = sum(int(np.isnan(each).sum()) for each in self.deviations.values())
        self.plot.note.setText(tr("Points beyond the reference, not shown: {n}", n=beyond) if beyond else "")
        self.problem.setText("\n".join(dict.fromkeys(problems)))
        self.problem.setVisible(bool(problems))

    def _table(self) -> LoadedDataset | None:
        """Return the data set that is chosen as the reference, or None for the reference equation."""
        index = self.reference.currentIndex()
        return self._tables[index - 1] if index > 0 else None
