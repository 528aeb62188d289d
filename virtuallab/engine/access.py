"""The interface through which a subclass of `Session` works with its engine."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import AbstractContextManager
from typing import Any, Protocol

from virtuallab.engine.lab import Step
from virtuallab.engine.polling_policy import PollingMode
from virtuallab.engine.updates import Update
from virtuallab.records.model import Point


class EngineAccess(Protocol):
    """All that an exercise, a fault trial or a commissioning may ask of the engine, as `Session.engine`.

    Use it before the run starts, or on the engine's thread. It is not part of the Python interface.
    """

    @property
    def busy(self) -> bool:
        """Whether a procedure or a task is under way, or is about to start."""

    @property
    def operator_in_control(self) -> bool:
        """Whether the operator works the rig: in manual operation, or while the procedure is paused."""

    @property
    def alarms(self) -> Mapping[str, str]:
        """The text of each latched alarm, by the alarm's name."""

    @property
    def identities(self) -> Mapping[str, str]:
        """The identity that each connected instrument has given, by role."""

    def add_listener(self, listener: Callable[[Update], None], *, first: bool = False) -> None:
        """Have `listener` called with every update. With `first` it goes ahead of the other listeners."""

    def before_safe_state(self, hook: Callable[[], None]) -> None:
        """Have `hook` called when the run ends, with the rig still as it was left. Its errors are ignored."""

    def before_closing(self, hook: Callable[[], None]) -> None:
        """Have `hook` called once the rig is safe, while the run file is still open."""

    def disable_interlock(self, name: str) -> None:
        """Keep one interlock from tripping. Its warning still appears. Use this only on a twin."""

    def announce(self, name: str, text: str, part: str) -> None:
        """List and log an alarm about the channel or valve `part`, without tripping."""

    def polling_at(self, mode: PollingMode) -> AbstractContextManager[None]:
        """Return a context manager within which the rig is polled in another mode."""

    def store_meta(self, **entries: Any) -> None:
        """Add entries to the run file's metadata, without waiting for the disk."""

    def store_points(self, points: Iterable[Point]) -> None:
        """Store points that were measured in another run, as they are. This blocks until they are written."""

    def points_in_memory(self) -> list[Point]:
        """Return every point so far. The session's options must keep the points in memory."""

    def run(self, steps: Sequence[Step] | None) -> None:
        """Carry out `steps` and leave the rig safe. Only a session without a run file calls this itself."""
