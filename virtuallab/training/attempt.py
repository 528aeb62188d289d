"""One trainee's attempt at an exercise: a session in manual operation, always on the simulated rig.

The `Examiner` injects the faults and keeps the record, and the `Coach` follows the exercise's steps.
This module connects both to the session.
"""

import secrets
from collections.abc import Callable, Mapping, Sequence
from dataclasses import asdict, replace
from functools import partial
from pathlib import Path
from random import Random
from typing import Any, NamedTuple

from physics.seeds import Seeds
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable, translatable_literal
from virtuallab.engine.bench import Bench
from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab, Step
from virtuallab.engine.method import Method
from virtuallab.engine.plan import Plan
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.site import Site
from virtuallab.engine.updates import Update
from virtuallab.operation.options import ActionKind, SessionOptions, steps_of_task
from virtuallab.operation.session import Session
from virtuallab.records.model import Event
from virtuallab.records.run import Run
from virtuallab.samples.catalogue import tabulated_copy
from virtuallab.simulator.simulation import Simulation
from virtuallab.simulator.training_faults import LOG, RESULT, SIGNAL
from virtuallab.subsystems.temperature.heating import Heating
from virtuallab.training import exercise_rig
from virtuallab.training.coach import Coach, Coaching
from virtuallab.training.debrief import Debrief
from virtuallab.training.debriefing import debrief_of
from virtuallab.training.examiner import NOTHING_WRONG, Examiner
from virtuallab.training.exercise import DIAGNOSE, LEVELS, NOTHING, faults_of
from virtuallab.training.feedback import InstructorView, coaching_of, instructor_view_of, verdict_on
from virtuallab.training.lesson import Lesson
from virtuallab.training.snapshots import AttemptSnapshot, AttemptSnapshots

UNKNOWN = "unknown"
"""The name under which a trainee gets a sample that is to be identified."""
FAST_FORWARD_S = 600.0


class _FastForward(NamedTuple):
    """When fast-forward ends: at the lab time `until_s`, or later if a task is still under way."""

    until_s: float
    through_step: int | None = None
    """The index of a waiting step of the exercise. Fast-forward also lasts until that step is over."""


