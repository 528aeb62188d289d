"""What reaches those who are not at the rig. Every server here is one of the test's own, on loopback."""

import json
import re
import shutil
import socket
import subprocess
import sys
import threading
import time
from contextlib import closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
import tomlkit
from aiosmtpd.controller import Controller

import virtuallab
from tests.support import command_line, densimeter_plan, own_bench, served_bench, short_plan
from tests.waiting import PATIENCE_S, until
from ui.cli.main import main
from virtuallab.base.home import home
from virtuallab.engine.updates import EngineState
from virtuallab.operation import remote_monitor

SECRET = "hunter2secret"
LONG_TIMEOUTS = f"?cto={PATIENCE_S}&rto={PATIENCE_S}"


@pytest.fixture(autouse=True)
def no_threads_left_behind():
    """Apprise keeps pools of threads, beside which every later rehearsal would start its workers slowly."""
    yield
    module = sys.modules.get("apprise.apprise")
    for name in ("_shared_executor", "_coordinator_executor"):
        if pool := getattr(module, name, None):
            setattr(module, name, None)
            pool.shutdown()


@pytest.fixture
def web(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    calls = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            calls.append((self.path, self.rfile.read(int(self.headers["Content-Length"] or 0)).decode()))
            self.send_response(200)
            self.end_headers()

        do_POST = do_GET

        def log_message(self, *_):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.05], daemon=True).start()
        yield f"127.0.0.1:{server.server_port}", calls
        server.shutdown()


@pytest.fixture
def mail():
    letters = []

    class Handler:
        async def handle_DATA(self, server, session, envelope):
            letters.append(envelope.content.decode())
            return "250 OK"

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    controller = Controller(
        Handler(), hostname="127.0.0.1", port=port, server_hostname="localhost", ready_timeout=PATIENCE_S
    )
    controller.start()
    yield f"mailto://127.0.0.1:{port}?from=rig@example.org&to=operator@example.org", letters
    controller.stop()


def set_up(**settings):
    home().mkdir(parents=True, exist_ok=True)
    (home() / "notify.toml").write_text(tomlkit.dumps(settings))


def test_a_rig_without_a_gauge_sends_its_messages_too(tmp_path, web, monkeypatch):
    monkeypatch.setattr(remote_monitor, "CLOSING_TIMEOUT_S", PATIENCE_S)
    address, calls = web
    set_up(urls=[f"json://{address}/hook{LONG_TIMEOUTS}"])
    with served_bench("stabinger") as (_, bench):
        assert (
            virtuallab.run(short_plan("stabinger"), tmp_path / "run.vlab", bench=bench).status == "completed"
        )
    (message,) = [json.loads(body)["message"] for _, body in calls if "run completed" in body]
    assert re.search(r"1 points. Last read: 308\.\d\d K\.", message)


def test_a_trip_reaches_webhook_and_mail_and_logging_goes_on_until_someone_comes(
    tmp_path, web, mail, monkeypatch
):
    """The first address takes its connection and never answers, which must not hold up the other two."""
    monkeypatch.setattr(remote_monitor, "CLOSING_TIMEOUT_S", PATIENCE_S)
    (address, calls), (mailto, letters) = web, mail
    with (
        closing(socket.create_server(("127.0.0.1", 0))) as deaf,
        served_bench("densimeter", lockstep=False) as (server, bench),
    ):
        urls = [
            f"json://127.0.0.1:{deaf.getsockname()[1]}/?rto=3600",
            f"json://me:{SECRET}@{address}/hook{LONG_TIMEOUTS}",
            mailto,
        ]
        set_up(
            urls=urls,
            heartbeat=f"http://{address}/beat/{SECRET}",
            heartbeat_s=1,
            prompt_after_s=0.2,
            status_folder=str(tmp_path),
        )
        session = virtuallab.Session(densimeter_plan(), tmp_path / "run.vlab", bench=bench)
        states, started = [], time.time()
        session.listen(lambda update: states.append(update.status.state))
        session.stay_after_trip()
        (thread := threading.Thread(target=session.run)).start()
        try:
            until(lambda: any("waiting for you" in body and "Drain" in body for _, body in calls))
            until(lambda: virtuallab.status(session.path).prompt)
            waiting = virtuallab.status(session.path)
            assert (waiting.status, waiting.step, waiting.alarms) == ("running", "Clean and evacuate", [])
            assert waiting.prompt.startswith("Drain") and waiting.age_s < time.time() - started
            server.inject_fault("thermometer", "wrong-unit")
            until(lambda: any("ALARM" in body and "Temperature" in body for _, body in calls))
            until(lambda: any("ALARM" in letter for letter in letters))
            until(lambda: any("run failed" in body and "in its safe state" in body for _, body in calls))
            until(lambda: virtuallab.status(session.path).status == "failed")
            then_s = virtuallab.Run(session.path).lab_time_s
            until(lambda: virtuallab.Run(session.path).lab_time_s > then_s + 1.5)
            assert states[-1] is EngineState.WATCHING and not server.simulation.twin.apparatus.bath.running
            assert virtuallab.status(session.path).alarms
            until(lambda: sum(path.startswith("/beat") for path, _ in calls) >= 2)
            session.confirm()
            until(lambda: states[-1] is EngineState.FAILED)
        finally:
            session.stop()
            deaf.close()
            thread.join()
    assert sum("run failed" in body for _, body in calls) == 1
    page = (tmp_path / "status.html").read_text("utf-8")
    assert "ALARM" in page and "failed" in page and "http" not in page.replace("http-equiv", "")
    assert SECRET not in page and SECRET.encode() not in session.path.read_bytes()


