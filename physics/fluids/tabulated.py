"""Liquids that are known from measured tables. A correlation is fitted to the table of each property."""

from collections.abc import Mapping, Sequence

import numpy as np

from physics.constants import MPA
from physics.correlations.base import SAME_ISOBAR_MPA, Array, Correlation, isotherms, levels
from physics.correlations.heat_capacity import HEAT_CAPACITY
from physics.correlations.tait import TAIT
from physics.correlations.vft import VFT
from physics.fluids.base import Fluid, StateRange
from physics.fluids.pure import pure_fluid

Rows = Sequence[Sequence[float]]
"""A table whose rows hold T in K, p in MPa, and a value in the unit of its column."""

CORRELATIONS = {"density": TAIT, "viscosity": VFT, "heat_capacity": HEAT_CAPACITY}


class Surface:
    """A correlation fitted to the rows of a table, with its parameters, residuals and range."""

    def __init__(self, correlation: Correlation, rows: Rows) -> None:
        self.rows: Array = np.array(rows, dtype=float)
        T, p, y = self.rows.T
        self._function = correlation.function
        self.parameters: list[float] = correlation.refit(T, p, y).tolist()
        self.residuals: Array = y - correlation.function(self.parameters, T, p)
        self.span = StateRange(T.min(), T.max(), p.min() * MPA, p.max() * MPA)

    def __call__(self, T: float, p: float) -> float:
        """Return the fitted value at `T` in K and `p` in Pa (not MPa), in the unit of the table's column."""
        return float(self._function(self.parameters, T, p / MPA))


class TabulatedLiquid(Fluid):
    """A liquid whose properties come from Tait, VFT and heat capacity correlations fitted to its tables.

    A table says nothing about phases, so the liquid is taken to boil and freeze like water.
    """

    estimated = frozenset({"vapour_pressure", "freezing_K"})

    def __init__(self, name: str, tables: Mapping[str, Rows]) -> None:
        """Store the `tables`, which are keyed by column: ``rho_kg_m3``, ``eta_mPa_s`` or ``cp_kJ_kg_K``."""
        self.name, self._tables = name, tables
        self._surfaces: dict[str, Surface] = {}
        self.notes = {
            quantity: note
            for quantity in CORRELATIONS
            if self.holds(quantity) and (note := self._guess_note(quantity))
        }

    def holds(self, quantity: str) -> bool:
        """Return whether there is a table of ``density``, ``viscosity`` or ``heat_capacity``."""
        return bool(self._tables.get(CORRELATIONS[quantity].quantity))

    def surface(self, quantity: str) -> Surface:
        """Return the property's fitted correlation. Raises PropertyUnavailable if there is no table of it."""
        if quantity not in self._surfaces:
            if not self.holds(quantity):
                raise self._unknown(quantity)
            correlation = CORRELATIONS[quantity]
            self._surfaces[quantity] = Surface(correlation, self._tables[correlation.quantity])
        return self._surfaces[quantity]

    def density(self, T: float, p: float) -> float:
        return self.surface("density")(T, p)

    def viscosity(self, T: float, p: float) -> float:
        return self.surface("viscosity")(T, p) * 1e-3

    def heat_capacity(self, T: float, p: float) -> float:
        return self.surface("heat_capacity")(T, p) * 1e3

    def vapour_pressure(self, T: float) -> float:
        return pure_fluid("water").vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        return pure_fluid("water").freezing_K(p)

    def span(self, quantity: str) -> StateRange:
        return self.surface(quantity).span

    def _guess_note(self, quantity: str) -> str:
        """Return a note on what must be guessed if the table has only one pressure or one temperature."""
        T, p, _ = np.array(self._tables[CORRELATIONS[quantity].quantity], dtype=float).T
        words, guesses = quantity.replace("_", " "), []
        if levels(p, SAME_ISOBAR_MPA) == 1:
            guess = (
                "its compressibility is a guess, that of a stiff liquid"
                if quantity == "density"
                else f"it is a guess that pressure leaves its {words} unchanged"
            )
            guesses.append(f"The table of {self.name} has one pressure, so {guess}.")
        if isotherms(T) == 1:
            guesses.append(
                f"The table of {self.name} has one temperature, so it is a guess that warming leaves its "
                f"{words} unchanged."
            )
        return " ".join(guesses)
