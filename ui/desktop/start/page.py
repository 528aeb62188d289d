"""The first page: a card for each rig, and the recent runs."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any

from PyQt6.QtCore import Qt, QTimer
from PyQt6.QtGui import QShowEvent
from PyQt6.QtWidgets import QGridLayout, QListWidget, QListWidgetItem, QScrollArea, QWidget

from ui.desktop.common import storage
from ui.desktop.common.navigator import Navigator
from ui.desktop.common.page import Page
from ui.desktop.common.widgets import Banner, button, column, holder, label, row, tip
from ui.desktop.common.words import spoken, tr
from ui.desktop.schematics import drawing_of
from ui.desktop.schematics.view import SchematicView
from virtuallab.base.errors import VirtualLabError
from virtuallab.base.settings_files import shipped
from virtuallab.base.text import say
from virtuallab.engine.method import Method
from virtuallab.methods.register import RIGS, method_of

DATE_PREFIX = re.compile(r"^\d{4}-\d\d-\d\d_\d{6}_")


@dataclass(frozen=True)
class RigAction:
    """A button on every rig's card. It is named ``<key>:<rig>``."""

    key: str
    text: str
    start: Callable[[Navigator, str], object]


def _start_default(navigator: Navigator, rig: str, *, manual: bool) -> None:
    navigator.start_run(shipped("plans")[method_of(rig).default_plan], manual=manual)


def _interrupted(path: Path) -> bool:
    """Whether a run was cut short by a crash or a fault, and could go on."""
    from virtuallab.base.locks import in_use
    from virtuallab.records.run import Run

    try:
        run = Run(path)
        return run.status != "stopped" and run.resumable and not in_use(path)
    except VirtualLabError:
        return False


RIG_ACTIONS = (
    RigAction("watch", say("Watch a measurement"), partial(_start_default, manual=False)),
    RigAction("manual", say("Operate by hand"), partial(_start_default, manual=True)),
    RigAction("train", say("Train"), lambda navigator, rig: navigator.choose_exercise(rig)),
    RigAction("plan", say("Measure…"), lambda navigator, rig: navigator.choose_plan(rig)),
    RigAction("design", say("Design a campaign"), lambda navigator, rig: navigator.design(rig)),
    RigAction("connect", say("Connect"), lambda navigator, rig: navigator.edit_bench(rig)),
)


class StartPage(Page):
    def __init__(self, navigator: Navigator) -> None:
        super().__init__()
        self._navigator = navigator
        cards = QGridLayout()
        cards.setSpacing(10)
        for index, rig in enumerate(RIGS):
            cards.addWidget(self._card(method_of(rig)), *divmod(index, 3))
            cards.setColumnStretch(index % 3, 1)
            cards.setRowStretch(index // 3, 1)
        scroller = QScrollArea()
        scroller.setWidgetResizable(True)
        scroller.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        scroller.setWidget(holder(column(cards)))

        self.recent = QListWidget()
        self.recent.setAccessibleName(tr("Recent runs"))
        self.recent.setSpacing(3)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemActivated.connect(self._open)
        self._hint = label(kind="muted", wrap=True)
        side = holder(
            column(
                label(tr("Recent runs"), "title"),
                self._hint,
                self.recent,
                button(tr("Open a run…"), navigator.choose_run, "open"),
                button(tr("Analyse runs and tables"), navigator.analyse, "analyse"),
                margin=12,
            ),
            "panel",
        )
        side.setFixedWidth(240)
        tagline = tr("High-pressure thermophysical rigs, simulated or live, behind one window.")
        heading = row(label("Virtual Lab", "display"), label(tagline, "muted"), None, spacing=16)
        self._to_resume: Path | None = None
        self.offer = Banner(
            "alarm", tr("⚠ Interrupted run"), button(tr("Resume"), self._resume, "resume", "primary")
        )
        if layout := self.offer.layout():
            layout.addWidget(button(tr("Dismiss"), self._dismiss, "dismiss-resume"))
        # Reading run files waits until the page has been painted.
        self._look_soon = QTimer(self)
        self._look_soon.setSingleShot(True)
        self._look_soon.timeout.connect(self._offer_to_resume)
        self.setLayout(column(heading, self.offer, row(scroller, side, spacing=10), margin=12, spacing=10))

    def showEvent(self, a0: QShowEvent | None) -> None:
        self.offer.say("")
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
        self.offer.say(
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

    def _card(self, method: Method[Any]) -> QWidget:
        picture = SchematicView(drawing_of(method.rig), method.channels)
        picture.setMinimumHeight(80)
        heading, buttons = label(spoken(method.title), "title"), QGridLayout()
        buttons.setSpacing(4)
        for index, action in enumerate(RIG_ACTIONS):
            start = partial(self._navigator.attempt, partial(action.start, self._navigator, method.rig))
            kind = "" if index else "primary"
            buttons.addWidget(
                button(spoken(action.text), start, f"{action.key}:{method.rig}", kind), *divmod(index, 2)
            )
        summary = label(spoken(method.summary), "muted", wrap=True)
        layout = column(heading, summary, picture, buttons, margin=10, spacing=4)
        layout.setStretchFactor(picture, 1)
        return holder(layout, "panel")
