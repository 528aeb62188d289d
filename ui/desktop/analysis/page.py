"""The analysis page, on which runs and imported tables are fitted, compared and exported."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeySequence, QShortcut
from PyQt6.QtWidgets import QFileDialog, QTabWidget

from ui.desktop.analysis.coefficients import CoefficientsPanel
from ui.desktop.analysis.excess import ExcessPanel
from ui.desktop.analysis.import_dialog import ImportDialog
from ui.desktop.analysis.pcsaft import PcSaftPanel
from ui.desktop.analysis.plots import DeviationsPanel, FitPlots
from ui.desktop.analysis.points import PointsPanel
from ui.desktop.analysis.properties import PropertiesPanel
from ui.desktop.analysis.sidebar import Sidebar
from ui.desktop.analysis.study import AnalysisPanel, LoadedDataset, Study
from ui.desktop.common import storage
from ui.desktop.common.exporting import choose_export
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import (
    agrees,
    busy,
    button,
    column,
    holder,
    label,
    mode_badge,
    row,
    with_shortcut,
)
from virtuallab.analysis.composition import is_gas_mixture
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.loading import from_run, is_run
from virtuallab.base.errors import InputError
from virtuallab.records.run import Run
from virtuallab.reports import revising
from virtuallab.reports.exporting import export_analysis

ACROSS = Qt.Orientation.Horizontal
FURTHER_PANELS: dict[str, Callable[[], AnalysisPanel]] = {
    "PC-SAFT": PcSaftPanel,
    "Redlich–Kister": ExcessPanel,
}
"""The panels of the models that have their own tab, by the tab's title."""


