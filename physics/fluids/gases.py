"""Gases and binary gas mixtures, with their dew lines. SI units."""

import threading
from abc import ABC, abstractmethod
from collections.abc import Mapping

import numpy as np

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.coolprop import coolprop
from physics.fluids.pcsaft import Component, PcSaftMixture
from physics.fluids.pure import pure_fluid

SEARCHED_PA = np.geomspace(0.01 * MPA, 22 * MPA, 60).tolist()
LIQUID_JUMP = 3.0
"""ρ/p grows by this factor between neighbouring pressures only if a narrow two-phase band lies between."""


class Gas(ABC):
    def __init__(self, fractions: Mapping[str, float]) -> None:
        self.fractions = fractions
        """Mole fractions; empty for a pure gas."""
        self._dew_Pa: dict[float, float | None] = {}

    @abstractmethod
    def density(self, T: float, p: float) -> float:
        """As one phase."""

    @abstractmethod
    def condenses(self, T: float, p: float) -> bool: ...

    def highest_Pa(self, T: float) -> float:
        """Beyond this, more gas only makes more liquid."""
        return float("inf")

    def dew_pressure(self, T: float) -> float | None:
        """The lowest pressure at which liquid forms, or None if none does up to 22 MPa."""
        if T not in self._dew_Pa:
            self._dew_Pa[T] = self._find_dew(T)
        return self._dew_Pa[T]

    def _find_dew(self, T: float) -> float | None:
        def wet(p: float, dry: float) -> bool:
            try:
                return (
                    self.condenses(T, p) or self.density(T, p) / p > LIQUID_JUMP * self.density(T, dry) / dry
                )
            except PropertyUnavailable:
                # The gas root has ceased to exist.
                return True

        low = SEARCHED_PA[0]
        for high in SEARCHED_PA:
            if wet(high, low):
                for _ in range(10):
                    middle = (low + high) / 2
                    low, high = (low, middle) if wet(middle, low) else (middle, high)
                return float(high)
            low = high
        return None


class PureGas(Gas):
    def __init__(self, name: str) -> None:
        super().__init__({})
        self._fluid = pure_fluid(name)

    def density(self, T: float, p: float) -> float:
        return self._fluid.density(T, min(p, 0.9999 * self.highest_Pa(T)))

    def condenses(self, T: float, p: float) -> bool:
        return p >= 0.995 * self.highest_Pa(T)

    def highest_Pa(self, T: float) -> float:
        return self._fluid.vapour_pressure(T) or float("inf")

    def dew_pressure(self, T: float) -> float | None:
        return self._fluid.vapour_pressure(T) or None


class PcSaftGas(Gas):
    def __init__(self, first: Component, second: Component, x: float, k_ij: float) -> None:
        super().__init__({first.name: x, second.name: round(1 - x, 12)})
        self._mixture, self._x = PcSaftMixture(first, second, k_ij), x

    def density(self, T: float, p: float) -> float:
        return self._mixture.density(T, p, self._x, "vapor")

    def condenses(self, T: float, p: float) -> bool:
        return not self._mixture.is_stable(T, p, self._x)


class ReferenceGas(Gas):
    """By CoolProp's multi-fluid model."""

    def __init__(self, first: str, second: str, x: float) -> None:
        super().__init__({first: x, second: round(1 - x, 12)})
        names = "&".join(pure_fluid(name).coolprop_name for name in (first, second))
        try:
            self._state = coolprop().AbstractState("HEOS", names)
        except ValueError:
            raise PropertyUnavailable(f"CoolProp has no mixture model for {first} + {second}") from None
        self._state.set_mole_fractions([x, 1 - x])
        self._lock = threading.Lock()

    def density(self, T: float, p: float) -> float:
        return self._flash(T, p, coolprop().iphase_gas)[0]

    def condenses(self, T: float, p: float) -> bool:
        return self._flash(T, p, coolprop().iphase_not_imposed)[1]

    def _flash(self, T: float, p: float, phase: object) -> tuple[float, bool]:
        library, state = coolprop(), self._state
        with self._lock:
            try:
                state.specify_phase(phase)
                state.update(library.PT_INPUTS, p, T)
                return float(state.rhomass()), bool(state.phase() == library.iphase_twophase)
            except ValueError as error:
                raise PropertyUnavailable(
                    f"CoolProp has no state at {T:.2f} K, {p / MPA:g} MPa: {error}"
                ) from None
