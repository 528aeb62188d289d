"""Liquids known from measured tables, represented by correlations refitted from them."""

from collections.abc import Mapping, Sequence

import numpy as np

from physics.constants import MPA
from physics.correlations.base import Array, Correlation
from physics.correlations.heat_capacity import HEAT_CAPACITY
from physics.correlations.tait import TAIT
from physics.correlations.vft import VFT
from physics.fluids.base import Fluid, PropertyUnavailable, Span
from physics.fluids.pure import pure_fluid

Rows = Sequence[Sequence[float]]
"""T_K, p_MPa and a value in the unit of its column."""

CORRELATIONS = {"density": TAIT, "viscosity": VFT, "heat_capacity": HEAT_CAPACITY}


class Surface:
    """A correlation fitted to rows, evaluated in the rows' unit."""

    def __init__(self, correlation: Correlation, rows: Rows) -> None:
        self.rows: Array = np.array(rows, dtype=float)
        T, p, y = self.rows.T
        self._function = correlation.function
        self.parameters: list[float] = correlation.refit(T, p, y).tolist()
        self.residuals: Array = y - correlation.function(self.parameters, T, p)
        self.span = Span(T.min(), T.max(), p.min() * MPA, p.max() * MPA)

    def __call__(self, T: float, p: float) -> float:
        return float(self._function(self.parameters, T, p / MPA))


class TabulatedLiquid(Fluid):
    """It boils like water of mole fraction `water_fraction` (Raoult's law), and freezes like water."""

    def __init__(self, name: str, tables: Mapping[str, Rows], water_fraction: float = 1.0) -> None:
        """`tables` are keyed by column: ``rho_kg_m3``, ``eta_mPa_s``, ``cp_kJ_kg_K``."""
        self.name = name
        self._tables, self._water_fraction = tables, water_fraction
        self._surfaces: dict[str, Surface] = {}

    def surface(self, quantity: str) -> Surface:
        if quantity not in self._surfaces:
            correlation = CORRELATIONS[quantity]
            if not self._tables.get(correlation.quantity):
                raise PropertyUnavailable(f"No {quantity.replace('_', ' ')} is known for {self.name}")
            self._surfaces[quantity] = Surface(correlation, self._tables[correlation.quantity])
        return self._surfaces[quantity]

    def density(self, T: float, p: float) -> float:
        return self.surface("density")(T, p)

    def viscosity(self, T: float, p: float) -> float:
        return self.surface("viscosity")(T, p) * 1e-3

    def heat_capacity(self, T: float, p: float) -> float:
        return self.surface("heat_capacity")(T, p) * 1e3

    def vapour_pressure(self, T: float) -> float:
        return self._water_fraction * pure_fluid("water").vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        return pure_fluid("water").freezing_K(p)

    def span(self, quantity: str) -> Span:
        return self.surface(quantity).span
