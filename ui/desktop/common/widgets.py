"""Small building blocks. Whatever text they are given is shown as text, never as markup."""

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

from ui.desktop.common.words import tr

Item = QWidget | QLayout | None
"""None stands for stretching space."""


def label(text: str = "", kind: str = "", *, wrap: bool = False) -> QLabel:
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setProperty("kind", kind)
    widget.setWordWrap(wrap)
    return widget


def button(text: str, action: Callable[[], object], name: str, kind: str = "") -> QPushButton:
    """`name` is the object name, by which tests and exercises find the button."""
    widget = QPushButton(text.replace("&", "&&"))
    widget.setObjectName(name)
    widget.setProperty("kind", kind)
    widget.clicked.connect(lambda: action())
    return widget


def with_shortcut(widget: QPushButton, keys: str) -> QPushButton:
    # A button's own shortcut would be lost whenever its text changes.
    QShortcut(QKeySequence(keys), widget).activated.connect(widget.click)
    widget.setToolTip(QKeySequence(keys).toString(QKeySequence.SequenceFormat.NativeText))
    return widget


def tip(text: str) -> str:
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
    return _filled(QHBoxLayout(), items, margin, spacing)


def column(*items: Item, margin: int = 0, spacing: int = 6) -> QBoxLayout:
    return _filled(QVBoxLayout(), items, margin, spacing)


def holder(layout: QLayout, kind: str = "") -> QFrame:
    frame = QFrame()
    frame.setProperty("kind", kind)
    frame.setLayout(layout)
    return frame


def mode_badge(live: bool) -> QLabel:
    badge = label(tr("LIVE"), "live") if live else label(tr("SIMULATED"), "simulated")
    badge.setObjectName("mode")
    return badge


@contextmanager
def busy() -> Iterator[None]:
    QApplication.setOverrideCursor(Qt.CursorShape.WaitCursor)
    try:
        yield
    finally:
        QApplication.restoreOverrideCursor()


def complain(parent: QWidget, text: str) -> None:
    box = _message(parent, QMessageBox.Icon.Warning, text)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()


def agrees(parent: QWidget, question: str, action: str) -> bool:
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
    """A drop-down list that a passing mouse wheel leaves alone."""

    def __init__(self, name: str, description: str) -> None:
        super().__init__()
        self.setObjectName(name)
        self.setAccessibleName(description)
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)

    def wheelEvent(self, e: QWheelEvent | None) -> None:
        if e:
            e.ignore()


class FileField(QWidget):
    """The name of a file, typed or browsed for."""

    def __init__(self, name: str, title: str, hint: str = "") -> None:
        super().__init__()
        self.text = QLineEdit()
        self.text.setObjectName(name)
        self.text.setAccessibleName(title)
        self.text.setPlaceholderText(hint)
        self.setLayout(row(self.text, browse_button(self.text, title, f"browse-{name}")))

    @property
    def path(self) -> Path | None:
        return Path(self.text.text().strip()) if self.text.text().strip() else None


def browse_button(field: QLineEdit, title: str, name: str) -> QPushButton:
    def browse() -> None:
        chosen, _ = QFileDialog.getOpenFileName(field, title, field.text())
        field.setText(chosen or field.text())

    return button(tr("Browse…"), browse, name)


def bare_scroller(content: QWidget) -> QScrollArea:
    area = QScrollArea()
    area.setProperty("kind", "bare")
    area.setWidgetResizable(True)
    area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
    area.setWidget(content)
    content.setAutoFillBackground(False)
    return area


def banner_height(widget: QWidget) -> int:
    return 2 * widget.fontMetrics().lineSpacing() + 14


class Banner(QFrame):
    """A message across the page with one button. It is hidden while it has nothing to say."""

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
        self.message.setText(text)
        self.setVisible(bool(text))


class TextTable(QTableWidget):
    """Read-only rows. The columns in `text_columns` are set left, and the first of them takes spare width."""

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
        self.setRowCount(max(self.rowCount(), index + 1))
        for position, text in enumerate(cells):
            item = QTableWidgetItem(text)
            item.setTextAlignment(self._alignment(position))
            if text and position in self._text_columns:
                item.setToolTip(tip(text))
            self.setItem(index, position, item)

    def wrap(self) -> "TextTable":
        """Rows grow to hold their text."""
        self.setWordWrap(True)
        self.setTextElideMode(Qt.TextElideMode.ElideNone)
        if down := self.verticalHeader():
            down.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
            if across := self.horizontalHeader():
                across.sectionResized.connect(self.resizeRowsToContents)
        return self

    def fill(self, rows: Sequence[Sequence[str]]) -> None:
        self.setRowCount(len(rows))
        for index, cells in enumerate(rows):
            self.put(index, cells)

    def _alignment(self, position: int) -> Qt.AlignmentFlag:
        side = Qt.AlignmentFlag.AlignLeft if position in self._text_columns else Qt.AlignmentFlag.AlignRight
        return side | Qt.AlignmentFlag.AlignVCenter
