"""Marks an attempt out of 100 from its history.

The exercise gives each skill a weight, and each mistake costs a share of the marks for one skill.
Work that was not done costs further marks, and a serious accident costs them all.
"""

from collections.abc import Callable, Mapping, Sequence

from virtuallab.base.text import translatable, translatable_literal
from virtuallab.engine.plan import State
from virtuallab.records.model import Point
from virtuallab.training.debrief import Mistake, SkillMark
from virtuallab.training.exercise import Exercise
from virtuallab.training.history import History

SAME_K, SAME_MPA, SAME_SHARE = 0.6, 0.15, 0.01
SAFETY, ORDER, DIAGNOSIS, ACCURACY = (
    translatable("Safety"),
    translatable("Order of steps"),
    translatable("Diagnosis"),
    translatable("Accuracy"),
)
GOALS, ECONOMY, SHUTDOWN = (
    translatable("Objectives"),
    translatable("Time and sample"),
    translatable("Shutdown"),
)
SKILLS = (SAFETY, ORDER, DIAGNOSIS, ACCURACY, GOALS, ECONOMY, SHUTDOWN)

Loss = tuple[float, str, float]
"""A mistake: its time in seconds, its text, and the share of its skill's marks that it costs."""


def point_at(state: State, points: Sequence[Point]) -> Point | None:
    """Return the last point with a result near this temperature and pressure, if there is one."""
    reach_MPa = max(SAME_MPA, SAME_SHARE * state.p_MPa)
    near = [
        p
        for p in points
        if p.result and abs(p.T_K - state.T_K) <= SAME_K and abs(p.p_MPa - state.p_MPa) <= reach_MPa
    ]
    return near[-1] if near else None


