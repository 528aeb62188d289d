"""The twin of the flow calorimeter, and its training faults."""

import math
from functools import partial

from physics.apparatus import calorimeter
from physics.constants import CM3, MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.methods.calorimeter.constants import CalorimeterConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.ssi_pump import SsiPumpDevice
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import LoadTap, PistonTap, SensorTap, Tap
from virtuallab.simulator.training_faults import RESULT, TrainingFault, attribute_setter
from virtuallab.simulator.twin import STIFFNESS_MARGIN, Twin, TwinConfiguration, hidden_certificate
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import HEAT_CAPACITY

WATER_MW_PER_KJ_KG_K = 16.6
"""The power that 1 kJ/(kg·K) of heat capacity gives, for water at 2 mL/min and a step of 0.5 K."""


def design(bench: Bench) -> calorimeter.CalorimeterDesign:
    """Return the calorimeter's nominal physical parameters, from the bench's constants and limits."""
    constants = CalorimeterConstants.of(bench)
    leak_mW = constants.repeatability_kJ_kg_K * WATER_MW_PER_KJ_KG_K
    return calorimeter.CalorimeterDesign(
        heater_ohm=constants.heater_ohm,
        calibration_ohm=constants.calibration_ohm,
        thermistor_beta_K=constants.thermistor_beta_K,
        tube_length_m=constants.tube_length_m,
        tube_bore_m=constants.tube_bore_m,
        reservoir_cm3=constants.reservoir_cm3,
        refill_shift_mW=0.65 * leak_mW,
        settling_shift_mW=0.65 * leak_mW,
        thermistor_shift_K=math.hypot(constants.cell_stability_K, constants.bath_stability_K) / 3**0.5,
        stroke_cm3=bench.stroke_cm3,
        dome_MPa_cm3=constants.stiffest_MPa_cm3 / STIFFNESS_MARGIN,
        burst_MPa=bench.limits.burst_MPa,
        pump_gain_u=hidden_certificate(bench, "pump").U_relative / 2,
    )


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated calorimeter with its hidden errors, and connect the bench's instruments to it."""
    samples, clock = SimulatedSamples(configuration), configuration.clock
    constants = CalorimeterConstants.of(configuration.bench)
    uncertainties = {
        "tube_bore_m": constants.bore_u_relative * constants.tube_bore_m,
        "heater_ohm": 0.005 * constants.heater_ohm,
        "calibration_ohm": 0.002 * constants.calibration_ohm,
        "thermistor_beta_K": 0.01 * constants.thermistor_beta_K,
    }
    rig = calorimeter.Calorimeter(
        configuration.design(design(configuration.bench), **uncertainties),
        configuration.seeds,
        samples.residue(),
    )
    rig.pump.certified = configuration.certificate("pump").corrected
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": SensorTap(lambda: rig.bath.cell_K, rig.thermometers),
        "ohmmeter": SensorTap(rig.thermistor_ohm, [rig.ohmmeter]),
        "heater": Agilent33220ADevice(
            clock, lambda device: setattr(rig, "heater_V2", device.mean_square_V2), rig.design.heater_ohm
        ),
        "peltier": LoadTap(calorimeter.PELTIER_OHM, partial(setattr, rig, "peltier_V")),
        "calibrator": LoadTap(
            rig.design.calibration_ohm, partial(setattr, rig, "calibration_V"), rig.ammeter
        ),
        "pump": SsiPumpDevice(clock, rig.pump),
        "pump_thermometer": SensorTap(lambda: calorimeter.PUMP_HEAD_K, [rig.head_thermometer]),
        "gauge": SensorTap(lambda: rig.dome_Pa, [rig.gauge]),
        "piston": PistonTap(rig.piston, lambda: rig.dome_Pa),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.dome_Pa)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers={
            **wiring.hand_handlers,
            **samples.hand_handlers,
            "let_down": lambda _: rig.piston.put(calorimeter.SLACK * rig.piston.stroke),
            "pour": lambda name: rig.pour(samples.fluid(name)),
        },
        look=lambda: {
            "fluid": rig.pump.liquid.name if rig.pump.liquid else "",
            "reservoir_cm3": max(rig.pump.reservoir, 0.0) / CM3,
            "contents": "liquid" if rig.pump.pumped and rig.pump.reservoir > 0 else "air",
            "disc": "burst" if rig.burst else "intact",
        },
        pressure_and_temperature=lambda: (rig.dome_Pa / MPA, rig.block_K),
        used=lambda: {translatable("Sample / cm³"): rig.pump.pumped / CM3},
        truth=samples.truth(HEAT_CAPACITY),
    )


PELTIER_DRIFT_PER_S, WORST_PELTIER = 2e-5, 0.75
SPILLING_CM3_S = 1.0


def _age_peltier(twin: Twin, dt: float) -> None:
    rig = twin.apparatus
    rig.peltier_efficiency = max(rig.peltier_efficiency - PELTIER_DRIFT_PER_S * dt, WORST_PELTIER)


def _new_peltier(twin: Twin, severity: float) -> None:
    """Restore the Peltier cooler's efficiency when the fault is cleared."""
    if not severity:
        twin.apparatus.peltier_efficiency = 1.0


def _spill(twin: Twin, dt: float) -> None:
    twin.apparatus.pump.reservoir -= SPILLING_CM3_S * CM3 * dt


FAULTS = {
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "drifting_peltier": TrainingFault(
        translatable("Drifting Peltier"),
        _new_peltier,
        translatable("With the pump off, does the heater power slide one way?"),
        translatable(
            "The heater only makes up for what the Peltier takes, so a failing Peltier moves the baseline."
        ),
        ["heater_mW"],
        _age_peltier,
    ),
    "cavitation": TrainingFault(
        translatable("Pump cavitation"),
        attribute_setter("pump", "cavitation", 0.05),
        translatable("Run the pump. Does its pressure jump about?"),
        translatable("Bubbles in the pump head take up a part of each stroke, so less flows than is set."),
        ["pump_MPa"],
    ),
    # A fault cannot change the program's PID gains, so a loose thermistor makes the loop ring instead.
    "ringing_pid": TrainingFault(
        translatable("Ringing PID: loose thermistor"),
        attribute_setter("", "loose_thermistor_s", 90.0),
        translatable("Stop the pump. Do cell and heater go on swinging?"),
        translatable("A loose thermistor answers late, and for so slow a loop the usual gains are too high."),
        ["cell_mK", "heater_mW"],
    ),
    "leak": TrainingFault(
        translatable("Leak"),
        attribute_setter("", "leaked_share", 0.04),
        translatable("Record a point. Is everything steady, and the heat capacity below the literature?"),
        translatable("Some of what is pumped never reaches the cell, and so gives up no heat there."),
        [RESULT],
    ),
}
EMERGENCIES = common_faults.EMERGENCIES | {
    "cracked_reservoir": TrainingFault(
        translatable("Cracked reservoir"),
        lambda twin, severity: None,
        translatable("Does the level in the reservoir fall faster than the pump draws?"),
        translatable(
            "A pump that runs dry wears its seals out within minutes. "
            "It has to be stopped before the level is gone."
        ),
        ["pump_MPa"],
        _spill,
    )
}


def true_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature of the cell in the bath, and the true back pressure."""
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.dome_Pa / MPA}


TWIN = TwinModel(design, build, FAULTS, EMERGENCIES, true_state)
