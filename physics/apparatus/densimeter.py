"""The physics of the simulated vibrating-tube densimeter."""

from dataclasses import dataclass, field

from physics.constants import MPA
from physics.fluids.base import Fluid
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.circuit import Circuit, CircuitDesign
from physics.parts.sensor import Sensor
from physics.parts.tube import Tube, TubeDesign, TubeFlaws
from physics.seeds import Seeds


@dataclass(frozen=True, kw_only=True)
class DensimeterDesign:
    """The constants of the simulated densimeter. Each noise is the standard deviation of one reading."""

    tube: TubeDesign = field(default_factory=TubeDesign)
    flaw: TubeFlaws = field(default_factory=TubeFlaws)
    bath: BathDesign = field(default_factory=BathDesign)
    circuit: CircuitDesign
    period_noise_us: float = 0.0004
    temperature_noise_K: float = 0.001
    pressure_noise_MPa: float = 0.002


class Densimeter:
    """A vibrating tube in a thermostat, connected to a pressure circuit, with its three sensors.

    The sensors read K, Pa and s. `residue` is a liquid left on the walls by an earlier run, and `start_s` is
    how long the tube has already drifted.
    """

    step_s = 1.0

    def __init__(
        self, design: DensimeterDesign, seeds: Seeds, residue: Fluid | None = None, start_s: float = 0.0
    ) -> None:
        self.design = design
        self.bath = SimulatedBath(design.bath, seeds)
        self.circuit = Circuit(design.circuit, residue)
        self.incidents = self.circuit.incidents
        self.tube = Tube(design.tube, design.flaw, seeds, start_s)
        self.thermometer = Sensor(seeds, "thermometer", noise=design.temperature_noise_K)
        self.gauge = Sensor(seeds, "gauge", noise=design.pressure_noise_MPa * MPA)
        self.counter = Sensor(seeds, "counter", gain_u=1e-7, noise=design.period_noise_us * 1e-6)

    @property
    def calm(self) -> bool:
        """Whether nothing flows or moves, so that the simulation may take longer steps."""
        return self.circuit.calm

    @property
    def period_s(self) -> float:
        """The true period of the tube with its present contents."""
        circuit = self.circuit
        return self.tube.period_s(circuit.apparent_density, circuit.sample_K, circuit.cell.pressure)

    def step(self, dt: float) -> None:
        """Advance the thermostat, the circuit and the tube by `dt` seconds."""
        self.bath.step(dt)
        circuit = self.circuit
        circuit.step(dt, self.bath.cell_K)
        self.tube.step(dt, circuit.cell.liquid, circuit.sample_K, circuit.cell.pressure)
