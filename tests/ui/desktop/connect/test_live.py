import sqlite3
import sys
from contextlib import closing
from dataclasses import replace
from types import SimpleNamespace

import pytest
from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtWidgets import QApplication, QComboBox, QFileDialog, QLabel

from tests.patient_server import PatientServer
from ui.desktop.common import storage
from ui.desktop.connect.messages_dialog import MessagesDialog
from ui.desktop.control_room.prompt import Prompt
from virtuallab.base.errors import InputError
from virtuallab.engine.updates import EngineState
from virtuallab.operation import connecting
from virtuallab.operation.messages import load_notify, notify_path
from virtuallab.operation.session import Session
from virtuallab.planning.benches import load_bench
from virtuallab.records.run import Run

PLAN = {"rig": "densimeter", "sample": "toluene", "temperatures_K": [298.15], "pressures_MPa": [1, 10]}


def open_bench(user, monkeypatch, path, text):
    path.write_text(text, encoding="utf-8")
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(path), ""))
    user.go("connect", "densimeter")
    user.click("open-bench")


def test_a_bench_is_edited_tried_and_saved_with_its_comments(user, monkeypatch, tmp_path):
    path = tmp_path / "mine.toml"
    open_bench(user, monkeypatch, path, 'rig = "densimeter"\n[limits]\np_max_MPa = 70  # the old disc\n')
    for wrong, said in (("lots", "not a number"), ("-1", "p_max_MPa")):
        user.type(user.find("limits.p_max_MPa"), wrong)
        assert said in user.page.problem.text()
        assert not user.find("go-live").isEnabled()
    user.type(user.find("limits.p_max_MPa"), "60")
    user.type(user.find("instruments.gauge.certificate.polynomial"), "0.01 1")
    user.choose("instruments.gauge.line.parity", "even")
    user.click("save-bench")
    assert "p_max_MPa = 60  # the old disc" in path.read_text(encoding="utf-8")
    gauge = load_bench(path).instruments["gauge"]
    assert (gauge.certificate.polynomial, gauge.line.parity) == ([0.01, 1], "even")
    user.click("test")
    user.until(lambda: user.find("test").isEnabled())
    assert "Answered" in user.page.outcome.text() and "(simulated)" in user.page.outcome.text()


def test_every_driver_of_every_role_has_a_form(user):
    user.go("connect", "densimeter")
    for role in ("bath", "gauge", "piston"):
        for index, name in enumerate(user.page.draft.drivers(role)):
            user.page._forms[role].findChild(QComboBox, f"instruments.{role}.driver").setCurrentIndex(index)
            assert user.page.draft.value(("instruments", role, "driver")) == name
    user.answer_next_question("Discard them")
    assert user.window.go_home()


def test_resources_are_searched_for_only_on_a_click(user, monkeypatch):
    asked = []
    monkeypatch.setattr(connecting, "search_resources", lambda bench: asked.append(bench) or ["ASRL9::INSTR"])
    user.go("connect", "densimeter")
    assert "resource" in user.page.problem.text() and not asked
    user.click("search")
    user.until(user.page.found.count)
    user.page.found.itemActivated.emit(user.page.found.item(0))
    assert user.page.draft.given(("instruments", user.page.role, "resource")) == "ASRL9::INSTR"
    user.answer_next_question("Discard them")
    assert user.window.go_home()


@pytest.mark.parametrize("agree", [False, True])
def test_hardware_is_driven_only_after_a_tick_and_a_click(user, monkeypatch, agree):
    made, seen = [], []

    def no_session(*_, **options):
        made.append(options["go_live"])
        raise InputError("No hardware here.")

    def answer():
        dialog = QApplication.activeModalWidget()
        seen.extend([dialog.go.isEnabled(), " ".join(each.text() for each in dialog.findChildren(QLabel))])
        dialog.checked.setChecked(True)
        if agree:
            dialog.go.click()
        else:
            user.qtbot.keyClick(dialog, Qt.Key.Key_Return)

    monkeypatch.setattr("virtuallab.operation.session.Session", no_session)
    bench = load_bench("densimeter").model_copy(update={"mode": "live", "name": "Room 12"})
    QTimer.singleShot(0, answer)
    user.window.attempt(lambda: user.window.start_run(PLAN, bench))
    assert seen[0] is False and "Room 12" in seen[1] and "140 MPa" in seen[1]
    assert made == [True] * agree


