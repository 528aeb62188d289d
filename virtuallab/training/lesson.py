"""An exercise as one trainee takes it."""

from dataclasses import dataclass
from pathlib import Path

from virtuallab.training.attempt import Attempt, SavedState
from virtuallab.training.exercise import Exercise


@dataclass(frozen=True)
class Lesson:
    """What it takes to make the attempt, or to make it again."""

    exercise: Exercise
    level: str = "guided"
    seed: int | None = None
    trainee: str = ""

    def attempt(self, path: Path, saved: SavedState | None = None) -> Attempt:
        return Attempt(
            self.exercise, path, level=self.level, seed=self.seed, trainee=self.trainee, saved=saved
        )
