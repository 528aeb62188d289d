"""One trainee's go at an exercise. It always runs on the simulated rig."""

import secrets
from collections import deque
from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from random import Random
from typing import Any

from virtuallab.base.errors import InputError
from virtuallab.base.text import literal, say
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.updates import EngineState, Update
from virtuallab.methods.common.heating import Heating
from virtuallab.operation.session import Action, Session
from virtuallab.records.model import Chart, Curve, Event
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import tabulated_copy
from virtuallab.training.coach import Coach, Coaching, normal_form
from virtuallab.training.debrief import Debrief
from virtuallab.training.examiner import Examiner
from virtuallab.training.exercise import CALIBRATE, DIAGNOSE, LEVELS, WAIT, Exercise, faults_of
from virtuallab.training.scoring import Marks, point_at

UNKNOWN = "unknown"
FAST_FORWARD_S = 600.0


@dataclass(frozen=True)
class SavedState:
    """The simulation is repeatable, so a state is the actions that led to it, each with its poll."""

    seed: int
    level: str
    actions: tuple[tuple[int, Action], ...]
    polls: int
    time_s: float


class Attempt(Session):
    def __init__(
        self,
        exercise: Exercise,
        out: str | Path,
        *,
        level: str = "guided",
        seed: int | None = None,
        trainee: str = "",
        saved: SavedState | None = None,
    ) -> None:
        if level not in LEVELS:
            raise InputError(f"The level is one of {', '.join(LEVELS)}, not {level!r}.")
        self.exercise, self.trainee, self.level = exercise, trainee, saved.level if saved else level
        seed = saved.seed if saved else secrets.randbelow(2**31) if seed is None else seed
        draw, plan = Random(seed), exercise.plan | {"rig": exercise.rig}
        self._true_sample = draw.choice(exercise.unknown) if exercise.unknown else ""
        if self._true_sample:
            plan |= {"sample": UNKNOWN, "sample_data": tabulated_copy(self._true_sample)}
        faults = exercise.faults[:1] if self.level == "guided" else exercise.faults
        self._planted = draw.choice(faults) if faults else None
        self._examiner: Examiner | None = None
        self._usual_speed: float | None = None
        self._hurry: tuple[float, int] | None = None
        super().__init__(plan, out, seed=seed)
        if self._true_sample:
            self.method = replace(self.method, reference=lambda plan, seen: None)
        if not exercise.guarded:
            watch = self._engine.watch
            watch.interlocks = [each for each in watch.interlocks if each.name != "overpressure"]
            self.lab.part(Heating).unbind()
        self.hints = [] if self.level == "exam" else [literal(hint) for hint in exercise.hints]
        self.fault_labels = {name: fault.label for name, fault in faults_of(exercise.rig).items()}
        self.may_calibrate = any(step.do == CALIBRATE for step in exercise.steps)
        self.coaching = Coaching()
        self.debrief: Debrief | None = None
        self._saved, self._to_replay = saved, deque(saved.actions if saved else ())
        self._actions: list[tuple[int, Action]] = []
        self._polls, self._verdict = 0, ""
        self.watch(self._after_poll)
        self._engine.listeners.insert(0, self._refresh)
        self._engine.before_closing.append(self._mark)
        self.start_procedure(self._prepare)

    @property
    def speed(self) -> float | None:
        return self._usual_speed

    def set_speed(self, speed: float | None) -> None:
        self._usual_speed = speed
        if self._ready and not self._hurry:
            super().set_speed(speed)

    def run(self, procedure: Any = None) -> Run:
        raise InputError("An exercise is worked by hand: call operate().")

    def diagnose(self, name: str) -> None:
        """Name the fault. If it is there, it is mended."""
        self._request(DIAGNOSE, self._known(name))

    def inject(self, name: str) -> None:
        self._request("inject", self._known(name, instructor=True))

    def clear(self, name: str) -> None:
        self._request("clear", self._known(name, instructor=True))

    def fast_forward(self) -> None:
        """Go flat out through the task under way, or the guide's wait, or else ten minutes."""

        def request(lab: Lab) -> None:
            if self._ready:
                waiting = self.level == "guided" and self._coach.guidance().kind == "wait"
                busy = self._engine.busy
                self._hurry = (
                    lab.now() + (0 if busy or waiting else FAST_FORWARD_S),
                    self._coach.index if waiting and not busy else -1,
                )
                self._mailbox.set_speed(None)

        self.submit(request)

    def save_state(self) -> SavedState:
        if self.level == "exam" or not self._examiner:
            raise InputError(say("A state cannot be saved in an exam, or before the rig is ready."))
        polls = self._polls
        actions = tuple(each for each in list(self._actions) if each[0] < polls)
        return SavedState(self.seed, self.level, actions, polls, self._examiner.elapsed_s)

    @property
    def _ready(self) -> bool:
        return self._examiner is not None and self._polls >= (self._saved.polls if self._saved else 0)

    def _known(self, name: str, *, instructor: bool = False) -> str:
        if instructor and self.level != "practice":
            raise InputError(say("Faults can be injected and cleared during practice only."))
        if name not in self.fault_labels:
            raise InputError(f"This rig has no fault {name!r}. It has {', '.join(self.fault_labels)}.")
        return name

    def _prepare(self, lab: Lab) -> None:
        for action in self.exercise.start:
            key, equals, value = normal_form(action, lab).partition("=")
            if not equals:
                for step in super()._task_steps(key):
                    step.run(lab)
            elif key == WAIT:
                lab.wait(float(value))
            elif key in lab.hand_actions:
                lab.hand(key, value)
            else:
                lab.set(key, float(value))
        assert self.simulation is not None
        self._coach = Coach(self.exercise, lab, list(self.method.tasks))
        self._examiner = Examiner(self.exercise.rig, self.simulation.twin, lab, self._planted)
        lab.on_event.append(self._note)
        lab.on_point.append(self._examiner.note_point)

    def _task_steps(self, key: str) -> Sequence[Step]:
        if key == "measure" or (key == CALIBRATE and not self.may_calibrate):
            raise InputError(say("In this exercise that is yours to do by hand."))
        *steps, last = super()._task_steps(key)

        def finish(lab: Lab) -> None:
            last.run(lab)
            self._coach.note(key)

        return [*steps, replace(last, run=finish)]

    def _permit(self, action: Action) -> None:
        if not self._ready:
            raise InputError(say("The rig is still being prepared."))
        super()._permit(action)

    def _perform(self, action: Action) -> None:
        assert self._examiner is not None
        verb, *arguments = action
        self._actions.append((self._polls, action))
        if verb == DIAGNOSE:
            label = self.fault_labels[arguments[0]]
            if self._examiner.diagnose(arguments[0]):
                self._verdict = say("Right: {fault}. It has been mended.", fault=label)
                self._coach.note(DIAGNOSE)
            else:
                self._verdict = say("That is not it: {fault}.", fault=label)
            self.lab.log(self._verdict, "info", DIAGNOSE)
        elif verb in ("inject", "clear"):
            getattr(self._examiner, verb)(arguments[0])
        else:
            super()._perform(action)

    def _note(self, event: Event) -> None:
        assert self._examiner is not None
        self._examiner.note(event)
        if event.level in ("hand", "control"):
            self._coach.note(event.code)

    def _after_poll(self, lab: Lab) -> None:
        if (examiner := self._examiner) is None:
            return
        self._polls += 1
        examiner.watch()
        self._coach.look(diagnosed=bool(examiner.history.found_s))
        while self._to_replay and self._to_replay[0][0] <= self._polls:
            action = self._to_replay.popleft()[1]
            self.submit(lambda _, action=action: self._perform(action))  # type: ignore[misc]
        hurried = self._hurry and (
            self._engine.alarms
            or not (self._engine.busy or lab.now() < self._hurry[0] or self._coach.index == self._hurry[1])
        )
        if hurried or self._polls == (max(self._saved.polls, 1) if self._saved else 1):
            self._hurry = None
            self.set_speed(self._usual_speed)
        if examiner.history.breach:
            self.stop()

    def _refresh(self, update: Update) -> None:
        self.coaching = self.coach_now()

    def coach_now(self) -> Coaching:
        """For the engine's thread. Others read `coaching`."""
        if not self._examiner or not (self._ready or self._engine.state is EngineState.STOPPED):
            return Coaching()
        history = self._examiner.history
        objectives = [
            (
                say("Measure at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa),
                point_at(state, history.points) is not None,
            )
            for state in self.context.plan.states()
        ]
        finding = (
            [(say("Find the fault"), bool(history.found_s))] if self._planted and self.level != "exam" else []
        )
        return Coaching(
            True,
            self._coach.guidance() if self.level == "guided" else None,
            [*finding, *objectives],
            self._verdict,
            history.breach,
            () if self.level == "exam" else tuple(self._examiner.active),
        )

    def _mark(self) -> None:
        if not self._examiner or not self.simulation:
            return
        exercise, history, truth = self.exercise, self._examiner.history, self.simulation.twin.truth
        history.missed = self._coach.missed()
        marks = Marks(exercise, self.context.plan.states(), history, truth)
        facts = [
            say("The fault from {hours:.2f} h: {fault}", hours=s / 3600, fault=f)
            for f, s in history.planted_s.items()
        ]
        facts += [say("The sample was {name}", name=self._true_sample)] * bool(self._true_sample)
        measured = [(point, point.result.value) for point in history.points if point.result]
        hours = [point.time_s / 3600 for point, _ in measured]
        results = (
            Curve(say("Truth"), hours, [truth(point.T_K, point.p_MPa) for point, _ in measured]),
            Curve(say("Result"), hours, [value for _, value in measured]),
        )
        quantity = self.method.quantity
        self.debrief = Debrief(
            exercise.title,
            exercise.rig,
            self.level,
            self.trainee,
            self.seed,
            marks.score,
            not history.breach and marks.score >= exercise.scoring.pass_mark,
            history.breach,
            history.duration_s,
            self._saved is not None,
            marks.parts,
            sorted(marks.mistakes, key=lambda mistake: mistake.time_s),
            [*facts],
            [
                *self._examiner.timeline(),
                *[Chart(quantity.label, say("Time / h"), quantity.unit, results)] * bool(hours),
            ],
        )
        self._journal.set_meta(debrief=asdict(self.debrief))
