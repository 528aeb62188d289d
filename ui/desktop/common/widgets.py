"""Small widgets and layout helpers. They show any text as plain text, never as markup.

The argument `kind` selects a style from the style sheet in `theme`, and `name` is a Qt object name.
"""

import html
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from PyQt6.QtCore import Qt
from PyQt6.QtGui import QKeySequence, QShortcut, QWheelEvent
from PyQt6.QtWidgets import (
    QApplication,
    QBoxLayout,
    QComboBox,
    QFileDialog,
    QFrame,
    QHBoxLayout,
    QHeaderView,
    QLabel,
    QLayout,
    QLineEdit,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QTableWidget,
    QTableWidgetItem,
    QVBoxLayout,
    QWidget,
)

from ui.desktop.common.text import tr

Item = QWidget | QLayout | None
"""An item of a row or a column. None stands for space that stretches."""


def label(text: str = "", kind: str = "", *, wrap: bool = False) -> QLabel:
    """Return a label that shows plain text."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setProperty("kind", kind)
    widget.setWordWrap(wrap)
    return widget


def button(text: str, action: Callable[[], object], name: str, kind: str = "") -> QPushButton:
    """Return a button that calls `action`. Tests and exercises find it by its object name, `name`."""
    widget = QPushButton(text.replace("&", "&&"))
    widget.setObjectName(name)
    widget.setProperty("kind", kind)
    widget.clicked.connect(lambda: action())
    return widget


def with_shortcut(widget: QPushButton, keys: str) -> QPushButton:
    """Give a button a keyboard shortcut, such as "Ctrl+S", and return the button."""
    # A button's own shortcut would be lost whenever its text changes.
    QShortcut(QKeySequence(keys), widget).activated.connect(widget.click)
    widget.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
    return widget


def tip(text: str) -> str:
    """Return a text as a tooltip that wraps, with any markup in it escaped."""
    return f"<p>{html.escape(text)}</p>"


def _filled(layout: QBoxLayout, items: Sequence[Item], margin: int, spacing: int) -> QBoxLayout:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    """Return a layout that places the items from left to right."""
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    """Return a layout that places the items from top to bottom."""
    return _filled(QVBoxLayout(), items, margin, spacing)


def holder(layout: QLayout, kind: str = "") -> QFrame:
    """Return a frame that holds a layout, so that the layout can be used as one widget."""
    frame = QFrame()
    frame.setProperty("kind", kind)
    frame.setLayout(layout)
    return frame


def mode_badge(live: bool) -> QLabel:
    """Return the badge that reads LIVE or SIMULATED."""
    badge = label(tr("LIVE"), "live") if live else label(tr("SIMULATED"), "simulated")
    badge.setObjectName("mode")
    return badge


@contextmanager
def busy() -> Iterator[None]:
    """Show the wait cursor while the block runs."""
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def show_warning(parent: QWidget, text: str) -> None:
    """Show a warning in a message box, without waiting for the user to close it."""
    box = _message(parent, QMessageBox.Icon.Warning, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def agrees(parent: QWidget, question: str, action: str) -> bool:
    """Ask a question, and return whether the user clicked the button `action`. The default is Cancel."""
    box = _message(parent, QMessageBox.Icon.Question, question)
    yes = box.addButton(action, QMessageBox.ButtonRole.AcceptRole)
    box.setDefaultButton(box.addButton(QMessageBox.StandardButton.Cancel))
    box.exec()
    box.deleteLater()
    return box.clickedButton() is yes


def _message(parent: QWidget, icon: QMessageBox.Icon, text: str) -> QMessageBox:
    box = QMessageBox(icon, "Virtual Lab", "", parent=parent)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(text)
    return box


class Choice(QComboBox):
    """A drop-down list that ignores the mouse wheel, so that scrolling past it cannot change it."""

    def __init__(self, name: str, description: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setAccessibleName(description)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, e: QWheelEvent | None) -> None:
        if e:
            e.ignore()


class FileField(QWidget):
    """A field for a file name, with a Browse button."""

    def __init__(self, name: str, title: str, hint: str = "") -> None:
        super().__init__()
        self.text = QLineEdit()
        self.text.setObjectName(name)
        self.text.setAccessibleName(title)
        self.text.setPlaceholderText(hint)
        self.setLayout(row(self.text, browse_button(self.text, title, f"browse-{name}")))

    @property
    def path(self) -> Path | None:
        """The path in the field, or None if the field is empty."""
        return Path(self.text.text().strip()) if self.text.text().strip() else None


def browse_button(field: QLineEdit, title: str, name: str) -> QPushButton:
    """Return a button that asks for an existing file, and puts its name in `field`."""

    def browse() -> None:
        chosen, _ = QFileDialog.getOpenFileName(field, title, field.text())
        field.setText(chosen or field.text())

    return button(tr("Browse…"), browse, name)


def bare_scroller(content: QWidget) -> QScrollArea:
    """Return a scroll area with a transparent background around `content`."""
    area = QScrollArea()
    area.setProperty("kind", "bare")
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    content.setAutoFillBackground(False)
    return area


def banner_height(widget: QWidget) -> int:
    """Return the height of a banner in pixels, which is enough for two lines in the widget's font."""
    return 2 * widget.fontMetrics().lineSpacing() + 14


