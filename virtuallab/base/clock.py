"""The clocks from which procedures and drivers take all their time, so that it can be real or simulated."""

import time
from abc import ABC, abstractmethod
from typing import Protocol

from greenlet import getcurrent, greenlet


class Clock(Protocol):
    """The interface of a clock that gives laboratory time, which is real or simulated."""

    def now(self) -> float:
        """Return the laboratory time in seconds."""

    def sleep(self, seconds: float) -> None:
        """Wait until this much laboratory time has passed."""


class LiveClock:
    """A clock that runs in real time, from `start_s` at the moment when it is made."""

    def __init__(self, start_s: float = 0.0) -> None:
        self._origin = time.monotonic() - start_s

    def now(self) -> float:
        """Return the laboratory time in seconds. Changes to the system's date do not affect it."""
        return time.monotonic() - self._origin

    def sleep(self, seconds: float) -> None:
        """Block this thread for so many real seconds."""
        if seconds > 0:
            time.sleep(seconds)


class SimulatedThread(greenlet):  # type: ignore[misc]
    """A greenlet that does the job of a thread in simulated time.

    When it sleeps on a `SteppedClock`, control returns to its parent, which resumes it at `wake_s`.
    """

    wake_s = 0.0


class SteppedClock(ABC):
    """The base class of a simulated clock, on which time passes only while something waits."""

    @abstractmethod
    def now(self) -> float:
        """Return the laboratory time in seconds."""

    @abstractmethod
    def advance(self, seconds: float) -> None:
        """Move the time, and whatever is simulated, forward by so many seconds."""

    def sleep(self, seconds: float) -> None:
        """Advance the clock. In a `SimulatedThread`, set its wake time and switch to its parent instead."""
        if seconds <= 0:
            return
        if type(thread := getcurrent()) is SimulatedThread:
            thread.wake_s = self.now() + seconds
            thread.parent.switch()
        else:
            self.advance(seconds)
