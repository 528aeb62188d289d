"""The choices with which one trainee takes an exercise."""

from dataclasses import dataclass

from virtuallab.training.exercise import Exercise


@dataclass(frozen=True)
class Lesson:
    """An exercise with its level, seed and trainee: all that is needed to start an attempt."""

    exercise: Exercise
    level: str = "guided"
    """``guided``, ``practice`` or ``exam``."""
    seed: int | None = None
    trainee: str = ""
    trainee_id: str = ""
    """The e-mail address, user name or number by which a course knows the trainee."""
    assignment: str = ""
    """The title of the assignment that sets it, if any."""
    supervised: bool = False
    """Whether an instructor sees the truth, and may inject faults."""
