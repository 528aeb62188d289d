"""The solids that the solubility cell dissolves in compressed CO₂, each with a model of its solubility."""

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
"""Temperatures that differ by no more than this belong to one isotherm."""


class Solute(ABC):
    """The base class of a solid that dissolves in CO₂."""

    def __init__(self, name: str, molar_mass: float, highest_K: float, purity: float = 1.0) -> None:
        """Store the constants. `molar_mass` is in kg/mol, and `purity` is a mass fraction.

        `highest_K` is the temperature at which the solid decomposes or melts.
        """
        self.name, self.molar_mass, self.highest_K, self.purity = name, molar_mass, highest_K, purity

    @abstractmethod
    def solubility(self, T: float, p: float) -> float:
        """Return the solute's mole fraction in saturated CO₂ at `T` in K and `p` in Pa."""

    def extrapolated(self, T: float) -> bool:
        """Return whether `T` in K lies outside the measured isotherms on which the model rests."""
        return False

    def concentration(self, T: float, p: float) -> float:
        """Return the mass of solute per volume at saturation, in kg/m³, at `T` in K and `p` in Pa.

        The CO₂ is taken to have the density of pure CO₂.
        """
        co2, y = pure_fluid("CO2"), min(self.solubility(T, p), 0.5)
        return y / (1 - y) * co2.density(T, p) * self.molar_mass / co2.molar_mass


class MstSolute(Solute):
    """A solute that follows the Méndez-Santiago–Teja equation, T·ln(y·p) = A + B·ρ + C·T.

    `constants` are A, B and C, for p in MPa and ρ in kg/m³.
    """

    def __init__(
        self, name: str, molar_mass: float, highest_K: float, constants: tuple[float, float, float]
    ) -> None:
        super().__init__(name, molar_mass, highest_K)
        self.constants = constants

    def solubility(self, T: float, p: float) -> float:
        exponent = mst.line(self.constants, T, pure_fluid("CO2").density(T, p)) / T
        return min(math.exp(min(exponent, 50.0)) / (p / MPA), 1.0)


class TabulatedSolute(MstSolute):
    """A solute with measured solubilities, given as rows of T in K, p in MPa and mole fraction.

    The Méndez-Santiago–Teja equation is fitted to the rows. Its residuals are interpolated along and between
    the isotherms and added back, so that the model passes through the measurements.
    """

    def __init__(self, name: str, molar_mass: float, highest_K: float, rows: Rows) -> None:
        T, p_MPa, y = np.array(sorted(map(tuple, rows)), dtype=float).T
        rho = mst.co2_density(T, p_MPa)
        A, B, C = mst.constants(T, p_MPa, y).tolist()
        super().__init__(name, molar_mass, highest_K, (A, B, C))
        residuals = (mst.ordinate(y, T, p_MPa) - mst.line(self.constants, T, rho)) / T
        groups = np.split(np.arange(len(T)), np.flatnonzero(np.diff(T) > SAME_T_K) + 1)
        ordered = [group[np.argsort(rho[group])] for group in groups]
        self._temperatures = [float(T[group].mean()) for group in groups]
        self._residuals = [(rho[group], residuals[group]) for group in ordered]

    def solubility(self, T: float, p: float) -> float:
        rho = pure_fluid("CO2").density(T, p)
        by_isotherm = [np.interp(rho, *isotherm) for isotherm in self._residuals]
        return super().solubility(T, p) * math.exp(np.interp(T, self._temperatures, by_isotherm))

    def extrapolated(self, T: float) -> bool:
        return not self._temperatures[0] - SAME_T_K <= T <= self._temperatures[-1] + SAME_T_K


class Naphthalene(Solute):
    """Naphthalene, by the expanded-gas (Peng–Robinson) model. The manual gives each constant's source."""

    SOLID = Solid(Critical(748.4, 4.05e6, 0.302), 114.9e-6, 28.7, 308.15, 71_000.0)
    K_IJ = 0.095

    def __init__(self) -> None:
        # Under compressed CO₂ it melts some 20 K below its triple point of 353.4 K.
        super().__init__("naphthalene", 0.12817, 331.0)

    def solubility(self, T: float, p: float) -> float:
        return float(solubility(self.SOLID, self.K_IJ, T, p))


@cache
def shipped_solutes() -> dict[str, Solute]:
    """Return the built-in solutes by name."""
    rows = [[float(cell) for cell in row.values()] for row in shipped_table("carminic_co2_solubility")]
    carminic = TabulatedSolute("carminic-acid", 0.49240, 409.0, rows)
    carminic.purity = 0.95
    return {solute.name: solute for solute in (carminic, Naphthalene())}


SOLUTE_NAMES = ("carminic-acid", "naphthalene")
