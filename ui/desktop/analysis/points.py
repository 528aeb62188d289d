"""The table of the current data set's points, in which the user excludes points from the fit."""

import math
from typing import Any

from PyQt6.QtCore import QAbstractTableModel, QModelIndex, Qt, pyqtSignal
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QHeaderView, QLineEdit, QTableView

from ui.desktop.analysis.plots import residuals_percent
from ui.desktop.analysis.study import AnalysisPanel, Study
from ui.desktop.common import theme
from ui.desktop.common.text import NO_VALUE, fixed, tr
from ui.desktop.common.widgets import button, column, label, row, tip
from virtuallab.reports.rounding import to_uncertainty

Role = Qt.ItemDataRole
NO_PARENT = QModelIndex()


class PointsModel(QAbstractTableModel):
    """The Qt table model of a data set's points and residuals.

    Cells are formatted only when they come into view, because an imported table may be long.
    """

    def __init__(self, study: Study) -> None:
        super().__init__()
        self.dataset = data = study.current.dataset if study.current else None
        self._residuals = residuals_percent(data, study.fit) if data and study.fit else None
        symbol = data.quantity.symbol if data else ""
        self._headings = [tr("No."), "T / K", "p / MPa", symbol, "U", tr("Res. / %")]

    def rowCount(self, parent: QModelIndex = NO_PARENT) -> int:
        return len(self.dataset) if self.dataset and not parent.isValid() else 0

    def columnCount(self, parent: QModelIndex = NO_PARENT) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> Any:
        if role == Role.TextAlignmentRole:
            return Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
        across = orientation == Qt.Orientation.Horizontal
        return self._headings[section] if across and role == Role.DisplayRole else None

    def data(self, index: QModelIndex, role: int = Role.DisplayRole) -> Any:
        if (data := self.dataset) is None:
            return None
        at = index.row()
        why = data.excluded.get(data.numbers[at])
        if role == Role.DisplayRole:
            value, U = to_uncertainty(data.values[at], None if data.u is None else 2 * data.u[at])
            residual = math.nan if self._residuals is None else self._residuals[at]
            number = f"{'' if why is None else '✕ '}{data.numbers[at]}"
            state = fixed(data.T_K[at], 2), fixed(data.p_MPa[at], 2)
            return (number, *state, value, U or NO_VALUE, fixed(residual, 4))[index.column()]
        if role == Role.TextAlignmentRole:
            return self.headerData(0, Qt.Orientation.Horizontal, role)
        if why is not None and role == Role.ToolTipRole:
            return tip(why)
        return QColor(theme.current().warning) if why is not None and role == Role.ForegroundRole else None


class PointsPanel(AnalysisPanel):
    """The table of points, with buttons to exclude the selected point or to include it again.

    It emits `revised` with the point's number and the reason for excluding it, or None to include it.
    """

    revised = pyqtSignal(int, object, arguments=["number", "reason"])

    def __init__(self) -> None:
        super().__init__()
        self.table, self.model = QTableView(), PointsModel(self.study)
        self.table.setAccessibleName(tr("Points"))
        self.table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.table.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.table.setShowGrid(False)
        self.table.setWordWrap(False)
        self.table.setTabKeyNavigation(False)
        across, down = self.table.horizontalHeader(), self.table.verticalHeader()
        assert across is not None and down is not None
        across.setResizeContentsPrecision(0)
        across.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        across.setStretchLastSection(True)
        across.setHighlightSections(False)
        down.setDefaultSectionSize(self.fontMetrics().height() + 8)
        down.hide()
        self.status, self.reason = label(kind="muted", wrap=True), QLineEdit()
        self.reason.setPlaceholderText(tr("Reason"))
        self.reason.setAccessibleName(tr("Reason for excluding the point"))
        self._exclude = button(tr("Exclude"), lambda: self._revise(self.reason.text().strip()), "exclude")
        self._include = button(tr("Include again"), lambda: self._revise(None), "include")
        self.reason.textChanged.connect(self._follow)
        self.reason.returnPressed.connect(self._exclude.click)
        self.setLayout(column(self.table, self.status, row(self.reason, self._exclude, self._include)))

    def draw(self) -> None:
        before, at = self.model.dataset, self.table.currentIndex().row()
        model = PointsModel(self.study)
        self.table.setModel(model)
        self.model = model
        if selection := self.table.selectionModel():
            selection.currentRowChanged.connect(self._follow)
        if before and model.dataset and before.values is model.dataset.values and at >= 0:
            self.select(at)
        self._follow()

    def select(self, at: int) -> None:
        """Select the point in row `at`."""
        self.table.setCurrentIndex(self.model.index(at, 0))

    def _number(self) -> int | None:
        at = self.table.currentIndex().row()
        return self.model.dataset.numbers[at] if self.model.dataset and at >= 0 else None

    def _follow(self) -> None:
        number, data = self._number(), self.model.dataset
        why = data.excluded.get(number) if data and number is not None else None
        self._exclude.setEnabled(number is not None and bool(self.reason.text().strip()))
        self._include.setEnabled(why is not None)
        if number is None:
            self.status.setText(tr("Choose a point here or in a plot."))
        elif why is None:
            self.status.setText(tr("To leave point {number} out of the fit, give a reason.", number=number))
        else:
            self.status.setText(tr("Point {number} is excluded: {why}", number=number, why=why))

    def _revise(self, why: str | None) -> None:
        if (number := self._number()) is not None:
            self.revised.emit(number, why)
            self.reason.clear()
