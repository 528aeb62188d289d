"""Collects what happens in a run, stores it, and passes it on."""

from collections import deque
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

from virtuallab.engine.instrument_queues import QueuedCall
from virtuallab.engine.points import PointIndex
from virtuallab.engine.updates import Status, Update
from virtuallab.records.model import Chart, Event, Point, Reading, Trace, Traffic
from virtuallab.records.writer import RunWriter

TRAFFIC_SHOWN = 40


def _at_once(work: Callable[[], Any]) -> QueuedCall:
    job = QueuedCall(work)
    work()
    job.done = True
    return job


class Journal:
    """A point is shown only once it is in the file. Readings and events do not wait for the disk."""

    def __init__(
        self,
        writer: RunWriter | None,
        points: Sequence[Point],
        *,
        keep_traffic: bool,
        keep_readings: bool = True,
    ) -> None:
        """Without a `writer` nothing is stored."""
        self.writer = writer
        self.post: Callable[[Callable[[], Any]], QueuedCall] = _at_once
        """Has the writing done. In real time that is on a line of its own."""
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
        self._unshown_points = list(points)

    def add(self, point: Point, commit: Callable[[Callable[[], None]], object] = _at_once) -> None:
        """`commit` has its argument called, and returns when that is done."""
        self._gather([point])
        self.points.put(point)
        commit(self._write_backlog)
        if self.points.numbered(point.number).refusal == point.refusal:
            self._unshown_points.append(point)
        self.points.pack()

    def amend(self, points: Sequence[Point]) -> None:
        """Give stored points their results, or take those away."""
        if points:
            self._backlog.append(partial(RunWriter.set_results, points=points))
        for point in points:
            self.points.put(point)
        self._unshown_points += points

    def set_meta(self, **entries: Any) -> None:
        self._gather()
        self._backlog.append(lambda writer: writer.set_meta(**entries))

    def flush(self) -> None:
        """Begin to store what has gathered. Raises if the last writing failed."""
        self._gather()
        if self._writing is None or self._writing.done:
            last, self._writing = self._writing, None
            if last:
                last.result()
            self._writing = self.post(self._write_backlog)

    def catch_up(self, wait: Callable[[QueuedCall], None]) -> None:
        wait(job := self.post(self._write_backlog))
        job.result()

    def close(self, wait: Callable[[QueuedCall], None]) -> None:
        def finish() -> None:
            try:
                self._write_backlog()
            finally:
                if self.writer:
                    self.writer.close()

        self._gather()
        wait(job := self.post(finish))
        job.result()

    def take_update(self, status: Status) -> Update:
        self._gather()
        readings, events, traffic = self._unshown
        update = Update(
            status, readings, events, self._unshown_points, traffic[-TRAFFIC_SHOWN:], self.trace, self.chart
        )
        self._unshown, self._unshown_points = ([], [], []), []
        self.trace = self.chart = None
        return update

    def _gather(self, points: Sequence[Point] = ()) -> None:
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

    def _write_backlog(self) -> None:
        """What fails stays at the head, and is tried again."""
        while self._backlog:
            if self.writer:
                self._backlog[0](self.writer)
            self._backlog.popleft()
