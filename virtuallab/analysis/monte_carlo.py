"""The uncertainty of a fit by JCGM 101: the data are perturbed and refitted, which keeps all correlations."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from virtuallab.analysis.dataset import Array
from virtuallab.analysis.fitting import Fit
from virtuallab.analysis.propagation import Distribution, generator
from virtuallab.analysis.refitting import Refitter
from virtuallab.base.errors import CalculationCancelled as Cancelled
from virtuallab.base.errors import RunError

__all__ = ["Cancelled", "Distribution", "MonteCarlo", "monte_carlo"]

VALUES_AT_ONCE = 16_000
"""Trials times points in one batch. It bounds the memory, and keeps the work in the processor's cache."""
PROBE_TRIALS = 32
MAX_LOST_SHARE = 0.02


@dataclass(frozen=True, eq=False)
class MonteCarlo:
    parameters: dict[str, Distribution]
    at: list[dict[str, Distribution]]
    basis: str
    """What was perturbed, in words."""
    states: list[tuple[float, float]]
    trials: int
    seed: int
    lost: int
    """Trials that did not converge, and are left out."""


def monte_carlo(
    fit: Fit,
    states: Sequence[tuple[float, float]] = (),
    trials: int = 10_000,
    seed: int = 0,
    progress: Callable[[float], bool] | None = None,
) -> MonteCarlo:
    """`states` are (T_K, p_MPa). `progress` is told the share done, and cancels by returning False."""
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

    refitter, batch = Refitter(fit.curve, fit.observed, fit.solution), max(1, VALUES_AT_ONCE // fit.n)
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
