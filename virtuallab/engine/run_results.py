"""What a budget may learn from the other points of its run."""

import math
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

import numpy as np
from numpy.typing import NDArray

from virtuallab.records.model import Observation, Point

Table = NDArray[np.float64]
NO_ROWS: Table = np.empty((0, 4))


@dataclass(frozen=True, eq=False)
class RunResults:
    """Of the points that stand: those of no sample whole, and of a sample's only state and value."""

    whole: Mapping[int, Point] = field(default_factory=dict)
    tables: Mapping[str, Table] = field(default_factory=dict)
    """For each sample, rows of number, T_K, p_MPa and value, which is NaN where there is none."""

    @classmethod
    def of(cls, points: Iterable[Point]) -> "RunResults":
        return reduce(cls.with_point, points, cls())

    def with_point(self, point: Point) -> "RunResults":
        """It takes the place of one with its number."""
        if not point.is_sample:
            whole = {**self.whole, point.number: point}
            if point.withdrawn:
                del whole[point.number]
            return replace(self, whole=whole)
        name = _sample_in(point.observation)
        table = self.tables.get(name, NO_ROWS)
        start, end = np.searchsorted(table[:, 0], [point.number, point.number + 1])
        row = [point.number, point.T_K, point.p_MPa, point.result.value if point.result else math.nan]
        table = np.concatenate([table[:start], NO_ROWS if point.withdrawn else [row], table[end:]])
        return replace(self, tables={**self.tables, name: table})

    def without(self, numbers: Collection[int]) -> "RunResults":
        """Return a copy without the points that have these numbers."""
        return RunResults(
            {number: point for number, point in self.whole.items() if number not in numbers},
            {name: table[~np.isin(table[:, 0], list(numbers))] for name, table in self.tables.items()},
        )

    def of_kind(self, kind: str) -> list[Point]:
        return [point for point in self.whole.values() if point.observation.kind == kind]

    def calibration(self, before: float = math.inf) -> tuple[Observation, ...]:
        """As it stood before the point with that number."""
        return tuple(
            point.observation for number, point in self.whole.items() if number < before and point.calibrates
        )

    def has_sample(self, name: str) -> bool:
        return len(self.tables.get(name, NO_ROWS)) > 0

    def results_beside(self, seen: Observation) -> Table:
        """Rows of T_K, p_MPa and value, of the sample that was seen."""
        table = self.tables.get(_sample_in(seen), NO_ROWS)
        return table[~np.isnan(table[:, 3]), 1:]


def _sample_in(seen: Observation) -> str:
    return str(seen.declared.get("fluid", ""))
