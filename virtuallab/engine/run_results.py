"""What the uncertainty budgets and the procedure may know of the points of a run."""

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
    """The valid points of a run, in a compact form that never changes. Withdrawn points are left out.

    Calibration and check points are kept whole. Of a sample's points only the state and the value are kept.
    """

    non_sample_points: Mapping[int, Point] = field(default_factory=dict)
    """The valid calibration and check points, by number."""
    tables: Mapping[str, Table] = field(default_factory=dict)
    """For each sample, rows of number, T_K, p_MPa and value. The value is NaN if there is no result."""

    @classmethod
    def of(cls, points: Iterable[Point]) -> "RunResults":
        """Return the results that these points make up."""
        return reduce(cls.with_point, points, cls())

    def with_point(self, point: Point) -> "RunResults":
        """Return a copy with this point in place of any with its number. A withdrawn point is removed."""
        if not point.is_sample:
            non_sample_points = {**self.non_sample_points, point.number: point}
            if point.withdrawn:
                del non_sample_points[point.number]
            return replace(self, non_sample_points=non_sample_points)
        name = _sample_in(point.observation)
        table = self.tables.get(name, NO_ROWS)
        start, end = np.searchsorted(table[:, 0], [point.number, point.number + 1])
        row = [point.number, point.T_K, point.p_MPa, point.result.value if point.result else math.nan]
        table = np.concatenate([table[:start], NO_ROWS if point.withdrawn else [row], table[end:]])
        return replace(self, tables={**self.tables, name: table})

    def without(self, numbers: Collection[int]) -> "RunResults":
        """Return a copy without the points that have these numbers."""
        return RunResults(
            {number: point for number, point in self.non_sample_points.items() if number not in numbers},
            {name: table[~np.isin(table[:, 0], list(numbers))] for name, table in self.tables.items()},
        )

    def of_kind(self, kind: str) -> list[Point]:
        """Return the valid calibration or check points whose observation is of this kind."""
        return [point for point in self.non_sample_points.values() if point.observation.kind == kind]

    def calibration(self, before: float = math.inf) -> tuple[Observation, ...]:
        """Return the observations of the calibration, as it was before the point with that number."""
        return tuple(
            point.observation
            for number, point in self.non_sample_points.items()
            if number < before and point.calibrates
        )

    def has_sample(self, name: str) -> bool:
        """Return whether the sample with this name has a valid point, with or without a result."""
        return len(self.tables.get(name, NO_ROWS)) > 0

    def results_beside(self, seen: Observation) -> Table:
        """Return rows of T_K, p_MPa and value for all results of the same sample as `seen`."""
        table = self.tables.get(_sample_in(seen), NO_ROWS)
        return table[~np.isnan(table[:, 3]), 1:]


def _sample_in(seen: Observation) -> str:
    return str(seen.declared.get("fluid", ""))
