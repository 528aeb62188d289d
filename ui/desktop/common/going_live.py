"""The confirmation that is asked before real instruments are driven, and the warning on a live page."""

from PyQt6.QtWidgets import QCheckBox, QDialog, QFrame, QWidget

from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import button, column, holder, label, row
from virtuallab.engine.bench import Bench
from virtuallab.operation.commissioned import last_commissioning


def limits_of(bench: Bench) -> str:
    """Return the bench's pressure and temperature limits as a line of text."""
    limits = bench.limits
    return tr(
        "Limits: {p:g} MPa, {low:g} to {high:g} K",
        p=limits.p_max_MPa,
        low=limits.T_min_K,
        high=limits.T_max_K,
    )


def live_strip(bench: Bench) -> QFrame:
    """Return the warning strip for the top of a live page, with the bench's name and limits."""
    if bench.served:
        text = tr("LIVE connection · the rig behind it is SIMULATED")
    elif bench.simulated:
        text = tr("⚠ LIVE · real instruments, but some are SIMULATED")
    else:
        text = tr("⚠ LIVE · real instruments are being driven")
    heading = label(text, "live")
    heading.setObjectName("live")
    return holder(
        row(heading, label(f"{bench.name:.50}"), None, label(limits_of(bench)), margin=3), "warning"
    )


class LiveDialog(QDialog):
    """The dialog that asks the user to confirm going live on a bench.

    With real instruments the user must tick a box and then click; Enter alone cancels. When `resuming`, the
    check box `refill` asks whether the rig must be filled again.
    """

    def __init__(self, parent: QWidget, bench: Bench, *, resuming: bool) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Go live"))
        self.setMinimumWidth(540)
        self.checked = QCheckBox(tr("I have checked the rig, and these limits are safe for it"))
        self.refill = QCheckBox(tr("The rig has been emptied: refill it"))
        self.go = button(tr("Go live"), self.accept, "confirm-live", "stop")
        self.go.setEnabled(not bench.hardware)
        self.go.setAutoDefault(False)
        self.checked.toggled.connect(self.go.setEnabled)
        cancel = button(tr("Cancel"), self.reject, "cancel")
        instruments = "\n".join(
            f"{role}: {spec.driver}, {tr('simulated') if spec.simulated else spec.resource}".rstrip(", ")
            for role, spec in bench.instruments.items()
        )
        warning = (
            tr("This drives real instruments. Software replaces no rupture disc or thermal cut-out.")
            if bench.hardware
            else tr("The connection is live, but the rig behind it is simulated.")
        )
        layout = column(
            label(tr("Go live on “{name}”?", name=bench.name), "title", wrap=True),
            label(warning, wrap=True),
            label(limits_of(bench), "now"),
            label(translated(last_commissioning(bench)[1]), wrap=True),
            label(instruments, "muted"),
            self.refill,
            self.checked,
            row(None, cancel, self.go),
            margin=16,
            spacing=10,
        )
        self.setLayout(layout)
        self.refill.setVisible(resuming)
        self.checked.setVisible(bench.hardware)
        cancel.setDefault(True)

    def agreed(self) -> bool:
        """Show the dialog, wait for the answer, and return whether the user confirmed."""
        accepted = self.exec() == QDialog.DialogCode.Accepted
        self.deleteLater()
        return accepted
