"""The Tammann–Tait correlation of the density of a compressed liquid.

ρ = (A0 + A1·T + A2·T²) / (1 − C·ln[(B + p)/(B + 0.1 MPa)]), with B = B0 + B1·T + B2·T².
ρ is in kg/m³, T in K, and p and B in MPa.
"""

from typing import Any

import numpy as np

from physics.correlations.base import Array, Correlation, linear_fit

REFERENCE_MPA = 0.1
TYPICAL_C = 0.0894


def _density(parameters: Any, T: Any, p: Any) -> Any:
    A0, A1, A2, B0, B1, B2, C = parameters
    B = B0 + T * (B1 + T * B2)
    return (A0 + T * (A1 + T * A2)) / (1 - C * np.log((B + p) / (B + REFERENCE_MPA)))


def _start(T: Array, p: Array, rho: Array, held: set[str]) -> Array:
    """Return starting values. With B and C fixed the equation is linear, so scan B and keep the best fit."""
    powers = [T**n for n in range(3 - len(held & {"A1", "A2"}))]

    def candidate(B: float) -> Array:
        A = linear_fit(powers, rho * (1 - TYPICAL_C * np.log((B + p) / (B + REFERENCE_MPA))))
        return np.array([*np.pad(A, (0, 3 - len(A))), B, 0.0, 0.0, TYPICAL_C])

    candidates = [candidate(B) for B in np.geomspace(300, 3, 1 if "B0" in held else 15)]
    return min(candidates, key=lambda each: float(np.sum((_density(each, T, p) - rho) ** 2)))


def _held(isotherms: int, isobars: int) -> set[str]:
    """Return the parameters that so many isotherms and isobars cannot determine."""
    by_temperature = {1: {"A1", "A2", "B1", "B2"}, 2: {"A2", "B2"}}.get(isotherms, set())
    return by_temperature | {1: {"B0", "B1", "B2", "C"}, 2: {"C"}}.get(isobars, set())


TAIT = Correlation(
    "Tammann–Tait",
    "rho_kg_m3",
    ("A0", "A1", "A2", "B0", "B1", "B2", "C"),
    _density,
    _start,
    _held,
    fallbacks=({"C"}, {"C", "B2"}, {"C", "B2", "B1"}, {"C", "B2", "B1", "A2"}),
)
