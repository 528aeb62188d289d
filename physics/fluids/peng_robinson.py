"""The solubility of a solid in a compressed gas, by the Peng–Robinson equation with van der Waals mixing.

`T` is in K, `p` is in Pa, and `k_ij` is the binary interaction parameter. All functions broadcast over
arrays, and accept complex parameters so that a fit can take complex-step derivatives.
"""

import math
from typing import Any, NamedTuple

import numpy as np

from physics.constants import GAS_CONSTANT

ROOT_2 = math.sqrt(2)
THIRDS = 2 * math.pi / 3 * np.arange(3)
"""The three angles of the trigonometric solution of a cubic equation, in radians."""
MOST_DISSOLVED = 0.2
"""The highest mole fraction of solute. Beyond it the solid has melted, and the equation does not hold."""


class Critical(NamedTuple):
    """The critical temperature (K), critical pressure (Pa) and acentric factor of a substance."""

    T: float
    p: float
    acentric: float


class Solid(NamedTuple):
    """The constants of a solid solute.

    They are its critical constants, its molar volume, its sublimation pressure at the temperature `at_K`, and
    its enthalpy of sublimation.
    """

    critical: Critical
    volume_m3_mol: float
    sublimation_Pa: Any
    at_K: Any
    sublimation_J_mol: Any


CO2 = Critical(304.13, 7.3773e6, 0.224)


def solubility(solid: Solid, k_ij: Any, T: Any, p: Any) -> Any:
    """Return the mole fraction y of the solid in saturated CO₂.

    It solves y = p_sub·exp[v_s·(p − p_sub)/RT]/(φ·p) by iteration, because the fugacity coefficient φ depends
    on y. The sublimation pressure p_sub follows the Clausius–Clapeyron equation.
    """
    sublimation = solid.sublimation_Pa * np.exp(
        solid.sublimation_J_mol / GAS_CONSTANT * (1 / solid.at_K - 1 / T)
    )
    ideal = sublimation / p * np.exp(solid.volume_m3_mol * (p - sublimation) / (GAS_CONSTANT * T))
    y: Any = 0.0
    for _ in range(200):
        previous, y = y, ideal / fugacity_coefficient(solid.critical, CO2, k_ij, y, T, p)
        y = np.where(np.real(y) > MOST_DISSOLVED, MOST_DISSOLVED, y)
        if not np.any(np.abs(y - previous) > 1e-9 * np.abs(y)):
            break
    return y


def fugacity_coefficient(solute: Critical, solvent: Critical, k_ij: Any, y: Any, T: Any, p: Any) -> Any:
    """Return the fugacity coefficient of the solute at mole fraction `y`, in the stable phase."""
    (A1, B1), (A2, B2) = _constants(solvent, T, p), _constants(solute, T, p)
    A12 = (1 - k_ij) * np.sqrt(A1 * A2)
    A, B = (1 - y) ** 2 * A1 + 2 * y * (1 - y) * A12 + y * y * A2, (1 - y) * B1 + y * B2
    Z = _compressibility(A, B)
    share = 2 * ((1 - y) * A12 + y * A2) / A - B2 / B
    return np.exp(B2 / B * (Z - 1) - np.log(Z - B) - share * _attraction(Z, A, B))


def _constants(fluid: Critical, T: Any, p: Any) -> tuple[Any, Any]:
    """Return the dimensionless Peng–Robinson parameters A and B of a pure substance."""
    kappa = 0.37464 + 1.54226 * fluid.acentric - 0.26992 * fluid.acentric**2
    alpha = (1 + kappa * (1 - np.sqrt(T / fluid.T))) ** 2
    RTc, RT = GAS_CONSTANT * fluid.T, GAS_CONSTANT * T
    return 0.4572355 * RTc**2 / fluid.p * alpha * p / RT**2, 0.0777961 * RTc / fluid.p * p / RT


def _attraction(Z: Any, A: Any, B: Any) -> Any:
    """Return the attraction term of ln φ, which is also that of the residual Gibbs energy over RT."""
    return A / (2 * ROOT_2 * B) * np.log((Z + (1 + ROOT_2) * B) / (Z + (1 - ROOT_2) * B))


def _compressibility(A: Any, B: Any) -> Any:
    """Return the compressibility factor Z: the root of least Gibbs energy, by Viète's formula.

    The root is found in real numbers. One Newton step then restores the complex-step derivatives.
    """
    square, linear, constant = B - 1, A - 3 * B * B - 2 * B, B**3 + B * B - A * B
    a, b, c, real_A, real_B = (np.real(each) for each in (square, linear, constant, A, B))
    radius = np.sqrt(a * a / 9 - b / 3 + 0j)
    angle = np.arccos((a * b / 6 - a**3 / 27 - c / 2) / radius**3) / 3
    roots = 2 * radius * np.cos(np.add.outer(THIRDS, angle)) - a / 3
    Z = np.where((np.abs(roots.imag) < 1e-9) & (roots.real > real_B), roots.real, np.nan)
    energy = np.nan_to_num(Z - np.log(Z - real_B) - _attraction(Z, real_A, real_B), nan=np.inf)
    Z = np.choose(energy.argmin(axis=0), Z)
    return Z - (((Z + square) * Z + linear) * Z + constant) / ((3 * Z + 2 * square) * Z + linear)
