import sys

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PyQt6.QtCore import QCoreApplication, QLocale, QPoint, QPointF, Qt, QTranslator
from PyQt6.QtGui import QWheelEvent

from ui.desktop import preflight
from ui.desktop.charts.raw_signal import ChartSignalView, TraceView
from ui.desktop.charts.series import ChannelHistory
from ui.desktop.common import storage, theme
from ui.desktop.common.numbers import NumberField, parse_number, parse_numbers
from ui.desktop.common.text import translated
from ui.desktop.common.widgets import Choice
from ui.desktop.window import MainWindow
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.updates import Update
from virtuallab.records.model import Chart, Curve, Trace

linux_only = pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")


@pytest.fixture
def spanish():
    usual = QLocale()
    QLocale.setDefault(QLocale("es_ES"))
    yield
    QLocale.setDefault(usual)


def test_point_and_comma_both_mark_decimals_in_spanish(spanish):
    assert [parse_number(text) for text in ("1.5", "1,5", "1.500", "1,500")] == [1.5] * 4
    assert parse_numbers("0,1; 2,5 10, 20") == [0.1, 2.5, 10, 20]


@pytest.mark.parametrize("text", ["", "nan", "inf", "1e999", "1,000", "1.000,5", "1_0", "5 MPa"])
def test_what_could_be_misread_is_refused(text):
    with pytest.raises(InputError):
        parse_number(text)


def test_a_bare_comma_in_a_list_is_refused_in_english():
    with pytest.raises(InputError, match="spaces"):
        parse_numbers("1,10")


def test_a_setpoint_out_of_range_is_refused_not_clipped(qtbot):
    field = NumberField("Pressure", 0.1, 140, "MPa")
    qtbot.addWidget(field)
    field.follow(10)
    qtbot.keyClicks(field, "00")
    field.follow(10)
    with qtbot.assertNotEmitted(field.entered), qtbot.waitSignal(field.refused) as refusal:
        qtbot.keyClick(field, Qt.Key.Key_Return)
    assert "140" in refusal.args[0]
    assert field.text() == "1000"
    qtbot.keyClick(field, Qt.Key.Key_Escape)
    assert field.text() == "10"


def test_the_wheel_changes_nothing(qtbot):
    field, choice = NumberField("Pressure", 0, 140, "MPa"), Choice("speed", "Speed")
    field.follow(10)
    choice.addItems(["a", "b"])
    for widget in (field, choice):
        qtbot.addWidget(widget)
        no_keys = Qt.MouseButton.NoButton, Qt.KeyboardModifier.NoModifier
        turn = QWheelEvent(
            QPointF(), QPointF(), QPoint(), QPoint(0, -120), *no_keys, Qt.ScrollPhase(0), False
        )
        QCoreApplication.sendEvent(widget, turn)
    assert (field.text(), choice.currentText()) == ("10", "a")


@settings(max_examples=40, derandomize=True, database=None)
@given(st.integers(0, 19_999), st.sampled_from([-5.0, 5.0]), st.integers(100, 9000))
def test_a_spike_outlives_thinning_and_decimation(position, height, batch):
    values = np.sin(np.arange(20_000) / 50)
    values[position] = height
    series = ChannelHistory(capacity=1024)
    for start in range(0, len(values), batch):
        series.extend(np.arange(len(values))[start : start + batch], values[start : start + batch])
    times, shown = series.between(0, 20_000, bins=100)
    assert len(series.times) <= 1024
    assert len(shown) <= 200
    assert height in shown
    assert (np.diff(times) >= 0).all()
    assert (times[0], times[-1]) == (0, 19_999)


def test_nested_phrases_are_translated_and_names_are_not(qapp):
    class Spanish(QTranslator):
        def isEmpty(self):
            return False

        def translate(self, context, text, *_):
            known = {"{name}: ± {what}": "{name}: más o menos {what}", "Bath": "Baño", "Slip {a}": "{b}"}
            return known.get(text) if context == "virtuallab" else None

    translator = Spanish()
    qapp.installTranslator(translator)
    try:
        assert (
            translated(translatable("{name}: ± {what}", name=translatable("Bath"), what="Bath"))
            == "Baño: más o menos Bath"
        )
        assert translated(translatable("Slip {a}", a=1)) == "Slip 1"
    finally:
        qapp.removeTranslator(translator)


def test_a_trace_is_drawn_with_its_marks_and_a_chart_with_its_curves(qtbot):
    trace = Trace("fall", 0, 0.1, np.arange(50, dtype=np.float32), "V", {"coil {1}": 1.5})
    chart = Chart("Line", "x", "y", (Curve("a", [1, 2], [3, 4]), Curve("b", [1, 2], [5, 6], joined=True)))
    views = TraceView("Coils"), ChartSignalView("Standards")
    for view in views:
        qtbot.addWidget(view)
        view.take(Update(None, trace=trace, chart=chart))
        view.show()
        view.grab()
    curve, mark = views[0].plot.item.items
    assert (curve.yData[-1], mark.value()) == (49, 1.5)
    assert [list(item.getData()[1]) for item in views[1].plot.item.items] == [[3, 4], [5, 6]]


def test_run_names_are_unique_and_stay_in_the_folder():
    paths = []
    for _ in range(3):
        paths.append(storage.new_run_path("densimeter", "../a/b:c"))
        paths[-1].touch(exist_ok=False)
    assert {path.parent for path in paths} == {storage.runs_folder()}


def test_the_theme_is_remembered(user, qtbot):
    user.window.findChild(type(user.window.menuBar().actions()[0]), "dark").trigger()
    theme.apply(theme.LIGHT)
    qtbot.addWidget(MainWindow())
    assert theme.current() is theme.DARK


@linux_only
def test_no_display_is_explained():
    with pytest.raises(InputError, match="no display"):
        preflight.check_desktop({})


@linux_only
def test_missing_libraries_are_named_as_debian_packages(tmp_path, monkeypatch):
    ldd = tmp_path / "ldd"
    ldd.write_text(
        '#!/bin/sh\nprintf "%s => not found\\n" libxcb-icccm.so.4 libEGL.so.1 libxkbcommon-x11.so.0'
    )
    ldd.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match="apt install libegl1 libxcb-icccm4 libxkbcommon-x11-0"):
        preflight.check_desktop({"QT_QPA_PLATFORM": "offscreen"})
