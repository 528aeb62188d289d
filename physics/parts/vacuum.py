"""A rotary pump behind a cold trap."""

import math

from physics.constants import ATMOSPHERE_PA

PUMP_DOWN_S = 20.0
BACK_STREAMING_S = 900.0
FLOODED_TRAP_PA = 2000.0


class VacuumLine:
    def __init__(self, ultimate_Pa: float) -> None:
        self.ultimate_Pa = ultimate_Pa
        self.pumping = False
        self.flooded = False
        self.air_Pa = ATMOSPHERE_PA
        self.vapour_Pa = 0.0
        """What comes off the walls of whatever is being pumped."""

    @property
    def pressure_Pa(self) -> float:
        return self.air_Pa + self.vapour_Pa + (FLOODED_TRAP_PA if self.flooded else 0.0)

    def step(self, dt: float) -> None:
        end, lag = (self.ultimate_Pa, PUMP_DOWN_S) if self.pumping else (ATMOSPHERE_PA, BACK_STREAMING_S)
        self.air_Pa = end + (self.air_Pa - end) * math.exp(-dt / lag)
