"""How far a pressure reading may be from what it should be, before that is a fault."""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench

WEATHER_MPA = 0.012
JUMP_MPA_S = 0.1
"""Faster than heating, cooling or a small leak changes a pressure."""
JUMP_ADVICE = translatable(
    "The gauge has changed its unit or its zero, or a valve, a seal or the disc has opened."
)


def expanded_MPa(bench: Bench, role: str, p_MPa: float) -> float:
    certificate = bench.instruments[role].certificate
    return certificate.U + certificate.U_relative * abs(p_MPa) + certificate.resolution / 2


def zero_tolerance_MPa(bench: Bench, role: str = "gauge") -> float:
    """In open air or in vacuum: five standard uncertainties, and the weather."""
    certificate = bench.instruments[role].certificate
    return max(2.5 * certificate.U + certificate.resolution / 2 + WEATHER_MPA, 0.05)


def pair_tolerance_MPa(bench: Bench, other: str, p_MPa: float) -> float:
    """Four standard uncertainties of their difference, and some noise."""
    return 0.05 + 2 * math.hypot(expanded_MPa(bench, "gauge", p_MPa), expanded_MPa(bench, other, p_MPa))


def least_response_MPa(bench: Bench) -> float:
    """A smaller change may be noise."""
    return max(0.05, 2 * bench.instruments["gauge"].certificate.resolution)


def jump_MPa(bench: Bench, p_MPa: float) -> float:
    return 4 * least_response_MPa(bench) + 0.005 * abs(p_MPa)
