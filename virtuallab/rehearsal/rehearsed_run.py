"""Runs a plan once on the twin, and keeps only the figures that a rehearsal needs."""

import runpy
import tempfile
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.loading import from_run
from virtuallab.base.errors import InputError
from virtuallab.engine.bench import Bench
from virtuallab.engine.lab import Lab
from virtuallab.engine.plan import Plan
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.operation.options import SessionOptions, Storage
from virtuallab.operation.session import Session
from virtuallab.records.model import Event
from virtuallab.simulator.simulation import simulated_bench

Procedure = Callable[[Lab], object]


@dataclass(frozen=True)
class RehearsedRun:
    """The summary of one simulated run. `error` says why it failed, if it did."""

    seed: int
    error: str
    lab_time_s: float
    events: list[Event]
    """The steps and the hand actions."""
    dataset: Dataset | None
    """The results, or None if there are none."""
    truths: Array
    """The twin's true value at each result."""
    variances: dict[str, float]
    """The sum over the points of each source's share of the variance."""
    used: dict[str, float]
    """The amounts of sample and consumables that the run used, keyed by a label that has the unit."""


class _Rehearsed(Session):
    """A session that polls sparsely, and stores its points and its log but no readings."""

    options = SessionOptions(polling_mode=PollingMode.REHEARSED, storage=Storage.SCRATCH)


def load_procedure(name: str) -> Procedure:
    """Return the function that ``file.py:function`` names.

    This runs the file, so only ever pass what the user has typed.
    """
    file, _, function = name.rpartition(":")
    if not Path(file).is_file():
        raise InputError(f"{name}: a procedure is named as FILE.py:FUNCTION, and that file must exist.")
    try:
        found = runpy.run_path(file).get(function)
    except Exception as error:
        raise InputError(f"{file}: {type(error).__name__}: {error}") from None
    if not callable(found):
        raise InputError(f"{file}: defines no function {function!r}.")
    procedure: Procedure = found
    return procedure


def run_trial(plan: Plan, bench: Bench, seed: int, procedure: Procedure | str | None = None) -> RehearsedRun:
    """Run a plan, or a procedure of the user's, on the twin of the bench, and return the summary.

    A calibration that the plan reuses may be of the real rig. The twin then makes its own first, and the time
    for that is not counted.
    """
    with tempfile.TemporaryDirectory() as folder:
        fresh = plan.model_copy(update={"calibration": None})
        session = _Rehearsed(fresh, Path(folder) / "trial.vlab", bench=simulated_bench(bench), seed=seed)
        own = load_procedure(procedure) if isinstance(procedure, str) else procedure
        began_s = 0.0

        def calibrated_first(lab: Lab) -> None:
            nonlocal began_s
            lab.calibrate()
            began_s = lab.now()
            (own or Lab.measure)(lab)

        run = session.run(calibrated_first if plan.calibration else own)
        assert session.simulation is not None
        events = [
            Event(event.time_s - began_s, event.level, event.text, event.code)
            for event in run.events()
            if event.level in ("step", "hand") and event.time_s >= began_s
        ]
        variances: Counter[str] = Counter()
        for result in (point.result for point in run.points if point.result):
            variances.update({line.source: (2 * line.contribution / result.U) ** 2 for line in result.budget})
        twin = session.simulation.twin
        return RehearsedRun(
            seed,
            session.error,
            session.lab.now() - began_s,
            events,
            from_run(run) if run.points else None,
            np.array([twin.truth_at(point) for point in run.points]),
            dict(variances),
            dict(twin.used()),
        )
