"""The manual's three walk-throughs, step by step. With VIRTUALLAB_PICTURES they take its pictures too."""

import os
import re
from pathlib import Path

import docx
import pytest
from PyQt6.QtCore import QTimer
from PyQt6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QMessageBox, QTabBar

from tests.patient_server import PatientServer
from tests.ui.desktop.training.test_training import begin, catch_up, finish, obey
from virtuallab.engine.updates import EngineState

DOCS = Path(__file__).parents[3] / "docs"
thorough_unless_pictured = (
    (lambda test: test) if "VIRTUALLAB_PICTURES" in os.environ else pytest.mark.thorough
)


@pytest.fixture
def reader(user, request):
    """Each word that the page sets in bold must have been on screen, and each picture taken."""
    page = (DOCS / f"{request.node.name.split('_')[-1]}.md").read_text("utf-8")
    seen, taken, click = set(), set(), user.click

    def look():
        seen.update(
            each.text().split("\n")[0]
            for each in user.window.findChildren(QAbstractButton)
            if each.isVisible()
        )
        seen.update(bar.tabText(at) for bar in user.window.findChildren(QTabBar) for at in range(bar.count()))

    def picture(name):
        look()
        taken.add(name)
        if folder := os.environ.get("VIRTUALLAB_PICTURES"):
            user.qtbot.wait(500)
            user.window.grab().save(str(Path(folder) / f"{name}.png"))

    def looking_click(name):
        user.until(lambda: user.find(name).isVisible())
        look()
        click(name)

    user.picture, user.click = picture, looking_click
    user.window.set_dark(False)
    yield user
    assert {bold for bold in re.findall(r"\*\*(.+?)\*\*", page) if not bold.endswith(".")} <= seen
    assert set(re.findall(r"images/(.+?)\.png", page)) == taken


@thorough_unless_pictured
def test_trainee(reader):
    reader.picture("start")
    begin(reader, "densimeter", "guided", "Trainee")
    while (step := reader.page.attempt.coaching.next).kind != "finish":
        if (step.key, step.value) == ("fill_valve", "open"):
            reader.picture("training")
        obey(reader, step)
        catch_up(reader)
    debrief = finish(reader)
    reader.picture("training-debrief")
    assert debrief.passed


@thorough_unless_pictured
def test_researcher(reader, tmp_path, monkeypatch):
    reader.go("design", "densimeter")
    page = reader.page
    for key, text in (
        ("sample", "toluene"),
        ("temperatures_K", "293.15 313.15 333.15"),
        ("pressures_MPa", "5..60/5"),
    ):
        reader.type(reader.find(key), text)
    reader.until(lambda: reader.find("run-plan").isEnabled() and len(page.draft.plan().states()) == 36)
    rehearsal, _, suggestion, *_ = page.panels
    for panel in (rehearsal, suggestion):
        panel.seeds.setValue(2 if "VIRTUALLAB_PICTURES" in os.environ else 1)
    page.tabs.setCurrentWidget(rehearsal)
    reader.click("rehearse")
    reader.until(rehearsal.summary.rowCount)
    reader.picture("planning")
    page.tabs.setCurrentWidget(suggestion)
    reader.type(suggestion.target, "0.5")
    reader.click("suggest")
    reader.until(suggestion.summary.rowCount)
    reader.click("apply")
    points = len(page.draft.plan().states())
    assert points < 36
    reader.until(reader.find("run-plan").isEnabled)
    reader.answer_next_question("Run without saving")
    reader.click("run-plan")
    reader.until(lambda: reader.status)
    reader.finish()
    reader.picture("results")
    reader.click("analyse")
    reader.picture("analysis")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "paper.docx"), ""))
    reader.click("export")
    assert len(docx.Document(tmp_path / "paper.docx").tables[1].rows) == 1 + points


@thorough_unless_pictured
def test_operator(reader, tmp_path, monkeypatch):
    def go_live():
        QApplication.activeModalWidget().go.click()

    with PatientServer("densimeter", lockstep=True) as server:
        (tmp_path / "served.toml").write_text(server.bench_text(), encoding="utf-8")
        monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(tmp_path / "served.toml"), ""))
        reader.go("connect", "densimeter")
        reader.click("open-bench")
        reader.click("test")
        reader.until(lambda: "Answered" in reader.page.outcome.text())
        reader.picture("connect")
        reader.click("commission")
        reader.until(lambda: reader.status and reader.status.state.ended)
        assert reader.page.now.text() == "Passed."
        reader.click("edit-bench")
        reader.click("go-live")
        server.after(600, lambda: server.set_plugged("gauge", False))
        reader.click("start")
        reader.until(lambda: reader.status and reader.status.state.ended)
        assert re.fullmatch(r"The gauge [a-z ]+\. Check [a-z ,]+\.", reader.page.alarm.message.text())
        reader.picture("alarm")
        reader.click("alarm-detail")
        box = reader.page.findChild(QMessageBox)
        assert "TCPIP" in box.text() and not box.isModal()
        box.close()

        server.set_plugged("gauge", True)
        lost_at_s = reader.status.time_s
        QTimer.singleShot(0, go_live)
        reader.click("resume")
        reader.until(lambda: reader.status and reader.status.time_s > lost_at_s + 60)
        # A live run does not wait for the window, so it may have finished.
        assert reader.status.state in (EngineState.RUNNING, EngineState.COMPLETED)
        reader.window.shut_down()
