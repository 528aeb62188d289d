"""Liquids of which little or nothing is known, and wrappers that add what the user states about them."""

import math
from collections.abc import Mapping, Sequence

import numpy as np

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.base import PROPERTIES, Fluid, StateRange
from physics.fluids.melting import melting_range_K
from physics.fluids.pure import pure_fluid

EXPANSIVITY_PER_K = (2e-4, 1.5e-3)
"""The range of the thermal expansivity, from aqueous solutions to light alkanes."""
TAIT_C, TAIT_B_MPA = 0.0894, (300.0, 50.0)
"""The Tait constant C, and the range of the Tait parameter B from aqueous solutions to light alkanes."""
ROOM_SWING_K = 3.0
"""How far from `ROOM_K` a density stated for room temperature may have been measured."""
TROUTON = 10.6
"""The entropy of vaporisation divided by R, by Trouton's rule."""


class UnknownLiquid(Fluid):
    """A liquid with only a name. The procedure uses the vapour pressure of water to keep it from boiling."""

    estimated = frozenset({"vapour_pressure", "freezing_K"})

    def __init__(self, name: str) -> None:
        self.name = name

    def may_boil_Pa(self, T: float) -> float:
        return pure_fluid("water").vapour_pressure(T)


class TypicalLiquid(UnknownLiquid):
    """A liquid of which only the density in the room, and perhaps one viscosity, is known.

    Its thermal expansion and its compression (Tait equation) lie midway between those of an aqueous solution
    and a light alkane. The viscosity is the same at all states.
    """

    estimated = UnknownLiquid.estimated | {"density", "viscosity"}

    def __init__(self, name: str, room_kg_m3: float, viscosity_Pa_s: float | None = None) -> None:
        super().__init__(name)
        self._room_kg_m3, self._viscosity = room_kg_m3, viscosity_Pa_s

    def density(self, T: float, p: float) -> float:
        return self._room_kg_m3 * math.prod(sum(ends) / 2 for ends in self._factors(T, p))

    def viscosity(self, T: float, p: float) -> float:
        return self._viscosity or super().viscosity(T, p)

    def density_u(self, T: float, p: float) -> float:
        """Return the standard uncertainty in kg/m³ that the guessed expansion and compression cause."""
        spreads = [abs(high - low) / 2 for low, high in self._factors(T, p)]
        return (
            self._room_kg_m3 * math.hypot(*spreads, ROOM_SWING_K * np.mean(EXPANSIVITY_PER_K)) / math.sqrt(3)
        )

    @staticmethod
    def _factors(T: float, p: float) -> tuple[list[float], list[float]]:
        """Return the two extreme factors on the density for temperature, and the two for pressure."""
        return (
            [math.exp(-alpha * (T - ROOM_K)) for alpha in EXPANSIVITY_PER_K],
            [1 / (1 - TAIT_C * math.log((B + p / MPA) / (B + 0.1))) for B in TAIT_B_MPA],
        )


class ConstantDensityLiquid(UnknownLiquid):
    """A liquid with a constant density, which is stated for the one state at which it is needed."""

    def __init__(self, name: str, kg_m3: float) -> None:
        super().__init__(name)
        self._kg_m3 = kg_m3

    def density(self, T: float, p: float) -> float:
        return self._kg_m3


class FluidWrapper(Fluid):
    """A wrapper that has all the properties of the fluid `base`. Subclasses override some of them."""

    def __init__(self, base: Fluid) -> None:
        self.base, self.name, self.critical_K, self.molar_mass = (
            base,
            base.name,
            base.critical_K,
            base.molar_mass,
        )
        self.dries_clean, self.notes = base.dries_clean, base.notes
        self.estimated, self.u_relative = base.estimated, base.u_relative

    @property
    def is_blank(self) -> bool:
        return self.base.is_blank

    def density(self, T: float, p: float) -> float:
        return self.base.density(T, p)

    def viscosity(self, T: float, p: float) -> float:
        return self.base.viscosity(T, p)

    def heat_capacity(self, T: float, p: float) -> float:
        return self.base.heat_capacity(T, p)

    def vapour_pressure(self, T: float) -> float:
        return self.base.vapour_pressure(T)

    def may_boil_Pa(self, T: float) -> float:
        return self.base.may_boil_Pa(T)

    def freezing_K(self, p: float) -> float:
        return self.base.freezing_K(p)

    def may_freeze_K(self, p: float) -> float:
        return self.base.may_freeze_K(p)

    def span(self, quantity: str) -> StateRange:
        return self.base.span(quantity)


class WithVapourPressure(FluidWrapper):
    """A fluid whose vapour pressure the user has stated.

    Between and beyond the stated points, ln p is linear in 1/T (Clausius–Clapeyron).
    """

    def __init__(self, base: Fluid, stated: float | Sequence[Sequence[float]]) -> None:
        """Wrap `base`. `stated` is one pressure in Pa for all temperatures, or (T in K, p in Pa) pairs."""
        super().__init__(base)
        self.estimated -= {"vapour_pressure"}
        self._fixed = float(stated) if isinstance(stated, int | float) else None
        self._line = (
            [] if isinstance(stated, int | float) else sorted((-1 / T, math.log(p)) for T, p in stated)
        )
        if len(self._line) == 1:
            # Trouton's rule gives the slope: ln(p/1 atm) = 10.6·(1 − T_boiling/T).
            y = self._line[0][1]
            self._line.append((0.0, max(math.log(ATMOSPHERE_PA) + TROUTON, y + 1)))

    def vapour_pressure(self, T: float) -> float:
        if self._fixed is not None:
            return self._fixed
        upper = min(max(sum(x < -1 / T for x, _ in self._line), 1), len(self._line) - 1)
        (x0, y0), (x1, y1) = self._line[upper - 1 : upper + 1]
        return math.exp(y0 + (y1 - y0) * (-1 / T - x0) / (x1 - x0))

    def may_boil_Pa(self, T: float) -> float:
        return self.vapour_pressure(T)


class WithMeltingPoint(FluidWrapper):
    """A fluid whose melting point the user has stated. Its rise with pressure is estimated."""

    def __init__(self, base: Fluid, melting_K: float) -> None:
        super().__init__(base)
        self.estimated -= {"freezing_K"}
        self._melting_K = melting_K

    def freezing_K(self, p: float) -> float:
        return melting_range_K("", self._melting_K, p)[0]

    def may_freeze_K(self, p: float) -> float:
        return melting_range_K("", self._melting_K, p)[1]


class ScaledFluid(FluidWrapper):
    """A fluid whose properties are multiplied by `factors`, such as one slightly impure bottle of it."""

    def __init__(self, base: Fluid, factors: Mapping[str, float]) -> None:
        super().__init__(base)
        self._density, self._viscosity, self._heat_capacity = (factors.get(each, 1.0) for each in PROPERTIES)

    def density(self, T: float, p: float) -> float:
        return self._density * self.base.density(T, p)

    def viscosity(self, T: float, p: float) -> float:
        return self._viscosity * self.base.viscosity(T, p)

    def heat_capacity(self, T: float, p: float) -> float:
        return self._heat_capacity * self.base.heat_capacity(T, p)
