"""Magnetic susceptibilities of gases, in 10⁻⁸ m³/kg (SI), for a magnetic coupling's force transmission."""

from collections.abc import Mapping
from typing import NamedTuple

CURIE_K = 293.15


class Susceptibility(NamedTuple):
    diamagnetic: float = 0.0
    paramagnetic: float = 0.0
    """At 293.15 K."""
    u: float = 1.5
    """Enough for any gas that holds no oxygen."""

    def at(self, T: float) -> float:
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
"""By CoolProp's names."""
ANY_OTHER = Susceptibility(-0.9, u=0.3)
"""Assumed."""


def susceptibility_of(masses: Mapping[str, float]) -> Susceptibility:
    parts = [
        [mass / sum(masses.values()) * each for each in KNOWN.get(name, ANY_OTHER)]
        for name, mass in masses.items()
    ]
    return Susceptibility(*map(sum, zip(*parts, strict=True)))
