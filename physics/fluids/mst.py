"""Méndez-Santiago–Teja solubility of a solid in CO₂: T·ln(y·p) = A + B·ρ + C·T, with ρ in kg/m³."""

from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from physics.constants import MPA
from physics.correlations.base import Array, Correlation, isotherms, linear_fit
from physics.fluids.pure import pure_fluid


def co2_density(T_K: Any, p_MPa: Any) -> Array:
    states = np.stack(np.broadcast_arrays(T_K, p_MPa), axis=-1).astype(float)
    return _densities(states.tobytes()).reshape(states.shape[:-1])


@lru_cache(maxsize=8)
def _densities(states: bytes) -> Array:
    """Remembered, because a fit asks for the same states at every step."""
    co2 = pure_fluid("CO2")
    return np.array([co2.density(T, p * MPA) for T, p in np.frombuffer(states).reshape(-1, 2).tolist()])


def ordinate(y: Any, T: Any, p: Any) -> Any:
    """The left side of the equation, in which it is linear."""
    return T * np.log(y * p)


def line(parameters: Any, T: Any, rho: Any) -> Any:
    A, B, C = parameters
    return A + B * rho + C * T


def constants(T: Array, p: Array, y: Array) -> Array:
    """A, B and C by linear least squares. On one isotherm A stands for A + C·T, and C is zero."""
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
