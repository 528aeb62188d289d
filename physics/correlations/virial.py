"""The virial equation of a gas, as a correlation of its density.

p·M/(ρ·R·T) = 1 + B·n + C·n² + D·n³, where n = ρ/M is the molar density in mol/cm³.
B = B0 + B1/T + B2/T², C = C0 + C1/T + C2/T² and D = D0 + D1/T.
"""

from typing import Any

import numpy as np

from physics.constants import GAS_CONSTANT
from physics.correlations.base import Array, Correlation, isotherms, linear_fit, logarithm, terms_needed

TERMS = {f"{letter}{power}": (order, power) for order, letter in enumerate("BCD", 1) for power in range(3)}
"""For each parameter, the power of n and the power of 1/T that it multiplies."""
del TERMS["D2"]
NAMES = ("M", *TERMS)
BY_ORDER = [{name for name, (order, _) in TERMS.items() if order > highest} for highest in (1, 2, 3)]
"""The parameters that are held when the series ends at B, at C and at D."""


def coefficients(parameters: Any, T: Any) -> tuple[Any, Any, Any]:
    """Return B in cm³/mol, C in cm⁶/mol² and D in cm⁹/mol³ at `T` in K."""
    _, B0, B1, B2, C0, C1, C2, D0, D1 = parameters
    return B0 + (B1 + B2 / T) / T, C0 + (C1 + C2 / T) / T, D0 + D1 / T


def virial(T: Array, p: Array, rho: Array, molar_mass_g: float | None) -> Correlation:
    """Return the virial correlation for these points, with as many terms as an F-test finds significant.

    `T` is in K, `p` in MPa and `rho` in kg/m³. `molar_mass_g` is in g/mol, and is fitted too if it is None.
    """
    scale = np.log(T), np.log(p)

    def density(parameters: Any, T_K: Any, p_MPa: Any) -> Any:
        # Newton's method starts from the nearest point, so that it stays on the measured branch.
        ln_p, ideal = np.log(np.real(p_MPa)), p_MPa / (GAS_CONSTANT * T_K)
        distance = np.hypot(10 * (np.log(np.real(T_K))[..., None] - scale[0]), ln_p[..., None] - scale[1])
        near, M = distance.argmin(axis=-1), parameters[0]
        n = rho[near] / 1000 / M * np.where(ln_p < scale[1][near] - 0.5, np.exp(ln_p) / p[near], 1.0)
        B, C, D = coefficients(parameters, T_K)
        for _ in range(40):
            step = (n * (1 + n * (B + n * (C + n * D))) - ideal) / (1 + n * (2 * B + n * (3 * C + 4 * n * D)))
            n = n - step
            if (settled := ~(np.abs(step) > 1e-13 * np.abs(n))).all():
                break
        return np.where(settled & (np.real(n) > 0), 1000 * M * n, np.nan)

    def start(T: Array, p: Array, rho: Array, held: set[str]) -> Array:
        return _linearised_fit(T, p, rho, held, molar_mass_g)[0]

    fixed = {"M"} if molar_mass_g else set()
    forms = [fixed | _held(isotherms(T)) | beyond for beyond in BY_ORDER]
    sizes = [len(NAMES) - len(held) for held in forms]
    last = terms_needed(
        [_linearised_fit(T, p, rho, held, molar_mass_g)[1] for held in forms], sizes, len(rho)
    )
    return Correlation(
        "Virial equation",
        "rho_kg_m3",
        NAMES,
        density,
        start,
        lambda isotherms, isobars: fixed | _held(isotherms) | BY_ORDER[last if isobars > 1 else 0],
        logarithm,
        fallbacks=(BY_ORDER[1], BY_ORDER[0], BY_ORDER[0] | {"B2"}),
    )


def _held(isotherms: int) -> set[str]:
    """Return the parameters whose dependence on temperature so many isotherms cannot determine."""
    return {name for name, (_, power) in TERMS.items() if power >= isotherms}


def _linearised_fit(T: Array, p: Array, rho: Array, held: set[str], M: float | None) -> tuple[Array, float]:
    """Fit p/(ρ·R·T), in which the equation is linear, and return the parameters and the sum of squares."""
    free, grams = [name for name in TERMS if name not in held], rho / 1000
    columns = [grams ** TERMS[name][0] / T ** TERMS[name][1] for name in free]
    left = p / (grams * GAS_CONSTANT * T) - (1 / M if M else 0.0)
    found = linear_fit(columns := columns if M else [*columns, np.ones_like(T)], left)
    mass = M or 1 / found[-1]
    values = {name: value * mass ** (TERMS[name][0] + 1) for name, value in zip(free, found, strict=False)}
    residuals = np.column_stack(columns) @ found - left
    return np.array([mass, *(values.get(name, 0.0) for name in TERMS)]), float(residuals @ residuals)
