"""The page that shows what a run file holds."""

from PyQt6.QtWidgets import QTabWidget

from ui.desktop.charts.strip import StripCharts
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import duration, tr, translated
from ui.desktop.common.widgets import button, column, label, mode_badge, row
from ui.desktop.control_room.logs import EventLog, TrafficLog
from ui.desktop.control_room.result_details import calibration_of, references_of
from ui.desktop.control_room.results import CalibrationView, ResultsView
from virtuallab.base.locks import in_use
from virtuallab.base.text import translatable
from virtuallab.methods.register import method_of
from virtuallab.planning.setups import stored_context
from virtuallab.records.run import Run

OUTCOMES = {
    "completed": translatable("Completed"),
    "stopped": translatable("Stopped"),
    "failed": translatable("Failed"),
    "running": translatable("Unfinished"),
}


class RunPage(Page):
    """The results, calibration, signals and logs of a stored run.

    Its buttons resume, replay, export and analyse the run.
    """

    def __init__(self, navigator: Navigator, run: Run) -> None:
        super().__init__()
        context = stored_context(run)
        method = method_of(run.rig).for_bench(context.bench)
        self.title, self.run_path, self.rig = run.path.name, run.path, run.rig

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
        if not (reduced := run.meta.get("reduced_from")):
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
        replay = button(tr("Replay"), lambda: navigator.attempt(lambda: navigator.replay(run.path)), "replay")
        resume = button(
            tr("Resume"), lambda: navigator.attempt(lambda: navigator.resume_run(run.path)), "resume"
        )
        self.bar = row(
            button(tr("‹ Start"), navigator.go_home, "home"),
            label(f"{translated(method.title)} · {run.sample:.40}", "title"),
            mode_badge(not run.simulated),
            label(tr("Reduced from {name:.50}", name=reduced) if reduced else facts, "muted"),
            None,
            resume,
            replay,
            button(tr("Export…"), navigator.export, "export"),
            button(tr("Analyse"), lambda: navigator.attempt(navigator.analyse), "analyse", "primary"),
            spacing=12,
        )
        if run.meta.get("debrief"):
            debrief = button(
                tr("Debrief"), lambda: navigator.attempt(lambda: navigator.open_debrief(run.path)), "debrief"
            )
            self.bar.insertWidget(self.bar.indexOf(resume), debrief)
        error = label(run.meta.get("error", ""), "error", wrap=True)
        self.setLayout(column(self.bar, error, self.tabs, margin=8))
        resume.setVisible(run.resumable and not in_use(run.path))
        replay.setVisible(not reduced)
        error.setVisible(bool(error.text()))
