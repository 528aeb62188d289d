"""Runs the plan editor's long calculations one at a time, with a progress bar and a Cancel button."""

from collections.abc import Callable
from typing import Any

from PyQt6.QtCore import pyqtSignal
from PyQt6.QtWidgets import QProgressBar, QWidget

from ui.desktop.common.background import BackgroundCalculation, Progress
from ui.desktop.common.text import reason, tr
from ui.desktop.common.widgets import button, label, row, show_warning
from virtuallab.base.errors import CalculationCancelled, VirtualLabError


class CalculationRunner(QWidget):
    """A widget that runs one background calculation and shows its progress.

    `calculation` is None while it is idle. It emits `changed` when a calculation starts or ends.
    """

    changed = pyqtSignal(arguments=[])

    def __init__(self) -> None:
        super().__init__()
        self.calculation: BackgroundCalculation | None = None
        self._then: Callable[[Any], object] | None = None
        self.note, self._bar = label(kind="muted"), QProgressBar()
        self.note.setMinimumWidth(1)
        self._bar.setTextVisible(False)
        self._cancel = button(tr("Cancel"), self.cancel, "cancel-job")
        self.setLayout(row(self.note, self._bar, self._cancel, spacing=10))
        self._announce("")

    def start(self, title: str, work: Callable[[Progress], object], then: Callable[[Any], object]) -> None:
        """Run `work` in the background, and pass its result to `then`. Do nothing if already busy.

        `title` is shown meanwhile. If `work` raises a `VirtualLabError`, the user sees it in a message box.
        """
        if self.calculation:
            return
        # Cancelling only clears `_then`, so that the window never waits for the calculation to notice.
        self.calculation = BackgroundCalculation(
            lambda report: work(lambda share: report(share) and self._then is not None)
        )
        self._then = then
        self._bar.setValue(0)
        self.calculation.advanced.connect(self._bar.setValue)
        self.calculation.finished.connect(self._finish)
        self._announce(title)
        self.calculation.start()

    def cancel(self) -> None:
        """Ask the calculation to stop and discard its result, without waiting for it."""
        self._then = None
        self._cancel.setEnabled(False)

    def shut_down(self) -> None:
        """Cancel the calculation, and wait until its thread has ended."""
        self.cancel()
        if self.calculation:
            self.calculation.cancel()

    def _finish(self) -> None:
        calculation, then, self.calculation = self.calculation, self._then, None
        assert calculation is not None
        calculation.wait()
        cancelled = then is None or isinstance(calculation.error, CalculationCancelled)
        self._announce(tr("Cancelled.") if cancelled else "")
        if then is None or cancelled:
            return
        if isinstance(calculation.error, VirtualLabError):
            show_warning(self, reason(calculation.error))
        elif calculation.error:
            raise calculation.error
        else:
            then(calculation.result)

    def _announce(self, text: str) -> None:
        self.note.setText(text)
        self._cancel.setEnabled(True)
        for widget in (self._bar, self._cancel):
            widget.setVisible(self.calculation is not None)
        self.changed.emit()
