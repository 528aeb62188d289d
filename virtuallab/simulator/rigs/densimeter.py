"""The twin of the vibrating-tube densimeter, and its training faults."""

from dataclasses import replace

from physics.apparatus.densimeter import Densimeter, DensimeterDesign
from physics.fluids.blend import Blend, blend
from physics.fluids.pure import pure_fluid
from physics.parts.tube import TubeDesign
from virtuallab.engine.bench import Bench
from virtuallab.methods.densimeter.constants import DensimeterConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.circuit_wiring import (
    circuit_consumption,
    circuit_design,
    circuit_hand_actions,
    circuit_pressure_and_temperature,
    circuit_taps,
    visible_circuit_state,
)
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import SensorTap, Tap
from virtuallab.simulator.tube_wiring import tube_flaws, tube_uncertainties
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY


def design(bench: Bench) -> DensimeterDesign:
    """Return the densimeter's nominal physical parameters, from the bench's constants and limits."""
    constants = DensimeterConstants.of(bench)
    tube = TubeDesign(period_per_K=constants.period_per_K)
    # The calibration constant A is proportional to the tube's stiffness divided by its volume.
    tube = replace(tube, volume_per_MPa=tube.stiffness_per_MPa - constants.slope_change_per_MPa)
    return DensimeterDesign(circuit=circuit_design(bench), tube=tube, flaw=tube_flaws(bench))


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated densimeter with its hidden errors, and connect the bench's instruments to it."""
    samples = SimulatedSamples(configuration)
    uncertainties = tube_uncertainties(configuration.bench) | {
        "tube_volume_per_MPa": DensimeterConstants.of(configuration.bench).slope_per_MPa / 3**0.5
    }
    rig = Densimeter(
        configuration.design(design(configuration.bench), **uncertainties),
        configuration.seeds,
        samples.residue(),
        configuration.clock.now(),
    )
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": SensorTap(lambda: rig.bath.cell_K, [rig.thermometer]),
        "counter": SensorTap(lambda: rig.period_s, [rig.counter]),
        **circuit_taps(rig.circuit, rig.gauge),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers=circuit_hand_actions(samples, rig.circuit) | wiring.hand_handlers,
        look=lambda: visible_circuit_state(rig.circuit),
        pressure_and_temperature=lambda: circuit_pressure_and_temperature(rig.circuit),
        used=lambda: circuit_consumption(rig.circuit),
        truth=samples.truth(DENSITY),
    )


RESIDUE_SHARE = 0.005


def _residue(twin: Twin, severity: float) -> None:
    """Mix rinsing solvent from a dead end of the tubing into the sample, or remove it at severity 0."""
    circuit = twin.apparatus.circuit
    cell, liquid = circuit.cell, circuit.cell.liquid
    if liquid is None:
        circuit.film, circuit.film_volume = (pure_fluid("ethanol"), 1e-7) if severity else (None, 0.0)
        return
    main = liquid.main if isinstance(liquid, Blend) else liquid
    pressure = cell.pressure
    cell.hold(
        blend({main: 1, pure_fluid("ethanol"): severity * RESIDUE_SHARE}) if severity else main,
        circuit.sample_K,
    )
    cell.mass = cell.mass_at(circuit.sample_K, pressure)


FAULTS = {
    "leak": common_faults.CIRCUIT_LEAK,
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "bath_local": common_faults.BATH_LOCAL,
    "blocked_line": common_faults.BLOCKED_LINE,
    "air_bubble": common_faults.AIR_BUBBLE,
    "residue": common_faults.residue(_residue),
}


TWIN = TwinModel(design, build, FAULTS, common_faults.EMERGENCIES, common_faults.circuit_state)
