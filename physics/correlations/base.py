"""The `Correlation` class that describes an equation y(T, p), and its least-squares fit.

A fit holds (keeps at the starting value) the parameters that the data cannot determine. Temperatures are in K
and pressures in MPa.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from physics.correlations.least_squares import STEP, Curve, Solution, independent, jacobian, solve

Array = NDArray[np.float64]

SAME_ISOTHERM_K = 0.5
"""Temperatures that differ by no more than this belong to one isotherm."""
SAME_ISOBAR_MPA = 0.05
"""Pressures that differ by no more than this belong to one isobar."""
SIGNIFICANT = 0.95
"""The confidence level of the F-test."""


def plain(values: Any, T_K: Any, p_MPa: Any) -> Any:
    """Return the values unchanged. With this ordinate, a fit minimises squared absolute deviations."""
    return values


def logarithm(values: Any, T_K: Any, p_MPa: Any) -> Any:
    """Return ln of the values. With this ordinate, a fit minimises squared relative deviations."""
    return np.log(values)


@dataclass(frozen=True, eq=False)
class CorrelationFit:
    """The result of `Correlation.fit`: the least-squares problem, its solution and any simplification."""

    curve: Curve
    """The function from parameters to the weighted ordinate at every point."""
    observed: Array
    """The weighted ordinates of the measured values, to which `curve` was fitted."""
    gain: Array
    """The derivative of `observed` with respect to the measured value, at every point."""
    solution: Solution
    given_up: frozenset[str] = frozenset()
    """The parameters that were held although there are enough isotherms and isobars for them."""
    why: Literal["", "few", "diverges", "idle"] = ""
    """Why they were held: too ``few`` points, the fuller fit ``diverges``, or ``idle`` (not significant)."""


@dataclass(frozen=True)
class Correlation:
    """An empirical equation y(T, p), with the rules for fitting it.

    It uses the units of the published form: K, MPa, and the unit in the name of `quantity`.
    """

    name: str
    quantity: str
    """The name of the column that holds y, such as ``rho_kg_m3``."""
    parameters: tuple[str, ...]
    function: Callable[[Any, Any, Any], Any]
    """The equation, called with (parameters, T_K, p_MPa). It broadcasts, and accepts complex numbers."""
    start: Callable[[Array, Array, Array, set[str]], Array]
    """The function that gives starting values from (T_K, p_MPa, y, names of the held parameters)."""
    held: Callable[[int, int], set[str]]
    """The function that names the parameters which given numbers of isotherms and isobars cannot determine.

    Those parameters keep their starting values.
    """
    ordinate: Callable[[Any, Any, Any], Any] = plain
    """The transformation of (y, T_K, p_MPa) whose squared deviations are minimised."""
    fallbacks: tuple[set[str], ...] = ()
    """Further sets of parameters to hold, tried in turn if the data cannot determine the whole equation."""
    on_trial: str = ""
    """The parameter of the first fallback, if it is to be fitted only when it is significant."""

    def held_at(self, T_K: Array, p_MPa: Array) -> set[str]:
        """Return the names of the parameters that data at these states cannot determine."""
        return self.held(isotherms(T_K), levels(p_MPa, SAME_ISOBAR_MPA))

    def fit(
        self, T_K: Array, p_MPa: Array, y: Array, u: Array | None = None, spare: int = 1
    ) -> CorrelationFit:
        """Fit the fullest form of the equation that converges and leaves `spare` degrees of freedom.

        `y` holds the measured values. If their standard uncertainties `u` are given, in the same unit, the
        fit is weighted. If no form converges, the first that was tried is returned. Raises TooFewPoints if
        even the simplest form needs more points. The parameter `on_trial` is held if it is insignificant.
        """
        always = self.held_at(T_K, p_MPa)
        forms = [*dict.fromkeys(frozenset(always | more) for more in (set(), *self.fallbacks))]
        possible = [held for held in forms if len(y) >= len(self.parameters) - len(held) + spare]
        if not possible:
            raise TooFewPoints(len(self.parameters) - len(forms[-1]))
        tried = []
        for held in possible:
            tried.append(found := self._fit_form(T_K, p_MPa, y, u, set(held)))
            if found.solution.converged:
                break
        else:
            return tried[0]
        found = replace(
            found, given_up=held - always, why="diverges" if tried[1:] else "few" if held - always else ""
        )
        if self.on_trial and self.on_trial not in held:
            simpler = self._fit_form(T_K, p_MPa, y, u, {*held, self.on_trial})
            if simpler.solution.converged and self._is_insignificant(
                found.solution, simpler.solution, len(y)
            ):
                return replace(simpler, given_up=frozenset({self.on_trial}), why="idle")
        return found

    def refit(self, T_K: Array, p_MPa: Array, y: Array) -> Array:
        """Return the parameters of an unweighted fit. Raises ValueError if there are too few points."""
        if len(y) < (count := len(self.parameters) - len(self.held_at(T_K, p_MPa))):
            raise ValueError(f"{self.name} needs at least {count} points, and there are {len(y)}")
        return self.fit(T_K, p_MPa, y, spare=0).solution.parameters

    def _fit_form(self, T: Array, p: Array, y: Array, u: Array | None, held: set[str]) -> CorrelationFit:
        """Fit one form of the equation, with the parameters in `held` at their starting values."""
        with np.errstate(all="ignore"):
            slope = self.ordinate(y + 1j * STEP, T, p).imag / STEP
            weights = None if u is None else 1 / (slope * u)

            def scaled(values: Any) -> Any:
                ordinate = self.ordinate(values, T, p)
                return ordinate if weights is None else ordinate * weights

            def curve(parameters: Any) -> Any:
                return scaled(self.function(parameters, T, p))

            start = self.start(T, p, y, held)
            free = independent(
                jacobian(curve, start), np.array([name not in held for name in self.parameters])
            )
            solution = solve(curve, scaled(y), start, free)
        return CorrelationFit(curve, scaled(y), slope if weights is None else slope * weights, solution)

    def _is_insignificant(self, full: Solution, simpler: Solution, count: int) -> bool:
        """Return whether neither its uncertainty nor an F-test tells the `on_trial` parameter from zero."""
        at, spare = self.parameters.index(self.on_trial), count - int(full.free.sum())
        loose = full.covariance[at, at] > full.parameters[at] ** 2
        return bool(loose and not improves(simpler.sigma**2 * (spare + 1), full.sigma**2 * spare, 1, spare))


class TooFewPoints(ValueError):
    """There are too few points for a fit. The argument is the number of parameters of the simplest form."""


def improves(before: float, after: float, added: int, spare: int) -> bool:
    """Return whether an F-test finds that `added` more parameters improve a fit significantly.

    `before` and `after` are the sums of squared residuals without and with them. `spare` is the number of
    degrees of freedom of the larger fit.
    """
    from scipy.special import fdtri

    return spare > 0 and bool((before - after) * spare > added * after * fdtri(added, spare, SIGNIFICANT))


def terms_needed(squares: Sequence[float], parameters: Sequence[int], count: int) -> int:
    """Return the index of the last of some nested fits that is significantly better than those before it.

    `squares` and `parameters` hold each fit's sum of squared residuals and number of parameters, and `count`
    is the number of points. The search looks two fits ahead, because one term of a series may be
    insignificant although the next is significant.
    """
    best = 0
    for index in range(1, len(squares)):
        added, spare = parameters[index] - parameters[best], count - parameters[index]
        exact = squares[best] <= 1e-20 * squares[0]
        if index - best <= 2 and not exact and improves(squares[best], squares[index], added, spare):
            best = index
    return best


def levels(values: Array, tolerance: float) -> int:
    """Count the distinct levels of the values, where neighbours within `tolerance` share a level.

    A finely stepped scan counts as one more level for every four tolerances of its width.
    """
    ordered = np.sort(values)
    gaps = np.flatnonzero(np.diff(ordered) > tolerance)
    widths = ordered[np.r_[gaps, -1]] - ordered[np.r_[0, gaps + 1]]
    return int(np.sum(1 + widths // (4 * tolerance)))


def isotherms(T_K: Array) -> int:
    """Count the isotherms among these temperatures."""
    return levels(T_K, SAME_ISOTHERM_K)


def linear_fit(columns: list[Array], y: Array) -> Array:
    """Return the least-squares coefficient of each column. The columns may differ greatly in size."""
    design = np.column_stack(columns)
    scale = np.linalg.norm(design, axis=0)
    scale[scale == 0] = 1.0
    return np.asarray(np.linalg.lstsq(design / scale, y)[0] / scale)
