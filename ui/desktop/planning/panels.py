"""The Rehearse, Compare and Suggest tabs, which try a plan on the simulated twin, and their base class."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, Protocol

from PyQt6.QtWidgets import QFileDialog, QHeaderView, QLineEdit, QPushButton, QSpinBox, QWidget

from ui.desktop.common.background import Progress
from ui.desktop.common.numbers import parse_number
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import Choice, TextTable, button, column, label, row
from ui.desktop.planning.charts import PlanChartView, RehearsalTimeline
from ui.desktop.planning.field_texts import field_title, plan_texts
from ui.desktop.planning.worker import CalculationRunner
from virtuallab.base.errors import InputError
from virtuallab.engine.plan import Plan
from virtuallab.planning.bench_editing import value_as_text
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.planning.plans import load_plan
from virtuallab.rehearsal import compare, rehearse, suggest

PlanCalculation = Callable[[Plan, Path | None, int, Progress], object]
"""A calculation that takes the plan, the bench file, the number of seeds and a progress function."""


class PlanEditor(Protocol):
    """What a panel needs from the page that holds it."""

    draft: PlanDraft
    bench: Path | None
    worker: CalculationRunner

    @property
    def state(self) -> object:
        """A value that changes when the plan is edited or a bench is chosen."""

    def attempt(self, action: Callable[[], object]) -> None:
        """Call `action`, and show any `VirtualLabError` that it raises to the user."""

    def apply(self, changes: Mapping[str, Any]) -> None:
        """Change settings of the plan, given by their dotted keys."""

    def follow(self) -> None:
        """Update the page's labels and buttons."""


def _pairs(name: str, first: str, second: str) -> TextTable:
    """Return a table of two text columns whose rows grow to hold their text."""
    table = TextTable(name, [first, second], [1, 0])
    table.setWordWrap(True)
    table.setVerticalScrollMode(table.ScrollMode.ScrollPerPixel)
    if down := table.verticalHeader():
        down.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
    return table


def _translated(rows: Sequence[Sequence[str]]) -> list[list[str]]:
    return [[translated(cell) for cell in cells] for cells in rows]


class PlanningPanel(QWidget):
    """The base class of the tabs that run a calculation on the plan. It warns of an outdated result."""

    def __init__(self, page: PlanEditor, name: str, seeds: int, hint: str) -> None:
        super().__init__()
        self._page, self._hint = page, hint
        self._starters: list[QPushButton] = []
        self._made_for: object = None
        self.note, self.seeds = label(hint, "muted", wrap=True), QSpinBox()
        self.seeds.setObjectName(f"{name}-seeds")
        self.seeds.setAccessibleName(tr("Seeds"))
        self.seeds.setRange(1, 200)
        self.seeds.setValue(seeds)
        self._seeds_row = row(label(tr("Seeds")), self.seeds)

    @property
    def current(self) -> bool:
        """Whether the result that is shown belongs to the present plan and bench."""
        return self._made_for == self._page.state

    def follow(self, *, ready: bool) -> None:
        """Enable the start buttons if `ready` is set, and warn if the result is out of date."""
        for starter in self._starters:
            starter.setEnabled(ready)
        stale = self._made_for is not None and not self.current
        self.note.setText(
            tr("⚠ The plan or the bench has changed since this result.") if stale else self._hint
        )

    def _starter(
        self, text: str, action: Callable[[], None], name: str, kind: str = "primary"
    ) -> QPushButton:
        """Return a button that starts a calculation, and that `follow` enables and disables."""
        self._starters.append(button(text, lambda: self._page.attempt(action), name, kind))
        return self._starters[-1]

    def _start(self, title: str, calculate: PlanCalculation, show: Callable[[Any], None]) -> None:
        """Run a calculation on the plan in the background, and pass its result to `show`."""
        page = self._page
        plan, bench, seeds, state = page.draft.plan(), page.bench, self.seeds.value(), page.state

        def done(outcome: object) -> None:
            self._made_for = state
            show(outcome)
            page.follow()

        page.worker.start(title, lambda progress: calculate(plan, bench, seeds, progress), done)


class RehearsePanel(PlanningPanel):
    """Rehearses the plan, and shows the forecast, the largest budget lines and the timeline."""

    def __init__(self, page: PlanEditor) -> None:
        super().__init__(page, "rehearse", 5, tr("Runs the plan on the simulated twin of the bench."))
        self.summary, self.timeline = _pairs("rehearsal", tr("Forecast"), ""), RehearsalTimeline()
        self.terms = TextTable("terms", [tr("Largest terms"), "%"], [0])
        start = self._starter(tr("Rehearse"), self._rehearse, "rehearse")
        top, tables = row(self.note, self._seeds_row, start), row(self.summary, self.terms, spacing=12)
        layout = column(top, tables, self.timeline, margin=4)
        top.setStretch(0, 1)
        for box, first in ((tables, 0), (layout, 1)):
            box.setStretch(first, 3)
            box.setStretch(first + 1, 2)
        self.setLayout(layout)

    def _rehearse(self) -> None:
        self._start(
            tr("Rehearsing…"),
            lambda plan, bench, seeds, report: rehearse.rehearse(plan, bench, seeds=seeds, progress=report),
            self._show,
        )

    def _show(self, outcome: rehearse.Rehearsal) -> None:
        self.summary.fill(_translated([*((tr("Failed"), why) for why in outcome.failures), *outcome.summary]))
        self.terms.fill(
            [(translated(source), f"{100 * share:.0f}") for source, share in outcome.largest_terms]
        )
        self.timeline.stages, self.timeline.attendance = outcome.timeline, outcome.attendance
        self.timeline.restyle()


