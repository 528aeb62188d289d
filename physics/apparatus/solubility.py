"""The physics of the simulated static-analytic solubility cell, in which a solid dissolves in CO₂."""

import math
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA, CM3, MPA, ROOM_K
from physics.fluids.pure import pure_fluid
from physics.fluids.solutes import Solute
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.chromatograph import ChromatographDesign, SimulatedChromatograph
from physics.parts.incidents import BURST, DRY, OVERRANGE, RELEASE, IncidentLog
from physics.parts.sensor import Sensor
from physics.parts.standards import Standards, StandardsDesign
from physics.parts.syringe_pump import SimulatedSyringePump
from physics.parts.vacuum import VacuumLine
from physics.seeds import Seeds

OVEN = BathDesign(lag_s=900.0, ripple_K=0.1, ripple_period_s=200.0, heating_K_s=0.05, sensor_u_K=0.02)
SAFE_TO_OPEN_PA, BOTTLE_RATING_PA, DENSE_KG_M3 = 1 * MPA, 12 * MPA, 400.0
"""The pressure limits for opening the cell and for the bottle, and the lowest density of shut-in CO₂."""
AREA_AT_25_MPA = 3500.0
"""The peak area in mAU·s of a saturated sample at 25 MPa and 313.15 K.

The detector's wavelength is assumed to be chosen to give this area, whatever the solute.
"""


@dataclass(frozen=True, kw_only=True)
class SolubilityDesign:
    """The constants of the simulated solubility cell. Each noise is the standard deviation of one reading."""

    bath: BathDesign = field(default=OVEN)
    hplc: ChromatographDesign = field(default_factory=ChromatographDesign)
    cell_cm3: float = 50.0
    standards: StandardsDesign
    pump_cm3: float
    loop_cm3: float
    """The nominal volume of the sampling loop."""
    loop_u: float
    """The relative standard uncertainty of that volume."""
    standard_cm3: float
    """The volume of a standard solution that is injected to calibrate the HPLC."""
    stock_u: float
    """The relative standard uncertainty of the concentration of the standards' stock solution."""
    standard_purity: float = 1.0
    """The standard's true purity divided by the purity on its label."""
    sampling_loss: float = 0.0
    """The upper limit of the random, fixed fraction of the solute that a rig's sampling line retains."""
    detector_shift: float = 0.0
    """The relative standard deviation of the detector's response from one day to another."""
    line_cm3: float = 0.01
    """The volume that each sample takes from the cell in addition to the loop's."""
    stale_share: float = 0.1
    """The fraction of a sample that is old solution which stood in the sampling line."""
    stirred_s: float = 15_000.0
    """The time constant of dissolution with the stirrer on."""
    unstirred_s: float = 300_000.0
    """The time constant of dissolution with the stirrer off."""
    leak_per_h: float = 0.0
    """The relative rate at which the cell's contents escape through a leak."""
    burst_MPa: float
    """The pressure at which the rupture disc bursts."""
    pressure_noise_MPa: float = 0.001
    temperature_noise_K: float = 0.001


