"""The true live path: pyvisa-py against `virtuallab serve` in another process."""

import json
import os
import subprocess
import time
from contextlib import contextmanager

import pytest

import virtuallab
from tests.patient_server import with_long_timeouts
from tests.support import bench_with, command_line, served_bench, short_plan, slow_ones_thorough
from virtuallab.operation.connecting import try_connection


@contextmanager
def serving(rig, folder, *flags):
    bench = folder / "served.toml"
    command = command_line(
        "serve", rig, "--bench-out", bench, "--plan", short_plan(rig), "--seed", 3, "--json"
    )
    with subprocess.Popen([*command, *flags], stdin=subprocess.DEVNULL, stdout=subprocess.PIPE) as server:
        try:
            resources = json.loads(server.stdout.readline())["resources"]
            bench.write_text(with_long_timeouts(bench.read_text("utf-8")), "utf-8")
            yield bench, resources
        finally:
            server.terminate()
    assert server.returncode == 0 or os.name == "nt"


@pytest.mark.parametrize("rig", slow_ones_thorough(also=("densimeter", "pvt", "sinker")))
def test_a_served_rig_measures_what_its_twin_does(rig, tmp_path, usual_session):
    pty = ["--pty"] if rig == "densimeter" and os.name == "posix" else []
    with serving(rig, tmp_path, "--lockstep", *pty) as (bench, resources):
        live = virtuallab.run(short_plan(rig), tmp_path / "live.vlab", bench=bench)
    twin = virtuallab.Run(usual_session(rig).path)
    assert sum(address.startswith("ASRL/dev/") for address in resources.values()) == 5 * len(pty)
    assert abs(live.points[0].result.value - twin.points[0].result.value) < twin.points[0].result.U
    assert live.simulated


@pytest.mark.thorough
def test_in_real_time_the_operator_is_prompted_and_every_byte_can_be_kept(tmp_path):
    started_s = time.monotonic()
    with served_bench("densimeter", lockstep=False, rate=1) as (server, bench):
        session = virtuallab.Session(
            short_plan("densimeter"), tmp_path / "run.vlab", bench=bench, log_traffic=True
        )
        prompts = []
        session.listen(
            lambda update: update.status.prompt and (prompts.append(update.status.prompt), session.confirm())
        )
        run = session.run(lambda lab: lab.hand("vacuum_pump", "on"))
        assert server.simulation.twin.apparatus.circuit.vacuum.pumping
    assert set(prompts) == {"Switch the vacuum pump on"}
    assert time.monotonic() - started_s >= run.lab_time_s > 1 and session.wall_time_s > 1
    assert (b"#IR1?:60\r\n", True) in [(data, sent) for _, _, sent, data in run.traffic()]


def test_an_instrument_is_lost_and_the_run_is_resumed_without_refilling(tmp_path):
    with served_bench("densimeter", plan=short_plan("densimeter")) as (server, bench):
        assert "53131A" in try_connection(bench, "counter")
        session = virtuallab.Session(short_plan("densimeter"), tmp_path / "run.vlab", bench=bench)
        with pytest.raises(virtuallab.InputError, match="another run is using"):
            virtuallab.Session(short_plan("densimeter"), tmp_path / "second.vlab", bench=bench)
        session.watch(lambda lab: session.step == 6 and server.set_plugged("gauge", False))
        run = session.run()
        assert (run.status, run.points) == ("failed", [])
        assert "gauge" in session.error
        assert not server.simulation.twin.apparatus.bath.running
        server.set_plugged("gauge", True)
        run = virtuallab.resume(run.path)
    assert run.points[0].result.value == pytest.approx(869.77, abs=run.points[0].result.U)
    codes = [event.code for event in run.events()]
    assert "pour=toluene" not in codes[codes.index("resume") :]
    assert run.points[0].time_s - next(e.time_s for e in run.events() if e.code == "resume") > 420


def live_bench(extra=""):
    """Its addresses are never opened."""
    roles = virtuallab.load_bench("densimeter").instruments
    entries = "".join(f"{role} = {{ resource = 'ASRL{n}::INSTR' }}\n" for n, role in enumerate(roles, 901))
    return bench_with(
        "densimeter", f"mode = 'live'\n[instruments]\n{entries}".replace("903::INSTR'", f"903::INSTR'{extra}")
    )


@pytest.mark.parametrize(
    ("extra", "options", "cause"),
    [
        ("", {}, "--live"),
        ("", {"go_live": True, "speed": 2}, "real time only"),
        (
            ", simulated = true",
            {"go_live": True},
            "piston is real, but the gauge that guards it is simulated",
        ),
    ],
)
def test_going_live_is_deliberate_at_real_speed_and_guarded(tmp_path, extra, options, cause):
    with pytest.raises(virtuallab.InputError, match=cause):
        virtuallab.Session(
            short_plan("densimeter"), tmp_path / "run.vlab", bench=live_bench(extra), **options
        )
    assert not (tmp_path / "run.vlab").exists()
