"""The banner that asks the operator to carry out a hand action, or to type a reading."""

from PyQt6.QtWidgets import QBoxLayout, QLineEdit

from ui.desktop.common.numbers import parse_number
from ui.desktop.common.text import reason, tr, translated
from ui.desktop.common.widgets import Banner, button, label, with_shortcut
from virtuallab.base.errors import InputError
from virtuallab.engine.updates import Status
from virtuallab.operation.session import Session


class Prompt(Banner):
    """A banner with the engine's prompt. Its Done button confirms it, with a number if one is needed."""

    def __init__(self, session: Session) -> None:
        done = button(tr("Done"), lambda: self._answer(), "done", "primary")
        super().__init__("prompt", tr("Your turn"), with_shortcut(done, "Ctrl+Return"))
        self._session = session
        self.reading, self.problem = QLineEdit(), label(kind="error")
        self.reading.setObjectName("reading")
        self.reading.setAccessibleName(tr("Reading"))
        self.reading.setPlaceholderText(tr("Reading"))
        self.reading.setFixedWidth(140)
        self.reading.returnPressed.connect(self._answer)
        layout = self.layout()
        assert isinstance(layout, QBoxLayout)
        layout.insertWidget(2, self.problem)
        layout.insertWidget(3, self.reading)
        self.reading.hide()

    def follow(self, status: Status) -> None:
        """Show the current prompt. What the operator has typed is kept while the prompt stays the same."""
        text, wanted = translated(status.prompt), bool(status.prompt) and status.wants_number
        if (text, wanted) == (self.message.text(), not self.reading.isHidden()):
            return
        self.show_text(text)
        self.problem.clear()
        self.reading.clear()
        self.reading.setVisible(wanted)
        if wanted:
            self.reading.setFocus()

    def _answer(self) -> None:
        if self.reading.isHidden():
            self._session.confirm()
            return
        try:
            self._session.confirm(parse_number(self.reading.text()))
        except InputError as error:
            self.problem.setText(reason(error))
        else:
            self.problem.clear()
            self.reading.clear()
