"""Long work off the window's thread."""

from collections.abc import Callable

from PyQt6.QtCore import QThread, pyqtSignal

Progress = Callable[[float], bool]


class BackgroundCalculation(QThread):
    """`work` reports its share done to a function, which answers False once the job is cancelled."""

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
        self._cancelled = True
        self.wait()

    def _report(self, share: float) -> bool:
        if (percent := int(100 * share)) != self._percent:
            self._percent = percent
            self.advanced.emit(percent)
        return not self._cancelled
