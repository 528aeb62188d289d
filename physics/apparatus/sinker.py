"""The physics of the simulated single-sinker gas densimeter with its magnetic suspension coupling."""

import math
from contextlib import suppress
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.base import PropertyUnavailable
from physics.fluids.gases import Gas
from physics.parts.analytical_balance import AnalyticalBalance, BalanceDesign
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.incidents import BURST, OVERRANGE, RELEASE, IncidentLog
from physics.parts.sensor import Sensor
from physics.parts.vacuum import VacuumLine
from physics.seeds import Seeds

JACKET = BathDesign(lag_s=300.0, ripple_K=0.005)
AIR_J_KG_K = 287.05
"""The specific gas constant of air, in J/(kg·K)."""
MAGNET_G, SINKER_REFERENCE_K = 10.0, 293.15
"""The mass of the suspended magnet, and the temperature at which the sinker's volume is stated."""
THIN_PA = 1000.0
"""Below this pressure the gas is taken to be ideal, and the cell counts as evacuated."""


@dataclass(frozen=True, kw_only=True)
class SinkerDesign:
    """The constants of the simulated gas densimeter. Each noise is the standard deviation of one reading."""

    bath: BathDesign = field(default=JACKET)
    balance: BalanceDesign
    tantalum_g: float
    """The heavier of the two compensation masses, which keep the balance near one load."""
    titanium_g: float
    """The lighter compensation mass, which has the same volume."""
    sinker_g: float = 60.088
    sinker_cm3: float
    sinker_u_cm3: float
    """The standard uncertainty of the sinker's volume."""
    expansion_per_K: float
    """The relative growth of the sinker's volume with temperature."""
    compression_per_MPa: float
    """The relative shrinkage of the sinker's volume with pressure."""
    coupling_factor: float = 1.0
    """The fraction of the sinker's weight that the coupling transmits in vacuum."""
    force_transmission: float = 0.0
    """ε_ρ, the constant of the force transmission error that the gas's magnetism causes.

    The coupling factor changes by ε_ρ·χ·ρ, with χ in 10⁻⁸ m³/kg and ρ in 1000 kg/m³.
    """
    zero_shift_mg: float = 0.0
    """The standard deviation of the mass that the sinker's surface gains or loses with each filling."""
    refill_shift: float = 0.0
    """The relative standard deviation of the density from filling to filling."""
    sorption_shift: float = 0.0
    """A further relative standard deviation for a mixture, whose components adsorb unequally on the walls."""
    gradient_K: float = 0.0
    """How much warmer the gas is than the thermostatted cell."""
    cell_cm3: float = 100.0
    bottle_MPa: float = 12.0
    """The highest pressure that the gas bottle gives. A hand pump is needed above it."""
    bottle_MPa_per_min: float = 6.0
    stroke_MPa: float = 1.5
    """The rise in pressure from one stroke of the hand pump."""
    stroke_s: float = 30.0
    """The time between two strokes."""
    vent_s: float = 600.0
    """The time constant of the pressure with the slow vent valve open."""
    drain_s: float = 30.0
    """The time constant of the pressure with the fast drain valve open."""
    warming_K_per_MPa: float = 0.05
    """The warming of the gas on filling, and its cooling on venting."""
    gas_lag_s: float = 100.0
    """The time constant with which the gas returns to the cell's temperature."""
    film_mg: float = 30.0
    """The mass of liquid that condenses on the sinker beyond the dew line."""
    film_s: float = 120.0
    """The time constant with which that film forms and evaporates."""
    leak_per_h: float = 0.0
    """The relative rate at which the pressure falls through a leak."""
    low_gauge_harmed_MPa: float = 3.0
    """The pressure above which the low-range gauge gets a permanent offset."""
    burst_MPa: float
    """The pressure at which the rupture disc bursts."""
    pressure_noise_MPa: float = 2e-5
    temperature_noise_K: float = 0.0005


