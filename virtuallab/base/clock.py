"""The one source of time for procedures and drivers."""

import time
from abc import ABC, abstractmethod
from typing import Protocol

from greenlet import getcurrent, greenlet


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


class SimulatedThread(greenlet):  # type: ignore[misc]
    """What a thread is in real time. When it sleeps on a `SteppedClock`, its parent goes on."""

    wake_s = 0.0


class SteppedClock(ABC):
    """Time that passes only as it is waited for."""

    @abstractmethod
    def now(self) -> float: ...

    @abstractmethod
    def advance(self, seconds: float) -> None: ...

    def sleep(self, seconds: float) -> None:
        if seconds <= 0:
            return
        if type(thread := getcurrent()) is SimulatedThread:
            thread.wake_s = self.now() + seconds
            thread.parent.switch()
        else:
            self.advance(seconds)
