"""The commands for trainees and instructors: `train`, `assign`, `debrief` and `attempts`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from ui.cli import options
from virtuallab.base.errors import InputError


def train(
    exercise: Annotated[str, Argument(help="An exercise file, the name of a shipped one, or an assignment.")],
    level: Annotated[str, Option(help="guided, practice or exam.")] = "guided",
    seed: Annotated[
        int | None, Option(min=0, help="The seed that chooses the fault and the unknown sample.")
    ] = None,
    trainee: Annotated[str, Option(help="The name that goes on the debrief.")] = "",
    instructor: Annotated[bool, Option("--instructor", help="Open the instructor's window too.")] = False,
) -> None:
    """Open an exercise or an assignment in the window."""
    from ui.desktop.app import launch
    from virtuallab.training.assignment import ENDING, open_assignment
    from virtuallab.training.exercise import LEVELS, load_exercise
    from virtuallab.training.lesson import Lesson

    if exercise.lower().endswith(ENDING):
        if seed is not None or instructor:
            raise InputError("An assignment takes neither --seed nor --instructor.")
        assignment = open_assignment(exercise)
        raise Exit(launch(lambda window: window.choose_exercise(assignment, trainee)))
    lesson = Lesson(load_exercise(exercise), level, seed, trainee, supervised=instructor)
    if level not in LEVELS:
        raise InputError(f"--level is one of {', '.join(LEVELS)}, not {level!r}.")
    raise Exit(launch(lambda window: window.start_lesson(lesson)))


def assign(
    file: Annotated[Path, Argument(help="A TOML file that lists the exercises.")],
    out: Annotated[Path, Option(metavar="FILE.vlassign", help="The file to hand out.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Seal a list of exercises into an assignment file for trainees."""
    from virtuallab.training.assignment import seal

    count = len(seal(file, out, overwrite=overwrite).exercises)
    options.report(as_json, {"out": str(out), "exercises": count}, f"Wrote {count} exercises to {out}")


def debrief(
    run: options.RunFile,
    out: Annotated[Path, Option(help="The HTML file to write.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Write the debrief of an attempt at an exercise."""
    from virtuallab.records.run import Run
    from virtuallab.training.debrief import export_debrief, stored_debrief

    if (found := stored_debrief(Run(run))) is None:
        raise InputError(f"{run}: not a finished attempt at an exercise.")
    export_debrief(found, out, overwrite=overwrite)
    facts = {"out": str(out), "score": found.score, "passed": found.passed}
    options.report(as_json, facts, f"Scored {found.score:.0f}; wrote {out}")


def attempts(
    folder: Annotated[Path, Argument(help="A folder of trainees' run files.")],
    out: Annotated[Path, Option(help="A CSV file, or .html for printable records.")],
    moodle: Annotated[
        bool, Option("--moodle", help="Write one row per person, for import into Moodle.")
    ] = False,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Make a table of the trainees' attempts in a folder."""
    from virtuallab.training.gradebook import Gradebook

    book = Gradebook(folder)
    if out.suffix.lower() == ".html" and book.entries:
        book.write_record(book.people, out, overwrite=overwrite)
    else:
        (book.write_for_moodle if moodle else book.write_attempts)(out, overwrite=overwrite)
    count = len(book.entries)
    options.report(as_json, {"out": str(out), "attempts": count}, f"Wrote {count} attempts to {out}")
