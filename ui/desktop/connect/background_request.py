"""Makes one blocking call to an instrument or a server in a thread, so that the window stays alive."""

import threading
from collections.abc import Callable
from typing import TypeVar

from PyQt6.QtCore import QObject, QTimer, pyqtSignal

from ui.desktop.common.text import reason

T = TypeVar("T")


class BackgroundRequest(QObject):
    """Runs a call in a thread, and emits `busy` when the call begins and when it ends.

    The owner must not start another call meanwhile.
    """

    busy = pyqtSignal(bool, arguments=["busy"])

    def __init__(self) -> None:
        super().__init__()
        self._thread: threading.Thread | None = None
        self._report: Callable[[], object] = lambda: None
        self._timer = QTimer(self)
        self._timer.setInterval(30)
        self._timer.timeout.connect(self._report_if_ended)

    def start(
        self, work: Callable[[], T], done: Callable[[T], object], failed: Callable[[str], object]
    ) -> None:
        """Begin `work`. Then `done` gets its result, or `failed` gets the reason, in the window's thread."""

        def attempt() -> None:
            try:
                result = work()
                self._report = lambda: done(result)
            except Exception as error:  # A VISA library may raise anything, and the user must hear of it.
                why = reason(error)
                self._report = lambda: failed(why)

        self._thread = threading.Thread(target=attempt, name="background request")
        self._thread.start()
        self._timer.start()
        self.busy.emit(True)

    def wait(self) -> None:
        """Wait until the call has ended, so that any port it used is free, and discard its outcome."""
        self._timer.stop()
        if self._thread:
            self._thread.join()

    def _report_if_ended(self) -> None:
        if self._thread and not self._thread.is_alive():
            self._timer.stop()
            self.busy.emit(False)
            self._report()
