"""Queues the calls to instruments, so that a slow or silent one holds up only its own connection.

There is one queue for each connection, and the disk has one too. In real time each queue is served by a
thread. In simulated time the queues take turns by the simulated clock, so that a run repeats exactly.
"""

import threading
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Mapping
from heapq import heappop, heappush
from queue import SimpleQueue
from typing import Any

from virtuallab.base.clock import Clock, SimulatedThread, SteppedClock
from virtuallab.base.errors import InstrumentError
from virtuallab.base.text import TranslatableText, translatable, with_technical_detail

LONGEST_SLEEP_S = 0.05


class QueuedCall:
    """One call in a queue, and later its outcome. If it is `dropped` before its turn, it is not made."""

    __slots__ = ("done", "dropped", "ended_s", "error", "role", "value", "work")

    def __init__(self, work: Callable[[], Any], role: str = "") -> None:
        self.work, self.role = work, role
        self.done = self.dropped = False
        self.value: Any = None
        self.error: Exception | None = None
        self.ended_s = 0.0

    def result(self) -> Any:
        """Return the value of the finished call, or raise its error."""
        if self.error:
            raise self.error
        return self.value


def _in_plain_words(error: Exception, role: str) -> Exception:
    """Put a translatable sentence in front of a driver's own error text, whoever wrote the driver."""
    if isinstance(error, InstrumentError) and error.args and not isinstance(error.args[0], TranslatableText):
        plain = translatable(
            "The {role} has refused a command, or reports a fault. Look at its panel.", role=role
        )
        error.args = (with_technical_detail(plain, str(error)),)
    return error


class InstrumentQueues(ABC):
    """A queue of calls for each connection. Calls are made in the order in which one thread posts them."""

    def __init__(self, clock: Clock, shared: Mapping[str, str]) -> None:
        """`shared` maps each role that shares a port to the role whose queue it uses."""
        self._now, self._shared = clock.now, shared
        self._current: dict[str, QueuedCall] = {}

    @abstractmethod
    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall:
        """Add `work` to the queue of a role or connection, and return without waiting for it."""

    @abstractmethod
    def pass_time(self, until_s: float) -> None:
        """Let time pass until the lab time `until_s`. It may return sooner, as when a call ends."""

    @abstractmethod
    def close(self) -> None:
        """End the threads that serve the queues."""

    def wanted(self, connection: str) -> bool:
        """Return whether anyone still waits for the call that is under way on this connection."""
        return not self._current[self._shared.get(connection, connection)].dropped

    def _do(self, connection: str, queued: QueuedCall) -> None:
        if not queued.dropped:
            self._current[connection] = queued
            try:
                queued.value = queued.work()
            except Exception as error:
                queued.error = _in_plain_words(error, queued.role)
        queued.ended_s, queued.done = self._now(), True


class ThreadedQueues(InstrumentQueues):
    """The queues in real time: each is served by a thread of its own."""

    def __init__(self, clock: Clock, shared: Mapping[str, str]) -> None:
        super().__init__(clock, shared)
        self._queues: dict[str, SimpleQueue[QueuedCall | None]] = {}
        self._call_ended = threading.Event()

    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall:
        queued, connection = QueuedCall(work, connection), self._shared.get(connection, connection)
        if connection not in self._queues:
            self._queues[connection] = SimpleQueue()
            threading.Thread(
                target=self._serve, args=(connection, self._queues[connection]), name=connection, daemon=True
            ).start()
        self._queues[connection].put(queued)
        return queued

    def pass_time(self, until_s: float) -> None:
        self._call_ended.wait(min(until_s - self._now(), LONGEST_SLEEP_S))
        self._call_ended.clear()

    def close(self) -> None:
        while self._queues:
            self._queues.popitem()[1].put(None)

    def _serve(self, connection: str, queue: SimpleQueue[QueuedCall | None]) -> None:
        while queued := queue.get():
            self._do(connection, queued)
            self._call_ended.set()


class SteppedQueues(InstrumentQueues):
    """The queues in simulated time: each is a greenlet, and they take turns in the order of waking."""

    def __init__(self, clock: SteppedClock, shared: Mapping[str, str]) -> None:
        super().__init__(clock, shared)
        self._advance = clock.advance
        self._connections: dict[str, tuple[SimulatedThread, deque[QueuedCall]]] = {}
        self._asleep: list[tuple[float, str]] = []

    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall:
        queued, connection = QueuedCall(work, connection), self._shared.get(connection, connection)
        thread, queue = self._connections.get(connection) or self._open(connection)
        queue.append(queued)
        if len(queue) == 1:
            self._run(connection, thread, queue)
        return queued

    def pass_time(self, until_s: float) -> None:
        asleep = self._asleep
        waking = bool(asleep) and asleep[0][0] <= until_s
        if (seconds := (asleep[0][0] if waking else until_s) - self._now()) > 0:
            self._advance(seconds)
        if waking:
            connection = heappop(asleep)[1]
            self._run(connection, *self._connections[connection])

    def close(self) -> None:
        while self._connections:
            self._connections.popitem()[1][0].throw()

    def _open(self, connection: str) -> tuple[SimulatedThread, deque[QueuedCall]]:
        queue: deque[QueuedCall] = deque()

        def serve() -> None:
            while True:
                while queue:
                    self._do(connection, queue[0])
                    queue.popleft()
                thread.parent.switch()

        thread = SimulatedThread(serve)
        self._connections[connection] = thread, queue
        return thread, queue

    def _run(self, connection: str, thread: SimulatedThread, queue: deque[QueuedCall]) -> None:
        try:
            thread.switch()
        except BaseException:
            # Ctrl-C in a script has ended the greenlet. The safe state will need this queue again.
            del self._connections[connection]
            for queued in queue:
                queued.dropped = queued.done = True
            raise
        if queue:
            heappush(self._asleep, (thread.wake_s, connection))


class QueuedInstrument:
    """A proxy for an instrument that sends every method call through the instrument's queue."""

    def __init__(self, target: object, call: Callable[[Callable[[], Any]], Any]) -> None:
        self._target, self._call = target, call

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """The class of the real instrument, so that `isinstance` finds its role."""
        return type(self._target)

    def __getattr__(self, name: str) -> Any:
        target, call = self._target, self._call
        found = getattr(target, name)
        if not callable(found):
            return QueuedInstrument(found, call) if name == "link" else found

        def method(*arguments: Any, **options: Any) -> Any:
            return call(lambda: getattr(target, name)(*arguments, **options))

        setattr(self, name, method)
        return method
