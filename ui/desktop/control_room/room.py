"""The control room: the page on which a running rig is watched and operated.

It serves every rig. All that it knows of one comes from the rig's `Method` and `Drawing`.
"""

from collections.abc import Sequence
from itertools import cycle

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeySequence, QShortcut
from PyQt6.QtWidgets import QTabWidget, QWidget

from ui.desktop.charts.raw_signal import signal_view
from ui.desktop.charts.strip import HOUR_S, StripCharts
from ui.desktop.common.going_live import live_strip
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.storage import splitter
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import agrees, button, column, holder, row
from ui.desktop.control_room.alarms import AlarmTable, MessageStrip
from ui.desktop.control_room.link import DisplayUpdate, EngineLink
from ui.desktop.control_room.logs import EventLog, TrafficLog
from ui.desktop.control_room.operator_panel import OperatorPanel, hand_actions_allowed
from ui.desktop.control_room.procedure_panel import ProcedurePanel
from ui.desktop.control_room.results import CalibrationView, ResultsView
from ui.desktop.control_room.run_bar import RunBar
from ui.desktop.schematics import drawing_of
from ui.desktop.schematics.view import SchematicView
from virtuallab.engine.plan import Plan
from virtuallab.engine.ranges import ranges_of
from virtuallab.engine.updates import EngineState, Status
from virtuallab.operation.session import Session
from virtuallab.subsystems.pressure.cautions import JET_MPA

ACROSS, DOWN = Qt.Orientation.Horizontal, Qt.Orientation.Vertical


