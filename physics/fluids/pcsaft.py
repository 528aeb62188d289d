"""Binary mixtures by PC-SAFT, through feos."""

from typing import Any, NamedTuple

import numpy as np

from physics.fluids.base import PropertyUnavailable


class Component(NamedTuple):
    name: str
    molar_mass_g: float
    m: float
    sigma_angstrom: float
    epsilon_K: float


class PcSaftMixture:
    """SI units. `x` is the mole fraction of the first component."""

    def __init__(self, first: Component, second: Component, k_ij: float) -> None:
        import feos
        import si_units

        self._feos, self._si = feos, si_units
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
        """Of the `phase` ``vapor`` or ``liquid``, or else of the root with the lower Gibbs energy."""
        return float(self._state(T, p, x, phase).mass_density() / (self._si.KILOGRAM / self._si.METER**3))

    def is_stable(self, T: float, p: float, x: float) -> bool:
        """False where it splits into two phases."""
        return bool(self._state(T, p, x, None).is_stable())

    def bubble_pressure(self, T: float, x: float) -> float:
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


HYDROGEN = Component("hydrogen", 2.016, 0.94, 2.91, 25.6)
"""Senol's, as quoted by Descalzo Martínez (2022)."""
PROPANE = Component("propane", 44.096, 2.121, 3.627, 199.46)
"""Anoune's, from the same."""
METHANE = Component("methane", 16.043, 1.0, 3.7039, 150.03)
