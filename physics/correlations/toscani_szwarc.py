"""The two Toscani–Szwarc correlations of density, with ρ in kg/m³, T in K and p in MPa.

With five parameters, ρ = (d3 − d4/T − d5/T^⅓ + p)/(d1 + d2·p).
With six, ρ = (d3 − d4·T + d5·T^½ + d6·p)/(d1 + d2·p). Scaling all six changes nothing, so d6 is held at 1.
"""

from typing import Any

import numpy as np

from physics.correlations.base import Array, Correlation, linear_fit

TYPICAL_D2_OVER_D1_PER_MPA = 2e-3
FALLBACKS = ({"d2"}, {"d2", "d5"})


def _five(parameters: Any, T: Any, p: Any) -> Any:
    d1, d2, d3, d4, d5 = parameters
    return (d3 - d4 / T - d5 / T ** (1 / 3) + p) / (d1 + d2 * p)


def _six(parameters: Any, T: Any, p: Any) -> Any:
    d1, d2, d3, d4, d5, d6 = parameters
    return (d3 - d4 * T + d5 * T**0.5 + d6 * p) / (d1 + d2 * p)


def _start(T: Array, p: Array, rho: Array, in_T: list[Array], held: set[str]) -> Array:
    """Return starting values. With d2/d1 fixed the equation is linear, so scan it and keep the best fit.

    `in_T` holds the two functions of temperature that d4 and d5 multiply.
    """
    terms = [np.ones_like(T), *in_T][: 3 - len(held & {"d4", "d5"})]
    if "d1" in held:
        return np.array([1.0, 0.0, *np.pad(linear_fit(terms, rho - p), (0, 3 - len(terms)))])

    def candidate(ratio: float) -> tuple[float, Array]:
        columns = [term / (1 + ratio * p) for term in (p, *terms)]
        found = linear_fit(columns, rho)
        misfit = float(np.sum((np.column_stack(columns) @ found - rho) ** 2))
        return misfit, np.r_[1.0, ratio, np.pad(found[1:], (0, 3 - len(terms)))] / found[0]

    ratios = [TYPICAL_D2_OVER_D1_PER_MPA] if "d2" in held else np.geomspace(1e-5, 10, 61).tolist()
    return min(map(candidate, ratios), key=lambda each: each[0])[1]


def _held(isotherms: int, isobars: int) -> set[str]:
    """Return the parameters that so many isotherms and isobars cannot determine."""
    by_temperature = {1: {"d4", "d5"}, 2: {"d5"}}.get(isotherms, set())
    return {"d6"} | by_temperature | {1: {"d1", "d2"}, 2: {"d2"}}.get(isobars, set())


TOSCANI_SZWARC_5 = Correlation(
    "Toscani–Szwarc, 5 parameters",
    "rho_kg_m3",
    ("d1", "d2", "d3", "d4", "d5"),
    _five,
    lambda T, p, rho, held: _start(T, p, rho, [-1 / T, -(T ** (-1 / 3))], held),
    _held,
    fallbacks=FALLBACKS,
)
TOSCANI_SZWARC_6 = Correlation(
    "Toscani–Szwarc, 6 parameters",
    "rho_kg_m3",
    ("d1", "d2", "d3", "d4", "d5", "d6"),
    _six,
    lambda T, p, rho, held: np.r_[_start(T, p, rho, [-T, T**0.5], held), 1.0],
    _held,
    fallbacks=FALLBACKS,
)
