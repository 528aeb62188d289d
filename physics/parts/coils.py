"""The two detector coils of the falling-body viscometer, which are wired in opposition."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from physics.seeds import Seeds


@dataclass(frozen=True)
class CoilDesign:
    """The constants of the simulated detector coils."""

    upper_mm: float = 230.0
    """The position of the upper coil, measured from the top of the body's travel."""
    gap_mm: float = 100.0
    """The distance between the two coils."""
    width_mm: float = 8.0
    """The standard deviation of a coil's Gaussian response to the body's position."""
    peak_per_drive: float = 1.5
    """The signal with the body inside a coil, in volts per volt of drive."""
    imbalance: float = 0.03
    """The signal with the body far from both coils, as a fraction of the peak."""
    noise_V: float = 0.01


class Coils:
    """A pair of coils whose signal peaks as the body passes each of them.

    `upper_strength`, `lower_strength` and `amplifier_gain` are factors that are 1 unless there is a fault.
    """

    def __init__(self, design: CoilDesign, seeds: Seeds) -> None:
        self.design = design
        self.drive_V = 0.0
        self.upper_strength = self.lower_strength = self.amplifier_gain = 1.0
        self.noise_V = design.noise_V
        self._random = seeds.random("coils")

    def envelope_V(self, positions_m: NDArray[np.float64]) -> NDArray[np.float64]:
        """Return the amplitude of the alternating signal, with noise, at each position of the body."""
        design = self.design
        past_upper = (positions_m * 1e3 - design.upper_mm) / design.width_mm
        upper = self.upper_strength * np.exp(-(past_upper**2) / 2)
        lower = self.lower_strength * np.exp(-((past_upper - design.gap_mm / design.width_mm) ** 2) / 2)
        # The imbalance of the two secondary windings is in quadrature with the body's signal.
        signal_V = self.drive_V * design.peak_per_drive * np.hypot(upper - lower, design.imbalance)
        noise_V = self.noise_V * self._random.standard_normal(len(positions_m))
        return np.asarray(self.amplifier_gain * signal_V + noise_V)
