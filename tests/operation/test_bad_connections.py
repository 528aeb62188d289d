from itertools import dropwhile

import numpy as np
import pytest

import virtuallab
from tests.support import (
    WITH_GAUGE,
    Wired,
    bench_with,
    densimeter_plan,
    short_plan,
    slow_ones_thorough,
    still_on,
)
from virtuallab.engine import supervisor
from virtuallab.engine.conditions import Below
from virtuallab.subsystems.pressure import circuit


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_with_faults_on_two_per_cent_of_messages_a_run_completes_with_nothing_misfiled(
    rig, tmp_path, usual_session
):
    plan, clean = virtuallab.load_plan(short_plan(rig)), virtuallab.Run(usual_session(rig).path)
    if rig not in WITH_GAUGE:
        # With no pressure to read, the short plan has too few messages to meet every kind of fault.
        plan = plan.model_copy(update={"closing_check": True})
        clean = virtuallab.run(plan, tmp_path / "clean.vlab", seed=3)
    session = virtuallab.Session(plan, tmp_path / "run.vlab", seed=3, bench=bench_with(rig, line_faults=0.02))
    run = session.run()
    assert run.status == "completed", session.error
    assert all(
        sum(each.faults[kind] for each in session.simulation.connections.values()) >= 5
        for kind in ("drop", "delay", "garble", "disconnect")
    )
    # The faults change the way to each state, and with it the twin's draws: the two results are independent.
    found, usual = run.points[0].result, clean.points[0].result
    assert abs(found.value - usual.value) < np.hypot(found.U, usual.U)
    for channel in session.method.channels:
        if channel.read:
            usual, values = clean.readings(channel.key)[1], run.readings(channel.key)[1]
            slack = 0.3 * np.ptp(usual) + 10.0 ** (2 - channel.decimals)
            assert usual.min() - slack <= values.min() <= values.max() <= usual.max() + slack, channel.key
    assert not still_on(session.simulation)


def test_under_heavy_faults_each_answer_belongs_to_its_question():
    rig = Wired(densimeter_plan(), bench_with("densimeter", line_faults=0.04))
    piston, bath, gauge = rig.driver("piston"), rig.driver("bath"), rig.driver("gauge")
    for n in range(1500):
        rig.apparatus.circuit.piston.position = rig.apparatus.circuit.piston.target = (1 + n % 7) * 1e-6
        piston.stop()
        assert piston.position_cm3() == pytest.approx(1 + n % 7)
        bath.set_temperature_K(350.0)
        assert bath.temperature_K() == pytest.approx(295.15, abs=0.1)
        assert gauge.pressure_MPa() < 1
    assert len(rig.warnings) > 300


def test_a_late_reply_is_not_taken_for_the_next_answer():
    rig = Wired(densimeter_plan())
    piston, device = rig.driver("piston"), rig.devices["piston"]
    device.busy_s = 5.0
    piston.stop()
    assert piston.position_cm3() == 5.0


def test_a_move_whose_answer_was_lost_is_not_made_twice():
    rig = Wired(densimeter_plan())
    piston, device = rig.driver("piston"), rig.devices["piston"]
    answer, lost = device.answer, [None] * 4
    device.answer = lambda command: (answer(command), lost.pop())[1] if lost else answer(command)
    piston.move_to_cm3(5.5)
    rig.clock.sleep(60)
    assert piston.position_cm3() == 5.5
    assert sum(b"move" in data for data in rig.sent()) == 2


def heating(lab):
    lab.set("bath_K", 340.0)
    lab.set("bath_on", 1)
    lab.wait(30)


def blocked(lab, twin):
    circuit.fill(lab, "water", lab.plan.filling)
    twin.apparatus.circuit.set_isolation(True)
    lab.set("piston_cm3", 10.0)


@pytest.mark.parametrize(
    ("alarm", "spoil"),
    [
        ("silent-gauge", lambda lab, twin: setattr(twin.devices["gauge"], "answer", lambda command: None)),
        ("silent-counter", lambda lab, twin: setattr(twin.devices["counter"], "_period_s", lambda: None)),
        ("silent-gauge", lambda lab, twin: setattr(twin.apparatus.gauge, "offset", float("nan"))),
        ("stale-temperature", lambda lab, twin: setattr(twin.devices["thermometer"], "measuring", False)),
        ("invalid-pressure", lambda lab, twin: setattr(twin.apparatus.gauge, "offset", -2e6)),
        ("pressure-rise", lambda lab, twin: setattr(twin.apparatus.gauge, "offset", 40e6)),
        ("temperature-rise", lambda lab, twin: setattr(twin.apparatus.thermometer, "offset", 5.0)),
        ("overtemperature", lambda lab, twin: setattr(twin.apparatus.thermometer, "offset", 110.0)),
        ("end-stop", lambda lab, twin: setattr(twin.devices["piston"], "_microstep", 1e-12)),
        ("no-response", blocked),
    ],
)
@pytest.mark.parametrize("manual", [False, True])
def test_each_interlock_names_its_alarm_and_makes_the_rig_safe(tmp_path, alarm, spoil, manual):
    session = virtuallab.Session(densimeter_plan("water"), tmp_path / "run.vlab", seed=1)
    twin, seen, made_safe = session.simulation.twin, [], []

    def procedure(lab):
        heating(lab)
        spoil(lab, twin)
        lab.wait(0 if manual else 6000)

    def after_poll(lab):
        if made_safe:
            seen.append(still_on(session.simulation))
            session.set("bath_on", 1)
        if len(seen) > 1 or lab.now() > 20_000:
            session.stop()

    if manual:
        session.lab.on_event.append(lambda event: event.code == "safe" and made_safe.append(event))
        session.watch(after_poll)
        session.start_procedure(procedure)
        run = session.operate()
        assert seen[:2] == [set(), set()]
    else:
        run = session.run(procedure)
        assert run.status == "failed"
    assert alarm in [event.code for event in run.events() if event.level == "alarm"]
    assert not still_on(session.simulation)
    assert not twin.apparatus.circuit.burst


@pytest.mark.parametrize("update_interval_s", [0.0, supervisor.UPDATE_INTERVAL_S])
def test_an_instrument_without_an_interface_is_read_by_the_operator(tmp_path, monkeypatch, update_interval_s):
    """With no interval, as on a slow machine, a question is shown many times before its answer is taken."""
    monkeypatch.setattr(supervisor, "UPDATE_INTERVAL_S", update_interval_s)
    bench = bench_with(
        "densimeter", "[instruments.vacuum]\ndriver = 'operator'\nsettings = { every_s = 100 }"
    )
    session = virtuallab.Session(densimeter_plan(), tmp_path / "run.vlab", bench=bench)
    typed, on_its_way = [None, 900.0, 50.0], []

    def answer(update):
        if update.status.wants_number and typed and not on_its_way:
            on_its_way.append(typed.pop(0))
            session.confirm(on_its_way[0])
            session.submit(lambda lab: on_its_way.clear())

    session.listen(answer)
    run = session.run(lambda lab: lab.wait_until(Below("vacuum_Pa", 60), timeout_s=1e9))
    # There is no value until the first is typed, and that one stands until the next.
    *standing, last = dropwhile(np.isnan, run.readings("vacuum_Pa")[1])
    assert (set(standing), last) == ({900.0}, 50.0) and len(standing) > 1
    assert "Type the reading as a number." in [event.text for event in run.events()]
