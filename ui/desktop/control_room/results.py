"""The views of a run's results and of its calibration, for a run in progress or a stored one."""

from collections.abc import Mapping, Sequence

import numpy as np
import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QTabWidget

from ui.desktop.charts.plot import LazyView, Plot, series_colour
from ui.desktop.common import theme
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import NO_VALUE, decimals_for, fixed, tr, translated
from ui.desktop.common.widgets import Choice, TextTable, column, holder, label, row, tip
from virtuallab.analysis.budget import coverage_in_words
from virtuallab.analysis.composition import composition_label
from virtuallab.formats.tables.splitting import FILLING
from virtuallab.records.model import CalibrationSummary, Point, Quantity

SAME_ISOTHERM_K = 0.3


class PointsPlot(LazyView):
    """A plot of values against pressure, with bars for U and one colour per isotherm and filling.

    If all points are at one pressure and at several temperatures, they are plotted against temperature.
    """

    def __init__(self, y_name: str, *, zero_line: bool = False) -> None:
        super().__init__()
        self.plot = Plot(y_name)
        self.marks: dict[int, tuple[float, float, float, float, float]] = {}
        """Filling, T, p, value and U, by point number."""
        self._zero_line = zero_line
        self.setLayout(column(self.plot))

    def draw(self) -> None:
        self.plot.clear()
        pressures = [mark[2] for mark in self.marks.values()]
        isobaric = (
            len(pressures) > 1
            and np.ptp(pressures) < 0.05 < np.ptp([mark[1] for mark in self.marks.values()]) / 10
        )
        self.plot.name_axes("T / K" if isobaric else "p / MPa")
        self.plot.note.setText(tr("Bars: U, k = 2") if self.marks else tr("Nothing to show yet"))
        if self._zero_line:
            self.plot.item.addItem(pg.InfiniteLine(0, angle=0, pen=theme.current().metal))
        if not self.marks:
            return
        marks = np.array(sorted(self.marks.values()))
        breaks = (
            np.flatnonzero(
                (np.diff(marks[:, 1]) > SAME_ISOTHERM_K) & (not isobaric) | (np.diff(marks[:, 0]) > 0)
            )
            + 1
        )
        for index, isotherm in enumerate(np.split(marks, breaks)):
            filling, T_K, p_MPa, value, U = isotherm.T
            x, held = (T_K, f"{p_MPa.mean():.2f} MPa") if isobaric else (p_MPa, f"{T_K.mean():.1f} K")
            self.plot.item.addItem(pg.ErrorBarItem(x=x, y=value, height=2 * U, pen=series_colour(index)))
            self.plot.add_curve(index, f"#{filling[0]:g}, " * bool(filling[0]) + held, x, value)


