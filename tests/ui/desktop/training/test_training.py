import time

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QCheckBox, QFileDialog

from ui.desktop.debrief.page import DebriefPage
from ui.desktop.training.dialog import TrainDialog
from virtuallab.engine.updates import EngineState
from virtuallab.methods.register import RIGS
from virtuallab.training.exercise import shipped_exercises


def begin(user, rig, level, trainee=""):
    user.go("train", rig)
    dialog = user.window.findChild(TrainDialog)
    assert dialog.briefing.toPlainText() == next(iter(shipped_exercises(rig).values())).briefing
    dialog.level.setCurrentIndex(dialog.level.findData(level))
    user.type(dialog.trainee, trainee)
    user.click("start")
    ready(user)


def ready(user):
    user.until(lambda: user.page.attempt.coaching.ready and user.find("finish").isEnabled())


def catch_up(user):
    asked_at = []
    user.page.attempt.submit(lambda lab: asked_at.append(lab.now() + 2 * lab.poll_s))
    user.until(lambda: asked_at and user.status.time_s > asked_at[0])


def obey(user, step):
    """Use the ringed widget. Returns the clicks, a drop-down list counting two and a typed value one."""
    target = user.page.pointer.target
    assert user.page.pointer.ring.isVisible(), step
    name = target.objectName()
    if name == "fast-forward":
        running = user.status.state is EngineState.RUNNING
        user.click(name)
        if running:
            user.until(lambda: user.status.state is not EngineState.RUNNING)
        else:
            user.until(lambda: user.page.attempt.coaching.next != step)
    elif name.startswith("choice:"):
        user.hand(step.key, step.value)
        return 3 if user.find(f"hand:{step.key}") else 2
    elif step.kind == "control" and not isinstance(target, QCheckBox):
        user.type(target, step.value)
        user.qtbot.keyClick(target, Qt.Key.Key_Return)
    else:
        user.click(name)
    return 1


def finish(user):
    user.click("finish")
    user.until(lambda: isinstance(user.page, DebriefPage))
    return user.page.debrief


@pytest.mark.parametrize("rig", RIGS)
def test_following_the_guide_scores_ninety(user, rig):
    started, clicks = time.perf_counter(), 3
    begin(user, rig, "guided")
    assert user.find("task:measure") is None
    assert not user.find("task:calibrate").isVisible()
    while (step := user.page.attempt.coaching.next).kind != "finish":
        clicks += obey(user, step)
        catch_up(user)
        assert clicks < 150, step
    assert all(done for _, done in user.page.attempt.coaching.objectives)
    debrief = finish(user)
    print(f"{rig}: {debrief.score:.0f} points, {clicks} clicks, {time.perf_counter() - started:.1f} s")
    assert debrief.score >= 90, debrief.mistakes


def test_practice_has_hints_faults_and_a_retry(user):
    begin(user, "densimeter", "practice")
    first = user.page.attempt
    assert user.status.time_s > 3600 and user.find("clock").text().startswith("Lab time 0:")
    assert not user.page.pointer.ring.isVisible()
    user.click("hint")
    assert first.hints[0] in user.page.coach.hints.text()
    name, text = next(iter(first.fault_labels.items()))
    user.page.coach.tabs.setCurrentIndex(1)
    user.click(f"inject:{name}")
    user.until(user.find(f"inject:{name}").isChecked)
    catch_up(user)
    user.click("save-state")
    user.choose("fault", text)
    user.click("diagnose")
    user.until(lambda: user.page.coach.verdict.text().startswith("Right"))
    assert not user.find(f"inject:{name}").isChecked()
    user.answer_next_question("Retry")
    user.click("retry")
    ready(user)
    assert user.page.attempt is not first
    assert user.page.attempt.coaching.faults == (name,)


def test_an_exam_gives_no_help_and_its_debrief_is_kept(user, tmp_path, monkeypatch):
    begin(user, "densimeter", "exam", "<b>trainee")
    assert not any(user.find(name).isVisible() for name in ("hint", "save-state", "retry"))
    assert user.page.coach.tabs.count() == 1
    debrief, path = finish(user), user.page.run_path
    assert not debrief.passed
    user.window.open_run(path)
    user.click("debrief")
    assert debrief.mistakes[0].text in user.page.mistakes.toPlainText()
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out"), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path.parent))
    user.click("export")
    assert "&lt;b&gt;trainee" in (tmp_path / "out.html").read_text(encoding="utf-8")
    user.window.tabulate()
    assert "<b>trainee" in (tmp_path / "out.csv").read_text(encoding="utf-8-sig")


def test_a_faulty_exercise_file_is_refused_in_the_dialog(user, tmp_path):
    (path := tmp_path / "mine.toml").write_text('rig = "densimeter"\ntitle = \n')
    user.go("train", "densimeter")
    dialog = user.window.findChild(TrainDialog)
    dialog.add_file(path)
    assert "mine.toml" in dialog.problem.text()
    assert "line 2" in dialog.problem.text()
