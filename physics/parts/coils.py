"""Two detector coils in opposition, and the envelope of what they pick up."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from physics.seeds import Seeds


@dataclass(frozen=True)
class CoilDesign:
    upper_mm: float = 230.0
    gap_mm: float = 100.0
    width_mm: float = 8.0
    """Standard deviation of a coil's bell-shaped response to the body's position."""
    peak_per_drive: float = 1.5
    imbalance: float = 0.03
    noise_V: float = 0.01


class Coils:
    def __init__(self, design: CoilDesign, seeds: Seeds) -> None:
        self.design = design
        self.drive_V = 0.0
        self.upper_strength = self.lower_strength = self.amplifier_gain = 1.0
        self.noise_V = design.noise_V
        self._random = seeds.random("coils")

    def envelope_V(self, positions_m: NDArray[np.float64]) -> NDArray[np.float64]:
        design = self.design
        past_upper = (positions_m * 1e3 - design.upper_mm) / design.width_mm
        upper = self.upper_strength * np.exp(-(past_upper**2) / 2)
        lower = self.lower_strength * np.exp(-((past_upper - design.gap_mm / design.width_mm) ** 2) / 2)
        # What the secondaries fail to cancel at rest is in quadrature with the body's signal.
        signal_V = self.drive_V * design.peak_per_drive * np.hypot(upper - lower, design.imbalance)
        noise_V = self.noise_V * self._random.standard_normal(len(positions_m))
        return np.asarray(self.amplifier_gain * signal_V + noise_V)
