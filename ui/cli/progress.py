"""Shows a run on standard error, and passes the operator's answers back."""

import threading
from datetime import timedelta

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from ui.cli.options import console_line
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
        self._console.print(self._banner(), style="reverse")
        self._bar.start()

    def __exit__(self, *_: object) -> None:
        if not self._bar.disable:
            self._bar.stop()

    def _banner(self) -> str:
        session = self._session
        if not session.live:
            return f"SIMULATED, seed {session.seed}"
        return f"LIVE{', onto a simulation' * session.simulated}: {session.context.bench.name}"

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
            threading.Thread(target=self._await_answer, daemon=True).start()

    def _await_answer(self) -> None:
        if (line := console_line()) is None:
            self._console.print("Nobody is there to answer: standard input is closed.", style="bold red")
            self._session.stop()
            return
        try:
            self._session.confirm(float(line.replace(",", ".")))
        except ValueError:
            self._session.confirm()
        self._session.submit(lambda _: setattr(self, "_asking", False))
