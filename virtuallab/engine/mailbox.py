"""Carries requests from any thread to the engine's thread, and keeps simulated time at the chosen speed."""

import math
import time
from collections.abc import Callable
from queue import Empty, SimpleQueue

from virtuallab.base.errors import InputError

Request = Callable[[], None]

MAX_LAG_S = 0.25
"""If the simulation falls further behind than this, in real seconds, it does not try to catch up."""


class Mailbox:
    """What other threads have asked of the engine: stop, cancel, pause, a speed, and functions to call.

    It has only plain flags and a `SimpleQueue`, so that signal handlers may use it too.
    """

    def __init__(self, speed: float | None) -> None:
        self.stop_requested = False
        self.cancel_requested = False
        self.paused = False
        self.requests: SimpleQueue[Request] = SimpleQueue()
        self._anchor: tuple[float, float] | None = None
        self.speed: float | None = None
        self.set_speed(speed)

    def set_speed(self, speed: float | None) -> None:
        """Set the lab seconds per real second. None is as fast as the computer can."""
        if speed is not None and not (math.isfinite(speed) and speed > 0):
            raise InputError(f"The speed must be a positive number, not {speed}.")
        self.speed, self._anchor = speed, None

    def request_cancel(self) -> None:
        """Ask the engine to give up the task under way."""
        self.cancel_requested = True

    def wake(self) -> None:
        """End the engine's wait for a request, so that it looks at the flags at once."""
        self.requests.put(lambda: None)

    def take(self, timeout_s: float) -> Request | None:
        """Return the next request, or None if none comes within `timeout_s` real seconds."""
        try:
            return self.requests.get(timeout=timeout_s) if timeout_s > 0 else self.requests.get_nowait()
        except Empty:
            return None

    def wall_time_until(self, lab_time_s: float, now_s: float) -> float:
        """Return the real seconds to wait before simulated time may go from `now_s` to `lab_time_s`."""
        speed, anchor = self.speed, self._anchor
        if speed is None:
            return 0.0
        wall = time.monotonic()
        # After a pause, or when the computer cannot keep up, do not race to make up for it.
        if anchor is None or wall - anchor[0] - (lab_time_s - anchor[1]) / speed > MAX_LAG_S:
            anchor = self._anchor = (wall, now_s)
        return anchor[0] + (lab_time_s - anchor[1]) / speed - wall
