"""The magnetic susceptibilities of gases, for the force transmission error of a magnetic coupling.

All values are mass susceptibilities in 10⁻⁸ m³/kg (SI).
"""

from collections.abc import Mapping
from typing import NamedTuple

CURIE_K = 293.15
"""The reference temperature of the paramagnetic susceptibilities."""


class Susceptibility(NamedTuple):
    """The mass susceptibility of a gas, in 10⁻⁸ m³/kg."""

    diamagnetic: float = 0.0
    """The part that does not depend on temperature."""
    paramagnetic: float = 0.0
    """The part that is proportional to 1/T, at 293.15 K."""
    u: float = 1.5
    """The standard uncertainty. The default is large enough for any gas that holds no oxygen."""

    def at(self, T: float) -> float:
        """Return the total susceptibility at `T` in K, by Curie's law."""
        return self.diamagnetic + self.paramagnetic * CURIE_K / T


KNOWN = {
    "Oxygen": Susceptibility(0.0, 131.0, 2.0),
    "Air": Susceptibility(-0.41, 30.3, 0.5),
    "Nitrogen": Susceptibility(-0.536, u=0.01),
    "Hydrogen": Susceptibility(-2.50, u=0.03),
    "CarbonDioxide": Susceptibility(-0.596, u=0.01),
    "Argon": Susceptibility(-0.605, u=0.01),
    "Methane": Susceptibility(-1.36, u=0.1),
}
"""The susceptibilities of common gases, by their names in CoolProp."""
ANY_OTHER = Susceptibility(-0.9, u=0.3)
"""The susceptibility that is assumed for any other gas."""


def susceptibility_of(masses: Mapping[str, float]) -> Susceptibility:
    """Return the mass-weighted mean susceptibility of a mixture.

    `masses` maps CoolProp's name of each component to its mass, in any one unit.
    """
    parts = [
        [mass / sum(masses.values()) * each for each in KNOWN.get(name, ANY_OTHER)]
        for name, mass in masses.items()
    ]
    return Susceptibility(*map(sum, zip(*parts, strict=True)))
