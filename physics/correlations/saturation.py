"""The correlation of the saturated liquid or vapour density, along one side of the coexistence curve.

ρ = ρc + a·τ^0.326 + b·τ + c·τ², with τ = 1 − T/Tc, ρ in kg/m³ and T in K.
"""

from typing import Any

import numpy as np

from physics.correlations.base import Array, Correlation, linear_fit

BETA = 0.326
"""The critical exponent β, which is the same for all fluids."""


def _density(parameters: Any, T: Any, p: Any) -> Any:
    critical, a, b, c, Tc = parameters
    tau = 1 - T / Tc
    return np.where(np.real(tau) > 0, critical + a * tau**BETA + tau * (b + tau * c), np.nan) + 0 * p


def _start(T: Array, p: Array, rho: Array, held: set[str]) -> Array:
    """Return starting values. With Tc fixed the equation is linear, so scan Tc and keep the best fit."""

    def candidate(Tc: float) -> Array:
        tau = 1 - T / Tc
        found = linear_fit([tau**power for power in (0, BETA, 1, 2)][: 4 - len(held & {"b", "c"})], rho)
        return np.append(np.pad(found, (0, 4 - len(found))), Tc)

    candidates = [candidate(T.max() + beyond) for beyond in np.geomspace(1e-3, 400, 40)]
    return min(candidates, key=lambda each: float(np.sum((_density(each, T, p) - rho) ** 2)))


SATURATION = Correlation(
    "Coexistence curve",
    "rho_kg_m3",
    ("rho_c", "a", "b", "c", "Tc"),
    _density,
    _start,
    lambda isotherms, isobars: set(),
    fallbacks=({"c"}, {"c", "Tc"}, {"c", "Tc", "b"}),
)
