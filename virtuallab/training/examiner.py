"""The one who knows the truth during an attempt: plants the faults, and keeps the record."""

from dataclasses import replace
from importlib import import_module

from virtuallab.base.text import say
from virtuallab.engine.lab import Lab
from virtuallab.records.model import Chart, Curve, Event, Point
from virtuallab.simulator.twin import Twin
from virtuallab.training.exercise import PlantedFault, faults_of, holds
from virtuallab.training.scoring import History

MOST_SAMPLES = 600


class Examiner:
    def __init__(self, rig: str, twin: Twin, lab: Lab, planted: PlantedFault | None) -> None:
        self._twin, self._lab, self._pending = twin, lab, planted
        self._true_state = import_module(f"virtuallab.simulator.drills.{rig}").true_state
        self.faults = faults_of(rig)
        self.active: list[str] = []
        self.history = History()
        self._began_s = self._last_s = self._sample_due_s = lab.now()
        self._every_s = 10.0
        self._samples: list[tuple[float, dict[str, tuple[float, float]]]] = []

    @property
    def elapsed_s(self) -> float:
        return self._lab.now() - self._began_s

    def inject(self, name: str) -> None:
        if name not in self.active:
            self.active.append(name)
            self._switch(name, True)
            self.history.planted_s[self.faults[name].label] = self.elapsed_s
            self.history.found_s.pop(self.faults[name].label, None)

    def clear(self, name: str) -> None:
        """A fault that the instructor takes back is not one to be found."""
        if name in self.active:
            self._mend(name)
            del self.history.planted_s[self.faults[name].label]

    def diagnose(self, name: str) -> bool:
        label, right = self.faults[name].label, name in self.active
        if right:
            self._mend(name)
            self.history.found_s[label] = self.elapsed_s
        else:
            self.history.wrong_guesses.append((self.elapsed_s, label))
        return right

    def note(self, event: Event) -> None:
        if event.level == "alarm":
            self.history.alarms.append(replace(event, time_s=event.time_s - self._began_s))
        key, _, value = event.code.partition("=")
        self.history.pourings += event.level == "hand" and (key == "load" or value == self._lab.plan.sample)

    def note_point(self, point: Point) -> None:
        self.history.points.append(replace(point, time_s=point.time_s - self._began_s))

    def watch(self) -> None:
        lab, pending, history = self._lab, self._pending, self.history
        history.duration_s = self.elapsed_s
        if (
            pending
            and self.elapsed_s >= pending.after_s
            and (not pending.when or holds(pending.when, lab.latest))
        ):
            self._pending = None
            self.inject(pending.name)
        for name in self.active:
            self.faults[name].worsen(self._twin, lab.now() - self._last_s)
        self._last_s, sight = lab.now(), self._twin.look()
        if sight.get("disc") == "burst":
            history.breach = history.breach or say("Safety breach: the rupture disc burst")
        if sight.get("trap") == "flooded":
            history.breach = history.breach or say(
                "Safety breach: the vacuum valve was opened on a full cell"
            )
        if lab.now() >= self._sample_due_s or history.breach:
            truths = self._true_state(self._twin)
            self._samples.append(
                (self.elapsed_s / 3600, {key: (truths[key], lab.latest[key]) for key in truths})
            )
            if len(self._samples) > MOST_SAMPLES:
                self._samples, self._every_s = self._samples[::2], 2 * self._every_s
            self._sample_due_s = lab.now() + self._every_s

    def timeline(self) -> list[Chart]:
        hours, charts = [time_h for time_h, _ in self._samples], []
        for key in self._samples[0][1] if self._samples else ():
            truths, readings = zip(*(values[key] for _, values in self._samples), strict=True)
            curves = (
                Curve(say("Truth"), hours, list(truths), True),
                Curve(say("Reading"), hours, list(readings), True),
            )
            channel = self._lab.channels[key]
            charts.append(Chart(channel.label, say("Time / h"), channel.unit, curves))
        return charts

    def _mend(self, name: str) -> None:
        self.active.remove(name)
        self._switch(name, False)

    def _switch(self, name: str, on: bool) -> None:
        """A real fault creeps in. This one comes at a stroke, which must not give it away."""
        self.faults[name].switch(self._twin, on)
        self._lab.disturbed_s = self._lab.now()
