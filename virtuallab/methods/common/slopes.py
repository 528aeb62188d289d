"""How fast a sample's property changes with T and p: by what is known of it, or by the run's own points."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from physics.constants import MPA
from physics.correlations.base import SAME_ISOTHERM_K
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.records.model import Observation, Point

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


def of_points(points: Sequence[Point], seen: Observation, value: float) -> Slopes:
    """The steeper of the secants to the nearest points of the same sample."""
    rows = [
        (point.T_K, point.p_MPa, math.log(point.result.value / value))
        for point in points
        if point.is_sample and point.result and point.result.value * value > 0
        and point.observation.declared.get("fluid") == seen.declared.get("fluid")
    ]  # fmt: skip
    T_K, p_MPa = seen.T_K, seen.p_MPa
    along = [(p - p_MPa, z) for T, p, z in rows if abs(T - T_K) <= SAME_ISOTHERM_K]
    isotherms: dict[int, list[tuple[float, float, float]]] = {}
    for T, p, z in rows:
        isotherms.setdefault(round(T / LEAST_K), []).append((p, z, T))
    across = []
    for isotherm in isotherms.values():
        pressures, rises, temperatures = np.array(sorted(isotherm)).T
        if pressures[0] - LEAST_MPA <= p_MPa <= pressures[-1] + LEAST_MPA:
            across.append((float(temperatures.mean()) - T_K, float(np.interp(p_MPa, pressures, rises))))
    return Slopes(steeper_secant(across, LEAST_K), steeper_secant(along, LEAST_MPA))


def steeper_secant(steps: Sequence[tuple[float, float]], least: float) -> float | None:
    nearest = [
        min((step for step in steps if sign * step[0] >= least), key=lambda step: abs(step[0]), default=None)
        for sign in (1, -1)
    ]
    return max((rise / run for run, rise in filter(None, nearest)), key=abs, default=None)
