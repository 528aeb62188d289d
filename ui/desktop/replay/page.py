"""Plays back a stored run from its file. No instrument is used."""

import math

from PyQt6.QtCore import QElapsedTimer, Qt, QTimer
from PyQt6.QtWidgets import QSlider, QTabWidget

from ui.desktop.charts.strip import HOUR_S, StripCharts
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import clock, tr, translated
from ui.desktop.common.widgets import Choice, button, column, holder, label, row, with_shortcut
from ui.desktop.control_room.logs import EventLog
from ui.desktop.control_room.result_details import references_of
from ui.desktop.control_room.results import ResultsView
from ui.desktop.schematics import drawing_of
from ui.desktop.schematics.drawing import Scene
from ui.desktop.schematics.view import SchematicView
from virtuallab.methods.register import method_of
from virtuallab.planning.setups import stored_context
from virtuallab.records.replay import Replay
from virtuallab.records.run import Run

SPEEDS = (1, 10, 60, 300, 1000, 10_000)
FRAME_MS = 100


class ReplayPage(Page):
    """The schematic, charts, results and log of a stored run, as they were at the time on a slider."""

    def __init__(self, navigator: Navigator, run: Run) -> None:
        super().__init__()
        context = stored_context(run)
        method = method_of(run.rig).for_bench(context.bench)
        self.title, self.run_path = tr("Replay of {name}", name=run.path.name), run.path
        self._replay = Replay(run)
        self._references = references_of(method, context.plan, run.all_points)
        self._resting = {each.key: each.resting for each in method.hand_actions(context) if each.resting}
        self._time_s, self._events_shown, self._points_shown = 0.0, 0, 0

        self.schematic = SchematicView(drawing_of(run.rig), method.channels)
        self.schematic.setMinimumSize(380, 170)
        self.charts, self.log = StripCharts(method.channels, HOUR_S), EventLog()
        for key in self.charts.series.keys() & self._replay.readings.keys():
            self.charts.series[key].extend(*self._replay.readings[key])
        self.results = ResultsView(run.quantity)
        self.tabs = QTabWidget()
        self.tabs.addTab(self.charts, tr("Signals"))
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.log, tr("Log"))

        self._step, self._clock = label(kind="now"), label(kind="muted")
        self._play = with_shortcut(button(tr("Play"), self._toggle, "play", "primary"), "Ctrl+P")
        self._play.setMinimumWidth(84)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setAccessibleName(tr("Lab time"))
        self.slider.setRange(0, math.ceil(self._replay.end_s))
        self.slider.setSingleStep(10)
        self.slider.setPageStep(600)
        self.slider.valueChanged.connect(self._show)
        self._speed = Choice("speed", tr("Speed"))
        self._speed.addItems([f"{speed}×" for speed in SPEEDS])
        self._speed.setCurrentIndex(SPEEDS.index(300))
        self._timer, self._stopwatch = QTimer(self), QElapsedTimer()
        self._timer.timeout.connect(self._advance)

        badge = label(tr("REPLAY"), "simulated")
        badge.setObjectName("mode")
        bar = row(
            button(tr("‹ Results"), lambda: navigator.attempt(lambda: navigator.open_run(run.path)), "back"),
            label(f"{translated(method.title)} · {run.sample:.40}", "title"),
            badge,
            label(tr("of a simulated run") if run.simulated else tr("of a run on real instruments"), "muted"),
            None,
            spacing=12,
        )
        transport = row(self._play, self.slider, self._clock, label(tr("Speed")), self._speed, spacing=10)
        picture = column(self._step, self.schematic, margin=6)
        picture.setStretch(1, 1)
        body = splitter("replay", Qt.Orientation.Vertical, (holder(picture, "panel"), 310), (self.tabs, 310))
        layout = column(bar, transport, body, margin=8)
        layout.setStretchFactor(body, 1)
        self.setLayout(layout)
        self._show(0.0)

    def shut_down(self) -> None:
        self._timer.stop()

    def _toggle(self) -> None:
        if self._timer.isActive():
            self._timer.stop()
        else:
            if self._time_s >= self.slider.maximum():
                self.slider.setValue(0)
            self._stopwatch.start()
            self._timer.start(FRAME_MS)
        self._play.setText(tr("Pause") if self._timer.isActive() else tr("Play"))

    def _advance(self) -> None:
        """Move on by the real time since the last frame, multiplied by the chosen speed."""
        passed_s = self._stopwatch.restart() / 1000 * SPEEDS[self._speed.currentIndex()]
        if self.slider.isSliderDown():
            return
        time_s = min(self._time_s + passed_s, self.slider.maximum())
        self.slider.setValue(int(time_s))
        self._time_s = time_s
        if time_s >= self.slider.maximum():
            self._toggle()

    def _show(self, time_s: float) -> None:
        """Show the run as it was at this lab time."""
        self._time_s, state = time_s, self._replay.at(time_s)
        self._clock.setText(f"{clock(time_s)} / {clock(self.slider.maximum())}")
        self._step.setText(state.step)
        declared = {**self._resting, **state.declared}
        self.schematic.scene = Scene(
            self.schematic.scene.channels, state.values, state.settings, declared, {}
        )
        self.schematic.update()
        self.charts.show_until(time_s)
        if len(state.events) < self._events_shown:
            self.log.clear()
            self._events_shown = 0
        if len(state.points) < self._points_shown:
            self.results.clear()
            self._points_shown = 0
        self.log.add(state.events[self._events_shown :])
        self.results.add(state.points[self._points_shown :], self._references)
        self._events_shown, self._points_shown = len(state.events), len(state.points)
        for view in (self.charts, self.log, self.results):
            view.refresh()
