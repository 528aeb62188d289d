"""Starts the window."""

import sys
import threading
from pathlib import Path

from ui.desktop.preflight import check_desktop
from ui.signals import on_signals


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
    # Python handles signals only while it runs some code of its own, and Windows calls from another thread.
    asked_to_end, heartbeat = threading.Event(), QTimer(window)

    def end_if_asked() -> None:
        if asked_to_end.is_set():
            window.close_unasked()
            application.exit()

    heartbeat.timeout.connect(end_if_asked)
    heartbeat.start(100)
    with on_signals(asked_to_end.set):
        try:
            return application.exec()
        finally:
            window.shut_down()
