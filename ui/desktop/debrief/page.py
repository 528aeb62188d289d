"""The debrief page: an attempt's score and mistakes, and plots of the true values against the readings."""

import math
from functools import partial
from pathlib import Path

import pyqtgraph as pg
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QGridLayout, QSlider, QWidget

from ui.desktop.charts.plot import LazyView, Plot, series_colour
from ui.desktop.common import theme
from ui.desktop.common.exporting import choose_file
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import clock, duration, fixed, tr, translated, translated_stored
from ui.desktop.common.widgets import (
    Banner,
    TextTable,
    bare_scroller,
    busy,
    button,
    column,
    holder,
    label,
    mode_badge,
    row,
)
from virtuallab.records.model import Chart
from virtuallab.training.attempt import Attempt
from virtuallab.training.debrief import Debrief, export_debrief
from virtuallab.training.exercise import LEVELS, shipped_exercises
from virtuallab.training.lesson import Lesson

LEAST_SHARE = 3e-4
"""The smallest margin above and below a plot's values, as a share of the highest value."""


class DebriefTimeline(LazyView):
    """Plots of the twin's true values and the instruments' readings during an attempt."""

    def __init__(self, charts: list[Chart]) -> None:
        super().__init__()
        self._plots, self._at_h = [(Plot(), chart) for chart in charts], math.nan
        grid, across = QGridLayout(self), 1 if len(charts) < 4 else 2
        for index, (plot, _) in enumerate(self._plots):
            grid.addWidget(plot, index // across, index % across)
            grid.setColumnStretch(index % across, 1)

    def mark(self, time_s: float) -> None:
        """Draw a vertical line at this time in every plot."""
        self._at_h = time_s / 3600
        self.restyle()

    def draw(self) -> None:
        for plot, chart in self._plots:
            plot.show_chart(chart)
            if len(chart.curves) > 1 and chart.curves[0].joined:
                # The true value is a broad band, so that a reading that agrees with it cannot hide it.
                colour = pg.mkColor(series_colour(0))
                colour.setAlpha(110)
                plot.item.listDataItems()[0].setPen(pg.mkPen(colour, width=6))
            if not math.isnan(self._at_h):
                plot.item.addItem(pg.InfiniteLine(self._at_h, pen=theme.current().metal), ignoreBounds=True)
            if known := [y for curve in chart.curves for y in curve.y if math.isfinite(y)]:
                margin = max(0.05 * (max(known) - min(known)), LEAST_SHARE * abs(max(known)))
                plot.item.setYRange(min(known) - margin, max(known) + margin, padding=0)


class RewindControl(QWidget):
    """A slider over an attempt's snapshots, with a button that starts again from the chosen one.

    At first it is on the snapshot just before the trainee's last action.
    """

    def __init__(self, navigator: Navigator, attempt: Attempt, timeline: DebriefTimeline) -> None:
        super().__init__()
        self._snapshots, self._timeline, self._when = attempt.snapshots, timeline, label()
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("The moment to go back to"))
        self.slider.setRange(0, len(self._snapshots) - 1)
        self.slider.setValue(max((n for n, each in enumerate(self._snapshots) if each.before), default=0))
        self.slider.valueChanged.connect(self._show)

        def go() -> None:
            navigator.start_lesson(attempt.lesson, (attempt, self._snapshots[self.slider.value()]))

        again = button(
            tr("Go back, and try from there"), partial(navigator.attempt, go), "go-back", "primary"
        )
        self.setLayout(column(self.slider, row(self._when, None, again)))
        self._show()

    def _show(self) -> None:
        snapshot = self._snapshots[self.slider.value()]
        before = tr(
            "{time}, just before: {action}", time=clock(snapshot.time_s), action=translated(snapshot.before)
        )
        self._when.setText(before if snapshot.before else clock(snapshot.time_s))
        self._timeline.mark(snapshot.time_s)


