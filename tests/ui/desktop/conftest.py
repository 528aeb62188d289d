import gc
import os
from types import SimpleNamespace

if "VIRTUALLAB_PICTURES" not in os.environ:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"

import pytest
from PyQt6.QtCore import QSettings

from tests.ui.desktop.driver import Driver
from tests.waiting import PATIENCE_S
from ui.desktop.control_room import link
from ui.desktop.window import MainWindow


@pytest.fixture(autouse=True)
def private_folders(tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUALLAB_HOME", str(tmp_path / "home"))
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "settings"))


@pytest.fixture(autouse=True)
def engine_in_step_with_the_window(monkeypatch):
    """A simulated rig waits until each update is drawn, so it cannot run ahead of a slow test."""
    monkeypatch.setattr(link, "DRAWING_TURN_S", PATIENCE_S)


@pytest.fixture(autouse=True)
def libraries_stay_frozen(monkeypatch):
    """The end of a run unfreezes every object, and the next run's start would walk through them all."""
    monkeypatch.setattr(
        link, "gc", SimpleNamespace(collect=gc.collect, freeze=lambda: None, unfreeze=lambda: None)
    )


@pytest.fixture
def qtbot(qtbot):
    """pytest-qt holds widgets weakly, and one that is collected while it paints crashes the process."""
    kept, add = [], qtbot.addWidget

    def keep_and_add(widget, **options):
        kept.append(widget)
        add(widget, **options)

    qtbot.addWidget = keep_and_add
    yield qtbot
    kept.clear()


@pytest.fixture
def user(qtbot):
    window = MainWindow()
    qtbot.addWidget(window, before_close_func=MainWindow.shut_down)
    window.show()
    return Driver(qtbot, window)
