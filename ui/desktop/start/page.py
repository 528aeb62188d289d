"""The start page, on which the user chooses an activity and a rig, or opens a recent run."""

import re
from datetime import datetime
from functools import partial
from itertools import pairwise
from pathlib import Path

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import (
    QButtonGroup,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QPushButton,
    QStackedWidget,
    QWidget,
)

from ui.desktop.common import storage
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.text import tr, translated
from ui.desktop.common.widgets import Banner, button, column, holder, label, row, tip
from ui.desktop.schematics import drawing_of
from ui.desktop.schematics.view import SchematicView
from ui.desktop.start.activities import ACTIVITIES, Activity, ActivityButton
from virtuallab.base.errors import VirtualLabError
from virtuallab.methods.register import RIGS, method_of

DATE_PREFIX = re.compile(r"^\d{4}-\d\d-\d\d_\d{6}_")


def _interrupted(path: Path) -> bool:
    """Return whether a run was cut short by a crash or a fault, and can be resumed."""
    from virtuallab.base.locks import in_use
    from virtuallab.records.run import Run

    try:
        run = Run(path)
        return run.status != "stopped" and run.resumable and not in_use(path)
    except VirtualLabError:
        return False


class StartPage(Page):
    """The page with the activities, the rigs and the recent runs. It offers to resume an interrupted run."""

    def __init__(self, navigator: Navigator) -> None:
        super().__init__()
        self._navigator = navigator
        self._tiles: list[QPushButton] = []
        self._button_pages, one_at_a_time = QStackedWidget(), QButtonGroup(self)
        for index, activity in enumerate(ACTIVITIES):
            tile = button(
                f"{translated(activity.title)}\n{translated(activity.about)}",
                partial(self._show_activity, index),
                f"job:{activity.key}",
                "activity",
            )
            tile.setCheckable(True)
            one_at_a_time.addButton(tile)
            self._tiles.append(tile)
            self._button_pages.addWidget(self._buttons_of(activity))
        self.rigs, self._pictures, self._summary = (
            QListWidget(),
            QStackedWidget(),
            label(kind="muted", wrap=True),
        )
        self._choosing = self._rig_chooser()
        inside = column(self._choosing, self._button_pages, margin=14, spacing=12)
        inside.setStretch(0, 1)
        work = column(row(*self._tiles, spacing=10), holder(inside, "panel"), spacing=10)
        self.rigs.currentRowChanged.connect(self._show_rig)
        last = storage.preferences().value("rig", RIGS[0], str)
        self.rigs.setCurrentRow(RIGS.index(last) if last in RIGS else 0)
        self._show_activity(storage.preferences().value("job", 0, int) % len(ACTIVITIES))

        self.recent, self._hint = QListWidget(), label(kind="muted", wrap=True)
        side = self._recent_runs()
        tagline = tr("High-pressure thermophysical rigs, simulated or live, behind one window.")
        heading = row(label("Virtual Lab", "display"), label(tagline, "muted"), None, spacing=16)
        self._to_resume: Path | None = None
        self.offer = Banner(
            "alarm", tr("⚠ Interrupted run"), button(tr("Resume"), self._resume, "resume", "primary")
        )
        if layout := self.offer.layout():
            layout.addWidget(button(tr("Dismiss"), self._dismiss, "dismiss-resume"))
        # The run files are read only after the page has been painted, so that it appears quickly.
        self._look_soon = QTimer(self)
        self._look_soon.setSingleShot(True)
        self._look_soon.timeout.connect(self._offer_to_resume)
        self.setLayout(column(heading, self.offer, row(work, side, spacing=10), margin=12, spacing=10))
        for earlier, later in pairwise(
            [*self._tiles, self.rigs, *self._button_pages.findChildren(QPushButton), self.recent]
        ):
            QWidget.setTabOrder(earlier, later)

    def _rig_chooser(self) -> QWidget:
        self.rigs.setObjectName("rigs")
        self.rigs.setAccessibleName(tr("Rig"))
        self.rigs.addItems([translated(method_of(rig).title) for rig in RIGS])
        self.rigs.setFixedWidth(self.rigs.sizeHintForColumn(0) + 40)
        for rig in RIGS:
            self._pictures.addWidget(SchematicView(drawing_of(rig), method_of(rig).channels))
        about = column(self._summary, self._pictures)
        about.setStretch(1, 1)
        return holder(row(column(label(tr("Rig"), "heading"), self.rigs), about, spacing=16))

    def _recent_runs(self) -> QWidget:
        self.recent.setAccessibleName(tr("Recent runs"))
        self.recent.setSpacing(3)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemActivated.connect(self._open)
        side = holder(
            column(
                label(tr("Recent runs"), "title"),
                self._hint,
                self.recent,
                button(tr("Open a run…"), self._navigator.choose_run, "open"),
                margin=12,
            ),
            "panel",
        )
        side.setFixedWidth(240)
        return side

    def showEvent(self, a0: QShowEvent | None) -> None:
        self.offer.show_text("")
        self._look_soon.start(50)
        self.recent.clear()
        for path in storage.recent_runs():
            changed = datetime.fromtimestamp(path.stat().st_mtime)
            item = QListWidgetItem(f"{DATE_PREFIX.sub('', path.stem)}\n{changed:%Y-%m-%d %H:%M}")
            item.setData(Qt.ItemDataRole.UserRole, path)
            item.setToolTip(tip(str(path)))
            self.recent.addItem(item)
        self._hint.setText(
            tr("Double-click a run to see its results.")
            if self.recent.count()
            else tr("None yet. Every run is saved as it goes, and appears here.")
        )

    def _offer_to_resume(self) -> None:
        if not self.isVisible():
            return
        dismissed = storage.dismissed_runs()
        self._to_resume = path = next(
            (each for each in storage.recent_runs() if each not in dismissed and _interrupted(each)), None
        )
        self.offer.show_text(
            tr("{name} did not finish. Its points are saved, and it can go on.", name=path.stem)
            if path
            else ""
        )

    def _resume(self) -> None:
        if self._to_resume:
            self._navigator.attempt(partial(self._navigator.resume_run, self._to_resume))

    def _dismiss(self) -> None:
        if self._to_resume:
            storage.dismiss_run(self._to_resume)
        self._offer_to_resume()

    def _open(self, item: QListWidgetItem) -> None:
        self._navigator.attempt(partial(self._navigator.open_run, item.data(Qt.ItemDataRole.UserRole)))

    def _buttons_of(self, activity: Activity) -> QWidget:
        grid = QGridLayout()
        grid.setHorizontalSpacing(14)
        for index, entry in enumerate(activity.buttons):
            start = partial(self._navigator.attempt, partial(self._start, entry))
            grid.addWidget(
                button(translated(entry.text), start, f"way:{entry.key}", "" if index else "primary"),
                index,
                0,
            )
            grid.addWidget(label(translated(entry.about), "muted"), index, 1)
        grid.setColumnMinimumWidth(0, 230)
        grid.setColumnStretch(1, 1)
        return holder(column(grid, None))

    def _start(self, entry: ActivityButton) -> None:
        entry.start(self._navigator, self.rig)

    def _show_activity(self, index: int) -> None:
        self._tiles[index].setChecked(True)
        self._button_pages.setCurrentIndex(index)
        self._choosing.setVisible(ACTIVITIES[index].needs_rig)
        storage.preferences().setValue("job", index)

    def _show_rig(self, index: int) -> None:
        self.rig = RIGS[index]
        self._pictures.setCurrentIndex(index)
        self._summary.setText(translated(method_of(self.rig).summary))
        storage.preferences().setValue("rig", self.rig)
