"""Squalane, a viscous reference liquid, by the correlations of Mylona et al. (2014)."""

import math

from physics.constants import MPA
from physics.fluids.base import Fluid, StateRange
from physics.fluids.melting import melting_range_K

MELTS_K = 235.0


class Squalane(Fluid):
    """Squalane, with a Tait equation for its density and a Vogel–Fulcher–Tammann one for its viscosity."""

    name, molar_mass = "squalane", 0.42281
    u_relative = {"density": 0.0015, "viscosity": 0.025}  # noqa: RUF012
    """The relative scatter of Kumagai's measurements about the two correlations."""
    notes = dict.fromkeys(
        ("density", "viscosity"),
        "Squalane's equations have been checked against measurements only from 273 to 333 K, up to 30 MPa.",
    )

    def density(self, T: float, p: float) -> float:
        B = 398.314 + T * (-1.25406 + T * 1.06525e-3)
        return (996.28 - 0.6402 * T) / (1 - 0.2 * math.log10((B + p / MPA) / (B + 0.1)))

    def viscosity(self, T: float, p: float) -> float:
        q = p / MPA - 0.1
        activation_K = 727.325 + q * (2.60294 + q * (-4.19779e-3 + q * 6.10051e-6))
        return 0.0831311e-3 * math.exp(q * (2.06832e-3 - 1.31522e-6 * q) + activation_K / (T - 172.993))

    def freezing_K(self, p: float) -> float:
        return melting_range_K(self.name, MELTS_K, p)[0]

    def may_freeze_K(self, p: float) -> float:
        return melting_range_K(self.name, MELTS_K, p)[1]

    def span(self, quantity: str) -> StateRange:
        return StateRange(273.0, 473.0, 0.0, 200 * MPA)


SQUALANE = Squalane()
