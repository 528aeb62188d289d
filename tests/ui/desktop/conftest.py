import os

if "VIRTUALLAB_PICTURES" not in os.environ:
    os.environ["QT_QPA_PLATFORM"] = "offscreen"

import pytest
from PyQt6.QtCore import QSettings

from tests.ui.desktop.driver import Driver
from ui.desktop.window import MainWindow


@pytest.fixture(autouse=True)
def private_folders(tmp_path, monkeypatch):
    monkeypatch.setenv("VIRTUALLAB_HOME", str(tmp_path / "home"))
    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(tmp_path / "settings"))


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
