"""Remakes the manual's pictures from real simulated runs: ``xvfb-run -a python docs/screenshots.py``."""

import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PyQt6.QtCore import QEventLoop, QSettings, QTimer
from PyQt6.QtWidgets import QApplication, QPushButton

from ui.desktop.window import MainWindow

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


def tour(window: MainWindow) -> None:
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
    analysis.findChild(QPushButton, "monte-carlo").click()
    while analysis.properties.job:
        wait(10)
    shoot(window, "monte-carlo")
    window.set_dark(False)
    analysis.tabs.setCurrentIndex(0)
    shoot(window, "analysis")
    window.go_home()
    shoot(window, "start")

    window.start_run(PLAN, manual=True)
    page = window.page
    for key, value in (("vacuum_pump", "on"), ("vacuum_valve", "open"), ("pour", PLAN["sample"])):
        page.session.hand(key, value)
    run_until(page, "1000×", lambda: page.status.time_s > 1500)
    page.bar.speed.setCurrentText("60×")
    shoot(window, "manual")


if __name__ == "__main__":
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["VIRTUALLAB_HOME"] = folder
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        main_window = MainWindow()
        main_window.set_dark(False)
        main_window.show()
        try:
            tour(main_window)
        finally:
            main_window.shut_down()