class Marks:
    """The marks of one attempt: the `parts` for each skill, the `mistakes`, and the total `score`."""

    def __init__(
        self,
        exercise: Exercise,
        states: Sequence[State],
        history: History,
        truth: Callable[[Point], float],
        faults: Mapping[str, str],
        *,
        exam: bool,
    ) -> None:
        """Mark the attempt.

        `states` are those that were to be measured, and `truth` gives the true value at a point. `faults` has
        the label of each fault that can be diagnosed.
        """
        self._exercise, self._history, self._faults, self._exam = exercise, history, faults, exam
        scoring, diagnosing = exercise.scoring, exercise.is_diagnosis or history.planted_s.keys() & faults
        parts = {
            SAFETY: (scoring.safety, self._safety()),
            ORDER: (scoring.order * any(step.mistake for step in exercise.steps), self._order()),
            DIAGNOSIS: (scoring.diagnosis * bool(diagnosing or history.answers), self._diagnosis()),
            ACCURACY: (scoring.accuracy * bool(states), self._accuracy(states, truth)),
            GOALS: (scoring.accuracy * bool(exercise.goals), self._goals()),
            ECONOMY: (scoring.economy, self._economy()),
            SHUTDOWN: (scoring.shutdown, self._shutdown()),
        }
        self.parts: list[SkillMark] = []
        self.mistakes: list[Mistake] = []
        for name, (weight, lost) in parts.items():
            if weight:
                self._add(name, 100 * weight / sum(each for each, _ in parts.values()), lost)
        self._deduct_for_undone_work(states)
        if breach := history.breach:
            self.mistakes = [Mistake(breach.time_s, breach.text, 100.0)]
        self.score = max(100 - sum(mistake.cost for mistake in self.mistakes), 0.0)
        misdiagnosed = exam and diagnosing and not any(answer.borne_out for answer in history.answers)
        self.disqualified = bool(history.accidents if exam else breach) or bool(misdiagnosed)
        """Whether the attempt fails, whatever its score."""

    def _add(self, name: str, possible: float, lost: Sequence[Loss]) -> None:
        """Add the marks for one skill. Its mistakes together cannot cost more than is possible."""
        left = possible
        for time_s, text, share in lost:
            if (cost := min(share * possible, left)) > 1e-9:
                self.mistakes.append(Mistake(time_s, text, cost))
                left -= cost
        self.parts.append(SkillMark(name, max(round(left, 9), 0.0), round(possible, 9)))

    def _deduct_for_undone_work(self, states: Sequence[State]) -> None:
        """Take back marks for safety, time and shutdown, which doing nothing would earn in full."""
        history = self._history
        undone = [point_at(state, history.points) is None for state in states]
        undone += [not history.goals_met] * bool(self._exercise.goals)
        free = sum(part.earned for part in self.parts if part.name in (SAFETY, ECONOMY, SHUTDOWN))
        if any(undone) and free:
            text = translatable(
                "The work was not done, so the marks for safety, time and shutdown do not count"
            )
            self.mistakes.append(Mistake(history.duration_s, text, free * sum(undone) / len(undone)))

    def _safety(self) -> list[Loss]:
        accidents = self._history.accidents
        return [(each.time_s, each.text, 1 / len(accidents)) for each in accidents]

    def _order(self) -> list[Loss]:
        scored = sum(bool(step.mistake) for step in self._exercise.steps)
        return [
            (self._history.duration_s, translatable_literal(step.mistake or ""), 1 / scored)
            for step in self._history.missed
        ]

    def _diagnosis(self) -> list[Loss]:
        history, scoring, lost = self._history, self._exercise.scoring, list[Loss]()
        for answer in history.answers:
            if not answer.right:
                lost.append(
                    (
                        answer.time_s,
                        translatable("Wrong diagnosis: {fault}", fault=answer.label),
                        1.0 if self._exam else 0.4,
                    )
                )
            elif not answer.borne_out:
                text = translatable(
                    "The evidence does not show it, or had not been looked at: {fault}", fault=answer.label
                )
                lost.append((answer.time_s, text, 1.0 if self._exam else 0.2))
        planted = {name: time_s for name, time_s in history.planted_s.items() if name in self._faults}
        for name, planted_s in planted.items():
            if name not in history.found:
                lost.append(
                    (
                        planted_s,
                        translatable("Not found: {fault}", fault=self._faults[name]),
                        1 / len(planted),
                    )
                )
        if not history.answers:
            lost.append((history.duration_s, translatable("No diagnosis was given"), 1.0))
        for charged_s in history.found.values():
            hours, allowed = charged_s / 3600, scoring.diagnosis_h or scoring.time_h
            text = translatable(
                "The diagnosis took {hours:.1f} h, against {allowed:g} h", hours=hours, allowed=allowed
            )
            lost.append((history.duration_s, text, 0.3 * _excess(hours, allowed) / len(history.found)))
        return lost

    def _accuracy(self, states: Sequence[State], truth: Callable[[Point], float]) -> list[Loss]:
        lost: list[Loss] = []
        for state in states:
            point, share = point_at(state, self._history.points), 1 / len(states)
            if point is None or point.result is None:
                text = translatable("No result at {T:g} K, {p:g} MPa", T=state.T_K, p=state.p_MPa)
                lost.append((self._history.duration_s, text, share))
                continue
            # The tolerance is at least the result's own U, unless the point is in doubt.
            own = 0.0 if point.doubts else float(f"{100 * point.result.U / abs(point.result.value):.2g}")
            tolerance = max(self._exercise.scoring.tolerance_percent, own)
            percent = 100 * (point.result.value / truth(point) - 1)
            text = translatable(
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

    def _goals(self) -> list[Loss]:
        history = self._history
        return [
            (
                history.duration_s,
                translatable("The rig never reached the state that was asked for"),
                float(not history.goals_met),
            )
        ]

    def _economy(self) -> list[Loss]:
        history, scoring = self._history, self._exercise.scoring
        hours, end_s = history.charged_s / 3600, history.duration_s
        slow = translatable(
            "It took {hours:.1f} h, against {allowed:g} h", hours=hours, allowed=scoring.time_h
        )
        wasteful = translatable(
            "The sample was used {n} times, against {allowed}", n=history.pourings, allowed=scoring.pourings
        )
        return [
            (end_s, slow, 0.5 * _excess(hours, scoring.time_h)),
            (end_s, wasteful, min(0.25 * (history.pourings - scoring.pourings), 0.5)),
        ]

    def _shutdown(self) -> list[Loss]:
        history = self._history
        lost: list[Loss] = [(history.breach.time_s, history.breach.text, 1.0)] if history.breach else []
        share = 1 / max(len(history.left_running), 1)
        return lost + [
            (history.duration_s, translatable("Left running: {name}", name=name), share)
            for name in history.left_running
        ]


def _excess(value: float, allowed: float) -> float:
    """Return 0 up to the allowed value, rising to 1 at three times that."""
    return min(max((value / allowed - 1) / 2, 0.0), 1.0)
