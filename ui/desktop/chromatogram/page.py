"""The page that opens a chromatogram file, finds its peaks and lists their areas."""

from pathlib import Path

from PyQt6.QtCore import Qt

from ui.desktop.charts.chromatogram import ChromatogramPlot
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import Choice, TextTable, button, column, holder, label, row
from virtuallab.analysis.integration import doubts
from virtuallab.analysis.peaks import Peak, find_peaks
from virtuallab.formats.chromatograms import channels_of, read_chromatogram


class ChromatogramPage(Page):
    """A chromatogram beside the table of its peaks. Dragging a limit integrates the selected peak again."""

    def __init__(self, navigator: Navigator, path: Path) -> None:
        super().__init__()
        self.title, self._path = path.name, path
        self.peaks: list[Peak] = []
        self.plot, self.notes = (
            ChromatogramPlot(tr("Drag a limit to integrate again")),
            label("", "muted", wrap=True),
        )
        headings = [tr("Time / s"), tr("Start / s"), tr("End / s"), tr("Area"), tr("Height"), tr("Remarks")]
        self.table = TextTable("peaks", headings, [5])
        self.channel, self.time_unit = Choice("channel", tr("Channel")), Choice("time_unit", tr("Time unit"))
        self.channel.addItems(channels_of(path))
        self.time_unit.addItem(tr("Time unit: automatic"), None)
        for unit in ("min", "s", "ms"):
            self.time_unit.addItem(tr("{unit}, if the file names none", unit=unit), unit)
        bar = row(
            button(tr("‹ Start"), navigator.go_home, "home"),
            label(f"{path.name:.60}", "title"),
            None,
            self.channel,
            self.time_unit,
            button(tr("Find peaks again"), lambda: navigator.attempt(self._load), "find_peaks"),
            spacing=12,
        )
        picture = holder(column(self.plot, self.plot.controls, margin=6), "panel")
        body = splitter("chromatogram", Qt.Orientation.Horizontal, (picture, 860), (self.table, 480))
        layout = column(bar, self.notes, body, margin=8)
        layout.setStretchFactor(body, 1)
        self.setLayout(layout)
        self.channel.setVisible(self.channel.count() > 1)
        self.table.itemSelectionChanged.connect(self._select)
        self.plot.integrated.connect(self._replace)
        for choice in (self.channel, self.time_unit):
            choice.currentIndexChanged.connect(lambda: navigator.attempt(self._load))
        self._load()

    def _load(self) -> None:
        notes: list[str] = []
        channel = self.channel.currentText() if self.channel.count() > 1 else None
        trace = read_chromatogram(
            self._path, channel=channel, time_unit=self.time_unit.currentData(), notes=notes
        )
        self.table.setRowCount(0)
        self.peaks = find_peaks(trace, negative=True)
        notes += map(translated, doubts(self.peaks))
        self.notes.setText(" ".join(notes))
        self.notes.setVisible(bool(notes))
        self.plot.show_trace(trace)
        self.plot.item.enableAutoRange()
        self.table.fill([_cells(peak, moved=False) for peak in self.peaks])
        if self.peaks:
            self.table.selectRow(self.peaks.index(max(self.peaks, key=lambda peak: peak.area)))

    def _select(self) -> None:
        if selected := self.table.selectedIndexes():
            self.plot.show_peak(self.peaks[selected[0].row()])

    def _replace(self, peak: Peak) -> None:
        index = max(self.table.currentRow(), 0)
        self.peaks[index : index + 1] = [peak]
        self.table.put(index, _cells(peak, moved=True))


def _cells(peak: Peak, *, moved: bool) -> list[str]:
    remarks = (
        [tr("saturated")] * peak.saturated
        + [tr("doubtful")] * bool(peak.doubt)
        + [tr("limits moved")] * moved
    )
    times = [f"{each:.1f}" for each in (peak.time_s, peak.start_s, peak.end_s)]
    return [*times, f"{peak.area:.6g}", f"{peak.height:.5g}", ", ".join(remarks)]