class DebriefPage(Page):
    """The page with the score, marks, mistakes and timeline of an attempt. It exports them as HTML."""

    def __init__(
        self, navigator: Navigator, debrief: Debrief, path: Path, attempt: Attempt | None = None
    ) -> None:
        """Build the page. Going back is offered only with the `attempt` itself, which holds the snapshots."""
        super().__init__()
        self.debrief, self.run_path, self._path, self.rig = debrief, path, path, debrief.rig
        self.title = tr("Debrief: {title}", title=f"{translated_stored(debrief.title):.50}")
        bar = row(button(tr("‹ Start"), navigator.go_home, "home"), label(self.title, "title"), spacing=10)
        bar.addWidget(mode_badge(False))
        bar.addStretch(1)
        bar.addWidget(
            button(tr("Open the run"), partial(navigator.attempt, partial(navigator.open_run, path)), "run")
        )
        bar.addWidget(button(tr("Export HTML…"), navigator.export, "export"))
        lesson = attempt.lesson if attempt else _shipped_lesson(debrief)
        if lesson and not debrief.assignment:
            again = partial(navigator.attempt, partial(navigator.start_lesson, lesson))
            bar.addWidget(button(tr("Try again"), again, "again"))
        following = partial(navigator.attempt, partial(navigator.choose_exercise, debrief.rig))
        bar.addWidget(button(tr("What next?"), following, "next", "primary"))

        self.error = Banner(
            "alarm", tr("■ Alarm"), button(tr("Dismiss"), lambda: self.error.show_text(""), "dismiss")
        )
        self.score = label(tr("{score:.0f} of 100", score=debrief.score), "display")
        verdict = label(tr("✓ Passed") if debrief.passed else tr("✗ Not passed"), "title")
        about = [debrief.trainee, translated(LEVELS[debrief.level]), duration(debrief.duration_s)]
        self.parts = TextTable("parts", [tr("Marks"), tr("Earned"), tr("Possible")], [0])
        self.parts.fill(
            [[translated_stored(p.name), fixed(p.earned, 1), fixed(p.possible, 1)] for p in debrief.parts]
        )
        self.parts.setFixedHeight((len(debrief.parts) + 1) * (self.fontMetrics().height() + 8) + 6)
        lines = [
            f"−{m.cost:.1f}  ·  {clock(m.time_s)}  ·  {translated_stored(m.text)}" for m in debrief.mistakes
        ]
        self.mistakes = label("\n\n".join(lines) or tr("None."), wrap=True)
        notes = [
            label("\n".join(map(_sentence, texts)), kind, wrap=True)
            for texts, kind in ((debrief.lessons or [debrief.breach], "error"), (debrief.facts, "now"))
            if any(texts)
        ]
        marks = column(
            row(self.score, None, verdict),
            label(" · ".join(filter(None, about)), "muted", wrap=True),
            *notes,
            self.parts,
            label(tr("Mistakes, and what each cost"), "heading"),
            self.mistakes,
            None,
            margin=8,
        )
        left = holder(column(bare_scroller(holder(marks)), margin=4), "panel")
        left.setFixedWidth(440)
        timeline = DebriefTimeline(debrief.timeline)
        charts = column(label(tr("Truth against readings"), "title"), timeline, margin=12)
        charts.setStretch(1, 1)
        self.rewind = RewindControl(navigator, attempt, timeline) if attempt and attempt.snapshots else None
        if self.rewind:
            charts.addWidget(self.rewind)
        self.setLayout(column(bar, self.error, row(left, holder(charts, "panel")), margin=8))

    def export(self) -> None:
        if out := choose_file(self, self._path.with_suffix(".html"), tr("Report")):
            with busy():
                export_debrief(self.debrief, out, translate=translated_stored, overwrite=True)


def _sentence(text: str) -> str:
    """Translate a stored text, and end it with a full stop if it needs one."""
    return translated_stored(text) + "." * (not text.endswith((".", "?")))


def _shipped_lesson(debrief: Debrief) -> Lesson | None:
    """Return a lesson that repeats the debrief's exercise, or None if that is not a shipped one."""
    same = (each for each in shipped_exercises(debrief.rig).values() if each.title == debrief.title)
    return next(
        (Lesson(each, debrief.level, None, debrief.trainee, debrief.trainee_id) for each in same), None
    )
