"""Benches that are not the shipped ones: they measure, and their twins are their own."""

import numpy as np
import pytest

import virtuallab
from tests.support import (
    WITH_GAUGE,
    Wired,
    bench_with,
    densimeter_plan,
    own_bench,
    reference,
    served_bench,
    short_plan,
    slow_ones_thorough,
)
from virtuallab.planning.benches import load_bench
from virtuallab.simulator.faults import fault_of
from virtuallab.simulator.simulation import simulated_bench

TOLUENE = densimeter_plan(temperatures_K=[313.15], pressures_MPa=[1, 20])
TO_200 = "[limits]\np_max_MPa = 200\nT_max_K = 473.15\nT_min_K = 253.15"


def misses(run):
    """Each point's error over its U."""
    return [abs(p.result.value - reference("D", "toluene", p.T_K, p.p_MPa)) / p.result.U for p in run.points]


@pytest.mark.thorough
def test_a_bench_with_no_shipped_driver_measures_through_serve_what_the_shipped_one_does(tmp_path):
    own, shipped = load_bench(own_bench("stepperless")), load_bench("densimeter")
    assert not {spec.driver for spec in own.instruments.values()} & {
        s.driver for s in shipped.instruments.values()
    }
    plan = densimeter_plan(pressures_MPa=[10], stability={"temperature_span_s": 60.0})
    with served_bench("densimeter", plan=plan, bench=own) as (_, bench):
        (ours,) = virtuallab.run(plan, tmp_path / "own.vlab", bench=bench).points
    (theirs,) = virtuallab.run(plan, tmp_path / "shipped.vlab", seed=1).points
    assert abs(ours.result.value - theirs.result.value) < theirs.result.U


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["stepperless", "by_hand"])
def test_with_noisy_connections_it_still_finds_toluene(name, tmp_path):
    bench = load_bench(own_bench(name)).model_copy(update={"simulation": {"line_faults": 0.005}})
    run = virtuallab.run(TOLUENE, tmp_path / "run.vlab", bench=bench, seed=2)
    assert len(run.points) == 2 and max(misses(run)) < 1


def test_other_makes_serve_on_the_pvt_cell(tmp_path):
    own = virtuallab.run(short_plan("pvt"), tmp_path / "own.vlab", bench=own_bench("eurotherm"), seed=1)
    usual = virtuallab.run(short_plan("pvt"), tmp_path / "usual.vlab", seed=1)
    assert own.points[0].result.value == pytest.approx(
        usual.points[0].result.value, abs=usual.points[0].result.U
    )


@pytest.mark.thorough
def test_the_hand_pump_is_asked_for_seldom_and_never_bursts_on_a_frozen_gauge(tmp_path):
    session = virtuallab.Session(
        densimeter_plan("water", pressures_MPa=[140]),
        tmp_path / "run.vlab",
        bench=own_bench("by_hand"),
        seed=1,
    )
    twin, highest = session.simulation.twin, []

    def freeze(lab):
        highest.append(twin.pressure_and_temperature()[0])
        twin.devices["gauge"].distortion.frozen |= lab.latest["p_MPa"] > 120

    session.watch(freeze)
    run = session.run()
    assert run.status == "failed" and not run.points and 120 < max(highest) < 140
    assert sum(event.code.startswith("hand_pump") for event in run.events()) < 80


def test_a_gauge_that_changes_its_unit_stops_the_hand_pump_too(tmp_path):
    plan = densimeter_plan("water", pressures_MPa=[50])
    session = virtuallab.Session(plan, tmp_path / "run.vlab", bench=own_bench("by_hand"), seed=1)
    twin, inflicted = session.simulation.twin, []

    def change_unit(lab):
        if lab.latest["p_MPa"] > 30 and not inflicted:
            inflicted.append(fault_of(twin.devices["gauge"], "wrong-unit")())

    session.watch(change_unit)
    assert (
        session.run().status == "failed"
        and "unit" in session.error
        and twin.pressure_and_temperature()[0] < 51
    )


def test_a_rehearsal_counts_the_turns_of_a_hand_pump_as_visits():
    visits = virtuallab.rehearse(densimeter_plan(), own_bench("by_hand"), seeds=1).attendance
    assert any("hand pump" in visit.title for visit in visits)


@pytest.mark.thorough
def test_hazards_tries_the_benchs_own_instruments():
    plan = densimeter_plan(pressures_MPa=[55], stability={"temperature_span_s": 30.0})
    found = virtuallab.hazards(plan, own_bench("stepperless"), parts=["piston", "program"])
    assert len(found.cases) > 20 and found.count("unsafe") == 0
    assert any("6R0" in case.alarm for case in found.cases)


