from types import SimpleNamespace

import numpy as np
import pytest
from PyQt6.QtCore import QPointF, Qt
from PyQt6.QtWidgets import QPushButton

from tests.ui.desktop.driver import lay_out
from ui.desktop.charts.raw_signal import signal_view
from ui.desktop.schematics.drawing import ChromatogramSignal
from ui.desktop.window import MainWindow
from virtuallab.engine.updates import EngineState, Update
from virtuallab.formats.chromatograms import andi_bytes
from virtuallab.records.model import Trace

VALUES = (100 * np.exp(-0.5 * ((np.arange(1200) / 2 - 300) / 10) ** 2)).astype(np.float32)
TRACE = Trace("standard", 0, 0.5, VALUES, "mAU", {"start": 250, "apex": 300, "end": 350})
AREA = 1000 * np.sqrt(2 * np.pi)


def test_dragging_a_limit_integrates_again(qtbot, tmp_path):
    (tmp_path / "a.cdf").write_bytes(andi_bytes(TRACE))
    window = MainWindow()
    qtbot.addWidget(window)
    window.show()
    window.open_chromatogram(tmp_path / "a.cdf")
    lay_out(window)
    plot, table = window.page.plot, window.page.table
    assert float(table.item(0, 3).text()) == pytest.approx(AREA, rel=1e-3)
    path = [
        plot.canvas.mapFromScene(plot.item.getViewBox().mapViewToScene(QPointF(time_s, 50)))
        for time_s in np.linspace(plot.peak.end_s, 300, 4)
    ]
    viewport = plot.canvas.viewport()
    qtbot.mouseMove(viewport, path[0])
    qtbot.mousePress(viewport, Qt.MouseButton.LeftButton, pos=path[0])
    for point in path[1:]:
        qtbot.wait(25)  # pyqtgraph drops a move that comes too soon after the last.
        qtbot.mouseMove(viewport, point)
    qtbot.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=path[-1])
    assert float(table.item(0, 2).text()) == pytest.approx(300, abs=2)
    triangle = 100 * (plot.peak.end_s - plot.peak.start_s) / 2
    assert float(table.item(0, 3).text()) == pytest.approx(AREA / 2 - triangle, abs=200)


def test_limits_from_the_keyboard_reach_the_controls(qtbot):
    view, sent = signal_view(ChromatogramSignal("HPLC"), [], None), []
    qtbot.addWidget(view)
    view.set_control.connect(lambda *pair: sent.append(pair))
    view.take(Update(SimpleNamespace(state=EngineState.MANUAL, settings={"peak_end_s": 350}), trace=TRACE))
    view.show()
    assert view.plot.peak.area == pytest.approx(AREA, rel=1e-3)
    qtbot.keyClick(view.plot.fields[1], Qt.Key.Key_Up)
    assert view.plot.peak.end_s == 350.5
    view.findChild(QPushButton, "use_limits").click()
    view.findChild(QPushButton, "automatic_limits").click()
    assert sent == [("peak_start_s", 250), ("peak_end_s", 350.5), ("peak_start_s", 0), ("peak_end_s", 0)]