class ResultsView(LazyView):
    """The table of sample points, with plots of values and deviations, and the selected point's budget."""

    def __init__(self, quantity: Quantity) -> None:
        super().__init__()
        self.points: dict[int, Point] = {}
        self._rows: dict[int, int] = {}
        self._unit = quantity.unit
        name = f"{quantity.symbol} / {quantity.unit}"
        self.table = TextTable("results", ["T / K", "p / MPa", name, "U", tr("Dev. / %"), tr("Notes")], [5])
        self.values = PointsPlot(f"{translated(quantity.label)} / {quantity.unit}")
        self.deviations = PointsPlot(tr("Deviation from the reference / %"), zero_line=True)
        self.budget = TextTable(
            "budget", [tr("Source"), tr("Standard u"), tr("Contribution"), tr("Share")], [0]
        ).wrap()
        self.verdict = label(tr("Results appear here as they are measured."), "now", wrap=True)
        self.details = QTabWidget()
        self.details.setObjectName("details")
        self.details.addTab(self.values, tr("Plot"))
        self.details.addTab(self.deviations, tr("Deviations"))
        self._coverage = label(kind="muted")
        self.details.addTab(holder(column(self.budget, self._coverage)), tr("Uncertainty budget"))
        left = holder(column(self.table, self.verdict))
        self.setLayout(
            column(splitter("results", Qt.Orientation.Horizontal, (left, 520), (self.details, 520)))
        )
        self.table.currentCellChanged.connect(self._show_selected)

    def add(self, points: Sequence[Point], references: Mapping[int, float]) -> None:
        """Add or replace the sample points among `points`. `references` holds literature values by number."""
        samples = [point for point in points if point.is_sample]
        following = self.table.currentRow() == self.table.rowCount() - 1
        for point in samples:
            self._put(point, references.get(point.number))
        if samples:
            if following:
                self.table.setCurrentCell(self.table.rowCount() - 1, 0)
            self._show_selected()
            self.stale = self.values.stale = self.deviations.stale = True

    def clear(self) -> None:
        """Remove all points."""
        for each in (self.points, self._rows, self.values.marks, self.deviations.marks):
            each.clear()
        self.table.setCurrentCell(-1, -1)
        self.table.fill([])
        self.budget.fill([])
        self.verdict.clear()
        self.stale = self.values.stale = self.deviations.stale = True

    def draw(self) -> None:
        self.values.refresh()
        self.deviations.refresh()

    def _put(self, point: Point, reference: float | None) -> None:
        self.points[point.number] = point
        figures = [NO_VALUE] * 3
        for plot in (self.values, self.deviations):
            plot.marks.pop(point.number, None)
        if result := point.result:
            decimals, state = (
                decimals_for(result.U),
                (result.extras.get(FILLING, 0.0), point.T_K, point.p_MPa),
            )
            figures[:2] = fixed(result.value, decimals), fixed(result.U, decimals)
            self.values.marks[point.number] = (*state, result.value, result.U)
            if reference:
                percent, U_percent = 100 * (result.value / reference - 1), 100 * result.U / reference
                self.deviations.marks[point.number] = (*state, percent, U_percent)
                figures[2] = f"{percent:+z.{decimals_for(U_percent)}f}"
        index = self._rows.setdefault(point.number, len(self._rows))
        self.table.put(index, [fixed(point.T_K, 2), fixed(point.p_MPa, 2), *figures, _marks(point)])
        if item := self.table.item(index, 5):
            item.setToolTip(tip(_remarks(point)))

    def _show_selected(self) -> None:
        if self.table.currentRow() < 0:
            return
        point = list(self.points.values())[self.table.currentRow()]
        if (result := point.result) is None:
            self.verdict.setText(tr("No result. {why}", why=_remarks(point)))
            self.budget.fill([])
            return
        decimals = decimals_for(result.U)
        headline = tr(
            "{value} ± {U} {unit} (k = 2) at {T:.2f} K, {p:.2f} MPa",
            value=fixed(result.value, decimals),
            U=fixed(result.U, decimals),
            unit=self._unit,
            T=point.T_K,
            p=point.p_MPa,
        )
        self.verdict.setText("\n".join(filter(None, [headline, _remarks(point)])))
        self._coverage.setText(translated(coverage_in_words(result)))
        variance = sum(line.contribution**2 for line in result.budget) or 1.0
        self.budget.fill(
            [
                [
                    translated(line.source),
                    f"{line.u:.2g} {line.unit}",
                    f"{line.contribution:+.2g} {self._unit}",
                    f"{100 * line.contribution**2 / variance:.1f} %",
                ]
                for line in sorted(result.budget, key=lambda line: -abs(line.contribution))
            ]
        )


def _marks(point: Point) -> str:
    """Return a point's short note for the table: its filling, and its number of flags and refusals."""
    filling = point.result.extras.get(FILLING) if point.result else None
    count = len(point.flags) + bool(point.refusal)
    return (f"#{filling:g} " if filling else "") + f"⚠ {count}" * bool(count)


def _remarks(point: Point) -> str:
    """Return a point's composition, refusal and flags in full."""
    extras = point.result.extras if point.result else {}
    series = f"#{extras[FILLING]:g}: " if FILLING in extras else ""
    composition = series + composition_label(extras)
    return " · ".join(translated(text) for text in (composition, point.refusal, *point.flags) if text)


class CalibrationView(LazyView):
    """The table of calibration constants, beside a choice of calibration plots."""

    def __init__(self) -> None:
        super().__init__()
        self.summary = CalibrationSummary(())
        self.table = TextTable(
            "constants", [tr("Constant"), tr("Value"), tr("Standard u"), tr("Unit")], [0, 3]
        )
        self._plot, self._choice = Plot(), Choice("calibration-chart", tr("Calibration plot"))
        self._choice.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToContents)
        self._choice.activated.connect(self.restyle)
        right = holder(column(self._plot, row(None, self._choice)))
        self.setLayout(
            column(splitter("calibration", Qt.Orientation.Horizontal, (self.table, 480), (right, 560)))
        )

    def present(self, summary: CalibrationSummary) -> None:
        """Set the calibration to show. It is drawn at the next refresh."""
        self.summary, self.stale = summary, True

    def draw(self) -> None:
        constants, charts = self.summary.constants, self.summary.charts
        self.table.fill([[translated(c.name), f"{c.value:.7g}", f"{c.u:.2g}", c.unit] for c in constants])
        self._plot.note.setText("" if constants or charts else tr("Not calibrated yet"))
        chosen = max(0, min(self._choice.currentIndex(), len(charts) - 1))
        self._choice.clear()
        self._choice.addItems([translated(chart.title) for chart in charts])
        self._choice.setCurrentIndex(chosen)
        self._choice.setVisible(len(charts) > 1)
        if charts:
            self._plot.show_chart(charts[chosen])
