"""The tab that gives the fit's properties at one state, with linear and Monte Carlo uncertainties."""

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QLineEdit, QProgressBar

from ui.desktop.analysis.study import AnalysisPanel, Study
from ui.desktop.charts.plot import Plot
from ui.desktop.common import theme
from ui.desktop.common.background import BackgroundCalculation
from ui.desktop.common.numbers import parse_number
from ui.desktop.common.text import NO_VALUE, reason, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, button, column, label, row
from virtuallab.analysis.fitting import LABELS
from virtuallab.analysis.monte_carlo import Distribution, MonteCarlo, monte_carlo
from virtuallab.analysis.statistics import Estimate
from virtuallab.base.errors import VirtualLabError
from virtuallab.reports.rounding import to_uncertainty

TRIALS = (10_000, 100_000, 1_000_000)


class PropertiesPanel(AnalysisPanel):
    """Shows the properties at a typed T and p, and runs Monte Carlo for them in the background.

    `result` holds the Monte Carlo result until the fit or the state changes.
    """

    def __init__(self) -> None:
        super().__init__()
        self.result: MonteCarlo | None = None
        self.calculation: BackgroundCalculation | None = None
        self._state: tuple[float, float] | None = None
        self._linear: dict[str, Estimate] = {}
        self.temperature, self.pressure = self._field(tr("Temperature")), self._field(tr("Pressure"))
        self._trials = Choice("trials", tr("Monte Carlo trials"))
        self._trials.addItems([tr("{n} trials", n=f"{n:_}".replace("_", " ")) for n in TRIALS])
        self._start = button(tr("Run Monte Carlo"), self._begin, "monte-carlo", "primary")
        self._cancel, self.progress = button(tr("Cancel"), self._cancel_clicked, "cancel"), QProgressBar()
        self.progress.setTextVisible(False)
        self.progress.setFixedWidth(180)
        headings = [tr("Property"), tr("Value"), tr("Linear u"), tr("Monte Carlo mean"), tr("Monte Carlo u")]
        self.table = TextTable("properties", [*headings, tr("95 % interval")], [0])
        self.table.setFixedHeight(5 * (self.fontMetrics().height() + 8) + 6)
        self.table.currentCellChanged.connect(self._draw_histogram)
        self.histogram, self.message = Plot(), label(kind="muted", wrap=True)
        self.problem = label(kind="error", wrap=True)
        state = label("T / K"), self.temperature, label("p / MPa"), self.pressure
        controls = row(*state, self._trials, self._start, self.progress, self._cancel, None, spacing=10)
        layout = column(controls, self.problem, self.table, self.histogram, self.message, margin=6)
        layout.setStretchFactor(self.histogram, 1)
        self.setLayout(layout)

    def present(self, study: Study) -> None:
        if study.fit is not self.study.fit:
            self._forget()
        if study.current and study.current is not self.study.current:
            data = study.current.dataset
            self.temperature.setText(f"{data.T_K[len(data) // 2]:.2f}")
            self.pressure.setText(f"{data.p_MPa[len(data) // 2]:.2f}")
        super().present(study)

    def stop(self) -> None:
        calculation, self.calculation = self.calculation, None
        if calculation:
            calculation.cancel()

    def draw(self) -> None:
        fit, problem = self.study.fit, ""
        self._state, self._linear = None, {}
        try:
            state = parse_number(self.temperature.text()), parse_number(self.pressure.text())
            if fit:
                self._linear, self._state = fit.at(*state), state
                problem = tr("This state lies outside the data.") if fit.extrapolated(*state) else ""
        except VirtualLabError as error:
            problem = reason(error)
        self._complain(problem)
        found = self.result.at[0] if self.result else {}
        self.table.fill([_cells(key, each, found.get(key)) for key, each in self._linear.items()])
        if self.table.currentRow() < 0:
            self.table.setCurrentCell(0, 0)
        linear = tr(
            "Linear u covers the scatter about the fit. Monte Carlo adds errors common to all points."
        )
        self.message.setText(translated(self.result.basis) if self.result else linear)
        self._start.setEnabled(self._state is not None and self.calculation is None)
        self._cancel.setVisible(self.calculation is not None)
        self.progress.setVisible(self.calculation is not None)
        self._draw_histogram()

    def _field(self, name: str) -> QLineEdit:
        field = QLineEdit()
        field.setAccessibleName(name)
        field.setFixedWidth(90)
        field.setAlignment(Qt.AlignmentFlag.AlignRight)
        field.textEdited.connect(self._state_edited)
        return field

    def _complain(self, text: str) -> None:
        self.problem.setText(text)
        self.problem.setVisible(bool(text))

    def _forget(self) -> None:
        self.stop()
        self.result = None

    def _state_edited(self) -> None:
        self._forget()
        self.restyle()

    def _cancel_clicked(self) -> None:
        self.stop()
        self.restyle()
        self.message.setText(tr("Monte Carlo was cancelled."))

    def _begin(self) -> None:
        fit, state, trials = self.study.fit, self._state, TRIALS[self._trials.currentIndex()]
        if fit and state:
            self._forget()
            self.calculation = BackgroundCalculation(
                lambda progress: monte_carlo(fit, [state], trials, progress=progress)
            )
            self.calculation.advanced.connect(self.progress.setValue)
            self.calculation.finished.connect(self._finish)
            self.progress.setValue(0)
            self.calculation.start()
            self.restyle()

    def _finish(self) -> None:
        # The signal of a cancelled calculation may arrive after the next one has started.
        if (calculation := self.calculation) is None or not calculation.done:
            return
        self.stop()
        self.result = calculation.result if isinstance(calculation.result, MonteCarlo) else None
        self.stale = False
        self.draw()
        if isinstance(calculation.error, VirtualLabError):
            self._complain(reason(calculation.error))
        elif calculation.error:
            raise calculation.error

    def _draw_histogram(self) -> None:
        plot, colours, at = self.histogram, theme.current(), self.table.currentRow()
        plot.clear()
        plot.caption.setText(tr("Monte Carlo trials"))
        if not self.result or not 0 <= at < len(self._linear):
            plot.note.setText(tr("Not run yet"))
            return
        key = list(self._linear)[at]
        found, linear = self.result.at[0][key], self._linear[key]
        plot.name_axes(translated(LABELS[key]))
        plot.note.setText(tr("Dashes: the 95 % interval. Band: the linear result ± 2u"))
        counts, edges = np.histogram(found.samples, 60)
        bars = pg.BarGraphItem(
            x0=edges[:-1], x1=edges[1:], height=counts, brush=colours.accent, pen=colours.panel
        )
        plot.item.addItem(bars)
        wash = pg.mkColor(colours.series[1])
        wash.setAlpha(70)
        ends = linear.value - 2 * linear.u, linear.value + 2 * linear.u
        plot.item.addItem(pg.LinearRegionItem(ends, movable=False, brush=wash, pen=colours.series[1]))
        for end in (found.low, found.high):
            plot.item.addItem(pg.InfiniteLine(end, pen=pg.mkPen(colours.text, style=Qt.PenStyle.DashLine)))
        plot.item.enableAutoRange()


def _cells(key: str, linear: Estimate, found: Distribution | None) -> list[str]:
    cells = [translated(LABELS[key]), *to_uncertainty(linear.value, linear.u)]
    if found is None:
        return cells + [NO_VALUE] * 3
    low, high = (to_uncertainty(end, found.u)[0] for end in (found.low, found.high))
    return [*cells, *to_uncertainty(found.mean, found.u), tr("{low} to {high}", low=low, high=high)]
