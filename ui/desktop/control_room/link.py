"""Runs a session on the engine's thread, and passes its updates to the window's thread."""

import gc
import sys
import threading
import time
from dataclasses import dataclass

from PyQt6.QtCore import QObject, Qt, QTimer, pyqtSignal

from ui.desktop.control_room.result_details import calibration_of, references_of
from virtuallab.engine.updates import EngineState, Update
from virtuallab.operation.session import Session
from virtuallab.records.model import CalibrationSummary

SWITCH_INTERVAL_S = 0.0005
DRAWING_TURN_S = 0.1
CALIBRATION_INTERVAL_S = 1.0


@dataclass(frozen=True)
class DisplayUpdate:
    """An engine update, with the reference values and the calibration that the window shows beside it.

    These are calculated on the engine's thread, because the fluid models must stay on that thread.
    """

    update: Update
    references: dict[int, float]
    """The literature value for each new point that has one, by point number."""
    calibration: CalibrationSummary | None
    """The new summary of the calibration, or None if there is no new one."""


class EngineLink(QObject):
    """Owns the engine's thread, and emits `updated` on the window's thread for each engine update."""

    updated = pyqtSignal(DisplayUpdate, arguments=["display_update"])
    _posted = pyqtSignal(DisplayUpdate, arguments=["display_update"])

    def __init__(self, session: Session, *, manual: bool) -> None:
        super().__init__()
        self._session = session
        self._thread = threading.Thread(target=session.operate if manual else session.run, name="engine")
        self._drawn = threading.Event()
        self._closing = False
        self._calibration_stale, self._calibration_due = False, 0.0
        self._usual_switch_interval_s = sys.getswitchinterval()
        self._after_drawing = QTimer(self)
        self._after_drawing.setSingleShot(True)
        self._after_drawing.setInterval(1)
        self._after_drawing.timeout.connect(self._drawn.set)
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)
        session.listen(self._post)

    @property
    def running(self) -> bool:
        """Whether the engine's thread is alive."""
        return self._thread.is_alive()

    def start(self) -> None:
        """Start the session on the engine's thread."""
        # Unused widgets must be collected on the window's thread. Freezing the remaining objects keeps
        # later collections short, so that they do not stall the window.
        gc.collect()
        gc.freeze()
        sys.setswitchinterval(SWITCH_INTERVAL_S)
        self._thread.start()

    def shut_down(self) -> None:
        """Stop the engine, and return once the rig has been made safe."""
        self._closing = True
        self._drawn.set()
        self._session.stop()
        if self.running:
            self._thread.join()
        sys.setswitchinterval(self._usual_switch_interval_s)
        gc.unfreeze()

    def _post(self, update: Update) -> None:
        """Send an update to the window. This runs on the engine's thread."""
        if self._closing:
            return
        session = self._session
        references = references_of(session.method, session.context.plan, update.points)
        display_update = DisplayUpdate(update, references, self._new_calibration(update))
        self._drawn.clear()
        self._posted.emit(display_update)
        # Drawing takes the interpreter lock hundreds of times, and would queue for it each time behind a
        # busy simulation, so the two take turns. A live rig never waits for the window.
        if not session.live and not self._closing:
            self._drawn.wait(DRAWING_TURN_S)

    def _new_calibration(self, update: Update) -> CalibrationSummary | None:
        """Return a new summary if the calibration has changed, at most once a second while running."""
        self._calibration_stale |= any(not point.is_sample for point in update.points)
        too_soon = update.status.state is EngineState.RUNNING and time.monotonic() < self._calibration_due
        if too_soon or not self._calibration_stale:
            return None
        summary = calibration_of(self._session.method, self._session.lab.context)
        self._calibration_stale, self._calibration_due = False, time.monotonic() + CALIBRATION_INTERVAL_S
        return summary

    def _deliver(self, display_update: DisplayUpdate) -> None:
        self.updated.emit(display_update)
        self._after_drawing.start()
