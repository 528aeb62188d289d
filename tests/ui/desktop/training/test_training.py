import pytest
from PyQt6.QtCore import QPoint, Qt
from PyQt6.QtWidgets import QCheckBox, QFileDialog

from tests.support import SLOW_RIGS, thorough_if
from tests.ui.desktop.driver import lay_out
from ui.desktop.debrief.page import DebriefPage
from ui.desktop.training.dialog import TrainDialog
from virtuallab.engine.updates import EngineState
from virtuallab.methods.register import RIGS
from virtuallab.training.exercise import shipped_exercises


def begin(user, rig, level, trainee="", title=None, supervised=False):
    user.go("train", rig)
    dialog = user.window.findChild(TrainDialog)
    assert dialog.briefing.toPlainText() == next(iter(shipped_exercises(rig).values())).briefing
    if title:
        dialog.exercise.setCurrentIndex(dialog.exercise.findText(title, Qt.MatchFlag.MatchContains))
    dialog.supervised.setChecked(supervised)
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
    user.answer_next_question("Finish")
    user.click("finish")
    user.until(lambda: isinstance(user.page, DebriefPage))
    return user.page.debrief


@pytest.mark.parametrize(
    "rig",
    thorough_if(
        lambda rig: rig in ("densimeter", "pvt", "sinker"), [rig for rig in RIGS if rig not in SLOW_RIGS]
    ),
)
def test_following_the_guide_scores_ninety(user, rig):
    clicks = 3
    begin(user, rig, "guided")
    assert user.find("task:measure") is None and user.find("inject:leak") is None
    assert not user.find("task:calibrate").isVisible()
    while (step := user.page.attempt.coaching.next).kind != "finish":
        clicks += obey(user, step)
        catch_up(user)
        assert clicks < 150, step
    assert all(done for _, done in user.page.attempt.coaching.objectives)
    debrief = finish(user)
    assert debrief.score >= 90, debrief.mistakes


def test_an_accident_is_shown_where_it_happened_and_can_be_undone(user):
    begin(user, "densimeter", "practice", title="Shutting down")
    first, place = user.page.attempt, user.find("hand:drain").mapTo(user.window, QPoint())
    assert user.status.time_s > 2400 and user.find("clock").text().startswith("Lab time 0:")
    user.click("hint")
    assert first.hints[0] in user.page.coach.hints.text()
    user.click("hand:drain")
    user.until(lambda: user.status.state.ended)
    user.until(lambda: user.page.schematic.accident)
    lay_out(user.window)
    assert user.page.schematic.accident == "drain" and "jet" in user.page.coach.lesson.text()
    assert "opened under pressure" in user.page.alarm.message.text()
    assert user.find("hand:drain").mapTo(user.window, QPoint()) == place
    user.click("finish")
    user.until(lambda: isinstance(user.page, DebriefPage))
    assert (user.page.debrief.hints, user.page.mistakes.text()[:6]) == (1, "−100.0")
    user.click("go-back")
    ready(user)
    assert user.status.values["p_MPa"] == pytest.approx(60, abs=0.1)
    assert user.status.settings["regulate"] and len(user.page.charts.series["T_K"].times) > 100


def test_the_guide_reasons_its_way_to_the_fault(user):
    begin(user, "stabinger", "guided", title="doubtful")
    user.task("record")
    for name in ("no", "no", "yes", "diagnose"):
        user.click(name)
    user.until(lambda: user.page.coach.verdict.text().startswith("Right: Dirty rotor"))


def test_the_instructor_has_a_window_of_their_own(user):
    begin(user, "stabinger", "practice", supervised=True)
    instructor = user.page.instructor
    assert instructor.isWindow()
    instructor.severity.setValue(1.5)
    user.click("inject:air_bubble")
    user.until(lambda: instructor.states["air_bubble"].text() == "1.50" and instructor.truth.rowCount())
    assert finish(user).supervised


def test_an_exam_is_not_ended_unasked_and_goes_into_the_gradebook(user, tmp_path, monkeypatch):
    begin(user, "stabinger", "exam", "<b>trainee")
    assert not user.find("hint").isVisible() and user.find("task:fill_sample") is None
    user.answer_next_question("Cancel")
    user.qtbot.keyClick(user.find("finish"), Qt.Key.Key_Space)
    catch_up(user)
    debrief, path = finish(user), user.page.run_path
    assert not debrief.passed
    user.click("next")
    assert user.window.findChildren(TrainDialog)[-1].trainee.text() == "<b>trainee"
    user.click("cancel")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(tmp_path / "out"), ""))
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(path.parent))
    user.window.choose_gradebook()
    assert [user.page.people.item(0, n).text() for n in (0, 1)] == ["<b>trainee", "0/1"]
    user.click("moodle")
    assert "<b>trainee" in (tmp_path / "out.csv").read_text(encoding="utf-8")
    user.page.attempts.cellActivated.emit(0, 0)
    assert debrief.mistakes[0].text in user.page.mistakes.text()
    user.click("export")
    assert "&lt;b&gt;trainee" in (tmp_path / "out.html").read_text(encoding="utf-8")


def test_a_faulty_exercise_file_is_refused_in_the_dialog(user, tmp_path):
    (path := tmp_path / "mine.toml").write_text('rig = "densimeter"\ntitle = \n')
    user.go("train", "densimeter")
    dialog = user.window.findChild(TrainDialog)
    dialog.add_file(path)
    assert "mine.toml" in dialog.problem.text()
    assert "line 2" in dialog.problem.text()
