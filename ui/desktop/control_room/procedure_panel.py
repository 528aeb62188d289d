"""The panel that shows the procedure's progress or, between tasks, how to measure a point by hand."""

from collections.abc import Sequence

from PyQt6.QtCore import Qt, pyqtSignal
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QProgressBar

from ui.desktop.common import theme
from ui.desktop.common.text import duration, tr, translated
from ui.desktop.common.widgets import button, column, holder, label, row
from virtuallab.engine.updates import EngineState, Status


class ProcedurePanel(QFrame):
    """The procedure's steps, what it is waiting for, and the lab time left.

    In manual operation, while no task is running, it shows the instructions `by_hand` instead, with buttons
    that emit `calibrate` and `measure`.
    """

    calibrate = pyqtSignal(arguments=[])
    measure = pyqtSignal(arguments=[])
    cancel = pyqtSignal(arguments=[])

    def __init__(self, by_hand: Sequence[str], grid: str, *, manual: bool) -> None:
        """Build the panel. `grid` is a text with the ranges of the plan's temperatures and pressures."""
        super().__init__()
        self.setProperty("kind", "panel")
        self._manual = manual
        self._shown: tuple[Sequence[str], int] = ((), -1)
        self.steps, guide = _list(tr("Steps")), _list(tr("A point by hand"))
        guide.addItems([f"{number}. {translated(line)}" for number, line in enumerate(by_hand, 1)])
        self.waiting = label(kind="now", wrap=True)
        self.waiting.setFixedHeight(3 * self.fontMetrics().lineSpacing() + 14)
        self.progress, self.time_left = QProgressBar(), label(kind="muted")
        self.progress.setRange(0, 1000)
        self.progress.setTextVisible(False)
        self._cancel = button(tr("Cancel task"), self.cancel.emit, "cancel-task")
        self._starters = holder(
            row(
                button(tr("Calibrate"), self.calibrate.emit, "task:calibrate", "primary"),
                button(tr("Measure the plan"), self.measure.emit, "task:measure"),
            )
        )
        heading = row(label(tr("Procedure"), "heading"), None, self._cancel)
        self._busy = holder(column(heading, self.steps, self.waiting, self.progress, self.time_left))
        self._idle = holder(
            column(
                label(tr("A point by hand"), "heading"),
                self._starters,
                label(grid, "muted", wrap=True),
                guide,
            )
        )
        self.setLayout(column(self._busy, self._idle, margin=10))
        self._busy.setVisible(not manual)
        self._idle.setVisible(manual)

    def follow(self, status: Status) -> None:
        """Update the panel from the engine's status."""
        running = status.state is EngineState.RUNNING
        idle = self._manual and not running
        self._busy.setVisible(not idle)
        self._idle.setVisible(idle)
        self._starters.setEnabled(status.state is EngineState.MANUAL and not status.alarms)
        self._cancel.setVisible(self._manual)
        self.progress.setValue(round(1000 * status.progress))
        self.waiting.setText(_now(status))
        left = tr(
            "{share:.0%} · about {time} of lab time left",
            share=status.progress,
            time=duration(status.time_left_s),
        )
        self.time_left.setText(left if running else "")
        if (status.steps, status.step) != self._shown:
            self._shown = status.steps, status.step
            self.restyle()

    def restyle(self) -> None:
        """List the steps in the theme's colours, each marked as done, current or still to come."""
        (titles, current), colours = self._shown, theme.current()
        self.steps.clear()
        for index, title in enumerate(titles):
            mark = "✓" if index < current else "▶" if index == current else "○"
            item = QListWidgetItem(f"{mark}  {translated(title)}")
            item.setForeground(QColor(colours.accent if index == current else colours.muted))
            self.steps.addItem(item)
        self.steps.scrollToItem(
            self.steps.item(min(current, len(titles) - 1)), QListWidget.ScrollHint.PositionAtCenter
        )


def _now(status: Status) -> str:
    """Return what the procedure is waiting for, or how it ended."""
    if status.state is EngineState.COMPLETED:
        return tr("Finished. The results are saved.")
    if status.state.ended or status.state is EngineState.WATCHING:
        return tr("Ended early. The points measured so far are saved.")
    return translated(status.waiting_for)


def _list(name: str) -> QListWidget:
    widget = QListWidget()
    widget.setAccessibleName(name)
    widget.setWordWrap(True)
    widget.setSpacing(1)
    widget.setTextElideMode(Qt.TextElideMode.ElideNone)
    widget.setSelectionMode(QListWidget.SelectionMode.NoSelection)
    widget.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    widget.setResizeMode(QListWidget.ResizeMode.Adjust)
    return widget
