"""The modified Vogel–Fulcher–Tammann (VFT) correlation of viscosity.

η = exp[a + b·p + (c + d·p + e·p²)/(T − f)], with η in mPa·s, T in K and p in MPa.
"""

from typing import Any

import numpy as np

from physics.correlations.base import Array, Correlation, linear_fit, logarithm

NAMES = ("a", "b", "c", "d", "e", "f")


def _viscosity(parameters: Any, T: Any, p: Any) -> Any:
    a, b, c, d, e, f = parameters
    return np.exp(a + b * p + (c + p * (d + p * e)) / (T - f))


def _start(T: Array, p: Array, eta: Array, held: set[str]) -> Array:
    """Return starting values. With f fixed ln η is linear, so scan f and keep the best fit."""
    free = [name not in held for name in NAMES[:5]]

    def candidate(f: float) -> Array:
        columns = [np.ones_like(T), p, 1 / (T - f), p / (T - f), p * p / (T - f)]
        parameters = np.zeros(6)
        parameters[:5][free] = linear_fit(
            [c for c, use in zip(columns, free, strict=True) if use], np.log(eta)
        )
        parameters[5] = f
        return parameters

    shares = [0.0] if "f" in held else np.linspace(-1, 0.9, 20).tolist()
    candidates = [candidate(share * T.min()) for share in shares]
    return min(candidates, key=lambda each: float(np.sum(np.log(_viscosity(each, T, p) / eta) ** 2)))


def _held(isotherms: int, isobars: int) -> set[str]:
    """Return the parameters that so many isotherms and isobars cannot determine."""
    by_temperature = {1: {"c", "d", "f"}, 2: {"f"}}.get(isotherms, set())
    return by_temperature | {1: {"b", "d", "e"}, 2: {"e"}}.get(isobars, set())


VFT = Correlation(
    "Modified VFT",
    "eta_mPa_s",
    NAMES,
    _viscosity,
    _start,
    _held,
    logarithm,
    fallbacks=({"f"}, {"f", "e"}, {"f", "e", "d"}),
    on_trial="f",
)
