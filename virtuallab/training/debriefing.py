"""Builds the debrief of an attempt from the examiner's record and the twin's true values."""

from collections.abc import Mapping
from typing import Any

from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.records.model import Chart, Curve, Quantity
from virtuallab.simulator.twin import Twin
from virtuallab.training.debrief import Debrief
from virtuallab.training.examiner import NOTHING_WRONG, Examiner
from virtuallab.training.exercise import Exercise, faults_of
from virtuallab.training.scoring import Marks


def debrief_of(
    entry: Mapping[str, Any],
    exercise: Exercise,
    examiner: Examiner,
    twin: Twin,
    context: Context[Any],
    quantity: Quantity,
    seed: int,
    true_sample: str,
) -> Debrief:
    """Mark a finished attempt, and return its debrief.

    `entry` says who attempted what, as `Attempt.entry` gives it. `true_sample` is the name of the sample if
    the trainee was not told it, and otherwise empty.
    """
    history, labels = examiner.history, {name: fault.label for name, fault in faults_of(exercise.rig).items()}
    states = context.plan.states() * exercise.measure
    marks = Marks(exercise, states, history, twin.truth_at, labels, exam=entry["level"] == "exam")
    faults = [examiner.faults[name] for name in history.planted_s]
    facts: list[str] = [translatable("The sample was {name}", name=true_sample)] * bool(true_sample)
    for fault, time_s in zip(faults, history.planted_s.values(), strict=True):
        facts += [
            translatable("The fault from {hours:.2f} h: {fault}", hours=time_s / 3600, fault=fault.label),
            fault.question,
            fault.cause,
        ]
    facts += [NOTHING_WRONG] * (exercise.is_diagnosis and not faults)
    measured = [(point, point.result.value) for point in history.points if point.result]
    hours = [point.time_s / 3600 for point, _ in measured]
    results = (
        Curve(translatable("Truth"), hours, [twin.truth_at(point) for point, _ in measured]),
        Curve(translatable("Result"), hours, [value for _, value in measured]),
    )
    return Debrief(
        **entry,
        rig=exercise.rig,
        seed=seed,
        score=marks.score,
        passed=not marks.disqualified and marks.score >= exercise.scoring.pass_mark,
        breach=history.breach.text if history.breach else "",
        duration_s=history.duration_s,
        retried=bool(entry["retries"]),
        parts=marks.parts,
        mistakes=sorted(marks.mistakes, key=lambda mistake: mistake.time_s),
        facts=facts,
        timeline=[
            *examiner.timeline(),
            *[Chart(quantity.label, translatable("Time / h"), quantity.unit, results)] * bool(hours),
        ],
        faults=[fault.label for fault in faults],
        hints=history.hints,
        lessons=list(
            dict.fromkeys(each for accident in history.accidents for each in (accident.text, accident.lesson))
        ),
    )
