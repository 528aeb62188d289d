import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import virtuallab
from physics.correlations.dead_weight import DeadWeightTester
from physics.parts.tube import TubeDesign
from tests.support import Wired, short_plan
from ui.cli.main import main
from virtuallab.methods.pvt.bubble_point import find_break
from virtuallab.planning.plans import changed_plan
from virtuallab.simulator.rigs.pvt import design


def test_the_tube_gives_the_published_periods():
    tube: TubeDesign = design(virtuallab.load_bench("pvt")).tube
    periods_us = [1e6 * tube.period_s(rho, 313.14, 5.999e6) for rho in (994.793, 64.397)]
    assert periods_us == pytest.approx([4098.4288, 3903.4507], abs=0.3)


def test_the_published_load_on_the_dead_weight_tester():
    assert DeadWeightTester().gauge_pressure(18.5) == pytest.approx(25.44e6, abs=0.005e6)


def test_an_aqueous_sample_comes_back_with_its_weighed_composition(tmp_path):
    plan = {
        "rig": "pvt",
        "sample": "carminic-water-0.00009",
        "temperatures_K": [312.01],
        "pressures_MPa": [5],
    }
    (point,) = virtuallab.run(plan, tmp_path / "run.vlab", seed=1).points
    extras = point.result.extras
    assert point.result.value == pytest.approx(995.28, abs=0.1)
    assert extras["x_carminic acid"] == pytest.approx(9e-5, abs=extras["U_x_carminic acid"])


def test_a_bubble_point_is_found_from_the_curve_and_the_temperature_dips(tmp_path):
    plan = {
        "rig": "pvt",
        "sample": "carminic-water-co2-0.00008",
        "temperatures_K": [312.06],
        "pressures_MPa": [11],
    }
    run = virtuallab.run(plan | {"bubble_points": True}, tmp_path / "run.vlab", seed=1)
    bubble, (times, T_K) = run.points[-1], run.readings("T_K")
    assert bubble.result.extras["bubble_MPa"] == pytest.approx(9.496, abs=0.05)
    assert T_K[times <= bubble.time_s][-10:].mean() < bubble.T_K - 0.02
    assert "two-phase" in [problem.code for problem in virtuallab.check(plan | {"pressures_MPa": [9]})]


@given(st.floats(5.15, 5.35), st.floats(0.2, 30), st.integers(0, 99))
def test_a_break_is_found_where_it_is_and_a_smooth_curve_has_none(joint, slope, seed):
    p = np.arange(6, 5, -0.001)
    smooth = 4000 + slope * (p - 0.4 * (p - 6) ** 2) + np.random.default_rng(seed).normal(0, 0.001, len(p))
    assert find_break(p, smooth) is None
    assert find_break(p, smooth + 6 * slope * np.minimum(p - joint, 0)).p_MPa == pytest.approx(
        joint, abs=0.01
    )


POOR_RIG = 49
"""A seed whose sensors happen to be well off."""


@pytest.mark.thorough
@pytest.mark.parametrize("rig", ["pvt", "solubility"])
@pytest.mark.parametrize("role", ["thermometer", "gauge"])
def test_a_calibration_removes_the_sensors_hidden_error(rig, role, tmp_path):
    temperatures = [313.15, 318.15, 323.15] if role == "thermometer" else [313.15]
    plan = changed_plan(
        virtuallab.load_plan(short_plan(rig)), {"calibrate_sensor": role, "temperatures_K": temperatures}
    )
    virtuallab.run(plan, tmp_path / "run.vlab", seed=POOR_RIG)
    assert main(["certify", str(tmp_path / "run.vlab"), "--out", str(tmp_path / "sensor.toml")]) == 0
    (tmp_path / "bench.toml").write_text(
        f'rig = "{rig}"\n[instruments.{role}]\ncertificate = "sensor.toml"\n'
    )
    certificate = virtuallab.load_bench(tmp_path / "bench.toml").instruments[role].certificate

    def error(bench):
        wired = Wired(short_plan(rig), bench, POOR_RIG)
        sensor, apparatus, readings = wired.driver(role), wired.apparatus, []
        for _ in range(50):
            wired.clock.sleep(5)
            apparatus.bath.cell_K, apparatus.standards.tester_Pa = 317.0, 12e6
            readings.append(sensor.pressure_MPa() - 12 if role == "gauge" else sensor.temperature_K() - 317)
        return abs(np.mean(readings))

    assert error(tmp_path / "bench.toml") < np.hypot(certificate.U, 12 * certificate.U_relative) < error(None)
    later = virtuallab.run(
        short_plan(rig), tmp_path / "later.vlab", bench=tmp_path / "bench.toml", procedure=lambda lab: 0
    )
    assert later.meta["rig_seed"] == POOR_RIG


def test_a_near_critical_sample_that_cools_fast_is_no_jump_of_the_counter(tmp_path):
    plan = {
        "rig": "pvt",
        "sample": "carminic-water-co2-0.00024",
        "pressures_MPa": [15],
        "closing_check": False,
    }
    run = virtuallab.run(plan | {"temperatures_K": [311.94, 331.53]}, tmp_path / "run.vlab", seed=0)
    assert len(run.points) == 2
