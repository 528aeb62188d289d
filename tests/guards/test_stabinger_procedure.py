"""What the Stabinger's procedure flags, and which readings it keeps."""

from itertools import cycle

import pytest

from tests.guards.harness import ScriptedRig


def stabinger(*etas_mPa_s):
    rig = ScriptedRig("stabinger", plan="readings = 2")
    rig.instruments["viscosity"].viscosity_mPa_s = cycle(etas_mPa_s).__next__
    rig.instruments["density"].density_kg_m3 = lambda: 720.0
    return rig


def test_a_point_waits_for_each_result_and_is_at_the_rooms_pressure():
    seen = stabinger(None, 2.0, None, 2.01).task("record")
    assert seen.readings == {
        "eta_mPa_s": [2, 2.01],
        "rho_kg_m3": [720] * 2,
        "T_K": [320] * 2,
        "p_MPa": [0.101],
    }


@pytest.mark.parametrize(
    ("off", "flags"), [(0.0049, ()), (0.0051, ("The readings never agreed within ±0.5 %",))]
)
def test_the_readings_must_agree_within_half_a_percent(off, flags):
    assert stabinger(2 * (1 - off), 2 * (1 + off)).task("record").flags == flags


@pytest.mark.parametrize(
    ("drift_K", "flags"), [(0.049, ()), (0.051, ("The temperature drifted between the readings",))]
)
def test_the_temperature_may_drift_by_0_05_kelvin(drift_K, flags):
    rig = stabinger(2.0)
    rig.readings["T_K"] = lambda time_s: 320 + drift_K * (rig.lab.latest["rho_kg_m3"] > 0)
    assert rig.task("record").flags == flags
