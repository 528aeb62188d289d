"""The physics of the simulated isobaric flow calorimeter."""

import math
from dataclasses import dataclass, field

from physics.constants import ATMOSPHERE_PA, CM3, MPA, ROOM_K
from physics.fluids.base import Fluid
from physics.parts.bath import BathDesign, SimulatedBath
from physics.parts.incidents import BURST, DRY, IncidentLog
from physics.parts.metering_pump import SimulatedMeteringPump
from physics.parts.piston import ScrewPiston
from physics.parts.sensor import Sensor
from physics.seeds import Seeds

PELTIER_OHM = 2.0
SLACK = 1 / 6
"""The fraction of its stroke that the piston travels before it begins to pressurise the regulator's dome."""
PUMP_HEAD_K = ROOM_K + 2.0
HEATER_GAINS = ((313.15, 2.2199), (333.15, 2.2362), (353.15, 2.2862))
"""The heat that reaches the block per watt of V²/R, at three temperatures in K, from the real rig."""

PRECISION_BATH = BathDesign(lag_s=120.0, ripple_K=0.001, ripple_period_s=45.0, sensor_u_K=0.005)


@dataclass(frozen=True, kw_only=True)
class CalorimeterDesign:
    """The constants of the simulated flow calorimeter."""

    bath: BathDesign = field(default=PRECISION_BATH)
    heater_ohm: float
    """The resistance of the control heater."""
    calibration_ohm: float
    """The resistance of the calibration heater."""
    thermistor_beta_K: float
    """The constant β of the outlet thermistor, R = 10 kΩ·exp[β·(1/T − 1/313.15 K)]."""
    stroke_cm3: float
    block_J_K: float = 20.0
    """The heat capacity of the block, in J/K."""
    leak_W_K: float = 0.05
    """The thermal conductance between block and bath, in W/K."""
    peltier_W_V: float = 0.135
    """The cooling power of the Peltier element per volt, in W/V."""
    heater_lag_s: float = 3.0
    thermistor_lag_s: float = 3.0
    thermistor_noise: float = 2e-6
    """The relative standard deviation of a resistance reading: 0.02 Ω in 10 kΩ."""
    tube_length_m: float
    tube_bore_m: float
    hold_up_cm3: float = 4.0
    """The mixed volume from which a new liquid gradually washes out the previous one."""
    reservoir_cm3: float
    pump_gain_u: float
    """The relative standard uncertainty of the pump's flow."""
    pump_repeatability: float = 0.0015
    """The relative standard deviation of the flow from one start of the pump to the next."""
    refill_shift_mW: float = 0.0
    """The standard deviation, from filling to filling, of the heat leak that a flow of 2 mL/min adds."""
    settling_shift_mW: float = 0.0
    """The standard deviation of that heat leak from state to state."""
    thermistor_shift_K: float = 0.0
    """The standard deviation of the thermistor's error, drawn anew when the bath's temperature changes."""
    dome_MPa_cm3: float
    """The rise of the regulator's pressure for each cm³ that the piston displaces, in MPa/cm³."""
    burst_MPa: float
    """The pressure at which the rupture disc bursts."""


