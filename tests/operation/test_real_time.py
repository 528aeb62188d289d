"""Nothing that is slow or silent holds up the guards, or Stop.

Delays are measured in simulated time. With real threads, something is held up for as long as the test likes.
"""

import math
import random
import signal
import subprocess
import sys
import threading

import numpy as np
import pytest

import virtuallab
from tests.support import served_bench, short_plan, still_on
from tests.waiting import PATIENCE_S, until
from virtuallab.engine.lab import LONGEST_LIVE_POLL_S
from virtuallab.simulator.faults import delay_replies
from virtuallab.subsystems.temperature.thermostat import start_bath


@pytest.mark.parametrize(
    ("rig", "role"),
    [
        *(("densimeter", role) for role in ("bath", "thermometer", "counter", "piston", "vacuum")),
        ("calorimeter", "pump"),
        ("solubility", "pump"),
        ("sinker", "balance"),
    ],
)
def test_with_slow_replies_and_any_other_instrument_silent_the_gauge_is_read_and_stop_is_heard(
    rig, role, tmp_path
):
    session = virtuallab.Session(short_plan(rig), tmp_path / "run.vlab", seed=1, log_traffic=True)
    simulation, draw, silent_s, stopped_s = session.simulation, random.Random(1), [], []
    session.lab.poll_s = min(session.lab.poll_s, LONGEST_LIVE_POLL_S)  # as on a live rig
    for device in simulation.twin.devices.values():
        delay_replies(device, lambda: draw.uniform(0.03, 0.4))

    def stop_when_due(_):
        if not stopped_s and simulation.clock.now() >= silent_s[0] + 7:
            stopped_s.append(simulation.clock.now())
            session.stop()

    def procedure(lab):
        start_bath(lab, 313.15)
        simulation.twin.devices[role].dead_until_s = math.inf
        silent_s.append(lab.now())
        simulation.clock.before_step.append(stop_when_due)
        lab.wait(600)

    run = session.run(procedure)
    assert still_on(simulation) <= {role}
    read_s = run.readings("p_MPa")[0]
    assert read_s[-1] > stopped_s[0] and np.diff(read_s[read_s > silent_s[0] - 2]).max() < 2.5
    safing_s = [
        at_s
        for at_s, _, sent, data in run.traffic()
        if sent and at_s >= stopped_s[0] and (b"stop" in data or data in (b"SO0\r", b"out_mode_05 0\r"))
    ]
    assert min(safing_s) - stopped_s[0] < 2


def test_an_instrument_whose_thread_hangs_holds_up_neither_the_gauge_nor_stop(tmp_path):
    """The piston is the first to be made safe. It hangs until the bath has been switched off."""
    with served_bench("densimeter", lockstep=False) as (server, bench):
        session = virtuallab.Session(short_plan("densimeter"), tmp_path / "run.vlab", bench=bench)
        bath, link = (
            server.simulation.twin.apparatus.bath,
            session._engine.supervisor.instruments["piston"].link,
        )
        read, hanging, released, gauge_read_s = link.read_raw, threading.Event(), [], set()

        def hang():
            if not hanging.is_set():
                hanging.set()
                released.append(until(lambda: not bath.running))
            return read()

        def count_readings(lab):
            if hanging.is_set():
                gauge_read_s.add(lab.read_at_s["p_MPa"])
            if len(gauge_read_s) > 4:
                session.stop()

        def procedure(lab):
            start_bath(lab, 313.15)
            until(lambda: bath.running)
            link.read_raw = hang
            lab.wait(600)

        session.watch(count_readings)
        run = session.run(procedure)
        assert (run.status, released, still_on(server.simulation)) == ("stopped", [True], set())


def test_a_stalled_disk_holds_up_neither_the_guards_nor_the_safe_state(tmp_path):
    with served_bench("densimeter", lockstep=False) as (server, bench):
        session = virtuallab.Session(short_plan("densimeter"), tmp_path / "run.vlab", bench=bench)
        writer, stalled, safe, seen = session._recorder.writer, threading.Event(), threading.Event(), []
        append = writer.append

        def stall(*batch):
            stalled.set()
            seen.append(safe.wait(PATIENCE_S))
            append(*batch)

        def procedure(lab):
            start_bath(lab, 313.15)
            writer.append = stall
            while not stalled.is_set():
                lab.tick()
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
        session.stop()
        stopped_s.append(lab.now())
        lab.wait(600)

    run = session.run(procedure)
    assert session.error.count("do it by hand") == 6
    assert run.events()[-1].time_s - stopped_s[-1] < 20


# The program, which also prints a line once it listens for signals.
WINDOW = """
import contextlib, sys
from ui.cli.main import main
from ui.desktop import app

@contextlib.contextmanager
def announced(handler, on_signals=app.on_signals):
    with on_signals(handler):
        print("listening", flush=True)
        yield

app.on_signals = announced
sys.exit(main())
"""


@pytest.mark.thorough
@pytest.mark.skipif(not hasattr(signal, "SIGHUP"), reason="needs SIGHUP")
def test_the_window_makes_the_rig_safe_when_its_terminal_closes(tmp_path):
    runs = tmp_path / "home" / "runs"
    with subprocess.Popen(
        [sys.executable, "-c", WINDOW, "train", "densimeter-first-density"],
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL),  # The tests may run under nohup.
    ) as window:
        try:
            assert window.stdout.readline() == b"listening\n"
            until(lambda: virtuallab.Run(next(runs.glob("*.vlab"))).events())
            window.send_signal(signal.SIGHUP)
            assert window.wait(PATIENCE_S) == 0
        finally:
            window.kill()
    run = virtuallab.Run(next(runs.glob("*.vlab")))
    assert run.status == "stopped" and "safe" in [event.code for event in run.events()]
