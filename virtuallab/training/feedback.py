"""What the trainee and the instructor are told while an attempt is under way."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.training.coach import Coach, Coaching, condition_words
from virtuallab.training.examiner import Examiner
from virtuallab.training.exercise import NOTHING
from virtuallab.training.history import Answer, History
from virtuallab.training.lesson import Lesson
from virtuallab.training.scoring import point_at


class InstructorView(NamedTuple):
    """What only the instructor sees of a supervised attempt."""

    truth: Mapping[str, float] = {}
    """The twin's true values, by channel."""
    readings: Mapping[str, float] = {}
    severities: Mapping[str, float] = {}
    """How far each active fault has grown, by its name."""
    happenings: Sequence[tuple[float, str]] = ()
    """The accidents and diagnoses, each with its time in seconds from the trainee's start."""


def instructor_view_of(examiner: Examiner, readings: Mapping[str, float]) -> InstructorView:
    """Return the instructor's view of the attempt as it stands."""
    history = examiner.history
    happenings = [(each.time_s, each.text) for each in history.accidents]
    happenings += [
        (each.time_s, translatable("Diagnosed: {fault}", fault=each.label)) for each in history.answers
    ]
    severities = {name: onset.reached for name, onset in examiner.active.items()}
    return InstructorView(examiner.truth(), readings, severities, sorted(happenings))


def coaching_of(lesson: Lesson, lab: Lab, coach: Coach, history: History, verdict: str) -> Coaching:
    """Return what the trainee's panel shows. `verdict` is the reply to the latest diagnosis."""
    diagnosing = lesson.exercise.is_diagnosis or lesson.supervised
    return Coaching(
        True,
        coach.guidance() if lesson.level == "guided" else None,
        _objectives(lesson, lab, history),
        verdict,
        history.breach or next(reversed(history.accidents), None),
        diagnosing and not (lesson.level == "exam" and history.answers),
    )


def verdict_on(name: str, answer: Answer, *, exam: bool) -> str:
    """Return the reply to a diagnosis of the fault `name`. In an exam it does not say if that was right."""
    if exam:
        return translatable("Your answer is noted, and the rig has been overhauled. Go on with the work.")
    if not answer.right:
        return translatable("That is not it: {fault}.", fault=answer.label)
    if name == NOTHING:
        return translatable("Right: nothing is wrong.")
    return translatable("Right: {fault}. It has been mended.", fault=answer.label)


def _objectives(lesson: Lesson, lab: Lab, history: History) -> list[tuple[str, bool]]:
    """Return the text of each objective, and whether it has been met."""
    exercise, diagnosed = lesson.exercise, history.answers if lesson.level == "exam" else history.found
    objectives: list[tuple[str, bool]] = []
    if exercise.is_diagnosis:
        objectives.append((translatable("Give a diagnosis"), bool(diagnosed)))
    for goal in exercise.goals:
        words = condition_words(goal, lab)
        below = translatable("{name} below {value:g} {unit}", **words)
        above = translatable("{name} above {value:g} {unit}", **words)
        objectives.append((below if "<" in goal else above, history.goals_met))
    for state in lab.plan.states() * exercise.measure:
        text = translatable("Measure at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa)
        objectives.append((text, point_at(state, history.points) is not None))
    return objectives
