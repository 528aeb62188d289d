"""The physics of the simulated falling-body viscometer."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from physics.constants import MPA
from physics.fluids.base import Fluid
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.circuit import Circuit, CircuitDesign
from physics.parts.coils import CoilDesign, Coils
from physics.parts.falling_body import BodyDesign, FallingBody
from physics.parts.sensor import Sensor
from physics.seeds import Seeds

BODY_STEPS = 20
"""The number of steps that the moving body takes in each step of the rig."""


@dataclass(frozen=True, kw_only=True)
class ViscometerDesign:
    """The constants of the simulated viscometer. Each noise is the standard deviation of one reading."""

    body: BodyDesign
    coils: CoilDesign = field(default_factory=CoilDesign)
    bath: BathDesign = field(default_factory=lambda: BathDesign(ripple_K=0.05))
    circuit: CircuitDesign
    uniformity_K: float
    """The largest difference between the temperatures of the liquid between the coils and at the probes."""
    temperature_noise_K: float = 0.002
    pressure_noise_MPa: float = 0.002


class FallingBodyViscometer:
    """A thermostatted tube with a falling body and two detector coils, connected to a pressure circuit.

    `residue` is a liquid left on the walls by an earlier run.
    """

    step_s = 1.0

    def __init__(self, design: ViscometerDesign, seeds: Seeds, residue: Fluid | None = None) -> None:
        self.design = design
        self.bath = SimulatedBath(design.bath, seeds)
        self.circuit = Circuit(design.circuit, residue)
        self.incidents = self.circuit.incidents
        self.body = FallingBody(design.body, seeds)
        self.coils = Coils(design.coils, seeds)
        self.thermometers = [
            Sensor(seeds, f"thermometer {n}", noise=design.temperature_noise_K) for n in (1, 2)
        ]
        self.gauge = Sensor(seeds, "gauge", noise=design.pressure_noise_MPa * MPA)
        self.gradient_K = design.uniformity_K * float(seeds.hidden("gradient").uniform(-1, 1))
        self.record_V: NDArray[np.float64] | None = None
        """The coils' signal at the times given to `record`. It is None until the last of them has passed."""
        self._sample_times_s: NDArray[np.float64] | None = None
        self._track: list[tuple[float, float]] = []
        self._cached_viscosity: tuple[object, float] = (None, 0.0)

    def record(self, times_s: NDArray[np.float64]) -> None:
        """Start recording the coils' signal into `record_V`, at these times after the latest step."""
        self.record_V, self._sample_times_s, self._track = None, times_s, [(0.0, self.body.position_m)]

    def step(self, dt: float) -> None:
        """Advance the thermostat, the circuit, the body and any recording by `dt` seconds."""
        self.bath.step(dt)
        self.circuit.step(dt, self.bath.cell_K)
        cell = self.circuit.cell
        self.body.set_state(cell.liquid is not None, self.circuit.sample_K, cell.pressure)
        if self.body.at_rest:
            self._extend_record(dt)
            return
        density, viscosity = self.circuit.apparent_density, self._viscosity()
        for _ in range(BODY_STEPS):
            self.body.step(dt / BODY_STEPS, density, viscosity)
            self._extend_record(dt / BODY_STEPS)

    def _extend_record(self, dt: float) -> None:
        """Add the body's position to the recording in progress, and finish that after its last sample."""
        if (times_s := self._sample_times_s) is None:
            return
        now_s = self._track[-1][0] + dt
        self._track.append((now_s, self.body.position_m))
        if now_s >= times_s[-1]:
            self.record_V = self.coils.envelope_V(np.interp(times_s, *np.array(self._track).T))
            self._sample_times_s, self._track = None, []

    def _viscosity(self) -> float:
        """Return the viscosity in Pa·s of the liquid between the coils, or zero if the cell is empty."""
        cell = self.circuit.cell
        if cell.liquid is None:
            return 0.0
        T = self.circuit.sample_K + self.gradient_K
        p = 1.01 * cell.liquid.vapour_pressure(T) + 1e3 if cell.boiling else cell.pressure
        # Rounding the state to 5 mK and 10 kPa changes the viscosity by less than 0.02 %.
        state = (cell.liquid, round(T / 0.005), round(p / 1e4))
        if state != self._cached_viscosity[0]:
            self._cached_viscosity = state, cell.liquid.viscosity(T, p)
        return self._cached_viscosity[1]
