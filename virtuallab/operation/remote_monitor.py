"""Tells people who are away from the rig how a run is going: by messages, a heartbeat and a status page."""

import threading
import time
import urllib.request
from collections.abc import Callable
from pathlib import Path

from virtuallab.base.errors import VirtualLabError
from virtuallab.base.text import translatable
from virtuallab.engine.updates import EngineState, Status, Update
from virtuallab.operation.messages import MessageSender, NotifySettings

PAGE_EVERY_S, CLOSING_TIMEOUT_S, HEARTBEAT_TIMEOUT_S = 10.0, 10.0, 20.0
STATE_UNITS = {"p_MPa": "MPa", "T_K": "K"}
ENDINGS = {
    EngineState.COMPLETED: "completed",
    EngineState.STOPPED: "stopped",
    EngineState.FAILED: "failed",
    EngineState.WATCHING: "failed",
}


class RemoteMonitor:
    """Follows the updates of one run, and reports its alarms, its unanswered prompts and its end.

    `run` is the run file, and `name` begins the title of each message. `complain` is called from other
    threads, with a warning for the log when something cannot be delivered.
    """

    def __init__(
        self, settings: NotifySettings, run: Path, name: str, complain: Callable[[str], None]
    ) -> None:
        self._settings, self._run, self._name, self._complain = settings, run, name, complain
        self._senders = [MessageSender(number, url, complain) for number, url in enumerate(settings.urls, 1)]
        self._prompt, self._end_reported, self._safe = "", False, False
        self._prompt_due: float | None = None
        self._results: dict[int, bool] = {}
        self._engine_alive, self._ended = threading.Event(), threading.Event()
        self._pages = self._repeat(self._write_page, PAGE_EVERY_S) if settings.status_folder else None
        if settings.heartbeat:
            self._repeat(self._beat, settings.heartbeat_s)

    def take(self, update: Update) -> None:
        """Look at an update of the engine. This only hands work to other threads, and never waits."""
        status = update.status
        self._engine_alive.set()
        self._results |= {point.number: point.result is not None for point in update.points}
        for event in update.events:
            # A withdrawn point arrives only after the alarm, when it has been read back from the file.
            if event.code.startswith("withdrawn="):
                self._results[int(event.code.partition("=")[2])] = False
            self._safe = event.code == "safe" or (
                self._safe and not event.code.startswith(("safing", "by-hand"))
            )
        if alarms := [event.text for event in update.events if event.level == "alarm"]:
            self._send("ALARM", alarms, status)
        if status.state in ENDINGS and not self._end_reported:
            self._end_reported = True
            rig = "The rig is in its safe state." if self._safe else "The rig could NOT be made safe."
            self._send(f"run {ENDINGS[status.state]}", [status.error, rig], status)
        if status.prompt != self._prompt:
            waits = status.prompt and status.state not in ENDINGS
            self._prompt, self._prompt_due = (
                status.prompt,
                time.monotonic() + self._settings.prompt_after_s if waits else None,
            )
        if self._prompt_due is not None and time.monotonic() >= self._prompt_due:
            self._prompt_due = None
            self._send("waiting for you", [f"{status.prompt}."], status)

    def close(self) -> None:
        """Stop, and give the last messages and the status page a few seconds. The rig is safe by then."""
        self._ended.set()
        until = time.monotonic() + CLOSING_TIMEOUT_S
        for sender in self._senders:
            sender.close()
        if self._pages:
            self._pages.join(CLOSING_TIMEOUT_S)
        for sender in self._senders:
            sender.wait(until)

    def _send(self, what: str, lines: list[str], status: Status) -> None:
        """Send a message to every address, with the number of results and the latest readings."""
        # A rig that works at atmospheric pressure has no gauge.
        state = ", ".join(
            f"{status.values[key]:.2f} {unit}" for key, unit in STATE_UNITS.items() if key in status.values
        )
        where = f"{self._run.name}: {sum(self._results.values())} points. Last read: {state}."
        for sender in self._senders:
            sender.send(" ".join(f"{self._name}: {what}".split()), "\n".join(filter(None, [*lines, where])))

    def _repeat(self, work: Callable[[], str | None], every_s: float) -> threading.Thread:
        """Call `work` regularly on a new thread. It returns any trouble, which is logged when it begins."""

        def repeat() -> None:
            failing, last = False, False
            while True:
                if (trouble := work()) and not failing:
                    self._complain(trouble)
                if last:
                    return
                failing, last = bool(trouble), self._ended.wait(every_s)

        thread = threading.Thread(target=repeat, name="night watch", daemon=True)
        thread.start()
        return thread

    def _beat(self) -> str | None:
        """Send one heartbeat, but only if the engine has been heard from: a hung program must fall silent."""
        if self._ended.is_set() or not self._engine_alive.wait(self._settings.heartbeat_s):
            return None
        self._engine_alive.clear()
        try:
            urllib.request.urlopen(self._settings.heartbeat, timeout=HEARTBEAT_TIMEOUT_S).close()
        except Exception:
            return translatable("The heartbeat address does not answer.")
        return None

    def _write_page(self) -> str | None:
        from virtuallab.reports.status import write_status_page

        try:
            write_status_page(self._run, Path(self._settings.status_folder).expanduser(), PAGE_EVERY_S)
        except (VirtualLabError, OSError) as error:
            return translatable("The status page cannot be written: {cause}", cause=str(error))
        return None
