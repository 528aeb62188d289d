"""An index of the points of a run under way. The points themselves are in the run file."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace

from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import WITHDRAWN, Point


@dataclass(frozen=True, slots=True)
class _Summary:
    """What is remembered of one point."""

    time_s: float
    key: str | None
    has_result: bool
    refusal: str
    flags: tuple[str, ...]
    """The observation's flags. The run file has their English words only, which cannot be translated."""


class PointIndex:
    """Answers what the guards, the steps and the budgets ask about points, without touching the disk."""

    def __init__(self, points: Iterable[Point] = ()) -> None:
        self.run_results = RunResults()
        self._summaries: dict[int, _Summary] = {}
        self._numbers: dict[str, int] = {}
        for point in points:
            self.put(point)

    @property
    def next_number(self) -> int:
        """The number that the next point gets. The first is 1."""
        return next(reversed(self._summaries), 0) + 1

    def has(self, key: str) -> bool:
        """Return whether a point with this key is stored, and is not withdrawn."""
        return key in self._numbers and not self.is_withdrawn(self._numbers[key])

    def is_withdrawn(self, number: int) -> bool:
        """Return whether the point with this number is withdrawn."""
        return self._summaries[number].refusal.startswith(WITHDRAWN)

    def valid_after(self, time_s: float) -> list[int]:
        """Return the numbers of the points that were taken after this lab time, and are not withdrawn."""
        return [n for n, each in self._summaries.items() if each.time_s > time_s and not self.is_withdrawn(n)]

    def with_results(self) -> list[int]:
        """Return the numbers of the points that have a result."""
        return [number for number, each in self._summaries.items() if each.has_result]

    def refusals(self, keys: Collection[str] | None = None) -> dict[int, str]:
        """Return why each point that may yet get a result has none, by number. `keys` narrows the choice."""
        return {
            number: each.refusal
            for number, each in self._summaries.items()
            if each.refusal and not self.is_withdrawn(number) and (keys is None or each.key in keys)
        }

    def put(self, point: Point) -> None:
        """Note a new point, or the new state of a known one."""
        self._summaries[point.number] = _Summary(
            point.time_s, point.key, point.result is not None, point.refusal, point.observation.flags
        )
        if point.key is not None:
            self._numbers[point.key] = point.number
        self.run_results = self.run_results.with_point(point.without_traces())

    def withdraw(self, refusals: Mapping[int, str]) -> None:
        """Note that the points with these numbers are withdrawn, each with its new refusal."""
        for number, refusal in refusals.items():
            summary = self._summaries[number]
            self._summaries[number] = replace(summary, key=None, has_result=False, refusal=refusal)
        self.run_results = self.run_results.without(refusals.keys())

    def with_translatable_texts(self, stored: Point) -> Point:
        """Return a point that was read from the run file, with its original flags and refusal."""
        summary = self._summaries[stored.number]
        return replace(
            stored, observation=replace(stored.observation, flags=summary.flags), refusal=summary.refusal
        )
