"""Collects what happens in a run, stores it, and only then passes it on."""

from collections import deque
from collections.abc import Sequence
from dataclasses import replace

from virtuallab.engine.updates import Status, Update
from virtuallab.records.model import Chart, Event, Observation, Point, Reading, Trace, Traffic
from virtuallab.records.writer import RunWriter

TRAFFIC_SHOWN = 40


class Journal:
    def __init__(self, writer: RunWriter, points: Sequence[Point], *, keep_traffic: bool) -> None:
        self.writer = writer
        self.count = 0
        self.calibration: list[Observation] = []
        self.refused: dict[int, Point] = {}
        """Samples without a result, by number. Those with one are in the file, and not kept here."""
        self.readings: list[Reading] = []
        self.events: list[Event] = []
        self.traffic: deque[Traffic] = deque(maxlen=None if keep_traffic else TRAFFIC_SHOWN)
        self.trace: Trace | None = None
        self.chart: Chart | None = None
        self._keep_traffic = keep_traffic
        self._keys: set[str | None] = set()
        self._stored_readings = self._stored_events = 0
        self._unshown_points: list[Point] = []
        for point in points:
            self._remember(point)

    def has(self, key: str) -> bool:
        return key in self._keys

    def add(self, point: Point) -> None:
        self._store([point])
        self._remember(point)

    def amend(self, point: Point) -> None:
        self.writer.set_result(point)
        del self.refused[point.number]
        self._unshown_points.append(point)

    def flush(self) -> None:
        self._store()

    def take_update(self, status: Status) -> Update:
        """Hand over what has gathered. Call `flush` first, or it is never stored."""
        traffic = list(self.traffic)[-TRAFFIC_SHOWN:]
        update = Update(
            status, self.readings, self.events, self._unshown_points, traffic, self.trace, self.chart
        )
        self.readings, self.events, self._unshown_points = [], [], []
        self._stored_readings = self._stored_events = 0
        self.trace = self.chart = None
        self.traffic.clear()
        return update

    def _remember(self, point: Point) -> None:
        self._unshown_points.append(point)
        self._keys.add(point.key)
        self.count += 1
        # Traces are large, and safe in the file.
        seen = replace(point.observation, traces=())
        if not point.is_sample:
            self.calibration.append(seen)
        elif point.refusal:
            self.refused[point.number] = replace(point, observation=seen)

    def _store(self, points: Sequence[Point] = ()) -> None:
        # Traffic goes in only with a flush, which is followed by the update that clears it.
        traffic = list(self.traffic) if self._keep_traffic and not points else []
        self.writer.append(
            self.readings[self._stored_readings :], self.events[self._stored_events :], traffic, points
        )
        self._stored_readings, self._stored_events = len(self.readings), len(self.events)
