"""The Chrastil, expanded-liquid and expanded-gas correlations of the solubility of a solid in CO₂.

Each gives the solute's mole fraction y at `T` in K and `p` in MPa. The density ρ of pure CO₂ is in kg/m³. The
Méndez-Santiago–Teja correlation is in `mst`.
"""

from typing import Any

import numpy as np

from physics.constants import GAS_CONSTANT, MPA
from physics.correlations.base import Array, Correlation, linear_fit, logarithm
from physics.fluids.mst import co2_density
from physics.fluids.peng_robinson import Solid, solubility


def _chrastil(parameters: Any, T: Any, p: Any) -> Any:
    """Return y by Chrastil's equation, y/(1 − y) = ρ^(k − 1)·exp(a/T + b)."""
    k, a, b = parameters
    ratio = np.exp((k - 1) * np.log(co2_density(T, p)) + a / T + b)
    return ratio / (1 + ratio)


def _chrastil_start(T: Array, p: Array, y: Array, held: set[str]) -> Array:
    columns = [np.log(co2_density(T, p)), ("a" not in held) / T, np.ones_like(T)]
    return linear_fit(columns, np.log(y / (1 - y)) + columns[0])


CHRASTIL = Correlation(
    "Chrastil",
    "y",
    ("k", "a", "b"),
    _chrastil,
    _chrastil_start,
    lambda isotherms, isobars: {"a"} if isotherms == 1 else set(),
    logarithm,
)


def expanded_liquid(melting_K: float, fusion_J_mol: float, expansion_m3_mol: float) -> Correlation:
    """Return the expanded-liquid correlation for a solid with these melting properties.

    y = exp[(ΔH/R)·(1/T_fus − 1/T) − Δv·p/RT]/γ, with ln γ = β0 + β1·ρ + β2/T. The arguments are T_fus, the
    enthalpy of fusion ΔH and the volume change on melting Δv. The sublimation pressure is neglected against
    p. The formula is in SI, but the correlation takes p in MPa.
    """

    def ideal(T: Any, p: Any) -> Any:
        return (fusion_J_mol * (1 / melting_K - 1 / T) - expansion_m3_mol * p * MPA / T) / GAS_CONSTANT

    def function(parameters: Any, T: Any, p: Any) -> Any:
        constant, by_density, by_temperature = parameters
        return np.exp(ideal(T, p) - constant - by_density * co2_density(T, p) - by_temperature / T)

    def start(T: Array, p: Array, y: Array, held: set[str]) -> Array:
        columns = [np.ones_like(T), co2_density(T, p), ("beta2" not in held) / T]
        return linear_fit(columns, ideal(T, p) - np.log(y))

    def held(isotherms: int, isobars: int) -> set[str]:
        return {"beta2"} if isotherms == 1 else set()

    return Correlation("Expanded liquid", "y", ("beta0", "beta1", "beta2"), function, start, held, logarithm)


def expanded_gas(solid: Solid) -> Correlation:
    """Return the expanded-gas (Peng–Robinson) correlation for this solid.

    It fits k_ij, and also the sublimation pressure and enthalpy if they are None in `solid`. The enthalpy
    needs more than one isotherm. The parameter ``ln_p0`` is the logarithm of the sublimation pressure in Pa
    at ``T0`` in K, and ``H_sub`` is in kJ/mol.
    """
    known = {"T0"} | {
        name for name, value in (("ln_p0", solid.sublimation_Pa), ("H_sub", solid.sublimation_J_mol)) if value
    }

    def function(parameters: Any, T: Any, p: Any) -> Any:
        k_ij, ln_p0, enthalpy_kJ, T0 = parameters
        return solubility(
            Solid(solid.critical, solid.volume_m3_mol, np.exp(ln_p0), T0, 1000 * enthalpy_kJ),
            k_ij,
            T,
            p * MPA,
        )

    def start(T: Array, p: Array, y: Array, held: set[str]) -> Array:
        """Return starting values. In a dilute solution ln y is linear in ln_p0 and H_sub, so scan k_ij."""
        given = np.array([np.log(solid.sublimation_Pa or 1.0), (solid.sublimation_J_mol or 0.0) / 1000])
        slopes = np.array([np.ones_like(T), 1000 / GAS_CONSTANT * (1 / solid.at_K - 1 / T)])
        free = np.array([name not in held for name in ("ln_p0", "H_sub")])

        def candidate(k_ij: float) -> tuple[float, Array]:
            dilute = np.log(function((k_ij, -200.0, 0.0, solid.at_K), T, p)) + 200
            residuals = np.log(y) - dilute - given @ slopes
            corrections = linear_fit(list(slopes * free[:, None]), residuals)
            return float(np.sum((residuals - corrections @ slopes) ** 2)), np.r_[
                k_ij, given + corrections, solid.at_K
            ]

        found = min(map(candidate, np.linspace(-0.4, 0.5, 46).tolist()), key=lambda each: each[0])[1]
        # The dilute limit asks for too small a k_ij, which may dissolve everything.
        while found[0] < 0.5 and np.any(function(found, T, p) > 3 * y.max()):
            found[0] += 0.01
        return found

    def held(isotherms: int, isobars: int) -> set[str]:
        return known | ({"H_sub"} if isotherms == 1 else set())

    return Correlation(
        "Expanded gas", "y", ("k_ij", "ln_p0", "H_sub", "T0"), function, start, held, logarithm
    )
