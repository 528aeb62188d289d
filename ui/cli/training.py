"""Commands for trainees and instructors."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Exit, Option

from ui.cli import options
from virtuallab.base.errors import InputError


def train(
    exercise: Annotated[str, Argument(help="An exercise file, or the name of a shipped one.")],
    level: Annotated[str, Option(help="guided, practice or exam.")] = "guided",
    seed: Annotated[int | None, Option(min=0, help="Draws the fault and the unknown.")] = None,
    trainee: Annotated[str, Option(help="The name that goes on the debrief.")] = "",
) -> None:
    """Open an exercise in the window."""
    from ui.desktop.app import launch
    from virtuallab.training.exercise import LEVELS, load_exercise

    load_exercise(exercise)
    if level not in LEVELS:
        raise InputError(f"--level is one of {', '.join(LEVELS)}, not {level!r}.")
    raise Exit(launch(None, exercise=exercise, level=level, seed=seed, trainee=trainee))


def debrief(
    run: options.RunFile,
    out: Annotated[Path, Option(help="The HTML file to write.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Write the debrief of an attempt."""
    from virtuallab.records.run import Run
    from virtuallab.training.debrief import export_debrief, stored_debrief

    if (found := stored_debrief(Run(run))) is None:
        raise InputError(f"{run}: not a finished attempt at an exercise.")
    export_debrief(found, out, overwrite=overwrite)
    facts = {"out": str(out), "score": found.score, "passed": found.passed}
    options.report(as_json, facts, f"Scored {found.score:.0f}; wrote {out}")


def attempts(
    folder: Annotated[Path, Argument(help="A folder of trainees' run files.")],
    out: Annotated[Path, Option(help="The CSV file to write.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Tabulate a folder of attempts."""
    from virtuallab.training.debrief import tabulate

    count = tabulate(folder, out, overwrite=overwrite)
    options.report(as_json, {"out": str(out), "attempts": count}, f"Wrote {count} attempts to {out}")
