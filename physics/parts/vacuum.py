"""A simulated vacuum line: a rotary pump behind a cold trap."""

import math

from physics.constants import ATMOSPHERE_PA

PUMP_DOWN_S = 20.0
"""The time constant of the pressure while the pump runs."""
BACK_STREAMING_S = 900.0
"""The time constant with which air returns while the pump is off."""
FLOODED_TRAP_PA = 2000.0
"""The pressure that liquid in the cold trap adds."""


class VacuumLine:
    """A line whose air pressure decays exponentially to `ultimate_Pa` while it is being pumped."""

    def __init__(self, ultimate_Pa: float) -> None:
        self.ultimate_Pa = ultimate_Pa
        self.pumping = False
        self.flooded = False
        self.air_Pa = ATMOSPHERE_PA
        self.vapour_Pa = 0.0
        """The partial pressure of the vapour that comes from whatever is being evacuated."""

    @property
    def pressure_Pa(self) -> float:
        """The total pressure in the line: air, vapour, and any liquid in the trap."""
        return self.air_Pa + self.vapour_Pa + (FLOODED_TRAP_PA if self.flooded else 0.0)

    def step(self, dt: float) -> None:
        """Pump the air down for `dt` seconds, or let it return if the pump is off."""
        end, lag = (self.ultimate_Pa, PUMP_DOWN_S) if self.pumping else (ATMOSPHERE_PA, BACK_STREAMING_S)
        self.air_Pa = end + (self.air_Pa - end) * math.exp(-dt / lag)