class SinkerDensimeter:
    """A gas cell with a sinker, whose apparent mass (Archimedes' principle) a balance weighs.

    The balance carries one compensation mass, the magnet while it is `suspended`, and the sinker while that
    is also `lifted`. Setting `fill_to_Pa` starts filling the cell. `low_open` connects the low-range gauge,
    and `wet` says whether the gas is condensing.
    """

    step_s = 2.0

    def __init__(self, design: SinkerDesign, seeds: Seeds, gas: Gas, impurity: float = 1.0) -> None:
        """Start with air in the cell. `impurity` is the real gas's density divided by that of `gas`."""
        self.design, self.gas, self._impurity = design, gas, impurity
        self._shift, self._evacuated = seeds.shifts("sinker"), False
        self._surface_g, self._gain = 0.0, 1.0
        self.bath, self.vacuum = SimulatedBath(design.bath, seeds), VacuumLine(0.5)
        self.balance = AnalyticalBalance(design.balance, seeds, design.titanium_g)
        self.suspended = self.lifted = self.wants_tantalum = self.tantalum = self.changer_stuck = False
        self.vent_open = self.drain_open = self.vacuum_open = self.low_open = self.burst = self.wet = False
        self.gas_Pa, self.air_Pa, self.low_Pa = 0.0, ATMOSPHERE_PA, ATMOSPHERE_PA
        self.gas_K, self.leak_per_h = ROOM_K, design.leak_per_h
        self.fill_to_Pa = self.film_g = self.deposit_g = self.drawn_g = 0.0
        self.strokes, self.incidents = 0, IncidentLog()
        self._warm_K = self._stroke_s = self._rho = self._per_K = self._per_Pa = 0.0
        self._anchor, self._highest_Pa = (0.0, 0.0), math.inf
        self._volume_cm3 = (
            design.sinker_cm3
            * Sensor(seeds, "sinker volume", gain_u=design.sinker_u_cm3 / design.sinker_cm3).gain
        )
        noise = design.pressure_noise_MPa * MPA
        self.thermometers = [Sensor(seeds, f"PRT {n}", noise=design.temperature_noise_K) for n in (1, 2)]
        self.gauge = Sensor(seeds, "gauge", noise=noise)
        self.low_gauge = Sensor(seeds, "low gauge", noise=noise / 5)

    @property
    def pressure(self) -> float:
        """The total pressure of gas and air in the cell, in Pa."""
        return self.gas_Pa + self.air_Pa * self.gas_K / ROOM_K

    @property
    def density(self) -> float:
        """The true density of gas and air in the cell, in kg/m³."""
        T, p = self._anchor
        gas = self._rho + self._per_K * (self.gas_K - T) + self._per_Pa * (self.gas_Pa - p)
        return gas * self._gain * self._impurity + self.air_Pa / (AIR_J_KG_K * ROOM_K)

    def connect(self, gas: Gas, impurity: float) -> None:
        """Connect another gas with the density factor `impurity`. Gas left in the cell turns into it."""
        self.gas, self._impurity, self._anchor = gas, impurity, (0.0, 0.0)
        self._linearise()

    def step(self, dt: float) -> None:
        """Advance the flows, the state of the gas, any condensation and the balance by `dt` seconds."""
        design = self.design
        self.bath.step(dt)
        self.vacuum.step(dt)
        before_Pa = self.gas_Pa
        self._let_out(dt)
        self._fill(dt)
        self._warm_K *= math.exp(-dt / design.gas_lag_s)
        self._warm_K += design.warming_K_per_MPa * (self.gas_Pa - before_Pa) / MPA
        T = self.bath.cell_K + self._warm_K + design.gradient_K
        if (self.pressure < THIN_PA) != self._evacuated:
            self._refill()
        if self._per_Pa > 0 and self.gas_Pa > THIN_PA:
            self.gas_Pa -= self._per_K / self._per_Pa * (T - self.gas_K)
        self.gas_K, self.gas_Pa = T, min(max(self.gas_Pa, 0.0), self._highest_Pa)
        self._linearise()
        self.film_g -= (self.wet * design.film_mg / 1000 - self.film_g) * math.expm1(-dt / design.film_s)
        if self.low_open:
            self.low_Pa = self.pressure
            if self.low_Pa > design.low_gauge_harmed_MPa * MPA:
                self.incidents.note_while(True, OVERRANGE, "low_MPa", self.low_Pa / MPA)
                self.low_gauge.drift = max(self.low_gauge.drift, 1e-3 * self.low_Pa)
        self.burst |= self.pressure > design.burst_MPa * MPA
        self.incidents.note_while(self.burst, BURST, "disc", design.burst_MPa)
        if not self.changer_stuck:
            self.tantalum = self.wants_tantalum
        self.balance.step(dt, self._load_g())

    def _load_g(self) -> float:
        """Return the load on the balance.

        The two compensation masses have the same volume, so their air buoyancy is equal and is left out.
        """
        design = self.design
        load_g = (design.tantalum_g if self.tantalum else design.titanium_g) + MAGNET_G * self.suspended
        if not (self.suspended and self.lifted):
            return load_g
        volume_change = design.expansion_per_K * (self.gas_K - SINKER_REFERENCE_K)
        volume_change -= design.compression_per_MPa * self.pressure / MPA
        density = self.density
        sinker_g = design.sinker_g + self._surface_g + self.film_g + self.deposit_g
        apparent_g = sinker_g - density * self._volume_cm3 * (1 + volume_change) / 1000
        magnetism = design.force_transmission * self.gas.susceptibility.at(self.gas_K) * density / 1000
        return load_g + apparent_g * (design.coupling_factor + magnetism)

    def _refill(self) -> None:
        """Draw new errors of the sinker's mass and the density when the cell is evacuated or filled."""
        design, self._evacuated = self.design, not self._evacuated
        self._surface_g = design.zero_shift_mg / 1000 * self._shift()
        self._gain = (
            1 + math.hypot(design.refill_shift, design.sorption_shift * self.gas.is_mixture) * self._shift()
        )

    def _fill(self, dt: float) -> None:
        """Fill towards `fill_to_Pa`: from the bottle up to its pressure, then by strokes of the hand pump."""
        design, missing_Pa = self.design, self.fill_to_Pa - self.pressure
        if missing_Pa <= 1 or self.gas_Pa >= 0.999 * self._highest_Pa or self.burst:
            self.fill_to_Pa = self._stroke_s = 0.0
        elif self.pressure < design.bottle_MPa * MPA:
            self._admit(missing_Pa, design.bottle_MPa_per_min * MPA * dt / 60)
        else:
            self._stroke_s -= dt
            if self._stroke_s <= 0:
                self.strokes, self._stroke_s = self.strokes + 1, design.stroke_s
                self._admit(missing_Pa, design.stroke_MPa * MPA)

    def _admit(self, missing_Pa: float, most_Pa: float) -> None:
        self.gas_Pa += min(missing_Pa, most_Pa)
        self.drawn_g += min(missing_Pa, most_Pa) * self._per_Pa * self.design.cell_cm3 / 1000
        if missing_Pa <= most_Pa:
            self.fill_to_Pa = 0.0

    def _let_out(self, dt: float) -> None:
        """Exchange gas through the vent, the drain, the vacuum valve, a leak or a burst disc."""
        design, p = self.design, self.pressure
        rate = self.vent_open / design.vent_s + self.drain_open / design.drain_s + self.burst
        kept = 1.0
        if p > ATMOSPHERE_PA:
            kept = max(math.exp(-(rate + self.leak_per_h / 3600) * dt), ATMOSPHERE_PA / p)
        elif rate:
            self.air_Pa -= (ATMOSPHERE_PA - p) * math.expm1(-rate * dt)
        if self.vacuum_open:
            self.vacuum.flooded |= p > 1 * MPA
            self.incidents.note_while(p > 1 * MPA, RELEASE, "vacuum_valve", p / MPA)
            if self.vacuum.pumping:
                kept *= math.exp(-dt / 20)
        self.gas_Pa *= kept
        self.air_Pa *= kept
        self.vacuum.vapour_Pa = min(self.pressure, ATMOSPHERE_PA) if self.vacuum_open else 0.0

    def _linearise(self) -> None:
        """Renew the linear approximation of the density if the state has moved.

        The equation of state is too slow to call at every step.
        """
        T, p = self.gas_K, max(self.gas_Pa, THIN_PA)
        if abs(T - self._anchor[0]) < (0.02 if p > THIN_PA else 5) and abs(p - self._anchor[1]) < 0.002 * p:
            return
        # Deep inside the two-phase region the equation fails, so the last approximation is kept.
        with suppress(PropertyUnavailable):
            self._highest_Pa = self.gas.highest_Pa(T)
            self.wet = self.gas.condenses(T, p)
            rho = self.gas.density(T, p)
            per_K = (self.gas.density(T + 0.01, p) - rho) / 0.01
            per_Pa = (rho - self.gas.density(T, 0.9995 * p)) / (0.0005 * p)
            self._anchor, self._rho, self._per_K, self._per_Pa = (T, p), rho, per_K * (p > THIN_PA), per_Pa