class ControlRoom(Page):
    """The base class of the pages that drive a session.

    It holds the run bar, the schematic, the operator's panel and the tabs of charts, results, logs and
    alarms. The session starts when `link.start()` is called.
    """

    def __init__(
        self,
        navigator: Navigator,
        session: Session,
        *,
        manual: bool,
        coach: QWidget | None = None,
        title: str = "",
        tasks: Sequence[str] | None = None,
    ) -> None:
        """Build the page for a session, in manual operation if `manual` is set.

        A `coach` widget goes down the left side, and replaces the procedure panel. `tasks` limits the tasks
        that are offered to those with these keys.
        """
        super().__init__()
        self.session, self.run_path = session, session.path
        self.status: Status | None = None
        method, context = session.method, session.context
        self.title = title or f"{translated(method.title)} · {context.plan.sample:.40}"
        drawing, actions = drawing_of(method.rig), method.hand_actions(context)
        drawn = {handle[0] for part in drawing.parts if (handle := part.handle())}

        self.bar = RunBar(session, self.title, navigator.go_home, self.stop)
        if session.live:
            self.title = tr("LIVE: {title}", title=self.title)
        self.rig, self.messages, self.alarms = method.rig, MessageStrip(session), AlarmTable(session)
        self.alarm, self.notice, self.prompt = self.messages.alarm, self.messages.notice, self.messages.prompt
        self.procedure = ProcedurePanel(drawing.by_hand, _span(context.plan), manual=manual)
        self.schematic = SchematicView(drawing, method.channels, actions, ranges_of(method, context.bench))
        self.schematic.setMinimumSize(380, 170)
        self.panel = OperatorPanel(
            method.controls(context),
            [action for action in actions if action.key not in drawn],
            [task for task in method.tasks if manual and (tasks is None or task.key in tasks)],
        )
        self.charts = StripCharts(method.channels, HOUR_S)
        self.signals = [signal_view(each, method.channels, context.plan) for each in drawing.signals]
        self.results, self.calibration = ResultsView(method.quantity), CalibrationView()
        self.log, self.traffic = EventLog(), TrafficLog()
        self._views = [self.charts, *self.signals, self.results, self.calibration, self.log, self.traffic]
        self._turns = cycle(self._views)
        self.tabs = QTabWidget()
        self._analyse = button(tr("Analyse"), lambda: navigator.attempt(navigator.analyse), "analyse")
        self._analyse.setEnabled(False)
        self._automatic = not (manual or coach)
        self._resume = button(
            tr("Resume the run"),
            lambda: navigator.attempt(lambda: navigator.resume_run(session.path)),
            "resume",
            "primary",
        )
        self._resume.hide()
        self._lay_out(
            holder(row(self._resume, button(tr("Export…"), navigator.export, "export"), self._analyse)), coach
        )

        self.link = EngineLink(session, manual=manual)
        self._connect_signals()

    def stop(self) -> None:
        """Stop the run, as the Stop button does. The engine then makes the rig safe."""
        self.session.stop()

    def may_leave(self) -> bool:
        if not self.link.running or (self.status and self.status.state.ended):
            return True
        question = tr("This stops the run and makes the rig safe. The points measured so far are saved.")
        if self.status and (p_MPa := self.status.values.get("p_MPa", 0.0)) > JET_MPA:
            question += "\n\n" + tr(
                "It does not let the pressure down: the rig stays at {p:.3g} MPa.", p=p_MPa
            )
        if not agrees(self, question, tr("Stop the run")):
            return False
        self.shut_down()
        if self.session.error:
            # Before leaving, the user must learn if, for example, a heater could not be switched off.
            return agrees(self, translated(self.session.error), tr("Leave anyway"))
        return True

    def shut_down(self) -> None:
        self.link.shut_down()

    def _connect_signals(self) -> None:
        self.link.updated.connect(self._on_update)
        self.schematic.turned.connect(self._do_by_hand)
        self.panel.do_by_hand.connect(self._do_by_hand)
        self.panel.set_control.connect(self._set_control)
        for view in self.signals:
            view.set_control.connect(self._set_control)
        self.panel.start_task.connect(self._start_task)
        self.panel.refused.connect(self.messages.note)
        self.procedure.calibrate.connect(self._calibrate)
        self.procedure.measure.connect(lambda: self._start_task("measure"))
        self.procedure.cancel.connect(self.session.cancel_task)

    def _lay_out(self, corner: QWidget, coach: QWidget | None) -> None:
        raw = holder(column(*self.signals))
        raw.setHidden(not self.signals)
        self.tabs.addTab(splitter("signals", ACROSS, (self.charts, 660), (raw, 380)), tr("Signals"))
        self.tabs.addTab(self.results, tr("Results"))
        self.tabs.addTab(self.calibration, tr("Calibration"))
        self.tabs.addTab(self.log, tr("Log"))
        self.tabs.addTab(self.traffic, tr("Traffic"))
        self.tabs.addTab(self.alarms, tr("Alarms"))
        self.tabs.setCornerWidget(corner)
        for index in range(self.tabs.count()):
            shortcut = QShortcut(QKeySequence(f"Ctrl+{index + 1}"), self)
            shortcut.activated.connect(lambda index=index: self.tabs.setCurrentIndex(index))
        picture = holder(column(self.schematic, margin=6), "panel")
        rig = picture if coach else splitter("rig", ACROSS, (self.procedure, 310), (picture, 750))
        work = splitter("work", DOWN, (rig, 330), (self.tabs, 320))
        body = splitter("bench", ACROSS, (work, 1070), (holder(column(self.panel, margin=4), "panel"), 280))
        whole = row(coach, body, spacing=8) if coach else row(body)
        layout = column(self.bar, self.messages, whole, margin=8, spacing=4)
        layout.setStretchFactor(whole, 1)
        if self.session.live:
            layout.insertWidget(0, live_strip(self.session.context.bench))
            layout.setContentsMargins(4, 4, 4, 4)
            layout = column(holder(layout, "live-frame"))
        self.setLayout(layout)

    def _on_update(self, display_update: DisplayUpdate) -> None:
        """Pass an engine update to all the views."""
        update = display_update.update
        self.charts.add(update.readings)
        for view in self.signals:
            view.take(update)
        self.log.add(update.events)
        self.traffic.add(update.traffic)
        self.results.add(update.points, display_update.references)
        if count := len(self.results.points):
            self.tabs.setTabText(self.tabs.indexOf(self.results), tr("Results ({count})", count=count))
        if display_update.calibration is not None:
            self.calibration.present(display_update.calibration)
        for event in update.events:
            if (
                event.level == "warning" and event.code not in ("stop", "check")
            ) or event.code == "commissioning":
                self.messages.note(translated(event.text))
        if update.status.state in (EngineState.FAILED, EngineState.WATCHING):
            # A note that a query is being tried again would contradict the alarm.
            self.messages.note("")
        self._follow(update.status)
        recorded_by_hand = update.status.state is EngineState.MANUAL and any(
            p.is_sample for p in update.points
        )
        if recorded_by_hand or update.status.state is EngineState.COMPLETED:
            self.tabs.setCurrentWidget(self.results)
        # Redrawing one view per update keeps each frame short. The last update must redraw them all.
        for each in self._views if update.status.state.ended else [next(self._turns)]:
            each.refresh()

    def _follow(self, status: Status) -> None:
        """Show the engine's status in all the panels."""
        self.status = status
        self._analyse.setEnabled(status.state.ended and bool(self.results.points))
        self.bar.follow(status)
        self.procedure.follow(status)
        self.panel.follow(status)
        self.schematic.follow(status, operable=hand_actions_allowed(status))
        self.messages.follow(status)
        self.alarms.follow(status)
        standing = sum(each.active for each in status.alarm_list)
        self.tabs.setTabText(
            self.tabs.indexOf(self.alarms),
            tr("Alarms ({count})", count=standing) if standing else tr("Alarms"),
        )
        self._resume.setVisible(self._automatic and status.state in (EngineState.STOPPED, EngineState.FAILED))

    def _do_by_hand(self, key: str, value: str) -> None:
        if self._confirm_cautions(key, value):
            self.session.hand(key, value)

    def _set_control(self, key: str, value: float) -> None:
        if self._confirm_cautions(key, value):
            self.session.set(key, value)

    def _confirm_cautions(self, key: str, value: str | float) -> bool:
        """Return whether to go on with an action. If a caution applies to it, ask the operator first."""
        self.messages.note("")
        doubts = [
            translated(each.text)
            for each in (self.status.cautions if self.status else ())
            if each.concerns(key, value)
        ]
        return not doubts or agrees(self, "\n\n".join(doubts), tr("Do it anyway"))

    def _start_task(self, key: str) -> None:
        self.messages.note("")
        self.session.start_task(key)

    def _calibrate(self) -> None:
        self._start_task("calibrate")
        self.bar.hurry_through_task()


def _span(plan: Plan) -> str:
    """Return the ranges of the plan's temperatures and pressures as text."""

    def extent(values: list[float]) -> str:
        return "–".join(dict.fromkeys([f"{min(values):g}", f"{max(values):g}"]))

    states = plan.states()
    return tr(
        "The plan: {T} K, {p} MPa",
        T=extent([state.T_K for state in states]),
        p=extent([state.p_MPa for state in states]),
    )
