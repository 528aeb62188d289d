"""How quickly the window starts, answers and draws: ``python benchmarks/window.py``.

Each figure is taken in a fresh process, on the display if there is one and otherwise offscreen.
"""

import json
import os
import subprocess
import sys
import tempfile
import time
from itertools import pairwise
from statistics import median
from typing import Any

FLAT_OUT_PLAN = {
    "rig": "densimeter",
    "sample": "MDEA30",
    "temperatures_K": [293.15, 313.15, 333.15],
    "pressures_MPa": [1, 5, 10, 20, 40, 60, 80, 100],
}


def measure() -> dict[str, float]:
    starts = [_in_fresh_process("start") for _ in range(3)]
    figures = {"window_up_s": median(each["shown_at"] - each["launched_at"] for each in starts)}
    figures |= _in_fresh_process("flat-out") | _in_fresh_process("chart")
    del figures["launched_at"]
    return figures


def _in_fresh_process(probe: str) -> dict[str, float]:
    with tempfile.TemporaryDirectory() as folder:
        environment = {**os.environ, "VIRTUALLAB_HOME": folder}
        if sys.platform == "linux" and not (os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY")):
            environment["QT_QPA_PLATFORM"] = "offscreen"
        launched_at = time.time()
        output = subprocess.check_output([sys.executable, __file__, probe], env=environment, timeout=600)
    return {**json.loads(output), "launched_at": launched_at}


def _application() -> Any:
    from PyQt6.QtCore import QSettings
    from PyQt6.QtWidgets import QApplication

    QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, os.environ["VIRTUALLAB_HOME"])
    return QApplication([])


def _start() -> dict[str, float]:
    """Until the start page has been painted."""
    from PyQt6.QtCore import QTimer
    from PyQt6.QtTest import QTest

    from ui.desktop.app import launch

    application, shown_at = _application(), []

    def painted() -> None:
        window = next(each for each in application.topLevelWidgets() if each.isVisible())
        QTest.qWaitForWindowExposed(window)
        window.repaint()
        shown_at.append(time.time())
        application.quit()

    QTimer.singleShot(0, painted)
    launch()
    return {"shown_at": shown_at[0]}


def _flat_out() -> dict[str, float]:
    """The longest gap between the ticks of a 5 ms timer, with each tab in front in turn."""
    from PyQt6.QtCore import QTimer

    from ui.desktop.window import MainWindow

    application = _application()
    window = MainWindow()
    window.show()
    asked_at = time.perf_counter()
    window.start_run(FLAT_OUT_PLAN)
    page: Any = window.page
    page.bar.speed.setCurrentIndex(page.bar.speed.count() - 1)
    ticks: list[float] = []

    def tick() -> None:
        ticks.append(time.perf_counter())
        if page.status and page.status.state.ended:
            application.exit()
        else:
            page.tabs.setCurrentIndex(int(ticks[-1] - ticks[0]) % page.tabs.count())

    timer = QTimer()
    timer.timeout.connect(tick)
    timer.start(5)
    application.exec()
    window.shut_down()
    if page.status.state != "completed":
        raise RuntimeError(f"The run did not complete: {page.status.error}")
    return {
        "longest_stall_ms": 1000 * max(later - earlier for earlier, later in pairwise(ticks)),
        "bench_open_s": ticks[0] - asked_at,
        "flat_out_times_real": page.status.time_s / (ticks[-1] - ticks[0]),
    }


def _chart() -> dict[str, float]:
    """Decimating and painting a million noisy samples, and whether one raised sample reaches the pixels."""
    import numpy as np

    from ui.desktop.charts.strip import StripCharts
    from ui.desktop.common import theme
    from virtuallab.engine.panel import Channel

    application = _application()
    values = np.random.default_rng(1).normal(size=10**6)
    values[654_321] = 40
    chart = StripCharts([Channel("x", "Signal", "V", 3, charted=True)])
    chart.series["x"].extend(np.arange(len(values)), values)
    chart.resize(1000, 300)
    chart.show()
    application.processEvents()
    times = []
    for _ in range(30):
        started = time.perf_counter()
        chart.draw()
        chart.grab()
        times.append(time.perf_counter() - started)
    image = chart.plots["x"].canvas.grab().toImage()
    upper_row = [image.pixelColor(x, image.height() // 4).name() for x in range(image.width())]
    return {
        "chart_redraw_ms": 1000 * median(times),
        "spike_visible": float(theme.current().accent in upper_row),
    }


if __name__ == "__main__":
    if len(sys.argv) > 1:
        print(json.dumps({"start": _start, "flat-out": _flat_out, "chart": _chart}[sys.argv[1]]()))
    else:
        for name, figure in measure().items():
            print(f"{name:24}{figure:10.2f}")
