from PyQt6.QtCore import Qt
from PyQt6.QtWidgets import QApplication

from ui.desktop.common.text import shown_reading
from ui.desktop.training.dialog import TrainDialog


def test_the_window_has_an_icon(user):
    picture = user.window.windowIcon().pixmap(64, 64).toImage()
    assert picture.pixelColor(picture.width() // 16, picture.height() // 2).name() == "#1565a0"


def test_the_last_rigs_training_is_a_few_keys_away(user):
    user.window.resize(1366, 700)
    user.window.activateWindow()
    user.until(user.window.isActiveWindow)
    user.find("job:learn").setFocus()
    for key in (Qt.Key.Key_Tab, Qt.Key.Key_End, Qt.Key.Key_Tab, Qt.Key.Key_Tab, Qt.Key.Key_Space):
        user.qtbot.keyClick(QApplication.focusWidget(), key)
    assert "atmospheric" in user.window.findChild(TrainDialog).exercise.currentText()
    assert user.window.size().width() == 1366


def test_a_vacuum_gauge_shows_tenths_only_where_they_mean_something():
    assert [shown_reading(value, 1) for value in (2.5, 101_000.0)] == ["2.5", "101000"]
