"""Starts the Qt application and opens the main window."""

import sys
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING

from ui.desktop.preflight import check_desktop
from ui.signals import on_signals

if TYPE_CHECKING:
    from ui.desktop.window import MainWindow


def launch(first: "Callable[[MainWindow], object]" = lambda window: None) -> int:
    """Open the window, and return Qt's exit status when it is closed.

    `first` is called with the window before it is shown, and may open another page than the start page. A
    termination signal stops any run, makes the rig safe and closes the window.
    """
    check_desktop()
    from PyQt6.QtCore import QCoreApplication, QTimer
    from PyQt6.QtWidgets import QApplication

    from ui.desktop.common import languages
    from ui.desktop.window import MainWindow

    application: QCoreApplication = QApplication.instance() or QApplication(["virtuallab"])
    languages.install_saved()
    window = MainWindow()
    first(window)
    window.show()
    # Without a hook, PyQt aborts on an exception in a slot, and the rig would not be made safe.
    sys.excepthook = window.report_bug
    # A timer polls the flag: Python handles signals only while Python code runs, and Windows calls the
    # handler from another thread.
    asked_to_end, heartbeat = threading.Event(), QTimer(window)

    def end_if_asked() -> None:
        if asked_to_end.is_set():
            window.close_without_asking()
            application.exit()

    heartbeat.timeout.connect(end_if_asked)
    heartbeat.start(100)
    with on_signals(asked_to_end.set):
        try:
            return application.exec()
        finally:
            window.shut_down()
