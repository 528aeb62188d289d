"""The viscous damping of a vibrating tube, which makes it read too high a density."""

import math

THICKEST_MPA_S = 100.0
"""The viscosity, in mPa·s, at about which the effect levels off."""


def damping_share(viscosity_mPa_s: float) -> float:
    """Return the relative density error (ρ_read − ρ)/ρ of a DMA HPM tube at this viscosity.

    The equation is (0.4482·√η − 0.1627)·10⁻⁴, and never below zero. The coefficients are assumed: no source
    for them has been checked.
    """
    return max(0.4482 * math.sqrt(min(viscosity_mPa_s, THICKEST_MPA_S)) - 0.1627, 0.0) * 1e-4