class SolubilityCell:
    """A stirred cell in an oven, which a syringe pump fills with CO₂ and a valve samples into an HPLC.

    The pressure follows from the mass of CO₂ by its equation of state. The dissolved mass approaches
    saturation with a first-order lag. `pressure` is in Pa and `volume` is in m³.
    """

    step_s = 5.0

    def __init__(self, design: SolubilityDesign, seeds: Seeds, solute: Solute) -> None:
        self.design, self.solute, self._co2 = design, solute, pure_fluid("CO2")
        self.bath, self.pump, self.vacuum = (
            SimulatedBath(design.bath, seeds),
            SimulatedSyringePump(design.pump_cm3 * CM3),
            VacuumLine(2.0),
        )
        self.volume = design.cell_cm3 * CM3
        typical_kg = solute.concentration(313.15, 25 * MPA) * design.loop_cm3 * CM3
        self.hplc = SimulatedChromatograph(design.hplc, seeds, AREA_AT_25_MPA / typical_kg)
        self.bottle_open = self.feed_open = self.vent_open = self.vacuum_open = False
        self.stirring = self.stirrer_jammed = self.injecting = self.burst = False
        self.leak_per_h = design.leak_per_h
        self.incidents, self._cell_K = IncidentLog(), ROOM_K
        self.line_loss = 0.0
        """Roughly the fraction of the solute that precipitates on its way to the loop."""
        self.labelled_purity = solute.purity
        self.loaded_kg = 0.0
        self.co2_kg = self.solid_kg = self.dissolved_kg = self._line_kg_m3 = 0.0
        self.air_Pa = self.pressure = ATMOSPHERE_PA
        self._saturation = (0.0, 0.0, 0.0)
        self._tangent: tuple[tuple[float, float], float, float, float | None] = ((0.0, 0.0), 0.0, 0.0, None)
        self.thermometers = [Sensor(seeds, f"Pt100 {n}", noise=design.temperature_noise_K) for n in (1, 2)]
        self.gauge = Sensor(seeds, "gauge", noise=design.pressure_noise_MPa * MPA)
        self.standards = Standards(design.standards, seeds)
        self._loop = design.loop_cm3 * CM3 * Sensor(seeds, "loop", gain_u=design.loop_u).gain
        self._stock = Sensor(seeds, "standards", gain_u=design.stock_u)
        self._loss = seeds.noise("line loss")
        self._dilution = seeds.noise("dilution")
        self._recovery = 1 - design.sampling_loss * abs(seeds.bounded_flaw("sampling loss")) / 3**0.5
        self._shift, self._response, self._idle_s = seeds.shifts("detector"), 1.0, math.inf

    def load(self, solid_kg: float) -> None:
        """Open the cell, clean it, and put the solid in. Opening it under pressure is an incident."""
        if self.pressure > SAFE_TO_OPEN_PA:
            self.incidents.note(RELEASE, "p_MPa", self.pressure / MPA)
        self.co2_kg = self.dissolved_kg = self._line_kg_m3 = 0.0
        self.loaded_kg += solid_kg
        self.solid_kg, self.air_Pa = solid_kg * self.solute.purity, ATMOSPHERE_PA

    def inject_standard(self, weighed_kg_m3: float) -> None:
        """Inject a standard solution into the HPLC, with the errors of its stock, dilution and purity."""
        concentration = (
            self._stock.read(weighed_kg_m3) * self.labelled_purity * (1 + 0.004 * self._dilution())
        )
        self._inject(concentration * self.design.standard_purity * self.design.standard_cm3 * CM3)

    def turn_valve(self, injecting: bool) -> None:
        """Turn the sampling valve. Turning it to inject sends one loop of the cell's solution to the HPLC."""
        if injecting and not self.injecting:
            fresh = self.dissolved_kg / self.volume * math.exp(-self.line_loss * abs(1 + self._loss()))
            self._line_kg_m3 = fresh + self.design.stale_share * (self._line_kg_m3 - fresh)
            self._inject(self._line_kg_m3 * self._loop * self._recovery)
            self._keep(1 - (self._loop + self.design.line_cm3 * CM3) / self.volume)
        self.injecting = injecting

    def _inject(self, mass: float) -> None:
        """Inject `mass` kg. After six idle hours the detector has a new response."""
        if self._idle_s > 6 * 3600:
            self._response = 1 + self.design.detector_shift * self._shift()
        self._idle_s = 0.0
        self.hplc.inject(mass * self._response)

    def step(self, dt: float) -> None:
        """Advance the oven, the HPLC, the flows of CO₂, the pressure and the dissolution by `dt` seconds."""
        self._idle_s += dt
        self.bath.step(dt)
        self.vacuum.step(dt)
        self.hplc.step(dt)
        T, before, incidents = self.bath.cell_K, self.pressure, self.incidents
        into_bottle = self.bottle_open and self.feed_open and before > BOTTLE_RATING_PA
        incidents.note_while(into_bottle, OVERRANGE, "bottle_valve", before / MPA)
        incidents.note_while(self.vacuum_open and before > 1 * MPA, RELEASE, "vacuum_valve", before / MPA)
        self._feed(dt, T)
        incidents.note_while(self.pump.state == "run" and self.pump.volume <= 0, DRY, "pump_cm3")
        if self.leak_per_h and self.pressure > 2 * ATMOSPHERE_PA:
            self._keep(math.exp(-self.leak_per_h * dt / 3600))
        if self.vent_open or self.burst:
            self._let_out(dt / (2.0 if self.burst else 60.0))
            if self.pressure < ATMOSPHERE_PA:
                self.air_Pa += ATMOSPHERE_PA - self.pressure
        elif self.vacuum_open:
            self.vacuum.flooded |= self.pressure > 1 * MPA
            self._keep(math.exp(-dt / 30))
            self.air_Pa = self.vacuum.air_Pa = (self.air_Pa + self.vacuum.air_Pa) / 2
        self.pressure = self._resting_pressure(T)
        self.burst |= self.pressure > self.design.burst_MPa * MPA
        incidents.note_while(self.burst, BURST, "disc", self.design.burst_MPa)
        relieved = (self.feed_open and self.pump.state == "run") or self.co2_kg < DENSE_KG_M3 * self.volume
        incidents.follow_heating(self.pressure - before, T - self._cell_K, relieved=relieved)
        self._cell_K = T
        self._dissolve(dt, T)

    def _cell_pressure(self, T: float, co2_kg: float) -> float:
        co2_Pa = self._co2.pressure(T, co2_kg / self.volume) if co2_kg > 1e-10 else 0.0
        return co2_Pa + self.air_Pa * T / ROOM_K

    def _resting_pressure(self, T: float) -> float:
        """Return the cell's pressure in Pa.

        While the contents stay the same, as during the long wait for saturation, a linear function of T
        replaces the equation of state.
        """
        contents, at_K, at_Pa, per_K = self._tangent
        if contents != (self.co2_kg, self.air_Pa) or abs(T - at_K) > 0.02:
            at_K, at_Pa, per_K = T, self._cell_pressure(T, self.co2_kg), None
        elif per_K is None:
            per_K = (self._cell_pressure(at_K + 0.01, self.co2_kg) - at_Pa) / 0.01
        self._tangent = ((self.co2_kg, self.air_Pa), at_K, at_Pa, per_K)
        return at_Pa + (per_K or 0.0) * (T - at_K)

    def _feed(self, dt: float, T: float) -> None:
        """Move the pump, and exchange CO₂ with the bottle and the cell through the open valves."""
        pump = self.pump
        if pump.state == "stop" and not (self.feed_open or self.bottle_open):
            pump.flow = 0.0
            return
        cell_kg = self.co2_kg
        if self.feed_open and pump.state == "run" and pump.holds_pressure:
            cell_kg = self.volume * self._co2.density(T, pump.set_pressure - self.air_Pa * T / ROOM_K)
        reached = pump.move(dt, pump.mass + self.co2_kg - cell_kg)
        if self.bottle_open:
            pump.join_bottle()
        if self.feed_open:
            moved = cell_kg - self.co2_kg if reached and not self.bottle_open else self._levelling_mass(T)
            pump.mass -= moved
            if moved < 0:
                self._keep(1 + moved / self.co2_kg)
            else:
                self.co2_kg += moved

    def _levelling_mass(self, T: float) -> float:
        """Return the mass in kg that must flow from pump to cell to make their pressures equal."""
        from scipy.optimize import brentq

        def imbalance(moved: float) -> float:
            return self.pump.pressure(moved) - self._cell_pressure(T, self.co2_kg + moved)

        # The search keeps both sides below the density of liquid CO₂ at about 100 MPa.
        most = min(0.999 * self.pump.mass, 1150 * self.volume - self.co2_kg)
        least = -min(0.999 * self.co2_kg, max(1150 * self.pump.volume - self.pump.mass, 0.0))
        if imbalance(least) <= 0 or imbalance(most) >= 0:
            return least if imbalance(least) <= 0 else most
        return float(brentq(imbalance, least, most, xtol=1e-9))

    def _let_out(self, rate: float) -> None:
        """Vent the cell towards atmospheric pressure for `rate` time constants."""
        if self.pressure > ATMOSPHERE_PA:
            self._keep(max(math.exp(-rate), ATMOSPHERE_PA / self.pressure))

    def _keep(self, share: float) -> None:
        """Keep this fraction of the CO₂ and of the dissolved solute, and discard the rest."""
        self.co2_kg *= share
        self.dissolved_kg *= share

    def _dissolve(self, dt: float, T: float) -> None:
        known_T, known_p, saturated = self._saturation
        if abs(T - known_T) > 0.02 or abs(self.pressure - known_p) > 0.01 * MPA:
            # Below the critical point CO₂ may be two phases, and as a gas it dissolves next to nothing.
            dense = self.pressure > 7.4 * MPA
            saturated = self.solute.concentration(T, self.pressure) * self.volume if dense else 0.0
            self._saturation = (T, self.pressure, saturated)
        stirred = self.stirring and not self.stirrer_jammed
        lag_s = self.design.stirred_s if stirred else self.design.unstirred_s
        moved = min((saturated - self.dissolved_kg) * -math.expm1(-dt / lag_s), self.solid_kg)
        self.dissolved_kg += moved
        self.solid_kg -= moved
