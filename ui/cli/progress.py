"""Shows a run on standard error, and passes the operator's answers back."""

import sys
import threading
from datetime import timedelta

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from virtuallab.engine.updates import Update
from virtuallab.session import Session

STYLES = {"step": "bold", "point": "", "warning": "yellow", "alarm": "bold red"}


class ProgressDisplay:
    def __init__(self, session: Session) -> None:
        self._session = session
        self._console = Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
        self._bar = Progress(
            BarColumn(20),
            TaskProgressColumn(),
            TextColumn("{task.description}", markup=False),
            console=self._console,
            transient=True,
            redirect_stdout=False,
            disable=not self._console.is_terminal,
        )
        self._task = self._bar.add_task("", total=1.0)
        self._asking = False
        session.listen(self._show)

    def __enter__(self) -> None:
        self._console.print(
            "LIVE" if self._session.live else f"SIMULATED, seed {self._session.seed}", style="reverse"
        )
        self._bar.start()

    def __exit__(self, *_: object) -> None:
        if not self._bar.disable:
            self._bar.stop()

    def _show(self, update: Update) -> None:
        status = update.status
        for event in update.events:
            if event.level in STYLES:
                self._console.print(
                    f"{timedelta(seconds=round(event.time_s))}  {event.text}", style=STYLES[event.level]
                )
        left = timedelta(seconds=round(status.time_left_s))
        self._bar.update(
            self._task, completed=status.progress, description=f"{left} left  {status.waiting_for}"
        )
        if status.prompt and not self._asking:
            self._asking = True
            self._console.print(f"\a>>> {status.prompt}. Then press Enter.", style="bold")
            # The engine must go on guarding the rig while the operator is away.
            threading.Thread(target=self._await_enter, daemon=True).start()

    def _await_enter(self) -> None:
        if sys.stdin is not None and sys.stdin.readline():
            self._session.confirm()
            self._session.submit(lambda _: setattr(self, "_asking", False))
        else:
            self._console.print("Nobody is there to answer: standard input is closed.", style="bold red")
            self._session.stop()
