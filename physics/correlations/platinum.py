"""The Callendar–Van Dusen equation of a platinum resistance thermometer."""

import math
from dataclasses import dataclass

from physics.constants import ZERO_CELSIUS_K

RANGE_C = (-200.0, 850.0)
"""The range of the equation, in °C."""


@dataclass(frozen=True)
class PlatinumThermometer:
    """The coefficients of one platinum thermometer. The defaults are those of a Pt100 in IEC 60751.

    R = R0·[1 + A·t + B·t² + C·(t − 100)·t³], with t in °C. The term in C applies only below 0 °C.
    """

    R0_ohm: float = 100.0
    A: float = 3.9083e-3
    B: float = -5.775e-7
    C: float = -4.183e-12

    def resistance(self, T: float) -> float:
        """Return the resistance in Ω at `T` in K."""
        t = T - ZERO_CELSIUS_K
        return self.R0_ohm * (1 + self.A * t + self.B * t * t + (self.C * (t - 100) * t**3 if t < 0 else 0.0))

    def temperature(self, ohm: float) -> float:
        """Return the temperature in K at this resistance. Raises ValueError outside the equation's range."""
        low, high = (self.resistance(t + ZERO_CELSIUS_K) for t in RANGE_C)
        if not low <= ohm <= high:
            raise ValueError(f"{ohm:g} Ω is beyond the {low:.4g} to {high:.4g} Ω of this thermometer")
        excess = ohm / self.R0_ohm - 1
        t = 2 * excess / (self.A + math.sqrt(self.A**2 + 4 * self.B * excess))
        for _ in range(4 * (t < 0)):
            slope = self.R0_ohm * (self.A + 2 * self.B * t + self.C * (4 * t - 300) * t * t)
            t -= (self.resistance(t + ZERO_CELSIUS_K) - ohm) / slope
        return t + ZERO_CELSIUS_K
