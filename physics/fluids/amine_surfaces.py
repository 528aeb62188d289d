"""The properties of an aqueous amine as a smooth function of temperature, pressure and mass fraction.

ln(y/y_water) = w·P₁(T, p) + w²·P₂(T, p) + w³·P₃(T, p), where y is the property, w is the amine's mass
fraction, and the P are polynomials fitted to the measured solutions. At w = 0 it gives pure water.
"""

from functools import cache
from typing import Any

import numpy as np

from physics.constants import MPA
from physics.correlations.base import Array
from physics.fluids.base import StateRange
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table

SOURCES = {
    "density": ("amine_density", "rho_kg_m3", 1.0),
    "viscosity": ("amine_viscosity", "eta_mPa_s", 1e-3),
    "heat_capacity": ("amine_heat_capacity", "cp_kJ_kg_K", 1e3),
}
"""For each property: its shipped table, its column, and the factor that converts the column to SI."""
DEGREES = {"density": (3, 2, 1), "viscosity": (3, 2), "heat_capacity": (2,)}
"""For each property, the degrees of the polynomials P₁, P₂ and P₃."""
CUBIC_PENALTY = 0.02
"""The weight that keeps P₃ small. Without it, one slightly wrong solution would bend the whole surface."""


def measured_rows(amine: str, quantity: str) -> Array:
    """Return the measurements of this amine without a second one, as rows of T, p, w and the value, in SI."""
    table, column, unit = SOURCES[quantity]
    rows = [row for row in shipped_table(table) if row["amine_1"] == amine and not row["amine_2"]]
    numbers = [[float(row[key]) for key in ("T_K", "p_MPa", "w_1", column)] for row in rows]
    return np.array(np.reshape(numbers, (-1, 4)) * [1.0, MPA, 1.0, unit])


class AmineSurface:
    """The fitted surface of one property of one amine, from rows as `measured_rows` gives them."""

    def __init__(self, quantity: str, rows: Array) -> None:
        T, p, w, y = rows.T
        self.compositions = sorted(set(w.round(2).tolist()))
        """The mass fractions that were measured."""
        self.span = StateRange(T.min(), T.max(), p.min(), p.max())
        self._powers = [
            (k, i, j)
            for k, degree in enumerate(DEGREES[quantity][: len(self.compositions)])
            for i in range(degree + 1)
            for j in range(degree + 1 - i)
        ]
        water = {
            state: pure_fluid("water").as_liquid(quantity, *state) for state in set(zip(T, p, strict=True))
        }
        excess = np.log(y / [water[state] for state in zip(T, p, strict=True)])
        penalty = np.diag([CUBIC_PENALTY * (k == 2) for k, _, _ in self._powers])
        design = np.vstack([np.column_stack(self._terms(T, p, w)) * w[:, None], penalty])
        self._coefficients = np.linalg.lstsq(design, np.pad(excess, (0, len(penalty))))[0].tolist()

    def per_fraction(self, T: float, p: float, w: float) -> float:
        """Return ln(y/y_water)/w at `T` in K, `p` in Pa and the amine's mass fraction `w`."""
        return float(sum(c * term for c, term in zip(self._coefficients, self._terms(T, p, w), strict=True)))

    def _terms(self, T: Any, p: Any, w: Any) -> list[Any]:
        scaled_T, scaled_p = (T - 330) / 50, p / (100 * MPA)
        return [w**k * scaled_T**i * scaled_p**j for k, i, j in self._powers]


@cache
def amine_surface(amine: str, quantity: str) -> AmineSurface | None:
    """Return the surface of this amine and property, or None if the property was not measured."""
    rows = measured_rows(amine, quantity)
    return AmineSurface(quantity, rows) if len(rows) else None
