"""The ordinary bench, with a coach beside it."""

import math
from functools import partial

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QWidget

from ui.desktop.common.navigator import Navigator
from ui.desktop.common.widgets import agrees
from ui.desktop.common.words import spoken, tr
from ui.desktop.control_room.room import ControlRoom
from ui.desktop.training.coach_panel import CoachPanel
from ui.desktop.training.pointer import Pointer
from virtuallab.base.text import literal
from virtuallab.engine.lab import Lab
from virtuallab.engine.updates import EngineState, Status
from virtuallab.training.attempt import Attempt, SavedState
from virtuallab.training.coach import Guidance
from virtuallab.training.exercise import LEVELS
from virtuallab.training.lesson import Lesson

SPEED = 60.0
WIDGET_NAMES = {
    "hand": ("part:{key}", "choice:{key}", "hand:{key}"),
    "control": ("control:{key}",),
    "task": ("task:{key}",),
    "wait": ("fast-forward",),
    "diagnose": ("fault",),
    "finish": ("finish",),
}


class ExercisePage(ControlRoom):
    def __init__(
        self, navigator: Navigator, attempt: Attempt, lesson: Lesson, saved: SavedState | None
    ) -> None:
        attempt.set_speed(SPEED)
        coach = CoachPanel(attempt)
        title = f"{spoken(literal(attempt.exercise.title)):.50} · {spoken(LEVELS[attempt.level])}"
        super().__init__(navigator, attempt, manual=True, coach=coach, title=title)
        self.coach, self.attempt, self.pointer = coach, attempt, Pointer(self)
        self._navigator, self._lesson, self._saved = navigator, lesson, saved
        self._began_s, self._head_start_s = math.inf, saved.time_s if saved else 0.0
        attempt.watch(self._note_beginning)
        if saved:
            coach.offer_retry(saved)
        coach.save.connect(partial(navigator.attempt, self._save))
        coach.retry.connect(partial(navigator.attempt, self._retry))
        self._ending = QTimer(self)
        self._ending.setInterval(30)
        self._ending.timeout.connect(self._debrief)

    def shut_down(self) -> None:
        self._ending.stop()
        super().shut_down()

    def _note_beginning(self, lab: Lab) -> None:
        """Runs in the engine's thread. The trainee's time leaves out the preparation."""
        if self._began_s == math.inf and self.attempt.coaching.ready:
            self._began_s = lab.now() - self._head_start_s

    def _follow(self, status: Status) -> None:
        self.bar.clock_zero_s = self.charts.zero_s = min(self._began_s, status.time_s)
        super()._follow(status)
        coaching = self.attempt.coaching
        self.coach.follow(status, coaching)
        self._point_out(None if status.state.ended else coaching.next, status)
        if status.state.ended:
            self._ending.start()

    def _point_out(self, step: Guidance | None, status: Status) -> None:
        if step is None:
            self.pointer.point(None)
            return
        kind = "wait" if status.state is EngineState.RUNNING else step.kind
        named = (self.findChild(QWidget, name.format(key=step.key)) for name in WIDGET_NAMES[kind])
        target = next((each for each in named if each is not None), None)
        if target is None or QWidget.isAncestorOf(self.coach, target):
            self.pointer.point(target)
        elif QWidget.isAncestorOf(self.panel, target):
            if target is not self.pointer.target:
                self.panel.ensureWidgetVisible(target, 0, 60)
            self.pointer.point(target, spoken(step.instruction), beside=self.panel)
        else:
            self.pointer.point(target, spoken(step.instruction))

    def _save(self) -> None:
        self._saved = self.attempt.save_state()
        self.coach.offer_retry(self._saved)

    def _retry(self) -> None:
        if agrees(self, tr("This ends the attempt, and starts another from the saved state."), tr("Retry")):
            self._navigator.start_lesson(self._lesson, self._saved)

    def _debrief(self) -> None:
        if self.link.running:
            return
        self._ending.stop()
        self._navigator.end_lesson(self.attempt, self._lesson, self._saved)
