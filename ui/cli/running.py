"""Commands that drive a rig."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Exit, Option

import virtuallab
from ui.cli import options

if TYPE_CHECKING:
    from virtuallab import Session


def run(
    plan: options.PlanName,
    out: Annotated[Path, Option(help="The run file to create.")],
    seed: Annotated[int | None, Option(help="Makes a simulated run repeatable.")] = None,
    bench: options.BenchFile = None,
    speed: Annotated[float | None, Option(help="Lab seconds per second; flat out otherwise.")] = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Carry out a plan."""
    _drive(virtuallab.Session(plan, out, bench=bench, seed=seed, speed=speed, overwrite=overwrite), as_json)


def _drive(session: "Session", as_json: bool) -> None:
    from ui.cli.progress import ProgressDisplay

    with ProgressDisplay(session), _stopping_on_signals(session):
        finished = session.run()
    status = "failed" if session.error else finished.status
    facts = {
        "status": status,
        "points": len(finished.points),
        "lab_time_s": finished.lab_time_s,
        "wall_time_s": session.wall_time_s,
        "simulated": finished.simulated,
        "seed": session.seed,
        "out": str(session.path),
        "error": session.error,
    }
    if session.error:
        print(f"virtuallab: {session.error}", file=sys.stderr)
    summary = (
        f"{status.capitalize()}: {facts['points']} {'simulated ' * finished.simulated}points in "
        f"{finished.lab_time_s / 3600:.1f} h of lab time ({session.wall_time_s:.1f} s), in {session.path}"
    )
    options.report(as_json, facts, summary)
    raise Exit(0 if status == "completed" else 1)


@contextmanager
def _stopping_on_signals(session: "Session") -> Iterator[None]:
    """A signal asks the engine to stop, so that it never cuts a message or the safing short."""
    names = (
        ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")
        if threading.current_thread() is threading.main_thread()
        else ()
    )
    numbers = [getattr(signal, name) for name in names if hasattr(signal, name)]
    # Under nohup the hang-up is ignored, and must stay so.
    numbers = [n for n in numbers if n == signal.SIGINT or signal.getsignal(n) != signal.SIG_IGN]
    previous = {number: signal.signal(number, lambda *_: session.stop()) for number in numbers}
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)
