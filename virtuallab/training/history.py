"""The record of an attempt, from which it is marked. Times count from the trainee's start."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass, field, fields, replace
from typing import NamedTuple

from virtuallab.records.model import Point
from virtuallab.training.exercise import ExerciseStep
from virtuallab.training.hazards import Accident


class Answer(NamedTuple):
    """One diagnosis that the trainee gave. `label` names the fault."""

    time_s: float
    label: str
    right: bool
    borne_out: bool
    """Whether the answer is right, and its evidence shows the fault and could have been seen by then."""


@dataclass
class History:
    """All that happened in an attempt and bears on its marks."""

    duration_s: float = 0.0
    charged_s: float = 0.0
    """The time spent in tasks and in fast-forward. The rest is thinking, and costs no marks."""
    points: list[Point] = field(default_factory=list)
    accidents: list[Accident] = field(default_factory=list)
    pourings: int = 0
    """How often the sample was poured or loaded."""
    hints: int = 0
    goals_met: bool = False
    missed: Sequence[ExerciseStep] = ()
    left_running: Sequence[str] = ()
    """The labels of the equipment that was still on at the end."""
    planted_s: dict[str, float] = field(default_factory=dict)
    """When each fault was injected, by its name."""
    found: dict[str, float] = field(default_factory=dict)
    """The time that had been charged when each fault was found, by its name."""
    answers: list[Answer] = field(default_factory=list)

    @property
    def breach(self) -> Accident | None:
        """The first serious accident, if there was one."""
        return next((each for each in self.accidents if each.serious), None)

    def copied(self) -> "History":
        """Return a copy whose lists and dictionaries are its own."""
        return replace(self, **{each.name: copy(getattr(self, each.name)) for each in fields(self)})
