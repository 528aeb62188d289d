"""The simulated reference thermometer and dead-weight tester, which calibrate a rig's sensors."""

from dataclasses import dataclass

from physics.constants import ATMOSPHERE_PA
from physics.correlations.dead_weight import DeadWeightTester
from physics.parts.sensor import Sensor
from physics.seeds import Seeds


@dataclass(frozen=True)
class StandardsDesign:
    """The constants of the simulated calibration standards."""

    reference_u_K: float
    """The standard uncertainty of the reference thermometer."""
    tester_u: float
    """The relative standard uncertainty of the dead-weight tester's pressure."""
    tester_area_m2: float
    tester_C: float
    """The temperature of the tester's piston, in °C."""
    gravity_m_s2: float


class Standards:
    """A reference thermometer and a dead-weight tester, each with its own hidden systematic error."""

    def __init__(self, design: StandardsDesign, seeds: Seeds) -> None:
        self._design = design
        self.thermometer = Sensor(seeds, "reference thermometer", noise=0.0005)
        self.thermometer.grade(design.reference_u_K, 0.0)
        self._gain = Sensor(seeds, "dead-weight tester", gain_u=design.tester_u).gain
        self.tester_Pa: float | None = None
        """The absolute pressure that the tester applies, or None while the transducer is on the rig."""

    def load(self, mass_kg: float | None) -> None:
        """Put this mass on the tester and connect the transducer to it. None reconnects it to the rig."""
        design = self._design
        tester = DeadWeightTester(design.tester_area_m2, design.gravity_m_s2)
        self.tester_Pa = (
            mass_kg and self._gain * tester.gauge_pressure(mass_kg, design.tester_C) + ATMOSPHERE_PA
        )
