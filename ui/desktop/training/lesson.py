"""Starts an attempt at an exercise."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from ui.desktop import storage
from ui.desktop.widgets import busy
from virtuallab.training.attempt import Attempt, SavedState
from virtuallab.training.exercise import Exercise

if TYPE_CHECKING:
    from ui.desktop.window import MainWindow

SPEED = 60.0


@dataclass(frozen=True)
class Lesson:
    """What it takes to make the attempt, or to make it again."""

    exercise: Exercise
    level: str = "guided"
    seed: int | None = None
    trainee: str = ""

    def start(self, window: "MainWindow", saved: SavedState | None = None) -> None:
        from ui.desktop.training.page import ExercisePage

        window.shut_down()
        with busy():
            # The name of the file must not give an unknown sample away.
            path = storage.new_run_path(self.exercise.rig, f"{self.level} {self.trainee}".strip())
            attempt = Attempt(
                self.exercise, path, level=self.level, seed=self.seed, trainee=self.trainee, saved=saved
            )
            attempt.set_speed(SPEED)
            window.open_page(page := ExercisePage(window, attempt, self, saved))
            page.link.start()
