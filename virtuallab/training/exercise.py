"""Reads and checks exercise files, which docs/exercises.md describes.

An exercise gives a briefing, a plan, the steps of a model solution, the faults to inject and the weights of
the marks.
"""

import operator
import re
from collections.abc import Callable, Mapping
from functools import cache
from pathlib import Path
from typing import Annotated, Any, Self

from pydantic import AfterValidator, Field, model_validator

from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import (
    Settings,
    did_you_mean,
    locate,
    parse_toml,
    place,
    read_text,
    shipped,
    validate,
)
from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.levels import Positive
from virtuallab.engine.panel import HandAction
from virtuallab.methods.register import method_of
from virtuallab.planning.plans import plan_from
from virtuallab.planning.setups import Setup, prepare
from virtuallab.simulator.training_faults import TrainingFault
from virtuallab.simulator.twin_model import twin_model_of

LEVELS = {
    "guided": translatable("Guided"),
    "practice": translatable("Practice"),
    "exam": translatable("Exam"),
}
DIAGNOSE, CALIBRATE, WAIT = "diagnose", "calibrate", "wait_s"
NOTHING = "nothing"
"""The diagnosis that the rig has no fault."""
MAINS = HandAction(
    "mains",
    translatable("Cut the heater's mains"),
    {"off": translatable("Cut the heater off from the mains")},
)
_COMPARISON = re.compile(r"\s*(\w+)\s*([<>])\s*(-?\d+\.?\d*)\s*")


def comparison(text: str) -> tuple[str, Callable[[float, float], bool], float]:
    """Split a text such as ``"p_MPa > 10"`` into its channel, its operator and its number."""
    if not (fields := _COMPARISON.fullmatch(text)):
        raise ValueError(f'write a channel, < or >, and a number, like "p_MPa > 10", not {text!r}.')
    return fields[1], operator.lt if fields[2] == "<" else operator.gt, float(fields[3])


def holds(text: str, latest: Mapping[str, float]) -> bool:
    """Return whether a comparison such as ``"p_MPa > 10"`` is true of the latest readings."""
    channel, compare, value = comparison(text)
    return compare(latest[channel], value)


def _checked(text: str) -> str:
    comparison(text)
    return text


Comparison = Annotated[str, AfterValidator(_checked)]


class ExerciseStep(Settings):
    """One step of the model solution: an action, a wait for a reading, or a wait for a time."""

    do: str | None = None
    until: Comparison | None = None
    wait_s: Positive | None = None
    why: str = ""
    mistake: str | None = None
    """What the debrief says if the step is left out or comes out of turn. Only such steps are scored."""
    closing: bool = False
    """True for a step of the rig's shutdown, which is added when the file is loaded."""

    @model_validator(mode="after")
    def _is_one_thing(self) -> Self:
        if [self.do, self.until, self.wait_s].count(None) != 2:
            raise ValueError("a step has exactly one of do, until and wait_s.")
        if self.wait_s and self.mistake:
            raise ValueError("a wait_s step cannot be scored; use until.")
        return self


class PlantedFault(Settings):
    """A fault that an attempt may draw. It is injected once `after_s` has passed and `when` holds."""

    name: str
    after_s: float = Field(default=0.0, ge=0)
    when: Comparison | None = None
    severity: float = Field(default=1.0, gt=0, le=3)
    ramp_s: float = Field(default=0.0, ge=0)


class Scoring(Settings):
    """What the trainee is allowed, the pass mark, and the weight of each part of the mark."""

    tolerance_percent: Positive = 1.0
    time_h: Positive
    diagnosis_h: Positive | None = None
    pourings: int = Field(default=1, ge=0)
    pass_mark: float = Field(default=70.0, ge=0, le=100)
    safety: float = Field(default=20.0, ge=0)
    order: float = Field(default=25.0, ge=0)
    diagnosis: float = Field(default=35.0, ge=0)
    accuracy: float = Field(default=35.0, gt=0)
    economy: float = Field(default=10.0, ge=0)
    shutdown: float = Field(default=10.0, ge=0)


class Exercise(Settings):
    """The contents of an exercise file."""

    rig: str
    title: str
    briefing: str
    number: int = 0
    """Its place in the teaching order."""
    hints: list[str] = Field(default_factory=list)
    plan: dict[str, Any]
    """The keys of a plan. Its states are the points to measure."""
    measure: bool = True
    goals: list[Comparison] = Field(default_factory=list)
    """Readings that must all hold at one time."""
    unknown: list[str] = Field(default_factory=list)
    start: list[str] = Field(default_factory=list)
    guarded: bool = False
    """Whether the overpressure interlock and the limit on heating stay on. If not, the disc can burst."""
    steps: list[ExerciseStep] = Field(min_length=1)
    faults: list[PlantedFault] = Field(default_factory=list)
    any_fault_in_exams: bool = False
    """Whether an exam draws from all the rig's faults, and not only from `faults`."""
    scoring: Scoring
    name: str = ""
    """The name of its file, which is filled in when the file is loaded."""

    @property
    def is_emergency(self) -> bool:
        """Whether one of its faults calls for immediate action."""
        return any(each.name in emergencies_of(self.rig) for each in self.faults)

    @property
    def is_diagnosis(self) -> bool:
        """Whether the trainee has to find and name a fault."""
        return bool(self.faults) and not self.is_emergency


