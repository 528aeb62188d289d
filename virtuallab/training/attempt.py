"""One trainee's go at an exercise. It always runs on the simulated rig."""

import secrets
from collections.abc import Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from physics.seeds import Seeds
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable, translatable_literal
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.site import Site
from virtuallab.engine.updates import EngineState, Update
from virtuallab.operation.session import Action, Session
from virtuallab.operation.sites import site_of
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource, Setup
from virtuallab.records.model import Event
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import tabulated_copy
from virtuallab.simulator.simulation import Simulation
from virtuallab.simulator.training_faults import LOG, RESULT, SIGNAL
from virtuallab.subsystems.temperature.heating import Heating
from virtuallab.training.coach import Coach, Coaching, figures_of, normal_form
from virtuallab.training.debrief import Debrief
from virtuallab.training.debriefing import debrief_of
from virtuallab.training.examiner import NOTHING_WRONG, Examiner
from virtuallab.training.exercise import (
    CALIBRATE,
    DIAGNOSE,
    LEVELS,
    MAINS,
    NOTHING,
    WAIT,
    PlantedFault,
    faults_of,
)
from virtuallab.training.lesson import Lesson
from virtuallab.training.scoring import point_at
from virtuallab.training.snapshots import AttemptSnapshot, AttemptSnapshots

UNKNOWN = "unknown"
FAST_FORWARD_S = 600.0
ALWAYS_ALLOWED = ("settle", "record")


class InstructorView(NamedTuple):
    """For the instructor's eyes."""

    truth: Mapping[str, float] = {}
    readings: Mapping[str, float] = {}
    severities: Mapping[str, float] = {}
    happenings: Sequence[tuple[float, str]] = ()


