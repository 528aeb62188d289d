"""The main window, with its menus. It shows the start page, or one other page in its place."""

import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from PyQt6.QtCore import QByteArray, Qt
from PyQt6.QtGui import QAction, QCloseEvent, QIcon, QKeySequence
from PyQt6.QtWidgets import QApplication, QFileDialog, QMainWindow, QMenu, QMenuBar, QStackedWidget

from ui.desktop.common import languages, storage, theme
from ui.desktop.common.page import Page
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import busy, show_warning
from ui.desktop.start.page import StartPage
from virtuallab.base.errors import VirtualLabError
from virtuallab.methods.register import method_of

if TYPE_CHECKING:
    from virtuallab.operation.session import Session
    from virtuallab.planning.plans import PlanSource
    from virtuallab.planning.setups import BenchSource
    from virtuallab.records.run import Run
    from virtuallab.training.assignment import Assignment
    from virtuallab.training.attempt import Attempt
    from virtuallab.training.lesson import Lesson
    from virtuallab.training.snapshots import AttemptSnapshot

ICON = Path(__file__).with_name("icon.svg")
FIRST_SIZE = (1366, 730)


class MainWindow(QMainWindow):
    """The application's window, which opens the pages and switches between them.

    It implements `Navigator` for its pages. A page's module is imported when the page is first opened, so
    that the program starts quickly.
    """

    def __init__(self) -> None:
        super().__init__()
        QApplication.setWindowIcon(QIcon(str(ICON)))
        self._stack = QStackedWidget()
        self._assignment: Assignment | None = None
        self.setCentralWidget(self._stack)
        self._build_menus()
        self.set_dark(self._dark.isChecked())
        self.start_page = StartPage(self)
        self.page: Page = self.start_page
        self._show(self.start_page)
        if not self.restoreGeometry(storage.preferences().value("geometry", QByteArray(), QByteArray)):
            self.resize(*FIRST_SIZE)

    def go_home(self) -> bool:
        """Return to the start page. Return False if the user chooses to stay."""
        if not self.page.may_leave():
            return False
        self._show(self.start_page)
        return True

    def design(self, rig: str) -> None:
        """Open the plan editor for a rig."""
        with busy():
            from ui.desktop.planning.page import PlanningPage

            page = PlanningPage(self, method_of(rig))
        self._turn_to(page)

    def edit_bench(self, rig: str, path: Path | None = None) -> None:
        """Open the Connect page on the bench file at `path`, or on a new bench for the rig."""
        with busy():
            from ui.desktop.connect.page import ConnectPage

            page = ConnectPage(self, method_of(rig), path)
        self._turn_to(page)

    def commission(self, bench: Path) -> None:
        """Start the commissioning of a bench file. With real instruments, ask the user first."""
        with busy():
            from ui.desktop.commissioning.page import CommissioningPage
            from ui.desktop.common.going_live import LiveDialog
            from virtuallab.operation.commissioning import Commissioning
            from virtuallab.planning.benches import load_bench

            loaded = load_bench(bench)
        if (
            not loaded.hardware or LiveDialog(self, loaded, resuming=False).agreed()
        ) and self.page.may_leave():
            self.page.shut_down()
            with busy():
                self._show(
                    page := CommissioningPage(self, Commissioning(loaded, go_live=loaded.hardware), bench)
                )
                page.link.start()

    def choose_plan(self, rig: str, bench: Path | None = None, *, live: bool = False) -> None:
        """Open the dialog that asks what to measure on a rig. With `live`, its button reads "Go live…"."""
        from ui.desktop.bench.plan_dialog import PlanDialog

        PlanDialog(self, self, method_of(rig), bench, live=live).open()

    def start_run(
        self,
        plan: "PlanSource",
        bench: "BenchSource" = None,
        *,
        manual: bool = False,
        log_traffic: bool = False,
    ) -> bool:
        """Start a new run on the bench page. Return False if the user cancels.

        With real instruments the user must confirm first. Raises `InputError` if the plan cannot be carried
        out.
        """
        with busy():
            from ui.desktop.common.going_live import LiveDialog
            from virtuallab.operation.session import Session
            from virtuallab.planning.setups import prepare

            context = prepare(plan, bench).context
        hardware = context.bench.hardware
        if (
            hardware and not LiveDialog(self, context.bench, resuming=False).agreed()
        ) or not self.page.may_leave():
            return False
        self.page.shut_down()
        with busy():
            path = storage.new_run_path(context.plan.rig, context.plan.sample)
            # The bench that was confirmed is the one that runs, even if its file has changed since.
            session = Session(
                context.plan, path, bench=context.bench, go_live=hardware, log_traffic=log_traffic
            )
            self.drive(session, manual=manual)
        return True

    def resume_run(self, path: Path) -> None:
        """Continue an interrupted run. On a live bench, ask the user first."""
        with busy():
            from ui.desktop.common.going_live import LiveDialog
            from virtuallab.operation.session import Session
            from virtuallab.planning.setups import stored_context
            from virtuallab.records.run import Run

            bench = stored_context(Run(path)).bench
        refill = False
        if bench.live:
            dialog = LiveDialog(self, bench, resuming=True)
            if not dialog.agreed():
                return
            refill = dialog.refill.isChecked()
        if self.page.may_leave():
            self.page.shut_down()
            with busy():
                self.drive(Session.resume(path, go_live=bench.hardware, refill=refill), manual=False)

    def replay(self, path: Path) -> None:
        """Open the replay of a stored run."""
        with busy():
            from ui.desktop.replay.page import ReplayPage
            from virtuallab.records.run import Run

            page = ReplayPage(self, Run(path))
        self._turn_to(page)

    def drive(self, session: "Session", *, manual: bool) -> None:
        """Show the bench page for a session and start it, in manual operation if `manual` is set."""
        from ui.desktop.bench.page import BenchPage

        page = BenchPage(self, session, manual=manual)
        self._show(page)
        page.link.start()

    def open_run(self, path: Path) -> None:
        """Open a run file, and show its results."""
        from virtuallab.records.run import Run

        self.show_run(Run(path))

    def show_run(self, run: "Run") -> None:
        """Show the results of a stored run."""
        from ui.desktop.stored_run.page import RunPage

        self._turn_to(RunPage(self, run))

    def choose_exercise(self, course: "str | Assignment", trainee: str = "") -> None:
        """Open the dialog that offers the exercises of an assignment, or of a rig given by name.

        While an assignment is in progress it is offered instead of the rig's exercises, except from the start
        page.
        """
        with busy():
            from ui.desktop.training.dialog import TrainDialog
            from virtuallab.training.assignment import course_of

            if isinstance(course, str):
                course = (self.page is not self.start_page and self._assignment) or course_of(course)
            dialog = TrainDialog(self, self, course, trainee)
        dialog.accepted.connect(
            lambda: setattr(self, "_assignment", dialog.course if dialog.course.title else None)
        )
        dialog.open()

    def start_lesson(self, lesson: "Lesson", back: "tuple[Attempt, AttemptSnapshot] | None" = None) -> None:
        """Start an attempt at an exercise. `back` is an earlier attempt and the snapshot to start from."""
        self.shut_down()
        with busy():
            from ui.desktop.training.page import ExercisePage
            from virtuallab.training.attempt import Attempt

            # The name of the file must not give an unknown sample away.
            path = storage.new_run_path(lesson.exercise.rig, f"{lesson.level} {lesson.trainee}".strip())
            self._show(page := ExercisePage(self, Attempt(lesson, path, back)))
            page.link.start()

    def end_lesson(self, attempt: "Attempt") -> None:
        """Show the debrief of an attempt that has ended, if it has one."""
        from ui.desktop.debrief.page import DebriefPage

        if attempt.debrief:
            self._show(page := DebriefPage(self, attempt.debrief, attempt.path, attempt))
            page.error.show_text(translated(attempt.error))

    def open_debrief(self, path: Path) -> None:
        """Show the debrief that is stored in a run file, if there is one."""
        with busy():
            from ui.desktop.debrief.page import DebriefPage
            from virtuallab.records.run import Run
            from virtuallab.training.debrief import stored_debrief

        if debrief := stored_debrief(Run(path)):
            self._turn_to(DebriefPage(self, debrief, path))

    def choose_gradebook(self) -> None:
        """Ask for a folder of attempts, and show its gradebook."""
        if folder := QFileDialog.getExistingDirectory(
            self, tr("A folder of attempts"), str(storage.runs_folder())
        ):
            with busy():
                from ui.desktop.gradebook.page import GradebookPage

                page = GradebookPage(self, Path(folder))
            self._turn_to(page)

    def show_help(self) -> None:
        """Open the help window on the rig of the current page."""
        from ui.desktop.help.window import HelpWindow

        (self.findChild(HelpWindow) or HelpWindow(self)).open_on(self.page.rig)

    def attempt(self, action: Callable[[], object]) -> None:
        """Call `action`, and show any `VirtualLabError` that it raises in a message box."""
        try:
            action()
        except VirtualLabError as error:
            show_warning(self, reason(error))

    def choose_run(self) -> None:
        """Ask for a run file, and show its results."""
        name, _ = QFileDialog.getOpenFileName(
            self, tr("Open a run"), str(storage.runs_folder()), tr("Runs (*.vlab)")
        )
        if name:
            self.attempt(lambda: self.open_run(Path(name)))

    def reduce(self) -> None:
        """Open the dialog that makes a run from a table of raw readings."""
        with busy():
            from ui.desktop.reduce.dialog import ReduceDialog

        ReduceDialog(self, self).open()

    def choose_control_chart(self) -> None:
        """Ask for a folder of runs, and show its control charts."""
        if folder := QFileDialog.getExistingDirectory(
            self, tr("A folder of runs"), str(storage.runs_folder())
        ):
            with busy():
                from ui.desktop.control_chart.page import ControlChartPage

                page = ControlChartPage(self, Path(folder))
            self._turn_to(page)

    def open_chromatogram(self, path: Path) -> None:
        """Show a chromatogram file with its peaks."""
        from ui.desktop.chromatogram.page import ChromatogramPage

        self._turn_to(ChromatogramPage(self, path))

    def choose_chromatogram(self) -> None:
        """Ask for a chromatogram file, and show it."""
        kinds = tr("Chromatograms (*.cdf *.CDF *.csv *.CSV *.txt *.TXT);;All files (*)")
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a chromatogram"), "", kinds)
        if name:
            self.attempt(lambda: self.open_chromatogram(Path(name)))

    def analyse(self) -> None:
        """Open the analysis page, and load the current page's run into it if there is one."""
        with busy():
            from ui.desktop.analysis.page import AnalysisPage
            from virtuallab.analysis.loading import load_dataset

        path = self.page.run_path
        if isinstance(self.page, AnalysisPage) or not self.page.may_leave():
            return
        dataset = load_dataset(path) if path else None
        self._show(page := AnalysisPage(self))
        if dataset:
            page.add_run(dataset)

    def export(self) -> None:
        """Export what the current page shows."""
        self.attempt(self.page.export)

    def set_dark(self, dark: bool) -> None:
        """Apply the dark theme, or the light one."""
        theme.apply(theme.DARK if dark else theme.LIGHT)

    def report_bug(self, kind: type[BaseException], error: BaseException, _: TracebackType | None) -> None:
        """Print an unexpected exception and show it to the user. This serves as `sys.excepthook`."""
        traceback.print_exception(error)
        # An error in drawing recurs at every frame, and one message is enough.
        if QApplication.activeModalWidget() is None:
            show_warning(
                self, tr("The window met an internal error. {error}", error=f"{kind.__name__}: {error}")
            )

    def shut_down(self) -> None:
        """Stop whatever the current page has running."""
        self.page.shut_down()

    def close_without_asking(self) -> None:
        """Stop any run without asking, and close the window. The user is still asked about unsaved edits."""
        self.shut_down()
        self.close()

    def closeEvent(self, a0: QCloseEvent | None) -> None:
        if a0 and not self.page.may_leave():
            a0.ignore()
            return
        self.shut_down()
        storage.preferences().setValue("geometry", self.saveGeometry())

    def _turn_to(self, page: Page) -> None:
        """Show a page, unless the user chooses to stay on the current one."""
        if self.page.may_leave():
            self._show(page)

    def _show(self, page: Page) -> None:
        """Show a page, and shut down and delete the previous one unless that is the start page."""
        if self._stack.indexOf(page) < 0:
            self._stack.addWidget(page)
        previous, self.page = self.page, page
        if previous not in (page, self.start_page):
            previous.shut_down()
            self._stack.removeWidget(previous)
            previous.deleteLater()
        self._stack.setCurrentWidget(page)
        self.setWindowTitle(" – ".join(filter(None, [page.title, "Virtual Lab"])))
        self._export.setEnabled(page.exports or page.run_path is not None)
        if page.run_path:
            storage.remember_run(page.run_path)

    def _build_menus(self) -> None:
        bar = QMenuBar()
        self.setMenuBar(bar)
        file, view = QMenu(tr("&File"), bar), QMenu(tr("&View"), bar)
        bar.addMenu(file)
        bar.addMenu(view)
        bar.addMenu(helping := QMenu(tr("&Help"), bar))
        self._add(helping, tr("&Rigs and control room"), "F1", self.show_help)
        self._add(file, tr("&Start page"), "Ctrl+H", self.go_home)
        self._add(file, tr("&Open a run…"), "Ctrl+O", self.choose_run)
        self._add(file, tr("Open a &chromatogram…"), "Ctrl+Shift+O", self.choose_chromatogram)
        self._add(file, tr("&Analyse"), "Ctrl+Shift+A", lambda: self.attempt(self.analyse))
        self._add(file, tr("&Reduce raw readings…"), "Ctrl+R", self.reduce)
        self._add(file, tr("Control c&hart…"), "Ctrl+K", lambda: self.attempt(self.choose_control_chart))
        self._export = self._add(file, tr("&Export…"), "Ctrl+E", self.export)
        self._add(file, tr("&Gradebook…"), "Ctrl+T", lambda: self.attempt(self.choose_gradebook))
        self._add(file, tr("&Quit"), "Ctrl+Q", self.close)
        self._dark = self._add(view, tr("&Dark theme"), "Ctrl+D", self._choose_theme)
        self._dark.setObjectName("dark")
        self._dark.setCheckable(True)
        languages.add_language_menu(view, self)
        hints = QApplication.styleHints()
        desktop_is_dark = hints is not None and hints.colorScheme() == Qt.ColorScheme.Dark
        self._dark.setChecked(storage.preferences().value("dark", desktop_is_dark, bool))

    def _choose_theme(self) -> None:
        storage.preferences().setValue("dark", self._dark.isChecked())
        self.set_dark(self._dark.isChecked())

    def _add(self, menu: QMenu, text: str, keys: str, slot: Callable[[], object]) -> QAction:
        action = QAction(text, self)
        action.setShortcut(QKeySequence(keys))
        action.triggered.connect(lambda: slot())
        menu.addAction(action)
        return action
