"""The coach's panel in an exercise: the briefing, the objectives, the next action and the buttons."""

from functools import partial

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtWidgets import QFrame

from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import agrees, bare_scroller, button, column, holder, label, row, with_shortcut
from ui.desktop.training.diagnosis import DiagnosisForm, GuidedDiagnosis
from virtuallab.base.text import translatable_literal
from virtuallab.engine.updates import EngineState, Status
from virtuallab.training.attempt import Attempt
from virtuallab.training.coach import Coaching
from virtuallab.training.exercise import CALIBRATE, DIAGNOSE


class CoachPanel(QFrame):
    """The panel that guides a trainee, gives hints and takes the diagnosis. Finish emits `finish`."""

    finish = pyqtSignal(arguments=[])

    def __init__(self, attempt: Attempt) -> None:
        super().__init__()
        self.setProperty("kind", "panel")
        self._attempt, self._hints_given = attempt, 0
        self.instruction, self.why = label(kind="title", wrap=True), label(wrap=True)
        self.objectives, self.hints, self.verdict = (label(wrap=True) for _ in range(3))
        self.accident, self.lesson = label(kind="title", wrap=True), label(wrap=True)
        self.questions, self.diagnosis = GuidedDiagnosis(attempt), DiagnosisForm(attempt)
        self.questions.concluded.connect(self.diagnosis.fill)
        self.diagnosis.given.connect(self._diagnose)
        self._hint = button(tr("Hint"), self._give_hint, "hint")
        self._forward = with_shortcut(
            button(tr("Fast-forward"), attempt.fast_forward, "fast-forward", "primary"), "Ctrl+F"
        )
        self._cancel = button(tr("Cancel task"), attempt.cancel_task, "cancel-task")
        self.calibrate = button(tr("Calibrate"), partial(attempt.start_task, CALIBRATE), "task:calibrate")
        self._finish = button(tr("Finish"), self.finish.emit, "finish")
        self._now = holder(column(self.instruction, self.why, self.questions, margin=8), "prompt")
        self._incident = holder(column(self.accident, self.lesson, margin=8), "alarm")
        exam = attempt.level == "exam" and attempt.exercise.is_diagnosis
        rules = (
            tr("In an exam the fault may be any, or none. You diagnose once, and are told at the end.") * exam
        )
        briefing = label(
            f"{translated(translatable_literal(attempt.exercise.briefing))} {rules}".strip(), wrap=True
        )
        texts = (
            self._incident,
            self._now,
            self.verdict,
            self.hints,
            briefing,
            label(tr("Objectives"), "heading"),
            self.objectives,
        )
        self._reading = bare_scroller(holder(column(*texts, None, spacing=8)))
        self._reading.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._buttons = holder(column(self.diagnosis, row(self._forward, self._cancel, self.calibrate)))
        self.setLayout(column(self._reading, self._buttons, row(self._hint, self._finish), margin=8))
        self.setFixedWidth(300)
        self._hint.setVisible(bool(attempt.hints))
        for each in (
            self.calibrate,
            self.questions,
            self.diagnosis,
            self._incident,
            self.hints,
            self.verdict,
        ):
            each.hide()
        for each in (self._buttons, self._finish):
            each.setEnabled(False)
        self.instruction.setText(tr("Preparing the rig…"))

    def follow(self, status: Status, coaching: Coaching) -> None:
        """Show the coach's latest advice, and offer the buttons that suit the engine's status."""
        running, ended = status.state is EngineState.RUNNING, status.state.ended
        self._buttons.setEnabled(coaching.ready and not ended)
        self._finish.setEnabled(coaching.ready)
        self._finish.setText(tr("Read the debrief") if ended else tr("Finish"))
        self._cancel.setVisible(running and coaching.ready)
        self.calibrate.setVisible(CALIBRATE in self._attempt.tasks and not running)
        self.diagnosis.setVisible(coaching.may_diagnose)
        instruction, why = ("", "") if ended else _now(status, coaching)
        self._now.setVisible(bool(instruction))
        for widget, text in (
            (self.instruction, instruction),
            (self.why, why),
            (self.verdict, translated(coaching.verdict)),
        ):
            widget.setText(text)
            widget.setVisible(bool(text))
        diagnosing = bool(coaching.next and coaching.next.kind == DIAGNOSE)
        if diagnosing and self.questions.isHidden():
            self.questions.begin()
        self.questions.setVisible(diagnosing)
        lines = [f"{'✓' if done else '○'}  {translated(text)}" for text, done in coaching.objectives]
        self.objectives.setText("\n".join([*lines, f"○  {tr('Leave the rig safe')}"]))
        self._incident.setVisible(coaching.accident is not None)
        if coaching.accident:
            self.accident.setText(translated(coaching.accident.text))
            self.lesson.setText(translated(coaching.accident.lesson))

    def _diagnose(self, fault: str, evidence: str) -> None:
        if self._attempt.level != "exam" or agrees(
            self, tr("An exam takes one diagnosis. Is this yours?"), tr("Diagnose")
        ):
            self._attempt.diagnose(fault, evidence)
            self.diagnosis.fill("", "")

    def _give_hint(self) -> None:
        self._hints_given += 1
        self._attempt.note_hint()
        given = self._attempt.hints[: self._hints_given]
        self.hints.setText("\n\n".join(tr("Hint: {hint}", hint=translated(hint)) for hint in given))
        self.hints.show()
        self._hint.setEnabled(len(given) < len(self._attempt.hints))


def _now(status: Status, coaching: Coaching) -> tuple[str, str]:
    """Return the instruction to show, and the reason for it."""
    if not coaching.ready:
        return tr("Preparing the rig…"), translated(status.waiting_for)
    if status.state is EngineState.RUNNING:
        return tr("A task is under way"), translated(status.waiting_for)
    if status.alarms and coaching.next:
        return tr("Read the alarm, and acknowledge it"), ""
    if coaching.next and coaching.next.kind == DIAGNOSE:
        return translated(coaching.next.instruction), ""
    return (
        (translated(coaching.next.instruction), translated(coaching.next.why)) if coaching.next else ("", "")
    )
