"""Pure fluids, from the reference equations of state in CoolProp."""

import math
import re
import threading
import unicodedata
from functools import cache, lru_cache
from typing import Any

from physics.fluids.base import Fluid, PropertyUnavailable, StateRange
from physics.fluids.coolprop import coolprop
from physics.fluids.melting import melting_range_K

STATES_KEPT = 2048
"""How many property values each fluid keeps in its cache."""


class PureFluid(Fluid):
    """A pure fluid, by its reference equation of state and viscosity correlation in CoolProp.

    It may be used from several threads. `pure_fluid` returns a shared instance.
    """

    dries_clean = True

    def __init__(self, name: str) -> None:
        """Look up the fluid, ignoring case, spaces and hyphens. Raises KeyError if CoolProp lacks it."""
        self.name = name
        self.coolprop_name = _aliases()[_normalised(name)]
        self._per_thread = threading.local()
        # Every point's budget asks again for the states of the calibration.
        self._at = lru_cache(maxsize=STATES_KEPT)(self._flash)
        state = self._state()
        self.critical_K = float(state.T_critical())
        self._lowest_K, self._nodes = float(state.Tmin()), dict[float, float]()
        self.critical_Pa = float(state.p_critical())
        self.molar_mass = float(state.molar_mass())
        self.critical_m3_mol = 1 / float(state.rhomolar_critical())
        self.acentric = float(state.acentric_factor())

    @property
    def cas(self) -> str:
        """The CAS registry number. It is empty for the blends that CoolProp treats as pure fluids."""
        number = str(coolprop().get_fluid_param_string(self.coolprop_name, "CAS"))
        return number if re.fullmatch(r"\d+-\d\d-\d", number) else ""

    def density(self, T: float, p: float) -> float:
        return self._at(T, p, "rhomass")

    def viscosity(self, T: float, p: float) -> float:
        return self._at(T, p, "viscosity")

    def heat_capacity(self, T: float, p: float) -> float:
        return self._at(T, p, "cpmass")

    def tangent(self, T: float, p: float) -> tuple[float, float, float, float]:
        density, state, library = self._flash(T, p, "rhomass"), self._state(), coolprop()
        per_K = state.first_partial_deriv(library.iDmass, library.iT, library.iP)
        return (
            density,
            per_K,
            state.first_partial_deriv(library.iDmass, library.iP, library.iT),
            state.cpmass(),
        )

    def pressure(self, T: float, density: float) -> float:
        """Return the pressure in Pa at `T` in K and `density` in kg/m³."""
        return self._solve(coolprop().DmassT_INPUTS, density, T, "p")

    def vapour_pressure(self, T: float) -> float:
        if self.critical_K <= T:
            return 0.0
        # The saturation solver is unreliable in the last fraction of a kelvin.
        if self.critical_K - 0.05 < T:
            return self.critical_Pa
        if not self._lowest_K + 1 <= T <= self.critical_K - 5:
            return self._saturated(max(T, self._lowest_K))
        # The solver is slow, and ln p is straight in 1/T to a part in a million over half a kelvin.
        below = math.floor(2 * T) / 2
        for node in (below, below + 0.5):
            self._nodes[node] = self._nodes.get(node) or self._saturated(node)
        low, high = self._nodes[below], self._nodes[below + 0.5]
        return float(low * (high / low) ** ((T - below) * (below + 0.5) / (0.5 * T)))

    def _saturated(self, T: float) -> float:
        """Return the vapour pressure in Pa from CoolProp's saturation solver."""
        return self._solve(coolprop().QT_INPUTS, 0.0, T, "p")

    def freezing_K(self, p: float) -> float:
        return self._melting_range_K(p)[0]

    def may_freeze_K(self, p: float) -> float:
        return self._melting_range_K(p)[1]

    def _melting_range_K(self, p: float) -> tuple[float, float]:
        state, library = self._state(), coolprop()
        try:
            T = float(state.melting_line(library.iT, library.iP, p))
        except ValueError:
            return melting_range_K(self.coolprop_name, float(state.Ttriple()), p)
        return T, T

    def span(self, quantity: str) -> StateRange:
        state = self._state()
        return StateRange(state.Tmin(), state.Tmax(), 0.0, state.pmax())

    def _flash(self, T: float, p: float, output: str) -> float:
        return self._solve(coolprop().PT_INPUTS, p, T, output)

    def _solve(self, inputs: Any, first: float, T: float, output: str) -> float:
        """Return CoolProp's `output` at `T` and a `first` input, whose kind `inputs` names."""
        state = self._state()
        try:
            state.update(inputs, first, T)
            return float(getattr(state, output)())
        except ValueError as error:
            raise PropertyUnavailable(f"CoolProp cannot evaluate {self.name} at {T:.2f} K: {error}") from None

    def _state(self) -> Any:
        # A CoolProp state is mutable, and the window asks from a different thread than the engine.
        try:
            return self._per_thread.state
        except AttributeError:
            self._per_thread.state = coolprop().AbstractState("HEOS", self.coolprop_name)
            return self._per_thread.state


@cache
def pure_fluid(name: str) -> PureFluid:
    """Return the shared `PureFluid` of this name. Raises KeyError if CoolProp does not know the name."""
    return PureFluid(name)


def pure_fluid_names() -> list[str]:
    """Return the names of all CoolProp's fluids, in alphabetical order."""
    return sorted(set(_aliases().values()), key=str.lower)


@cache
def _aliases() -> dict[str, str]:
    """Return CoolProp's name for each normalised name or alias."""
    library = coolprop()
    names = library.get_global_param_string("FluidsList").split(",")
    aliases = {_normalised(alias): name for name in names for alias in library.get_aliases(name)}
    normal = {_normalised(name[2:]): name for name in names if name.startswith("n-")}
    return normal | aliases | {_normalised(name): name for name in names}


def _normalised(name: str) -> str:
    """Return the name in lower case, without spaces, underscores and hyphens."""
    return re.sub(r"[\s_-]", "", unicodedata.normalize("NFKC", name)).lower()
