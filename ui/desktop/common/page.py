"""The base class of the pages that the main window shows."""

from pathlib import Path

from PyQt6.QtWidgets import QWidget

import virtuallab
from ui.desktop.common.exporting import choose_export
from ui.desktop.common.widgets import busy


class Page(QWidget):
    """A page of the main window. Subclasses set its attributes and override its methods as they need."""

    title = ""
    rig = ""
    """The rig on which the help opens, or "" for the general topic."""
    run_path: Path | None = None
    """The file of the run that the page shows, which File > Export exports by default."""
    exports = False
    """Whether File > Export is enabled even if the page has no `run_path`."""

    def export(self) -> None:
        """Ask for a file, and export what the page shows to it. By default that is the page's run."""
        if self.run_path and (out := choose_export(self, self.run_path.with_suffix(""))):
            with busy():
                virtuallab.export(self.run_path, out, overwrite=True)

    def may_leave(self) -> bool:
        """Return whether the page may be closed. Ask the user first if that would end or lose work."""
        return True

    def shut_down(self) -> None:
        """Stop whatever the page has running. This may be called more than once."""
