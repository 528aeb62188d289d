import multiprocessing
import os
import time

import pytest

from virtuallab.base.errors import CalculationCancelled, RunError
from virtuallab.rehearsal import workers


def test_a_worker_that_dies_ends_the_rehearsal(monkeypatch):
    monkeypatch.setattr(workers, "run_trial", os._exit)
    with pytest.raises(RunError, match="died"):
        workers.run_trials([(9,)])


def test_cancelling_ends_work_that_has_begun(monkeypatch):
    monkeypatch.setattr(workers, "run_trial", time.sleep)
    before = set(multiprocessing.active_children())
    with pytest.raises(CalculationCancelled):
        workers.run_trials([(3600,)] * 5, lambda _: False, cores=2)
    assert set(multiprocessing.active_children()) <= before
