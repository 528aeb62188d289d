"""The form that all correlations share, and their least-squares fit."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal

import numpy as np
from numpy.typing import NDArray

from physics.correlations.least_squares import STEP, Curve, Solution, independent, jacobian, solve

Array = NDArray[np.float64]

SAME_ISOTHERM_K = 0.5
SAME_ISOBAR_MPA = 0.05
SIGNIFICANT = 0.95


def plain(values: Any, T_K: Any, p_MPa: Any) -> Any:
    return values


def logarithm(values: Any, T_K: Any, p_MPa: Any) -> Any:
    return np.log(values)


@dataclass(frozen=True, eq=False)
class Fitted:
    curve: Curve
    observed: Array
    gain: Array
    """`curve` was fitted to `observed`, which moves by `gain` for each unit of a measured value."""
    solution: Solution
    given_up: frozenset[str] = frozenset()
    """The parameters that the states would allow, and the data could not carry."""
    why: Literal["", "few", "diverges", "idle"] = ""


@dataclass(frozen=True)
class Correlation:
    """y(T, p) in the units of the published form: K, MPa, and the unit in the name of `quantity`."""

    name: str
    quantity: str
    parameters: tuple[str, ...]
    function: Callable[[Any, Any, Any], Any]
    """Takes (parameters, T_K, p_MPa). It broadcasts, and accepts complex numbers."""
    start: Callable[[Array, Array, Array, set[str]], Array]
    """Starting values from (T_K, p_MPa, y, the held parameters)."""
    held: Callable[[int, int], set[str]]
    """The parameters that so many isotherms and isobars cannot determine. They keep their starting value."""
    ordinate: Callable[[Any, Any, Any], Any] = plain
    """What the least squares are taken in."""
    fallbacks: tuple[set[str], ...] = ()
    """Further parameters to hold, in turn, if the data cannot carry the whole equation."""
    on_trial: str = ""
    """The parameter of the first fallback, if it must also earn its place."""

    def held_at(self, T_K: Array, p_MPa: Array) -> set[str]:
        return self.held(isotherms(T_K), levels(p_MPa, SAME_ISOBAR_MPA))

    def fit(self, T_K: Array, p_MPa: Array, y: Array, u: Array | None = None, spare: int = 1) -> Fitted:
        """The fullest form that the data carry, with `spare` points left over. With `u` it is weighted.

        If none converges, the first that was tried is returned. Raises TooFewPoints.
        """
        always = self.held_at(T_K, p_MPa)
        forms = [*dict.fromkeys(frozenset(always | more) for more in (set(), *self.fallbacks))]
        possible = [held for held in forms if len(y) >= len(self.parameters) - len(held) + spare]
        if not possible:
            raise TooFewPoints(len(self.parameters) - len(forms[-1]))
        tried = []
        for held in possible:
            tried.append(found := self._solved(T_K, p_MPa, y, u, set(held)))
            if found.solution.converged:
                break
        else:
            return tried[0]
        found = replace(
            found, given_up=held - always, why="diverges" if tried[1:] else "few" if held - always else ""
        )
        if self.on_trial and self.on_trial not in held:
            simpler = self._solved(T_K, p_MPa, y, u, {*held, self.on_trial})
            if simpler.solution.converged and self._is_idle(found.solution, simpler.solution, len(y)):
                return replace(simpler, given_up=frozenset({self.on_trial}), why="idle")
        return found

    def refit(self, T_K: Array, p_MPa: Array, y: Array) -> Array:
        """The unweighted least-squares parameters."""
        if len(y) < (count := len(self.parameters) - len(self.held_at(T_K, p_MPa))):
            raise ValueError(f"{self.name} needs at least {count} points, and there are {len(y)}")
        return self.fit(T_K, p_MPa, y, spare=0).solution.parameters

    def _solved(self, T: Array, p: Array, y: Array, u: Array | None, held: set[str]) -> Fitted:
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
        return Fitted(curve, scaled(y), slope if weights is None else slope * weights, solution)

    def _is_idle(self, full: Solution, simpler: Solution, count: int) -> bool:
        """Neither its own uncertainty nor an F-test tells the parameter on trial from nought."""
        at, spare = self.parameters.index(self.on_trial), count - int(full.free.sum())
        loose = full.covariance[at, at] > full.parameters[at] ** 2
        return bool(loose and not improves(simpler.sigma**2 * (spare + 1), full.sigma**2 * spare, 1, spare))


class TooFewPoints(ValueError):
    """Its argument is the number of parameters in the simplest form."""


def improves(before: float, after: float, added: int, spare: int) -> bool:
    """The F-test on two sums of squares, where `added` parameters leave `spare` degrees of freedom."""
    from scipy.special import fdtri

    return spare > 0 and bool((before - after) * spare > added * after * fdtri(added, spare, SIGNIFICANT))


def terms_needed(squares: Sequence[float], parameters: Sequence[int], count: int) -> int:
    """The index of the last of some nested fits that betters those before it.

    It looks two ahead, because an odd term may be idle where the next is not.
    """
    best = 0
    for index in range(1, len(squares)):
        added, spare = parameters[index] - parameters[best], count - parameters[index]
        exact = squares[best] <= 1e-20 * squares[0]
        if index - best <= 2 and not exact and improves(squares[best], squares[index], added, spare):
            best = index
    return best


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
