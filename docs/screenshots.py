"""Remakes the manual's pictures from real simulated runs: ``xvfb-run -a python docs/screenshots.py``."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from PIL import Image, ImageQt
from PyQt6.QtCore import QEventLoop, QSettings, QTimer
from PyQt6.QtWidgets import QApplication, QPushButton

from ui.desktop.help.window import picture_of
from ui.desktop.window import MainWindow
from virtuallab.methods.register import RIGS

IMAGES = Path(__file__).parent / "images"
FRAME_MS = 400
WALK_THROUGHS = IMAGES.parents[1] / "tests/ui/desktop/test_walkthroughs.py"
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


def measuring(window: MainWindow) -> None:
    frames: list[Image.Image] = []

    def film(count: int) -> None:
        for _ in range(count):
            wait(FRAME_MS)
            picture = ImageQt.fromqpixmap(window.grab()).convert("RGB")
            frames.append(
                picture.resize((900, 900 * picture.height // picture.width), Image.Resampling.LANCZOS)
            )

    film(4)
    window.start_run(PLAN)
    page: Any = window.page
    run_until(page, "Full speed", lambda: len(page.results.points) >= 6)
    page.bar.speed.setCurrentText("300×")
    film(14)
    run_until(page, "60×", lambda: page.status.waiting_for)
    page.bar.speed.setCurrentText("1×")
    shoot(window, "bench")
    page.tabs.setCurrentWidget(page.results)
    page.bar.speed.setCurrentText("1000×")
    film(8)
    run_until(page, "Full speed", lambda: page.status.state.ended)
    film(3)
    window.analyse()
    film(6)
    frames[0].save(IMAGES / "tour.gif", save_all=True, append_images=frames[1:], duration=FRAME_MS, loop=0)
    window.set_dark(True)
    analysis: Any = window.page
    analysis.tabs.setCurrentWidget(analysis.properties)
    analysis.findChild(QPushButton, "monte-carlo").click()
    while analysis.properties.calculation:
        wait(10)
    shoot(window, "monte-carlo")
    window.set_dark(False)
    window.go_home()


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
    pictured = os.environ | {"VIRTUALLAB_PICTURES": str(IMAGES.resolve())}
    subprocess.run([sys.executable, "-m", "pytest", "-q", WALK_THROUGHS], env=pictured, check=True)
    application = QApplication([])
    with tempfile.TemporaryDirectory() as folder:
        os.environ["VIRTUALLAB_HOME"] = folder
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, folder)
        main_window = MainWindow()
        main_window.set_dark(False)
        main_window.show()
        try:
            for tour in (measuring, rigs, by_hand):
                tour(main_window)
        finally:
            main_window.shut_down()
