"""Chooses the planned points that can be dropped with the least effect on the fit."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from physics.correlations.least_squares import jacobian
from virtuallab.analysis.dataset import Array
from virtuallab.analysis.fitting import Fit
from virtuallab.engine.plan import State

POINTS_PER_PARAMETER = 2
"""At least this many points stay for each fitted parameter."""
FEWEST_LEVELS = 3
"""At least this many temperatures and pressures stay, if the plan has so many."""
ISOTHERM_IN_POINTS = 8
"""Changing the temperature of the bath takes about as long as measuring this many points."""

Kept = NDArray[np.bool_]
"""A mask over the planned states, which is true for those that stay in the plan."""


class GridThinner:
    """Predicts how far a fit moves when points are dropped, and drops as many as a limit allows.

    It linearises the fits to rehearsals of the full plan. Their residuals hold both noise and misfit.
    """

    def __init__(self, states: Sequence[State], fits: Sequence[Fit], noise: float) -> None:
        """Take fits that have one point per state. `noise` is the scatter of a point in their ordinate."""
        self._T, self._p = np.array([[state.T_K, state.p_MPa] for state in states]).T
        first = fits[0]
        self._gain = first.gain
        self._residuals = np.column_stack([fit.residuals * self._gain for fit in fits])
        self._sigma = noise
        slopes = jacobian(first.curve, first.solution.parameters)
        slopes = slopes[:, first.solution.free]
        self._basis: Array = np.linalg.qr(slopes / np.linalg.norm(slopes, axis=0))[0]

    def largest_shift(self, kept: Kept) -> float:
        """Return how far the fit may move at any planned state if only the `kept` points are measured.

        It is the shift seen in the rehearsals plus two standard deviations, in the unit of the result. It is
        infinite if too few points are kept, or they do not span the grid.
        """
        if kept.sum() < POINTS_PER_PARAMETER * self._basis.shape[1] or not self._spans(kept):
            return np.inf
        influence = self._basis @ np.linalg.pinv(self._basis[kept], 1e-9)
        added = np.maximum((influence**2).sum(axis=1) - (self._basis**2).sum(axis=1), 0)
        seen = np.abs(influence @ self._residuals[kept]).max(axis=1)
        return float(np.max((seen + 2 * self._sigma * np.sqrt(added)) / self._gain))

    def thin(self, allowed: float) -> Kept:
        """Return which points to keep so that the fit moves by no more than `allowed`.

        Each step drops the point or the isotherm that saves the most time for the shift that it adds.
        """
        kept = np.ones(len(self._T), dtype=bool)
        groups = [(self._T == T, ISOTHERM_IN_POINTS) for T in np.unique(self._T)]
        groups += [(np.arange(len(kept)) == index, 0) for index in range(len(kept))]
        while True:
            now, options = self.largest_shift(kept), []
            for group, bonus in groups:
                if (group & kept).any() and (largest_shift := self.largest_shift(kept & ~group)) <= allowed:
                    options.append(
                        (
                            (largest_shift - now + 0.01 * allowed) / ((group & kept).sum() + bonus),
                            kept & ~group,
                        )
                    )
            if not options:
                return kept
            kept = min(options, key=lambda option: option[0])[1]

    def _spans(self, kept: Kept) -> bool:
        """Return whether the kept points still reach the corners of the grid, with enough levels each way.

        Otherwise the fit would have to extrapolate, or would lose a term.
        """
        for values in (self._T, self._p):
            if len(np.unique(values[kept])) < min(FEWEST_LEVELS, len(np.unique(values))):
                return False
        for T in (self._T.min(), self._T.max()):
            whole, left = self._p[self._T == T], self._p[kept & (self._T == T)]
            if not len(left) or left.max() < whole.max() or left.min() > whole.min() + 0.02 * np.ptp(whole):
                return False
        return True
