"""What the main window asks of a page."""

from pathlib import Path

from PyQt6.QtWidgets import QWidget


class Page(QWidget):
    title = ""
    run_path: Path | None = None
    """The run on show, which File > Export writes out."""

    def may_leave(self) -> bool:
        """Ask the user, if leaving would end something."""
        return True

    def shut_down(self) -> None:
        """Finish whatever the page has running. It may be called more than once."""
