"""Fugacity coefficients by the Peng–Robinson equation with van der Waals mixing."""

import math
from typing import NamedTuple

import numpy as np

from physics.constants import GAS_CONSTANT

ROOT_2 = math.sqrt(2)


class Critical(NamedTuple):
    T: float
    p: float
    acentric: float


CO2 = Critical(304.13, 7.3773e6, 0.224)


def _constants(fluid: Critical, T: float, p: float) -> tuple[float, float]:
    """The dimensionless A and B."""
    kappa = 0.37464 + 1.54226 * fluid.acentric - 0.26992 * fluid.acentric**2
    alpha = (1 + kappa * (1 - math.sqrt(T / fluid.T))) ** 2
    RTc, RT = GAS_CONSTANT * fluid.T, GAS_CONSTANT * T
    return 0.4572355 * RTc**2 / fluid.p * alpha * p / RT**2, 0.0777961 * RTc / fluid.p * p / RT


def fugacity_coefficient(
    solute: Critical, solvent: Critical, k_ij: float, y: float, T: float, p: float
) -> float:
    """Of the solute, at mole fraction `y` in the stable phase."""
    (A1, B1), (A2, B2) = _constants(solvent, T, p), _constants(solute, T, p)
    A12 = (1 - k_ij) * math.sqrt(A1 * A2)
    A, B = (1 - y) ** 2 * A1 + 2 * y * (1 - y) * A12 + y * y * A2, (1 - y) * B1 + y * B2

    def attraction(Z: float) -> float:
        return A / (2 * ROOT_2 * B) * math.log((Z + (1 + ROOT_2) * B) / (Z + (1 - ROOT_2) * B))

    roots = np.roots([1, B - 1, A - 3 * B * B - 2 * B, B**3 + B * B - A * B])
    volumes = [float(root.real) for root in roots if abs(root.imag) < 1e-9 and root.real > B]
    Z = min(volumes, key=lambda Z: Z - math.log(Z - B) - attraction(Z))
    share = 2 * ((1 - y) * A12 + y * A2) / A - B2 / B
    return math.exp(B2 / B * (Z - 1) - math.log(Z - B) - share * attraction(Z))
