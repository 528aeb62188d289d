"""Estimates the uncertainty of a fit by Monte Carlo (JCGM 101).

The data are perturbed and fitted again many times, which keeps all correlations between the coefficients.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from virtuallab.analysis.dataset import Array
from virtuallab.analysis.fitting import Fit
from virtuallab.analysis.propagation import Distribution, generator
from virtuallab.analysis.refitting import BatchRefitter
from virtuallab.base.errors import CalculationCancelled as Cancelled
from virtuallab.base.errors import RunError

__all__ = ["Cancelled", "Distribution", "MonteCarlo", "monte_carlo"]

VALUES_AT_ONCE = 16_000
"""The number of trials times points in one batch. It limits memory, and keeps the work in the CPU cache."""
PROBE_TRIALS = 32
"""At most this many trials are refitted by both methods, to see whether the quick one is good enough."""
MAX_LOST_SHARE = 0.02
"""It is an error if more than this fraction of the refits do not converge."""


@dataclass(frozen=True, eq=False)
class MonteCarlo:
    """The distributions of the coefficients of a fit, and of its values at chosen states.

    Attributes
    ----------
    parameters : dict of str to Distribution
        For each coefficient: its `mean`, standard uncertainty `u`, and 95 % interval from `low` to `high`.
    at : list of dict of str to Distribution
        For each state, the quantity and its derived properties. The keys carry the units, as in `Fit.at`.
    basis : str
        What was perturbed, in words.
    states : list of (float, float)
        The states of `at`, as T in K and p in MPa.
    trials : int
        The number of refits that were tried.
    seed : int
        The seed of the random numbers.
    lost : int
        The number of refits that did not converge and are left out.
    """

    parameters: dict[str, Distribution]
    at: list[dict[str, Distribution]]
    basis: str
    states: list[tuple[float, float]]
    trials: int
    seed: int
    lost: int


def monte_carlo(
    fit: Fit,
    states: Sequence[tuple[float, float]] = (),
    trials: int = 10_000,
    seed: int = 0,
    progress: Callable[[float], bool] | None = None,
) -> MonteCarlo:
    """Estimate the uncertainty of a fit by perturbing its data and fitting them again.

    Each point moves independently by the scatter about the fit, or by its own independent uncertainty where
    that is larger. The common errors of a run, such as its calibration, move all points together.

    Parameters
    ----------
    fit : Fit
        A result of `fit`, for any model except ``pcsaft`` and ``redlich-kister``.
    states : sequence of (float, float), optional
        States, as T in K and p in MPa, at which to evaluate the quantity and its derived properties.
    trials : int, default 10 000
        The number of refits, from 20 to 2 000 000.
    seed : int, default 0
        The seed of the random numbers, 0 or more.
    progress : callable, optional
        Is called with the fraction that is done. It cancels the calculation by returning False.

    Returns
    -------
    MonteCarlo
        The distributions of the coefficients, and of the properties at each state.

    Raises
    ------
    InputError
        If `trials` or `seed` is out of range, or the fit has no value at a state.
    RunError
        If more than 2 % of the refits do not converge, or some have no value at a state.
    CalculationCancelled
        If `progress` returns False.

    Examples
    --------
    Check that the first-order uncertainty of a compressibility can be trusted:

    >>> import virtuallab
    >>> from importlib.resources import files
    >>> table = files("physics.fluids") / "data" / "amine_density.csv"
    >>> fitted = virtuallab.fit("tait", table, where={"sample": "MDEA30"})
    >>> kappa = virtuallab.monte_carlo(fitted, [(313.15, 20)], trials=2000).at[0]["kappa_T_per_MPa"]
    >>> print(f"{kappa.mean:.2e} per MPa")
    3.65e-04 per MPa
    >>> 0.9 < kappa.u / fitted.at(313.15, 20)["kappa_T_per_MPa"].u < 1.1
    True
    """
    random = generator(trials, seed)
    for state in states:
        fit.at(*state)
    own = fit.dataset.independent_u
    scatter = np.maximum(fit.solution.sigma, np.zeros(fit.n) if own is None else own * fit.gain)
    common = (
        np.array([part for part in fit.dataset.common.values() if part.any()]).reshape(-1, fit.n) * fit.gain
    )

    def perturbed(count: int) -> Array:
        draws = random.standard_normal((count, fit.n + len(common)))
        observed = fit.observed + draws[:, : fit.n] * scatter
        return observed + draws[:, fit.n :] @ common if len(common) else observed

    refitter, batch = BatchRefitter(fit.curve, fit.observed, fit.solution), max(1, VALUES_AT_ONCE // fit.n)
    refit = refitter.method_for(perturbed(min(PROBE_TRIALS, max(batch, 4))))
    found, lost = np.empty((trials, len(fit.parameters))), 0
    for first in range(0, trials, batch):
        last = min(first + batch, trials)
        found[first:last] = refit(perturbed(last - first))
        lost += int(np.isnan(found[first:last, 0]).sum())
        if lost > MAX_LOST_SHARE * trials:
            raise RunError(
                f"{fit.dataset.source}: {lost} of the first {last} refits do not converge, so the data "
                f"are too few or too scattered for {fit.model.title}. Add points over a wider range."
            )
        if progress and progress(last / trials) is False:
            raise Cancelled("Monte Carlo was cancelled.")
    samples = np.ascontiguousarray(found[~np.isnan(found[:, 0])].T)
    return MonteCarlo(
        dict(zip(fit.parameters, map(Distribution.of, samples), strict=True)),
        [_at(fit, samples, *state) for state in states],
        _basis(fit, trials, int(np.sum(scatter > fit.solution.sigma)), len(common), lost),
        list(states),
        trials,
        seed,
        lost,
    )


def _at(fit: Fit, samples: Array, T_K: float, p_MPa: float) -> dict[str, Distribution]:
    derived = fit.derived(samples, T_K, p_MPa)
    if not all(np.isfinite(values).all() for values in derived.values()):
        raise RunError(
            f"Some refits have no value at {T_K:g} K and {p_MPa:g} MPa. Choose a state nearer the data."
        )
    return {key: Distribution.of(values) for key, values in derived.items()}


def _basis(fit: Fit, trials: int, larger: int, sources: int, lost: int) -> str:
    """Return the sentences that say what was perturbed."""
    words = f"{trials} refits. Each point was perturbed independently by the scatter about the fit"
    if larger:
        words += f" or, at the {larger} of {fit.n} points where that is larger, by its own uncertainty"
    if sources:
        words += (
            f", and all points together by the errors they share ({sources} source{'s' * (sources > 1)})."
        )
    else:
        words += ". No error common to the points is known, so one of calibration is not included."
    return words + (f" {lost} refits did not converge and are left out." if lost else "")
