"""The list of exercises that a trainee is to do, and how far the trainee has got with it.

The list is an instructor's assignment, handed out as one sealed file, or else a rig's exercises in order.
"""

import base64
import json
import zlib
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from pydantic import Field

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.settings_files import Settings, parse_toml, place, read_text, validate
from virtuallab.training.exercise import Exercise, load_exercise, require_no_files, shipped_exercises
from virtuallab.training.gradebook import Person
from virtuallab.training.lesson import Lesson

ENDING, HEADING = ".vlassign", "Virtual Lab assignment 1. Open it with: virtuallab train FILE\n"
MOST_BYTES = 20_000_000
"""The largest size to which an assignment file is unpacked."""


class _Terms(Settings):
    """The terms on which an exercise is set. `attempts` is how many are allowed."""

    level: Literal["guided", "practice", "exam"] = "exam"
    attempts: int | None = Field(default=None, ge=1)
    pass_mark: float | None = Field(default=None, ge=0, le=100)


class _ExerciseByName(_Terms):
    """An exercise as the instructor names it: a file, or a shipped name."""

    exercise: str


class AssignedExercise(_Terms):
    """One exercise of an assignment, with its level, its allowed number of attempts and its pass mark."""

    exercise: Exercise


class _AssignmentFile(Settings):
    """The TOML file that an instructor writes."""

    title: str = Field(min_length=1)
    exercises: list[_ExerciseByName] = Field(min_length=1)


class Assignment(Settings):
    """A list of exercises to be done in order."""

    title: str
    """The instructor's title. It is empty for a rig's own course."""
    exercises: list[AssignedExercise] = Field(min_length=1)


@dataclass(frozen=True)
class ExerciseProgress:
    """One person's progress in one exercise: the attempts made, the best score, and whether one passed."""

    task: AssignedExercise
    tried: int
    best: float | None
    passed: bool

    @property
    def is_open(self) -> bool:
        """Whether another attempt is allowed."""
        return self.task.attempts is None or self.tried < self.task.attempts


def course_of(rig: str) -> Assignment:
    """Return a rig's own course: each shipped exercise guided, and then each as an exam."""
    exercises = shipped_exercises(rig).values()
    guided, exams = (
        [AssignedExercise(exercise=each, level=level) for each in exercises] for level in ("guided", "exam")
    )
    return Assignment(title="", exercises=guided + exams)


def standings(assignment: Assignment, person: Person) -> list[ExerciseProgress]:
    """Return the person's progress in each exercise of the assignment, in order."""
    found = []
    for task in assignment.exercises:
        own = [
            entry.debrief
            for entry in person.entries
            if entry.counts
            and (entry.debrief.rig, entry.debrief.title) == (task.exercise.rig, task.exercise.title)
            and (entry.debrief.level == task.level or (not assignment.title and task.level == "guided"))
            and assignment.title in ("", entry.debrief.assignment)
        ]
        best = max((each.score for each in own), default=None)
        found.append(ExerciseProgress(task, len(own), best, any(each.passed for each in own)))
    return found


def next_of(found: Sequence[ExerciseProgress]) -> ExerciseProgress | None:
    """Return the first exercise that is not passed and may still be tried, if there is one."""
    return next((each for each in found if each.is_open and not each.passed), None)


def lesson_of(assignment: Assignment, standing: ExerciseProgress, person: Person) -> Lesson:
    """Return the lesson for the person's next attempt at an exercise. Raises InputError if none is left."""
    task, exercise = standing.task, standing.task.exercise
    if not standing.is_open:
        raise InputError(f"{exercise.title}: all {task.attempts} attempts have been made.")
    if task.pass_mark is not None:
        exercise = exercise.model_copy(
            update={"scoring": exercise.scoring.model_copy(update={"pass_mark": task.pass_mark})}
        )
    return Lesson(exercise, task.level, None, person.name, person.identity, assignment.title)


def seal(written: str | Path, out: str | Path, *, overwrite: bool = False) -> Assignment:
    """Check the instructor's TOML file `written`, and write it to `out` with its exercises inside.

    The file is scrambled against a casual look, but it is not encrypted.
    """
    path, text = Path(written), read_text(Path(written))
    given, tasks = validate(_AssignmentFile, parse_toml(text, str(path)), str(path), text), []
    for index, each in enumerate(given.exercises):
        own = path.parent / each.exercise
        try:
            exercise = load_exercise(own if own.is_file() else each.exercise)
            require_no_files(exercise, each.exercise)
        except InputError as error:
            raise InputError(f"{place(str(path), text, ['exercises', index])}: {error}") from None
        tasks.append(AssignedExercise(**each.model_dump(exclude={"exercise"}), exercise=exercise))
    if Path(out).suffix != ENDING:
        raise InputError(f"{out}: the name must end in {ENDING}.")
    assignment = Assignment(title=given.title, exercises=tasks)
    body = base64.encodebytes(zlib.compress(assignment.model_dump_json().encode()))
    write_whole(Path(out), HEADING.encode() + body, overwrite=overwrite)
    return assignment


def open_assignment(path: str | Path) -> Assignment:
    """Read and check a file that `seal` has written. Raises InputError if it is damaged."""
    body = read_text(Path(path)).lstrip().partition("\n")[2]
    try:
        data = json.loads(zlib.decompressobj().decompress(base64.b64decode(body), MOST_BYTES))
        assignment = validate(Assignment, data, str(path))
    except (ValueError, TypeError, zlib.error, RecursionError):
        raise InputError(f"{path}: is damaged, or was not made by `virtuallab assign`.") from None
    for task in assignment.exercises:
        require_no_files(task.exercise, str(path))
    return assignment
