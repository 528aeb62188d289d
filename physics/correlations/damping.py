"""A viscous liquid makes a vibrating tube read high."""

import math

THICKEST_MPA_S = 100.0
"""The effect levels off about here."""


def damping_share(viscosity_mPa_s: float) -> float:
    """(ρ_read − ρ)/ρ of a DMA HPM. The coefficients are assumed: no source for them has been checked."""
    return max(0.4482 * math.sqrt(min(viscosity_mPa_s, THICKEST_MPA_S)) - 0.1627, 0.0) * 1e-4
