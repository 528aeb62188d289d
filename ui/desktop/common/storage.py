"""Where the window stores its runs, and what it remembers between starts."""

from pathlib import Path

from PyQt6.QtCore import QByteArray, QSettings, Qt
from PyQt6.QtWidgets import QSplitter, QWidget

from virtuallab.base.files import fresh_path
from virtuallab.base.home import home

RECENT_KEPT = 12


def preferences() -> QSettings:
    """Return the window's saved settings, which are an INI file of the current user."""
    return QSettings(QSettings.Format.IniFormat, QSettings.Scope.UserScope, "VirtualLab", "window")


def runs_folder() -> Path:
    """Return the folder in which the window stores its runs."""
    return home() / "runs"


def new_run_path(rig: str, sample: str) -> Path:
    """Return an unused path for a new run file, named after the rig and the sample."""
    return fresh_path(runs_folder(), f"{rig}_{sample}", ".vlab")


def recent_runs() -> list[Path]:
    """Return the recently opened run files that still exist, the latest first."""
    return [path for name in preferences().value("recent", [], list) if (path := Path(name)).is_file()]


def remember_run(path: Path) -> None:
    """Put a run file at the top of the recent runs."""
    paths = dict.fromkeys([path.resolve(), *recent_runs()])
    preferences().setValue("recent", [str(each) for each in paths][:RECENT_KEPT])


def dismissed_runs() -> list[Path]:
    """Return the interrupted runs that the user does not want to be offered again."""
    return [Path(name) for name in preferences().value("dismissed", [], list)]


def dismiss_run(path: Path) -> None:
    """Stop offering to resume this interrupted run."""
    preferences().setValue("dismissed", [str(each) for each in (path, *dismissed_runs())][:RECENT_KEPT])


def splitter(name: str, orientation: Qt.Orientation, *panes: tuple[QWidget, int]) -> QSplitter:
    """Return a splitter that remembers, under `name`, where the user drags its handles.

    Each pane is a widget with its initial size in pixels.
    """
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
