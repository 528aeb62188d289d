"""The points of a run under way, kept so that thousands cost little memory and are never searched."""

import pickle
import zlib
from collections.abc import Iterable, Iterator
from dataclasses import replace

from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import Point

KEPT_UNPACKED = 150


class PointIndex:
    """In order, and without their traces, which are large and safe in the file.

    They are not read back from the file, because a stalled disk would then hold up the guards.
    """

    def __init__(self, points: Iterable[Point] = ()) -> None:
        self.run_results = RunResults()
        self._points: dict[int, Point | bytes] = {}
        self._times_s: dict[int, float] = {}
        self._numbers: dict[str, int] = {}
        self._withdrawn: set[int] = set()
        self._refused: set[int] = set()
        self._unpacked: dict[int, Point] = {}
        self._model = b""
        """The first point that was packed. The others differ from it in little but their figures."""
        for point in points:
            self.put(point)
            self.pack()

    @property
    def next_number(self) -> int:
        return next(reversed(self._points), 0) + 1

    def __iter__(self) -> Iterator[Point]:
        return map(self.numbered, list(self._points))

    def numbered(self, number: int) -> Point:
        point = self._points[number]
        if isinstance(point, Point):
            return point
        unpacked: Point = pickle.loads(zlib.decompressobj(zdict=self._model).decompress(point))
        return unpacked

    def has(self, key: str) -> bool:
        return key in self._numbers and self._numbers[key] not in self._withdrawn

    def refused(self) -> list[Point]:
        """Those without a result that may yet get one."""
        return [self.numbered(number) for number in sorted(self._refused)]

    def after(self, time_s: float) -> list[Point]:
        return [self.numbered(number) for number, at_s in self._times_s.items() if at_s > time_s]

    def put(self, point: Point) -> None:
        """The next point, or a known one anew."""
        number = point.number
        if point.observation.traces:
            point = replace(point, observation=replace(point.observation, traces=()))
        self._points[number], self._times_s[number] = point, point.time_s
        if point.key is not None:
            self._numbers[point.key] = number
        if point.withdrawn:
            self._withdrawn.add(number)
        self._refused.discard(number)
        if point.refusal and not point.withdrawn:
            self._refused.add(number)
        if point.is_sample:
            self._unpacked[number] = point
        self.run_results = self.run_results.with_point(point)

    def pack(self) -> None:
        """Compress all but the latest points of a sample. `put` does not, since an alarm cannot wait."""
        for number in list(self._unpacked)[:-KEPT_UNPACKED]:
            # Unlike the file's JSON, a pickle keeps text translatable. It never leaves this object.
            whole = pickle.dumps(self._unpacked.pop(number))
            self._model = self._model or whole
            packer = zlib.compressobj(zdict=self._model)
            self._points[number] = packer.compress(whole) + packer.flush()
