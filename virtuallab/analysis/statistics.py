"""Statistics that all fits and comparisons share: mean deviations, and a test for outliers."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.formats.tables.table import listed

FALSE_ALARM = 0.01
"""The probability that a data set without mistakes has a point named as an outlier."""


@dataclass(frozen=True)
class Estimate:
    """A value with its standard uncertainty.

    Attributes
    ----------
    value : float
        The best estimate.
    u : float
        The standard uncertainty, in the same unit. It is zero for a parameter that was held.
    """

    value: float
    u: float


class Deviations(ABC):
    """A base class that summarises the relative deviations of the points in `dataset`."""

    dataset: Dataset

    @property
    @abstractmethod
    def deviations_percent(self) -> Array:
        """The deviation at each point. For a fit it is 100·(measured − fitted)/measured."""

    @property
    def n(self) -> int:
        """The number of points."""
        return len(self.dataset)

    @property
    def aad_percent(self) -> float:
        """The average absolute deviation (AAD)."""
        return float(np.abs(self.deviations_percent).mean())

    @property
    def bias_percent(self) -> float:
        """The mean deviation, with its sign."""
        return float(self.deviations_percent.mean())

    @property
    def worst_percent(self) -> float:
        """The largest absolute deviation."""
        return float(np.abs(self.deviations_percent).max())


def outlier_rows(slopes: Array, residuals: Array) -> list[int]:
    """Return the rows whose studentised residuals are too large for a fit to the other rows.

    `slopes` is the Jacobian of the fit, with one row per point. The worst points (two plus a tenth of all, at
    most 20) are set aside one after another, so that two wrong points cannot hide each other.
    """
    from scipy.special import stdtrit

    kept, removed, proven = np.arange(len(residuals)), [], 0
    for _ in range(min(2 + len(residuals) // 10, 20)):
        if (spare := len(kept) - slopes.shape[1] - 1) < 2:
            break
        basis = np.linalg.qr(slopes[kept])[0]
        misses = residuals[kept] - basis @ (basis.T @ residuals[kept])
        own = misses**2 / np.maximum(1 - np.sum(basis**2, axis=1), 1e-6)
        worst = int(own.argmax())
        removed.append(int(kept[worst]))
        if own[worst] * spare > stdtrit(spare, FALSE_ALARM / 2 / len(kept)) ** 2 * (
            misses @ misses - own[worst]
        ):
            proven = len(removed)
        kept = np.delete(kept, worst)
    return sorted(removed[:proven])


def outliers_in_words(dataset: Dataset, rows: list[int]) -> str:
    """Return the warning that names the outliers in these rows."""
    return (
        f"Far from the fit to the others: point{'s' * (len(rows) > 1)} "
        f"{listed(map(dataset.place, rows), 10)}. Check for a slip, and exclude with a reason."
    )
