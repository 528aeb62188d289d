"""Non-linear least squares for equations that accept complex parameters."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Curve = Callable[[Any], Any]
"""From parameters, one to a row, to the value at every point along the last axis. It broadcasts."""

STEP = 1e-40
DEPENDENT = 1e-10
"""A column of unit length that lies this near to the span of the others adds nothing to them."""
MAX_EVALUATIONS = 5000


@dataclass(frozen=True, eq=False)
class Solution:
    parameters: Array
    free: Mask
    converged: bool
    sigma: float
    root: Array
    """R with R·Rᵀ = (JᵀJ)⁻¹, and zeros in the rows of held parameters. It keeps digits that R·Rᵀ loses."""

    @property
    def covariance(self) -> Array:
        return self.sigma**2 * self.root @ self.root.T


def jacobian(curve: Curve, parameters: Array) -> Array:
    """By complex step, which is exact to rounding: (..., parameter) gives (..., point, parameter)."""
    shifted = parameters[..., None, :] + 1j * STEP * np.eye(parameters.shape[-1])
    return np.asarray(curve(np.moveaxis(shifted, -1, 0)[..., None]).imag / STEP).swapaxes(-1, -2)


def independent(slopes: Array, free: Mask) -> Mask:
    """The free parameters, less each whose effect the ones before it can imitate."""
    unit, kept = slopes / _lengths(slopes), np.zeros_like(free)
    for index in np.flatnonzero(free):
        kept[index] = True
        kept[index] = np.linalg.matrix_rank(unit[:, kept], DEPENDENT) == kept.sum()
    return kept


def solve(curve: Curve, y: Array, start: Array, free: Mask | None = None) -> Solution:
    """Minimise Σ(curve − y)². The parameters that are not `free` keep their starting value."""
    from scipy.optimize import least_squares

    varied = np.ones(len(start), dtype=bool) if free is None else free

    def full(values: Array) -> Array:
        parameters = start.copy()
        parameters[varied] = values
        return parameters

    def residuals(values: Array) -> Array:
        return np.asarray(curve(full(values)) - y)

    def slopes(values: Array) -> Array:
        return jacobian(curve, full(values))[:, varied]

    with np.errstate(all="ignore"):
        found = least_squares(
            residuals,
            start[varied],
            slopes,
            x_scale="jac",
            xtol=1e-15,
            ftol=1e-15,
            gtol=None,
            max_nfev=MAX_EVALUATIONS,
        )
        columns = slopes(found.x)
        lengths = _lengths(columns)
        left, singular, right = np.linalg.svd(columns / lengths, full_matrices=False)
        root = np.zeros((len(start), len(singular)))
        root[varied] = right.T / singular / lengths[:, None]
    sigma = float(np.sqrt(found.fun @ found.fun / max(len(y) - varied.sum(), 1)))
    # At a minimum no step can shorten the residuals. The optimiser also stops where it merely sticks.
    settled = np.linalg.norm(left.T @ found.fun) <= 1e-2 * sigma + 1e-11 * np.linalg.norm(y)
    return Solution(full(found.x), varied, bool(settled and singular[-1] > 1e-14), sigma, root)


def _lengths(columns: Array) -> Array:
    lengths = np.linalg.norm(columns, axis=0)
    return np.where(lengths > 0, lengths, 1.0)
