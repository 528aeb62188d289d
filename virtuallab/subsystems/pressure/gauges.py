"""The tolerances of the pressure cross-checks, worked out from the gauges' certificates."""

import math

from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench

WEATHER_MPA = 0.012
"""How far the pressure in the room may be from the bench's `atmosphere_MPa`."""
JUMP_MPA_S = 0.1
"""A rate in MPa/s that is faster than heating, cooling or a small leak can change a pressure."""
JUMP_ADVICE = translatable(
    "The gauge has changed its unit or its zero, or a valve, a seal or the disc has opened."
)


def expanded_MPa(bench: Bench, role: str, p_MPa: float) -> float:
    """Return the expanded uncertainty of a gauge at a pressure: U + U_relative·|p| + resolution/2."""
    certificate = bench.instruments[role].certificate
    return certificate.U + certificate.U_relative * abs(p_MPa) + certificate.resolution / 2


def zero_tolerance_MPa(bench: Bench, role: str = "gauge") -> float:
    """Return how far a gauge may be off in open air or in vacuum.

    This is five standard uncertainties, plus half the resolution and the weather, and at least 0.05 MPa.
    """
    certificate = bench.instruments[role].certificate
    return max(2.5 * certificate.U + certificate.resolution / 2 + WEATHER_MPA, 0.05)


def pair_tolerance_MPa(bench: Bench, other: str, p_MPa: float) -> float:
    """Return how far the gauge and the sensor with the role `other` may differ at a pressure.

    This is four standard uncertainties of their difference, plus 0.05 MPa for noise.
    """
    return 0.05 + 2 * math.hypot(expanded_MPa(bench, "gauge", p_MPa), expanded_MPa(bench, other, p_MPa))


def least_response_MPa(bench: Bench) -> float:
    """Return the smallest change of the gauge's reading that cannot be noise."""
    return max(0.05, 2 * bench.instruments["gauge"].certificate.resolution)


def jump_MPa(bench: Bench, p_MPa: float) -> float:
    """Return the largest step between two readings at this pressure that needs no explanation."""
    return 4 * least_response_MPa(bench) + 0.005 * abs(p_MPa)