class Attempt(Session):
    """A session in which a trainee works through an exercise by hand, and is marked. Call `operate`.

    Parameters
    ----------
    lesson : Lesson
        The exercise, its level and the trainee.
    out : str or Path
        The run file to create.
    back : (Attempt, AttemptSnapshot), optional
        An attempt that has ended, and one of its snapshots to go on from. Such a retry is never an exam.

    Attributes
    ----------
    start : AttemptSnapshot or None
        The snapshot that this attempt goes on from.
    tasks : list of str
        The keys of the tasks that the trainee may start.
    diagnoses, evidence : dict
        The label of each answer that `diagnose` takes.
    coaching : Coaching
        What the trainee's panel shows. Any thread may read it, and `instructor_view` too.
    debrief : Debrief or None
        The marks, once the attempt has ended.
    """

    def __init__(
        self, lesson: Lesson, out: str | Path, back: "tuple[Attempt, AttemptSnapshot] | None" = None
    ) -> None:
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
        self._planted = draw.choice(exercise_rig.possible_faults(self.lesson))
        self._examiner: Examiner | None = None
        """None while the rig is being prepared."""
        self._usual_speed: float | None = None
        self._fast_forward: _FastForward | None = None
        self.options = SessionOptions(
            points_in_memory=True,  # for the snapshots
            extra_meta={"attempt": self.entry()},
            adapt_method=partial(exercise_rig.method_for, self.lesson, from_snapshot=bool(self.start)),
            open_site=self._open_simulation,
            task_steps=self._coached_task,
            check_request=self._require_prepared,
            before_action=self._snapshot_before,
        )
        super().__init__(plan, out, seed=seed)
        if not self.exercise.guarded:
            self.engine.disable_interlock("overpressure")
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
        self.tasks = exercise_rig.allowed_tasks(self.lesson, self.method)
        self.coaching, self.instructor_view, self._verdict = Coaching(), InstructorView(), ""
        self.debrief: Debrief | None = None
        self.watch(self._after_poll)
        self.engine.add_listener(self._refresh_views, first=True)
        self.engine.before_safe_state(self._judge_shutdown)
        self.engine.before_closing(self._store_debrief)
        self.start_procedure(self._restore_snapshot if self.start else self._prepare_rig)

    def entry(self) -> dict[str, Any]:
        """Return who attempts what. It is stored from the start, so that an unfinished attempt counts too."""
        whose = {
            key: getattr(self.lesson, key)
            for key in ("level", "trainee", "trainee_id", "assignment", "supervised")
        }
        return whose | {"exercise": self.exercise.name, "title": self.exercise.title, "retries": self.retries}

    @property
    def speed(self) -> float | None:
        """The speed that the trainee has chosen. The preparation and fast-forward ignore it."""
        return self._usual_speed

    @property
    def began_s(self) -> float | None:
        """The lab time at which the trainee took over, or None while the rig is being prepared."""
        return self._examiner.began_s if self._examiner else None

    def set_speed(self, speed: float | None) -> None:
        self._usual_speed = speed
        if self._examiner and not self._fast_forward:
            super().set_speed(speed)

    def run(self, procedure: Any = None) -> Run:
        raise InputError("An exercise is worked by hand: call operate().")

    def diagnose(self, name: str, evidence: str = "") -> None:
        """Name the fault, and the evidence for it. An exam takes one, and does not say if it is right."""
        if name not in self.diagnoses or evidence not in ("", *self.evidence):
            raise InputError(
                f"Name one of {', '.join(self.diagnoses)}, and as evidence one of {', '.join(self.evidence)}."
            )
        self._ask_examiner(lambda examiner: self._judge_diagnosis(examiner, name, evidence))

    def inject(self, name: str, severity: float = 1.0, ramp_s: float = 0.0) -> None:
        """Inject a fault that grows to `severity` over `ramp_s` seconds. Only an instructor may."""
        self._require_instructor(name)
        self._ask_examiner(lambda examiner: examiner.inject(name, severity, ramp_s))

    def clear(self, name: str) -> None:
        """Take an injected fault back. Only an instructor may."""
        self._require_instructor(name)
        self._ask_examiner(lambda examiner: examiner.clear(name))

    def note_hint(self) -> None:
        """Count a hint that the trainee has looked at."""

        def count(examiner: Examiner) -> None:
            examiner.history.hints += 1

        self._ask_examiner(count)

    def fast_forward(self) -> None:
        """Run at full speed through the task under way, or the guide's wait, or else ten minutes."""
        self.submit(self._begin_fast_forward)

    def coach_now(self) -> Coaching:
        """Work out what the trainee's panel shows. Threads other than the engine's read `coaching`."""
        if not self._examiner:
            return Coaching()
        return coaching_of(self.lesson, self.lab, self._coach, self._examiner.history, self._verdict)

    # Setting up

    def _open_simulation(self, bench: Bench, plan: Plan, seeds: Seeds) -> tuple[Site, Simulation]:
        self._simulation = self.start.simulation if self.start else Simulation(bench, plan, seeds)
        if self.start:
            self._simulation.restore(self.start.twin)
        return exercise_rig.site_with_mains(self._simulation), self._simulation

    def _prepare_rig(self, lab: Lab) -> None:
        with self.engine.polling_at(PollingMode.UNWATCHED):
            exercise_rig.bring_to_start(lab, self.exercise.start, self.method, self.context)
        coach = Coach(self.exercise, lab, list(self.method.tasks))
        self._hand_to_trainee(coach, Examiner(self.exercise, self._simulation.twin, lab, self._planted))

    def _restore_snapshot(self, lab: Lab) -> None:
        assert self.start
        self.engine.store_points(self.start.points)
        self.start.restore_lab(lab)
        self._hand_to_trainee(self.start.coach.copied(lab), self.start.examiner.copied(lab))

    def _hand_to_trainee(self, coach: Coach, examiner: Examiner) -> None:
        self._coach, self._examiner = coach, examiner
        self.lab.on_event.append(self._note_event)
        self.lab.on_point.append(examiner.note_point)
        self.set_speed(self._usual_speed)

    # Requests of the trainee and the instructor

    def _require_prepared(self) -> None:
        if not self._examiner:
            raise InputError(translatable("The rig is still being prepared."))

    def _require_instructor(self, fault: str) -> None:
        if not self.lesson.supervised:
            raise InputError(translatable("Only an instructor can inject and clear faults."))
        if self._examiner and fault not in self._examiner.faults:
            raise InputError(f"This rig has no fault {fault!r}. It has {', '.join(self._examiner.faults)}.")

    def _ask_examiner(self, request: Callable[[Examiner], None]) -> None:
        """Have `request` called on the engine's thread. It is refused while the rig is being prepared."""

        def serve(lab: Lab) -> None:
            self._require_prepared()
            assert self._examiner is not None
            request(self._examiner)

        self.submit(serve)

    def _coached_task(self, method: Method[Any], context: Context[Any], key: str) -> Sequence[Step]:
        """Return the steps of an allowed task. The last one tells the coach that the task is done."""
        if key not in self.tasks:
            raise InputError(translatable("In this exercise you must do that by hand."))
        *steps, last = steps_of_task(method, context, key)

        def finish(lab: Lab) -> None:
            last.run(lab)
            self._coach.note(key)

        return [*steps, replace(last, run=finish)]

    def _judge_diagnosis(self, examiner: Examiner, name: str, evidence: str) -> None:
        exam = self.level == "exam"
        if exam and examiner.history.answers:
            raise InputError(translatable("An exam takes one diagnosis, and it has been given."))
        self._take_snapshot(translatable("Name the fault"))
        answer = examiner.diagnose(name, evidence, final=exam)
        self._verdict = verdict_on(name, answer, exam=exam)
        if answer.right:
            self._coach.note(DIAGNOSE)
        self.lab.log(self._verdict, "info", DIAGNOSE)

    def _begin_fast_forward(self, lab: Lab) -> None:
        if not self._examiner:
            return
        if self.engine.busy:
            self._fast_forward = _FastForward(lab.now())
        elif self.level == "guided" and self._coach.guidance().kind == "wait":
            self._fast_forward = _FastForward(lab.now(), self._coach.index)
        else:
            self._fast_forward = _FastForward(lab.now() + FAST_FORWARD_S)
        super().set_speed(None)

    # Following the attempt

    def _snapshot_before(self, kind: ActionKind, key: str) -> None:
        tasks = {task.key: task for task in self.method.tasks}
        known: Mapping[str, Any] = (
            self.lab.controls if kind == "set" else self.lab.hand_actions if kind == "hand" else tasks
        )
        self._take_snapshot(known[key].label if key in known else translatable("Calibrate"))

    def _take_snapshot(self, before: str = "") -> None:
        assert self._examiner is not None
        lab = self.lab
        self.snapshots.add(
            AttemptSnapshot(
                time_s=self._examiner.elapsed_s,
                simulation=self._simulation,
                twin=self._simulation.snapshot(),
                examiner=self._examiner.copied(lab),
                coach=self._coach.copied(lab),
                settings=dict(lab.settings),
                declared=dict(lab.declared),
                changed_at_s=dict(lab.changed_at_s),
                points=self.engine.points_in_memory(),
                path=self.path,
                before=before,
            )
        )

    def _note_event(self, event: Event) -> None:
        assert self._examiner is not None
        self._examiner.note(event)
        if event.level in ("hand", "control"):
            self._coach.note(event.code, own=self.engine.operator_in_control)

    def _after_poll(self, lab: Lab) -> None:
        if (examiner := self._examiner) is None:
            return
        for accident in examiner.watch(charged=self.engine.busy or bool(self._fast_forward)):
            self.engine.announce("accident", accident.text, accident.part)
            if self._fast_forward:
                self._fast_forward = _FastForward(lab.now())
        self._coach.look(diagnosed=bool(examiner.history.found), own=not self.engine.busy)
        if examiner.history.breach:
            return self.stop()
        if self.snapshots.due(examiner.elapsed_s):
            self._take_snapshot()
        if self._fast_forward and self._is_over(self._fast_forward):
            self._fast_forward = None
            self.set_speed(self._usual_speed)

    def _is_over(self, fast_forward: _FastForward) -> bool:
        waiting = self.lab.now() < fast_forward.until_s or self._coach.index == fast_forward.through_step
        return bool(self.engine.alarms) or not (self.engine.busy or waiting)

    def _refresh_views(self, update: Update) -> None:
        self.coaching = self.coach_now()
        if self.lesson.supervised and self._examiner:
            self.instructor_view = instructor_view_of(self._examiner, update.status.values)

    def _judge_shutdown(self) -> None:
        if self._examiner:
            self._examiner.finish()

    def _store_debrief(self) -> None:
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
            self.engine.store_meta(debrief=asdict(self.debrief))
