"""What happened in an attempt. Times are from the trainee's start."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple

from virtuallab.records.model import Point
from virtuallab.training.exercise import ExerciseStep
from virtuallab.training.hazards import Accident


class Answer(NamedTuple):
    time_s: float
    label: str
    right: bool
    borne_out: bool
    """The evidence that was named does show it, and had been looked at."""


@dataclass
class History:
    duration_s: float = 0.0
    charged_s: float = 0.0
    """Spent in tasks and in fast-forward. The rest is thinking, and is free."""
    points: list[Point] = field(default_factory=list)
    accidents: list[Accident] = field(default_factory=list)
    pourings: int = 0
    hints: int = 0
    goals_met: bool = False
    missed: Sequence[ExerciseStep] = ()
    left_running: Sequence[str] = ()
    planted_s: dict[str, float] = field(default_factory=dict)
    """By the fault's name."""
    found: dict[str, float] = field(default_factory=dict)
    """The time charged until then."""
    answers: list[Answer] = field(default_factory=list)

    @property
    def breach(self) -> Accident | None:
        return next((each for each in self.accidents if each.serious), None)

    def copied(self) -> "History":
        return replace(self, **{each.name: copy(getattr(self, each.name)) for each in fields(self)})
