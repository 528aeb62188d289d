"""What the rigs need to know of a fluid. Everything is SI: K, Pa, kg/m³, Pa·s, J/(kg·K)."""

import math
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import NamedTuple


class PropertyUnavailable(ValueError):
    """There is no data or equation for this property at this state."""


class Span(NamedTuple):
    T_min: float
    T_max: float
    p_min: float
    p_max: float


class Fluid(ABC):
    name: str
    critical_K = math.inf
    dries_clean = False
    """Whether a film of it evaporates and leaves nothing behind."""
    notes: Mapping[str, str] = {}
    """Caveats, by the name of the property that they concern."""
    estimated: frozenset[str] = frozenset()
    """Properties that are stand-ins, not measurements."""

    @abstractmethod
    def density(self, T: float, p: float) -> float: ...

    @abstractmethod
    def viscosity(self, T: float, p: float) -> float: ...

    @abstractmethod
    def heat_capacity(self, T: float, p: float) -> float: ...

    @abstractmethod
    def vapour_pressure(self, T: float) -> float:
        """Zero above the critical temperature, where nothing boils."""

    @abstractmethod
    def freezing_K(self, p: float) -> float: ...

    @abstractmethod
    def span(self, quantity: str) -> Span:
        """Where the data for ``density``, ``viscosity`` or ``heat_capacity`` hold."""
