import pytest

import virtuallab
from physics.fluids.amines import measured
from tests.support import bench_with, densimeter_plan, reference
from virtuallab.planning.setups import prepare
from virtuallab.subsystems.tube import vibrating_tube


@pytest.fixture(scope="module")
def calibrated(tmp_path_factory):
    """Toluene at 313.15 K, with a calibration for the other tests to reuse."""
    plan = densimeter_plan(temperatures_K=[313.15], pressures_MPa=[0.1, 50, 140], filling={"vacuum_Pa": 5.0})
    return virtuallab.run(plan, tmp_path_factory.mktemp("densimeter") / "toluene.vlab", seed=3)


def reusing(calibrated, sample, pressures_MPa, **changes):
    changes["filling"] = {"vacuum_Pa": 5.0} | changes.get("filling", {})
    return densimeter_plan(
        sample,
        temperatures_K=[313.15],
        pressures_MPa=pressures_MPa,
        calibration=str(calibrated.path),
        **changes,
    )


def error(point, fluid):
    return point.result.value - reference("D", fluid, point.T_K, point.p_MPa)


def test_toluene_agrees_with_its_reference_equation_within_U(calibrated):
    assert len(calibrated.points) == 3
    for point in calibrated.points:
        assert abs(error(point, "toluene")) < min(point.result.U, 0.5)
        assert point.result.U < 0.7


def test_the_working_equations_own_error_is_corrected_and_leads_the_budget(calibrated):
    highest = calibrated.points[-1]
    bench = bench_with("densimeter", "constants.slope_change_per_MPa = 0.0")
    plan = reusing(calibrated, "toluene", [140])
    setup = prepare(plan, bench)
    shift = setup.method.evaluate(highest.observation, setup.context).value - highest.result.value
    water, toluene = (reference("D", name, 313.15, 140) for name in ("water", "toluene"))
    assert shift == pytest.approx((toluene - water) * 1.9e-5 * 140, abs=0.01)
    assert highest.result.budget[0].source.startswith("Working equation")


def test_a_reused_calibration_serves_between_its_pressures_on_the_same_rig(calibrated, tmp_path):
    run = virtuallab.run(reusing(calibrated, "MDEA30", [20, 100]), tmp_path / "run.vlab", seed=99)
    published = {p: rho for T, p, rho in measured("MDEA30", "rho_kg_m3") if T == 313.15}
    assert [point.result.value for point in run.points] == pytest.approx(
        [published[20], published[100]], abs=0.5
    )
    assert run.meta["rig_seed"] == 3
    assert not any("water" in event.text for event in run.events())


def test_water_comes_back_as_iapws_95(calibrated, tmp_path):
    run = virtuallab.run(reusing(calibrated, "water", [0.1, 90]), tmp_path / "run.vlab", seed=4)
    assert [abs(error(point, "water")) < point.result.U < 0.35 for point in run.points] == [True, True]


def test_a_calibration_refuses_what_it_does_not_cover(calibrated, tmp_path):
    plan = reusing(calibrated, "water", [10]) | {"temperatures_K": [333.15]}
    with pytest.raises(virtuallab.InputError, match=r"does not cover 333\.15 K, 10 MPa"):
        virtuallab.run(plan, tmp_path / "run.vlab")


def test_skipping_the_wait_reads_high_while_compression_has_warmed_the_tube(calibrated, tmp_path):
    hasty = {"soak_s": 0.0, "period_s_us": 9.0, "period_drift_us": 9.0, "pressure_s_MPa": 0.05}
    run = virtuallab.run(
        reusing(calibrated, "toluene", [0.1, 50], stability=hasty), tmp_path / "run.vlab", seed=4
    )
    assert error(run.points[1], "toluene") > 1.0


def test_air_reads_low_until_pressure_squeezes_it(calibrated, tmp_path):
    plan = reusing(calibrated, "water", [0.1, 50], filling={"degas": False})
    low, high = virtuallab.run(plan, tmp_path / "run.vlab", seed=4).points
    assert error(low, "water") == pytest.approx(-3.1, abs=0.6)
    assert abs(error(high, "water")) < high.result.U


def test_calibrating_on_water_fouled_by_a_denser_liquid_reads_low(tmp_path):
    plan = densimeter_plan("water", method="lagourette", filling={"rinse": False})
    bench = bench_with("densimeter", residue="TEA40")
    (point,) = virtuallab.run(plan, tmp_path / "run.vlab", bench=bench, seed=4).points
    assert error(point, "water") < -0.4


def test_the_two_fluid_form_is_free_of_the_working_equations_error(tmp_path):
    plan = densimeter_plan("n-decane", pressures_MPa=[100], method="two-fluid")
    (point,) = virtuallab.run(plan, tmp_path / "run.vlab", seed=5).points
    assert abs(error(point, "n-Decane")) < point.result.U
    assert not any(line.source.startswith("Working equation") for line in point.result.budget)


def test_the_piston_is_recharged_when_its_stroke_runs_out(calibrated, tmp_path):
    plan = reusing(calibrated, "toluene", [50], filling={"piston_share": 0.95})
    run = virtuallab.run(plan, tmp_path / "run.vlab", seed=4)
    assert "recharge" in [event.code for event in run.events()]
    assert abs(error(run.points[0], "toluene")) < run.points[0].result.U


def test_a_liquefied_gas_comes_from_its_cylinder(calibrated, tmp_path):
    (point,) = virtuallab.run(reusing(calibrated, "R134a", [30]), tmp_path / "run.vlab", seed=4).points
    assert abs(error(point, "R134a")) < point.result.U


def test_results_can_be_recomputed_from_readings_that_are_in_the_log(calibrated):
    setup = prepare(calibrated.meta["plan"] | {"calibration": str(calibrated.path)})
    times, periods = calibrated.readings("period_us")
    for point in calibrated.points:
        assert point.observation.readings["period_us"] == periods[times <= point.time_s][-10:].tolist()
        assert setup.method.evaluate(point.observation, setup.context) == point.result


def test_the_published_two_fluid_example():
    A = vibrating_tube.slope(4.0984288, 994.793, 3.9034507, 64.397)
    assert vibrating_tube.density(4.0608258, 4.0984288, 994.793, A) == pytest.approx(811.830, abs=0.001)
