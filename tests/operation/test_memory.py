import gc
import sys

import pytest

import virtuallab
from tests.support import densimeter_plan


def blocks():
    gc.collect()
    return sys.getallocatedblocks()


@pytest.mark.thorough
def test_memory_is_flat_over_a_long_run(tmp_path):
    counts = []

    def procedure(lab):
        for _ in range(3):
            lab.wait(25_000)
            counts.append(blocks())

    virtuallab.run(densimeter_plan(), tmp_path / "run.vlab", procedure=procedure)
    # Keeping the readings would take 250 000 blocks a round; a batch on its way out takes far fewer.
    assert counts[-1] - counts[0] < 60_000


@pytest.mark.thorough
def test_nothing_is_left_of_a_hundred_runs(tmp_path):
    counts = []
    for number in range(100):
        virtuallab.run(
            densimeter_plan(), tmp_path / "run.vlab", overwrite=True, procedure=lambda lab: lab.wait(5)
        )
        if number in (19, 99):
            counts.append(blocks())
    assert counts[1] - counts[0] < 80 * 40
