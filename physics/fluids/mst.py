"""The Méndez-Santiago–Teja (MST) correlation of the solubility of a solid in CO₂.

T·ln(y·p) = A + B·ρ + C·T, where y is the solute's mole fraction and ρ is the density of pure CO₂ in kg/m³. In
this module `T` is in K and `p` is in MPa.
"""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from physics.constants import MPA
from physics.correlations.base import Array, Correlation, isotherms, linear_fit
from physics.fluids.pure import pure_fluid


def co2_density(T_K: Any, p_MPa: Any) -> Array:
    """Return the density of pure CO₂ in kg/m³. The arguments may be arrays, which are broadcast."""
    states = np.stack(np.broadcast_arrays(T_K, p_MPa), axis=-1).astype(float)
    return _densities(states.tobytes()).reshape(states.shape[:-1])


@lru_cache(maxsize=8)
def _densities(states: bytes) -> Array:
    """Return the densities at packed (T, p) pairs. A fit asks for the same states at each step, so cache."""
    co2 = pure_fluid("CO2")
    return np.array([co2.density(T, p * MPA) for T, p in np.frombuffer(states).reshape(-1, 2).tolist()])


def ordinate(y: Any, T: Any, p: Any) -> Any:
    """Return the left side of the equation, T·ln(y·p), which is linear in the parameters."""
    return T * np.log(y * p)


def line(parameters: Any, T: Any, rho: Any) -> Any:
    """Return the right side of the equation, A + B·ρ + C·T, in K."""
    A, B, C = parameters
    return A + B * rho + C * T


def constants(T: Array, p: Array, y: Array) -> Array:
    """Return A, B and C by linear least squares. On one isotherm A stands for A + C·T, and C is zero."""
    columns = [np.ones_like(T), co2_density(T, p), T][: 3 if isotherms(T) > 1 else 2]
    return np.pad(linear_fit(columns, ordinate(y, T, p)), (0, 3 - len(columns)))


def _solubility(parameters: Any, T: Any, p: Any) -> Any:
    return np.exp(line(parameters, T, co2_density(T, p)) / T) / p


MST = Correlation(
    "Méndez-Santiago–Teja",
    "y",
    ("A", "B", "C"),
    _solubility,
    lambda T, p, y, held: constants(T, p, y),
    lambda isotherms, isobars: set(),
    ordinate,
)
MST_ISOTHERM = replace(
    MST,
    parameters=("A+C*T", "B"),
    function=lambda parameters, T, p: _solubility((*parameters, 0.0), T, p),
    start=lambda T, p, y, held: constants(T, p, y)[:2],
)
"""The form for a single isotherm, on which A and C cannot be told apart."""
