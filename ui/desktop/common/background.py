"""Runs a long calculation on another thread, so that the window keeps responding."""

from collections.abc import Callable

from PyQt6.QtCore import QThread, pyqtSignal

Progress = Callable[[float], bool]
"""A function that takes the share done, from 0 to 1, and returns False if the work should stop."""


class BackgroundCalculation(QThread):
    """A thread that calls `work` once, and keeps its `result` or its `error`.

    `work` is given a `Progress` function. The signal `advanced` carries its progress in per cent.
    """

    advanced = pyqtSignal(int, arguments=["percent"])

    def __init__(self, work: Callable[[Progress], object]) -> None:
        super().__init__()
        self.done = False
        self.result: object = None
        self.error: Exception | None = None
        self._work, self._percent, self._cancelled = work, 0, False

    def run(self) -> None:
        try:
            self.result = self._work(self._report)
        except Exception as error:
            self.error = error
        self.done = True

    def cancel(self) -> None:
        """Ask the work to stop at its next progress report, and wait until the thread has ended."""
        self._cancelled = True
        self.wait()

    def _report(self, share: float) -> bool:
        if (percent := int(100 * share)) != self._percent:
            self._percent = percent
            self.advanced.emit(percent)
        return not self._cancelled
