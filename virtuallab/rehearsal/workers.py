"""Runs trials on all cores."""

import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Sequence
from typing import Any

from virtuallab.errors import Cancelled
from virtuallab.rehearsal.trial import Trial, run_trial

Progress = Callable[[float], bool] | None
Job = tuple[Any, ...]
"""The arguments of `run_trial`."""


def run_trials(jobs: Sequence[Job], progress: Progress = None, cores: int | None = None) -> list[Trial]:
    def report(done: int) -> None:
        if progress and progress(done / len(jobs)) is False:
            raise Cancelled("The rehearsal was cancelled.")

    if not _can_travel(jobs):
        trials: list[Trial] = []
        for job in jobs:
            report(len(trials))
            trials.append(run_trial(*job))
        return trials
    # Forking is quick and needs no `if __name__` guard in a script, but is unsafe beside other threads.
    method = "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
    size = min(cores or os.cpu_count() or 1, len(jobs))
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        multiprocessing.get_context(method).Pool(size, _prepare_worker, [scratch]) as pool,
    ):
        results = [pool.apply_async(run_trial, job) for job in jobs]
        while pending := [result for result in results if not result.ready()]:
            report(len(jobs) - len(pending))
            pending[0].wait(0.1)
        return [result.get() for result in results]


def _can_travel(jobs: Sequence[Job]) -> bool:
    try:
        pickle.dumps(jobs)
    except (pickle.PicklingError, AttributeError):
        return False
    return True


def _prepare_worker(scratch: str) -> None:
    """The parent takes Ctrl-C, and clears away whatever a terminated worker leaves."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    tempfile.tempdir = scratch
