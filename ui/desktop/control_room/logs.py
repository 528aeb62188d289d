"""The views of the event log and of the instrument traffic. Both keep only their latest lines."""

from collections import deque
from collections.abc import Sequence

from PyQt6.QtGui import QFontDatabase
from PyQt6.QtWidgets import QPlainTextEdit

from ui.desktop.charts.plot import LazyView
from ui.desktop.common.text import clock, translated, translated_with_detail
from ui.desktop.common.widgets import column
from virtuallab.base.text import translatable
from virtuallab.records.model import Event, Traffic

LEVELS = {
    "step": translatable("step"),
    "hand": translatable("by hand"),
    "control": translatable("control"),
    "point": translatable("point"),
    "warning": translatable("WARNING"),
    "alarm": translatable("ALARM"),
}


class LogView(LazyView):
    """A read-only view of the latest `kept` lines. New lines wait in `unshown` until it is drawn."""

    def __init__(self, kept: int) -> None:
        super().__init__()
        self.unshown: deque[str] = deque(maxlen=kept)
        self.text = QPlainTextEdit()
        self.text.setReadOnly(True)
        self.text.setMaximumBlockCount(kept)
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.setLayout(column(self.text))

    def clear(self) -> None:
        """Remove all lines."""
        self.unshown.clear()
        self.text.clear()

    def draw(self) -> None:
        if self.unshown:
            self.text.appendPlainText("\n".join(self.unshown))
            self.unshown.clear()


class EventLog(LogView):
    """The run's events, each with its lab time and level."""

    def __init__(self) -> None:
        super().__init__(kept=3000)

    def add(self, events: Sequence[Event]) -> None:
        """Append events. They are drawn at the next refresh."""
        for event in events:
            level = translated(LEVELS.get(event.level, ""))
            self.unshown.append(f"{clock(event.time_s):>9}  {level:<8} {translated_with_detail(event.text)}")
            self.stale = True


class TrafficLog(LogView):
    """The bytes that were sent to (→) and received from (←) each instrument."""

    def __init__(self) -> None:
        super().__init__(kept=500)

    def add(self, traffic: Sequence[Traffic]) -> None:
        """Append messages, each cut to 200 bytes. They are drawn at the next refresh."""
        for time_s, role, sent, data in traffic:
            self.unshown.append(
                f"{clock(time_s):>9}  {role:<14} {'→' if sent else '←'} {repr(data[:200])[2:-1]}"
            )
            self.stale = True
