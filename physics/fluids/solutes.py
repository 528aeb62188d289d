"""Solids that dissolve in compressed CO₂."""

import math
from abc import ABC, abstractmethod
from functools import cache

import numpy as np

from physics.constants import MPA
from physics.fluids import mst
from physics.fluids.peng_robinson import Critical, Solid, solubility
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table
from physics.fluids.tabulated import Rows

SAME_T_K = 0.5


class Solute(ABC):
    def __init__(self, name: str, molar_mass: float, highest_K: float, purity: float = 1.0) -> None:
        """`highest_K` is where it decomposes or melts."""
        self.name, self.molar_mass, self.highest_K, self.purity = name, molar_mass, highest_K, purity

    @abstractmethod
    def solubility(self, T: float, p: float) -> float:
        """Mole fraction at saturation."""

    def extrapolated(self, T: float) -> bool:
        return False

    def concentration(self, T: float, p: float) -> float:
        """Mass per volume at saturation. The CO₂ is taken to be as dense as it is alone."""
        co2, y = pure_fluid("CO2"), min(self.solubility(T, p), 0.5)
        return y / (1 - y) * co2.density(T, p) * self.molar_mass / co2.molar_mass


class MstSolute(Solute):
    """Méndez-Santiago–Teja: T·ln(y·p) = A + B·ρ + C·T, with p in MPa and ρ in kg/m³."""

    def __init__(
        self, name: str, molar_mass: float, highest_K: float, constants: tuple[float, float, float]
    ) -> None:
        super().__init__(name, molar_mass, highest_K)
        self.constants = constants

    def solubility(self, T: float, p: float) -> float:
        exponent = mst.line(self.constants, T, pure_fluid("CO2").density(T, p)) / T
        return min(math.exp(min(exponent, 50.0)) / (p / MPA), 1.0)


class TabulatedSolute(MstSolute):
    """The correlation, with its misses interpolated along and between isotherms to meet the table."""

    def __init__(self, name: str, molar_mass: float, highest_K: float, rows: Rows) -> None:
        T, p_MPa, y = np.array(sorted(map(tuple, rows)), dtype=float).T
        rho = mst.co2_density(T, p_MPa)
        A, B, C = mst.constants(T, p_MPa, y).tolist()
        super().__init__(name, molar_mass, highest_K, (A, B, C))
        misses = (mst.ordinate(y, T, p_MPa) - mst.line(self.constants, T, rho)) / T
        groups = np.split(np.arange(len(T)), np.flatnonzero(np.diff(T) > SAME_T_K) + 1)
        ordered = [group[np.argsort(rho[group])] for group in groups]
        self._temperatures = [float(T[group].mean()) for group in groups]
        self._misses = [(rho[group], misses[group]) for group in ordered]

    def solubility(self, T: float, p: float) -> float:
        rho = pure_fluid("CO2").density(T, p)
        by_isotherm = [np.interp(rho, *isotherm) for isotherm in self._misses]
        return super().solubility(T, p) * math.exp(np.interp(T, self._temperatures, by_isotherm))

    def extrapolated(self, T: float) -> bool:
        return not self._temperatures[0] - SAME_T_K <= T <= self._temperatures[-1] + SAME_T_K


class Naphthalene(Solute):
    """As an expanded gas. The manual gives the source of each constant."""

    SOLID = Solid(Critical(748.4, 4.05e6, 0.302), 114.9e-6, 28.7, 308.15, 71_000.0)
    K_IJ = 0.095

    def __init__(self) -> None:
        # Under compressed CO₂ it melts some 20 K below its triple point of 353.4 K.
        super().__init__("naphthalene", 0.12817, 331.0)

    def solubility(self, T: float, p: float) -> float:
        return float(solubility(self.SOLID, self.K_IJ, T, p))


@cache
def shipped_solutes() -> dict[str, Solute]:
    rows = [[float(cell) for cell in row.values()] for row in shipped_table("carminic_co2_solubility")]
    carminic = TabulatedSolute("carminic-acid", 0.49240, 409.0, rows)
    carminic.purity = 0.95
    return {solute.name: solute for solute in (carminic, Naphthalene())}


SOLUTE_NAMES = ("carminic-acid", "naphthalene")
