"""Pure gases and gas mixtures: their density, dew line and magnetic susceptibility.

`T` is in K, `p` is in Pa and densities are in kg/m³.
"""

import threading
from collections.abc import Mapping
from contextlib import suppress

import numpy as np

from physics.constants import MPA
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.coolprop import coolprop
from physics.fluids.magnetism import Susceptibility, susceptibility_of
from physics.fluids.pcsaft import PcSaftComponent, PcSaftMixture
from physics.fluids.pure import PureFluid, pure_fluid

SEARCHED_PA = np.geomspace(0.01 * MPA, 22 * MPA, 60).tolist()
"""The pressures at which the search for a dew point looks for liquid."""
LIQUID_JUMP = 3.0
"""If ρ/p grows by this factor between neighbouring pressures, a narrow two-phase band lies between them."""


class Gas(Fluid):
    """The base class of gases, which knows no property itself. `density` treats the gas as a single phase."""

    susceptibility = Susceptibility()
    is_mixture = False

    def __init__(self, name: str) -> None:
        self.name = name
        self._dew_Pa: dict[float, float | None] = {}

    def condenses(self, T: float, p: float) -> bool:
        """Return whether liquid forms at this state. Raises PropertyUnavailable if that is unknown."""
        raise PropertyUnavailable(f"The dew line of {self.name} is unknown")

    def highest_Pa(self, T: float) -> float:
        """Return the highest pressure that filling can reach at `T`. More gas then only makes more liquid."""
        return float("inf")

    def dew_pressure(self, T: float) -> float | None:
        """Return the lowest pressure in Pa at which liquid forms at `T`, or None if none forms.

        The search goes up to 22 MPa.
        """
        if T not in self._dew_Pa:
            self._dew_Pa[T] = self._find_dew(T)
        return self._dew_Pa[T]

    def _find_dew(self, T: float) -> float | None:
        """Scan upwards in pressure until liquid appears, then refine the dew pressure by bisection."""

        def wet(p: float, dry: float) -> bool:
            return self.condenses(T, p) or self.density(T, p) / p > LIQUID_JUMP * self.density(T, dry) / dry

        low = SEARCHED_PA[0]
        for high in SEARCHED_PA:
            # A flash that fails says nothing about the phase.
            with suppress(PropertyUnavailable):
                if wet(high, low):
                    break
                low = high
        else:
            return None
        with suppress(PropertyUnavailable):
            for _ in range(10):
                middle = (low + high) / 2
                low, high = (low, middle) if wet(middle, low) else (middle, high)
        return float(high)


class CondensingGas(Gas):
    """A gas of which only the dew line is known. That is the vapour pressure of the fluid `line`."""

    def __init__(self, name: str, line: Fluid) -> None:
        super().__init__(name)
        self._fluid = line

    def condenses(self, T: float, p: float) -> bool:
        return p >= 0.995 * self.highest_Pa(T)

    def highest_Pa(self, T: float) -> float:
        return self._fluid.vapour_pressure(T) or float("inf")

    def dew_pressure(self, T: float) -> float | None:
        return self._fluid.vapour_pressure(T) or None


class PureGas(CondensingGas):
    """A pure gas, with the density and vapour pressure of its reference equation of state in CoolProp."""

    def __init__(self, name: str, fluid: PureFluid) -> None:
        super().__init__(name, fluid)
        self.susceptibility = susceptibility_of({fluid.coolprop_name: 1.0})

    def density(self, T: float, p: float) -> float:
        return self._fluid.density(T, min(p, 0.9999 * self.highest_Pa(T)))


class PcSaftGas(Gas):
    """A binary gas mixture by the PC-SAFT equation of state.

    `x` is the mole fraction of the first component, and `k_ij` is the binary interaction parameter.
    """

    def __init__(
        self, name: str, first: PcSaftComponent, second: PcSaftComponent, x: float, k_ij: float
    ) -> None:
        super().__init__(name)
        self._mixture, self._x = PcSaftMixture(first, second, k_ij), x
        masses = {
            pure_fluid(c.name).coolprop_name: share * c.molar_mass_g
            for c, share in ((first, x), (second, 1 - x))
        }
        self.susceptibility, self.is_mixture = susceptibility_of(masses), True

    def density(self, T: float, p: float) -> float:
        return self._mixture.density(T, p, self._x, "vapor")

    def condenses(self, T: float, p: float) -> bool:
        return not self._mixture.is_stable(T, p, self._x)


class ReferenceGas(Gas):
    """A gas mixture by CoolProp's multi-fluid Helmholtz model. `fractions` are mole fractions.

    Raises PropertyUnavailable if CoolProp has no model for the mixture.
    """

    def __init__(self, name: str, fractions: Mapping[PureFluid, float]) -> None:
        super().__init__(name)
        try:
            self._state = coolprop().AbstractState("HEOS", "&".join(each.coolprop_name for each in fractions))
        except ValueError:
            names = " + ".join(each.name for each in fractions)
            raise PropertyUnavailable(f"CoolProp has no mixture model for {names}") from None
        self._state.set_mole_fractions(list(fractions.values()))
        self._lock = threading.Lock()
        masses = {each.coolprop_name: x * each.molar_mass for each, x in fractions.items()}
        self.susceptibility, self.is_mixture = susceptibility_of(masses), True

    def density(self, T: float, p: float) -> float:
        """Return the single-phase density in kg/m³ at `T` in K and `p` in Pa.

        The gas phase is imposed only as a last resort, because in a dense gas such a flash may fail or find a
        false root.
        """
        with suppress(PropertyUnavailable):
            density, split = self._flash(T, p, coolprop().iphase_not_imposed)
            if not split:
                return density
        return self._flash(T, p, coolprop().iphase_gas)[0]

    def condenses(self, T: float, p: float) -> bool:
        return self._flash(T, p, coolprop().iphase_not_imposed)[1]

    def _flash(self, T: float, p: float, phase: object) -> tuple[float, bool]:
        """Return the density in kg/m³, and whether the mixture splits into two phases."""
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
