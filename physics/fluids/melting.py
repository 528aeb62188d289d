"""Estimates of the melting temperature under pressure, for fluids that have no melting line in CoolProp."""

from typing import NamedTuple

from physics.constants import MPA


class MeltingSlopes(NamedTuple):
    """The bounds on the slope of a melting line, in K/MPa. The upper bound is an assumption."""

    least: float
    most: float


UNKNOWN = MeltingSlopes(0.0, 0.4)
"""The bounds for any fluid that is not in `SLOPES`."""
SLOPES = {
    # The lower bounds are from Clapeyron's equation with an estimated volume of the solid.
    # That estimate is low wherever it can be compared.
    "p-Xylene": MeltingSlopes(0.2, 0.4),
    "Toluene": MeltingSlopes(0.15, 0.35),
    "n-Decane": MeltingSlopes(0.15, 0.25),
    "n-Undecane": MeltingSlopes(0.15, 0.25),
    "n-Dodecane": MeltingSlopes(0.15, 0.25),
}
BENZENE_MARGIN_K = 2.0
"""The margin above benzene's melting curve. It grows from zero to this value at 50 MPa, and stays there."""


def melting_range_K(name: str, triple_K: float, p: float) -> tuple[float, float]:
    """Return a lower and an upper bound on the melting temperature at `p` in Pa.

    The fluid is solid below the first and liquid above the second. Both rise linearly from the triple point,
    except for benzene, which follows a Simon curve. `name` is CoolProp's name of the fluid. Any other fluid
    that is not in `SLOPES` gets the wide bounds `UNKNOWN`.
    """
    if name == "Benzene":
        # A Simon curve through 306.55 K at 100 MPa (CRC Handbook) and the end of solid I.
        T = triple_K * (1 + p / (359.1 * MPA)) ** (1 / 2.577)
        return T, T + BENZENE_MARGIN_K * min(p / (50 * MPA), 1.0)
    slopes = SLOPES.get(name, UNKNOWN)
    return triple_K + slopes.least * p / MPA, triple_K + slopes.most * p / MPA