def faults_of(rig: str) -> Mapping[str, TrainingFault]:
    """Return the faults that a trainee can be asked to diagnose on a rig, by name."""
    return twin_model_of(rig).faults


def emergencies_of(rig: str) -> Mapping[str, TrainingFault]:
    """Return the emergencies that can be injected on a rig, by name."""
    return twin_model_of(rig).emergencies


def shipped_exercises(rig: str) -> dict[str, Exercise]:
    """Return a rig's shipped exercises by name, in teaching order."""
    found = {
        name: _completed(_shipped(name), name) for name in shipped("exercises") if name.startswith(f"{rig}-")
    }
    return dict(sorted(found.items(), key=lambda each: each[1].number))


@cache
def _shipped(name: str) -> Exercise:
    return validate(Exercise, parse_toml(read_text(shipped("exercises")[name]), name), name)


def _completed(exercise: Exercise, name: str) -> Exercise:
    """Add the rig's shutdown steps at the end. Their outcome is marked, and their order is not."""
    closing = _shipped(f"{exercise.rig}-shutdown").steps
    if exercise.steps[-len(closing) :] == closing or exercise.steps[-1].closing:
        closing = []
    steps = [
        *exercise.steps,
        *(each.model_copy(update={"mistake": None, "closing": True}) for each in closing),
    ]
    return exercise.model_copy(update={"steps": steps, "name": exercise.name or name})


def load_exercise(name_or_path: str | Path) -> Exercise:
    """Read an exercise file, or a shipped exercise by name. Raise `InputError` if it has mistakes."""
    path = locate(name_or_path, "exercises")
    source, text = str(path), read_text(path)
    exercise = validate(Exercise, parse_toml(text, source), source, text)
    try:
        method_of(exercise.rig)
    except InputError as error:
        raise InputError(f"{place(source, text, ['rig'])}: {error}") from None
    samples: list[Any] = [*exercise.unknown] or [exercise.plan.get("sample")]
    plans = [
        plan_from(exercise.plan | {"rig": exercise.rig, "sample": s}, source, text, path.parent)
        for s in samples
    ]
    setups = [prepare(plan) for plan in plans]
    mistakes = [(["plan"], str(p)) for setup in setups for p in setup.problems() if p.severity == "error"]
    mistakes = mistakes or _unknown_names(exercise, setups[0])
    if mistakes:
        raise InputError("\n".join(f"{place(source, text, keys)}: {message}" for keys, message in mistakes))
    plan = plans[0].model_dump(exclude_unset=True, by_alias=True)
    return _completed(exercise.model_copy(update={"plan": plan}), path.stem)


def require_no_files(exercise: Exercise, source: str) -> None:
    """Raise `InputError` if the exercise names another file, which an assignment cannot carry."""
    if list(method_of(exercise.rig).plan_type.file_places(exercise.plan)):
        raise InputError(f"{source}: names a file, which cannot go into an assignment. Use a shipped sample.")


def _unknown_names(exercise: Exercise, setup: Setup) -> list[tuple[Any, str]]:
    """Return the place and the message for each channel, action or fault that the rig does not have."""
    channels = [channel.key for channel in setup.method.channels]
    faults = [*faults_of(exercise.rig), *emergencies_of(exercise.rig)]
    found: list[tuple[Any, str | None]] = [
        (["start"], _wrong_action(action, setup, WAIT)) for action in exercise.start
    ]

    def channel(text: str | None) -> str | None:
        name = comparison(text)[0] if text else channels[0]
        return None if name in channels else f"no channel {name!r}. There are {', '.join(channels)}."

    found += [(["goals"], channel(goal)) for goal in exercise.goals]
    for index, step in enumerate(exercise.steps):
        found.append((["steps", index, "until"], channel(step.until)))
        found.append((["steps", index, "do"], _wrong_action(step.do, setup, DIAGNOSE) if step.do else None))
    for index, fault in enumerate(exercise.faults):
        found.append((["faults", index, "when"], channel(fault.when)))
        if fault.name not in faults:
            found.append(
                (["faults", index, "name"], f"no fault {fault.name!r}. There are {', '.join(faults)}.")
            )
    return [(keys, message) for keys, message in found if message]


def _wrong_action(action: str, setup: Setup, also: str) -> str | None:
    """Return what is wrong with an action, or None. `also` is a word that is allowed in this place only."""
    context: Context[Any] = setup.context
    key, equals, value = map(str.strip, action.partition("="))
    controls = {control.key: (control.low, control.high) for control in setup.method.controls(context)}
    controls |= {WAIT: (0, 1e7)} if also == WAIT else {}
    hands = {each.key: each.choices for each in (*setup.method.hand_actions(context), MAINS)}
    tasks = [*(task.key for task in setup.method.tasks), CALIBRATE, *[DIAGNOSE] * (also == DIAGNOSE)]
    if not equals:
        return None if key in tasks else f"no task {key!r}. There are {', '.join(tasks)}."
    if key in hands:
        return (
            None
            if value in (*hands[key], "sample")
            else f"{key} takes {', '.join(hands[key])}, not {value!r}."
        )
    if key not in controls:
        return f"no control or hand action {key!r}.{did_you_mean(key, [*controls, *hands])}"
    low, high = controls[key]
    if re.fullmatch(r"-?\d+\.?\d*", value) and low <= float(value) <= high:
        return None
    return f"{key} takes a number from {low:g} to {high:g}, not {value!r}."
