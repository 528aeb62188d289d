"""The built-in mixtures of the PvT cell: carminic acid solutions from tables, and CO₂ in decane.

The `vapour_pressure` of a mixture is its bubble pressure.
"""

from functools import cache

import numpy as np

from physics.constants import MPA
from physics.correlations.base import SAME_ISOTHERM_K, Array
from physics.fluids.base import Fluid, StateRange
from physics.fluids.pcsaft import COMPONENTS, PcSaftComponent, PcSaftMixture
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table

AQUEOUS = ("0.00009", "0.00017", "0.00025", "0.00035", "0.00040")
"""The measured mole fractions of carminic acid in water, spelled as in the tables."""
TERNARY = ("0.00008", "0.00024", "0.00039")
"""The measured mole fractions of carminic acid in water + CO₂, spelled as in the tables."""
MOST_ACID = 0.00045
"""The highest mole fraction of acid for which `CarminicSolution` is used. Above it, the mixing is ideal."""


class _Isotherms:
    """A table interpolated by PCHIP along each isotherm, and linearly between isotherms.

    Its rows hold T in K, p in MPa and a value. It is called with `T` in K and `p` in Pa.
    """

    def __init__(self, rows: Array) -> None:
        from scipy.interpolate import PchipInterpolator

        groups = np.split(rows, np.flatnonzero(np.diff(rows[:, 0]) > SAME_ISOTHERM_K) + 1)
        self._temperatures = [float(group[:, 0].mean()) for group in groups]
        ordered = [group[np.argsort(group[:, 1])].T for group in groups]
        self._curves = [(PchipInterpolator(p_MPa, y), p_MPa[0], p_MPa[-1] + 0.5) for _, p_MPa, y in ordered]
        self.span = StateRange(self._temperatures[0], self._temperatures[-1], MPA, 20 * MPA)

    def __call__(self, T: float, p: float) -> float:
        upper = min(max(int(np.searchsorted(self._temperatures, T)), 1), len(self._temperatures) - 1)
        pair = slice(upper - 1, upper + 1)
        values = [float(curve(min(max(p / MPA, low), high))) for curve, low, high in self._curves[pair]]
        return float(np.interp(T, self._temperatures[pair], values))


@cache
def _density_above_water(label: str) -> _Isotherms:
    """Return by how many kg/m³ the solution with this mole fraction is denser than water."""
    rows = _rows("carminic_water_density", label, "T_K", "p_MPa", "rho_kg_m3")
    rows[:, 2] -= [pure_fluid("water").density(T, p_MPa * MPA) for T, p_MPa, _ in rows]
    return _Isotherms(rows)


class CarminicSolution(Fluid):
    """Carminic acid in water, at the mole fraction `x_acid`.

    The density is linear in the mole fraction between water and the measured solutions. The viscosity, vapour
    pressure and freezing point are those of water.
    """

    estimated = frozenset({"viscosity"})

    def __init__(self, name: str, x_acid: float) -> None:
        self.name, self._water = name, pure_fluid("water")
        labels = ["0", *AQUEOUS]
        upper = min(max(sum(float(label) < x_acid for label in labels), 1), len(AQUEOUS))
        low, high = labels[upper - 1 : upper + 1]
        share = (x_acid - float(low)) / (float(high) - float(low))
        self._tables = [
            (_density_above_water(label), weight)
            for label, weight in ((low, 1 - share), (high, share))
            if label != "0"
        ]

    def density(self, T: float, p: float) -> float:
        return self._water.density(T, p) + sum(weight * table(T, p) for table, weight in self._tables)

    def viscosity(self, T: float, p: float) -> float:
        return self._water.viscosity(T, p)

    def vapour_pressure(self, T: float) -> float:
        return self._water.vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        return self._water.freezing_K(p)

    def span(self, quantity: str) -> StateRange:
        return self._tables[0][0].span


class CarminicTernary(Fluid):
    """A measured mixture of carminic acid, water and CO₂, interpolated from its tables.

    `label` is one of `TERNARY`.
    """

    def __init__(self, name: str, label: str) -> None:
        self.name = name
        self._table = _Isotherms(_rows("carminic_water_co2_density", label, "T_K", "p_MPa", "rho_kg_m3"))
        table = _rows("carminic_water_co2_bubble_points", label, "T_K", "p_MPa", "x_CO2_as_labelled")
        self.bubble_points: Array = table[:, :2]
        """The measured bubble points, as rows of T in K and p in MPa."""
        self.x_CO2 = float(table[0, 2])
        self.notes = {
            "density": f"{name} is labelled {self.x_CO2:.0%} CO₂, "
            "but its densities are nearly those of pure CO₂. "
            "It is an empirical sample, whose bubble line is extrapolated above 343 K."
        }

    def density(self, T: float, p: float) -> float:
        return self._table(T, p)

    def vapour_pressure(self, T: float) -> float:
        (T1, p1), (T2, p2) = self.bubble_points[-2:]
        return float(np.interp(T, *self.bubble_points.T) + max(T - T2, 0) * (p2 - p1) / (T2 - T1)) * MPA

    def freezing_K(self, p: float) -> float:
        return pure_fluid("water").freezing_K(p)

    def span(self, quantity: str) -> StateRange:
        return self._table.span


class Co2InDecane(Fluid):
    """Liquid n-decane with the mole fraction `x_CO2` of dissolved CO₂.

    The density and bubble pressure are by PC-SAFT, with the parameters of Gross and Sadowski (2001).
    """

    estimated = frozenset({"viscosity"})

    DECANE, K_IJ = PcSaftComponent("decane", 142.285, 4.6627, 3.8384, 243.87), 0.128

    def __init__(self, name: str, x_CO2: float) -> None:
        self.name, self._x = name, x_CO2
        self._mixture = PcSaftMixture(COMPONENTS["carbon dioxide"], self.DECANE, self.K_IJ)

    def density(self, T: float, p: float) -> float:
        return self._mixture.density(T, p, self._x, "liquid")

    def viscosity(self, T: float, p: float) -> float:
        """Return a rough viscosity in Pa·s: that of decane times 0.2^x, because dissolved gas thins it."""
        return float(pure_fluid("n-decane").viscosity(T, p) * 0.2**self._x)

    def vapour_pressure(self, T: float) -> float:
        return self._mixture.bubble_pressure(T, self._x)

    def may_freeze_K(self, p: float) -> float:
        return pure_fluid("n-decane").may_freeze_K(p)

    def span(self, quantity: str) -> StateRange:
        return StateRange(280.0, 400.0, 0.0, 70 * MPA)


def _rows(table: str, x_acid: str, *columns: str) -> Array:
    return np.array(
        [[float(row[c]) for c in columns] for row in shipped_table(table) if row["x_acid"] == x_acid]
    )
