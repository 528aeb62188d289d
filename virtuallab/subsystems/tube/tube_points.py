"""Chooses the calibration points of a vibrating tube that are used for a given state.

The *first* reference is a liquid, and is called water here even if it is another. The *second* reference is
the vacuum in Lagourette's method, and another fluid in the two-fluid method.
"""

import math
from collections.abc import Sequence

from physics.constants import MPA
from physics.fluids.base import Fluid
from virtuallab.base.text import translatable
from virtuallab.engine.context import NotEvaluable
from virtuallab.records.model import Observation
from virtuallab.samples.references import declared_reference
from virtuallab.subsystems.plan_checks.phases import lowest_liquid_MPa

VACUUM, WATER, LIQUID, SECOND = "vacuum", "water", "reference liquid", "second fluid"
"""The kinds of calibration point. `LIQUID` is a first reference other than water."""
FIRST = (WATER, LIQUID)
"""The kinds of point that belong to the first reference."""

SAME_T_K = 0.1
"""A calibration point serves the temperatures within this of its own."""
SAME_P_MPA = 0.1
"""A calibration point serves the pressures within this of its own, without interpolation."""
BELOW_BOILING_MPA = 2.0
"""How far the calibration may be extrapolated down to pressures at which the reference boils."""
BOILS_NEAR_MPA, GOOD_GAUGE_MPA = 0.075, 0.05
"""The constant A is taken at 0.1 MPa only if the vapour pressure and the gauge's U are within these."""


def first_kind(name: str) -> str:
    """Return the kind of calibration point for a first reference with this name."""
    return WATER if name == WATER else LIQUID


def anchor_MPa(liquid: Fluid, T_K: float, gauge_U_MPa: float = 0.0) -> float:
    """Return the pressure at which Lagourette's A is taken: a low one at which the reference does not boil.

    It is 0.1 MPa where that is safe. Otherwise it is at least 1 MPa, with a margin above the vapour pressure
    that allows for the expanded uncertainty of a coarse gauge.
    """
    boiling_MPa = liquid.vapour_pressure(min(T_K, liquid.critical_K - 0.01)) / MPA
    if boiling_MPa < BOILS_NEAR_MPA and gauge_U_MPa <= GOOD_GAUGE_MPA:
        return 0.1
    return max(math.ceil(2 * (1.1 * boiling_MPa + 2 * gauge_U_MPa * (gauge_U_MPa > GOOD_GAUGE_MPA))) / 2, 1.0)


def on_isotherm(calibration: Sequence[Observation], kind: str, T_K: float) -> list[Observation]:
    """Return the calibration points of this kind at `T_K`, or raise NotEvaluable if there are none.

    The latest come first, so that a repeated point replaces the earlier one.
    """
    kinds = FIRST if kind in FIRST else (kind,)
    found = [
        observation
        for observation in reversed(calibration)
        if observation.kind in kinds and abs(observation.T_K - T_K) <= SAME_T_K
    ]
    if not found:
        raise NotEvaluable(
            translatable("The calibration has no {kind} point at {T:.2f} K.", kind=kind, T=T_K)
        )
    return found


def interpolation_points(
    calibration: Sequence[Observation], T_K: float, p_MPa: float
) -> list[tuple[Observation, float]]:
    """Return the points of the first reference from which a state is interpolated, each with its weight.

    This is the point at that pressure, or the two on either side of it. Where the reference would boil, the
    lowest points are extrapolated a little. Raises NotEvaluable for any other state outside the calibration.
    """
    water = on_isotherm(calibration, WATER, T_K)
    if same := [observation for observation in water if abs(observation.p_MPa - p_MPa) <= SAME_P_MPA]:
        return [(same[0], 1.0)]
    below = [observation for observation in water if observation.p_MPa < p_MPa]
    above = [observation for observation in water if observation.p_MPa > p_MPa]
    if above and not below:
        # A sample may stay liquid where the reference boils.
        lowest, *others = sorted(above, key=lambda observation: observation.p_MPa)
        boils = p_MPa < lowest_liquid_MPa(declared_reference(lowest.declared).fluid, T_K) + SAME_P_MPA / 2
        if boils and (gap_MPa := lowest.p_MPa - p_MPa) <= BELOW_BOILING_MPA:
            for other in (
                observation for observation in others if observation.p_MPa - lowest.p_MPa > 2 * gap_MPa
            ):
                beyond = gap_MPa / (other.p_MPa - lowest.p_MPa)
                return [(lowest, 1 + beyond), (other, -beyond)]
            return [(lowest, 1.0)]
    if not below or not above:
        raise NotEvaluable(
            translatable(
                "At {T:.2f} K the calibration spans {low:.2f} to {high:.2f} MPa, not {p:.2f} MPa.",
                T=T_K,
                low=min(observation.p_MPa for observation in water),
                high=max(observation.p_MPa for observation in water),
                p=p_MPa,
            )
        )
    low, high = (
        max(below, key=lambda observation: observation.p_MPa),
        min(above, key=lambda observation: observation.p_MPa),
    )
    weight = (p_MPa - low.p_MPa) / (high.p_MPa - low.p_MPa)
    return [(low, 1 - weight), (high, weight)]


def reference_pair(
    calibration: Sequence[Observation], node: Observation, two_fluid: bool
) -> tuple[Observation, Observation]:
    """Return the points of the first and the second reference that give A for the calibration point `node`.

    In the two-fluid method these are `node` and the second fluid at the same state. In Lagourette's they are
    the point nearest to `anchor_MPa` and the vacuum. Raises NotEvaluable if one is missing.
    """
    if two_fluid:
        for second in on_isotherm(calibration, SECOND, node.T_K):
            if abs(second.p_MPa - node.p_MPa) <= SAME_P_MPA:
                return node, second
        raise NotEvaluable(
            translatable(
                "The calibration lacks its second fluid at {T:.2f} K, {p:.2f} MPa.", T=node.T_K, p=node.p_MPa
            )
        )
    water = on_isotherm(calibration, WATER, node.T_K)
    lowest_MPa = anchor_MPa(declared_reference(node.declared).fluid, node.T_K)
    anchor = min(water, key=lambda observation: round(abs(observation.p_MPa - lowest_MPa), 1))
    return anchor, on_isotherm(calibration, VACUUM, node.T_K)[0]


def require_coverage(calibration: Sequence[Observation], T_K: float, p_MPa: float, two_fluid: bool) -> None:
    """Raise NotEvaluable unless the calibration has all the points that this state needs."""
    for node, _ in interpolation_points(calibration, T_K, p_MPa):
        reference_pair(calibration, node, two_fluid)
