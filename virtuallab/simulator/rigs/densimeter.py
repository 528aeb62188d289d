"""The simulated densimeter."""

from dataclasses import replace

from physics.apparatus.densimeter import Densimeter, DensimeterDesign
from physics.parts.tube import TubeDesign
from virtuallab.engine.bench import Bench
from virtuallab.simulator.circuit_wiring import (
    circuit_design,
    circuit_hands,
    circuit_strain,
    circuit_taps,
    circuit_used,
    visible_circuit_state,
)
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import Signal, Tap
from virtuallab.simulator.tube_wiring import tube_doubts, tube_flaws
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import DENSITY


def design(bench: Bench) -> DensimeterDesign:
    tube = TubeDesign(period_per_K=bench.constants["period_per_K"])
    # A goes as the stiffness over the volume.
    tube = replace(tube, volume_per_MPa=tube.stiffness_per_MPa - bench.constants["slope_change_per_MPa"])
    return DensimeterDesign(circuit=circuit_design(bench), tube=tube, flaw=tube_flaws(bench))


def build(configuration: TwinConfiguration) -> Twin:
    samples = SimulatedSamples(configuration)
    doubts = tube_doubts(configuration.bench) | {
        "tube_volume_per_MPa": configuration.bench.constants["slope_per_MPa"] / 3**0.5
    }
    rig = Densimeter(
        configuration.design(design(configuration.bench), **doubts),
        configuration.seeds,
        samples.residue(),
        configuration.clock.now(),
    )
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, [rig.thermometer]),
        "counter": Signal(lambda: rig.period_s, [rig.counter]),
        **circuit_taps(rig.circuit, rig.gauge),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands=circuit_hands(samples, rig.circuit) | wiring.hands,
        look=lambda: visible_circuit_state(rig.circuit),
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=samples.truth(DENSITY),
    )