class Attempt(Session):
    def __init__(
        self, lesson: Lesson, out: str | Path, back: "tuple[Attempt, AttemptSnapshot] | None" = None
    ) -> None:
        """With `back` it goes on from a moment of an attempt that has ended, and is no exam."""
        if lesson.level not in LEVELS:
            raise InputError(f"The level is one of {', '.join(LEVELS)}, not {lesson.level!r}.")
        earlier = back[0] if back else None
        self.start = back[1] if back else None
        seed = earlier.seed if earlier else secrets.randbelow(2**31) if lesson.seed is None else lesson.seed
        self.lesson = (
            replace(lesson, level="practice", assignment="") if back and lesson.level == "exam" else lesson
        )
        self.exercise, self.level = lesson.exercise, self.lesson.level
        self.retries: int = earlier.retries + 1 if earlier else 0
        self.snapshots: AttemptSnapshots = AttemptSnapshots(
            earlier.snapshots.up_to(self.start) if earlier and self.start else ()
        )
        draw, plan = Random(seed), self.exercise.plan | {"rig": self.exercise.rig}
        self.true_sample = draw.choice(self.exercise.unknown) if self.exercise.unknown else ""
        if self.true_sample:
            plan |= {"sample": UNKNOWN, "sample_data": tabulated_copy(self.true_sample)}
        self._planted = draw.choice(self._possible_faults())
        self._examiner: Examiner | None = None
        self._usual_speed: float | None = None
        self._hurry: tuple[float, int] | None = None
        super().__init__(plan, out, seed=seed)
        if not self.exercise.guarded:
            watch = self._engine.supervisor
            watch.interlocks = [each for each in watch.interlocks if each.name != "overpressure"]
            self.lab.part(Heating).unbind()
        self.hints = (
            [] if self.level == "exam" else [translatable_literal(hint) for hint in self.exercise.hints]
        )
        self.faults = faults_of(self.exercise.rig)
        self.diagnoses = {name: fault.label for name, fault in self.faults.items()} | {NOTHING: NOTHING_WRONG}
        self.evidence = {channel.key: channel.label for channel in self.method.channels} | {
            RESULT: translatable("The result against the literature"),
            SIGNAL: translatable("The raw signal"),
            LOG: translatable("An alarm or a warning"),
        }
        self.tasks = self._allowed_tasks()
        self.coaching, self.instructor_view, self._verdict = Coaching(), InstructorView(), ""
        self.debrief: Debrief | None = None
        self.watch(self._after_poll)
        self._engine.listeners.insert(0, self._refresh)
        self._engine.before_safing.append(self._walk_away)
        self._engine.before_closing.append(self._mark)
        self.start_procedure(self._take_over if self.start else self._prepare)

    def entry(self) -> dict[str, Any]:
        """Stored from the start, so that an attempt that is never finished counts too."""
        whose = {
            key: getattr(self.lesson, key)
            for key in ("level", "trainee", "trainee_id", "assignment", "supervised")
        }
        return whose | {"exercise": self.exercise.name, "title": self.exercise.title, "retries": self.retries}

    @property
    def speed(self) -> float | None:
        return self._usual_speed

    @property
    def began_s(self) -> float | None:
        """The lab time of the trainee's start."""
        return self._examiner.began_s if self._examiner else None

    def set_speed(self, speed: float | None) -> None:
        self._usual_speed = speed
        if self._examiner and not self._hurry:
            super().set_speed(speed)

    def run(self, procedure: Any = None) -> Run:
        raise InputError("An exercise is worked by hand: call operate().")

    def diagnose(self, name: str, evidence: str = "") -> None:
        """Name the fault, and one of `evidence`. An exam takes one answer, and tells nothing."""
        if name not in self.diagnoses or evidence not in ("", *self.evidence):
            raise InputError(
                f"Name one of {', '.join(self.diagnoses)}, and as evidence one of {', '.join(self.evidence)}."
            )
        self._request(DIAGNOSE, name, evidence)

    def inject(self, name: str, severity: float = 1.0, ramp_s: float = 0.0) -> None:
        self._request("inject", self._for_the_instructor(name), severity, ramp_s)

    def clear(self, name: str) -> None:
        self._request("clear", self._for_the_instructor(name))

    def note_hint(self) -> None:
        self._request("hint")

    def fast_forward(self) -> None:
        """Go flat out through the task under way, or the guide's wait, or else ten minutes."""

        def request(lab: Lab) -> None:
            if self._examiner:
                waiting = self.level == "guided" and self._coach.guidance().kind == "wait"
                busy = self._engine.busy
                self._hurry = (
                    lab.now() + (0 if busy or waiting else FAST_FORWARD_S),
                    self._coach.index if waiting and not busy else -1,
                )
                self._mailbox.set_speed(None)

        self.submit(request)

    def _possible_faults(self) -> Sequence[PlantedFault | None]:
        exercise = self.exercise
        if self.level != "exam" or not exercise.is_diagnosis:
            return exercise.faults[: 1 if self.level == "guided" else None] or [None]
        every = [PlantedFault(name=name) for name in faults_of(exercise.rig)]
        return [*(every if exercise.any_fault_in_exams else exercise.faults), None]

    def _allowed_tasks(self) -> list[str]:
        """In an exam, no task may do the steps that are marked."""
        listed = {step.do for step in self.exercise.steps}
        by_hand = self.level == "exam" and any(step.mistake for step in self.exercise.steps)
        tasks = [
            task.key for task in self.method.tasks if not by_hand or task.key in (*listed, *ALWAYS_ALLOWED)
        ]
        return tasks + [CALIBRATE] * (CALIBRATE in listed)

    def _meta(self, seeds: Seeds) -> dict[str, Any]:
        return super()._meta(seeds) | {"attempt": self.entry()}

    def _set_up(self, plan: PlanSource, bench: BenchSource) -> Setup:
        setup = super()._set_up(plan, bench)
        usual, more = (
            setup.method.hand_actions,
            [MAINS] * (self.exercise.is_emergency or self.lesson.supervised),
        )
        changes: dict[str, Any] = {
            "hand_actions": lambda context: [*more, *usual(context)],
            "cautions": lambda lab: (),
        }
        if self.true_sample:
            changes["reference"] = lambda plan, seen: None
        if self.start:
            changes["problems"] = lambda context: []
        return replace(setup, method=replace(setup.method, **changes))

    def _open_site(self, seeds: Seeds) -> tuple[Site, Simulation | None]:
        simulation = (
            self.start.simulation if self.start else Simulation(self.context.bench, self.context.plan, seeds)
        )
        if self.start:
            simulation.restore(self.start.twin)
        self._simulation, site = simulation, site_of(simulation)

        def hands(key: str, value: str) -> None:
            if key == MAINS.key:
                simulation.twin.apparatus.bath.cut_off = True
            else:
                simulation.do_by_hand(key, value)

        return replace(site, hands=hands), simulation

    def _for_the_instructor(self, name: str) -> str:
        if not self.lesson.supervised:
            raise InputError(translatable("Only an instructor can inject and clear faults."))
        if self._examiner and name not in self._examiner.faults:
            raise InputError(f"This rig has no fault {name!r}. It has {', '.join(self._examiner.faults)}.")
        return name

    def _prepare(self, lab: Lab) -> None:
        with self._engine.supervisor.polling_policy.at(PollingMode.UNWATCHED):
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
        coach = Coach(self.exercise, lab, list(self.method.tasks))
        self._begin(coach, Examiner(self.exercise, self._simulation.twin, lab, self._planted))

    def _take_over(self, lab: Lab) -> None:
        assert self.start
        for point in self.start.points:
            self._journal.add(point)
        self.start.hand_over(lab)
        self._begin(self.start.coach.copied(lab), self.start.examiner.copied(lab))

    def _begin(self, coach: Coach, examiner: Examiner) -> None:
        self._coach, self._examiner = coach, examiner
        self.lab.on_event.append(self._note)
        self.lab.on_point.append(examiner.note_point)
        self.set_speed(self._usual_speed)

    def _task_steps(self, key: str) -> Sequence[Step]:
        if key not in self.tasks:
            raise InputError(translatable("In this exercise that is yours to do by hand."))
        *steps, last = super()._task_steps(key)

        def finish(lab: Lab) -> None:
            last.run(lab)
            self._coach.note(key)

        return [*steps, replace(last, run=finish)]

    def _permit(self, action: Action) -> None:
        if not self._examiner:
            raise InputError(translatable("The rig is still being prepared."))
        if action[0] == DIAGNOSE and self.level == "exam" and self._examiner.history.answers:
            raise InputError(translatable("An exam takes one diagnosis, and it has been given."))
        super()._permit(action)

    def _perform(self, action: Action) -> None:
        assert self._examiner is not None
        match action:
            case ("diagnose", name, evidence):
                self._save(translatable("Name the fault"))
                self._answer(name, evidence)
            case ("inject" | "clear" as verb, *arguments):
                getattr(self._examiner, verb)(*arguments)
            case ("hint",):
                self._examiner.history.hints += 1
            case _:
                if action[0] in ("set", "hand", "task"):
                    self._save(self._name_of(action[0], action[1]))
                super()._perform(action)

    def _name_of(self, verb: str, key: str) -> str:
        tasks = {task.key: task for task in self.method.tasks}
        known: Mapping[str, Any] = (
            self.lab.controls if verb == "set" else self.lab.hand_actions if verb == "hand" else tasks
        )
        return known[key].label if key in known else translatable("Calibrate")

    def _answer(self, name: str, evidence: str) -> None:
        assert self._examiner is not None
        answer = self._examiner.diagnose(name, evidence, final=self.level == "exam")
        if self.level == "exam":
            self._verdict = translatable(
                "Your answer is noted, and the rig has been overhauled. Go on with the work."
            )
        elif not answer.right:
            self._verdict = translatable("That is not it: {fault}.", fault=answer.label)
        elif name == NOTHING:
            self._verdict = translatable("Right: nothing is wrong.")
        else:
            self._verdict = translatable("Right: {fault}. It has been mended.", fault=answer.label)
        if answer.right:
            self._coach.note(DIAGNOSE)
        self.lab.log(self._verdict, "info", DIAGNOSE)

    def _note(self, event: Event) -> None:
        assert self._examiner is not None
        self._examiner.note(event)
        if event.level in ("hand", "control"):
            self._coach.note(event.code, own=self._by_the_trainee)

    @property
    def _by_the_trainee(self) -> bool:
        state = self._engine.state
        return state is EngineState.MANUAL or (state is EngineState.RUNNING and self._mailbox.paused)

    def _save(self, before: str = "") -> None:
        assert self._examiner is not None
        lab, simulation = self.lab, self._simulation
        records = (
            dict(lab.settings),
            dict(lab.declared),
            dict(lab.changed_at_s),
            list(self._journal.points),
        )
        examiner, coach = self._examiner.copied(lab), self._coach.copied(lab)
        self.snapshots.add(
            AttemptSnapshot(
                examiner.elapsed_s,
                simulation,
                simulation.snapshot(),
                examiner,
                coach,
                *records,
                self.path,
                before,
            )
        )

    def _after_poll(self, lab: Lab) -> None:
        if (examiner := self._examiner) is None:
            return
        for accident in examiner.watch(charged=self._engine.busy or bool(self._hurry)):
            self._engine.supervisor.announce("accident", accident.text, accident.part)
            self._hurry = self._hurry and (lab.now(), -1)
        self._coach.look(diagnosed=bool(examiner.history.found), own=not self._engine.busy)
        if examiner.history.breach:
            return self.stop()
        if self.snapshots.due(examiner.elapsed_s):
            self._save()
        if self._hurry and (
            self._engine.alarms
            or not (self._engine.busy or lab.now() < self._hurry[0] or self._coach.index == self._hurry[1])
        ):
            self._hurry = None
            self.set_speed(self._usual_speed)

    def _refresh(self, update: Update) -> None:
        self.coaching = self.coach_now()
        if self.lesson.supervised and (examiner := self._examiner):
            history = examiner.history
            happenings = [(each.time_s, each.text) for each in history.accidents]
            happenings += [
                (each.time_s, translatable("Diagnosed: {fault}", fault=each.label))
                for each in history.answers
            ]
            severities = {name: onset.reached for name, onset in examiner.active.items()}
            self.instructor_view = InstructorView(
                examiner.truth(), update.status.values, severities, sorted(happenings)
            )

    def coach_now(self) -> Coaching:
        """For the engine's thread. Others read `coaching`."""
        if not self._examiner:
            return Coaching()
        history, exam = self._examiner.history, self.level == "exam"
        diagnosing = self.exercise.is_diagnosis or self.lesson.supervised
        objectives = [
            (translatable("Give a diagnosis"), bool(history.answers if exam else history.found))
        ] * self.exercise.is_diagnosis
        for goal in self.exercise.goals:
            words = figures_of(goal, self.lab)
            below, above = (
                translatable("{name} below {value:g} {unit}", **words),
                translatable("{name} above {value:g} {unit}", **words),
            )
            objectives.append((below if "<" in goal else above, history.goals_met))
        for state in self.context.plan.states() * self.exercise.measure:
            text = translatable("Measure at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa)
            objectives.append((text, point_at(state, history.points) is not None))
        return Coaching(
            True,
            self._coach.guidance() if self.level == "guided" else None,
            objectives,
            self._verdict,
            history.breach or next(reversed(history.accidents), None),
            diagnosing and not (exam and history.answers),
        )

    def _walk_away(self) -> None:
        if self._examiner:
            self._examiner.finish()

    def _mark(self) -> None:
        if self._examiner:
            self._examiner.history.missed = self._coach.missed()
            self.debrief = debrief_of(
                self.entry(),
                self.exercise,
                self._examiner,
                self._simulation.twin,
                self.context,
                self.method.quantity,
                self.seed,
                self.true_sample,
            )
            self._journal.set_meta(debrief=asdict(self.debrief))
