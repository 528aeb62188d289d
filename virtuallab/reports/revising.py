"""Revises a stored run: excludes points, or recomputes results. The readings are never changed."""

import sqlite3
from contextlib import closing
from dataclasses import replace
from datetime import UTC, datetime
from pathlib import Path

from virtuallab.base.errors import InputError
from virtuallab.engine.context import evaluate_point
from virtuallab.engine.run_results import RunResults
from virtuallab.planning.setups import prepare, stored_context
from virtuallab.records import schema
from virtuallab.records.model import Event, Point
from virtuallab.records.run import Run
from virtuallab.records.writer import RunWriter


def exclude(run: Run | str | Path, number: int, reason: str | None) -> Run:
    """Leave a point of a run out of fits, or include it again.

    The point stays in the run file, and the reason is recorded in its log.

    Parameters
    ----------
    run : Run, str or Path
        The run. Its file is changed.
    number : int
        The `number` of the point.
    reason : str or None
        Why the point is excluded. None includes it again.

    Returns
    -------
    Run
        The run, read again after the change.

    Raises
    ------
    InputError
        If no result has this number, or the reason is blank.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "viscosity.vlab", seed=1)
    >>> run = virtuallab.exclude(run, 4, "a bubble in the cell")
    >>> dataset = virtuallab.load_dataset("viscosity.vlab")
    >>> dataset.excluded, dataset.included().numbers
    ({4: 'a bubble in the cell'}, (1, 2, 3))
    >>> virtuallab.exclude(run, 4, None).exclusions
    {}
    """
    run = Run(run.path if isinstance(run, Run) else run)
    if number not in [point.number for point in run.points]:
        raise InputError(f"{run.path}: has no result numbered {number}.")
    if reason is not None and not reason.strip():
        raise InputError("Give a reason for excluding the point.")
    exclusions = {str(each): why for each, why in run.exclusions.items() if each != number}
    if reason is not None:
        exclusions[str(number)] = reason.strip()
    text = (
        f"Point {number} included again" if reason is None else f"Point {number} excluded: {reason.strip()}"
    )
    with closing(RunWriter(run.path, durable=True)) as writer:
        writer.append([], [_dated(run, text, "exclusion")], [])
        writer.set_meta(exclusions=exclusions)
    return Run(run.path)


def recompute(run: Run | str | Path, calibration: str | Path, out: str | Path) -> Run:
    """Copy a run, and calculate its results again with the calibration of another run.

    Parameters
    ----------
    run : Run, str or Path
        The run with the readings of the sample. It is not changed.
    calibration : str or Path
        The run whose calibration points to use. It must have been made on the same apparatus.
    out : str or Path
        The new run file, which must not exist yet.

    Returns
    -------
    Run
        The copy. A point that the calibration does not cover has no result.

    Raises
    ------
    InputError
        If the calibration does not suit the run or covers none of its points, or `out` cannot be written.

    Examples
    --------
    See whether a later calibration changes a density by more than its uncertainty. The same seed gives the
    same simulated tube.

    >>> import virtuallab
    >>> plan = {"rig": "densimeter", "sample": "toluene", "temperatures_K": [298.15], "pressures_MPa": [1]}
    >>> run = virtuallab.run(plan, "toluene.vlab", seed=1)
    >>> later = virtuallab.run(plan | {"temperatures_K": [293.15, 298.15]}, "later.vlab", seed=1)
    >>> revised = virtuallab.recompute(run, "later.vlab", "revised.vlab")
    >>> old, new = run.points[0].result, revised.points[0].result
    >>> 0 < abs(new.value - old.value) < old.U
    True
    """
    run, out = Run(run.path if isinstance(run, Run) else run), Path(out)
    plan = run.meta["plan"] | {"calibration": str(Path(calibration).resolve())}
    setup = prepare(plan, stored_context(run).bench)
    samples = [point for point in run.all_points if point.is_sample and not point.withdrawn]
    context = replace(setup.context, run_results=RunResults.of(run.all_points))
    revised = [evaluate_point(point, setup.method.evaluate, context) for point in samples]
    if not any(point.result for point in revised):
        raise InputError(
            f"{calibration}: covers no point of {run.path}. {revised[0].refusal if revised else ''}"
        )
    try:
        out.touch(exist_ok=False)
        with closing(schema.connect(run.path)) as source, closing(sqlite3.connect(out)) as copy:
            source.backup(copy)
    except FileExistsError:
        raise InputError(f"{out}: already exists. Choose another name.") from None
    except (OSError, sqlite3.Error) as error:
        raise InputError(f"{out}: cannot be written ({error}).") from None
    first = len(run.all_points) + 1
    added = [Point(number, None, 0.0, seen) for number, seen in enumerate(setup.context.calibration, first)]
    with closing(RunWriter(out, durable=True)) as writer:
        writer.append(
            [], [_dated(run, f"Recomputed with the calibration of {calibration}", "recompute")], [], added
        )
        writer.set_results(revised)
        writer.set_meta(plan=plan, calibration_from=first)
    return Run(out)


def _dated(run: Run, text: str, code: str) -> Event:
    """Return an event for the end of the run's log, with today's date and time in its text."""
    return Event(run.lab_time_s, "info", f"{text} ({datetime.now(UTC):%Y-%m-%d %H:%M} UTC)", code)
