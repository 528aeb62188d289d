"""The page that runs the commissioning of a bench, and shows its checks."""

from pathlib import Path

from PyQt6.QtCore import QUrl
from PyQt6.QtGui import QDesktopServices
from PyQt6.QtWidgets import QScrollArea

from ui.desktop.common.navigator import Navigator
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import button, column, holder, label, row
from ui.desktop.control_room.link import DisplayUpdate
from ui.desktop.control_room.room import ControlRoom
from virtuallab.operation.commissioning import Commissioning

SIMULATED_SPEED = 300.0


class CommissioningPage(ControlRoom):
    """The control room, with the result of each check at its side and a button that opens the sheet."""

    def __init__(self, navigator: Navigator, session: Commissioning, bench: Path) -> None:
        if not session.live:
            session.set_speed(SIMULATED_SPEED)
        self._commissioning = session
        self.now = label(kind="now", wrap=True)
        self.rows = {check.name: (label(), label(kind="muted", wrap=True)) for check in session.checks}
        checks = QScrollArea()
        checks.setWidgetResizable(True)
        checks.setFrameShape(QScrollArea.Shape.NoFrame)
        checks.setWidget(
            holder(column(*(each for pair in self.rows.values() for each in pair), None, spacing=2), "clear")
        )
        self._sheet = button(
            tr("Open the sheet"),
            lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(str(session.out))),
            "open-sheet",
            "primary",
        )
        self._sheet.setEnabled(False)
        back = button(
            tr("Edit the bench"),
            lambda: navigator.attempt(lambda: navigator.edit_bench(session.bench.rig, bench)),
            "edit-bench",
        )
        side = holder(column(self.now, checks, row(back, self._sheet), margin=10), "panel")
        side.setFixedWidth(340)
        title = tr("Commissioning: {name}", name=f"{session.bench.name:.30}")
        super().__init__(navigator, session, manual=False, coach=side, title=title)
        self.run_path = None
        if corner := self.tabs.cornerWidget():
            corner.hide()  # There is nothing to export or to analyse.
        self.link.updated.connect(self._show_checks)

    def _show_checks(self, display_update: DisplayUpdate) -> None:
        session, status = self._commissioning, display_update.update.status
        for check in session.checks:
            name, detail = self.rows[check.name]
            name.setText(f"{check.mark}  {translated(check.name)}")
            detail.setText(translated(check.detail))
            detail.setVisible(bool(check.detail))
            detail.setIndent(20)
            if check.passed is False and detail.property("kind") != "error" and (style := detail.style()):
                detail.setProperty("kind", "error")
                style.polish(detail)
        self._sheet.setEnabled(status.state.ended and not session.sheet_error)
        if status.state.ended:
            verdict = (
                tr("Passed.") if session.passed else tr("Not passed. Mend what is marked ✗, and try again.")
            )
            self.now.setText(f"{verdict} {session.sheet_error}".strip())
            self.tabs.setCurrentIndex(0)
        elif status.step < len(status.steps):
            self.now.setText(f"{translated(status.steps[status.step])}\n{translated(status.waiting_for)}")
