"""The Redlich–Kister tab, which fits excess volumes or viscosity deviations against composition."""

from dataclasses import replace

import numpy as np
import pyqtgraph as pg
from PyQt6.QtWidgets import QLineEdit, QPlainTextEdit, QSpinBox

from ui.desktop.analysis.plots import MOST_NAMED
from ui.desktop.analysis.study import AnalysisPanel, LoadedDataset
from ui.desktop.charts.plot import Plot, series_colour
from ui.desktop.common import theme
from ui.desktop.common.text import NO_VALUE, reason, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, column, label, row
from virtuallab.analysis.composition import component_name, with_molar_masses
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.loading import from_run
from virtuallab.analysis.redlich_kister import ExcessFit, StateFit, fit_excess
from virtuallab.base.errors import VirtualLabError
from virtuallab.formats.tables.options import molar_masses_in
from virtuallab.records.run import Run
from virtuallab.reports.rounding import to_uncertainty


class ExcessPanel(AnalysisPanel):
    """Fits the Redlich–Kister equation to the current data set, and shows its curves and coefficients."""

    def __init__(self) -> None:
        super().__init__()
        self.fit: ExcessFit | None = None
        self.dataset: Dataset | None = None
        self.terms, self.masses, self.state = QSpinBox(), QLineEdit(), Choice("excess-state", tr("State"))
        self.terms.setRange(0, 12)
        self.terms.setSpecialValueText(tr("By F-test"))
        self.terms.setAccessibleName(tr("Terms"))
        self.masses.setAccessibleName(tr("Molar masses"))
        self.masses.setPlaceholderText(tr("Molar masses, if not known: name=g/mol; …"))
        self.state.setMinimumWidth(190)
        self.problem, self.plot = label(kind="error", wrap=True), Plot("")
        self.table = TextTable("excess-table", [tr("Coefficient"), tr("Value"), tr("Standard u")], [0])
        self.notes = QPlainTextEdit()
        self.notes.setReadOnly(True)
        self.notes.setTabChangesFocus(True)
        self.notes.setAccessibleName(tr("Notes"))
        self.notes.setFixedHeight(96)
        self.terms.valueChanged.connect(self.restyle)
        self.masses.editingFinished.connect(self.restyle)
        self.state.currentIndexChanged.connect(self._show_state)
        both = row(self.plot, self.table)
        both.setStretch(0, 3)
        both.setStretch(1, 2)
        choices = row(label(tr("Terms")), self.terms, self.masses, label(tr("State")), self.state)
        layout = column(choices, self.problem, both, self.notes, margin=6)
        layout.setStretchFactor(both, 1)
        self.setLayout(layout)

    def draw(self) -> None:
        self.fit, problem = None, ""
        try:
            self.fit = self._fitted(self.study.current) if self.study.current else None
        except VirtualLabError as error:
            problem = reason(error)
        self.problem.setText(problem)
        self.problem.setVisible(bool(problem))
        self.plot.clear()
        self.state.clear()
        self.notes.clear()
        if fit := self.fit:
            self.state.addItems([state.label for state in fit.states])
            self.notes.setPlainText(
                "\n".join([fit.formula, *(f"⚠ {translated(text)}" for text in fit.warnings)])
            )
            self._draw_curves(fit)

    def _fitted(self, source: LoadedDataset) -> ExcessFit:
        """Fit a data set; for a run, fit all the compositions in its file.

        Another ticked set that holds one of the pure components supplies the values of that component.
        """
        data = from_run(Run(source.run)) if source.run else source.dataset
        if masses := molar_masses_in([text for text in self.masses.text().split(";") if text.strip()]):
            named = masses if isinstance(masses, dict) else {"1": masses}
            data = replace(data, chemicals=with_molar_masses(data.chemicals, named, data.source))
        names = {component_name(each.name) for each in data.chemicals}
        others = [each.dataset for each in self.study.shown[1:]]
        self.dataset = data
        pure = {other.sample: other for other in others if component_name(other.sample) in names}
        return fit_excess(data, terms=self.terms.value() or None, pure=pure)

    def _draw_curves(self, fit: ExcessFit) -> None:
        quantity, along = fit.dataset.quantity, np.linspace(0, 1, 101)
        self.plot.name_axes(f"x({fit.excess.components[0]})")
        self.plot.caption.setText(f"{translated(quantity.label)} / {quantity.unit}")
        for index, state in enumerate(fit.states):
            name = state.label * (len(fit.states) <= MOST_NAMED)
            self.plot.add_curve(index, name, fit.excess.x[state.rows], fit.dataset.values[state.rows])
            pen = pg.mkPen(series_colour(index), width=1.2)
            self.plot.item.addItem(pg.PlotCurveItem(along, state.predict(along), pen=pen, antialias=True))
        self.plot.item.addItem(pg.InfiniteLine(0, angle=0, pen=theme.current().metal))
        self.plot.item.enableAutoRange()

    def _show_state(self) -> None:
        at = self.state.currentIndex()
        self.table.fill(_rows(self.fit.states[at]) if self.fit and at >= 0 else [])


def _rows(state: StateFit) -> list[list[str]]:
    estimates = state.parameters | state.dilute_by_symbol
    rows = [[name, *to_uncertainty(each.value, each.u)] for name, each in estimates.items()]
    return [*rows, ["σ", f"{state.sigma:.2g}", NO_VALUE]]
