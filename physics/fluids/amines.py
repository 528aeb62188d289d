"""Aqueous amines: the 24 solutions measured by Concepción Rodríguez (2016), and other compositions."""

import math
from collections.abc import Mapping
from functools import cache

from physics.fluids.amine_surfaces import SOURCES, AmineSurface, amine_surface
from physics.fluids.base import PROPERTIES, Fluid, StateRange
from physics.fluids.pure import pure_fluid
from physics.fluids.shipped import shipped_table
from physics.fluids.tabulated import Rows, Surface, TabulatedLiquid

MOLAR_MASS_G = {"MDEA": 119.16, "DEA": 105.14, "MEA": 61.08, "TEA": 149.19, "DMAE": 89.14, "PZ": 86.14}
"""The molar mass of each amine, in g/mol."""
WATER_MOLAR_MASS_G = 18.015
TABLES = {column: table for table, column, _ in SOURCES.values()}
"""The name of the shipped table that holds each column."""
MOST_AMINE = 0.4
"""The highest total mass fraction of amine that is modelled. Callers add `MASS_FRACTION_TOLERANCE`."""
MASS_FRACTION_TOLERANCE = 0.005
"""A mass fraction within this distance of a measured one counts as measured."""
VISCOSITY_STAND_IN = "DEA"
"""The amine whose surface is used for an amine that has no measurements of a property."""


class AmineSolution(Fluid):
    """An aqueous solution of one or more amines, with properties from the surfaces in `amine_surfaces`.

    Its vapour pressure is that of its water by Raoult's law. It is taken to freeze where water does.
    """

    def __init__(self, name: str, fractions: Mapping[str, float]) -> None:
        """Make the solution from `fractions`, the mass fraction of each amine.

        In a blend, each amine has the effect per mass that it would have alone at the total mass fraction.
        """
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

    def span(self, quantity: str) -> StateRange:
        return _surface(next(iter(self.fractions)), quantity).span

    def slope_per_fraction(self, amine: str, quantity: str, T: float, p: float) -> float:
        """Return ∂ln y/∂w of the property y on this amine's surface, at `T` in K and `p` in Pa."""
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
        """Return a note on why the property is only an estimate, or an empty string if it is not one."""
        words = quantity.replace("_", " ")
        for amine in self.fractions:
            if not (measured := _compositions(amine, quantity)):
                return (
                    f"The tables hold no {words} of {amine}; "
                    f"that of {VISCOSITY_STAND_IN} is an estimate of it."
                )
            if len(measured) == 1 and abs(self._total - measured[0]) > MASS_FRACTION_TOLERANCE:
                crystals = " Piperazine may crystallise from so rich a solution." * (
                    amine == "PZ" and self._total > 0.13
                )
                return (
                    f"The {words} of aqueous {amine} was measured at w = {measured[0]:g} only. "
                    f"Elsewhere it is an estimate.{crystals}"
                )
        return f"The {words} of a blend is an estimate from its single amines." * (len(self.fractions) > 1)


class MeasuredSolution(AmineSolution):
    """One of the published solutions. Its measured properties come from fits to its own tables."""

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
        """Return the correlation fitted to this solution's own table of the property."""
        return self._own.surface(quantity)

    def span(self, quantity: str) -> StateRange:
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
    """Return the mass fractions at which this property was measured for the amine alone."""
    rows = shipped_table(SOURCES[quantity][0])
    return sorted({round(float(r["w_1"]), 2) for r in rows if r["amine_1"] == amine and not r["amine_2"]})


@cache
def amine_names() -> list[str]:
    """Return the names of the published solutions, such as ``MDEA30``."""
    return list(dict.fromkeys(row["sample"] for row in shipped_table("amine_density")))


def measured(sample: str, column: str) -> Rows:
    """Return the published rows (T in K, p in MPa, value of `column`) of a sample. There may be none."""
    rows = [row for row in shipped_table(TABLES[column]) if row["sample"] == sample]
    return [(float(row["T_K"]), float(row["p_MPa"]), float(row[column])) for row in rows]


@cache
def amine_solution(name: str) -> MeasuredSolution:
    """Return the published solution of this name. It is made once and then shared."""
    return MeasuredSolution(name)
