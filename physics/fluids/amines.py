"""Aqueous amines: the 24 solutions measured by Concepción Rodríguez (2016), and those in between."""

import math
from collections.abc import Mapping
from functools import cache

from physics.fluids.amine_surfaces import SOURCES, AmineSurface, amine_surface
from physics.fluids.base import PROPERTIES, Fluid, Span
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table
from physics.fluids.tabulated import Rows, Surface, TabulatedLiquid

MOLAR_MASS_G = {"MDEA": 119.16, "DEA": 105.14, "MEA": 61.08, "TEA": 149.19, "DMAE": 89.14, "PZ": 86.14}
WATER_MOLAR_MASS_G = 18.015
TABLES = {column: table for table, column, _ in SOURCES.values()}
MOST_AMINE = 0.4
REACH = 0.005
"""How far beyond a measured mass fraction still counts as that one."""
VISCOSITY_STAND_IN = "DEA"


class AmineSolution(Fluid):
    """It boils by Raoult's law for its water, and freezes no sooner than water."""

    def __init__(self, name: str, fractions: Mapping[str, float]) -> None:
        """`fractions` are the amines' mass fractions. In a blend each acts as it would alone at their sum."""
        self.name, self.fractions, self._total = name, fractions, sum(fractions.values())
        water = (1 - self._total) / WATER_MOLAR_MASS_G
        self._water_x = water / (water + sum(w / MOLAR_MASS_G[amine] for amine, w in fractions.items()))
        self._water = pure_fluid("water")
        self.notes = {quantity: note for quantity in PROPERTIES if (note := self._why_estimated(quantity))}
        self.estimated = frozenset(self.notes)

    def density(self, T: float, p: float) -> float:
        return self._value("density", T, p)

    def viscosity(self, T: float, p: float) -> float:
        return self._value("viscosity", T, p)

    def heat_capacity(self, T: float, p: float) -> float:
        return self._value("heat_capacity", T, p)

    def vapour_pressure(self, T: float) -> float:
        return self._water_x * self._water.vapour_pressure(T)

    def freezing_K(self, p: float) -> float:
        return self._water.freezing_K(p)

    def span(self, quantity: str) -> Span:
        return _surface(next(iter(self.fractions)), quantity).span

    def slope_per_fraction(self, amine: str, quantity: str, T: float, p: float) -> float:
        """∂ln y/∂w, by the amine's surface."""
        surface, low, high = _surface(amine, quantity), self._total - 0.005, self._total + 0.005
        return (high * surface.per_fraction(T, p, high) - low * surface.per_fraction(T, p, low)) / (
            high - low
        )

    def _value(self, quantity: str, T: float, p: float) -> float:
        excess = sum(
            w * _surface(amine, quantity).per_fraction(T, p, self._total)
            for amine, w in self.fractions.items()
        )
        return self._water.as_liquid(quantity, T, p) * math.exp(excess)

    def _why_estimated(self, quantity: str) -> str:
        words = quantity.replace("_", " ")
        for amine in self.fractions:
            if not (measured := _compositions(amine, quantity)):
                return (
                    f"The tables hold no {words} of {amine}; "
                    f"that of {VISCOSITY_STAND_IN} is an estimate of it."
                )
            if len(measured) == 1 and abs(self._total - measured[0]) > REACH:
                crystals = " Piperazine may crystallise from so rich a solution." * (
                    amine == "PZ" and self._total > 0.13
                )
                return (
                    f"The {words} of aqueous {amine} was measured at w = {measured[0]:g} only. "
                    f"Elsewhere it is an estimate.{crystals}"
                )
        return f"The {words} of a blend is an estimate from its single amines." * (len(self.fractions) > 1)


class MeasuredSolution(AmineSolution):
    """Its own tables give what they hold."""

    def __init__(self, name: str) -> None:
        first = next(row for row in shipped_table("amine_density") if row["sample"] == name)
        self._own = TabulatedLiquid(name, {column: measured(name, column) for column in TABLES})
        super().__init__(
            name, {first[f"amine_{n}"]: float(first[f"w_{n}"]) for n in (1, 2) if first[f"amine_{n}"]}
        )
        if name == "TEA20":
            disagree = "The published TEA20 viscosities disagree between isotherms by up to 8 %."
            self.notes = {**self.notes, "viscosity": disagree}

    def surface(self, quantity: str) -> Surface:
        return self._own.surface(quantity)

    def span(self, quantity: str) -> Span:
        return self._own.span(quantity) if self._own.holds(quantity) else super().span(quantity)

    def _value(self, quantity: str, T: float, p: float) -> float:
        if self._own.holds(quantity):
            return float(getattr(self._own, quantity)(T, p))
        return super()._value(quantity, T, p)

    def _why_estimated(self, quantity: str) -> str:
        return "" if self._own.holds(quantity) else super()._why_estimated(quantity)


def _surface(amine: str, quantity: str) -> AmineSurface:
    found = amine_surface(amine, quantity) or amine_surface(VISCOSITY_STAND_IN, quantity)
    assert found is not None
    return found


@cache
def _compositions(amine: str, quantity: str) -> list[float]:
    rows = shipped_table(SOURCES[quantity][0])
    return sorted({round(float(r["w_1"]), 2) for r in rows if r["amine_1"] == amine and not r["amine_2"]})


@cache
def amine_names() -> list[str]:
    return list(dict.fromkeys(row["sample"] for row in shipped_table("amine_density")))


def measured(sample: str, column: str) -> Rows:
    """The published rows of one sample; empty if that property was not measured."""
    rows = [row for row in shipped_table(TABLES[column]) if row["sample"] == sample]
    return [(float(row["T_K"]), float(row["p_MPa"]), float(row[column])) for row in rows]


@cache
def amine_solution(name: str) -> MeasuredSolution:
    return MeasuredSolution(name)
