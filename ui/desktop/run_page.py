"""A stored run."""

from typing import TYPE_CHECKING

from PyQt6.QtWidgets import QTabWidget

from ui.desktop.bench.findings import calibration_of, references_of
from ui.desktop.bench.logs import EventLog, TrafficLog
from ui.desktop.bench.results import CalibrationView, ResultsView
from ui.desktop.charts.strip import StripCharts
from ui.desktop.page import Page
from ui.desktop.widgets import button, column, label, mode_badge, row
from ui.desktop.words import duration, spoken, tr
from virtuallab.locks import in_use
from virtuallab.planning import stored_context
from virtuallab.records.run import Run
from virtuallab.rigs import method_of
from virtuallab.text import say

if TYPE_CHECKING:
    from ui.desktop.window import MainWindow

OUTCOMES = {
    "completed": say("Completed"),
    "stopped": say("Stopped"),
    "failed": say("Failed"),
    "running": say("Unfinished"),
}


class RunPage(Page):
    def __init__(self, window: "MainWindow", run: Run) -> None:
        super().__init__()
        method = method_of(run.rig)
        context = stored_context(run)
        self.title, self.run_path = run.path.name, run.path

        self.results, self.calibration = ResultsView(run.quantity), CalibrationView()
        self.results.add(run.all_points, references_of(method, context.plan, run.all_points))
        self.calibration.present(calibration_of(method, context))
        self.charts, self.log = StripCharts(method.channels, span_s=None), EventLog()
        for key in self.charts.series.keys() & run.channels():
            self.charts.series[key].extend(*run.readings(key))
        self.log.add(run.events())
        self.tabs = QTabWidget()
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.calibration, tr("Calibration"))
        self.tabs.addTab(self.charts, tr("Signals"))
        self.tabs.addTab(self.log, tr("Log"))
        if messages := run.traffic():
            traffic = TrafficLog()
            traffic.add(messages)
            self.tabs.addTab(traffic, tr("Traffic"))

        facts = tr(
            "{outcome} · {time} of lab time · started {started}",
            outcome=OUTCOMES.get(run.status, run.status),
            time=duration(run.lab_time_s),
            started=str(run.meta.get("started", ""))[:10],
        )
        resume = button(tr("Resume"), lambda: window.attempt(lambda: window.resume_run(run.path)), "resume")
        self.bar = row(
            button(tr("‹ Start"), window.go_home, "home"),
            label(f"{spoken(method.title)} · {run.sample:.40}", "title"),
            mode_badge(not run.simulated),
            label(facts, "muted"),
            None,
            resume,
            button(tr("Replay"), lambda: window.attempt(lambda: window.replay(run)), "replay"),
            button(tr("Export…"), window.export, "export"),
            button(tr("Analyse"), lambda: window.attempt(window.analyse), "analyse", "primary"),
            spacing=12,
        )
        if run.meta.get("debrief"):
            debrief = button(
                tr("Debrief"), lambda: window.attempt(lambda: window.show_debrief(run)), "debrief"
            )
            self.bar.insertWidget(self.bar.indexOf(resume), debrief)
        error = label(run.meta.get("error", ""), "error", wrap=True)
        self.setLayout(column(self.bar, error, self.tabs, margin=8))
        resume.setVisible(run.resumable and not in_use(run.path))
        error.setVisible(bool(error.text()))
