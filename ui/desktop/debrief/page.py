"""What an attempt came to, and the instructor's table of many."""

from functools import partial
from pathlib import Path

import pyqtgraph as pg
from PyQt6.QtWidgets import QFileDialog, QGridLayout, QMessageBox, QPlainTextEdit, QWidget

from ui.desktop.charts.plot import LazyView, Plot, series_colour
from ui.desktop.common import storage
from ui.desktop.common.exporting import choose_file
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.widgets import (
    Banner,
    Table,
    busy,
    button,
    column,
    holder,
    label,
    mode_badge,
    row,
)
from ui.desktop.common.words import clock, duration, fixed, spoken, tr
from virtuallab.base.text import literal
from virtuallab.records.model import Chart
from virtuallab.training.attempt import SavedState
from virtuallab.training.debrief import Debrief, export_debrief, tabulate
from virtuallab.training.exercise import LEVELS, shipped_exercises
from virtuallab.training.lesson import Lesson


class Timeline(LazyView):
    def __init__(self, charts: list[Chart]) -> None:
        super().__init__()
        self._plots = [(Plot(), chart) for chart in charts]
        grid, across = QGridLayout(self), 1 if len(charts) < 4 else 2
        for index, (plot, _) in enumerate(self._plots):
            grid.addWidget(plot, index // across, index % across)

    def draw(self) -> None:
        for plot, chart in self._plots:
            plot.show_chart(chart)
            if chart.curves and chart.curves[0].joined:
                # The truth is a broad band, or a reading that agrees with it would hide it.
                colour = pg.mkColor(series_colour(0))
                colour.setAlpha(110)
                plot.item.listDataItems()[0].setPen(pg.mkPen(colour, width=6))


class DebriefPage(Page):
    def __init__(
        self,
        navigator: Navigator,
        debrief: Debrief,
        path: Path,
        lesson: Lesson | None = None,
        saved: SavedState | None = None,
    ) -> None:
        super().__init__()
        self.debrief, self.run_path, self._path = debrief, path, path
        self.title = tr("Debrief: {title}", title=f"{_said(debrief.title):.50}")
        bar = row(button(tr("‹ Start"), navigator.go_home, "home"), label(self.title, "title"), spacing=10)
        bar.addWidget(mode_badge(False))
        bar.addStretch(1)
        bar.addWidget(
            button(tr("Open the run"), partial(navigator.attempt, partial(navigator.open_run, path)), "run")
        )
        bar.addWidget(button(tr("Export HTML…"), navigator.export, "export"))
        if lesson := lesson or _shipped_lesson(debrief):
            if saved:
                retry = partial(navigator.attempt, partial(navigator.start_lesson, lesson, saved))
                bar.addWidget(button(tr("Retry from {time}", time=clock(saved.time_s)), retry, "retry"))
            again = partial(navigator.attempt, partial(navigator.start_lesson, lesson))
            bar.addWidget(button(tr("Try again"), again, "again", "primary"))

        self.error = Banner(
            "alarm", tr("⚠ Alarm"), button(tr("Dismiss"), lambda: self.error.say(""), "dismiss")
        )
        self.score = label(tr("{score:.0f} of 100", score=debrief.score), "display")
        verdict = label(tr("✓ Passed") if debrief.passed else tr("✗ Not passed"), "title")
        about = [debrief.trainee, spoken(LEVELS[debrief.level]), duration(debrief.duration_s)]
        self.parts = Table("parts", [tr("Marks"), tr("Earned"), tr("Possible")], [0])
        self.parts.fill([[_said(p.name), fixed(p.earned, 1), fixed(p.possible, 1)] for p in debrief.parts])
        self.parts.setFixedHeight((len(debrief.parts) + 1) * (self.fontMetrics().height() + 8) + 6)
        lines = [f"−{m.cost:.1f}  ·  {clock(m.time_s)}  ·  {_said(m.text)}" for m in debrief.mistakes]
        self.mistakes = QPlainTextEdit("\n\n".join(lines) or tr("None."))
        self.mistakes.setReadOnly(True)
        self.mistakes.setAccessibleName(tr("Mistakes, and what each cost"))
        marks = column(
            row(self.score, None, verdict),
            label(" · ".join(filter(None, about)), "muted", wrap=True),
            *[label(_said(debrief.breach), "error", wrap=True) for _ in range(bool(debrief.breach))],
            *[label(_said(fact), "now", wrap=True) for fact in debrief.facts],
            self.parts,
            label(tr("Mistakes, and what each cost"), "heading"),
            self.mistakes,
            margin=12,
        )
        left = holder(marks, "panel")
        left.setFixedWidth(420)
        charts = column(label(tr("Truth against readings"), "title"), Timeline(debrief.timeline), margin=12)
        charts.setStretch(1, 1)
        self.setLayout(column(bar, self.error, row(left, holder(charts, "panel")), margin=8))

    def export(self) -> None:
        if out := choose_file(self, self._path.with_suffix(".html"), tr("Report")):
            with busy():
                export_debrief(self.debrief, out, translate=_said, overwrite=True)


def tabulate_attempts(parent: QWidget) -> None:
    folder = QFileDialog.getExistingDirectory(parent, tr("A folder of attempts"), str(storage.runs_folder()))
    if folder and (out := choose_file(parent, Path(folder) / "attempts.csv", tr("CSV table"))):
        with busy():
            count = tabulate(folder, out, overwrite=True)
        done = tr("Attempts tabulated: {count}", count=count)
        QMessageBox(QMessageBox.Icon.Information, "Virtual Lab", done, parent=parent).open()


def _said(text: str) -> str:
    """Text read back from a run file has lost its template, but may be a whole phrase."""
    return spoken(literal(text) if type(text) is str else text)


def _shipped_lesson(debrief: Debrief) -> Lesson | None:
    same = (each for each in shipped_exercises(debrief.rig).values() if each.title == debrief.title)
    return next((Lesson(each, debrief.level, None, debrief.trainee) for each in same), None)
