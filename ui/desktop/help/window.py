"""The help window. It shows the Markdown pages in `scenarios/help`, which the manual uses too."""

from importlib import resources
from pathlib import Path
from typing import Any

from PyQt6.QtCore import Qt, QUrl
from PyQt6.QtGui import QTextDocument
from PyQt6.QtWidgets import QFrame, QListWidget, QTextBrowser, QWidget

from ui.desktop.common import languages
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import holder, row
from ui.desktop.schematics import drawing_of
from ui.desktop.schematics.view import SchematicView
from virtuallab.methods.register import RIGS, method_of

TOPICS = ("control-room", *RIGS)


def picture_of(rig: str) -> QWidget:
    """Return a widget with the rig's schematic, without readings, for the help and the manual."""
    view = SchematicView(drawing_of(rig), method_of(rig).channels)
    view.setFixedSize(680, 290)
    return holder(row(view, margin=4), "panel")


class _Reader(QTextBrowser):
    def loadResource(self, type: int, name: QUrl) -> Any:
        """Draw a rig's picture when a page asks for it, in the window's language and colours."""
        rig = Path(name.path()).stem
        return (
            picture_of(rig).grab()
            if type == QTextDocument.ResourceType.ImageResource and rig in RIGS
            else None
        )


class HelpWindow(QFrame):
    """A separate window with the list of topics and the help page of the selected one."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowFlag(Qt.WindowType.Window)
        self.setWindowTitle(tr("Help"))
        self.topics, self.reader = QListWidget(), _Reader()
        self.topics.setObjectName("rigs")
        self.topics.setAccessibleName(tr("Topics"))
        self.topics.addItems([tr("The control room"), *(translated(method_of(rig).title) for rig in RIGS)])
        self.topics.setFixedWidth(self.topics.sizeHintForColumn(0) + 40)
        self.topics.currentRowChanged.connect(self.restyle)
        self.reader.setOpenLinks(False)
        self.setLayout(row(self.topics, self.reader, margin=8))
        self.resize(1020, 680)

    def open_on(self, rig: str) -> None:
        """Bring the window to the front on a rig's page, or on the control room's if `rig` is empty."""
        self.topics.setCurrentRow(TOPICS.index(rig) if rig else 0)
        self.show()
        self.raise_()
        self.activateWindow()

    def restyle(self) -> None:
        """Load the selected page, so that its picture is drawn in the current theme."""
        page = (
            resources.files("scenarios")
            / "help"
            / languages.in_use()
            / f"{TOPICS[self.topics.currentRow()]}.md"
        )
        document = QTextDocument(self.reader)
        document.setDocumentMargin(16)
        self.reader.setDocument(document)
        self.reader.setMarkdown(page.read_text("utf-8"))
