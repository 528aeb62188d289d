"""Starts the window."""

import signal
import sys
from pathlib import Path

from ui.desktop.preflight import check_desktop


def launch(
    run: Path | None = None,
    exercise: str | Path | None = None,
    level: str = "guided",
    seed: int | None = None,
    trainee: str = "",
) -> int:
    """Show the start page, a stored run or an exercise (a name or a file), until the window is closed."""
    stored = chosen = None
    if exercise is not None:
        from virtuallab.training.exercise import load_exercise

        chosen = load_exercise(exercise)
    if run is not None:
        from virtuallab.records.run import Run

        stored = Run(run)
    check_desktop()
    from PyQt6.QtCore import QCoreApplication, QTimer
    from PyQt6.QtWidgets import QApplication

    from ui.desktop.common import languages
    from ui.desktop.window import MainWindow

    application: QCoreApplication = QApplication.instance() or QApplication(["virtuallab"])
    languages.install_saved()
    window = MainWindow()
    if chosen:
        from virtuallab.training.lesson import Lesson

        window.start_lesson(Lesson(chosen, level, seed, trainee))
    elif stored:
        window.show_run(stored)
    window.show()
    # Without a hook PyQt aborts on an exception in a slot, and the rig would be left as it stood.
    sys.excepthook = window.report_bug
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, lambda *_: QTimer.singleShot(0, window.close_unasked))
    # Python handles signals only while it runs some code of its own.
    heartbeat = QTimer(window)
    heartbeat.timeout.connect(lambda: None)
    heartbeat.start(250)
    try:
        return application.exec()
    finally:
        window.shut_down()
