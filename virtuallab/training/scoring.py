"""Marks an attempt by what happened in it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from virtuallab.base.text import literal, say
from virtuallab.engine.plan import State
from virtuallab.records.model import Event, Point
from virtuallab.training.debrief import Mistake, Part
from virtuallab.training.exercise import Exercise, ExerciseStep

SAME_K, SAME_MPA, SAME_SHARE = 0.6, 0.15, 0.01
NEAR_MISSES = ("overpressure", "pump-overpressure", "overtemperature", "cell-too-hot", "pressure-rise")

Loss = tuple[float, str, float]
"""When, what, and the share of its part that it costs."""


@dataclass
class History:
    """Times are from the trainee's start."""

    duration_s: float = 0.0
    points: list[Point] = field(default_factory=list)
    alarms: list[Event] = field(default_factory=list)
    pourings: int = 0
    missed: Sequence[ExerciseStep] = ()
    planted_s: dict[str, float] = field(default_factory=dict)
    found_s: dict[str, float] = field(default_factory=dict)
    wrong_guesses: list[tuple[float, str]] = field(default_factory=list)
    breach: str = ""


def point_at(state: State, points: Sequence[Point]) -> Point | None:
    """The last result at this state."""
    reach_MPa = max(SAME_MPA, SAME_SHARE * state.p_MPa)
    near = [
        p
        for p in points
        if p.result and abs(p.T_K - state.T_K) <= SAME_K and abs(p.p_MPa - state.p_MPa) <= reach_MPa
    ]
    return near[-1] if near else None


class Marks:
    def __init__(
        self,
        exercise: Exercise,
        states: Sequence[State],
        history: History,
        truth: Callable[[float, float], float],
    ) -> None:
        self._exercise, self._history = exercise, history
        scoring = exercise.scoring
        weights = {
            say("Safety"): scoring.safety,
            say("Order of steps"): scoring.order * any(step.mistake for step in exercise.steps),
            say("Diagnosis"): scoring.diagnosis
            * bool(exercise.faults or history.planted_s or history.wrong_guesses),
            say("Accuracy"): scoring.accuracy,
            say("Time and sample"): scoring.economy,
        }
        # Staying safe and frugal counts only as far as the work was done.
        self._undone = sum(point_at(state, history.points) is None for state in states) / len(states)
        losses = [
            self._safety(),
            self._order(),
            self._diagnosis(),
            self._accuracy(states, truth),
            self._economy(),
        ]
        self.parts: list[Part] = []
        self.mistakes: list[Mistake] = []
        for (name, weight), lost in zip(weights.items(), losses, strict=True):
            left = possible = 100 * weight / sum(weights.values())
            for time_s, text, share in lost if weight else ():
                if (cost := min(share * possible, left)) > 0:
                    self.mistakes.append(Mistake(time_s, text, cost))
                    left -= cost
            if weight:
                self.parts.append(Part(name, left, possible))
        self.score = sum(part.earned for part in self.parts)
        if history.breach:
            self.mistakes.append(Mistake(history.duration_s, history.breach, self.score))
            self.score = 0.0

    def _safety(self) -> list[Loss]:
        history = self._history
        tripped = [(alarm.time_s, alarm.text, 0.5) for alarm in history.alarms if alarm.code in NEAR_MISSES]
        return [*tripped, (history.duration_s, say("Safe, but the work was not done"), self._undone)]

    def _order(self) -> list[Loss]:
        scored = sum(bool(step.mistake) for step in self._exercise.steps)
        return [
            (self._history.duration_s, literal(step.mistake or ""), 1 / scored)
            for step in self._history.missed
        ]

    def _diagnosis(self) -> list[Loss]:
        history, scoring = self._history, self._exercise.scoring
        lost: list[Loss] = [
            (time_s, say("Wrong diagnosis: {fault}", fault=label), 0.4)
            for time_s, label in history.wrong_guesses
        ]
        if self._exercise.faults and not history.planted_s:
            lost.append((history.duration_s, say("The attempt ended before there was anything to find"), 1.0))
        for label, planted_s in history.planted_s.items():
            share = 1 / len(history.planted_s)
            if label not in history.found_s:
                lost.append((planted_s, say("Not found: {fault}", fault=label), share))
                continue
            hours, allowed = (
                (history.found_s[label] - planted_s) / 3600,
                scoring.diagnosis_h or scoring.time_h,
            )
            text = say(
                "The diagnosis took {hours:.1f} h, against {allowed:g} h", hours=hours, allowed=allowed
            )
            lost.append((history.found_s[label], text, 0.3 * share * _excess(hours, allowed)))
        return lost

    def _accuracy(self, states: Sequence[State], truth: Callable[[float, float], float]) -> list[Loss]:
        lost: list[Loss] = []
        for state in states:
            point, share = point_at(state, self._history.points), 1 / len(states)
            if point is None or point.result is None:
                text = say("No result at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa)
                lost.append((self._history.duration_s, text, share))
                continue
            # Nobody is marked down for what the rig itself cannot do.
            own = 0.0 if point.doubts else float(f"{100 * point.result.U / abs(point.result.value):.2g}")
            tolerance = max(self._exercise.scoring.tolerance_percent, own)
            percent = 100 * (point.result.value / truth(point.T_K, point.p_MPa) - 1)
            text = say(
                "The result at {T:g} K, {p:g} MPa is {percent:+.2g} % off the truth; limit {tolerance:g} %",
                T=state.T_K,
                p=state.p_MPa,
                percent=percent,
                tolerance=tolerance,
            )
            missed = _excess(abs(percent), tolerance)
            lost.append((point.time_s, text, share * missed))
            flags = point.observation.flags
            lost += [(point.time_s, flag, share * (1 - missed) / 2 / len(flags)) for flag in flags]
        return lost

    def _economy(self) -> list[Loss]:
        history, scoring = self._history, self._exercise.scoring
        hours, end_s = history.duration_s / 3600, history.duration_s
        slow = say("It took {hours:.1f} h, against {allowed:g} h", hours=hours, allowed=scoring.time_h)
        wasteful = say(
            "The sample was used {n} times, against {allowed}", n=history.pourings, allowed=scoring.pourings
        )
        return [
            (end_s, say("Frugal, but the work was not done"), self._undone),
            (end_s, slow, 0.5 * _excess(hours, scoring.time_h)),
            (end_s, wasteful, min(0.25 * (history.pourings - scoring.pourings), 0.5)),
        ]


def _excess(value: float, allowed: float) -> float:
    """0 up to what is allowed, rising to 1 at three times that."""
    return min(max((value / allowed - 1) / 2, 0.0), 1.0)
