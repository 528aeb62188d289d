"""Finds a bubble point as the break in the curve of the tube's period against falling pressure.

Once gas appears, the density and so the period fall much faster with the pressure.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

WINDOW_MPA, MARGIN_MPA = 0.5, 0.12
"""The range of pressure that is fitted, and the part of it that must lie below the break."""
STEEPER = 2.5
"""The curve must be at least this many times steeper below the break than above it."""
SIGNIFICANT = 10.0
"""The bend over `MARGIN_MPA` must be at least this many times the scatter about the fit."""


@dataclass(frozen=True)
class CurveBreak:
    """The pressure and the period at which the curve breaks."""

    p_MPa: float
    period_us: float


def find_break(pressures_MPa: Sequence[float], periods_us: Sequence[float]) -> CurveBreak | None:
    """Return the break in the last 0.5 MPa of a falling ramp, or None if there is none yet.

    Two joined straight lines are fitted by least squares. Their joint is a break if the line at the lower
    pressures is much steeper, and the bend stands well out of the noise.
    """
    p, period = np.array(pressures_MPa), np.array(periods_us)
    p, period = p[p <= p[-1] + WINDOW_MPA], period[p <= p[-1] + WINDOW_MPA]
    if np.ptp(p) < 3 * MARGIN_MPA:
        return None

    def fitted(joint: float) -> tuple[float, float, float, float, float]:
        design = np.column_stack([np.ones_like(p), np.maximum(p - joint, 0), np.minimum(p - joint, 0)])
        (level, above, below), squares = np.linalg.lstsq(design, period)[:2]
        return float(squares.sum()), joint, level, above, below

    joint = min(map(fitted, np.linspace(p.min(), p.max(), 22)[1:-1]))[1]
    if not p.min() + MARGIN_MPA < joint < p.max() - MARGIN_MPA / 2:
        return None
    squares, joint, level, above, below = min(map(fitted, np.linspace(joint - 0.025, joint + 0.025, 26)))
    if below < STEEPER * abs(above) or (below - above) * MARGIN_MPA < SIGNIFICANT * np.sqrt(squares / len(p)):
        return None
    return CurveBreak(float(joint), float(level))
