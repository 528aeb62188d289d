"""Propagation of distributions by JCGM 101."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError, RunError

Array = NDArray[np.float64]
Sampler = Callable[[np.random.Generator, int], Array]

COVERAGE = 0.95
MIN_TRIALS, MAX_TRIALS = 20, 2_000_000


@dataclass(frozen=True, eq=False)
class Distribution:
    mean: float
    u: float
    low: float
    high: float
    """The probabilistically symmetric 95 % coverage interval."""
    samples: Array = field(repr=False)

    @classmethod
    def of(cls, samples: Array) -> "Distribution":
        low, high = np.quantile(samples, [(1 - COVERAGE) / 2, (1 + COVERAGE) / 2]).tolist()
        offsets = samples - samples[0]
        return cls(float(samples[0] + offsets.mean()), float(offsets.std(ddof=1)), low, high, samples)

    def shortest(self) -> tuple[float, float]:
        """The shortest 95 % coverage interval."""
        ordered = np.sort(self.samples)
        covered = min(round(COVERAGE * len(ordered)), len(ordered) - 1)
        first = int((ordered[covered:] - ordered[:-covered]).argmin())
        return float(ordered[first]), float(ordered[first + covered])


def normal(value: float, u: float) -> Sampler:
    return lambda random, count: random.normal(value, u, count)


def rectangular(value: float, half_width: float) -> Sampler:
    return lambda random, count: random.uniform(value - half_width, value + half_width, count)


def arcsine(value: float, half_width: float) -> Sampler:
    return lambda random, count: value + half_width * np.sin(random.uniform(0, 2 * np.pi, count))


def generator(trials: int, seed: int) -> np.random.Generator:
    if not MIN_TRIALS <= trials <= MAX_TRIALS:
        raise InputError(f"Monte Carlo takes from {MIN_TRIALS} to {MAX_TRIALS} trials, not {trials}.")
    if seed < 0:
        raise InputError(f"The seed must be 0 or more, not {seed}.")
    return np.random.default_rng(seed)


def propagate(
    function: Callable[..., Array], inputs: Mapping[str, Sampler], trials: int = 1_000_000, seed: int = 0
) -> Distribution:
    """The distribution of `function`, which is given an array of draws for each input, by name."""
    random = generator(trials, seed)
    samples = function(**{name: draw(random, trials) for name, draw in inputs.items()})
    if lost := np.count_nonzero(~np.isfinite(samples)):
        raise RunError(f"The function has no value in {lost} of {trials} trials. Check the inputs' ranges.")
    return Distribution.of(samples)
