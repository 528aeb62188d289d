"""How fast a sample's property changes with T and p: by what is known of it, or by the run's own points."""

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
"""Points closer together than this give more noise than slope."""


class Slopes(NamedTuple):
    """Relative: of ln y. None where there is none to be had."""

    per_K: float | None = None
    per_MPa: float | None = None


def of_model(fluid: Fluid, quantity: str, T_K: float, p_MPa: float) -> Slopes:
    """The steeper side counts: a table may end on the other."""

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
    """Whether measurements around this state stand behind the model."""
    if not fluid.knows(quantity, T_K, p_MPa * MPA):
        return False
    span = fluid.span(quantity)
    inside = (
        span.T_min - LEAST_K <= T_K <= span.T_max + LEAST_K
        and span.p_min - MPA <= p_MPa * MPA <= span.p_max + MPA
    )
    return inside and span.T_max - span.T_min > LEAST_K and span.p_max - span.p_min > MPA


def of_points(run_results: RunResults, seen: Observation, value: float) -> Slopes:
    """The steeper of the secants to the nearest points of the same sample."""
    results = run_results.results_beside(seen)
    T_K, p_MPa, values = results[results[:, 2] * value > 0].T
    rises, isotherm_of = np.log(values / value), np.round(T_K / LEAST_K)
    apart_K, across = [], []
    for isotherm in (isotherm_of == each for each in np.unique(isotherm_of)):
        order = np.lexsort((rises[isotherm], p_MPa[isotherm]))
        pressures = p_MPa[isotherm][order]
        if pressures[0] - LEAST_MPA <= seen.p_MPa <= pressures[-1] + LEAST_MPA:
            apart_K.append(T_K[isotherm].mean() - seen.T_K)
            across.append(np.interp(seen.p_MPa, pressures, rises[isotherm][order]))
    along = np.abs(T_K - seen.T_K) <= SAME_ISOTHERM_K
    return Slopes(
        steeper_secant(apart_K, across, LEAST_K),
        steeper_secant(p_MPa[along] - seen.p_MPa, rises[along], LEAST_MPA),
    )


def steeper_secant(steps: ArrayLike, rises: ArrayLike, least: float) -> float | None:
    """Of those over the shortest step to either side that is at least so long."""
    steps, rises, secants = np.asarray(steps), np.asarray(rises), []
    for far_enough in (steps >= least, steps <= -least):
        if far_enough.any():
            nearest = np.abs(steps[far_enough]).argmin()
            secants.append(float(rises[far_enough][nearest] / steps[far_enough][nearest]))
    return max(secants, key=abs, default=None)
