"""Runs a plan in one call."""

from collections.abc import Callable
from pathlib import Path

from virtuallab.engine.lab import Lab
from virtuallab.errors import RunError
from virtuallab.planning import BenchSource, PlanSource
from virtuallab.records.run import Run
from virtuallab.session import Session


def run(
    plan: PlanSource,
    out: str | Path,
    *,
    bench: BenchSource = None,
    seed: int | None = None,
    speed: float | None = None,
    overwrite: bool = False,
    procedure: Callable[[Lab], object] | None = None,
) -> Run:
    """Carry out a plan into the run file `out`: simulated and flat out unless told otherwise.

    Raises InputError before any instrument is touched, and RunError if the run does not complete.
    The file keeps what was measured until then.
    """
    session = Session(plan, out, bench=bench, seed=seed, speed=speed, overwrite=overwrite)
    finished = session.run(procedure)
    if finished.status != "completed":
        raise RunError(f"{out}: {session.error or 'the run was stopped.'}")
    return finished
