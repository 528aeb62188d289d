"""Runs or resumes a plan in one call. Use a `Session` to steer a run while it is under way."""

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
    """Carry out a plan, and return its run file. By default it is simulated, as fast as the computer can.

    Parameters
    ----------
    plan : str, Path, dict or Plan
        A plan file, the name of a shipped plan, or the contents of a plan.
    out : str or Path
        The run file to create, usually ending in ``.vlab``.
    bench : str, Path or Bench, optional
        The bench file, which lists the instruments. The default is the rig's simulated bench.
    seed : int, optional
        Fixes a simulated rig's noise and hidden errors, so that the run repeats exactly. The default is
        random.
    speed : float, optional
        Lab seconds per real second, for a simulated rig. The default is as fast as possible.
    overwrite : bool, default False
        Replace `out` if it exists.
    log_traffic : bool, default False
        Also store every message to and from the instruments.
    go_live : bool, default False
        Must be True for a bench with real instruments.
    procedure : callable, optional
        A function of a `Lab`, to carry out in place of the rig's own procedure.

    Returns
    -------
    Run
        The completed run.

    Raises
    ------
    InputError
        If the plan, the bench or an argument is refused. No instrument has been touched then.
    RunError
        If the run does not complete. The file keeps what was measured until then.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "first.vlab", seed=1)
    >>> for point in run.points:
    ...     print(f"{point.T_K:.1f} K: {point.result.value:.3f} ± {point.result.U:.3f} mPa·s")
    293.2 K: 3.525 ± 0.077 mPa·s
    313.2 K: 1.937 ± 0.038 mPa·s
    333.2 K: 1.206 ± 0.022 mPa·s
    353.2 K: 0.822 ± 0.014 mPa·s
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
    """Finish an interrupted run: check the instruments, settle again, and measure what is missing.

    Parameters
    ----------
    path : str or Path
        The run file, which is added to. A run that has completed is returned as it is.
    bench : str, Path or Bench, optional
        The same bench with new addresses, instrument settings, limits or operating constants.
    go_live : bool, default False
        Must be True for a bench with real instruments.
    refill : bool, default False
        Fill a live rig anew. Otherwise it is taken to be as it was left. A simulated rig is always filled
        anew.

    Returns
    -------
    Run
        The completed run.

    Raises
    ------
    InputError
        If the run was made by hand or by your own procedure, another program is driving it, or the bench
        is refused.
    RunError
        If the run does not complete this time either.

    Examples
    --------
    >>> import virtuallab
    >>> session = virtuallab.Session("stabinger-first", "cut.vlab", seed=1)
    >>> session.lab.on_point.append(lambda point: session.stop())
    >>> cut = session.run()
    >>> cut.status, len(cut.points)
    ('stopped', 1)
    >>> finished = virtuallab.resume("cut.vlab")
    >>> finished.status, len(finished.points)
    ('completed', 4)
    """
    if (stored := Run(path)).status == "completed":
        return stored
    session = Session.resume(path, bench=bench, go_live=go_live, refill=refill)
    return _completed(session, session.run())


def _completed(session: Session, finished: Run) -> Run:
    """Return the run if it has completed, and otherwise raise RunError with the reason."""
    if finished.status != "completed":
        raise RunError(f"{session.path}: {session.error or 'the run was stopped.'}")
    return finished
