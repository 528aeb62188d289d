"""What the main window asks of a page."""

from pathlib import Path

from PyQt6.QtWidgets import QWidget

import virtuallab
from ui.desktop.common.exporting import choose_export
from ui.desktop.common.widgets import busy


class Page(QWidget):
    title = ""
    rig = ""
    """What the help opens on."""
    run_path: Path | None = None
    """The run on show, which File > Export writes out."""
    exports = False
    """Whether the page has something other than a run to export."""

    def export(self) -> None:
        if self.run_path and (out := choose_export(self, self.run_path.with_suffix(""))):
            with busy():
                virtuallab.export(self.run_path, out, overwrite=True)

    def may_leave(self) -> bool:
        """Ask the user, if leaving would end something."""
        return True

    def shut_down(self) -> None:
        """Finish whatever the page has running. It may be called more than once."""
