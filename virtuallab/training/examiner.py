"""Follows an attempt with access to the twin's truth.

The examiner injects the exercise's faults, judges the trainee's diagnoses, and records what happened in a
`History`. The marks and the debrief are made from that history.
"""

from collections.abc import Mapping
from copy import copy
from dataclasses import replace
from typing import NamedTuple

from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab
from virtuallab.records.model import Chart, Curve, Event, Point
from virtuallab.simulator.training_faults import LOG, RESULT, SIGNAL
from virtuallab.simulator.twin import Twin
from virtuallab.simulator.twin_model import twin_model_of
from virtuallab.training import hazards
from virtuallab.training.exercise import NOTHING, Exercise, PlantedFault, emergencies_of, faults_of, holds
from virtuallab.training.history import Answer, History

MOST_SAMPLES = 600
LONG_ENOUGH_S = 120.0
"""A channel is evidence only once it is read this long after the fault began, unless it is `occasional`."""
NOTHING_WRONG = translatable("Nothing is wrong")


class Onset(NamedTuple):
    """A fault that is active: when it began, how severe it will get, how fast, and how severe it is now."""

    since_s: float
    severity: float
    ramp_s: float
    reached: float = 0.0


class Examiner:
    """Injects faults into one attempt's twin, and records its answers, accidents and readings."""

    def __init__(self, exercise: Exercise, twin: Twin, lab: Lab, planted: PlantedFault | None) -> None:
        self._twin, self._lab, self._pending, self._goals = twin, lab, planted, exercise.goals
        self._true_state = twin_model_of(exercise.rig).true_state
        self.faults = {**faults_of(exercise.rig), **emergencies_of(exercise.rig)}
        self.active: dict[str, Onset] = {}
        self.history = History()
        self.began_s = self._last_s = self._sample_due_s = lab.now()
        self._every_s, self._complained_s = 10.0, -1.0
        self._judged = len(twin.apparatus.incidents.found)
        self._samples: list[tuple[float, Mapping[str, float], Mapping[str, float]]] = []

    def copied(self, lab: Lab) -> "Examiner":
        """Return a copy for a snapshot, which goes on with `lab` on the same twin."""
        other = copy(self)
        other._lab, other.history = lab, self.history.copied()
        other.active, other._samples = dict(self.active), list(self._samples)
        return other

    @property
    def elapsed_s(self) -> float:
        """The lab time since the trainee took over."""
        return self._lab.now() - self.began_s

    def truth(self) -> Mapping[str, float]:
        """Return the true values of the twin's main channels."""
        truths: Mapping[str, float] = self._true_state(self._twin)
        return truths

    def inject(self, name: str, severity: float = 1.0, ramp_s: float = 0.0) -> None:
        """Switch a fault on. A `severity` of 1 is its usual size.

        A gradual fault grows to that over `ramp_s`. Any other fault appears at once when `ramp_s` has passed.
        """
        reached = self.active[name].reached if name in self.active else 0.0
        self.active[name] = Onset(self.elapsed_s, severity, ramp_s, reached)
        self.history.planted_s.setdefault(name, self.elapsed_s)
        self.history.found.pop(name, None)
        self._grow(name)

    def clear(self, name: str) -> None:
        """Take a fault away, for the instructor. The trainee then no longer has to find it."""
        if name in self.active:
            self._mend(name)
            del self.history.planted_s[name]

    def diagnose(self, name: str, evidence: str, *, final: bool) -> Answer:
        """Judge a diagnosis and its evidence, and repair the fault if the diagnosis is right.

        After a `final` diagnosis, every fault is repaired whatever the answer was.
        """
        history, sound = self.history, not (self.active or self._pending)
        right = sound if name == NOTHING else name in self.active
        shows_in = [RESULT] if name == NOTHING else self.faults[name].shows_in
        borne_out = right and evidence in shows_in and self._seen(evidence, history.planted_s.get(name, 0.0))
        label = NOTHING_WRONG if name == NOTHING else self.faults[name].label
        history.answers.append(answer := Answer(self.elapsed_s, label, right, borne_out))
        if right:
            history.found[name] = history.charged_s
        if final and self._pending:
            history.planted_s[self._pending.name], self._pending = self.elapsed_s, None
        for each in [each for each in self.active if final or each == name]:
            self._mend(each)
        return answer

    def note(self, event: Event) -> None:
        """Take note of an event: an alarm or a warning can be evidence, and each filling uses sample."""
        if event.level in ("alarm", "warning"):
            self._complained_s = self.elapsed_s
        key, _, value = event.code.partition("=")
        self.history.pourings += event.level == "hand" and (key == "load" or value == self._lab.plan.sample)

    def note_point(self, point: Point) -> None:
        """Record a point, with its time counted from the trainee's start."""
        self.history.points.append(replace(point, time_s=point.time_s - self.began_s))

    def watch(self, *, charged: bool) -> list[hazards.Accident]:
        """Do the work of one poll: start and grow the faults, and return the accidents that are new.

        If `charged`, the time since the last poll counts against the trainee's allowance.
        """
        lab, pending, history = self._lab, self._pending, self.history
        passed_s, self._last_s = lab.now() - self._last_s, lab.now()
        history.duration_s = self.elapsed_s
        history.charged_s += passed_s * charged
        history.goals_met = history.goals_met or all(holds(goal, lab.latest) for goal in self._goals)
        if (
            pending
            and self.elapsed_s >= pending.after_s
            and (not pending.when or holds(pending.when, lab.latest))
        ):
            self._pending = None
            self.inject(pending.name, pending.severity, pending.ramp_s)
        for name in self.active:
            self._grow(name)
            self.faults[name].worsen(self._twin, passed_s * self.active[name].reached)
        new = self._new_accidents()
        if lab.now() >= self._sample_due_s or new:
            self._sample()
        return new

    def finish(self) -> None:
        """Record what is wrong with the rig as the trainee leaves it."""
        history = self.history
        self._new_accidents()
        history.left_running = list(hazards.left_running(self._lab))
        if not history.breach and (incident := hazards.abandoned(self._twin)):
            history.accidents.append(hazards.accident_of(incident, history.duration_s))

    def timeline(self) -> list[Chart]:
        """Return charts for the debrief: the channels that showed a fault, then those with a known truth."""
        shown = [key for name in self.history.planted_s for key in self.faults[name].shows_in]
        hours, charts = [time_h for time_h, _, _ in self._samples], []
        for key in dict.fromkeys([*shown, *self.truth()]) if hours else ():
            if channel := self._lab.channels.get(key):
                curves = [
                    Curve(translatable("Reading"), hours, [read[key] for _, _, read in self._samples], True)
                ]
                if key in self._samples[0][1]:
                    curves.insert(
                        0,
                        Curve(
                            translatable("Truth"), hours, [true[key] for _, true, _ in self._samples], True
                        ),
                    )
                charts.append(Chart(channel.label, translatable("Time / h"), channel.unit, tuple(curves)))
        return charts

    def _new_accidents(self) -> list[hazards.Accident]:
        hazards.note_exceeded_limits(self._twin, self._lab.bench.limits)
        found = self._twin.apparatus.incidents.found
        new = [hazards.accident_of(each, self.history.duration_s) for each in found[self._judged :]]
        self._judged = len(found)
        self.history.accidents += new
        return new

    def _sample(self) -> None:
        """Keep the readings and the truth for the charts. A long attempt keeps fewer of them."""
        lab = self._lab
        read = lab.latest | dict.fromkeys(lab.stale(), float("nan"))
        self._samples.append((self.elapsed_s / 3600, self.truth(), read))
        if len(self._samples) > MOST_SAMPLES:
            self._samples, self._every_s = self._samples[::2], 2 * self._every_s
        self._sample_due_s = lab.now() + self._every_s

    def _seen(self, evidence: str, since_s: float) -> bool:
        """Return whether the trainee could have seen this evidence since the fault began."""
        if evidence == LOG:
            return self._complained_s >= since_s
        if evidence in (RESULT, SIGNAL):
            return any(point.is_sample and point.time_s >= since_s for point in self.history.points)
        read_s = self._lab.read_at_s[evidence] - self.began_s
        return read_s > since_s + (0.0 if self._lab.channels[evidence].occasional else LONG_ENOUGH_S)

    def _grow(self, name: str) -> None:
        onset = self.active[name]
        share = min((self.elapsed_s - onset.since_s) / onset.ramp_s, 1.0) if onset.ramp_s else 1.0
        severity = onset.severity * (share if self.faults[name].gradual else share == 1.0)
        if severity != onset.reached:
            self.active[name] = onset._replace(reached=severity)
            self._switch(name, severity, at_a_stroke=not (onset.ramp_s and self.faults[name].gradual))

    def _mend(self, name: str) -> None:
        del self.active[name]
        self._switch(name, 0.0, at_a_stroke=True)

    def _switch(self, name: str, severity: float, *, at_a_stroke: bool) -> None:
        """Set a fault's severity. A sudden change counts as a hand action, so no jump alarm reveals it."""
        self.faults[name].switch(self._twin, severity)
        if at_a_stroke:
            self._lab.disturbed_s = self._lab.now()
