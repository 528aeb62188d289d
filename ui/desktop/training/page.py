"""The page on which a trainee does an exercise: the usual control room, with a coach beside it."""

from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QWidget

from ui.desktop.common.navigator import Navigator
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import agrees
from ui.desktop.control_room.room import ControlRoom
from ui.desktop.training.coach_panel import CoachPanel
from ui.desktop.training.instructor import InstructorWindow
from ui.desktop.training.pointer import Pointer
from virtuallab.base.text import translatable_literal
from virtuallab.engine.updates import EngineState, Status
from virtuallab.records.run import Run
from virtuallab.training.attempt import Attempt
from virtuallab.training.coach import Guidance
from virtuallab.training.exercise import LEVELS

SPEED, EMERGENCY_SPEED = 60.0, 10.0
READINGS_CARRIED = 12_000
"""How many earlier readings, of all channels together, the charts get on a start from a snapshot."""
WIDGET_NAMES = {
    "hand": ("part:{key}", "choice:{key}", "hand:{key}"),
    "control": ("control:{key}",),
    "task": ("task:{key}",),
    "wait": ("fast-forward",),
    "diagnose": ("diagnose",),
    "finish": ("finish",),
    "alarm": ("acknowledge",),
}
"""For each kind of step, the object names of the widgets that can carry it out."""


class ExercisePage(ControlRoom):
    """The control room for an attempt. It points at the widget to use next, and then opens the debrief."""

    def __init__(self, navigator: Navigator, attempt: Attempt) -> None:
        attempt.set_speed(EMERGENCY_SPEED if attempt.exercise.is_emergency else SPEED)
        coach = CoachPanel(attempt)
        exercise = translated(translatable_literal(attempt.exercise.title))
        title = f"{exercise:.50} · {translated(LEVELS[attempt.level])}"
        super().__init__(navigator, attempt, manual=True, coach=coach, title=title, tasks=attempt.tasks)
        self.coach, self.attempt, self.pointer, self._navigator = coach, attempt, Pointer(self), navigator
        coach.finish.connect(self.stop)
        coach.questions.look_at.connect(self.charts.show_channels)
        if start := attempt.start:
            self.charts.add(
                Run(start.path).readings_before(start.examiner.began_s + start.time_s, READINGS_CARRIED)
            )
        self.instructor = InstructorWindow(self, attempt) if attempt.lesson.supervised else None
        if self.instructor:
            self.instructor.show()
        self._ending = QTimer(self)
        self._ending.setInterval(30)
        self._ending.timeout.connect(self._debrief)

    def stop(self) -> None:
        over = self.status and self.status.state.ended
        if over or agrees(
            self, tr("This ends the attempt. The rig is marked as you leave it."), tr("Finish")
        ):
            self.attempt.stop()
            self._ending.start()

    def shut_down(self) -> None:
        self._ending.stop()
        if self.instructor:
            self.instructor.close()
        super().shut_down()

    def _follow(self, status: Status) -> None:
        began_s = self.attempt.began_s
        self.bar.clock_zero_s = self.charts.zero_s = self.alarms.zero_s = (
            status.time_s if began_s is None else began_s
        )
        super()._follow(status)
        coaching = self.attempt.coaching
        self.coach.follow(status, coaching)
        self._point_out(None if status.state.ended else coaching.next, status)
        if coaching.accident and coaching.accident.serious:
            # The trainee sees where it happened, and goes on to the debrief when ready.
            self.schematic.show_accident(coaching.accident.part)
        elif status.state.ended:
            self._ending.start()

    def _point_out(self, step: Guidance | None, status: Status) -> None:
        """Put the ring around the widget that the trainee should use next, or hide it."""
        if step is None:
            return self.pointer.point(None)
        kind = "wait" if status.state is EngineState.RUNNING else "alarm" if status.alarms else step.kind
        names = ("yes",) if kind == "diagnose" and self.coach.questions.asking else WIDGET_NAMES[kind]
        named = (self.findChild(QWidget, name.format(key=step.key)) for name in names)
        target = next((each for each in named if each is not None), None)
        if (
            target is not None
            and target is not self.pointer.target
            and QWidget.isAncestorOf(self.panel, target)
        ):
            self.panel.ensureWidgetVisible(target, 0, 60)
        self.pointer.point(target.parentWidget() if target is not None and names == ("yes",) else target)

    def _debrief(self) -> None:
        """Open the debrief once the engine's thread has ended. A timer calls this repeatedly."""
        if not self.link.running:
            self._ending.stop()
            self._navigator.end_lesson(self.attempt)
