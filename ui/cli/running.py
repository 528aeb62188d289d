"""The commands that drive a rig or follow a run: `run`, `resume`, `queue` and `status`."""

import sys
import time
from contextlib import AbstractContextManager, nullcontext, redirect_stdout, suppress
from pathlib import Path
from traceback import extract_tb
from typing import TYPE_CHECKING, Annotated, Any, NoReturn

from typer import Argument, Exit, Option

import virtuallab
from ui.cli import options
from ui.signals import on_signals

if TYPE_CHECKING:
    from collections.abc import Callable

    from virtuallab import Lab, Run, Session

Speed = Annotated[float | None, Option(help="Lab seconds per real second; by default as fast as possible.")]
Seed = Annotated[int | None, Option(help="Makes a simulated run repeatable.")]
StatusPage = Annotated[
    Path | None,
    Option("--status-page", metavar="FOLDER", help="Keep a status.html up to date in this folder."),
]


def run(
    plan: options.PlanName,
    out: Annotated[Path, Option(help="The run file to create.")],
    seed: Seed = None,
    bench: options.BenchFile = None,
    speed: Speed = None,
    procedure: options.OwnProcedure = None,
    live: options.Live = False,
    log_traffic: Annotated[bool, Option("--log-traffic", help="Store every byte of traffic.")] = False,
    status_page: StatusPage = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Carry out a plan, and store its results in a run file."""
    from virtuallab.rehearsal.rehearsed_run import load_procedure

    with _redirect_procedure_output(as_json):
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
    _report(_drive(session, as_json, status_page, own), as_json)


def resume(
    run: options.RunFile,
    bench: Annotated[Path | None, Option(help="A bench file with the instruments' new addresses.")] = None,
    speed: Speed = None,
    live: options.Live = False,
    refill: Annotated[bool, Option("--refill", help="Clean and fill a live rig again first.")] = False,
    status_page: StatusPage = None,
    as_json: options.Json = False,
) -> None:
    """Finish an interrupted run."""
    stored = virtuallab.Run(run)
    if stored.status == "completed":
        _report(_facts(stored, 0.0, ""), as_json)
    session = virtuallab.Session.resume(run, bench=bench, speed=speed, go_live=live, refill=refill)
    _report(_drive(session, as_json, status_page), as_json)


def queue(
    plans: Annotated[list[str], Argument(metavar="PLAN…", help="Plan files, or names of shipped plans.")],
    out: Annotated[Path, Option(metavar="FOLDER", help="The folder for the run files.")],
    seed: Seed = None,
    bench: options.BenchFile = None,
    speed: Speed = None,
    live: options.Live = False,
    status_page: StatusPage = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Carry out several plans in turn, until one does not complete."""
    from virtuallab.operation.queueing import PlanQueue

    waiting = PlanQueue(plans, out, bench=bench, seed=seed, speed=speed, overwrite=overwrite, go_live=live)
    driven, refusal = {}, ""
    try:
        for session in waiting.sessions():
            driven[session.path] = _drive(session, as_json, status_page)
    except virtuallab.InputError as error:
        if not driven:
            raise
        refusal = str(error)
    runs, all_completed = [], True
    for entry in waiting.entries:
        if entry.out in driven or entry.out in waiting.done_before:
            facts = driven.get(entry.out) or _facts(virtuallab.Run(entry.out), 0.0, "")
        else:
            facts = {
                "status": "not run",
                "points": 0,
                "out": str(entry.out),
                "error": refusal * all_completed,
            }
        all_completed &= facts["status"] == "completed"
        runs.append({"plan": entry.plan, **facts})
        _complain(facts["error"])
    lines = [f"{each['status'].capitalize():10}{each['points']:5} points  {each['out']}" for each in runs]
    options.report(
        as_json, {"status": "completed" if all_completed else "failed", "runs": runs}, "\n".join(lines)
    )
    raise Exit(0 if all_completed else 1)


def status(run: options.RunFile, as_json: options.Json = False) -> None:
    """Show the progress of a run."""
    found = virtuallab.status(run)
    values = "  ".join(f"{name} {value:.6g}" for name, value in found.values.items())
    lines = [f"{label:15}{text}" for label, text in [*found.lines, ("Readings", values)]]
    options.report(as_json, vars(found), "\n".join(lines))


def _drive(
    session: "Session",
    as_json: bool,
    status_page: Path | None,
    procedure: "Callable[[Lab], object] | None" = None,
) -> dict[str, Any]:
    """Run a session with a progress display, and return its summary.

    An error in the user's own procedure is reported in the summary, with its file and line.
    """
    from ui.cli.progress import ProgressDisplay

    started = time.perf_counter()
    session.stay_after_trip()
    if status_page:
        session.keep_status_page(status_page)
    try:
        with _redirect_procedure_output(as_json), ProgressDisplay(session), on_signals(session.stop):
            finished = session.run(procedure)
    except (Exception, SystemExit) as error:
        file = getattr(getattr(procedure, "__code__", None), "co_filename", None)
        lines = [frame.lineno for frame in extract_tb(error.__traceback__) if frame.filename == file]
        if not lines:
            raise
        where = f"{file}, line {lines[-1]}: {session.error}"
        return _facts(virtuallab.Run(session.path), time.perf_counter() - started, where)
    return _facts(finished, session.wall_time_s, session.error)


def _redirect_procedure_output(as_json: bool) -> AbstractContextManager[object]:
    """Send what a user's procedure prints to standard error, if standard output must hold only JSON."""
    return redirect_stdout(sys.stderr) if as_json else nullcontext()


def _facts(finished: "Run", wall_time_s: float, error: str) -> dict[str, Any]:
    """Return the summary of a run as JSON fields."""
    return {
        "status": "failed" if error else finished.status,
        "points": finished.result_count,
        "lab_time_s": finished.lab_time_s,
        "wall_time_s": wall_time_s,
        "simulated": finished.simulated,
        "seed": finished.meta["seed"],
        "out": str(finished.path),
        "error": error,
    }


def _complain(error: str) -> None:
    if error:
        with suppress(OSError):
            print(f"virtuallab: {error}", file=sys.stderr)


def _report(facts: dict[str, Any], as_json: bool) -> NoReturn:
    """Print the summary of a run, and exit with status 0 if it completed and 1 if not."""
    _complain(facts["error"])
    summary = (
        f"{facts['status'].capitalize()}: {facts['points']} {'simulated ' * facts['simulated']}points in "
        f"{facts['lab_time_s'] / 3600:.1f} h of lab time ({facts['wall_time_s']:.1f} s), in {facts['out']}"
    )
    options.report(as_json, facts, summary)
    raise Exit(0 if facts["status"] == "completed" else 1)
