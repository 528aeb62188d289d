"""The briefing, the objectives and the next action, with the trainee's and the instructor's buttons."""

from functools import partial

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QFrame, QScrollArea, QTabWidget, QWidget

from ui.desktop.common.widgets import Choice, button, column, holder, label, row, with_shortcut
from ui.desktop.common.words import clock, spoken, tr
from ui.desktop.control_room.operator_panel import Switch
from virtuallab.base.text import literal
from virtuallab.engine.updates import EngineState, Status
from virtuallab.training.attempt import Attempt, SavedState
from virtuallab.training.coach import Coaching


class CoachPanel(QFrame):
    save = pyqtSignal(arguments=[])
    retry = pyqtSignal(arguments=[])

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self.setProperty("kind", "panel")
        self._attempt, self._hints_given = attempt, 0
        self.instruction, self.why = label(kind="title", wrap=True), label(wrap=True)
        self.objectives, self.hints, self.verdict = (label(wrap=True) for _ in range(3))
        self._hint = button(tr("Hint"), self._give_hint, "hint")
        self._fault = Choice("fault", tr("Fault"))
        self._fault.setSizeAdjustPolicy(Choice.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self._fault.setPlaceholderText(tr("What is wrong?"))
        self._faults: dict[str, Switch] = {}
        for name, text in attempt.fault_labels.items():
            self._fault.addItem(spoken(text), name)
        self._diagnose = button(tr("Diagnose"), self._name_fault, "diagnose")
        self._diagnose.setEnabled(False)
        self._fault.currentIndexChanged.connect(lambda index: self._diagnose.setEnabled(index >= 0))
        self._forward = with_shortcut(
            button(tr("Fast-forward"), attempt.fast_forward, "fast-forward", "primary"), "Ctrl+F"
        )
        self._cancel = button(tr("Cancel task"), attempt.cancel_task, "cancel-task")
        self.calibrate = button(tr("Calibrate"), partial(attempt.start_task, "calibrate"), "task:calibrate")
        self._retry = button(tr("Retry"), self.retry.emit, "retry")
        self._retry.setEnabled(False)
        states = holder(row(button(tr("Save state"), self.save.emit, "save-state"), self._retry))

        self.tabs = QTabWidget()
        self.tabs.setObjectName("details")
        briefing = label(spoken(literal(attempt.exercise.briefing)), wrap=True)
        objectives = label(tr("Objectives"), "heading")
        self._reading = _scrolled(briefing, objectives, self.objectives, self.hints)
        self.tabs.addTab(self._reading, tr("Briefing"))
        if attempt.level == "practice":
            self.tabs.addTab(self._instructor(), tr("Instructor"))
        if bar := self._reading.verticalScrollBar():
            bar.rangeChanged.connect(lambda _, end: bar.setValue(end if self._hints_given else 0))
        naming = row(self._fault, self._diagnose)
        naming.setStretch(0, 1)
        self._now = holder(column(self.instruction, self.why, margin=8), "prompt")
        self._buttons = holder(
            column(
                row(self._forward, self._cancel, self.calibrate),
                naming,
                states,
                row(self._hint, button(tr("Finish"), attempt.stop, "finish")),
            )
        )
        layout = column(self._now, self.tabs, self.verdict, self._buttons, margin=8)
        layout.setStretchFactor(self.tabs, 1)
        self.setLayout(layout)
        self.setFixedWidth(300)
        self._buttons.setEnabled(False)
        self.instruction.setText(tr("Preparing the rig…"))
        for widget, wanted in ((states, attempt.level != "exam"), (self._hint, bool(attempt.hints))):
            widget.setVisible(wanted)
        self.calibrate.hide()

    def follow(self, status: Status, coaching: Coaching) -> None:
        running = status.state is EngineState.RUNNING
        self._buttons.setEnabled(coaching.ready and not status.state.ended)
        self._cancel.setVisible(running and coaching.ready)
        self.calibrate.setVisible(self._attempt.may_calibrate and not running)
        instruction, why = _now(status, coaching)
        self.instruction.setText(instruction)
        self.why.setText(why)
        self.why.setVisible(bool(why))
        self._now.setVisible(bool(instruction))
        self.objectives.setText(
            "\n".join(f"{'✓' if done else '○'}  {spoken(text)}" for text, done in coaching.objectives)
        )
        self.verdict.setText(spoken(coaching.verdict))
        self.verdict.setVisible(bool(coaching.verdict))
        for name, switch in self._faults.items():
            switch.setChecked(name in coaching.faults)

    def offer_retry(self, saved: SavedState) -> None:
        self._retry.setEnabled(True)
        self._retry.setText(tr("Retry from {time}", time=clock(saved.time_s)))

    def _instructor(self) -> QWidget:
        for name, text in self._attempt.fault_labels.items():
            switch = self._faults[name] = Switch(spoken(text))
            switch.setObjectName(f"inject:{name}")
            switch.clicked.connect(partial(self._toggle_fault, name))
        note = label(tr("Tick a fault to inject it. Untick it to clear it."), "muted", wrap=True)
        return _scrolled(note, *self._faults.values())

    def _toggle_fault(self, name: str, active: bool) -> None:
        (self._attempt.clear if active else self._attempt.inject)(name)

    def _name_fault(self) -> None:
        self._attempt.diagnose(self._fault.currentData())
        self._fault.setCurrentIndex(-1)

    def _give_hint(self) -> None:
        self._hints_given += 1
        given = self._attempt.hints[: self._hints_given]
        self.hints.setText("\n\n".join(tr("Hint: {hint}", hint=spoken(hint)) for hint in given))
        self._hint.setEnabled(len(given) < len(self._attempt.hints))
        self.tabs.setCurrentWidget(self._reading)


def _now(status: Status, coaching: Coaching) -> tuple[str, str]:
    if coaching.breach:
        return tr("The attempt has failed"), spoken(coaching.breach)
    if not coaching.ready:
        return tr("Preparing the rig…"), spoken(status.waiting_for)
    if status.state is EngineState.RUNNING:
        return tr("A task is under way"), spoken(status.waiting_for)
    return (spoken(coaching.next.instruction), spoken(coaching.next.why)) if coaching.next else ("", "")


def _scrolled(*widgets: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.TabFocus)
    area.setWidget(holder(column(*widgets, None, margin=4, spacing=8), "clear"))
    return area
