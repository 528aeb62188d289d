"""How well any fit meets its points."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset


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
