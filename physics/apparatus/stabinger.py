"""The physics of the simulated Stabinger viscometer.

It is a rotational viscometer with a density cell, open to the air, in a Peltier-controlled block.
"""

import math
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.fluids.blend import blend
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.incidents import BOILED, SCALD, IncidentLog
from physics.parts.sensor import Sensor
from physics.seeds import Seeds

PELTIER_BLOCK = BathDesign(
    lag_s=25.0, ripple_K=0.002, control_lag_s=15.0, heating_K_s=0.1, cooling_K_s=0.06, idle_lag_s=900.0
)
AIR_KG_M3, AIR_PA_S = 1.2, 1.8e-5
ADJUSTED_AT_PA_S = 5e-3
"""The viscosity of the maker's adjustment liquids, at which the non-linearity is zero."""
SCALDING_K = 328.15
"""Pushing out liquid that is hotter than this is recorded as an incident."""


@dataclass(frozen=True, kw_only=True)
class StabingerDesign:
    """The constants of the simulated Stabinger viscometer."""

    bath: BathDesign = field(default_factory=lambda: PELTIER_BLOCK)
    filling_cm3: float
    """The volume of sample that one filling uses."""
    uniformity_K: float
    """The largest difference between the temperatures of the sample and the thermometer."""
    refill_shift: float
    """The relative standard deviation of the viscosity from filling to filling."""
    refill_shift_kg_m3: float
    """The standard deviation of the density from filling to filling."""
    nonlinearity: float = 0.002
    """The standard deviation of the relative viscosity error, per decade away from `ADJUSTED_AT_PA_S`."""
    noise: float = 5e-4
    """The relative standard deviation of one viscosity reading."""
    film: float = 0.04
    """The volume of the previous liquid that stays in an unrinsed cell, as a fraction of a filling."""


class Stabinger:
    """The viscosity and density cells at atmospheric pressure. They start with `residue`, or with air."""

    step_s = 1.0

    def __init__(self, design: StabingerDesign, seeds: Seeds, residue: Fluid | None = None) -> None:
        self.design, self.liquid = design, residue
        self.bath = SimulatedBath(design.bath, seeds)
        self.thermometer = Sensor(seeds, "thermometer", noise=0.001)
        self.density_cell = Sensor(seeds, "density cell", noise=0.02)
        self.bubble = self.rotor_drag_Pa_s = self.used_cm3 = 0.0
        """The volume fraction of a bubble, the viscosity that a dragging rotor adds, and the sample used."""
        self._gradient_K = design.uniformity_K * float(seeds.hidden("gradient").uniform(-1, 1))
        self._nonlinearity = design.nonlinearity * seeds.flaw("rotor's non-linearity")
        self._shift, self._noise = seeds.shifts("filling"), seeds.noise("rotor")
        self._shifts, self.incidents = (0.0, 0.0), IncidentLog()

    def step(self, dt: float) -> None:
        """Advance the block's temperature by `dt` seconds, and record an incident if the sample boils."""
        self.bath.step(dt)
        self.incidents.note_while(self.boiling, BOILED, "T_K", self.bath.cell_K)

    def rinse(self) -> None:
        """Push out the sample and leave the cells clean and full of air."""
        self._push_out()
        self.liquid = None

    def inject(self, liquid: Fluid) -> None:
        """Fill the cells with this liquid, which mixes with the film of any previous one."""
        design = self.design
        self._push_out()
        self.liquid = blend({self.liquid or liquid: design.film, liquid: 1.0})
        self._shifts = design.refill_shift * self._shift(), design.refill_shift_kg_m3 * self._shift()
        self.used_cm3 += design.filling_cm3

    @property
    def boiling(self) -> bool:
        """Whether the sample's vapour pressure is above atmospheric pressure."""
        return (
            self.liquid is not None
            and self.liquid.vapour_pressure(min(self.bath.cell_K, self.liquid.critical_K - 0.01))
            > ATMOSPHERE_PA
        )

    def viscosity_Pa_s(self) -> float:
        """Return one viscosity reading, with the instrument's errors and new noise."""
        true, void = self._property("viscosity", AIR_PA_S), self._void()
        error = self._nonlinearity * math.log10(true / ADJUSTED_AT_PA_S) + self._shifts[0]
        return (
            true * (1 + error + (self.design.noise + void / 2) * self._noise()) * (1 - void)
            + self.rotor_drag_Pa_s
        )

    def density_kg_m3(self) -> float:
        """Return the density that the density cell senses, with any bubble and this filling's error."""
        return self._property("density", AIR_KG_M3) * (1 - self._void()) + self._shifts[1]

    def _push_out(self) -> None:
        if self.liquid and self.bath.cell_K > SCALDING_K:
            self.incidents.note(SCALD, "T_K", self.bath.cell_K)

    def _void(self) -> float:
        """Return the volume fraction of gas in the cells."""
        return 0.3 if self.boiling else self.bubble

    def _property(self, quantity: str, of_air: float) -> float:
        """Return the sample's property in SI units, or `of_air` if there is no sample or no value."""
        try:
            T_K = self.bath.cell_K + self._gradient_K
            return self.liquid.as_liquid(quantity, T_K, ATMOSPHERE_PA) if self.liquid else of_air
        except PropertyUnavailable:
            return of_air