class ComparePanel(PlanningPanel):
    """Compares variants of the plan: several values of one setting, or another plan file."""

    def __init__(self, page: PlanEditor) -> None:
        super().__init__(page, "compare", 3, tr("Rehearses each variant, and plots time against error."))
        self.key, self.values = Choice("sweep-key", tr("Setting")), QLineEdit()
        fixed = {"title", "isotherms", "temperatures_K", "pressures_MPa", *page.draft.file_keys}
        keys = [".".join(keys) for keys in page.draft.settings if keys[0] not in fixed]
        keys.sort(key=lambda key: not key.startswith("stability."))
        texts = plan_texts(page.draft.rig)
        for key in (key for key in keys if key in texts.fields):
            table = key.rpartition(".")[0]
            heading = f"{translated(texts.headings[table])}: " if table else ""
            self.key.addItem(heading + field_title(texts.fields[key]), key)
        self.key.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.key.setMinimumContentsLength(34)
        self.values.setObjectName("sweep-values")
        self.values.setAccessibleName(tr("Values"))
        self.values.setPlaceholderText(tr("Values, such as 1, 2, 3"))
        self.table, self.chart = TextTable("comparison", [""], [0]), PlanChartView()
        other = self._starter(tr("Compare with a plan file…"), self._against_file, "compare-file", "")
        sweep = self._starter(tr("Sweep"), self._sweep, "sweep")
        top = row(self.note, self._seeds_row, other)
        top.setStretch(0, 1)
        self._layout = column(top, row(self.key, self.values, sweep), self.table, self.chart, margin=4)
        self._layout.setStretch(3, 1)
        self.table.hide()
        self.setLayout(self._layout)

    def _sweep(self) -> None:
        key, values = self.key.currentData(), compare.parse_values(self.values.text())
        self._start(
            tr("Comparing…"),
            lambda plan, bench, seeds, report: compare.sweep(
                plan, key, values, bench, seeds=seeds, progress=report
            ),
            self._show,
        )

    def _against_file(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a plan"), "", tr("TOML files (*.toml)"))
        if name:
            ours, other = tr("This plan"), {Path(name).name: load_plan(Path(name))}
            self._start(
                tr("Comparing…"),
                lambda plan, bench, seeds, report: compare.compare(
                    {ours: plan, **other}, bench, seeds=seeds, progress=report
                ),
                self._show,
            )

    def _show(self, outcome: compare.PlanComparison) -> None:
        old, self.table = (
            self.table,
            TextTable("comparison", [translated(each) for each in outcome.header], [0]),
        )
        self.table.fill(_translated(outcome.rows))
        self.table.setMaximumHeight((min(len(outcome.rows), 5) + 2) * (self.fontMetrics().height() + 8))
        self._layout.replaceWidget(old, self.table)
        old.hide()
        old.deleteLater()
        self.chart.show_chart(outcome.chart)


class SuggestPanel(PlanningPanel):
    """Searches for a quicker plan that meets a target uncertainty, and offers to apply its changes."""

    def __init__(self, page: PlanEditor) -> None:
        super().__init__(page, "suggest", 2, tr("Looks for the quickest plan that meets your target."))
        self._changes: dict[str, Any] = {}
        self.target, self.verdict = QLineEdit(), label(wrap=True)
        self.target.setObjectName("target")
        self.target.setAccessibleName(title := tr("Target uncertainty, in the result's unit"))
        self.summary = _pairs("suggestion", tr("Forecast"), "")
        self.changes = _pairs("changes", tr("Setting"), tr("New value"))
        self._apply = button(tr("Apply"), lambda: page.apply(self._changes), "apply")
        start = self._starter(tr("Suggest"), self._suggest, "suggest")
        top, foot = row(label(title), self.target, self._seeds_row, start), row(self.verdict, self._apply)
        foot.setStretch(0, 1)
        self.setLayout(column(self.note, top, self.summary, self.changes, foot, margin=4))

    def follow(self, *, ready: bool) -> None:
        super().follow(ready=ready)
        self._apply.setEnabled(ready and self.current and bool(self._changes))

    def _suggest(self) -> None:
        if not self.target.text().strip() or (target := parse_number(self.target.text())) <= 0:
            raise InputError(tr("Give a target above zero."))
        self._start(
            tr("Searching…"),
            lambda plan, bench, seeds, report: suggest.suggest(
                plan, bench, target=target, seeds=seeds, progress=report
            ),
            self._show,
        )

    def _show(self, outcome: suggest.Suggestion) -> None:
        self._changes = outcome.changes
        self.summary.fill(_translated(outcome.summary))
        self.changes.fill([(key, value_as_text(value) or "—") for key, value in outcome.changes.items()])
        self.verdict.setText(
            tr("✓ Confirmed on fresh seeds.") if outcome.confirmed else tr("⚠ Not confirmed on fresh seeds.")
        )
