"""The main window: a start page, and at most one other page on top of it."""

import traceback
from collections.abc import Callable
from pathlib import Path
from types import TracebackType
from typing import TYPE_CHECKING

from PyQt6.QtCore import QByteArray, Qt
from PyQt6.QtGui import QAction, QCloseEvent, QIcon, QKeySequence
from PyQt6.QtWidgets import QApplication, QFileDialog, QMainWindow, QMenu, QMenuBar, QStackedWidget

from ui.desktop import languages, storage, theme
from ui.desktop.page import Page
from ui.desktop.start_page import StartPage
from ui.desktop.widgets import busy, complain
from ui.desktop.words import reason, tr
from virtuallab.errors import VirtualLabError

if TYPE_CHECKING:
    from virtuallab.planning import BenchSource, PlanSource
    from virtuallab.records.run import Run
    from virtuallab.session import Session

ICON = Path(__file__).with_name("icon.svg")
FIRST_SIZE = (1366, 730)
WATCHING_SPEED, MANUAL_SPEED = 1000.0, 60.0


class MainWindow(QMainWindow):
    def __init__(self) -> None:
        super().__init__()
        QApplication.setWindowIcon(QIcon(str(ICON)))
        self._stack = QStackedWidget()
        self.setCentralWidget(self._stack)
        self._build_menus()
        self.set_dark(self._dark.isChecked())
        self.start_page = StartPage(self)
        self.page: Page = self.start_page
        self._stack.addWidget(self.start_page)
        self._show(self.start_page)
        if not self.restoreGeometry(storage.preferences().value("geometry", QByteArray(), QByteArray)):
            self.resize(*FIRST_SIZE)

    def open_page(self, page: Page) -> None:
        """Put a page in front. Call `go_home` first, so that the user can keep the present one."""
        self._stack.addWidget(page)
        self._show(page)

    def go_home(self) -> bool:
        """Return to the start page, unless the user would rather stay."""
        if not self.page.may_leave():
            return False
        self._show(self.start_page)
        return True

    def start_run(
        self,
        plan: "PlanSource",
        bench: "BenchSource" = None,
        *,
        manual: bool = False,
        log_traffic: bool = False,
    ) -> bool:
        """Open the bench page on a new run, unless the user draws back.

        Raises `InputError` if the plan cannot be carried out.
        """
        with busy():
            from ui.desktop.going_live import LiveDialog
            from virtuallab.planning import prepare
            from virtuallab.session import Session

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
        with busy():
            from ui.desktop.going_live import LiveDialog
            from virtuallab.planning import stored_context
            from virtuallab.records.run import Run
            from virtuallab.session import Session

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

    def replay(self, run: "Run") -> None:
        with busy():
            from ui.desktop.replay_page import ReplayPage

            page = ReplayPage(self, run)
        if self.go_home():
            self.open_page(page)

    def drive(self, session: "Session", *, manual: bool) -> None:
        from ui.desktop.bench.page import BenchPage

        if not session.live:
            session.set_speed(MANUAL_SPEED if manual else WATCHING_SPEED)
        page = BenchPage(self, session, manual=manual)
        self.open_page(page)
        page.link.start()

    def open_run(self, path: Path) -> None:
        from virtuallab.records.run import Run

        self.show_run(Run(path))

    def show_run(self, run: "Run") -> None:
        from ui.desktop.run_page import RunPage

        if self.go_home():
            self.open_page(RunPage(self, run))

    def show_debrief(self, run: "Run") -> None:
        with busy():
            from ui.desktop.training.debrief_page import DebriefPage
            from virtuallab.training.debrief import stored_debrief

        if (debrief := stored_debrief(run)) and self.go_home():
            self.open_page(DebriefPage(self, debrief, run.path))

    def tabulate(self) -> None:
        with busy():
            from ui.desktop.training.debrief_page import tabulate_attempts

        tabulate_attempts(self)

    def attempt(self, action: Callable[[], object]) -> None:
        """Do something for the user, and tell them if it is refused."""
        try:
            action()
        except VirtualLabError as error:
            complain(self, reason(error))

    def choose_run(self) -> None:
        name, _ = QFileDialog.getOpenFileName(
            self, tr("Open a run"), str(storage.runs_folder()), tr("Runs (*.vlab)")
        )
        if name:
            self.attempt(lambda: self.open_run(Path(name)))

    def open_chromatogram(self, path: Path) -> None:
        from ui.desktop.chromatogram_page import ChromatogramPage

        page = ChromatogramPage(self, path)
        if self.go_home():
            self.open_page(page)

    def choose_chromatogram(self) -> None:
        kinds = tr("Chromatograms (*.cdf *.CDF *.csv *.CSV *.txt *.TXT);;All files (*)")
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a chromatogram"), "", kinds)
        if name:
            self.attempt(lambda: self.open_chromatogram(Path(name)))

    def analyse(self) -> None:
        """Open the analysis page, with the run on show if there is one."""
        with busy():
            from ui.desktop.analysis.page import AnalysisPage
            from virtuallab.analysis.dataset import load_dataset

        path = self.page.run_path
        if isinstance(self.page, AnalysisPage) or not self.page.may_leave():
            return
        dataset = load_dataset(path) if path else None
        self.open_page(page := AnalysisPage(self))
        if dataset:
            page.add_run(dataset)

    def export(self) -> None:
        self.attempt(self.page.export)

    def set_dark(self, dark: bool) -> None:
        theme.apply(theme.DARK if dark else theme.LIGHT)

    def report_bug(self, kind: type[BaseException], error: BaseException, _: TracebackType | None) -> None:
        traceback.print_exception(error)
        # A fault in drawing recurs at every frame; one message is enough.
        if QApplication.activeModalWidget() is None:
            complain(self, tr("The window met an internal error. {error}", error=f"{kind.__name__}: {error}"))

    def shut_down(self) -> None:
        self.page.shut_down()

    def close_unasked(self) -> None:
        self.shut_down()
        self.close()

    def closeEvent(self, a0: QCloseEvent | None) -> None:
        if a0 and not self.page.may_leave():
            a0.ignore()
            return
        self.shut_down()
        storage.preferences().setValue("geometry", self.saveGeometry())

    def _show(self, page: Page) -> None:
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
        self._add(file, tr("&Start page"), "Ctrl+H", self.go_home)
        self._add(file, tr("&Open a run…"), "Ctrl+O", self.choose_run)
        self._add(file, tr("Open a &chromatogram…"), "Ctrl+Shift+O", self.choose_chromatogram)
        self._add(file, tr("&Analyse"), "Ctrl+Shift+A", lambda: self.attempt(self.analyse))
        self._export = self._add(file, tr("&Export…"), "Ctrl+E", self.export)
        self._add(file, tr("&Tabulate attempts…"), "Ctrl+T", lambda: self.attempt(self.tabulate))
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
