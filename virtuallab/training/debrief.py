"""The debrief of an attempt: its marks, mistakes and charts, kept in the run file and exported as HTML."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path

from virtuallab.base.files import write_whole
from virtuallab.base.text import translatable, translatable_literal
from virtuallab.records.model import Chart, Curve
from virtuallab.records.run import Run
from virtuallab.training.exercise import LEVELS


@dataclass(frozen=True)
class SkillMark:
    """The marks that were earned and possible for one skill, such as safety."""

    name: str
    earned: float
    possible: float


@dataclass(frozen=True)
class Mistake:
    """Something that cost marks. `time_s` counts from the trainee's start, and `cost` is out of 100."""

    time_s: float
    text: str
    cost: float


@dataclass(frozen=True)
class Debrief:
    """The outcome of one attempt. `score` is out of 100, and `parts` has the marks for each skill."""

    title: str
    rig: str
    level: str
    trainee: str
    seed: int
    score: float
    passed: bool
    breach: str
    """The text of the serious accident that ended the attempt, if there was one."""
    duration_s: float
    retried: bool
    """Whether the attempt went on from a snapshot of an earlier one."""
    parts: list[SkillMark]
    mistakes: list[Mistake]
    facts: list[str]
    """What was hidden from the trainee: the true sample, and each fault with its cause."""
    timeline: list[Chart]
    """Charts of the readings and results against the truth."""
    exercise: str = ""
    trainee_id: str = ""
    assignment: str = ""
    supervised: bool = False
    retries: int = 0
    hints: int = 0
    faults: list[str] = field(default_factory=list)
    lessons: list[str] = field(default_factory=list)
    """Each accident, and what to learn from it."""


def stored_debrief(run: Run) -> Debrief | None:
    """Return the debrief in a run file, or None if it has none."""
    if not (stored := run.meta.get("debrief")):
        return None
    lists = {
        "parts": [SkillMark(**each) for each in stored["parts"]],
        "mistakes": [Mistake(**each) for each in stored["mistakes"]],
        "timeline": [
            Chart(**each | {"curves": tuple(Curve(**c) for c in each["curves"])})
            for each in stored["timeline"]
        ],
    }
    return Debrief(**stored | lists)


def export_debrief(
    debrief: Debrief, out: str | Path, *, translate: Callable[[str], str] = str, overwrite: bool = False
) -> None:
    """Write a debrief as one HTML page. `translate` puts each text into the reader's language."""
    from virtuallab.reports import figures
    from virtuallab.reports.html import render

    charts = [
        Chart(
            translate(chart.title),
            translate(chart.x_label),
            chart.y_label,
            tuple(replace(curve, label=translate(curve.label)) for curve in chart.curves),
        )
        for chart in debrief.timeline
    ]
    words = {
        "simulated": translatable("Simulated exercise"),
        "verdict": translatable("Passed") if debrief.passed else translatable("Not passed"),
        "level": LEVELS[debrief.level],
        "title": translatable_literal(debrief.title),
        "parts": translatable("Marks"),
        "mistakes": translatable("Mistakes, and what each cost"),
        "none": translatable("None."),
        "timeline": translatable("Truth against readings"),
    }
    images = [(chart.title, figures.embedded(figures.chart(chart))) for chart in charts]
    html = render("debrief.html", debrief=debrief, words=words, images=images, translate=translate)
    write_whole(Path(out), html, overwrite=overwrite)
