import threading

import pytest

import virtuallab
from tests.support import densimeter_plan
from virtuallab.subsystems.pressure import circuit


def session(tmp_path, name="run.vlab", **options):
    return virtuallab.Session(densimeter_plan("water"), tmp_path / name, **{"seed": 1} | options)


def warm_up(lab):
    lab.set("bath_K", 320.0)
    lab.set("bath_on", 1)
    lab.set("piston_cm3", 0.0)
    lab.wait(20)


def assert_safe(made):
    rig = made.simulation.twin.apparatus
    assert not rig.bath.running
    assert not rig.circuit.piston.moving


def everything_read(run):
    return [array.tolist() for channel in run.channels() for array in run.readings(channel)]


def test_one_seed_gives_the_same_readings_at_any_speed_and_another_seed_others(tmp_path):
    flat_out = session(tmp_path, "a.vlab").run(warm_up)
    paced = session(tmp_path, "b.vlab", speed=100)
    assert everything_read(paced.run(warm_up)) == everything_read(flat_out)
    assert everything_read(session(tmp_path, "c.vlab", seed=2).run(warm_up)) != everything_read(flat_out)


def test_stop_cuts_a_long_wait_short_and_leaves_the_rig_safe(tmp_path):
    made = session(tmp_path)

    def procedure(lab):
        warm_up(lab)
        threading.Thread(target=made.stop).start()
        lab.wait(1e9)

    assert made.run(procedure).status == "stopped"
    assert_safe(made)


def test_a_bug_in_a_procedure_leaves_the_rig_safe_and_the_file_closed(tmp_path):
    made = session(tmp_path)
    with pytest.raises(ZeroDivisionError):
        made.run(lambda lab: (warm_up(lab), 1 / 0))
    assert_safe(made)
    assert virtuallab.Run(made.path).status == "failed"


def test_one_failed_safing_command_does_not_skip_the_rest(tmp_path):
    made = session(tmp_path)

    def procedure(lab):
        warm_up(lab)
        made.simulation.twin.devices["piston"].answer = lambda command: None

    assert made.run(procedure).status == "failed"
    assert "stop the piston" in made.error
    assert not made.simulation.twin.apparatus.bath.running


def test_instruments_behind_one_that_does_not_answer_are_still_made_safe(tmp_path):
    made = session(tmp_path)
    twin = made.simulation.twin
    twin.apparatus.bath.running = True
    silent = [role for role in twin.devices if role != "bath"]
    for role in silent:
        twin.devices[role].answer = lambda command: None
    assert made.run().status == "failed"
    assert not twin.apparatus.bath.running
    assert all(f"The {role} at" in made.error for role in silent)


def test_overpressure_trips_before_the_disc_bursts(tmp_path):
    made = session(tmp_path)

    def procedure(lab):
        circuit.fill(lab, "water", lab.plan.filling)
        lab.set("piston_cm3", 10.0)
        lab.wait(600)

    run = made.run(procedure)
    assert run.status == "failed"
    assert "overpressure" in [event.code for event in run.events()]
    assert not made.simulation.twin.apparatus.circuit.burst
    assert_safe(made)


@pytest.mark.parametrize("value", [140.01, -1.0, float("nan")])
def test_a_setpoint_out_of_range_is_refused_not_clipped(tmp_path, value):
    made = session(tmp_path)
    assert made.run(lambda lab: lab.set("pressure_MPa", value)).status == "failed"
    assert "refused" in made.error


def test_pausing_holds_simulated_time(tmp_path):
    made, times = session(tmp_path), []

    def watch(update):
        if update.status.paused:
            times.append(update.status.time_s)
            made.pause(len(times) < 3)

    made.listen(watch)
    assert made.run(lambda lab: (made.pause(), lab.wait(5))).status == "completed"
    assert len(times) == 3
    assert len(set(times)) == 1


def test_a_point_is_in_the_file_before_it_is_shown(tmp_path):
    made, seen = session(tmp_path), []
    made.listen(
        lambda update: seen.extend(
            p.number <= len(virtuallab.Run(made.path).all_points) for p in update.points
        )
    )
    made.run()
    assert seen == [True] * 4


def test_commands_from_another_thread_never_collide_with_polling(tmp_path):
    made, threads = session(tmp_path), set()
    device = made.simulation.twin.devices["bath"]
    answer = device.answer
    device.answer = lambda command: (threads.add(threading.current_thread()), answer(command))[1]
    engine = threading.Thread(target=made.operate)
    engine.start()
    for n in range(200):
        made.set("bath_K", 300 + n / 10)
    made.submit(lambda lab: made.stop())
    engine.join()
    codes = [event.code for event in virtuallab.Run(made.path).events()]
    assert threads == {engine}
    assert "retry" not in codes
    assert sum(code.startswith("bath_K=") for code in codes) == 200
