"""Propagates distributions through an equation of your own by Monte Carlo (JCGM 101).

Describe each input with `normal`, `rectangular` or `arcsine`, and pass them to `propagate`. Unlike the
first-order budget of `virtuallab.analysis.budget`, this also holds for a non-linear equation.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from virtuallab.base.errors import InputError, RunError

Array = NDArray[np.float64]
Sampler = Callable[[np.random.Generator, int], Array]
"""A function that draws a given number of values of one input from a random generator."""

COVERAGE = 0.95
MIN_TRIALS, MAX_TRIALS = 20, 2_000_000


@dataclass(frozen=True, eq=False)
class Distribution:
    """The distribution of a result, as found by Monte Carlo. All values are in the unit of the result.

    Parameters
    ----------
    mean : float
        The mean of the trials.
    u : float
        Their standard deviation, which is the standard uncertainty.
    low, high : float
        The ends of the probabilistically symmetric 95 % coverage interval.
    samples : ndarray
        The result of every trial.

    Examples
    --------
    For a skewed distribution, the shortest interval differs from the symmetric one:

    >>> import numpy as np
    >>> from virtuallab.analysis.propagation import Distribution
    >>> squares = Distribution.of(np.linspace(0, 1, 10_001) ** 2)
    >>> print(f"{squares.mean:.2f}, u = {squares.u:.2f}, from {squares.low:.2f} to {squares.high:.2f}")
    0.33, u = 0.30, from 0.00 to 0.95
    >>> [round(end, 2) for end in squares.shortest()]
    [0.0, 0.9]
    """

    mean: float
    u: float
    low: float
    high: float
    samples: Array = field(repr=False)

    @classmethod
    def of(cls, samples: Array) -> "Distribution":
        """Summarise the results of many trials.

        Parameters
        ----------
        samples : ndarray
            The result of every trial.

        Returns
        -------
        Distribution
            Their mean, standard deviation and 95 % interval.
        """
        low, high = np.quantile(samples, [(1 - COVERAGE) / 2, (1 + COVERAGE) / 2]).tolist()
        offsets = samples - samples[0]
        return cls(float(samples[0] + offsets.mean()), float(offsets.std(ddof=1)), low, high, samples)

    def shortest(self) -> tuple[float, float]:
        """Return the lower and the upper end of the shortest 95 % coverage interval."""
        ordered = np.sort(self.samples)
        covered = min(round(COVERAGE * len(ordered)), len(ordered) - 1)
        first = int((ordered[covered:] - ordered[:-covered]).argmin())
        return float(ordered[first]), float(ordered[first + covered])


def normal(value: float, u: float) -> Sampler:
    """Describe an input with a normal distribution.

    Parameters
    ----------
    value : float
        The best estimate.
    u : float
        The standard uncertainty, in the same unit.

    Returns
    -------
    callable
        An input for `propagate`.

    Examples
    --------
    >>> from virtuallab.analysis.propagation import normal, propagate
    >>> found = propagate(lambda p_MPa: p_MPa, {"p_MPa": normal(10.0, 0.1)}, trials=100_000)
    >>> print(f"95 % from {found.low:.1f} to {found.high:.1f} MPa")
    95 % from 9.8 to 10.2 MPa
    """
    return lambda random, count: random.normal(value, u, count)


def rectangular(value: float, half_width: float) -> Sampler:
    """Describe an input that is equally likely anywhere between two limits, such as a tolerance.

    Parameters
    ----------
    value : float
        The middle of the interval.
    half_width : float
        Half its width, in the same unit. The standard uncertainty is half_width/√3.

    Returns
    -------
    callable
        An input for `propagate`.

    Examples
    --------
    >>> from virtuallab.analysis.propagation import propagate, rectangular
    >>> found = propagate(lambda V_cm3: V_cm3, {"V_cm3": rectangular(25.0, 0.03)}, trials=100_000)
    >>> round(found.u, 3)
    0.017
    """
    return lambda random, count: random.uniform(value - half_width, value + half_width, count)


def arcsine(value: float, half_width: float) -> Sampler:
    """Describe an input that cycles like a sine wave, such as the temperature of a regulated room.

    Parameters
    ----------
    value : float
        The middle of the cycle.
    half_width : float
        Its amplitude, in the same unit. The standard uncertainty is half_width/√2.

    Returns
    -------
    callable
        An input for `propagate`.

    Examples
    --------
    >>> from virtuallab.analysis.propagation import arcsine, propagate
    >>> found = propagate(lambda T_K: T_K, {"T_K": arcsine(293.15, 0.5)}, trials=100_000)
    >>> round(found.u, 2)
    0.35
    """
    return lambda random, count: value + half_width * np.sin(random.uniform(0, 2 * np.pi, count))


def generator(trials: int, seed: int) -> np.random.Generator:
    """Check the settings of a Monte Carlo calculation, and return its random generator.

    Parameters
    ----------
    trials : int
        The number of trials, from 20 to 2 000 000. It is only checked.
    seed : int
        The seed, 0 or more.

    Returns
    -------
    numpy.random.Generator
        A generator that gives the same numbers for the same seed.

    Raises
    ------
    InputError
        If either argument is out of range.

    Examples
    --------
    >>> from virtuallab.analysis.propagation import generator, normal
    >>> draw = normal(10.0, 0.1)
    >>> first, again = draw(generator(100, seed=7), 100), draw(generator(100, seed=7), 100)
    >>> first.tolist() == again.tolist()
    True
    """
    if not MIN_TRIALS <= trials <= MAX_TRIALS:
        raise InputError(f"Monte Carlo takes from {MIN_TRIALS} to {MAX_TRIALS} trials, not {trials}.")
    if seed < 0:
        raise InputError(f"The seed must be 0 or more, not {seed}.")
    return np.random.default_rng(seed)


def propagate(
    function: Callable[..., Array], inputs: Mapping[str, Sampler], trials: int = 1_000_000, seed: int = 0
) -> Distribution:
    """Return the distribution of a function of independent uncertain inputs.

    Parameters
    ----------
    function : callable
        The equation. It is called once, with an array of draws for each input as a keyword argument.
    inputs : mapping of str to callable
        For each argument of `function`, its distribution from `normal`, `rectangular` or `arcsine`.
    trials : int, default 1 000 000
        The number of draws, from 20 to 2 000 000.
    seed : int, default 0
        The seed of the random numbers, 0 or more.

    Returns
    -------
    Distribution
        The mean, standard uncertainty and 95 % interval, in the unit that `function` returns.

    Raises
    ------
    InputError
        If `trials` or `seed` is out of range.
    RunError
        If the function is not finite in some trial.

    Examples
    --------
    The tolerance of the flask dominates this density, so its 95 % interval is narrower than ±2u:

    >>> from virtuallab.analysis.propagation import normal, propagate, rectangular
    >>> inputs = {"mass_g": normal(24.950, 0.002), "volume_cm3": rectangular(25.0, 0.03)}
    >>> density = propagate(lambda mass_g, volume_cm3: 1000 * mass_g / volume_cm3, inputs, trials=100_000)
    >>> print(f"{density.mean:.1f} kg/m³, u = {density.u:.1f} kg/m³")
    998.0 kg/m³, u = 0.7 kg/m³
    >>> round((density.high - density.low) / 2 / density.u, 1)
    1.7
    """
    random = generator(trials, seed)
    samples = function(**{name: draw(random, trials) for name, draw in inputs.items()})
    if lost := np.count_nonzero(~np.isfinite(samples)):
        raise RunError(f"The function has no value in {lost} of {trials} trials. Check the inputs' ranges.")
    return Distribution.of(samples)
