"""Runs the trials of a rehearsal in parallel, in a pool of worker processes."""

import gc
import multiprocessing
import os
import pickle
import signal
import sys
import tempfile
import threading
from collections.abc import Callable, Sequence
from concurrent.futures import ProcessPoolExecutor, wait
from concurrent.futures.process import BrokenProcessPool
from importlib import import_module
from typing import Any, TypeVar

from virtuallab.base.errors import CalculationCancelled, RunError
from virtuallab.rehearsal.rehearsed_run import RehearsedRun, run_trial

MOST_WORKERS = 61
"""Windows cannot wait for more processes than this at once."""

Progress = Callable[[float], bool] | None
"""An optional function that is given the fraction done, and cancels the work by returning False."""
Arguments = tuple[Any, ...]
"""The positional arguments of one call."""
T = TypeVar("T")


def run_trials(
    jobs: Sequence[Arguments], progress: Progress = None, cores: int | None = None
) -> list[RehearsedRun]:
    """Rehearse one run for each job, which is the plan, bench, seed and procedure for `run_trial`."""
    return run_jobs(run_trial, jobs, progress, cores)


def run_jobs(
    work: Callable[..., T], jobs: Sequence[Arguments], progress: Progress = None, cores: int | None = None
) -> list[T]:
    """Call `work` with the arguments of each job on up to `cores` processes, and return the results in order.

    If any job cannot be pickled, all run one by one in this process. Raises CalculationCancelled if
    `progress` returns False, and RunError if a worker dies.
    """

    def report(done: int) -> None:
        if progress and progress(done / len(jobs)) is False:
            raise CalculationCancelled("The rehearsal was cancelled.")

    if not _can_pickle(jobs):
        trials: list[T] = []
        for job in jobs:
            report(len(trials))
            trials.append(work(*job))
        return trials
    # Forking is quick and needs no `if __name__` guard in a script, but is unsafe if there are threads.
    method = "fork" if sys.platform == "linux" and threading.active_count() == 1 else "spawn"
    if method == "fork":
        import_module("GTC")  # With scipy behind it, it is slow to load, and every process will need it.
    size = min(cores or os.cpu_count() or 1, len(jobs), MOST_WORKERS)
    with (
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as scratch,
        ProcessPoolExecutor(size, multiprocessing.get_context(method), _prepare_worker, (scratch,)) as pool,
    ):
        try:
            results = [pool.submit(work, *job) for job in jobs]
            while pending := [result for result in results if not result.done()]:
                report(len(jobs) - len(pending))
                wait(pending, 0.1)
            return [result.result() for result in results]
        except BrokenProcessPool:
            raise RunError(
                "A process of the rehearsal died. If memory ran out, use fewer cores. "
                'A script must rehearse under `if __name__ == "__main__":`, with a procedure that '
                "other processes can import."
            ) from None
        except BaseException:
            # Before Python 3.14 there is no public way to end work that has begun.
            for worker in list(pool._processes.values()):
                worker.terminate()
            raise


def _can_pickle(jobs: Sequence[Arguments]) -> bool:
    try:
        pickle.dumps(jobs)
    except (pickle.PicklingError, AttributeError, TypeError):
        return False
    return True


def _prepare_worker(scratch: str) -> None:
    """Set up a worker process.

    It ignores Ctrl-C, which the parent handles. Its temporary files go into `scratch`, so that the parent can
    remove them even if the worker is terminated.
    """
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    gc.freeze()  # The collector need not walk through all that was inherited.
    tempfile.tempdir = scratch
    sys.stdout = sys.stderr  # What a procedure prints must not get into the parent's JSON.
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
