"""The quadratic correlation of the isobaric heat capacity.

c_p = a0 + a1·p + a2·T + a3·p² + a4·T² + a5·p·T, with c_p in kJ/(kg·K), T in K and p in MPa.
"""

from typing import Any

import numpy as np

from physics.correlations.base import Array, Correlation


def _heat_capacity(parameters: Any, T: Any, p: Any) -> Any:
    a0, a1, a2, a3, a4, a5 = parameters
    return a0 + a1 * p + a2 * T + a3 * p * p + a4 * T * T + a5 * p * T


def _start(T: Array, p: Array, cp: Array, held: set[str]) -> Array:
    return np.array([cp.mean(), 0.0, 0.0, 0.0, 0.0, 0.0])


def _held(isotherms: int, isobars: int) -> set[str]:
    """Return the parameters that so many isotherms and isobars cannot determine."""
    by_temperature = {1: {"a2", "a4", "a5"}, 2: {"a4"}}.get(isotherms, set())
    return by_temperature | {1: {"a1", "a3", "a5"}, 2: {"a3"}}.get(isobars, set())


HEAT_CAPACITY = Correlation(
    "c_p surface",
    "cp_kJ_kg_K",
    ("a0", "a1", "a2", "a3", "a4", "a5"),
    _heat_capacity,
    _start,
    _held,
    fallbacks=({"a3"}, {"a3", "a5"}, {"a3", "a5", "a4"}),
)
