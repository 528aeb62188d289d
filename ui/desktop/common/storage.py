"""Where the window keeps its runs and its preferences."""

import re
from datetime import datetime
from itertools import count
from pathlib import Path

from PyQt6.QtCore import QByteArray, QSettings, Qt
from PyQt6.QtWidgets import QSplitter, QWidget

from virtuallab.base.errors import InputError
from virtuallab.base.home import home

RECENT_KEPT = 12


def preferences() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "VirtualLab", "window")


def runs_folder() -> Path:
    return home() / "runs"


def new_run_path(rig: str, sample: str) -> Path:
    folder = runs_folder()
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(
            f"{folder}: cannot be made ({error.strerror}). Set VIRTUALLAB_HOME to a folder you can write to."
        ) from None
    safe_sample = re.sub(r"[^\w-]+", "-", sample)[:40]
    stem = f"{datetime.now():%Y-%m-%d_%H%M%S}_{rig}_{safe_sample}"
    paths = (folder / (f"{stem}_{n}.vlab" if n > 1 else f"{stem}.vlab") for n in count(1))
    return next(path for path in paths if not path.exists())


def recent_runs() -> list[Path]:
    return [path for name in preferences().value("recent", [], list) if (path := Path(name)).is_file()]


def remember_run(path: Path) -> None:
    paths = dict.fromkeys([path.resolve(), *recent_runs()])
    preferences().setValue("recent", [str(each) for each in paths][:RECENT_KEPT])


def dismissed_runs() -> list[Path]:
    """Interrupted runs that the user does not want offered again."""
    return [Path(name) for name in preferences().value("dismissed", [], list)]


def dismiss_run(path: Path) -> None:
    preferences().setValue("dismissed", [str(each) for each in (path, *dismissed_runs())][:RECENT_KEPT])


def splitter(name: str, orientation: Qt.Orientation, *panes: tuple[QWidget, int]) -> QSplitter:
    """Panes with their first sizes. Where the user drags the handles is remembered under `name`."""
    widget = QSplitter(orientation)
    for index, (pane, size) in enumerate(panes):
        widget.addWidget(pane)
        widget.setStretchFactor(index, int(size >= max(each for _, each in panes) / 2))
    widget.setSizes([size for _, size in panes])
    widget.setHandleWidth(8)
    widget.setChildrenCollapsible(False)
    widget.restoreState(preferences().value(f"splitters/{name}", QByteArray(), QByteArray))
    widget.splitterMoved.connect(lambda: preferences().setValue(f"splitters/{name}", widget.saveState()))
    return widget