def test_a_served_rig_loses_its_gauge_and_the_run_resumes(user, monkeypatch, tmp_path):
    with PatientServer("densimeter", lockstep=True) as server:
        open_bench(user, monkeypatch, tmp_path / "served.toml", server.bench_text())
        user.click("test")
        user.until(lambda: "Answered" in user.page.outcome.text())
        user.click("go-live")
        server.after(100, lambda: server.set_plugged("gauge", False))
        user.click("start")
        user.until(lambda: user.status and user.status.time_s > 60)
        assert "SIMULATED" in user.find("live").text() and not user.find("speed").isEnabled()

        user.until(lambda: user.status.state.ended)
        failed, lost_at_s = user.page.run_path, user.status.time_s
        assert user.status.state is EngineState.FAILED and "gauge" in user.status.error
        assert user.page.alarm.isVisible() and not user.page.notice.isVisible()

        server.set_plugged("gauge", True)
        QTimer.singleShot(0, lambda: QApplication.activeModalWidget().go.click())
        user.click("resume")
        user.until(lambda: user.status and user.status.time_s > lost_at_s + 60)
        # A live run does not wait for the window, so it may have finished.
        assert (
            user.status.state in (EngineState.RUNNING, EngineState.COMPLETED)
            and not user.page.alarm.isVisible()
        )
        assert user.page.run_path == failed
        user.window.shut_down()
    assert Run(failed).readings("p_MPa")[0][-1] > lost_at_s + 30


def test_an_interrupted_run_is_offered_resumed_and_replayed(user, tmp_path):
    session = Session(PLAN, tmp_path / "cut.vlab", seed=1)
    steps = session.steps()
    session.steps = lambda: [*steps[:-2], replace(steps[-2], run=lambda lab: session.stop()), steps[-1]]
    session.run()
    with closing(sqlite3.connect(session.path)) as db, db:
        db.execute("""REPLACE INTO meta VALUES ('status', '"running"')""")
    storage.remember_run(session.path)
    user.window.start_page.hide()
    user.window.start_page.show()
    user.click("resume")
    user.until(lambda: user.status)
    user.finish()
    assert len(user.results()) == 2

    user.window.show_run(Run(session.path))
    assert user.find("resume").isHidden()
    user.click("replay")
    page = user.page
    assert user.find("mode").text() == "REPLAY" and not user.results()
    page.slider.setValue(page.slider.maximum())
    assert len(user.results()) == 2
    opened = next(each for each in Run(session.path).events() if each.code == "fill_valve=open")
    page.slider.setValue(int(opened.time_s) + 1)
    assert page.schematic.scene.declared["fill_valve"] == "open" and not user.results()
    user.click("play")
    user.until(lambda: page.slider.value() > opened.time_s + 30)
    user.visit_every_tab()


def test_a_prompt_for_a_reading_takes_only_a_number(qtbot):
    answers = []
    prompt = Prompt(SimpleNamespace(confirm=answers.append))
    qtbot.addWidget(prompt)
    prompt.follow(SimpleNamespace(prompt="Read the gauge", wants_number=True))
    prompt.action.click()
    assert not answers and "not a number" in prompt.problem.text()
    qtbot.keyClicks(prompt.reading, "12,5\r")
    assert answers == [12.5]


def test_a_second_gauge_is_added_and_taken_away(user):
    user.go("connect", "densimeter")
    user.click("second-gauge")
    user.type(user.find("instruments.second_gauge.resource"), "ASRL9::INSTR")
    assert user.page.role == "second_gauge" and "ASRL9" in user.page.draft.text
    user.click("second-gauge")
    assert user.page.tabs.count() == 6 and "second_gauge" not in user.page.draft.text
    user.page.may_leave = lambda: True


def test_a_bench_is_commissioned_on_its_page(user, monkeypatch, tmp_path):
    open_bench(
        user,
        monkeypatch,
        tmp_path / "mine.toml",
        'rig = "densimeter"\n[simulation]\ncircuit_leak_cm3_s_MPa = 2e-5',
    )
    user.type(user.find("instruments.gauge.certificate.due"), "2020-01-31")
    user.click("commission")
    user.until(lambda: user.status)
    user.finish()
    marks = {name: row[0].text()[0] for name, row in user.page.rows.items()}
    assert [name for name, mark in marks.items() if mark != "✓"] == ["Certificates", "Leak test"]
    assert user.page.now.text().startswith("Not passed") and user.find("open-sheet").isEnabled()
    assert "due = 2020-01-31" in (tmp_path / "mine.toml").read_text()


def test_messages_are_set_up_in_a_dialog_and_kept_private(user):
    user.go("connect", "densimeter")
    user.click("messages")
    dialog = user.page.findChild(MessagesDialog)
    dialog.urls.setPlainText("nosuch://me:secret@host")
    user.click("save-messages")
    assert "address 1" in dialog.outcome.text() and not notify_path().exists()
    dialog.urls.setPlainText("json://127.0.0.1:9/hook")
    user.click("save-messages")
    assert load_notify().urls == ["json://127.0.0.1:9/hook"]
    assert sys.platform == "win32" or notify_path().stat().st_mode & 0o077 == 0
