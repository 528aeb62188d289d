import json
import os
import signal
import subprocess
import sys

import pytest

import virtuallab
from tests.support import densimeter_plan, short_plan, slow_ones_thorough

pytestmark = pytest.mark.skipif(os.name != "posix", reason="needs fork and resource limits")

PLAN = densimeter_plan(pressures_MPa=list(range(1, 41)), stability={"soak_s": 60.0})

# Forks, so that each of the many victims starts without importing anything.
# A victim is killed shortly after it has shown some new points, or, if that number is 0, as it starts.
KILLER = """
import json, os, random, signal, sys, time, virtuallab
from virtuallab import Session
path, plan, kills = sys.argv[1], json.loads(sys.argv[2]), int(sys.argv[3])
virtuallab.run(plan | {"pressures_MPa": [1]}, path + ".warm", seed=1)
chance, killed, number = random.Random(1), 0, 0
while killed < kills:
    run, points = f"{path}.{number}", chance.choice([0, 1, 5, 10, 20, 30])
    ready, announce = os.pipe()
    if not (child := os.fork()):
        stored = len(virtuallab.Run(run).all_points) if os.path.exists(run) else 0
        if stored and not points:
            os.write(announce, b".")
        session = Session.resume(run) if os.path.exists(run) else Session(plan, run, seed=1)
        def show(update):
            for point in update.points:
                os.write(1, f"{run} {point.key} {point.time_s}\\n".encode())
            if not points or any(point.number >= stored + points for point in update.points):
                os.write(announce, b".")
        session.listen(show)
        session.run()
        os._exit(0)
    os.close(announce)
    if os.read(ready, 1):
        time.sleep(chance.uniform(0, 0.1))
        os.kill(child, signal.SIGKILL)
    status = os.waitpid(child, 0)[1]
    os.close(ready)
    assert status in (0, signal.SIGKILL), status
    killed += bool(status)
    number += not status
"""


@pytest.mark.thorough
@pytest.mark.parametrize("kills", [6, 50])
def test_killed_again_and_again_a_run_keeps_each_shown_point_once_and_completes(tmp_path, kills):
    command = [sys.executable, "-c", KILLER, tmp_path / "run", json.dumps(PLAN), str(kills)]
    shown = {
        tuple(line.split())
        for line in subprocess.run(command, capture_output=True, check=True, text=True).stdout.splitlines()
    }
    assert len(shown) > 20
    for path in {path for path, _, _ in shown}:
        run = virtuallab.resume(path)
        keys = [point.key for point in run.all_points]
        assert len(keys) == len(set(keys)) == 1 + 41 + 40
        assert {each for each in shown if each[0] == path} <= {
            (path, p.key, str(p.time_s)) for p in run.all_points
        }
        assert [round(point.p_MPa) for point in run.points] == PLAN["pressures_MPa"]


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_every_rig_resumes_and_settles_again(rig, tmp_path):
    session = virtuallab.Session(short_plan(rig), tmp_path / "run.vlab", seed=1)
    measuring = max(n for n, step in enumerate(session.steps()) if step.serves)
    session.watch(lambda lab: session.step == measuring and session.stop())
    stopped = session.run()
    assert (stopped.status, stopped.points) == ("stopped", [])
    run = virtuallab.resume(stopped.path)
    (point,) = run.points
    assert run.calibration[: len(stopped.calibration)] == stopped.calibration
    assert (
        abs(point.result.value - session.simulation.twin.truth(point.T_K, point.p_MPa)) < 1.5 * point.result.U
    )


FULL_DISK = """
import json, resource, sys, virtuallab
from tests.support import still_on
sys.dont_write_bytecode = True  # The limit would cut a large module's bytecode short.
session, shown = virtuallab.Session(json.loads(sys.argv[2]), sys.argv[1], seed=1), []
session.listen(lambda update: shown.extend(point.key for point in update.points))
session.lab.on_point.append(lambda _: resource.setrlimit(resource.RLIMIT_FSIZE, (400_000, 400_000)))
session.run()
print(json.dumps([session.error, shown, list(still_on(session.simulation))]))
"""


@pytest.mark.thorough
def test_a_full_disk_stops_the_run_safely_with_its_file_intact(tmp_path):
    path = tmp_path / "run.vlab"
    command = [sys.executable, "-c", FULL_DISK, path, json.dumps(PLAN)]
    error, shown, on = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    assert "could not be written" in error
    assert on == []
    assert shown == [point.key for point in virtuallab.Run(path).all_points] != []
    assert len(virtuallab.resume(path).points) == 40


# The program, which freezes itself at its first result until it is sent SIGCONT.
FREEZING = """
import signal, sys, virtuallab
from ui.cli.main import main

def run(session, *arguments, run=virtuallab.Session.run):
    once = [signal.SIGSTOP]
    session.lab.on_point.append(lambda point: point.result and once and signal.raise_signal(once.pop()))
    return run(session, *arguments)

virtuallab.Session.run = run
sys.exit(main())
"""


@pytest.mark.parametrize("number", [signal.SIGTERM, pytest.param(signal.SIGINT, marks=pytest.mark.thorough)])
def test_another_process_can_export_but_not_drive_and_a_signal_stops_safely(tmp_path, number):
    path = tmp_path / "run.vlab"
    command = [sys.executable, "-c", FREEZING, "run", tmp_path / "plan.toml", "--out", path, "--json"]
    (tmp_path / "plan.toml").write_text(
        short_plan("densimeter").read_text().replace("[10]", "[10]\nrepeats = 100")
    )
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as child:
        assert os.WIFSTOPPED(os.waitpid(child.pid, os.WUNTRACED)[1])
        try:
            assert virtuallab.export(path, tmp_path / "so-far.csv").read_text().count("\n") > 6
            for attempt in (
                lambda: virtuallab.resume(path),
                lambda: virtuallab.run(PLAN, path, overwrite=True),
            ):
                with pytest.raises(virtuallab.InputError, match="another program is driving"):
                    attempt()
        finally:
            child.send_signal(number)
            child.send_signal(signal.SIGCONT)
        out, _ = child.communicate()
    assert (child.returncode, json.loads(out)["status"]) == (1, "stopped")
    assert virtuallab.Run(path).events()[-1].code == "safe"


HALF_WRITTEN = """
import os, sqlite3, sys
db = sqlite3.connect(sys.argv[1])
db.execute("PRAGMA cache_size = 1")
db.execute("UPDATE readings SET value = 0")
os._exit(0)
"""


def test_a_file_left_with_its_rollback_journal_opens_whole(tmp_path):
    """So it is left by a kill while SQLite changes its kind of journal, as each run begins and ends."""
    run = virtuallab.run(short_plan("sinker"), tmp_path / "run.vlab", seed=1)
    before = list(run.readings("T_K")[1])
    subprocess.run([sys.executable, "-c", HALF_WRITTEN, run.path], check=True)
    assert (tmp_path / "run.vlab-journal").stat().st_size
    assert list(virtuallab.Run(run.path).readings("T_K")[1]) == before
