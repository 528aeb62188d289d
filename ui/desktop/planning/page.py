"""The plan editor's page, which checks a plan as it is typed and tries it on the twin before it is run."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QFontDatabase
from PyQt6.QtWidgets import QFileDialog, QPlainTextEdit, QScrollArea, QSplitter, QTabWidget

from ui.desktop.common import storage
from ui.desktop.common.background import BackgroundCalculation
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import agrees, button, column, holder, label, row, show_warning, with_shortcut
from ui.desktop.planning.charts import PlanChartView
from ui.desktop.planning.form import PlanForm
from ui.desktop.planning.hazards_panel import HazardsPanel
from ui.desktop.planning.panels import ComparePanel, RehearsePanel, SuggestPanel
from ui.desktop.planning.worker import CalculationRunner
from virtuallab.base.errors import VirtualLabError
from virtuallab.engine.context import Problem
from virtuallab.engine.method import Method
from virtuallab.planning.plan_editing import PlanDraft
from virtuallab.planning.setups import check
from virtuallab.records.run import Run
from virtuallab.rehearsal import plan_map, protocol, tuning

PAUSE_MS = 300
"""How long typing must pause before the plan is checked."""
FORM, TEXT = range(2)


class PlanningPage(Page):
    """The page that edits a plan as a form or as TOML, beside its problems and the tabs that rehearse it.

    It implements `PlanEditor` for those tabs. `plan_is_valid` is true once the latest edit has been checked
    and has no errors.
    """

    def __init__(self, navigator: Navigator, method: Method[Any], path: Path | None = None) -> None:
        super().__init__()
        self._navigator = navigator
        self.draft = PlanDraft(method.rig, path)
        self.bench: Path | None = None
        self.title = tr("Plan: {rig}", rig=translated(method.title))
        self.plan_is_valid = self._closed = self._starting = False
        self._bench_version = 0
        self._checking: BackgroundCalculation | None = None
        self._file, self._bench_name = label(kind="muted"), label(kind="muted")
        self._scroller, self.text, self.problems = QScrollArea(), QPlainTextEdit(), QPlainTextEdit()
        self._scroller.setWidgetResizable(True)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        for view, name in ((self.text, "TOML"), (self.problems, tr("Problems"))):
            view.setAccessibleName(name)
            view.setTabChangesFocus(True)
        self.problems.setReadOnly(True)
        self.problems.setFixedHeight(5 * self.fontMetrics().height())
        self.editors, self.tabs = QTabWidget(), QTabWidget()
        self.editors.addTab(self._scroller, tr("Form"))
        self.editors.addTab(self.text, "TOML")
        self.worker, self.map = CalculationRunner(), PlanChartView()
        self.panels = (RehearsePanel(self), ComparePanel(self), SuggestPanel(self), HazardsPanel(self))
        titles = (tr("Map"), tr("Rehearse"), tr("Compare"), tr("Suggest"), tr("Hazards"))
        for tab, title in zip((self.map, *self.panels), titles, strict=True):
            self.tabs.addTab(tab, title)
        self._tune = button(tr("Tune from a run…"), lambda: self.attempt(self._tune_twin), "tune")
        self._sheet = button(tr("Protocol sheet…"), lambda: self.attempt(self._write_sheet), "protocol")
        self._run = button(tr("Run"), lambda: self.attempt(self._start_run), "run-plan", "primary")
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._check)
        self.text.textChanged.connect(self._typed)
        self.editors.currentChanged.connect(self._show_draft)
        self.worker.changed.connect(self.follow)
        self._lay_out()
        self._show_draft()

    @property
    def state(self) -> object:
        """A value that changes when the plan is edited or a bench is chosen. It reveals outdated results."""
        return self.draft.text, self._bench_version

    def attempt(self, action: Callable[[], object]) -> None:
        """Call `action`, and show any `VirtualLabError` that it raises to the user."""
        self._navigator.attempt(action)

    def may_leave(self) -> bool:
        question = tr("The changes to this plan have not been saved.")
        action = tr("Run without saving") if self._starting else tr("Discard them")
        return not self.draft.modified or agrees(self, question, action)

    def shut_down(self) -> None:
        self._closed = True
        self._pause.stop()
        self.worker.shut_down()
        if self._checking:
            self._checking.wait()

    def use_bench(self, path: Path | None) -> None:
        """Check and rehearse the plan with this bench file, or with the simulated bench if it is None."""
        self.bench = path
        self._bench_version += 1
        self._edited()

    def apply(self, changes: Mapping[str, Any]) -> None:
        """Change settings of the plan, given by their dotted keys, and show the result."""
        self.draft.apply(changes)
        self._show_draft()

    def follow(self) -> None:
        """Update the labels, and enable the buttons that can be used at present."""
        idle = self.worker.calculation is None
        self._tune.setEnabled(idle)
        for each in (self._sheet, self._run):
            each.setEnabled(idle and self.plan_is_valid)
        for panel in self.panels:
            panel.follow(ready=idle and self.plan_is_valid)
        name = f"{self.draft.path.name:.40}" if self.draft.path else tr("New plan")
        self._file.setText(tr("{name} (not saved)", name=name) if self.draft.modified else name)
        self._bench_name.setText(f"{self.bench.name:.30}" if self.bench else tr("The simulated rig"))
        self._default_bench.setVisible(self.bench is not None)

    def _lay_out(self) -> None:
        bar = row(
            button(tr("‹ Start"), self._navigator.go_home, "home"),
            label(self.title, "title"),
            self._file,
            None,
            button(tr("New"), lambda: self._replace(None), "new-plan"),
            button(tr("Open…"), lambda: self.attempt(self._open), "open-plan"),
            with_shortcut(button(tr("Save"), lambda: self._save(self.draft.path), "save-plan"), "Ctrl+S"),
            button(tr("Save as…"), lambda: self._save(None), "save-plan-as"),
            spacing=10,
        )
        right = column(self.tabs, holder(column(self.problems, margin=4), "panel"))
        right.setStretch(0, 1)
        splitter = QSplitter()
        splitter.setChildrenCollapsible(False)
        splitter.addWidget(self.editors)
        splitter.addWidget(holder(right))
        splitter.setSizes([460, 890])
        self._default_bench = button(tr("Use the simulated rig"), lambda: self.use_bench(None), "no-bench")
        bench = button(tr("Bench…"), self._choose_bench, "choose-bench")
        foot = row(
            bench,
            self._bench_name,
            self._default_bench,
            self._tune,
            None,
            self.worker,
            self._sheet,
            self._run,
            spacing=10,
        )
        layout = column(bar, splitter, foot, margin=8, spacing=8)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def _show_draft(self) -> None:
        """Show the draft in the visible editor, which is the form or the TOML text."""
        if self.editors.currentIndex() == FORM:
            self.form = PlanForm(self.draft)
            self.form.changed.connect(self._edited)
            self.form.outdated.connect(self._show_draft)
            self.form.setEnabled(self.draft.is_toml)
            if old := self._scroller.takeWidget():
                old.setParent(self)
                old.hide()
                old.deleteLater()
            self._scroller.setWidget(self.form)
        elif self.text.toPlainText() != self.draft.text:
            self.text.blockSignals(True)
            self.text.setPlainText(self.draft.text)
            self.text.blockSignals(False)
        self._edited()

    def _typed(self) -> None:
        self.draft.replace_text(self.text.toPlainText())
        self._edited()

    def _edited(self) -> None:
        """Mark the plan as unchecked, and check it when typing pauses."""
        self.plan_is_valid = False
        self._pause.start(PAUSE_MS)
        self.follow()

    def _unreadable(self) -> list[str]:
        return self.form.unreadable() if self.editors.currentIndex() == FORM else []

    def _check(self) -> None:
        """Start to check the plan in the background, or list its mistakes if it cannot be read."""
        if self._checking:
            self._pause.start(PAUSE_MS)
            return
        mistakes, bench = self._unreadable(), self.bench
        try:
            plan = self.draft.plan()
        except VirtualLabError as error:
            mistakes += reason(error).splitlines()
        if mistakes:
            self.map.show_chart(None)
            self._list([Problem("file", each, "") for each in mistakes])
            return

        def examine(_: object) -> object:
            problems = check(plan, bench)
            try:
                return problems, plan_map.plan_map(plan, bench)
            except VirtualLabError:
                return problems, None

        self._checking = BackgroundCalculation(examine)
        self._checking.finished.connect(self._checked)
        self._checking.start()

    def _checked(self) -> None:
        """Show the problems and the map from a finished check, unless the plan was edited meanwhile."""
        calculation, self._checking = self._checking, None
        assert calculation is not None
        calculation.wait()
        if self._closed or self._pause.isActive():
            return
        if calculation.error:
            raise calculation.error
        assert isinstance(calculation.result, tuple)
        problems, chart = calculation.result
        self.map.show_chart(chart)
        self._list(problems)

    def _list(self, problems: list[Problem]) -> None:
        """List the problems, errors first, and record whether the plan can be run."""
        self.plan_is_valid = all(each.severity != "error" for each in problems)
        lines = [
            f"{'✗' if each.severity == 'error' else '⚠'} {translated(each.message)} {translated(each.remedy)}"
            for each in sorted(problems, key=lambda each: each.severity != "error")
        ]
        self.problems.setPlainText("\n".join(lines) or tr("✓ No problems were found in this plan."))
        self.follow()

    def _choose_bench(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a bench"), "", tr("TOML files (*.toml)"))
        if name:
            self.use_bench(Path(name))

    def _open(self) -> None:
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a plan"), "", tr("TOML files (*.toml)"))
        if name:
            self._replace(Path(name))

    def _replace(self, path: Path | None) -> None:
        draft = PlanDraft(self.draft.rig, path)
        if self.may_leave():
            self.draft = draft
            self._show_draft()

    def _save(self, path: Path | None) -> None:
        if unreadable := self._unreadable():
            show_warning(self, tr("Not saved. {why}", why=unreadable[0]))
            return
        offer = self.draft.path or f"my-{self.draft.rig}-plan.toml"
        if out := path or self._ask_where(tr("Save the plan"), offer, tr("TOML files (*.toml)")):
            before = self.draft.text
            self.attempt(lambda: self.draft.save(out))
            if self.draft.text != before:
                self._show_draft()
            self.follow()

    def _ask_where(self, title: str, offer: Path | str, kinds: str) -> Path | None:
        name, _ = QFileDialog.getSaveFileName(self, title, str(offer), kinds)
        return Path(name) if name else None

    def _write_sheet(self) -> None:
        plan, bench = self.draft.plan(), self.bench
        offer = self.draft.path.with_suffix(".html") if self.draft.path else "protocol.html"
        if out := self._ask_where(tr("Save the protocol sheet"), offer, "HTML (*.html)"):
            self.worker.start(
                tr("Rehearsing…"),
                lambda _: protocol.export_protocol(plan, out, bench, overwrite=True),
                lambda _: self.worker.note.setText(tr("Saved {name}.", name=out.name)),
            )

    def _tune_twin(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, tr("Open a run"), str(storage.runs_folder()), tr("Runs (*.vlab)")
        )
        if not name:
            return
        if Run(Path(name)).rig != self.draft.rig:
            show_warning(self, tr("{name} is a run of another rig.", name=Path(name).name))
            return
        self.worker.start(
            tr("Tuning…"),
            lambda _: tuning.tune(Path(name)),
            lambda values: self.attempt(lambda: self._keep_tuning(values)),
        )

    def _keep_tuning(self, values: dict[str, float]) -> None:
        found = "\n".join(f"{key} = {value:.5g}" for key, value in values.items())
        if not agrees(
            self, tr("The run gives these parameters:\n{values}", values=found), tr("Save the bench")
        ):
            return
        offer = self.bench or f"my-{self.draft.rig}.toml"
        if out := self._ask_where(tr("Save the bench"), offer, tr("TOML files (*.toml)")):
            tuning.save_tuning(values, self.draft.rig, out, self.bench, overwrite=True)
            self.use_bench(out)

    def _start_run(self) -> None:
        self._starting = True
        try:
            self._navigator.start_run(self.draft.plan(), self.bench)
        finally:
            self._starting = False
