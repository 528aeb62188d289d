"""The page that shows the control charts of a folder of runs."""

from pathlib import Path

from PyQt6.QtCore import Qt

from ui.desktop.charts.plot import Plot
from ui.desktop.common.exporting import choose_file
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import TextTable, button, column, holder, label, row
from virtuallab.base.files import write_whole
from virtuallab.reports.control_chart import as_html, control_chart


class ControlChartPage(Page):
    """A table of the checks and calibration constants in a folder of runs, with the selected one's chart."""

    exports = True

    def __init__(self, navigator: Navigator, folder: Path) -> None:
        super().__init__()
        self.title, self._folder, self._found = tr("Control chart"), folder, control_chart(folder)
        self.table = TextTable("series", [tr("Check or constant"), tr("Runs"), tr("State")], [0, 2])
        self.table.fill(
            [
                [
                    f"{translated(each.name)} · {each.bench}",
                    str(len(each.entries)),
                    _state(bool(each.signals), each.sigmas is not None),
                ]
                for each in self._found.series
            ]
        )
        self.plot, self.signals = Plot(), label(kind="error", wrap=True)
        bar = row(
            button(tr("‹ Start"), navigator.go_home, "home"),
            label(f"{self.title} · {folder.name}", "title"),
            None,
            button(tr("Export HTML…"), navigator.export, "export"),
            spacing=10,
        )
        skipped = tr("Files left out: {count}", count=len(self._found.skipped)) if self._found.skipped else ""
        left = holder(column(self.table, label(skipped, "muted"), margin=6), "panel")
        right = holder(column(self.plot, self.signals, margin=6), "panel")
        layout = column(
            bar, splitter("control-chart", Qt.Orientation.Horizontal, (left, 560), (right, 780)), margin=8
        )
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.table.currentCellChanged.connect(self.restyle)
        self.table.setCurrentCell(0, 0)

    def restyle(self) -> None:
        """Draw the selected control chart, and list its out-of-control signals."""
        if self.table.currentRow() >= 0:
            series = self._found.series[self.table.currentRow()]
            self.plot.show_chart(series.chart())
            self.signals.setText("\n".join(map(translated, series.signals)))

    def export(self) -> None:
        if out := choose_file(self, self._folder / "control-chart.html", tr("Report")):
            write_whole(out, as_html(self._found), overwrite=True)


def _state(signalled: bool, has_limits: bool) -> str:
    return tr("⚠ Out of control") if signalled else tr("In control") if has_limits else tr("Too few runs")
