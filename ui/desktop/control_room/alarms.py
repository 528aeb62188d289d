"""The strip that shows alarms, notes and prompts, and the table of all alarms."""

from collections.abc import Sequence

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QColor
from PyQt6.QtWidgets import QMessageBox, QWidget

from ui.desktop.common import theme
from ui.desktop.common.text import clock, is_technical, tr, translated
from ui.desktop.common.widgets import Banner, TextTable, banner_height, button, column, label, row
from ui.desktop.control_room.prompt import Prompt
from virtuallab.engine.alarms import Alarm
from virtuallab.engine.updates import Status
from virtuallab.operation.session import Session


class MessageStrip(QWidget):
    """The strip above the rig that shows the active trips, a note, and the prompt for the operator.

    Its height is fixed, so that a new message never moves a control.
    """

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.alarm = Banner(
            "alarm", tr("■ Alarm"), button(tr("Acknowledge"), session.acknowledge, "acknowledge")
        )
        self.notice = Banner("warning", tr("▲ Note"), button(tr("Dismiss"), lambda: self.note(""), "dismiss"))
        self.prompt, self._no_alarms = Prompt(session), label(tr("No alarms"), "muted")
        self._no_alarms.setIndent(8)
        self._trips: Sequence[str] = ()
        self._detail = button(tr("Detail…"), self._show_detail, "alarm-detail")
        self._detail.hide()
        self.setLayout(row(self._no_alarms, self.alarm, self._detail, self.notice, self.prompt))
        self.setFixedHeight(banner_height(self))

    def note(self, text: str) -> None:
        """Show a note, or remove it if the text is empty. An alarm hides the note."""
        self.notice.show_text(text)
        self._update_visibility()

    def follow(self, status: Status) -> None:
        """Show the active trips, or else the run's error, and the current prompt."""
        trips = [each.text for each in reversed(status.alarm_list) if each.trip and each.active]
        self._trips = trips or [status.error]
        self.alarm.show_text("\n".join(map(translated, self._trips)))
        self._detail.setVisible(any(map(is_technical, self._trips)))
        self.alarm.action.setVisible(not status.state.ended)
        self.prompt.follow(status)
        self._update_visibility()

    def _show_detail(self) -> None:
        box = QMessageBox(self)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.setWindowTitle(tr("Detail…"))
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        box.setText("\n\n".join(filter(is_technical, self._trips)))
        # The box must not block the Stop button.
        box.setModal(False)
        box.show()

    def _update_visibility(self) -> None:
        alarm, notice, prompt = (bool(each.message.text()) for each in (self.alarm, self.notice, self.prompt))
        self.notice.setVisible(notice and not alarm)
        self._no_alarms.setVisible(not (alarm or notice or prompt))


class AlarmTable(QWidget):
    """The table of the run's alarms, with a button that acknowledges them all."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.table = TextTable(
            "alarms", [tr("Priority"), tr("Time"), tr("State"), tr("Alarm")], [3, 0, 2]
        ).wrap()
        self._shown: Sequence[Alarm] = ()
        self._acknowledge = button(tr("Acknowledge all"), session.acknowledge, "acknowledge-all")
        self._acknowledge.setEnabled(False)
        self.zero_s = 0.0
        self.setLayout(column(self.table, row(None, self._acknowledge)))

    def follow(self, status: Status) -> None:
        """Update the table and the button from the engine's status."""
        self._acknowledge.setEnabled(
            not status.state.ended and not all(each.acknowledged for each in status.alarm_list)
        )
        if status.alarm_list != self._shown:
            self._shown = status.alarm_list
            self.restyle()

    def restyle(self) -> None:
        """Fill the table in the theme's colours: active trips, then active warnings, then past alarms."""
        ordered = sorted(self._shown, key=lambda each: (not each.active, each.active and not each.trip))
        self.table.fill(
            [
                [
                    tr("■ 1 Trip") if each.trip else tr("▲ 2 Warning"),
                    clock(each.time_s - self.zero_s),
                    _state(each),
                    translated(each.text),
                ]
                for each in ordered
            ]
        )
        colours = theme.current()
        for index, each in enumerate(ordered):
            if each.active and (item := self.table.item(index, 0)):
                item.setForeground(QColor(colours.alarm if each.trip else colours.warning))


def _state(alarm: Alarm) -> str:
    if alarm.acknowledged:
        return tr("Active, acknowledged") if alarm.active else tr("Acknowledged")
    return tr("New") if alarm.active else tr("Cleared, not acknowledged")
