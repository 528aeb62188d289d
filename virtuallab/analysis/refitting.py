"""Refits many perturbed copies of a data set at once, each starting from the best fit, for Monte Carlo."""

from collections.abc import Callable

import numpy as np

from physics.correlations.least_squares import Array, Curve, Solution, jacobian

SETTLED = 2e-3
"""A trial has converged when its next step is below this fraction of a standard uncertainty."""
AGREEMENT = 0.05
"""The quick method is used if its RMS difference from exact refits is below this fraction of their spread."""
SHARED_STEPS, OWN_STEPS, HALVINGS = 12, 60, 12
"""The most iterations of the quick and of the exact method, and the most halvings of one step."""


class BatchRefitter:
    """Repeats one least-squares fit for many sets of observations at once.

    `quickly` and `exactly` take one row of observations per trial. They return one row of parameters per
    trial, which is NaN if the trial did not converge.
    """

    def __init__(self, curve: Curve, observed: Array, solution: Solution) -> None:
        self._curve, self._best, self._root = curve, solution.parameters, solution.root
        # Steps are taken in coordinates in which the best fit's slopes are orthonormal.
        self._basis = jacobian(curve, self._best) @ self._root
        self._fitted = curve(self._best)
        self._tolerance = SETTLED * solution.sigma + 1e-11 * float(np.linalg.norm(observed))

    def method_for(self, sample: Array) -> Callable[[Array], Array]:
        """Return the method `quickly` if it agrees with `exactly` on these trials, and else `exactly`."""
        exact = self.exactly(sample)
        solved = ~np.isnan(exact[:, 0])
        if solved.sum() > 1:
            miss = np.sqrt(np.mean((self.quickly(sample)[solved] - exact[solved]) ** 2, axis=0))
            if np.all(miss <= AGREEMENT * exact[solved].std(axis=0)):
                return self.quickly
        return self.exactly

    def quickly(self, observed: Array) -> Array:
        """Refit by Gauss–Newton steps, using the Jacobian of the best fit for all trials.

        Trials that do not converge in this way are passed to `exactly`.
        """
        parameters: Array = self._best + (observed - self._fitted) @ self._basis @ self._root.T
        projected, active = observed @ self._basis, np.arange(len(observed))
        with np.errstate(all="ignore"):
            for _ in range(SHARED_STEPS):
                steps = projected[active] - self._values(parameters[active]) @ self._basis
                parameters[active] += steps @ self._root.T
                active = active[~(np.linalg.norm(steps, axis=1) <= self._tolerance)]
                if not len(active):
                    return parameters
        parameters[active] = self.exactly(observed[active])
        return parameters

    def exactly(self, observed: Array) -> Array:
        """Refit by Gauss–Newton steps, with a new Jacobian for each trial and step."""
        parameters = np.tile(self._best, (len(observed), 1))
        found, active = np.full_like(parameters, np.nan), np.arange(len(observed))
        with np.errstate(all="ignore"):
            for _ in range(OWN_STEPS):
                residuals = observed[active] - self._values(parameters[active])
                slopes = np.nan_to_num(
                    jacobian(self._curve, parameters[active]) @ self._root, posinf=0, neginf=0
                )
                normal = slopes.swapaxes(1, 2) @ slopes
                gradient = slopes.swapaxes(1, 2) @ residuals[..., None]
                steps = np.linalg.pinv(normal, hermitian=True) @ gradient
                done = np.sum(steps * gradient, axis=(1, 2)) <= self._tolerance**2
                moves = steps[..., 0] @ self._root.T
                found[active[done]] = parameters[active[done]] + moves[done]
                active, moves, costs = active[~done], moves[~done], np.sum(residuals[~done] ** 2, axis=1)
                if not len(active):
                    break
                parameters[active] = self._descended(parameters[active], moves, observed[active], costs)
        return found

    def _descended(self, parameters: Array, moves: Array, observed: Array, costs: Array) -> Array:
        """Return the parameters after their moves, each halved until it lowers the sum of squares."""
        waiting = np.arange(len(parameters))
        for halving in range(HALVINGS):
            tried = parameters[waiting] + moves[waiting] / 2**halving
            better = np.sum((observed[waiting] - self._values(tried)) ** 2, axis=1) < costs[waiting]
            parameters[waiting[better]] = tried[better]
            waiting = waiting[~better]
            if not len(waiting):
                break
        return parameters

    def _values(self, parameters: Array) -> Array:
        return np.asarray(self._curve(parameters.T[..., None]))
