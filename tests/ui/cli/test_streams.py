"""The command line with bad arguments, bad procedures and bad terminals."""

import io
import json
import os
import select
import subprocess
import sys
import threading
from importlib.metadata import version

import pytest

import virtuallab
from tests.support import command_line, short_plan
from tests.waiting import PATIENCE_S
from ui.cli.main import main
from ui.cli.options import report
from ui.cli.progress import ProgressDisplay

RUN = ["run", str(short_plan("densimeter")), "--out", "a.vlab", "--json", "--procedure", "own.py:go"]


@pytest.fixture(autouse=True)
def in_scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize(
    "arguments", [["run"], ["rnu"], ["list", "--no"], ["rehearse", "a", "--seeds", "x"], ["check", "a" * 300]]
)
def test_a_usage_error_prints_one_json_object(arguments, capsys):
    assert main([*arguments, "--json"]) == 2
    assert json.loads(capsys.readouterr().out)["status"] == "error"


def test_json_has_null_for_what_is_no_number(capsys):
    report(True, {"u": [float("nan"), 0.1]}, "")
    assert capsys.readouterr().out == '{"u": [null, 0.1]}\n'


@pytest.mark.parametrize("mistake", ["1 / 0", "raise SystemExit('enough')"])
def test_a_procedure_that_raises_is_a_failed_run(tmp_path, capsys, mistake):
    (tmp_path / "own.py").write_text(f"def go(lab):\n    print('hello')\n    {mistake}\n")
    assert main(RUN) == 1
    facts = json.loads(capsys.readouterr().out)
    assert facts["status"] == "failed"
    assert facts["error"].startswith("own.py, line 3: ")
    assert "safe" in [event.code for event in virtuallab.Run("a.vlab").events()]


def test_a_procedure_that_raises_in_a_rehearsal_is_pointed_at(tmp_path, capsys):
    (tmp_path / "own.py").write_text("def go(lab):\n    1 / 0\n")
    assert main(["rehearse", RUN[1], "--seeds", "1", *RUN[4:]]) == 1
    assert json.loads(capsys.readouterr().out)["error"].startswith("own.py, line 2: ZeroDivisionError")


def test_the_release_is_named(capsys):
    assert main(["--version"]) == 0
    assert capsys.readouterr().out == f"Virtual Lab {version('virtuallab')}\n"


def test_a_run_outlives_the_reader_of_its_progress(tmp_path):
    (tmp_path / "own.py").write_text("def go(lab):\n    pass\n")
    reader, writer = os.pipe()
    os.close(reader)
    ended = subprocess.run(command_line(*RUN), stdout=subprocess.PIPE, stderr=writer, check=False)
    os.close(writer)
    assert (ended.returncode, json.loads(ended.stdout)["status"]) == (0, "completed")


def test_a_frozen_terminal_does_not_hold_up_the_engine(monkeypatch):
    thawed, waits = threading.Event(), []

    class Frozen(io.StringIO):
        def write(self, text):
            waits.append(thawed.wait(PATIENCE_S))
            thawed.set()
            return super().write(text)

    monkeypatch.setattr(sys, "stderr", Frozen())
    session = virtuallab.Session(short_plan("densimeter"), "a.vlab", seed=1)
    with ProgressDisplay(session):
        session.run(lambda lab: None)
        thawed.set()
    assert all(waits)
    assert "SIMULATED" in sys.stderr.getvalue()


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_an_earlier_enter_does_not_answer_a_prompt():
    keyboard, terminal = os.openpty()
    os.write(keyboard, b"\n")
    assert select.select([terminal], [], [], PATIENCE_S)[0]
    code = "from ui.cli.progress import _discard_typing; _discard_typing()"
    subprocess.run([sys.executable, "-c", code], stdin=terminal, check=True)
    assert not select.select([terminal], [], [], 0)[0]
    os.close(keyboard)
    os.close(terminal)


def test_a_file_that_a_procedure_leaves_open_keeps_its_text(tmp_path):
    (tmp_path / "own.py").write_text(
        "notes = open('notes.txt', 'w')\ndef go(lab):\n    notes.write('kept')\n"
    )
    subprocess.run(command_line(*RUN), capture_output=True, check=True)
    assert (tmp_path / "notes.txt").read_text() == "kept"