class AnalysisPage(Page):
    """The page with the sidebar of data sets and the tabs that show their fit. It refits on every change."""

    exports = True

    def __init__(self, navigator: Navigator) -> None:
        super().__init__()
        self._navigator, self.title, self.study = navigator, tr("Analysis"), Study()
        add = with_shortcut(button(tr("Add…"), self.choose_files, "add", "primary"), "Ctrl+I")
        self._remove = button(tr("Remove"), self._remove_current, "remove")
        recompute = partial(navigator.attempt, self._recompute)
        self._recalibrate = button(tr("Use another calibration…"), recompute, "recompute")
        self._export = button(tr("Export…"), navigator.export, "export")
        self.sidebar = Sidebar(add, self._remove, self._recalibrate)
        self.plots, self.coefficients, self.points = FitPlots(), CoefficientsPanel(), PointsPanel()
        self.deviations, self.properties = DeviationsPanel(), PropertiesPanel()
        self._panels: list[AnalysisPanel] = [
            self.plots,
            self.coefficients,
            self.points,
            self.deviations,
            self.properties,
        ]
        self.details, self.tabs = QTabWidget(), QTabWidget()
        self.problem, self.notice, self._badge = (
            label(kind="error", wrap=True),
            label(kind="muted"),
            mode_badge(False),
        )
        self.notice.setMinimumWidth(1)
        invitation = tr(
            "Add a run, a table (CSV, text or a workbook) or a ThermoML file to fit and compare it."
        )
        self._empty = holder(row(None, label(invitation, "muted"), None), "panel")
        self._lay_out()

        self.tabs.currentChanged.connect(self._show_problem)
        self.sidebar.changed.connect(self._refit)
        self.points.revised.connect(
            lambda number, why: navigator.attempt(partial(self._exclude, number, why))
        )
        for plot in (self.plots.isotherms, self.plots.residuals, self.deviations.plot):
            # Queued, because showing the point may redraw the plot that is handling the click.
            plot.picked.connect(self._show_point, Qt.ConnectionType.QueuedConnection)
        self._refit()

    def add_file(self, path: Path) -> None:
        """Load a run file, or open the import dialog for any other file."""
        if not is_run(path):
            dialog = ImportDialog(self, path)
            dialog.imported.connect(lambda dataset: self._add(LoadedDataset(dataset)))
            dialog.open()
        elif loaded := [source for source in self.sidebar.sources if source.run == path.resolve()]:
            self.sidebar.select(loaded[0])
        else:
            self.add_run(from_run(Run(path)))

    def add_run(self, dataset: Dataset) -> None:
        """Add a run's data. A series of liquid mixtures becomes one data set per composition."""
        for part in [dataset] if is_gas_mixture(dataset.fractions) else dataset.parts():
            self._add(LoadedDataset(part, Path(dataset.source).resolve()))

    def _add(self, source: LoadedDataset) -> None:
        self.sidebar.add(source)
        if is_gas_mixture(source.dataset.fractions):
            self.tabs.setCurrentWidget(next(each for each in self._panels if isinstance(each, PcSaftPanel)))
        elif len(source.dataset.parts()) > 1:
            self.tabs.setCurrentWidget(next(each for each in self._panels if isinstance(each, ExcessPanel)))

    def choose_files(self) -> None:
        """Ask for runs and tables, and load them."""
        kinds = tr("Runs and tables (*.vlab *.csv *.tsv *.txt *.dat *.xlsx *.xls *.ods *.xml);;All files (*)")
        names, _ = QFileDialog.getOpenFileNames(self, tr("Add data"), str(storage.runs_folder()), kinds)
        for name in names:
            self._navigator.attempt(partial(self.add_file, Path(name)))

    def export(self) -> None:
        study = self.study
        if study.current is None or study.subject is None:
            raise InputError(tr("There is nothing to export yet. Add a run or a table."))
        source = Path(study.current.dataset.source)
        if (out := choose_export(self, source.with_name(f"{source.stem}-analysis"))) is None:
            return
        if out.resolve() in [Path(each.dataset.source).resolve() for each in self.sidebar.sources]:
            raise InputError(tr("{name} is one of the loaded files. Choose another name.", name=out.name))
        with busy():
            shown = self.tabs.currentWidget()
            if isinstance(shown, ExcessPanel) and shown.fit and shown.dataset:
                export_analysis(shown.dataset, out, fit=shown.fit, overwrite=True)
            else:
                export_analysis(
                    study.subject, out, fit=study.fit, monte_carlo=self.properties.result, overwrite=True
                )
        if len(study.fitted) == 1 and out.suffix.lower() in (".csv", ".xlsx", ".html"):
            study.current.unsaved = False
        self.notice.setText(tr("Wrote {name}", name=out.name))

    def may_leave(self) -> bool:
        return not any(source.unsaved for source in self.sidebar.sources) or self._may_discard()

    def shut_down(self) -> None:
        for panel in self._panels:
            panel.stop()

    def _may_discard(self) -> bool:
        question = tr("The exclusions made in an imported table are lost unless you export it first.")
        return agrees(self, question, tr("Discard them"))

    def _lay_out(self) -> None:
        self.details.setObjectName("details")
        self.details.addTab(self.coefficients, tr("Coefficients"))
        self.details.addTab(self.points, tr("Points"))
        self.tabs.addTab(storage.splitter("fit", ACROSS, (self.plots, 640), (self.details, 430)), tr("Fit"))
        self.tabs.addTab(self.deviations, tr("Deviations"))
        self.tabs.addTab(self.properties, tr("Properties and uncertainty"))
        for title, make in FURTHER_PANELS.items():
            self._panels.append(make())
            self.tabs.addTab(self._panels[-1], translated(title))
        for index in range(self.tabs.count()):
            shortcut = QShortcut(QKeySequence(f"Ctrl+{index + 1}"), self)
            shortcut.activated.connect(partial(self.tabs.setCurrentIndex, index))
        home = button(tr("‹ Start"), self._navigator.go_home, "home")
        bar = row(home, label(self.title, "title"), self._badge, None, self.notice, self._export, spacing=12)
        work = holder(column(self.problem, self.tabs, self._empty))
        body = storage.splitter("analysis", ACROSS, (self.sidebar, 260), (work, 1080))
        layout = column(bar, body, margin=8)
        layout.setStretchFactor(body, 1)
        self.setLayout(layout)

    def _refit(self) -> None:
        with busy():
            self.study = study = self.sidebar.study()
            for panel in self._panels:
                panel.present(study)
        self.notice.clear()
        self._show_problem()
        self._badge.setVisible(any(source.dataset.simulated for source in study.shown))
        self._empty.setVisible(study.current is None)
        self.tabs.setVisible(study.current is not None)
        self._remove.setEnabled(study.current is not None)
        self._export.setEnabled(study.current is not None)
        self._recalibrate.setEnabled(study.current is not None and study.current.run is not None)

    def _show_problem(self) -> None:
        """Show why the sidebar's equation was not fitted, except on a tab that has its own model."""
        own_model = self.tabs.currentIndex() >= self.tabs.count() - len(FURTHER_PANELS)
        self.problem.setText(self.study.problem)
        self.problem.setVisible(bool(self.study.problem) and not own_model)

    def _show_point(self, source: LoadedDataset, at: int) -> None:
        self.sidebar.select(source)
        self.tabs.setCurrentIndex(0)
        self.details.setCurrentWidget(self.points)
        self.points.select(at)

    def _exclude(self, number: int, why: str | None) -> None:
        """Exclude a point for the reason `why`, or include it if that is None. A run file stores this."""
        if source := self.study.current:
            if source.run:
                revising.exclude(source.run, number, why)
            source.dataset = source.dataset.excluding(number, why)
            source.unsaved = source.run is None and bool(source.dataset.excluded)
            self._refit()

    def _remove_current(self) -> None:
        if (source := self.study.current) and (not source.unsaved or self._may_discard()):
            self.sidebar.remove(source)

    def _recompute(self) -> None:
        """Recalculate the current run with another run's calibration, and add the result as a new run."""
        if self.study.current is None or (path := self.study.current.run) is None:
            return
        title = tr("Choose the run whose calibration to use")
        name, _ = QFileDialog.getOpenFileName(self, title, str(path.parent), tr("Runs (*.vlab)"))
        if name:
            with busy():
                run = Run(path)
                out = storage.new_run_path(run.rig, f"{run.sample:.28}-recomputed")
                self.add_run(from_run(revising.recompute(run, name, out)))
            storage.remember_run(out)
            self.notice.setText(tr("Wrote {name}", name=out.name))
