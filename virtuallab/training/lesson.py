"""An exercise as one trainee takes it."""

from dataclasses import dataclass

from virtuallab.training.exercise import Exercise


@dataclass(frozen=True)
class Lesson:
    """What it takes to make the attempt, or to make it again."""

    exercise: Exercise
    level: str = "guided"
    seed: int | None = None
    trainee: str = ""
    trainee_id: str = ""
    """The e-mail address, user name or number by which a course knows them."""
    assignment: str = ""
    supervised: bool = False
    """An instructor sees the truth, and may inject faults."""
