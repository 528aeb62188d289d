"""Which points of a vibrating tube's calibration serve a state."""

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
FIRST = (WATER, LIQUID)

SAME_T_K = 0.1
SAME_P_MPA = 0.1
BELOW_BOILING_MPA = 2.0
BOILS_NEAR_MPA, GOOD_GAUGE_MPA = 0.075, 0.05


def first_kind(name: str) -> str:
    return WATER if name == WATER else LIQUID


def anchor_MPa(liquid: Fluid, T_K: float, gauge_U_MPa: float = 0.0) -> float:
    """Where Lagourette's A is taken: as low as the reference stays safely liquid, by this gauge."""
    boiling_MPa = liquid.vapour_pressure(min(T_K, liquid.critical_K - 0.01)) / MPA
    if boiling_MPa < BOILS_NEAR_MPA and gauge_U_MPa <= GOOD_GAUGE_MPA:
        return 0.1
    return max(math.ceil(2 * (1.1 * boiling_MPa + 2 * gauge_U_MPa * (gauge_U_MPa > GOOD_GAUGE_MPA))) / 2, 1.0)


def on_isotherm(calibration: Sequence[Observation], kind: str, T_K: float) -> list[Observation]:
    """The latest come first, so that they win over what they repeat."""
    kinds = FIRST if kind in FIRST else (kind,)
    found = [seen for seen in reversed(calibration) if seen.kind in kinds and abs(seen.T_K - T_K) <= SAME_T_K]
    if not found:
        raise NotEvaluable(
            translatable("The calibration has no {kind} point at {T:.2f} K.", kind=kind, T=T_K)
        )
    return found


def nodes(calibration: Sequence[Observation], T_K: float, p_MPa: float) -> list[tuple[Observation, float]]:
    """The water point at this state, or the two on either side of it, with their weights."""
    water = on_isotherm(calibration, WATER, T_K)
    if same := [seen for seen in water if abs(seen.p_MPa - p_MPa) <= SAME_P_MPA]:
        return [(same[0], 1.0)]
    below = [seen for seen in water if seen.p_MPa < p_MPa]
    above = [seen for seen in water if seen.p_MPa > p_MPa]
    if above and not below:
        # A sample may stay liquid where the reference boils.
        lowest, *others = sorted(above, key=lambda seen: seen.p_MPa)
        boils = p_MPa < lowest_liquid_MPa(declared_reference(lowest.declared).fluid, T_K) + SAME_P_MPA / 2
        if boils and (gap_MPa := lowest.p_MPa - p_MPa) <= BELOW_BOILING_MPA:
            for other in (seen for seen in others if seen.p_MPa - lowest.p_MPa > 2 * gap_MPa):
                beyond = gap_MPa / (other.p_MPa - lowest.p_MPa)
                return [(lowest, 1 + beyond), (other, -beyond)]
            return [(lowest, 1.0)]
    if not below or not above:
        raise NotEvaluable(
            translatable(
                "At {T:.2f} K the calibration spans {low:.2f} to {high:.2f} MPa, not {p:.2f} MPa.",
                T=T_K,
                low=min(seen.p_MPa for seen in water),
                high=max(seen.p_MPa for seen in water),
                p=p_MPa,
            )
        )
    low, high = max(below, key=lambda seen: seen.p_MPa), min(above, key=lambda seen: seen.p_MPa)
    weight = (p_MPa - low.p_MPa) / (high.p_MPa - low.p_MPa)
    return [(low, 1 - weight), (high, weight)]


def partner(
    calibration: Sequence[Observation], node: Observation, two_fluid: bool
) -> tuple[Observation, Observation]:
    """The water point and the second reference that give A for this node."""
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
    anchor = min(water, key=lambda seen: round(abs(seen.p_MPa - lowest_MPa), 1))
    return anchor, on_isotherm(calibration, VACUUM, node.T_K)[0]


def require_coverage(calibration: Sequence[Observation], T_K: float, p_MPa: float, two_fluid: bool) -> None:
    for node, _ in nodes(calibration, T_K, p_MPa):
        partner(calibration, node, two_fluid)
