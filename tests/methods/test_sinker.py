import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import virtuallab
from tests.support import bench_with, reference
from virtuallab.methods.sinker import gases, procedure
from virtuallab.samples.sample import samples_of

PLAN = {"rig": "sinker", "sample": "nitrogen", "temperatures_K": [300], "pressures_MPa": [5]}
WET = PLAN | {"sample": "hydrogen-propane-0.17", "pressures_MPa": [15, 5]}


def error(point, fluid):
    return point.result.value - reference("D", fluid, point.T_K, point.p_MPa)


def test_nitrogen_follows_its_reference_equation_on_both_gauges(tmp_path):
    session = virtuallab.Session(PLAN | {"pressures_MPa": [20, 3, 1]}, tmp_path / "run.vlab", seed=1)
    run = session.run()
    assert [abs(error(point, "nitrogen")) < 3e-4 * point.result.value for point in run.points] == [True] * 3
    assert [point.observation.declared["gauge"] for point in run.points] == ["gauge", "gauge", "low_gauge"]
    assert session.simulation.twin.apparatus.strokes > 3
    assert not [event.text for event in run.events() if event.level == "warning"]
    assert "check" in [event.code for event in run.events()]


def test_the_exchange_removes_the_balances_non_linearity(tmp_path):
    def miss(exchange, linearity_mg):
        plan = PLAN | {"sample": "hydrogen", "pressures_MPa": [1], "mass_exchange": exchange}
        bench = bench_with("sinker", balance_linearity_mg=linearity_mg)
        run = virtuallab.run(plan, tmp_path / f"{exchange}{linearity_mg}.vlab", bench=bench, seed=1)
        return error(run.points[0], "hydrogen")

    assert abs(miss(True, 0.8) - miss(True, 0.0)) < 5e-4 < 5e-3 < abs(miss(False, 0.8) - miss(False, 0.0))


def test_two_phase_states_are_left_out_with_a_reason(tmp_path):
    assert [(each.code, each.severity) for each in virtuallab.check(WET)] == [("two-phase", "warning")]
    assert virtuallab.check(WET | {"pressures_MPa": [15]})[0].severity == "error"
    run = virtuallab.run(WET, tmp_path / "run.vlab", seed=1)
    (point,) = run.points
    assert point.result.extras == {"x_hydrogen": 0.83, "x_propane": 0.17}
    reason = [event.text for event in run.events() if event.code == "two-phase"][-1]
    assert "dew line near" in reason and "300 K, 15 MPa" in reason


def test_condensation_spoils_a_weighing_by_hand(tmp_path):
    def beyond(lab):
        lab.calibrate()
        procedure.reach(lab, 15)
        lab.wait(900)
        lab.task("record")

    session = virtuallab.Session(WET, tmp_path / "run.vlab", seed=1)
    (point,) = session.run(beyond).points
    assert session.simulation.twin.truth(point.T_K, point.p_MPa) - point.result.value > 20 * point.result.U
    assert "dew line" in " ".join(point.flags)


def test_filling_into_the_low_gauge_trips_its_interlock(tmp_path):
    def careless(lab):
        lab.hand("low_valve", "open")
        lab.hand("fill", "5")
        lab.wait(600)

    run = virtuallab.Session(PLAN, tmp_path / "run.vlab", seed=1).run(careless)
    assert "low-gauge" in [event.code for event in run.events() if event.level == "alarm"]


@pytest.mark.parametrize(("model", "expected"), [("pcsaft", 25.591), ("reference", 25.648)])
def test_a_mixture_from_the_plan(model, expected, tmp_path):
    mixture = {"components": ["hydrogen", "propane"], "x": 0.95, "model": model, "k_ij": 0.058}
    plan = virtuallab.load_plan(PLAN | {"sample": "mine", "mixture": mixture})
    gas = samples_of(plan)[0].fluid
    assert gas.density(350, 20e6) == pytest.approx(expected, abs=0.002)
    (point,) = virtuallab.run(plan, tmp_path / "run.vlab", seed=1).points
    assert point.result.value == pytest.approx(gas.density(point.T_K, point.p_MPa * 1e6), abs=point.result.U)
    assert point.result.U / point.result.value < 0.0015


@pytest.mark.parametrize("components", [["hydrogen", "hydrogen"], ["hydrogen", "phlogiston"]])
@pytest.mark.parametrize("model", ["pcsaft", "reference"])
def test_a_mixture_that_cannot_be_is_refused(components, model):
    (problem,) = virtuallab.check(PLAN | {"mixture": {"components": components, "x": 0.5, "model": model}})
    assert problem.code == "unknown-sample" and "[mixture]" in problem.message


@settings(max_examples=8, deadline=None)
@given(st.integers(240, 270))
def test_the_dew_line_lies_somewhat_above_raoults(T_K):
    ratio = gases.lowest_dew_MPa(virtuallab.load_plan(WET), T_K) / (
        gases.lowest_dew_MPa(virtuallab.load_plan(PLAN | {"sample": "propane"}), T_K) / 0.17
    )
    assert np.log(ratio) == pytest.approx(0.15, abs=0.15)
