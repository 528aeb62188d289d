"""Whole measurements through the real widgets. Each rig has its cases in rigs/."""

import csv
import gc
import weakref
from importlib import import_module

import pytest
from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QFileDialog

from tests.support import slow_ones_thorough
from ui.desktop.control_room import link
from virtuallab.engine.updates import EngineState
from virtuallab.records.run import Run


def cases(rig):
    return import_module(f"tests.ui.desktop.rigs.{rig}")


@pytest.mark.parametrize("rig", slow_ones_thorough(also=["pvt", "sinker"]))
def test_automatic_measurement_is_shown_exported_and_reopened(user, monkeypatch, tmp_path, rig):
    sample, temperatures, pressures, expected, tolerance = cases(rig).AUTOMATIC
    user.start(rig, sample, temperatures, pressures)
    assert user.find("mode").text() == "SIMULATED"
    user.finish()
    shown = user.results()
    assert [float(text) for text in shown] == pytest.approx(expected, abs=tolerance)
    assert user.page.results.budget.rowCount() > 2
    user.visit_every_tab()
    assert user.page.calibration.table.rowCount() > 0 or not getattr(cases(rig), "SHOWS_CALIBRATION", True)
    assert "→" in user.page.traffic.text.toPlainText()

    out, key = tmp_path / "out.csv", user.page.session.method.quantity.key
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(out), ""))
    user.click("export")
    rows = csv.DictReader(line for line in out.read_text("utf-8-sig").splitlines() if line[0] != "#")
    assert [float(row[key]) for row in rows] == pytest.approx(expected, abs=tolerance)

    user.click("home")
    recent = user.window.start_page.recent
    recent.itemActivated.emit(recent.item(0))
    assert user.results() == shown
    user.visit_every_tab()


@pytest.mark.parametrize("rig", slow_ones_thorough(also=["densimeter", "pvt"]))
def test_a_point_by_hand(user, rig):
    sample, T, p, expected, tolerance = cases(rig).MANUAL
    user.start(rig, sample, T, p, manual=True)
    usual = user.page.session.speed
    user.task("calibrate")
    assert user.page.session.speed == usual
    user.choose("speed", "Full speed")
    cases(rig).by_hand(user)
    assert [float(text) for text in user.results()] == pytest.approx([expected], abs=tolerance)


def test_a_point_without_calibration_says_why_it_has_no_result(user):
    user.start("densimeter", "water", "298.15", "1", manual=True)
    user.choose("speed", "Full speed")
    user.task("fill_sample")
    user.task("record")
    assert user.results() == ["—"]
    assert "calibrat" in user.page.results.verdict.text()


def test_pause_holds_lab_time_and_frees_the_valves(user):
    user.go("watch", "densimeter")
    user.until(lambda: user.status and user.status.state is EngineState.RUNNING)
    assert not user.find("part:fill_valve").isEnabled()
    user.click("pause")
    user.until(lambda: user.status.paused)
    held_s = []
    user.page.session.submit(lambda lab: held_s.append(lab.now()))
    user.until(lambda: held_s)
    user.qtbot.keyClick(user.find("part:fill_valve"), Qt.Key.Key_Space)
    user.until(lambda: user.status.declared["fill_valve"] == "open")
    assert [user.status.time_s] == held_s
    user.click("stop")
    user.until(lambda: user.status.state is EngineState.STOPPED)


def test_closing_asks_then_waits_for_the_safe_state(user):
    user.go("manual", "densimeter")
    user.until(lambda: user.status)
    user.switch("bath_on", True)
    user.answer_next_question("Cancel")
    assert not user.window.close()
    assert user.page.link.running
    user.answer_next_question("Stop the run")
    assert user.window.close()
    run = Run(user.page.run_path)
    assert run.status == "stopped"
    assert run.events()[-1].code == "safe"


def test_an_impossible_plan_is_explained_and_leaves_no_file(user, tmp_path):
    dialog = user.fill_plan("densimeter", "water", "298.15", "200")
    user.click("start")
    assert "200" in dialog.problem.text()
    assert not list(tmp_path.rglob("*.vlab"))


def test_the_bench_fits_a_small_screen(user):
    user.go("manual", "densimeter")
    user.until(lambda: user.status)
    user.page.alarm.show_text("An alarm")
    needed = user.window.minimumSizeHint()
    assert needed.width() <= 1366
    assert needed.height() <= 700


def test_an_overpressure_alarm_locks_the_controls_until_acknowledged(user):
    user.start("densimeter", "water", "298.15", "1", manual=True)
    user.choose("speed", "Full speed")
    user.task("fill_sample")
    user.choose("speed", "60×")
    user.set("piston_cm3", "10")
    user.until(lambda: user.status.alarms)
    assert "MPa" in user.page.alarm.message.text()
    assert not user.find("control:bath_K").isEnabled()
    user.answer_next_question("Do it anyway")
    user.hand("fill_valve", "open")
    user.wait_lab(10)
    user.click("acknowledge")
    user.until(lambda: not user.page.alarm.isVisible())
    assert user.find("control:bath_K").isEnabled()


def test_a_prompt_stays_until_done(user):
    user.go("manual", "densimeter")
    user.page.session.submit(lambda lab: setattr(lab, "prompt", "Open <b>the</b> valve"))
    user.until(user.page.prompt.isVisible)
    assert user.page.prompt.message.textFormat() is Qt.TextFormat.PlainText
    user.click("done")
    user.until(lambda: not user.status.prompt)
    assert not user.page.prompt.isVisible()


def test_a_run_that_has_been_left_is_freed(user, monkeypatch):
    monkeypatch.setattr(link, "gc", gc)
    user.go("manual", "densimeter")
    user.until(lambda: user.status)
    held = [weakref.ref(each) for each in (user.page.session, *user.page.charts.series.values())]
    user.answer_next_question("Stop the run")
    user.click("home")

    def freed():
        gc.collect()
        return not any(each() for each in held)

    user.until(freed)
    gc.freeze()  # The end of the run has unfrozen the libraries too.
