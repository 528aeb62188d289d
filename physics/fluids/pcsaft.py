"""The PC-SAFT equation of state for binary mixtures, evaluated by the feos library."""

from contextlib import suppress
from typing import Any, NamedTuple

import numpy as np

from physics.fluids.base import PropertyUnavailable


class PcSaftComponent(NamedTuple):
    """The PC-SAFT parameters of one pure component.

    They are the molar mass in g/mol, the number of segments `m`, the segment diameter σ, and the dispersion
    energy ε/k.
    """

    name: str
    molar_mass_g: float
    m: float
    sigma_angstrom: float
    epsilon_K: float


class PcSaftMixture:
    """The PC-SAFT equation for two components with the binary interaction parameter `k_ij`.

    `T` is in K, `p` is in Pa, and `x` is the mole fraction of the first component. The methods raise
    PropertyUnavailable where feos finds no solution.
    """

    def __init__(self, first: PcSaftComponent, second: PcSaftComponent, k_ij: float) -> None:
        import feos
        import si_units

        self._feos, self._si = feos, si_units
        self._masses_g = first.molar_mass_g, second.molar_mass_g
        records = [
            feos.PureRecord(
                feos.Identifier(name=c.name),
                c.molar_mass_g,
                m=c.m,
                sigma=c.sigma_angstrom,
                epsilon_k=c.epsilon_K,
            )
            for c in (first, second)
        ]
        self._eos = feos.EquationOfState.pcsaft(feos.Parameters.new_binary(records, k_ij=k_ij))

    def density(self, T: float, p: float, x: float, phase: str | None = None) -> float:
        """Return the density in kg/m³ of the `phase` ``vapor`` or ``liquid``.

        Without a phase, the root with the lower Gibbs energy is used.
        """
        return float(self._state(T, p, x, phase).mass_density() / (self._si.KILOGRAM / self._si.METER**3))

    def pressure(self, T: float, density: float, x: float) -> float:
        """Return the pressure in Pa at `density` in kg/m³. It needs no root, so it works for any k_ij."""
        si, molar_mass_kg = self._si, (x * self._masses_g[0] + (1 - x) * self._masses_g[1]) / 1000
        try:
            state = self._feos.State(
                self._eos,
                temperature=T * si.KELVIN,
                density=density / molar_mass_kg * si.MOL / si.METER**3,
                composition=np.array([x, 1 - x]),
            )
        except Exception as error:
            raise PropertyUnavailable(f"PC-SAFT has no state at {density:g} kg/m³: {error}") from None
        return float(state.pressure() / si.PASCAL)

    def is_stable(self, T: float, p: float, x: float) -> bool:
        """Return whether the mixture stays one phase at this state."""
        # feos's stability analysis fails at scattered states whose neighbours it solves.
        for nudge in (1.0, 1.001, 0.999, 1.01, 0.99):
            with suppress(RuntimeError, PropertyUnavailable):
                return bool(self._state(T, nudge * p, x, None).is_stable())
        raise PropertyUnavailable(f"PC-SAFT cannot tell the phase at {T:.2f} K, {p / 1e6:g} MPa")

    def bubble_pressure(self, T: float, x: float) -> float:
        """Return the pressure in Pa at which the liquid of composition `x` begins to boil."""
        try:
            split = self._feos.PhaseEquilibrium.bubble_point(
                self._eos, T * self._si.KELVIN, np.array([x, 1 - x])
            )
        except Exception as error:
            raise PropertyUnavailable(f"PC-SAFT finds no bubble point at {T:.2f} K: {error}") from None
        return float(split.liquid.pressure() / self._si.PASCAL)

    def _state(self, T: float, p: float, x: float, phase: str | None) -> Any:
        try:
            return self._feos.State(
                self._eos,
                temperature=T * self._si.KELVIN,
                pressure=p * self._si.PASCAL,
                composition=np.array([x, 1 - x]),
                density_initialization=phase,
            )
        except Exception as error:
            # feos raises plain RuntimeError and ValueError.
            raise PropertyUnavailable(
                f"PC-SAFT has no state at {T:.2f} K, {p / 1e6:g} MPa: {error}"
            ) from None


HYDROGEN = PcSaftComponent("hydrogen", 2.01588, 0.94, 2.91, 25.6)
"""Senol's parameters, as quoted by Descalzo Martínez (2022)."""
PROPANE = PcSaftComponent("propane", 44.0956, 2.121, 3.627, 199.46)
"""Anoune's parameters, as quoted by Descalzo Martínez (2022)."""
METHANE = PcSaftComponent("methane", 16.043, 1.0, 3.7039, 150.03)

COMPONENTS = {
    each.name: each
    for each in (
        HYDROGEN,
        PROPANE,
        # Gross and Sadowski (2001).
        METHANE,
        PcSaftComponent("nitrogen", 28.0134, 1.2053, 3.3130, 90.96),
        PcSaftComponent("carbon dioxide", 44.0095, 2.0729, 2.7852, 169.21),
    )
}


def _varied(component: PcSaftComponent, m: float, sigma_angstrom: float, epsilon_K: float) -> PcSaftComponent:
    """Return the same substance with another set of parameters."""
    return PcSaftComponent(component.name, component.molar_mass_g, m, sigma_angstrom, epsilon_K)


_HIRSCHFELDER, _SENOL_PROPANE = _varied(HYDROGEN, 1.0, 2.915, 37.0), _varied(PROPANE, 1.629, 3.867, 230.9)
PARAMETER_SETS = {
    "Senol": (HYDROGEN, _SENOL_PROPANE),
    "Senol + Anoune": (HYDROGEN, PROPANE),
    "Hirschfelder + Anoune": (_HIRSCHFELDER, PROPANE),
    "Hirschfelder + Senol": (_HIRSCHFELDER, _SENOL_PROPANE),
    "Pàmies": (_varied(HYDROGEN, 0.487, 4.244, 33.9), _varied(PROPANE, 1.776, 3.811, 219.5)),
}
"""The parameter sets for hydrogen and propane that Descalzo Martínez (2022) compared."""
