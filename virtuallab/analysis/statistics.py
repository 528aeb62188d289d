"""How well any fit meets its points."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.formats.tables.table import listed

FALSE_ALARM = 0.01
"""The chance that a sound set has a point named as an outlier."""


@dataclass(frozen=True)
class Estimate:
    value: float
    u: float
    """The standard uncertainty. It is zero for a parameter that was held."""


class Deviations(ABC):
    dataset: Dataset

    @property
    @abstractmethod
    def deviations_percent(self) -> Array:
        """Measured less fitted, over measured."""

    @property
    def n(self) -> int:
        return len(self.dataset)

    @property
    def aad_percent(self) -> float:
        return float(np.abs(self.deviations_percent).mean())

    @property
    def bias_percent(self) -> float:
        return float(self.deviations_percent.mean())

    @property
    def worst_percent(self) -> float:
        return float(np.abs(self.deviations_percent).max())


def outlying(slopes: Array, residuals: Array) -> list[int]:
    """The rows that a fit to the others would not foresee, by their studentised residuals.

    Up to a tenth are set aside in turn, so that two wrong points cannot hide each other.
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
    return (
        f"Far from the fit to the others: point{'s' * (len(rows) > 1)} "
        f"{listed(map(dataset.place, rows), 10)}. Check for a slip, and exclude with a reason."
    )
