"""The bar that is always visible during a run: simulated or live, the state, the speed, Pause and Stop."""

from collections.abc import Callable

from PyQt6.QtWidgets import QWidget

from ui.desktop.common.text import clock, tr, translated
from ui.desktop.common.widgets import Choice, button, label, mode_badge, row, with_shortcut
from virtuallab.base.text import translatable
from virtuallab.engine.updates import EngineState, Status
from virtuallab.operation.session import Session

SPEEDS = (1.0, 10.0, 60.0, 300.0, 1000.0, None)
"""The speeds offered, in lab seconds per real second. None is as fast as possible."""
STATES = {
    EngineState.CONNECTING: translatable("Connecting"),
    EngineState.MANUAL: translatable("Manual operation"),
    EngineState.RUNNING: translatable("Running"),
    EngineState.SAFING: translatable("Making the rig safe"),
    EngineState.WATCHING: translatable("Failed; still logging"),
    EngineState.COMPLETED: translatable("Completed"),
    EngineState.STOPPED: translatable("Stopped"),
    EngineState.FAILED: translatable("Failed"),
}


class RunBar(QWidget):
    """The bar at the top of the control room, which shows the run's state and sets its speed and pause."""

    def __init__(
        self, session: Session, title: str, go_home: Callable[[], object], stop: Callable[[], object]
    ) -> None:
        super().__init__()
        self._session = session
        self._hurry: tuple[float | None, list[float]] | None = None
        self.clock_zero_s = 0.0
        self._state, self._clock = label(kind="heading"), label(kind="muted")
        self._clock.setObjectName("clock")
        self.speed = Choice("speed", tr("Speed"))
        for speed in SPEEDS:
            self.speed.addItem(f"{speed:g}×" if speed else tr("Full speed"))
        self.speed.setCurrentIndex(SPEEDS.index(session.speed))
        self.speed.currentIndexChanged.connect(self._speed_chosen)
        self._pause = with_shortcut(button(tr("Pause"), self._pause_clicked, "pause"), "Ctrl+P")
        self._pause.setCheckable(True)
        self._stop = with_shortcut(button(tr("■ Stop"), stop, "stop", "stop"), "Ctrl+.")
        for each in (self._pause, self._stop):
            each.setMinimumWidth(84)
        heading = label(title, "title")
        heading.setMinimumWidth(60)
        left = (button(tr("‹ Start"), go_home, "home"), heading, mode_badge(session.live), self._state)
        self.setLayout(
            row(*left, None, self._clock, label(tr("Speed")), self.speed, self._pause, self._stop, spacing=10)
        )

    def hurry_through_task(self) -> None:
        """Run a simulation at full speed until the task that was just requested has ended."""
        if self._session.live or self._hurry:
            return
        usual, asked_at_s = self._session.speed, list[float]()
        self.speed.setCurrentIndex(SPEEDS.index(None))
        self._hurry = usual, asked_at_s
        self._session.submit(lambda lab: asked_at_s.append(lab.now()))

    def follow(self, status: Status) -> None:
        """Show the engine's state and lab time, and restore the speed after a hurried task."""
        going = not status.state.ended
        self._state.setText(tr("Paused") if status.paused and going else translated(STATES[status.state]))
        self._clock.setText(tr("Lab time {time}", time=clock(status.time_s - self.clock_zero_s)))
        self._pause.setEnabled(going)
        self._stop.setEnabled(going)
        self.speed.setEnabled(going and not self._session.live)
        if self._hurry and status.state is not EngineState.RUNNING:
            usual, asked_at_s = self._hurry
            # A task starts at the poll after its request. If none runs later, it has ended or was refused.
            if asked_at_s and status.time_s > asked_at_s[0] + 2 * self._session.method.poll_s:
                self.speed.setCurrentIndex(SPEEDS.index(usual))
                self._hurry = None

    def _speed_chosen(self, index: int) -> None:
        self._hurry = None
        self._session.set_speed(SPEEDS[index])

    def _pause_clicked(self) -> None:
        self._session.pause(self._pause.isChecked())
        self._pause.setText(tr("Resume") if self._pause.isChecked() else tr("Pause"))