class Calorimeter:
    """A block through which liquid is pumped, with two heaters, a Peltier cooler and a thermistor.

    The liquid enters at the bath's temperature and leaves at the block's, which follows from a lumped heat
    balance. `residue` is a liquid left in the tubing by an earlier run.
    """

    step_s = 1.0

    def __init__(self, design: CalorimeterDesign, seeds: Seeds, residue: Fluid | None = None) -> None:
        self.design = design
        self.bath = SimulatedBath(design.bath, seeds)
        self.pump = SimulatedMeteringPump(seeds, design.pump_gain_u, design.pump_repeatability)
        self.piston = ScrewPiston(design.stroke_cm3 * CM3, 0.5 * CM3, SLACK * design.stroke_cm3 * CM3)
        self.heater_V2 = self.calibration_V = self.peltier_V = 0.0
        """The drives: the control heater's mean square voltage in V², and the other two voltages in V."""
        self.peltier_efficiency, self.loose_thermistor_s, self.leaked_share = 1.0, 0.0, 0.0
        """Faults: a factor on the cooling, an extra thermistor lag, and the fraction of the flow lost."""
        self.burst, self.incidents = False, IncidentLog()
        self.block_K = self._thermistor_K = ROOM_K
        self._heater_W = 0.0
        self._old_liquid, self._old_share = residue, 1.0 if residue else 0.0
        self._properties: dict[Fluid, tuple[float, float, float, float]] = {}
        self._shift, self._shifted_at = seeds.shifts("block"), (0.0, 0.0)
        self._refilled_W = self._settled_W = self._thermistor_error_K = 0.0
        self.thermometers = [Sensor(seeds, f"PRT {n}", noise=0.0003) for n in (1, 2)]
        self.head_thermometer = Sensor(seeds, "pump head", noise=0.002)
        self.gauge = Sensor(seeds, "gauge", noise=0.001 * MPA)
        self.ohmmeter = Sensor(seeds, "ohmmeter's scale")
        self._thermistor_noise = Sensor(seeds, "ohmmeter", noise=design.thermistor_noise)
        self.ammeter = Sensor(seeds, "ammeter", noise=2e-7)

    @property
    def dome_Pa(self) -> float:
        """The pressure on the dome of the back-pressure regulator, which sets the liquid's pressure."""
        compression_cm3 = (
            0.0 if self.burst else max(self.piston.position - SLACK * self.piston.stroke, 0.0) / CM3
        )
        return ATMOSPHERE_PA + compression_cm3 * self.design.dome_MPa_cm3 * MPA

    def thermistor_ohm(self) -> float:
        """Return the resistance of the outlet thermistor, with new noise."""
        ohm = 10_000 * math.exp(
            self.design.thermistor_beta_K * (1 / (self._thermistor_K + self._thermistor_error_K) - 1 / 313.15)
        )
        return ohm * self._thermistor_noise.read(1.0)

    def pour(self, liquid: Fluid) -> None:
        """Fill the pump's reservoir with this liquid. The flow then washes out any previous liquid."""
        if self.pump.liquid not in (None, liquid):
            self._old_liquid, self._old_share = self.pump.liquid, 1.0
        if self.pump.liquid is not liquid:
            self._refilled_W = self.design.refill_shift_mW / 1000 * self._shift()
        self.pump.liquid, self.pump.reservoir = liquid, self.design.reservoir_cm3 * CM3

    def step(self, dt: float) -> None:
        """Advance the thermostat, the pump, the piston and the block's heat balance by `dt` seconds."""
        design, inlet_K, dome_Pa = self.design, self.bath.cell_K, self.dome_Pa
        self.bath.step(dt)
        self.piston.step(dt)
        self.pump.step(dt, dome_Pa)
        self.burst |= dome_Pa > design.burst_MPa * MPA
        self.incidents.note_while(self.burst, BURST, "disc", design.burst_MPa)
        self.incidents.note_while(self.pump.running and self.pump.reservoir <= 0, DRY, "pump_on")
        at_K, at_Pa = self._shifted_at
        if abs(inlet_K - at_K) > 0.3:
            self._thermistor_error_K = design.thermistor_shift_K * self._shift()
        if abs(inlet_K - at_K) > 0.3 or abs(dome_Pa - at_Pa) > MPA:
            self._settled_W = design.settling_shift_mW / 1000 * self._shift()
            self._shifted_at = (inlet_K if abs(inlet_K - at_K) > 0.3 else at_K, dome_Pa)
        drive_W = _heater_gain(inlet_K) * self.heater_V2 / design.heater_ohm
        self._heater_W -= (drive_W - self._heater_W) * math.expm1(-dt / design.heater_lag_s)
        flow_W_K, friction_W = self._flow_terms(dt, (inlet_K + self.block_K) / 2, dome_Pa)
        net_W = (
            self._heater_W
            + self.calibration_V**2 / design.calibration_ohm
            + friction_W
            - design.peltier_W_V * self.peltier_V * self.peltier_efficiency
            + (flow_W_K + design.leak_W_K) * (inlet_K - self.block_K)
        )
        self.block_K += net_W * dt / design.block_J_K
        self._thermistor_K -= (self.block_K - self._thermistor_K) * math.expm1(
            -dt / (design.thermistor_lag_s + self.loose_thermistor_s)
        )

    def _flow_terms(self, dt: float, T: float, p: float) -> tuple[float, float]:
        """Return ṁ·c_p in W/K, and the heat in W from friction (Hagen–Poiseuille) and the flow's leak."""
        flow, liquid, design = self.pump.flow * (1 - self.leaked_share), self.pump.liquid, self.design
        if not flow or liquid is None:
            return 0.0, 0.0
        per_volume, viscosity = self._cached_properties(liquid, T, p)
        if self._old_liquid is not None and self._old_share > 1e-6:
            self._old_share *= math.exp(-flow * dt / (design.hold_up_cm3 * CM3))
            per_volume += self._old_share * (self._cached_properties(self._old_liquid, T, p)[0] - per_volume)
        friction_W = 128 * design.tube_length_m * viscosity * flow**2 / (math.pi * design.tube_bore_m**4)
        leak_W = (self._refilled_W + self._settled_W) * math.sqrt(flow / (2 * CM3 / 60))
        return flow * per_volume, friction_W + leak_W

    def _cached_properties(self, liquid: Fluid, T: float, p: float) -> tuple[float, float]:
        """Return the heat capacity per pumped volume in J/(m³·K), and η·(1 − αT) in Pa·s.

        They are recalculated only when the state has changed.
        """
        known = self._properties.get(liquid)
        if known is None or abs(known[0] - T) > 0.02 or abs(known[1] - p) > 0.02 * MPA:
            liquid_p = max(p, 1.01 * liquid.vapour_pressure(max(T, PUMP_HEAD_K)))
            per_volume = liquid.density(PUMP_HEAD_K, liquid_p) * liquid.heat_capacity(T, liquid_p)
            expansivity = 100 * math.log(liquid.density(T - 0.01, liquid_p) / liquid.density(T, liquid_p))
            known = self._properties[liquid] = (
                T,
                p,
                per_volume,
                liquid.viscosity(T, liquid_p) * (1 - expansivity * T),
            )
        return known[2], known[3]


def _heater_gain(T: float) -> float:
    """Return the control heater's gain at `T` in K, from a parabola through `HEATER_GAINS`."""
    (_, low), (middle_K, middle), (_, high) = HEATER_GAINS
    x = (T - middle_K) / 20
    return middle + x * (high - low) / 2 + x * x * (high + low - 2 * middle) / 2
