"""Starts the window."""

import sys
import threading
from collections.abc import Callable
from typing import TYPE_CHECKING

from ui.desktop.preflight import check_desktop
from ui.signals import on_signals

if TYPE_CHECKING:
    from ui.desktop.window import MainWindow


def launch(first: "Callable[[MainWindow], object]" = lambda window: None) -> int:
    """Show the start page, or what `first` opens, until the window is closed."""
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
    # Without a hook PyQt aborts on an exception in a slot, and the rig would be left as it stood.
    sys.excepthook = window.report_bug
    # Python handles signals only while it runs some code of its own, and Windows calls from another thread.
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
