"""The physics of the simulated static-synthetic PvT cell, whose density is read by a vibrating tube."""

import math
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA, CM3, MPA, ROOM_K
from physics.fluids.base import Fluid
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.incidents import BURST, RELEASE, IncidentLog
from physics.parts.local_density import LocalDensity
from physics.parts.piston import ScrewPiston
from physics.parts.sensor import Sensor
from physics.parts.standards import Standards, StandardsDesign
from physics.parts.tube import Tube, TubeDesign, TubeFlaws
from physics.seeds import Seeds

DMA_512P = TubeDesign(empty_period_us=3881.0, mass_density_kg_m3=9025.0)
SLACK = 0.25
"""The fraction of its stroke that the piston travels before it begins to compress the nitrogen."""
SAFE_TO_OPEN_PA = 3 * MPA
"""Emptying the cell above this pressure is recorded as an incident."""


@dataclass(frozen=True, kw_only=True)
class PvtDesign:
    """The constants of the simulated PvT cell. Each noise is the standard deviation of one reading."""

    tube: TubeDesign = field(default=DMA_512P)
    flaw: TubeFlaws = field(default_factory=TubeFlaws)
    bath: BathDesign = field(default_factory=BathDesign)
    standards: StandardsDesign
    stroke_cm3: float
    drive_MPa_cm3: float
    """The rise of the nitrogen's pressure for each cm³ that the piston displaces, in MPa/cm³."""
    burst_MPa: float
    """The pressure at which the rupture disc bursts."""
    empty_cell_g: float = 182.4
    weighing_noise_g: float
    unmixed_kg_m3: float = 5.0
    """How far the density in the tube is from the mean density of a freshly loaded mixture."""
    stirred_s: float = 1800.0
    """The time constant of mixing with the stirrer on."""
    unstirred_s: float = 18_000.0
    """The time constant of mixing with the stirrer off."""
    compression_share: float = 0.3
    """The fraction of the adiabatic warming on compression that the walls do not absorb at once."""
    relaxation_s: float = 60.0
    """The time constant with which warming by compression and cooling by boiling decay."""
    flash_cooling_K_MPa: float = 1.0
    """The cooling for each MPa that the pressure falls below the bubble pressure, in K/MPa."""
    period_noise_us: float = 0.0008
    temperature_noise_K: float = 0.001
    pressure_noise_MPa: float = 0.0003


class PvtCell:
    """A cell in which nitrogen behind a piston sets the pressure, whatever the sample does.

    Below the sample's bubble pressure, the density in the tube falls steeply and the cell cools. `pressure`
    is in Pa. `density`, and `unmixed`, its error from incomplete mixing, are in kg/m³. `start_s` is how long
    the tube has already drifted.
    """

    step_s = 1.0

    def __init__(self, design: PvtDesign, seeds: Seeds, start_s: float = 0.0) -> None:
        self.design = design
        self.bath, self.standards = SimulatedBath(design.bath, seeds), Standards(design.standards, seeds)
        self.piston = ScrewPiston(design.stroke_cm3 * CM3, 0.5 * CM3, SLACK * design.stroke_cm3 * CM3)
        self.tube = Tube(design.tube, design.flaw, seeds, start_s)
        self.fluid: Fluid | None = None
        self.stirring = self.stirrer_jammed = self.burst = self.bubbles = False
        self.incidents = IncidentLog()
        self.density = self.unmixed = self._excess_K = self._flash_K = 0.0
        self.leak_cm3_s = self._leaked_cm3 = self.air_Pa = self.foreign_kg_m3 = 0.0
        self.pressure, self.sample_K = ATMOSPHERE_PA, ROOM_K
        self.thermometers = [Sensor(seeds, f"Pt100 {n}", noise=design.temperature_noise_K) for n in (1, 2)]
        self.gauge = Sensor(seeds, "gauge", noise=design.pressure_noise_MPa * MPA)
        self.counter = Sensor(seeds, "counter", noise=design.period_noise_us * 1e-6)

    @property
    def probe_K(self) -> float:
        """The true temperature at the thermometers, including the cooling by boiling."""
        return self.bath.cell_K + self._flash_K

    @property
    def period_s(self) -> float:
        """The true period of the tube. Without a sample the tube is evacuated."""
        return self.tube.period_s(self.density, self.sample_K, self.pressure if self.fluid else 0.0)

    def empty(self) -> None:
        """Remove the sample. Doing so under pressure is recorded as an incident."""
        if self.fluid is not None and self.pressure > SAFE_TO_OPEN_PA:
            self.incidents.note(RELEASE, "p_MPa", self.pressure / MPA)
        self.fluid, self.unmixed = None, 0.0

    def connect(self, fluid: Fluid, *, mixture: bool = False) -> None:
        """Replace the sample with `fluid`. A `mixture` starts out incompletely mixed."""
        self.empty()
        self.fluid, self.unmixed = fluid, self.design.unmixed_kg_m3 * mixture
        self._local = LocalDensity(fluid, self.sample_K, self.pressure)

    def step(self, dt: float) -> None:
        """Advance the pressure, the temperature, the mixing and the density by `dt` seconds."""
        design, before = self.design, self.pressure
        self.bath.step(dt)
        self.piston.step(dt)
        self._leaked_cm3 += self.leak_cm3_s * dt
        pushed_cm3 = (
            0.0
            if self.burst
            else max(self.piston.position / CM3 - SLACK * design.stroke_cm3 - self._leaked_cm3, 0.0)
        )
        self.pressure = p = ATMOSPHERE_PA + pushed_cm3 * design.drive_MPa_cm3 * MPA
        self.burst |= p > design.burst_MPa * MPA
        self.incidents.note_while(self.burst, BURST, "disc", design.burst_MPa)
        relaxed = math.exp(-dt / design.relaxation_s)
        self._excess_K, self._flash_K = self._excess_K * relaxed, self._flash_K * relaxed
        self.sample_K = T = self.bath.cell_K + self._excess_K
        self.tube.step(dt, self.fluid, T, p)
        if self.fluid is None:
            self.density = 0.0
            return
        local = self._local
        local.follow(T, p)
        # A gas holds too little heat to warm the tube.
        warming = min(local.warming_K_Pa, 0.3 / MPA) * min(self.density / 700, 1.0)
        self._excess_K += design.compression_share * warming * (p - before)
        self.unmixed *= math.exp(
            -dt / (design.stirred_s if self.stirring and not self.stirrer_jammed else design.unstirred_s)
        )
        bubble_Pa = local.vapour_pressure
        self.density = local.at(T, max(p, bubble_Pa))
        self.bubbles = p < bubble_Pa
        if self.bubbles:
            slope = max(4 * local.per_Pa, 0.1 * self.density / MPA)
            self.density = max(self.density - slope * (bubble_Pa - p), 0.05 * self.density)
            self._flash_K += design.flash_cooling_K_MPa * (p - min(before, bubble_Pa)) / MPA
        self.density = self.density * (1 - min(self.air_Pa / p, 1.0)) + self.unmixed + self.foreign_kg_m3
