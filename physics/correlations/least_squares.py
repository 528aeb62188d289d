"""Non-linear least squares, with derivatives by the complex-step method.

The equations must therefore accept complex parameters.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Curve = Callable[[Any], Any]
"""A function from parameters (first axis) to the value at every point (last axis). It broadcasts."""

STEP = 1e-40
"""The imaginary step with which derivatives are taken."""
DEPENDENT = 1e-10
"""A column of unit length that lies this near to the span of the others counts as linearly dependent."""
MAX_EVALUATIONS = 5000


@dataclass(frozen=True, eq=False)
class Solution:
    """The result of a least-squares fit."""

    parameters: Array
    free: Mask
    """Which parameters were fitted. The others were held at their starting values."""
    converged: bool
    sigma: float
    """The standard deviation of the residuals, in the unit of the fitted values."""
    root: Array
    """A matrix R with R·Rᵀ = (JᵀJ)⁻¹, where J is the Jacobian, and zeros in the rows of held parameters.

    It keeps digits that the product R·Rᵀ loses.
    """

    @property
    def covariance(self) -> Array:
        """The covariance matrix of the parameters, σ²·(JᵀJ)⁻¹."""
        return self.sigma**2 * self.root @ self.root.T


def jacobian(curve: Curve, parameters: Array) -> Array:
    """Return the derivative of the curve at every point with respect to every parameter.

    The complex-step method is exact to rounding. Parameters of shape (..., parameter) give a result of shape
    (..., point, parameter).
    """
    shifted = parameters[..., None, :] + 1j * STEP * np.eye(parameters.shape[-1])
    return np.asarray(curve(np.moveaxis(shifted, -1, 0)[..., None]).imag / STEP).swapaxes(-1, -2)


def independent(slopes: Array, free: Mask) -> Mask:
    """Return the mask `free` without each parameter that depends linearly on those before it.

    `slopes` is the Jacobian, with one column for each parameter.
    """
    unit, kept = slopes / _column_norms(slopes), np.zeros_like(free)
    for index in np.flatnonzero(free):
        kept[index] = True
        kept[index] = np.linalg.matrix_rank(unit[:, kept], DEPENDENT) == kept.sum()
    return kept


def solve(curve: Curve, y: Array, start: Array, free: Mask | None = None) -> Solution:
    """Find the parameters that minimise Σ(curve − y)². Those that are not `free` keep their `start` value."""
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
        lengths = _column_norms(columns)
        left, singular, right = np.linalg.svd(columns / lengths, full_matrices=False)
        root = np.zeros((len(start), len(singular)))
        root[varied] = right.T / singular / lengths[:, None]
    sigma = float(np.sqrt(found.fun @ found.fun / max(len(y) - varied.sum(), 1)))
    # The optimiser also stops when it is stuck, so check that no step could shorten the residuals.
    settled = np.linalg.norm(left.T @ found.fun) <= 1e-2 * sigma + 1e-11 * np.linalg.norm(y)
    return Solution(full(found.x), varied, bool(settled and singular[-1] > 1e-14), sigma, root)


def _column_norms(columns: Array) -> Array:
    """Return the Euclidean norm of each column, or 1 for a column of zeros."""
    lengths = np.linalg.norm(columns, axis=0)
    return np.where(lengths > 0, lengths, 1.0)
