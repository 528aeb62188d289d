"""The reference thermometer and the dead-weight tester, against which a rig's sensors are calibrated."""

from physics.constants import ATMOSPHERE_PA
from physics.correlations.dead_weight import DeadWeightTester
from physics.parts.sensor import Sensor
from physics.seeds import Seeds


class Standards:
    def __init__(self, seeds: Seeds) -> None:
        self.thermometer = Sensor(seeds, "reference thermometer", offset_u=0.0025, noise=0.0005)
        self._gain = Sensor(seeds, "dead-weight tester", gain_u=5e-5).gain
        self.tester_Pa: float | None = None
        """What the transducer is connected to instead of the rig."""

    def load(self, mass_kg: float | None) -> None:
        self.tester_Pa = mass_kg and self._gain * DeadWeightTester().gauge_pressure(mass_kg) + ATMOSPHERE_PA
