"""What an attempt came to: kept in its run file, exported as HTML, and tabulated for the instructor."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.base.text import literal, say
from virtuallab.records.model import Chart, Curve
from virtuallab.records.run import Run
from virtuallab.reports.csv_file import csv_rows
from virtuallab.training.exercise import LEVELS


@dataclass(frozen=True)
class Part:
    name: str
    earned: float
    possible: float


@dataclass(frozen=True)
class Mistake:
    time_s: float
    text: str
    cost: float


@dataclass(frozen=True)
class Debrief:
    title: str
    rig: str
    level: str
    trainee: str
    seed: int
    score: float
    passed: bool
    breach: str
    duration_s: float
    retried: bool
    parts: list[Part]
    mistakes: list[Mistake]
    facts: list[str]
    timeline: list[Chart]


def stored_debrief(run: Run) -> Debrief | None:
    if not (stored := run.meta.get("debrief")):
        return None
    lists = {
        "parts": [Part(**each) for each in stored["parts"]],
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
        "simulated": say("Simulated exercise"),
        "verdict": say("Passed") if debrief.passed else say("Not passed"),
        "level": LEVELS[debrief.level],
        "title": literal(debrief.title),
        "parts": say("Marks"),
        "mistakes": say("Mistakes, and what each cost"),
        "none": say("None."),
        "timeline": say("Truth against readings"),
    }
    images = [(chart.title, figures.embedded(figures.chart(chart))) for chart in charts]
    html = render("debrief.html", debrief=debrief, words=words, images=images, translate=translate)
    write_whole(Path(out), html, overwrite=overwrite)


def tabulate(folder: str | Path, out: str | Path, *, overwrite: bool = False) -> int:
    """A CSV row for each attempt in a folder and below. Returns how many there are."""
    attempts, unread = [], []
    for path in sorted(Path(folder).rglob("*.vlab")):
        try:
            run = Run(path)
        except InputError as error:
            unread.append([path.name, f"unreadable: {error}"])
            continue
        if debrief := stored_debrief(run):
            attempts.append((run, debrief))
    if not attempts:
        raise InputError(f"{folder}: holds no finished attempt at an exercise.")
    names = list(dict.fromkeys(part.name for _, debrief in attempts for part in debrief.parts))
    header = [
        "file",
        "trainee",
        "started",
        "rig",
        "exercise",
        "level",
        "retried",
        "score",
        "passed",
        "lab_time_h",
    ]
    rows: list[list[float | str | None]] = [[*header, *names, "mistakes"]]
    for run, each in attempts:
        earned = {part.name: round(part.earned, 1) for part in each.parts}
        about = [run.path.name, each.trainee, run.meta["started"], each.rig, each.title, each.level]
        marks = ["yes" if each.retried else "no", round(each.score, 1), "yes" if each.passed else "no"]
        mistakes = " | ".join(mistake.text for mistake in each.mistakes)
        rows.append([*about, *marks, round(each.duration_s / 3600, 2), *map(earned.get, names), mistakes])
    write_whole(Path(out), csv_rows([*rows, *unread]).encode("utf-8-sig"), overwrite=overwrite)
    return len(attempts)
