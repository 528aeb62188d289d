"""Shows the progress of a run on standard error, and passes the operator's answers to the session."""

import os
import sys
import threading
from collections import deque
from collections.abc import Callable
from contextlib import suppress
from datetime import timedelta

from rich.console import Console
from rich.progress import BarColumn, Progress, TaskProgressColumn, TextColumn

from ui.cli.options import console_line
from virtuallab.engine.updates import Status, Update
from virtuallab.operation.session import Session

STYLES = {"step": "bold", "point": "", "warning": "yellow", "alarm": "bold red"}
REFRESH_S = 0.1


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Stop writing. By default Rich would end the program and discard standard output."""
        self.quiet = True


class _Keyboard:
    """Reads lines from standard input in the background.

    A read cannot be cancelled, so a read that is still waiting is reused for the next prompt.
    """

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._callback: Callable[[str | None], None] | None = None

    def await_line(self, callback: Callable[[str | None], None]) -> None:
        """Call `callback` with the next line, or with None at the end of the input."""
        with self._lock:
            waiting, self._callback = self._callback, callback
        if not waiting:
            threading.Thread(target=self._read, daemon=True).start()

    def _read(self) -> None:
        line = console_line()
        with self._lock:
            callback, self._callback = self._callback, None
        if callback:
            callback(line)


_KEYBOARD = _Keyboard()


class ProgressDisplay:
    """A context manager that shows a session's events, prompts and progress bar in the terminal.

    It writes from its own thread, because the engine's thread must go on guarding the rig. A write can block
    for hours: a click in a Windows console is enough, or Ctrl-S, or a full pipe.
    """

    def __init__(self, session: Session) -> None:
        self._session = session
        self._console = _Console(stderr=True, markup=False, highlight=False, emoji=False, soft_wrap=True)
        self._bar = Progress(
            BarColumn(20),
            TaskProgressColumn(),
            TextColumn("{task.description}", markup=False),
            console=self._console,
            transient=True,
            auto_refresh=False,
            redirect_stdout=False,
            disable=not self._console.is_terminal,
        )
        self._task = self._bar.add_task("", total=1.0)
        self._lines = deque([(self._banner(), "reverse")])
        self._status: Status | None = None
        self._asked = ""
        self._over = threading.Event()
        self._writer = threading.Thread(target=self._write_until_over, daemon=True)
        session.listen(self._on_update)

    def __enter__(self) -> None:
        self._writer.start()

    def __exit__(self, *_: object) -> None:
        self._over.set()
        self._writer.join()

    def _banner(self) -> str:
        session = self._session
        if not session.live:
            return f"SIMULATED, seed {session.seed}"
        return f"LIVE{', onto a simulation' * session.simulated}: {session.context.bench.name}"

    def _on_update(self, update: Update) -> None:
        """Queue the text of an update for the writing thread. This runs on the engine's thread."""
        self._status = status = update.status
        self._lines.extend(
            (f"{timedelta(seconds=round(event.time_s))}  {event.text}", STYLES.get(event.level, ""))
            for event in update.events
            if event.level in STYLES or event.code == "commissioning"
        )
        if status.prompt and status.prompt != self._asked:
            _discard_typing()
            self._lines.append((f"\a>>> {status.prompt}. Then press Enter.", "bold"))
            _KEYBOARD.await_line(self._answer)
        self._asked = status.prompt

    def _write_until_over(self) -> None:
        # If the terminal has gone, the run continues: the run file holds every event.
        with suppress(OSError):
            self._bar.start()
        while not self._over.wait(REFRESH_S):
            self._write()
        self._write()
        if not self._bar.disable:
            with suppress(OSError):
                self._bar.stop()

    def _write(self) -> None:
        try:
            while self._lines:
                text, style = self._lines.popleft()
                self._console.print(text, style=style)
            if status := self._status:
                text = f"{timedelta(seconds=round(status.time_left_s))} left  {status.waiting_for}"
                self._bar.update(self._task, completed=status.progress, description=text, refresh=True)
        except OSError:
            self._console.quiet = True

    def _answer(self, line: str | None) -> None:
        """Confirm the prompt, with the typed number if there is one. Stop the run if the input is closed."""
        if line is None:
            self._lines.append(("Nobody is there to answer: standard input is closed.", "bold red"))
            self._session.stop()
            return
        try:
            self._session.confirm(float(line.replace(",", ".")))
        except ValueError:
            self._session.confirm()
        self._session.submit(lambda _: setattr(self, "_asked", ""))


def _discard_typing() -> None:
    """Discard what was typed at a terminal before a prompt appeared. Piped input is kept.

    An Enter that was pressed an hour ago must not confirm that a valve has been shut.
    """
    if not os.isatty(0):
        return
    if sys.platform == "win32":
        import ctypes
        import msvcrt

        ctypes.windll.kernel32.FlushConsoleInputBuffer(ctypes.c_void_p(msvcrt.get_osfhandle(0)))
    else:
        import termios

        with suppress(termios.error):
            termios.tcflush(0, termios.TCIFLUSH)
