import numpy as np
import pytest

import virtuallab
from physics.fluids.amines import measured
from tests.support import bench_with, reference
from virtuallab.methods.calorimeter.equation import (
    ELECTRICAL,
    CalorimeterBudget,
    fit_electrical_calibration,
    friction_W,
)

PLAN = {
    "rig": "calorimeter",
    "sample": "water",
    "temperatures_K": [313.15],
    "pressures_MPa": [10],
    "flows_mL_min": [2.0],
    "electrical": {"step_mW": 25, "ramps": 1},
}


@pytest.fixture(scope="module")
def calibrated(tmp_path_factory):
    plan = PLAN | {"flows_mL_min": [1.5, 1.75, 2.0]}
    return virtuallab.run(plan, tmp_path_factory.mktemp("calorimeter") / "water.vlab", seed=2)


@pytest.fixture
def attempt(calibrated, tmp_path):
    def run(bench=None, **changes):
        plan = PLAN | {"calibration": str(calibrated.path)} | changes
        session = virtuallab.Session(plan, tmp_path / "run.vlab", bench=bench, seed=5, overwrite=True)
        return session.run(), session

    return run


def test_the_electrical_calibration_finds_the_published_slope(calibrated):
    a, b, _ = fit_electrical_calibration(
        next(seen for seen in calibrated.calibration if seen.kind == ELECTRICAL)
    )
    assert b.value == pytest.approx(2.2199, rel=0.005)
    assert abs(a.value) < 0.03


def test_water_comes_back_as_iapws_95(calibrated):
    (point,) = calibrated.points
    assert pytest.approx(313.15, abs=0.03) == point.T_K
    assert point.result.value == pytest.approx(reference("C", "water", point.T_K, 10) / 1000, rel=0.003)
    assert point.flags == ()


@pytest.mark.thorough
def test_dropping_the_friction_term_shifts_the_result_as_predicted(attempt):
    (corrected,), (raw,) = (
        attempt(sample="DEA30", friction=friction)[0].points for friction in (True, False)
    )
    published = {(T, p): value for T, p, value in measured("DEA30", "cp_kJ_kg_K")}
    viscosity = {(T, p): value for T, p, value in measured("DEA30", "eta_mPa_s")}[313.15, 10]
    assert corrected.result.value == pytest.approx(published[313.15, 10], rel=0.01)
    predicted = 0.53e-3 * viscosity / 2 / (2e-6 / 60 * 1036 * 0.5) / 1000
    assert raw.result.value - corrected.result.value == pytest.approx(
        (1 - 4.7e-4 * 313.15) * predicted, rel=0.03
    )
    assert "Not corrected for friction" in raw.flags


def test_the_published_friction_example():
    assert friction_W(2.4, 0.8e-3, 2e-3, 2e-6 / 60) == pytest.approx(0.53e-3, abs=0.005e-3)


def test_the_published_inputs_give_the_published_budget():
    budget = CalorimeterBudget(virtuallab.load_bench("calorimeter"))
    flow = 1.75e-6 / 60
    repeatability = budget.normal("repeatability", 0.0, 0.010, "")
    result = budget.result(budget.heat_capacity(4180 * flow * 1000 * 0.5, flow, 1000.0, 0.5) + repeatability)
    assert pytest.approx(0.025, abs=0.001) == result.U


def test_a_saturated_heater_is_named(attempt):
    run, session = attempt(bench_with("calorimeter", peltier_W_V=0.07))
    assert (run.status, run.points) == ("failed", [])
    assert "saturated" in session.error
    rig = session.simulation.twin.apparatus
    assert (rig.pump.running, rig.heater_V2, rig.peltier_V, rig.calibration_V) == (False, 0, 0, 0)


@pytest.mark.parametrize(("reservoir_cm3", "p_MPa"), [(30.0, 0.1), (46.0, 10)])
def test_an_empty_reservoir_is_named(attempt, reservoir_cm3, p_MPa):
    run, session = attempt(bench_with("calorimeter", reservoir_cm3=reservoir_cm3), pressures_MPa=[p_MPa])
    assert (run.status, run.points) == ("failed", [])
    assert "reservoir is empty" in session.error


def test_bad_gains_ring_and_give_no_result(attempt):
    run, _ = attempt(pid={"kp": 60.0, "ki": 5.0})
    assert (run.status, run.points) == ("failed", [])
    swing = run.readings("cell_mK")[1][-600:]
    assert swing.std() > 3
    assert np.count_nonzero(np.diff(np.sign(swing))) > 20
