from PyQt6.QtWidgets import QScrollArea

from ui.desktop.common.words import shown_reading


def test_the_window_has_an_icon(user):
    picture = user.window.windowIcon().pixmap(64, 64).toImage()
    assert picture.pixelColor(picture.width() // 16, picture.height() // 2).name() == "#1565a0"


def test_every_rig_is_in_view_on_a_small_screen(user):
    user.window.resize(1366, 700)
    user.qtbot.wait(20)
    cards = user.page.findChild(QScrollArea)
    assert (cards.verticalScrollBar().maximum(), cards.horizontalScrollBar().maximum()) == (0, 0)


def test_a_vacuum_gauge_shows_tenths_only_where_they_mean_something():
    assert [shown_reading(value, 1) for value in (2.5, 101_000.0)] == ["2.5", "101000"]
