"""Gives each instrument a line of work of its own, so that trouble on one holds up no other."""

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

LONGEST_NAP_S = 0.05


class QueuedCall:
    """One call on a line. If it is `dropped` before its turn, it is not made."""

    __slots__ = ("done", "dropped", "ended_s", "error", "role", "value", "work")

    def __init__(self, work: Callable[[], Any], role: str = "") -> None:
        self.work, self.role = work, role
        self.done = self.dropped = False
        self.value: Any = None
        self.error: Exception | None = None
        self.ended_s = 0.0

    def result(self) -> Any:
        if self.error:
            raise self.error
        return self.value


def _in_plain_words(error: Exception, role: str) -> Exception:
    """Whatever a driver has to say of its own instrument, anyone's driver too."""
    if isinstance(error, InstrumentError) and error.args and not isinstance(error.args[0], TranslatableText):
        plain = translatable(
            "The {role} has refused a command, or reports a fault. Look at its panel.", role=role
        )
        error.args = (with_technical_detail(plain, str(error)),)
    return error


class InstrumentQueues(ABC):
    """The jobs of a line are done in the order of their posting. One thread posts them all."""

    def __init__(self, clock: Clock, shared: Mapping[str, str]) -> None:
        """`shared` names the line of each role that has none of its own."""
        self._now, self._shared = clock.now, shared
        self._current: dict[str, QueuedCall] = {}

    @abstractmethod
    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall: ...

    @abstractmethod
    def pass_time(self, until_s: float) -> None:
        """Return by `until_s`, and sooner if a job may have ended."""

    @abstractmethod
    def close(self) -> None: ...

    def wanted(self, connection: str) -> bool:
        """For the job under way on a line: whether anyone still waits for it."""
        return not self._current[self._shared.get(connection, connection)].dropped

    def _do(self, connection: str, job: QueuedCall) -> None:
        if not job.dropped:
            self._current[connection] = job
            try:
                job.value = job.work()
            except Exception as error:
                job.error = _in_plain_words(error, job.role)
        job.ended_s, job.done = self._now(), True


class ThreadedQueues(InstrumentQueues):
    """In real time each line is a thread."""

    def __init__(self, clock: Clock, shared: Mapping[str, str]) -> None:
        super().__init__(clock, shared)
        self._queues: dict[str, SimpleQueue[QueuedCall | None]] = {}
        self._news = threading.Event()

    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall:
        job, connection = QueuedCall(work, connection), self._shared.get(connection, connection)
        if connection not in self._queues:
            self._queues[connection] = SimpleQueue()
            threading.Thread(
                target=self._serve, args=(connection, self._queues[connection]), name=connection, daemon=True
            ).start()
        self._queues[connection].put(job)
        return job

    def pass_time(self, until_s: float) -> None:
        self._news.wait(min(until_s - self._now(), LONGEST_NAP_S))
        self._news.clear()

    def close(self) -> None:
        while self._queues:
            self._queues.popitem()[1].put(None)

    def _serve(self, connection: str, queue: SimpleQueue[QueuedCall | None]) -> None:
        while job := queue.get():
            self._do(connection, job)
            self._news.set()


class SteppedQueues(InstrumentQueues):
    """In simulated time the lines take turns, in the order of their waking, so that a run repeats exactly."""

    def __init__(self, clock: SteppedClock, shared: Mapping[str, str]) -> None:
        super().__init__(clock, shared)
        self._advance = clock.advance
        self._connections: dict[str, tuple[SimulatedThread, deque[QueuedCall]]] = {}
        self._asleep: list[tuple[float, str]] = []

    def post(self, connection: str, work: Callable[[], Any]) -> QueuedCall:
        job, connection = QueuedCall(work, connection), self._shared.get(connection, connection)
        thread, queue = self._connections.get(connection) or self._open(connection)
        queue.append(job)
        if len(queue) == 1:
            self._run(connection, thread, queue)
        return job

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
            # Ctrl-C in a script has ended the strand. Safing will need the line again.
            del self._connections[connection]
            for job in queue:
                job.dropped = job.done = True
            raise
        if queue:
            heappush(self._asleep, (thread.wake_s, connection))


class QueuedInstrument:
    """Stands for an instrument, and has each call to it made on its line."""

    def __init__(self, target: object, call: Callable[[Callable[[], Any]], Any]) -> None:
        self._target, self._call = target, call

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """So that `isinstance` tells its role."""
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
