"""Records a run: collects its readings, events and points, writes them, and hands them to the listeners.

Everything for the run file goes through one queue of writes, the backlog. In real time another thread works
it off, so that a stalled disk holds up neither the guards nor the safe state.
"""

from collections import deque
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from virtuallab.engine.instrument_queues import QueuedCall
from virtuallab.engine.points import PointIndex
from virtuallab.engine.updates import Status, Update
from virtuallab.records.model import Chart, Event, Point, Reading, Trace, Traffic
from virtuallab.records.writer import RunWriter

TRAFFIC_SHOWN = 40
RECENT_POINTS = 150
"""So many of the latest points stay in memory, so that withdrawing or revising them needs no disk."""


def _at_once(work: Callable[[], Any]) -> QueuedCall:
    """Make a call on this thread, and return it as a queued call that is done."""
    queued = QueuedCall(work)
    queued.value, queued.done = work(), True
    return queued


class RunRecorder:
    """The recorder of a run. The lab appends to its `readings`, `events` and `traffic`.

    A new point is shown only once it is in the file. Readings and events do not wait for the disk.

    Parameters
    ----------
    writer : RunWriter or None
        The open run file. Without one, nothing is stored.
    points : sequence of Point
        The points that the file already holds.
    keep_traffic, keep_readings : bool
        Whether the instruments' messages, and the readings, go into the file.
    points_in_memory : bool
        Keep all points in memory, as is always done without a writer. Otherwise only the index `points` and
        the recent points are kept, and older ones are read back from the file.
    """

    def __init__(
        self,
        writer: RunWriter | None,
        points: Sequence[Point],
        *,
        keep_traffic: bool,
        keep_readings: bool = True,
        points_in_memory: bool = False,
    ) -> None:
        self.writer = writer
        self.post: Callable[[Callable[[], Any]], QueuedCall] = _at_once
        """Has a call to the disk made. In real time the engine replaces it, to use the disk's own queue."""
        self.points = PointIndex(points)
        self.readings: list[Reading] = []
        self.events: list[Event] = []
        self.traffic: deque[Traffic] = deque(maxlen=None if keep_traffic else TRAFFIC_SHOWN)
        self.trace: Trace | None = None
        self.chart: Chart | None = None
        self._keep_traffic, self._keep_readings = keep_traffic, keep_readings
        self._backlog: deque[Callable[[RunWriter], None]] = deque()
        self._writing: QueuedCall | None = None
        self._unshown: tuple[list[Reading], list[Event], list[Traffic]] = [], [], []
        self._unshown_points = deque(points)
        self._keeps_all = points_in_memory or writer is None
        self._in_memory: dict[int, Point] = {}
        for point in points:
            self._keep(point)
        self._unshown_withdrawals: deque[Mapping[int, str]] = deque()
        """The refusals of withdrawn points that have yet to be read back for the listeners."""

    def add(self, point: Point, commit: Callable[[Callable[[], None]], object] = _at_once) -> None:
        """Store a new point. `commit` must have its argument called, and return when that is done."""
        self._gather([point])
        self.points.put(point)
        self._keep(point)
        commit(self._write_backlog)
        # If it was withdrawn while it was being written, the withdrawal shows it.
        if point.withdrawn or not self.points.is_withdrawn(point.number):
            self._unshown_points.append(point)

    def amend(self, points: Sequence[Point]) -> None:
        """Replace the results and refusals of stored points, without waiting for the disk."""
        if points:
            self._backlog.append(partial(RunWriter.set_results, points=points))
        for point in points:
            self.points.put(point)
            if point.number in self._in_memory:
                self._in_memory[point.number] = point.without_traces()
        self._unshown_points.extend(points)

    def withdraw(self, refusals: Mapping[int, str]) -> None:
        """Withdraw points by number, each with its refusal, without waiting for the disk.

        The index knows of it at once. Listeners get the recent points at once too, and older ones when they
        have been read back from the file.
        """
        kept = self._in_memory
        if older := {number: refusal for number, refusal in refusals.items() if number not in kept}:
            self.points.withdraw(older)
            self._backlog.append(lambda writer: writer.withdraw(older))
            self._unshown_withdrawals.append(older)
        self.amend([kept[n].as_withdrawn(refusal) for n, refusal in refusals.items() if n in kept])

    def read_points(self, numbers: Sequence[int], wait: Callable[[QueuedCall], None]) -> list[Point]:
        """Return whole points, without their traces. `wait` must return when the call it is given is done."""
        found = {number: self._in_memory[number] for number in numbers if number in self._in_memory}
        if older := [number for number in numbers if number not in found]:

            def read() -> list[Point]:
                self._write_backlog()
                return self._read_back(older)

            wait(queued := self.post(read))
            found |= {point.number: point for point in queued.result()}
        return [found[number] for number in numbers]

    def points_in_memory(self) -> list[Point]:
        """Return every point, without its traces. Raises RuntimeError unless all are kept in memory."""
        if not self._keeps_all:
            raise RuntimeError("The older points of this run are only in its file.")
        return list(self._in_memory.values())

    def set_meta(self, **entries: Any) -> None:
        """Queue entries for the run file's metadata, behind all that has been collected so far."""
        self._gather()
        self._backlog.append(lambda writer: writer.set_meta(**entries))

    def flush(self) -> None:
        """Start writing what has been collected, without waiting. Raises if the last writing failed."""
        self._gather()
        if self._writing is None or self._writing.done:
            last, self._writing = self._writing, None
            if last:
                last.result()
            self._writing = self.post(self._write_backlog)

    def catch_up(self, wait: Callable[[QueuedCall], None]) -> None:
        """Write the backlog. `wait` must return when the call that it is given is done."""
        wait(queued := self.post(self._write_backlog))
        queued.result()

    def close(self, wait: Callable[[QueuedCall], None]) -> None:
        """Write all that is left, and close the run file. `wait` is as for `catch_up`."""

        def finish() -> None:
            try:
                self._write_backlog()
            finally:
                if self.writer:
                    self.writer.close()

        self._gather()
        wait(queued := self.post(finish))
        queued.result()

    def take_update(self, status: Status) -> Update:
        """Return an update with `status` and all that is new since the last update."""
        self._gather()
        readings, events, traffic = self._unshown
        points = [self._unshown_points.popleft() for _ in range(len(self._unshown_points))]
        update = Update(status, readings, events, points, traffic[-TRAFFIC_SHOWN:], self.trace, self.chart)
        self._unshown = [], [], []
        self.trace = self.chart = None
        return update

    def _gather(self, points: Sequence[Point] = ()) -> None:
        """Move what has been collected into the backlog, and into the next update."""
        if not (self.readings or self.events or self.traffic or points):
            return
        # Other threads add to the traffic meanwhile.
        traffic = [self.traffic.popleft() for _ in range(len(self.traffic))]
        readings, events, self.readings, self.events = self.readings, self.events, [], []
        self._unshown[0].extend(readings)
        self._unshown[1].extend(events)
        self._unshown[2].extend(traffic)
        kept = traffic if self._keep_traffic else []
        logged = readings if self._keep_readings else []
        self._backlog.append(lambda writer: writer.append(logged, events, kept, points))

    def _keep(self, point: Point) -> None:
        self._in_memory[point.number] = point.without_traces()
        if not self._keeps_all and len(self._in_memory) > RECENT_POINTS:
            del self._in_memory[next(iter(self._in_memory))]

    def _write_backlog(self) -> None:
        """Write all that is queued. What fails stays at the head of the queue, and is tried again."""
        # A withdrawal that is queued from here on may be of a point that this call does not write.
        withdrawals = len(self._unshown_withdrawals)
        try:
            while self._backlog:
                if self.writer:
                    self._backlog[0](self.writer)
                self._backlog.popleft()
        finally:
            # Also when the disk is full: the window must not go on showing their results.
            for _ in range(withdrawals):
                refusals = self._unshown_withdrawals[0]
                stored = self._read_back(refusals)
                self._unshown_points.extend([point.as_withdrawn(refusals[point.number]) for point in stored])
                self._unshown_withdrawals.popleft()

    def _read_back(self, numbers: Iterable[int]) -> list[Point]:
        assert self.writer is not None
        return [self.points.with_translatable_texts(point) for point in self.writer.read_points(numbers)]
