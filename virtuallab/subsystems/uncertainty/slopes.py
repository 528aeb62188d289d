"""Finds how fast a sample's property changes with T and p, from its model or from the run's own points.

The budget uses these slopes to carry the uncertainty of the state into the result.
"""

import math
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from physics.constants import MPA
from physics.correlations.base import SAME_ISOTHERM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.engine.run_results import RunResults
from virtuallab.records.model import Observation

LEAST_K, LEAST_MPA = 1.0, 0.3
"""The shortest steps for a slope. Points that are closer together give mostly noise."""


class Slopes(NamedTuple):
    """The relative slopes ∂ln y/∂T and ∂ln y/∂p of a property y. One that is unknown is None."""

    per_K: float | None = None
    per_MPa: float | None = None


def from_model(fluid: Fluid, quantity: str, T_K: float, p_MPa: float) -> Slopes:
    """Return the slopes of a property from the fluid's model, by finite differences.

    The steeper of the two sides counts, because a table may end on the other.
    """

    def ln(T: float, p: float) -> float:
        return math.log(fluid.as_liquid(quantity, T, p * MPA))

    dT, dp = 0.01, min(0.001, p_MPa / 1000)
    with suppress(PropertyUnavailable, ValueError, ZeroDivisionError):
        here = ln(T_K, p_MPa)
        return Slopes(
            max(((ln(T_K + step, p_MPa) - here) / step for step in (dT, -dT)), key=abs),
            max(((ln(T_K, p_MPa + step) - here) / step for step in (dp, -dp)), key=abs),
        )
    return Slopes()


def is_known(fluid: Fluid, quantity: str, T_K: float, p_MPa: float) -> bool:
    """Return whether the model rests on data that span a range of T and p around this state."""
    if not fluid.knows(quantity, T_K, p_MPa * MPA):
        return False
    span = fluid.span(quantity)
    inside = (
        span.T_min - LEAST_K <= T_K <= span.T_max + LEAST_K
        and span.p_min - MPA <= p_MPa * MPA <= span.p_max + MPA
    )
    return inside and span.T_max - span.T_min > LEAST_K and span.p_max - span.p_min > MPA


def from_points(run_results: RunResults, observation: Observation, value: float) -> Slopes:
    """Return the slopes at an observation whose result is `value`, from the other points of its sample.

    Each is the steeper of the secants to the nearest points on either side. For the slope against
    temperature, the other isotherms are interpolated to the observation's pressure.
    """
    results = run_results.results_beside(observation)
    T_K, p_MPa, values = results[results[:, 2] * value > 0].T
    rises, isotherm_of = np.log(values / value), np.round(T_K / LEAST_K)
    apart_K, across = [], []
    for isotherm in (isotherm_of == each for each in np.unique(isotherm_of)):
        order = np.lexsort((rises[isotherm], p_MPa[isotherm]))
        pressures = p_MPa[isotherm][order]
        if pressures[0] - LEAST_MPA <= observation.p_MPa <= pressures[-1] + LEAST_MPA:
            apart_K.append(T_K[isotherm].mean() - observation.T_K)
            across.append(np.interp(observation.p_MPa, pressures, rises[isotherm][order]))
    along = np.abs(T_K - observation.T_K) <= SAME_ISOTHERM_K
    return Slopes(
        steeper_secant(apart_K, across, LEAST_K),
        steeper_secant(p_MPa[along] - observation.p_MPa, rises[along], LEAST_MPA),
    )


def steeper_secant(steps: ArrayLike, rises: ArrayLike, least: float) -> float | None:
    """Return the steeper of the secants rise/step to the nearest point on either side, or None.

    Points whose step is shorter than `least` are ignored.
    """
    steps, rises, secants = np.asarray(steps), np.asarray(rises), []
    for far_enough in (steps >= least, steps <= -least):
        if far_enough.any():
            nearest = np.abs(steps[far_enough]).argmin()
            secants.append(float(rises[far_enough][nearest] / steps[far_enough][nearest]))
    return max(secants, key=abs, default=None)
