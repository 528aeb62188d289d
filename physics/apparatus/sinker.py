"""The single-sinker gas densimeter with its magnetic suspension coupling."""

import math
from contextlib import suppress
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA, MPA, ROOM_K
from physics.fluids.base import PropertyUnavailable
from physics.fluids.gases import Gas
from physics.parts.analytical_balance import AnalyticalBalance, BalanceDesign
from physics.parts.bath import Bath, BathDesign
from physics.parts.incidents import BURST, OVERRANGE, RELEASE, IncidentLog
from physics.parts.sensor import Sensor
from physics.parts.vacuum import VacuumLine
from physics.seeds import Seeds

JACKET = BathDesign(lag_s=300.0, ripple_K=0.005)
AIR_J_KG_K = 287.05
MAGNET_G, SINKER_REFERENCE_K = 10.0, 293.15
THIN_PA = 1000.0
"""Below this a gas is taken to be ideal."""


@dataclass(frozen=True, kw_only=True)
class SinkerDesign:
    bath: BathDesign = field(default=JACKET)
    balance: BalanceDesign
    tantalum_g: float
    titanium_g: float
    sinker_g: float = 60.088
    sinker_cm3: float
    sinker_u_cm3: float
    expansion_per_K: float
    compression_per_MPa: float
    coupling_factor: float = 1.0
    force_transmission: float = 0.0
    """ε_ρ: how much of a gas's own magnetism the coupling feels."""
    zero_shift_mg: float = 0.0
    """What the sinker's surface gains or loses with each filling."""
    refill_shift: float = 0.0
    sorption_shift: float = 0.0
    """Relative: of any filling, and of one whose components cling to the walls unequally."""
    gradient_K: float = 0.0
    cell_cm3: float = 100.0
    bottle_MPa: float = 12.0
    bottle_MPa_per_min: float = 6.0
    stroke_MPa: float = 1.5
    stroke_s: float = 30.0
    vent_s: float = 600.0
    drain_s: float = 30.0
    warming_K_per_MPa: float = 0.05
    gas_lag_s: float = 100.0
    film_mg: float = 30.0
    """What condenses on the sinker beyond the dew line."""
    film_s: float = 120.0
    leak_per_h: float = 0.0
    low_gauge_harmed_MPa: float = 3.0
    burst_MPa: float
    pressure_noise_MPa: float = 2e-5
    temperature_noise_K: float = 0.0005


class SinkerDensimeter:
    step_s = 2.0

    def __init__(self, design: SinkerDesign, seeds: Seeds, gas: Gas, impurity: float = 1.0) -> None:
        """`impurity` is the gas's density over that of its name."""
        self.design, self.gas, self._impurity = design, gas, impurity
        self._shift, self._evacuated = seeds.shifts("sinker"), False
        self._surface_g, self._gain = 0.0, 1.0
        self.bath, self.vacuum = Bath(design.bath, seeds), VacuumLine(0.5)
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
        return self.gas_Pa + self.air_Pa * self.gas_K / ROOM_K

    @property
    def density(self) -> float:
        T, p = self._anchor
        gas = self._rho + self._per_K * (self.gas_K - T) + self._per_Pa * (self.gas_Pa - p)
        return gas * self._gain * self._impurity + self.air_Pa / (AIR_J_KG_K * ROOM_K)

    def connect(self, gas: Gas, impurity: float) -> None:
        """Whatever is still in the cell counts as the new gas."""
        self.gas, self._impurity, self._anchor = gas, impurity, (0.0, 0.0)
        self._linearise()

    def step(self, dt: float) -> None:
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
        """The two masses have one volume, so the room's air lifts both alike and is left out."""
        design = self.design
        load_g = (design.tantalum_g if self.tantalum else design.titanium_g) + MAGNET_G * self.suspended
        if not (self.suspended and self.lifted):
            return load_g
        swelling = design.expansion_per_K * (self.gas_K - SINKER_REFERENCE_K)
        swelling -= design.compression_per_MPa * self.pressure / MPA
        density = self.density
        sinker_g = design.sinker_g + self._surface_g + self.film_g + self.deposit_g
        apparent_g = sinker_g - density * self._volume_cm3 * (1 + swelling) / 1000
        magnetism = design.force_transmission * self.gas.susceptibility.at(self.gas_K) * density / 1000
        return load_g + apparent_g * (design.coupling_factor + magnetism)

    def _refill(self) -> None:
        design, self._evacuated = self.design, not self._evacuated
        self._surface_g = design.zero_shift_mg / 1000 * self._shift()
        self._gain = (
            1 + math.hypot(design.refill_shift, design.sorption_shift * self.gas.is_mixture) * self._shift()
        )

    def _fill(self, dt: float) -> None:
        """The bottle gives what it can, and the hand pump the rest, a stroke at a time."""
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
        """An equation of state is too slow to ask at every step."""
        T, p = self.gas_K, max(self.gas_Pa, THIN_PA)
        if abs(T - self._anchor[0]) < (0.02 if p > THIN_PA else 5) and abs(p - self._anchor[1]) < 0.002 * p:
            return
        # Deep inside the two-phase region the last gas state has to do.
        with suppress(PropertyUnavailable):
            self._highest_Pa = self.gas.highest_Pa(T)
            self.wet = self.gas.condenses(T, p)
            rho = self.gas.density(T, p)
            per_K = (self.gas.density(T + 0.01, p) - rho) / 0.01
            per_Pa = (rho - self.gas.density(T, 0.9995 * p)) / (0.0005 * p)
            self._anchor, self._rho, self._per_K, self._per_Pa = (T, p), rho, per_K * (p > THIN_PA), per_Pa
