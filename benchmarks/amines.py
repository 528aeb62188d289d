"""How well each amine's surface predicts a composition that was left out of its fit."""

import numpy as np

from physics.fluids.amine_surfaces import AmineSurface, measured_rows
from physics.fluids.pure import pure_fluid

AMINES = ("MDEA", "DEA", "MEA", "TEA", "DMAE")
FRACTIONS = (0.1, 0.2, 0.3, 0.4)


def misses(amine, quantity, left_out):
    """In kg/m³, or for viscosities in per cent."""
    rows = measured_rows(amine, quantity)
    out = rows[:, 2].round(1) == left_out
    surface, water = AmineSurface(quantity, rows[~out]), pure_fluid("water")
    predicted = np.array(
        [
            water.as_liquid(quantity, T, p) * np.exp(w * surface.per_fraction(T, p, w))
            for T, p, w, _ in rows[out]
        ]
    )
    return np.abs(predicted - rows[out, 3]) * (1 if quantity == "density" else 100 / rows[out, 3])


if __name__ == "__main__":
    for quantity in ("density", "viscosity"):
        for amine in (each for each in AMINES if len(measured_rows(each, quantity))):
            found = [misses(amine, quantity, w) for w in FRACTIONS]
            print(
                f"| {amine}, {quantity} | "
                + " | ".join(f"{e.mean():.2f} ({e.max():.2f})" for e in found)
                + " |"
            )
