"""Against `serve` in real time: nothing that is slow or silent holds up the guards, or Stop."""

import random
import signal
import subprocess
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import virtuallab
from tests.support import command_line, short_plan, still_on
from virtuallab.planning.benches import parse_bench
from virtuallab.simulator.faults import delay_replies
from virtuallab.simulator.server import Server
from virtuallab.subsystems.temperature.thermostat import start_bath


def session_on(server, path):
    bench = parse_bench(server.bench_text(), "served", path.parent)
    return virtuallab.Session(short_plan(bench.rig), path, bench=bench, log_traffic=True)


def with_one_silent(rig, role, folder):
    """The longest gap between gauge readings, and the time from Stop to the bath's being told, in seconds."""
    with Server(rig) as server:
        draw = random.Random(1)
        for device in server.simulation.twin.devices.values():
            delay_replies(device, lambda: draw.uniform(0.03, 0.4))
        session, marks = session_on(server, folder / f"{rig}-{role}.vlab"), []

        def procedure(lab):
            start_bath(lab, 313.15)
            server.set_plugged(role, False)
            marks.append(lab.now())
            threading.Timer(7, lambda: (marks.append(lab.now()), session.stop())).start()
            lab.wait(600)

        run = session.run(procedure)
        assert still_on(server.simulation) <= {role}
    times_s = run.readings("p_MPa")[0]
    safing = [
        at_s
        for at_s, _, sent, data in run.traffic()
        if sent and (b"stop" in data or data in (b"SO0\r", b"out_mode_05 0\r"))
    ]
    return np.diff(times_s[times_s > marks[0] - 2]).max(), min(
        at_s for at_s in safing if at_s >= marks[1]
    ) - marks[1]


def test_with_slow_replies_and_any_other_instrument_silent_the_gauge_is_read_and_stop_is_heard(tmp_path):
    cases = [("densimeter", role) for role in ("bath", "thermometer", "counter", "piston", "vacuum")]
    cases += [("calorimeter", "pump"), ("solubility", "pump"), ("sinker", "balance")]
    with ThreadPoolExecutor(len(cases)) as pool:
        gaps_s, delays_s = zip(*pool.map(lambda case: with_one_silent(*case, tmp_path), cases), strict=True)
    assert max(gaps_s) < 2.5 and max(delays_s) < 2, (gaps_s, delays_s)


def test_a_stalled_disk_holds_up_neither_the_guards_nor_the_safe_state(tmp_path):
    with Server("densimeter") as server:
        session, safe = session_on(server, tmp_path / "run.vlab"), threading.Event()
        writer, seen = session._journal.writer, []
        append = writer.append

        def procedure(lab):
            start_bath(lab, 313.15)
            writer.append = lambda *batch: (seen.append(safe.wait(60)), append(*batch))
            lab.wait(1)
            server.simulation.twin.apparatus.gauge.offset = 150e6
            lab.wait(600)

        session.lab.on_event.append(lambda event: event.code == "safe" and safe.set())
        run = session.run(procedure)
        assert not still_on(server.simulation)
    assert all(seen) and {"overpressure", "safe"} <= {event.code for event in run.events()}


def test_with_every_instrument_silent_each_is_given_up_at_the_same_time(tmp_path):
    session = virtuallab.Session(short_plan("calorimeter"), tmp_path / "run.vlab")
    stopped_s = []

    def procedure(lab):
        for device in session.simulation.twin.devices.values():
            device.answer = lambda command: None
        threading.Thread(target=session.stop).start()
        session.watch(lambda lab: stopped_s.append(lab.now()))
        stopped_s.append(lab.now())
        lab.wait(600)

    run = session.run(procedure)
    assert session.error.count("do it by hand") == 6
    assert run.events()[-1].time_s - stopped_s[-1] < 20


@pytest.mark.skipif(not hasattr(signal, "SIGHUP"), reason="needs SIGHUP")
def test_the_window_makes_the_rig_safe_when_its_terminal_closes(tmp_path):
    runs = tmp_path / "home" / "runs"
    with subprocess.Popen(
        command_line("train", "densimeter-first-density"),
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),  # The tests may run under nohup.
    ) as window:
        try:
            deadline = time.monotonic() + 120
            while not (list(runs.glob("*.vlab-wal")) and virtuallab.Run(next(runs.glob("*.vlab"))).events()):
                assert time.monotonic() < deadline
                time.sleep(0.2)
            time.sleep(0.5)
            window.send_signal(signal.SIGHUP)
            assert window.wait(60) == 0
        finally:
            window.kill()
    run = virtuallab.Run(next(runs.glob("*.vlab")))
    assert run.status == "stopped" and "safe" in [event.code for event in run.events()]
