"""Runs a plan in one call."""

from collections.abc import Callable
from pathlib import Path

from virtuallab.base.errors import RunError
from virtuallab.engine.lab import Lab
from virtuallab.operation.session import Session
from virtuallab.planning.plans import PlanSource
from virtuallab.planning.setups import BenchSource
from virtuallab.records.run import Run


def run(
    plan: PlanSource,
    out: str | Path,
    *,
    bench: BenchSource = None,
    seed: int | None = None,
    speed: float | None = None,
    overwrite: bool = False,
    log_traffic: bool = False,
    go_live: bool = False,
    procedure: Callable[[Lab], object] | None = None,
) -> Run:
    """Carry out a plan into the run file `out`: simulated and flat out unless told otherwise.

    Raises InputError before any instrument is touched, and RunError if the run does not complete.
    The file keeps what was measured until then.
    """
    session = Session(
        plan,
        out,
        bench=bench,
        seed=seed,
        speed=speed,
        overwrite=overwrite,
        log_traffic=log_traffic,
        go_live=go_live,
    )
    return _completed(session, session.run(procedure))


def resume(
    path: str | Path, *, bench: BenchSource = None, go_live: bool = False, refill: bool = False
) -> Run:
    """Finish an interrupted run: check the instruments, settle again, and measure what is missing."""
    if (stored := Run(path)).status == "completed":
        return stored
    session = Session.resume(path, bench=bench, go_live=go_live, refill=refill)
    return _completed(session, session.run())


def _completed(session: Session, finished: Run) -> Run:
    if finished.status != "completed":
        raise RunError(f"{session.path}: {session.error or 'the run was stopped.'}")
    return finished