def test_the_twin_of_a_live_bench_keeps_its_drivers_and_stands_in_for_a_person():
    text = own_bench("stepperless").read_text().replace('rig = "densimeter"', 'mode = "live"')
    text = text[: text.index("[instruments.vacuum]")] + '[instruments.vacuum]\ndriver = "operator"'
    twin = simulated_bench(bench_with("densimeter", text))
    assert not twin.live and twin.limits.disc_MPa == 75
    assert [twin.instruments[role].driver for role in ("bath", "piston", "vacuum")] == [
        "lauda",
        "isco",
        "combivac",
    ]


@pytest.mark.parametrize("rig", WITH_GAUGE)
def test_hidden_errors_are_drawn_from_the_certificates(rig):
    poor = bench_with(
        rig,
        "[instruments.thermometer]\ncertificate = {U = 0.5}\n[instruments.gauge]\ncertificate = {U = 0.5}",
    )
    rigs = [Wired(short_plan(rig), poor, seed) for seed in range(40)]
    probes = len(poor.instruments["thermometer"].settings.get("channels", [1]))
    assert np.std([each.driver("gauge").pressure_MPa() for each in rigs]) == pytest.approx(0.25, rel=0.3)
    thermometers = [each.driver("thermometer") for each in rigs]
    for each in rigs:
        each.clock.sleep(1)
    spread_K = np.std([each.temperature_K() for each in thermometers])
    assert spread_K == pytest.approx(0.25 / probes**0.5, rel=0.35)


def test_a_large_circuit_draws_what_it_holds():
    large = "instruments.piston.settings.stroke_cm3 = 30\nconstants = {cold_cm3 = 120, cell_cm3 = 2}"
    used = virtuallab.rehearse(densimeter_plan(), bench_with("densimeter", large), seeds=1).typical.used
    assert used["toluene drawn in / cm³"] == pytest.approx(120 + 2 - 0.15 * 30, abs=1)


def test_unstated_volumes_grow_with_the_piston():
    constants = bench_with("densimeter", '[instruments.piston]\ndriver = "isco"').constants
    assert (constants["cold_cm3"], constants["filling_cm3"]) == (26 + 93, 50 + 93)


@pytest.mark.thorough
@pytest.mark.parametrize(("T_K", "p_MPa"), [(313.15, 180), (473.15, 5)])
def test_disc_bath_and_anchor_follow_the_benchs_limits(T_K, p_MPa, tmp_path):
    plan, bench = (
        densimeter_plan(temperatures_K=[T_K], pressures_MPa=[p_MPa]),
        bench_with("densimeter", TO_200),
    )
    assert [problem for problem in virtuallab.check(plan, bench) if problem.severity == "error"] == []
    assert max(misses(virtuallab.run(plan, tmp_path / "run.vlab", bench=bench, seed=1))) < 1


def test_a_huge_grid_is_refused_before_it_is_built(monkeypatch):
    monkeypatch.setattr("virtuallab.engine.plan.Plan.grid", lambda plan: pytest.fail("it was built"))
    plan = densimeter_plan(
        temperatures_K=[{"from": 293.15, "to": 353.05, "step": 0.1}],
        pressures_MPa=[{"from": 1, "to": 90, "step": 0.1}],
    )
    (problem,) = virtuallab.check(plan)
    assert "534600 states, and 10000 is the most" in problem.message


def test_a_plan_beyond_the_pump_is_refused():
    problems = virtuallab.check(
        densimeter_plan(pressures_MPa=[100]),
        bench_with("densimeter", '[instruments.piston]\ndriver = "isco"'),
    )
    assert any("stops at 68.9 MPa" in problem.message and problem.severity == "error" for problem in problems)


@pytest.mark.parametrize("rig", slow_ones_thorough(["densimeter", "calorimeter", "sinker"]))
def test_poor_sensors_give_larger_errors_and_still_a_result_within_its_uncertainty(rig):
    poor = bench_with(
        rig, "instruments.thermometer.certificate.U = 0.5\ninstruments.gauge.certificate.U = 0.5"
    )
    rehearsal = virtuallab.rehearse(TOLUENE if rig == "densimeter" else short_plan(rig), poor, seeds=2)
    assert not rehearsal.failures and np.all(np.abs(rehearsal.errors) < 1.5 * rehearsal.U)
    assert rig != "densimeter" or np.abs(rehearsal.errors).max() > 0.05
