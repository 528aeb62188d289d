"""The form that all correlations share, and their least-squares fit."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from physics.correlations.least_squares import solve

Array = NDArray[np.float64]

SAME_ISOTHERM_K = 0.5
SAME_ISOBAR_MPA = 0.05


@dataclass(frozen=True)
class Correlation:
    """y(T, p) in the units of the published form: K, MPa, and the unit in the name of `quantity`."""

    name: str
    quantity: str
    parameters: tuple[str, ...]
    function: Callable[[Any, Any, Any], Any]
    """Takes (parameters, T_K, p_MPa). It broadcasts, and accepts complex numbers."""
    start: Callable[[Array, Array, Array], Array]
    """Starting values from (T_K, p_MPa, y)."""
    held: Callable[[int, int], set[str]]
    """The parameters that so many isotherms and isobars cannot determine. They keep their starting value."""

    def free(self, T_K: Array, p_MPa: Array) -> NDArray[np.bool_]:
        held = self.held(isotherms(T_K), levels(p_MPa, SAME_ISOBAR_MPA))
        return np.array([name not in held for name in self.parameters])

    def refit(self, T_K: Array, p_MPa: Array, y: Array) -> Array:
        """The unweighted least-squares parameters."""
        start, free = self.start(T_K, p_MPa, y), self.free(T_K, p_MPa)
        if len(y) < free.sum():
            raise ValueError(f"{self.name} needs at least {free.sum()} points, and there are {len(y)}")
        return solve(lambda parameters: self.function(parameters, T_K, p_MPa), y, start, free).parameters


def levels(values: Array, tolerance: float) -> int:
    """How many distinct levels the values fall on. A finely stepped scan counts as several."""
    ordered = np.sort(values)
    gaps = np.flatnonzero(np.diff(ordered) > tolerance)
    widths = ordered[np.r_[gaps, -1]] - ordered[np.r_[0, gaps + 1]]
    return int(np.sum(1 + widths // (4 * tolerance)))


def isotherms(T_K: Array) -> int:
    return levels(T_K, SAME_ISOTHERM_K)


def linear_fit(columns: list[Array], y: Array) -> Array:
    """Least squares on columns of very different size."""
    design = np.column_stack(columns)
    scale = np.linalg.norm(design, axis=0)
    scale[scale == 0] = 1.0
    return np.asarray(np.linalg.lstsq(design / scale, y)[0] / scale)
