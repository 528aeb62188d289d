"""The falling-body viscometer."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from physics.constants import MPA
from physics.fluids.base import Fluid
from physics.parts.bath import Bath, BathDesign
from physics.parts.circuit import Circuit, CircuitDesign
from physics.parts.coils import CoilDesign, Coils
from physics.parts.falling_body import BodyDesign, FallingBody
from physics.parts.sensor import Sensor
from physics.seeds import Seeds

BODY_STEPS = 20
"""In each step of the rig."""


@dataclass(frozen=True, kw_only=True)
class ViscometerDesign:
    body: BodyDesign
    coils: CoilDesign = field(default_factory=CoilDesign)
    bath: BathDesign = field(default_factory=lambda: BathDesign(ripple_K=0.05))
    circuit: CircuitDesign
    uniformity_K: float
    """The liquid between the coils is up to so much off the temperature at the probes."""
    temperature_noise_K: float = 0.002
    pressure_noise_MPa: float = 0.002


class Viscometer:
    step_s = 1.0

    def __init__(self, design: ViscometerDesign, seeds: Seeds, residue: Fluid | None = None) -> None:
        self.design = design
        self.bath = Bath(design.bath, seeds)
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
        """The envelope at the times last asked for, once they have all gone by."""
        self._sample_times_s: NDArray[np.float64] | None = None
        self._track: list[tuple[float, float]] = []
        self._known: tuple[object, float] = (None, 0.0)

    def record(self, times_s: NDArray[np.float64]) -> None:
        """Sample the envelope at these times, counted from the last step."""
        self.record_V, self._sample_times_s, self._track = None, times_s, [(0.0, self.body.position_m)]

    def step(self, dt: float) -> None:
        self.bath.step(dt)
        self.circuit.step(dt, self.bath.cell_K)
        cell = self.circuit.cell
        self.body.feel(cell.liquid is not None, self.circuit.sample_K, cell.pressure)
        if self.body.at_rest:
            self._follow(dt)
            return
        density, viscosity = self.circuit.apparent_density, self._viscosity()
        for _ in range(BODY_STEPS):
            self.body.step(dt / BODY_STEPS, density, viscosity)
            self._follow(dt / BODY_STEPS)

    def _follow(self, dt: float) -> None:
        if (times_s := self._sample_times_s) is None:
            return
        now_s = self._track[-1][0] + dt
        self._track.append((now_s, self.body.position_m))
        if now_s >= times_s[-1]:
            self.record_V = self.coils.envelope_V(np.interp(times_s, *np.array(self._track).T))
            self._sample_times_s, self._track = None, []

    def _viscosity(self) -> float:
        cell = self.circuit.cell
        if cell.liquid is None:
            return 0.0
        T = self.circuit.sample_K + self.gradient_K
        p = 1.01 * cell.liquid.vapour_pressure(T) + 1e3 if cell.boiling else cell.pressure
        # 5 mK and 10 kPa are worth under 0.02 % of a viscosity.
        state = (cell.liquid, round(T / 0.005), round(p / 1e4))
        if state != self._known[0]:
            self._known = state, cell.liquid.viscosity(T, p)
        return self._known[1]
