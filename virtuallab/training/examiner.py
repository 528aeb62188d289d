"""The one who knows the truth during an attempt: plants the faults, and keeps the record."""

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
"""To have watched a channel."""
NOTHING_WRONG = translatable("Nothing is wrong")


class Onset(NamedTuple):
    since_s: float
    severity: float
    ramp_s: float
    reached: float = 0.0


class Examiner:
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
        """As it stands, to go on with on the same twin."""
        other = copy(self)
        other._lab, other.history = lab, self.history.copied()
        other.active, other._samples = dict(self.active), list(self._samples)
        return other

    @property
    def elapsed_s(self) -> float:
        return self._lab.now() - self.began_s

    def truth(self) -> Mapping[str, float]:
        truths: Mapping[str, float] = self._true_state(self._twin)
        return truths

    def inject(self, name: str, severity: float = 1.0, ramp_s: float = 0.0) -> None:
        reached = self.active[name].reached if name in self.active else 0.0
        self.active[name] = Onset(self.elapsed_s, severity, ramp_s, reached)
        self.history.planted_s.setdefault(name, self.elapsed_s)
        self.history.found.pop(name, None)
        self._grow(name)

    def clear(self, name: str) -> None:
        """A fault that the instructor takes back is not one to be found."""
        if name in self.active:
            self._mend(name)
            del self.history.planted_s[name]

    def diagnose(self, name: str, evidence: str, *, final: bool) -> Answer:
        """A right one is mended. After a `final` one the rig is made sound in any case."""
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
        if event.level in ("alarm", "warning"):
            self._complained_s = self.elapsed_s
        key, _, value = event.code.partition("=")
        self.history.pourings += event.level == "hand" and (key == "load" or value == self._lab.plan.sample)

    def note_point(self, point: Point) -> None:
        self.history.points.append(replace(point, time_s=point.time_s - self.began_s))

    def watch(self, *, charged: bool) -> list[hazards.Accident]:
        """Returns the accidents that are new."""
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
        """The trainee walks away."""
        history = self.history
        self._new_accidents()
        history.left_running = list(hazards.left_running(self._lab))
        if not history.breach and (incident := hazards.abandoned(self._twin)):
            history.accidents.append(hazards.accident_of(incident, history.duration_s))

    def timeline(self) -> list[Chart]:
        """First the channels that showed a fault, then those whose truth is known."""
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
        hazards.judge_strain(self._twin, self._lab.bench.limits)
        found = self._twin.apparatus.incidents.found
        new = [hazards.accident_of(each, self.history.duration_s) for each in found[self._judged :]]
        self._judged = len(found)
        self.history.accidents += new
        return new

    def _sample(self) -> None:
        lab = self._lab
        read = lab.latest | dict.fromkeys(lab.stale(), float("nan"))
        self._samples.append((self.elapsed_s / 3600, self.truth(), read))
        if len(self._samples) > MOST_SAMPLES:
            self._samples, self._every_s = self._samples[::2], 2 * self._every_s
        self._sample_due_s = lab.now() + self._every_s

    def _seen(self, evidence: str, since_s: float) -> bool:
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
        """A real fault creeps in. That this one does not must not give it away."""
        self.faults[name].switch(self._twin, severity)
        if at_a_stroke:
            self._lab.disturbed_s = self._lab.now()