class Banner(QFrame):
    """A message across the page, with a heading and one button. It is hidden while it has no text."""

    def __init__(self, kind: str, heading: str, action: QPushButton) -> None:
        super().__init__()
        self.setProperty("kind", kind)
        self.message, self.action = label(wrap=True), action
        layout = row(label(heading, "title"), bare_scroller(self.message), action, margin=4, spacing=12)
        layout.setContentsMargins(8, 3, 6, 3)
        self.setFixedHeight(banner_height(self))
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.hide()

    def show_text(self, text: str) -> None:
        """Show a message, or hide the banner if the text is empty."""
        self.message.setText(text)
        self.setVisible(bool(text))


class TextTable(QTableWidget):
    """A read-only table of text, in which one row can be selected.

    The columns in `text_columns` are aligned left, and the one listed first takes any spare width. The other
    columns hold numbers, and are aligned right.
    """

    def __init__(self, name: str, headings: Sequence[str], text_columns: Sequence[int]) -> None:
        super().__init__(0, len(headings))
        self.setObjectName(name)
        self._text_columns = text_columns
        self.setHorizontalHeaderLabels(headings)
        self.setEditTriggers(self.EditTrigger.NoEditTriggers)
        self.setSelectionBehavior(self.SelectionBehavior.SelectRows)
        self.setSelectionMode(self.SelectionMode.SingleSelection)
        self.setShowGrid(False)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerItem)
        self.setWordWrap(False)
        self.setTabKeyNavigation(False)
        across, down = self.horizontalHeader(), self.verticalHeader()
        assert across is not None and down is not None
        down.hide()
        down.setDefaultSectionSize(self.fontMetrics().height() + 8)
        across.setHighlightSections(False)
        across.setResizeContentsPrecision(0)
        across.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        across.setSectionResizeMode(text_columns[0], QHeaderView.ResizeMode.Stretch)
        for index in range(len(headings)):
            if heading := self.horizontalHeaderItem(index):
                heading.setTextAlignment(self._alignment(index))

    def put(self, index: int, cells: Sequence[str]) -> None:
        """Set the cells of row `index`, and add rows if the table is too short."""
        self.setRowCount(max(self.rowCount(), index + 1))
        for position, text in enumerate(cells):
            item = QTableWidgetItem(text)
            item.setTextAlignment(self._alignment(position))
            if text and position in self._text_columns:
                item.setToolTip(tip(text))
            self.setItem(index, position, item)

    def wrap(self) -> "TextTable":
        """Wrap long text and let the rows grow to hold it. Return the table."""
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        if down := self.verticalHeader():
            down.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            if across := self.horizontalHeader():
                across.sectionResized.connect(self.resizeRowsToContents)
        return self

    def fill(self, rows: Sequence[Sequence[str]]) -> None:
        """Replace all the rows."""
        self.setRowCount(len(rows))
        for index, cells in enumerate(rows):
            self.put(index, cells)

    def _alignment(self, position: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if position in self._text_columns else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter
