"""Melting temperatures under pressure, for the fluids of which CoolProp has only the triple point."""

from typing import NamedTuple

from physics.constants import MPA


class Slopes(NamedTuple):
    """K/MPa. The melting line rises by at least the first, and is taken to rise by at most the second."""

    least: float
    most: float


UNKNOWN = Slopes(0.0, 0.4)
SLOPES = {
    # The first are Clapeyron's with an estimated solid volume, which is low wherever it can be compared.
    "p-Xylene": Slopes(0.2, 0.4),
    "Toluene": Slopes(0.15, 0.35),
    "n-Decane": Slopes(0.15, 0.25),
    "n-Undecane": Slopes(0.15, 0.25),
    "n-Dodecane": Slopes(0.15, 0.25),
}
BENZENE_MARGIN_K = 2.0


def melting_range_K(name: str, triple_K: float, p: float) -> tuple[float, float]:
    """Below the first it is solid, and above the second liquid. `name` is CoolProp's, or any other."""
    if name == "Benzene":
        # A Simon curve through 306.55 K at 100 MPa (CRC Handbook) and the end of solid I.
        T = triple_K * (1 + p / (359.1 * MPA)) ** (1 / 2.577)
        return T, T + BENZENE_MARGIN_K * min(p / (50 * MPA), 1.0)
    slopes = SLOPES.get(name, UNKNOWN)
    return triple_K + slopes.least * p / MPA, triple_K + slopes.most * p / MPA
