"""The one source of time for procedures and drivers."""

import time
from typing import Protocol


class Clock(Protocol):
    def now(self) -> float:
        """Lab time in seconds."""

    def sleep(self, seconds: float) -> None:
        """Let lab time pass."""


class LiveClock:
    def __init__(self, start_s: float = 0.0) -> None:
        self._origin = time.monotonic() - start_s

    def now(self) -> float:
        return time.monotonic() - self._origin

    def sleep(self, seconds: float) -> None:
        if seconds > 0:
            time.sleep(seconds)
