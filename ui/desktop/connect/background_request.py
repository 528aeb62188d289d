"""One blocking call to the instruments, made away from the window's thread."""

import threading
from collections.abc import Callable
from typing import TypeVar

from PyQt6.QtCore import QObject, QTimer, pyqtSignal

from ui.desktop.common.words import reason

T = TypeVar("T")


class BackgroundRequest(QObject):
    busy = pyqtSignal(bool, arguments=["busy"])

    def __init__(self) -> None:
        super().__init__()
        self._thread: threading.Thread | None = None
        self._report: Callable[[], object] = lambda: None
        self._timer = QTimer(self)
        self._timer.setInterval(30)
        self._timer.timeout.connect(self._look)

    def start(
        self, work: Callable[[], T], done: Callable[[T], object], failed: Callable[[str], object]
    ) -> None:
        def attempt() -> None:
            try:
                result = work()
                self._report = lambda: done(result)
            except Exception as error:  # A VISA library may raise anything, and the user must hear of it.
                why = reason(error)
                self._report = lambda: failed(why)

        self._thread = threading.Thread(target=attempt, name="errand")
        self._thread.start()
        self._timer.start()
        self.busy.emit(True)

    def wait(self) -> None:
        """Return once the port has been let go, and drop the outcome."""
        self._timer.stop()
        if self._thread:
            self._thread.join()

    def _look(self) -> None:
        if self._thread and not self._thread.is_alive():
            self._timer.stop()
            self.busy.emit(False)
            self._report()
