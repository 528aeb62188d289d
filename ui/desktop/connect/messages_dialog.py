"""The dialog that sets where a live run sends its alarms, heartbeat and status page."""

from collections.abc import Callable

from PyQt6.QtWidgets import QDialog, QFormLayout, QLineEdit, QPlainTextEdit, QWidget

from ui.desktop.common.text import reason, tr
from ui.desktop.common.widgets import button, column, label, row
from ui.desktop.connect.background_request import BackgroundRequest
from virtuallab.base.errors import VirtualLabError
from virtuallab.operation import messages


class MessagesDialog(QDialog):
    """Edits the user's notification settings, sends a test message, and saves them."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Messages"))
        self.setMinimumWidth(640)
        self._stored = stored = messages.load_notify()
        self.urls = QPlainTextEdit("\n".join(stored.urls))
        self.urls.setPlaceholderText("mailtos://USER:PASSWORD@example.org?to=operator@example.org")
        self.urls.setFixedHeight(5 * self.fontMetrics().lineSpacing() + 12)
        self.urls.setTabChangesFocus(True)
        self.heartbeat, self.folder = QLineEdit(stored.heartbeat), QLineEdit(stored.status_folder)
        self.heartbeat.setPlaceholderText(tr("A web address whose service warns you when the calls stop"))
        self.folder.setPlaceholderText(tr("Where status.html is kept up to date"))
        form = QFormLayout()
        for title, field in (
            (tr("Apprise addresses,\none a line"), self.urls),
            (tr("Heartbeat"), self.heartbeat),
            (tr("Status page's folder"), self.folder),
        ):
            form.addRow(title, field)
        self.outcome, self._request_under_way = label(wrap=True), BackgroundRequest()
        test = button(tr("Send a test"), lambda: self._with_settings(self._test), "send-test")
        self._request_under_way.busy.connect(test.setDisabled)
        save = button(tr("Save"), lambda: self._with_settings(self._save), "save-messages", "primary")
        about = tr(
            "A live run sends a message at an alarm, when a prompt has waited a minute, and at its end. "
            "These settings are kept in {path}, and never in a bench or a run.",
            path=str(messages.notify_path()),
        )
        buttons = row(test, None, button(tr("Cancel"), self.reject, "cancel"), save)
        self.setLayout(column(label(about, wrap=True), form, self.outcome, buttons, margin=16, spacing=10))
        save.setDefault(True)

    def _with_settings(self, act: Callable[[messages.NotifySettings], None]) -> None:
        typed = {
            "urls": self.urls.toPlainText().split(),
            "heartbeat": self.heartbeat.text().strip(),
            "status_folder": self.folder.text().strip(),
        }
        try:
            act(messages.checked_notify(self._stored.model_dump() | typed, tr("Messages")))
        except VirtualLabError as error:
            self.outcome.setText(reason(error))

    def _test(self, settings: messages.NotifySettings) -> None:
        def show(taken: dict[str, bool]) -> None:
            marks = [f"{'✓' if ok else '✗'} {name}" for name, ok in taken.items()]
            self.outcome.setText("   ".join(marks) or tr("There is no address to send to."))

        self.outcome.setText(tr("Sending…"))
        self._request_under_way.start(lambda: messages.send_test(settings), show, self.outcome.setText)

    def _save(self, settings: messages.NotifySettings) -> None:
        messages.save_notify(settings)
        self.accept()
