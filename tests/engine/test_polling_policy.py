import numpy as np
import pytest

import virtuallab
from tests.support import densimeter_plan
from virtuallab.engine.panel import STALE_AFTER_S


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    """It heats under pressure, and cools while it is pumped down."""
    plan = densimeter_plan(temperatures_K=[333.15], pressures_MPa=[20], closing_check=True)
    return virtuallab.run(plan, tmp_path_factory.mktemp("pace") / "run.vlab", seed=1)


def test_quiet_waits_are_polled_sparsely_but_no_reading_goes_stale(run):
    assert len(run.readings("p_MPa")[0]) < run.lab_time_s / 2
    for channel in run.channels():
        assert np.diff(run.readings(channel)[0]).max() < STALE_AFTER_S, channel


def test_the_gauge_is_read_every_second_while_the_cell_heats(run):
    times_s, gauge_s = run.readings("T_K")[0], np.unique(run.readings("p_MPa")[0])
    warming_K_s = np.gradient(np.interp(gauge_s, times_s, run.readings("T_K")[1]), gauge_s)
    steps_s = np.diff(gauge_s)[warming_K_s[:-1] > 0.01]
    assert len(steps_s) > 500 and steps_s.max() < 2.1
