"""Follows what a trainee does against the exercise's steps: which step is next, and which were missed."""

from collections.abc import Sequence
from copy import copy
from dataclasses import dataclass

from virtuallab.base.text import translatable, translatable_literal
from virtuallab.engine.lab import Lab, Task
from virtuallab.training.exercise import CALIBRATE, DIAGNOSE, Exercise, ExerciseStep, comparison, holds
from virtuallab.training.hazards import Accident


@dataclass(frozen=True)
class Guidance:
    """The next step of a guided exercise. `key` and `value` name the control, hand action or task to use."""

    kind: str
    """``hand``, ``control``, ``task``, ``wait``, ``diagnose`` or ``finish``."""
    instruction: str
    why: str = ""
    key: str = ""
    value: str = ""


@dataclass(frozen=True)
class Coaching:
    """What the trainee's panel shows at one moment."""

    ready: bool = False
    """Whether the rig has been prepared, so that the trainee may begin."""
    next: Guidance | None = None
    objectives: Sequence[tuple[str, bool]] = ()
    """The text of each objective, and whether it has been met."""
    verdict: str = ""
    """The reply to the latest diagnosis."""
    accident: Accident | None = None
    """The first serious accident, or else the latest one."""
    may_diagnose: bool = False


def normal_form(action: str, lab: Lab) -> str:
    """Return an exercise's action as the log would code it: ``bath_K = 300`` gives ``bath_K=300.0``."""
    key, equals, value = map(str.strip, action.partition("="))
    if not equals:
        return key
    if key in lab.hand_actions:
        return f"{key}={lab.plan.sample if value == 'sample' else value}"
    return f"{key}={float(value)!r}"


def condition_words(condition: str, lab: Lab) -> dict[str, str | float]:
    """Return the `name`, `value` and `unit` with which to word a condition such as ``p_MPa < 1``."""
    channel, _, number = comparison(condition)
    return {"name": lab.channels[channel].label, "value": number, "unit": lab.channels[channel].unit}


class Coach:
    """Tracks a trainee through the steps of one exercise. `index` is the step that is due."""

    def __init__(self, exercise: Exercise, lab: Lab, tasks: list[Task]) -> None:
        self._lab, self.steps = lab, exercise.steps
        self._tasks = {task.key: task.label for task in tasks} | {CALIBRATE: translatable("Calibrate")}
        self.codes = [normal_form(step.do, lab) if step.do else step.until or "" for step in self.steps]
        self.done: list[tuple[float, str]] = []
        """The lab time and code of each action of the trainee, and of each condition that came true."""
        self.index = 0
        self._since_s = lab.now()
        self._conditions = {step.until: comparison(step.until) for step in self.steps if step.until}
        self._noted: set[str] = set()

    def copied(self, lab: Lab) -> "Coach":
        """Return an independent copy that follows `lab`, for a snapshot or a retry."""
        other = copy(self)
        other._lab, other.done, other._noted = lab, list(self.done), set(self._noted)
        return other

    def note(self, code: str, *, own: bool = True) -> None:
        """Note an action by its code. What a task does is not the trainee's `own`, and earns no marks."""
        if own:
            self.done.append((self._lab.now(), code))
        self._noted.clear()
        # A later step may have been done first; the guide then still waits for this one.
        if self.index < len(self.steps) and code == self.codes[self.index]:
            self._advance()

    def look(self, *, diagnosed: bool, own: bool) -> None:
        """After a poll, note the conditions that have come true, and pass the steps that are fulfilled.

        `diagnosed` says whether the fault has been found, and `own` whether the trainee is working by hand.
        """
        lab = self._lab
        for text, (channel, compare, value) in self._conditions.items():
            if own and text not in self._noted and compare(lab.latest[channel], value):
                self._noted.add(text)
                self.done.append((lab.now(), text))
        while self.index < len(self.steps) and self._is_fulfilled(self.steps[self.index], diagnosed):
            self._advance()

    def guidance(self) -> Guidance:
        """Return the instruction for the step that is due."""
        if self.index == len(self.steps):
            return Guidance("finish", translatable("Finish, and read your debrief"))
        lab, step = self._lab, self.steps[self.index]
        why, (key, equals, value) = translatable_literal(step.why), self.codes[self.index].partition("=")
        if step.until:
            words = condition_words(step.until, lab)
            below = translatable("Wait until {name} is below {value:g} {unit}", **words)
            above = translatable("Wait until {name} is above {value:g} {unit}", **words)
            return Guidance("wait", below if "<" in step.until else above, why)
        if step.wait_s:
            return Guidance(
                "wait", translatable("Wait {minutes:.0f} min", minutes=max(step.wait_s / 60, 1)), why
            )
        if key == DIAGNOSE:
            return Guidance(DIAGNOSE, translatable("Name the fault"), why)
        if not equals:
            return Guidance("task", self._tasks[key], why, key)
        if key in lab.hand_actions:
            return Guidance("hand", lab.hand_actions[key].choices[value], why, key, value)
        control = lab.controls[key]
        if control.unit:
            text = translatable(
                "Set {name} to {value:g} {unit}", name=control.label, value=float(value), unit=control.unit
            )
        else:
            text = (
                translatable("Switch on: {name}", name=control.label)
                if float(value)
                else translatable("Switch off: {name}", name=control.label)
            )
        return Guidance("control", text, why, key, f"{float(value):g}")

    def missed(self) -> list[ExerciseStep]:
        """Return the marked steps that were left out or done out of order.

        They are those outside the longest sequence of marked steps that was done in the right order.
        """
        scored = [index for index, step in enumerate(self.steps) if step.mistake]
        best: list[list[int]] = [[] for _ in range(len(scored) + 1)]
        for _, code in self.done:
            before = list(best)
            for n, index in enumerate(scored, 1):
                longer = [*before[n - 1], index] if code == self.codes[index] else []
                best[n] = max(before[n], best[n - 1], longer, key=len)
        return [self.steps[index] for index in scored if index not in best[-1]]

    def _advance(self) -> None:
        self.index, self._since_s = self.index + 1, self._lab.now()

    def _is_fulfilled(self, step: ExerciseStep, diagnosed: bool) -> bool:
        lab, (key, _, value) = self._lab, self.codes[self.index].partition("=")
        if step.until:
            return holds(step.until, lab.latest)
        if step.wait_s:
            return lab.now() - self._since_s >= step.wait_s
        if key in lab.hand_actions:
            return bool(lab.hand_actions[key].resting) and lab.declared[key] == value
        return (
            diagnosed
            if key == DIAGNOSE
            else key in lab.controls and lab.settings.get(key, 0.0) == float(value)
        )