def test_a_simulated_run_sends_nothing(tmp_path, web):
    address, calls = web
    set_up(urls=[f"json://{address}/{LONG_TIMEOUTS}"], heartbeat=f"http://{address}/")
    virtuallab.run(densimeter_plan(), tmp_path / "run.vlab", procedure=lambda lab: lab.wait(5))
    assert calls == []
    assert main(["notify"]) == 0 and len(calls) == 1


@pytest.mark.parametrize(
    "settings",
    [
        {"urls": [f"nosuch://me:{SECRET}@host"]},
        {"urls": f"json://{SECRET}"},
        {"heartbeat": SECRET},
        {SECRET: 1},
    ],
)
def test_a_mistake_in_the_addresses_is_refused_without_repeating_them(settings, capsys):
    set_up(**settings)
    assert main(["notify"]) == 2
    assert "notify.toml" in (said := capsys.readouterr().err) and SECRET not in said


@pytest.mark.thorough
@pytest.mark.parametrize("name", ["stepperless", pytest.param("by_hand", marks=pytest.mark.thorough)])
def test_with_the_program_killed_the_bath_stops_by_its_watchdog(name, tmp_path):
    with served_bench("densimeter", bench=own_bench(name)) as (server, _):
        (tmp_path / "bench.toml").write_text(server.bench_text())
        command = command_line(
            "run", "densimeter-first", "--bench", tmp_path / "bench.toml", "--out", tmp_path / "run.vlab"
        )
        bath, clock = server.simulation.twin.apparatus.bath, server.simulation.clock
        server.after(200, lambda: (program.kill(), program.wait()))
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as program:
            assert program.wait(PATIENCE_S) != 0
    assert bath.running
    clock.advance(61)
    assert not bath.running
    assert virtuallab.status(tmp_path / "run.vlab").status == "interrupted"


def test_a_copy_of_the_file_alone_holds_every_point_shown(tmp_path):
    session = virtuallab.Session(densimeter_plan(pressures_MPa=[5, 10]), tmp_path / "run.vlab", seed=1)
    found = []

    def copy(point):
        alone = shutil.copy(session.path, tmp_path / f"copy{point.number}.vlab")
        found.append(virtuallab.Run(alone).all_points[-1] == point)

    session.lab.on_point.append(copy)
    count = len(session.run().all_points)
    assert found == [True] * count and count > 4


def test_a_queue_checks_first_runs_in_turn_and_goes_on_where_it_stopped(tmp_path, capsys):
    def queue(*plans):
        code = main(["queue", *map(str, plans), "--out", str(tmp_path / "runs"), "--seed", "1", "--json"])
        return code, json.loads(capsys.readouterr().out)

    first, second, bad = tmp_path / "first.toml", tmp_path / "second.toml", tmp_path / "bad.toml"
    first.write_text(tomlkit.dumps(densimeter_plan()))
    second.write_text(tomlkit.dumps(densimeter_plan("water", calibration="runs/01-first.vlab")))
    bad.write_text(tomlkit.dumps(densimeter_plan(pressures_MPa=[500])))
    assert queue(first, bad)[0] == 2 and not (tmp_path / "runs").exists()
    assert queue(first)[0] == 0
    written = (tmp_path / "runs/01-first.vlab").read_bytes()
    code, facts = queue(first, second, short_plan("sinker"))
    assert code == 0 and [(run["status"], run["points"]) for run in facts["runs"]] == [("completed", 1)] * 3
    assert (tmp_path / "runs/01-first.vlab").read_bytes() == written
    first.write_text(tomlkit.dumps(densimeter_plan("water")))
    assert "another plan" in queue(first)[1]["error"]


def test_a_queue_stops_at_a_run_that_fails(tmp_path, capsys):
    (tmp_path / "bench.toml").write_text('rig = "densimeter"\n[simulation]\ncircuit_leak_cm3_s_MPa = 0.1')
    plans = [str(short_plan("densimeter"))] * 2
    assert (
        main(["queue", *plans, "--out", str(tmp_path), "--bench", str(tmp_path / "bench.toml"), "--json"])
        == 1
    )
    assert [run["status"] for run in json.loads(capsys.readouterr().out)["runs"]] == ["failed", "not run"]
    assert main(["status", str(tmp_path / "01-densimeter.vlab"), "--json"]) == 0
    facts = json.loads(capsys.readouterr().out)
    assert facts["status"] == "failed" and facts["alarms"] and {"points", "step", "age_s"} <= facts.keys()


@pytest.mark.thorough
def test_the_console_talks_in_text_and_in_bytes_and_takes_the_runs_locks(tmp_path):
    def console(role, typed):
        return subprocess.run(
            command_line("console", "--bench", path, role), input=typed, capture_output=True, text=True
        )

    with served_bench("densimeter", bench=own_bench("stepperless")) as (server, bench):
        (path := tmp_path / "bench.toml").write_text(server.bench_text())
        assert console("bath", "TYPE\nNONSENSE\n").stdout.splitlines() == ["SIMULATED", "ERR_3"]
        said = console("gauge", "hello\n01 30 34 00\n")
        assert said.stdout.startswith("01 30 34 00 01 30 05 14") and "hexadecimal" in said.stderr
        session = virtuallab.Session(densimeter_plan(), tmp_path / "run.vlab", bench=bench)
        refused = console("bath", "START\n")
        session.stop()
        session.run()
    assert refused.returncode == 2 and "another run is using" in refused.stderr
