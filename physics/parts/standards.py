"""The reference thermometer and the dead-weight tester, against which a rig's sensors are calibrated."""

from dataclasses import dataclass

from physics.constants import ATMOSPHERE_PA
from physics.correlations.dead_weight import DeadWeightTester
from physics.parts.sensor import Sensor
from physics.seeds import Seeds


@dataclass(frozen=True)
class StandardsDesign:
    reference_u_K: float
    tester_u: float
    tester_area_m2: float
    tester_C: float
    gravity_m_s2: float


class Standards:
    def __init__(self, design: StandardsDesign, seeds: Seeds) -> None:
        self._design = design
        self.thermometer = Sensor(seeds, "reference thermometer", noise=0.0005)
        self.thermometer.grade(design.reference_u_K, 0.0)
        self._gain = Sensor(seeds, "dead-weight tester", gain_u=design.tester_u).gain
        self.tester_Pa: float | None = None
        """What the transducer is connected to instead of the rig."""

    def load(self, mass_kg: float | None) -> None:
        design = self._design
        tester = DeadWeightTester(design.tester_area_m2, design.gravity_m_s2)
        self.tester_Pa = (
            mass_kg and self._gain * tester.gauge_pressure(mass_kg, design.tester_C) + ATMOSPHERE_PA
        )
