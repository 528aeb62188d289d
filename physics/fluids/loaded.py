"""Mixtures that are weighed into the PvT cell. For them `vapour_pressure` is the bubble pressure."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from physics.constants import MPA
from physics.correlations.base import SAME_ISOTHERM_K, Array
from physics.fluids.base import Fluid, PropertyUnavailable, Span
from physics.fluids.pcsaft import Component, PcSaftMixture
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table

ACID_G_MOL, WATER_G_MOL, CO2_G_MOL = 492.40, 18.015, 44.010
SOLVENT_G = 8.0
AQUEOUS = {f"carminic-water-{x}": x for x in ("0.00009", "0.00017", "0.00025", "0.00035", "0.00040")}
TERNARY = {f"carminic-water-co2-{x}": x for x in ("0.00008", "0.00024", "0.00039")}
CO2_DECANE = "co2-decane"
MIXTURE_NAMES = (*AQUEOUS, *TERNARY, CO2_DECANE)


class Charge(NamedTuple):
    component: str
    molar_mass_g: float
    grams: float


class LoadedMixture(Fluid):
    charges: Sequence[Charge]
    """From the least volatile to the most."""
    has_gas = False

    def viscosity(self, T: float, p: float) -> float:
        raise PropertyUnavailable(f"No viscosity is known for {self.name}")

    def heat_capacity(self, T: float, p: float) -> float:
        raise PropertyUnavailable(f"No heat capacity is known for {self.name}")

    def freezing_K(self, p: float) -> float:
        return pure_fluid("water").freezing_K(p)


class _Measured(LoadedMixture):
    """A table, interpolated smoothly along each isotherm and linearly between them."""

    def __init__(self, name: str, table: str, x_acid: str) -> None:
        from scipy.interpolate import PchipInterpolator

        self.name = name
        self.rows: Array = _rows(table, x_acid, "T_K", "p_MPa", "rho_kg_m3")
        groups = np.split(self.rows, np.flatnonzero(np.diff(self.rows[:, 0]) > SAME_ISOTHERM_K) + 1)
        self._temperatures = [float(group[:, 0].mean()) for group in groups]
        self._isotherms = []
        for group in groups:
            T, p_MPa, rho = group[np.argsort(group[:, 1])].T
            excess = rho - [self._base(*state) for state in zip(T, p_MPa * MPA, strict=True)]
            self._isotherms.append((PchipInterpolator(p_MPa, excess), p_MPa[0], p_MPa[-1] + 0.5))

    def _base(self, T: float, p: float) -> float:
        return 0.0

    def density(self, T: float, p: float) -> float:
        upper = min(max(int(np.searchsorted(self._temperatures, T)), 1), len(self._temperatures) - 1)
        pair = slice(upper - 1, upper + 1)
        values = [float(curve(min(max(p / MPA, low), high))) for curve, low, high in self._isotherms[pair]]
        return self._base(T, p) + float(np.interp(T, self._temperatures[pair], values))

    def span(self, quantity: str) -> Span:
        return Span(self._temperatures[0], self._temperatures[-1], MPA, 20 * MPA)


class _Aqueous(_Measured):
    def __init__(self, name: str) -> None:
        super().__init__(name, "carminic_water_density", AQUEOUS[name])
        self.charges = _acid_in_water(float(AQUEOUS[name]))

    def _base(self, T: float, p: float) -> float:
        return pure_fluid("water").density(T, p)

    def vapour_pressure(self, T: float) -> float:
        return pure_fluid("water").vapour_pressure(T)


class _Ternary(_Measured):
    has_gas = True

    def __init__(self, name: str) -> None:
        super().__init__(name, "carminic_water_co2_density", TERNARY[name])
        table = _rows("carminic_water_co2_bubble_points", TERNARY[name], "T_K", "p_MPa", "x_CO2_as_labelled")
        self.bubble_points: Array = table[:, :2]
        x_CO2 = float(table[0, 2])
        co2 = Charge("CO₂", CO2_G_MOL, SOLVENT_G / WATER_G_MOL * x_CO2 / (1 - x_CO2) * CO2_G_MOL)
        self.charges = [*_acid_in_water(float(TERNARY[name]) / (1 - x_CO2)), co2]
        self.notes = {
            "density": f"{name} is labelled {x_CO2:.0%} CO₂, but its densities are nearly those of pure CO₂. "
            "It is an empirical sample, whose bubble line is extrapolated above 343 K."
        }

    def vapour_pressure(self, T: float) -> float:
        (T1, p1), (T2, p2) = self.bubble_points[-2:]
        return float(np.interp(T, *self.bubble_points.T) + max(T - T2, 0) * (p2 - p1) / (T2 - T1)) * MPA


class _Co2InDecane(LoadedMixture):
    """Equimolar, by PC-SAFT with the parameters of Gross and Sadowski (2001) and k_ij = 0.128."""

    name, has_gas = CO2_DECANE, True
    CO2 = Component("carbon dioxide", CO2_G_MOL, 2.0729, 2.7852, 169.21)
    DECANE = Component("decane", 142.285, 4.6627, 3.8384, 243.87)

    def __init__(self) -> None:
        self._mixture = PcSaftMixture(self.CO2, self.DECANE, 0.128)
        decane = Charge("n-decane", self.DECANE.molar_mass_g, 5.0)
        self.charges = [decane, Charge("CO₂", CO2_G_MOL, decane.grams / decane.molar_mass_g * CO2_G_MOL)]

    def density(self, T: float, p: float) -> float:
        return self._mixture.density(T, p, 0.5, "liquid")

    def vapour_pressure(self, T: float) -> float:
        return self._mixture.bubble_pressure(T, 0.5)

    def span(self, quantity: str) -> Span:
        return Span(280.0, 400.0, 0.0, 70 * MPA)


@cache
def loaded_mixture(name: str) -> LoadedMixture:
    return _Aqueous(name) if name in AQUEOUS else _Ternary(name) if name in TERNARY else _Co2InDecane()


def _acid_in_water(x_acid: float) -> list[Charge]:
    acid_g = SOLVENT_G / WATER_G_MOL * x_acid / (1 - x_acid) * ACID_G_MOL
    return [Charge("carminic acid", ACID_G_MOL, acid_g), Charge("water", WATER_G_MOL, SOLVENT_G)]


def _rows(table: str, x_acid: str, *columns: str) -> Array:
    return np.array(
        [[float(row[c]) for c in columns] for row in shipped_table(table) if row["x_acid"] == x_acid]
    )
