"""The simulated flow calorimeter."""

import math
from functools import partial
from typing import Any

from physics.apparatus import calorimeter
from physics.constants import CM3, MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.ssi_pump import SsiPumpDevice
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import Load, Screw, Signal, Tap
from virtuallab.simulator.twin import STIFFNESS_MARGIN, Twin, TwinConfiguration, hidden_certificate
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import HEAT_CAPACITY

WATER_MW_PER_KJ_KG_K = 16.6
"""At 2 mL/min and half a kelvin."""


def design(bench: Bench) -> calorimeter.CalorimeterDesign:
    stated = (
        "heater_ohm",
        "calibration_ohm",
        "thermistor_beta_K",
        "tube_length_m",
        "tube_bore_m",
        "reservoir_cm3",
    )
    constants: dict[str, Any] = {name: bench.constants[name] for name in stated}
    leak_mW = bench.constants["repeatability_kJ_kg_K"] * WATER_MW_PER_KJ_KG_K
    return calorimeter.CalorimeterDesign(
        **constants,
        refill_shift_mW=0.65 * leak_mW,
        settling_shift_mW=0.65 * leak_mW,
        thermistor_shift_K=math.hypot(
            bench.constants["cell_stability_K"], bench.constants["bath_stability_K"]
        )
        / 3**0.5,
        stroke_cm3=bench.stroke_cm3,
        dome_MPa_cm3=bench.constants["stiffest_MPa_cm3"] / STIFFNESS_MARGIN,
        burst_MPa=bench.limits.burst_MPa,
        pump_gain_u=hidden_certificate(bench, "pump").U_relative / 2,
    )


def build(configuration: TwinConfiguration) -> Twin:
    samples, clock = SimulatedSamples(configuration), configuration.clock
    constants = configuration.bench.constants
    shares = {
        "tube_bore_m": constants["bore_u_relative"],
        "heater_ohm": 0.005,
        "calibration_ohm": 0.002,
        "thermistor_beta_K": 0.01,
    }
    doubts = {name: share * constants[name] for name, share in shares.items()}
    rig = calorimeter.Calorimeter(
        configuration.design(design(configuration.bench), **doubts), configuration.seeds, samples.residue()
    )
    rig.pump.certified = configuration.certificate("pump").corrected
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, rig.thermometers),
        "ohmmeter": Signal(rig.thermistor_ohm, [rig.ohmmeter]),
        "heater": Agilent33220ADevice(
            clock, lambda device: setattr(rig, "heater_V2", device.mean_square_V2), rig.design.heater_ohm
        ),
        "peltier": Load(calorimeter.PELTIER_OHM, partial(setattr, rig, "peltier_V")),
        "calibrator": Load(rig.design.calibration_ohm, partial(setattr, rig, "calibration_V"), rig.ammeter),
        "pump": SsiPumpDevice(clock, rig.pump),
        "pump_thermometer": Signal(lambda: calorimeter.PUMP_HEAD_K, [rig.head_thermometer]),
        "gauge": Signal(lambda: rig.dome_Pa, [rig.gauge]),
        "piston": Screw(rig.piston, lambda: rig.dome_Pa),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.dome_Pa)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **wiring.hands,
            **samples.hands,
            "let_down": lambda _: rig.piston.put(calorimeter.SLACK * rig.piston.stroke),
            "pour": lambda name: rig.pour(samples.fluid(name)),
        },
        look=lambda: {
            "fluid": rig.pump.liquid.name if rig.pump.liquid else "",
            "reservoir_cm3": max(rig.pump.reservoir, 0.0) / CM3,
            "contents": "liquid" if rig.pump.pumped and rig.pump.reservoir > 0 else "air",
            "disc": "burst" if rig.burst else "intact",
        },
        strain=lambda: (rig.dome_Pa / MPA, rig.block_K),
        used=lambda: {translatable("Sample / cm³"): rig.pump.pumped / CM3},
        truth=samples.truth(HEAT_CAPACITY),
    )
