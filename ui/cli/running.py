"""Commands that drive a rig."""

import sys
import time
from contextlib import AbstractContextManager, nullcontext, redirect_stdout, suppress
from pathlib import Path
from traceback import extract_tb
from typing import TYPE_CHECKING, Annotated, NoReturn

from typer import Exit, Option

import virtuallab
from ui.cli import options
from ui.signals import on_signals

if TYPE_CHECKING:
    from collections.abc import Callable

    from virtuallab import Lab, Run, Session

Live = Annotated[bool, Option("--live", help="Confirm that real instruments are to be driven.")]


def run(
    plan: options.PlanName,
    out: Annotated[Path, Option(help="The run file to create.")],
    seed: Annotated[int | None, Option(help="Makes a simulated run repeatable.")] = None,
    bench: options.BenchFile = None,
    speed: Annotated[float | None, Option(help="Lab seconds per second; flat out otherwise.")] = None,
    procedure: options.OwnProcedure = None,
    live: Live = False,
    log_traffic: Annotated[bool, Option("--log-traffic", help="Store every byte of traffic.")] = False,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Carry out a plan."""
    from virtuallab.rehearsal.trial import load_procedure

    with _own_output(as_json):
        own = load_procedure(procedure) if procedure else None
    session = virtuallab.Session(
        plan,
        out,
        bench=bench,
        seed=seed,
        speed=speed,
        overwrite=overwrite,
        log_traffic=log_traffic,
        go_live=live,
    )
    _drive(session, as_json, own)


def resume(
    run: options.RunFile,
    bench: Annotated[Path | None, Option(help="A bench file with the instruments' new addresses.")] = None,
    speed: Annotated[float | None, Option(help="Lab seconds per second; flat out otherwise.")] = None,
    live: Live = False,
    refill: Annotated[bool, Option("--refill", help="Clean and fill a live rig again first.")] = False,
    as_json: options.Json = False,
) -> None:
    """Finish an interrupted run."""
    stored = virtuallab.Run(run)
    if stored.status == "completed":
        _report(stored, 0.0, "", as_json)
    _drive(virtuallab.Session.resume(run, bench=bench, speed=speed, go_live=live, refill=refill), as_json)


def _drive(session: "Session", as_json: bool, procedure: "Callable[[Lab], object] | None" = None) -> NoReturn:
    from ui.cli.progress import ProgressDisplay

    started = time.perf_counter()
    try:
        with _own_output(as_json), ProgressDisplay(session), on_signals(session.stop):
            finished = session.run(procedure)
    except (Exception, SystemExit) as error:
        file = getattr(getattr(procedure, "__code__", None), "co_filename", None)
        lines = [frame.lineno for frame in extract_tb(error.__traceback__) if frame.filename == file]
        if not lines:
            raise
        where = f"{file}, line {lines[-1]}: {session.error}"
        _report(virtuallab.Run(session.path), time.perf_counter() - started, where, as_json)
    _report(finished, session.wall_time_s, session.error, as_json)


def _own_output(as_json: bool) -> AbstractContextManager[object]:
    """What a procedure prints must not get into the JSON."""
    return redirect_stdout(sys.stderr) if as_json else nullcontext()


def _report(finished: "Run", wall_time_s: float, error: str, as_json: bool) -> NoReturn:
    status = "failed" if error else finished.status
    facts = {
        "status": status,
        "points": finished.result_count,
        "lab_time_s": finished.lab_time_s,
        "wall_time_s": wall_time_s,
        "simulated": finished.simulated,
        "seed": finished.meta["seed"],
        "out": str(finished.path),
        "error": error,
    }
    if error:
        with suppress(OSError):
            print(f"virtuallab: {error}", file=sys.stderr)
    summary = (
        f"{status.capitalize()}: {facts['points']} {'simulated ' * finished.simulated}points in "
        f"{finished.lab_time_s / 3600:.1f} h of lab time ({wall_time_s:.1f} s), in {finished.path}"
    )
    options.report(as_json, facts, summary)
    raise Exit(0 if status == "completed" else 1)
