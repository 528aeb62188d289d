"""Where the window keeps its runs and its preferences."""

from pathlib import Path

from PyQt6.QtCore import QByteArray, QSettings, Qt
from PyQt6.QtWidgets import QSplitter, QWidget

from virtuallab.base.files import fresh_path
from virtuallab.base.home import home

RECENT_KEPT = 12


def preferences() -> QSettings:
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "VirtualLab", "window")


def runs_folder() -> Path:
    return home() / "runs"


def new_run_path(rig: str, sample: str) -> Path:
    return fresh_path(runs_folder(), f"{rig}_{sample}", ".vlab")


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
