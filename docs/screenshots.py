"""Remakes the manual's pictures from real simulated runs: ``xvfb-run -a python docs/screenshots.py``."""

import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PyQt6.QtCore import QEventLoop, QSettings, QTimer
from PyQt6.QtWidgets import QApplication, QPushButton

from ui.desktop.help.window import picture_of
from ui.desktop.window import MainWindow
from virtuallab.engine.updates import EngineState
from virtuallab.methods.register import RIGS
from virtuallab.training.exercise import shipped_exercises
from virtuallab.training.lesson import Lesson

IMAGES = Path(__file__).parent / "images"
PLAN = {
    "rig": "densimeter",
    "sample": "toluene",
    "temperatures_K": [293.15, 313.15, 333.15],
    "pressures_MPa": [1, 20, 40, 70, 100],
}


def wait(milliseconds: int) -> None:
    loop = QEventLoop()
    QTimer.singleShot(milliseconds, loop.quit)
    loop.exec()


def run_until(page: Any, speed: str, test: Callable[[], object]) -> None:
    page.bar.speed.setCurrentText(speed)
    while not (page.status and test()):
        if page.status and page.status.state.ended:
            raise RuntimeError(f"The run ended too soon. {page.status.error}")
        wait(10)


def shoot(window: MainWindow, name: str) -> None:
    wait(500)
    window.grab().save(str(IMAGES / f"{name}.png"))


def press(window: MainWindow, name: str) -> None:
    page: Any = window.page
    page.findChild(QPushButton, name).click()


def wait_until(test: Callable[[], object]) -> None:
    while not test():
        wait(10)


def planning(window: MainWindow) -> None:
    window.design("densimeter")
    page: Any = window.page
    page.tabs.setCurrentWidget(rehearsal := page.panels[0])
    rehearsal.seeds.setValue(2)
    wait_until(page.problems.toPlainText)
    press(window, "rehearse")
    wait_until(lambda: not page.worker.job)
    shoot(window, "planning")
    window.go_home()


def training(window: MainWindow) -> None:
    """Follow the guide of the first exercise, with a picture on the way and one of the debrief."""
    window.start_lesson(Lesson(next(iter(shipped_exercises("densimeter").values())), seed=1))
    page: Any = window.page
    attempt = page.attempt
    wait_until(lambda: attempt.coaching.ready and attempt.coaching.next)
    while (step := attempt.coaching.next).kind != "finish":
        if (step.key, step.value) == ("fill_valve", "open"):
            shoot(window, "training")
        if step.kind == "hand":
            attempt.hand(step.key, step.value)
        elif step.kind == "control":
            attempt.set(step.key, float(step.value))
        elif step.kind == "task":
            attempt.start_task(step.key)
        while attempt.coaching.next == step:
            wait(200)
            if step.kind == "wait" or page.status.state is EngineState.RUNNING:
                attempt.fast_forward()
    attempt.stop()
    wait_until(lambda: window.page is not page)
    shoot(window, "training-debrief")
    window.go_home()


def measuring(window: MainWindow) -> None:
    window.start_run(PLAN)
    page: Any = window.page
    run_until(page, "Flat out", lambda: len(page.results.points) >= 6)
    count = len(page.results.points)
    run_until(page, "300×", lambda: len(page.results.points) > count + 1)
    run_until(page, "60×", lambda: page.status.waiting_for)
    page.bar.speed.setCurrentText("1×")
    shoot(window, "bench")
    run_until(page, "Flat out", lambda: page.status.state.ended)
    window.set_dark(True)
    shoot(window, "results")
    window.analyse()
    analysis: Any = window.page
    analysis.tabs.setCurrentWidget(analysis.properties)
    press(window, "monte-carlo")
    wait_until(lambda: not analysis.properties.job)
    shoot(window, "monte-carlo")
    window.set_dark(False)
    analysis.tabs.setCurrentIndex(0)
    shoot(window, "analysis")
    window.go_home()
    shoot(window, "start")


def by_hand(window: MainWindow) -> None:
    window.start_run(PLAN, manual=True)
    page: Any = window.page
    for key, value in (("vacuum_pump", "on"), ("vacuum_valve", "open"), ("pour", PLAN["sample"])):
        page.session.hand(key, value)
    run_until(page, "1000×", lambda: page.status.time_s > 1500)
    page.bar.speed.setCurrentText("60×")
    shoot(window, "manual")


def rigs(window: MainWindow) -> None:
    for rig in RIGS:
        picture = picture_of(rig)
        picture.grab().save(str(IMAGES / f"{rig}.png"))


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["VIRTUALLAB_HOME"] = folder
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        main_window = MainWindow()
        main_window.set_dark(False)
        main_window.show()
        try:
            for tour in (measuring, planning, training, rigs, by_hand):
                tour(main_window)
        finally:
            main_window.shut_down()
