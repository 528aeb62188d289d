"""The simulated densimeter."""

from physics.apparatus.densimeter import Densimeter, DensimeterDesign
from physics.constants import MPA
from physics.parts.tube import TubeDesign
from virtuallab.engine.bench import Bench
from virtuallab.simulator.circuit_wiring import (
    circuit_design,
    circuit_hands,
    circuit_sight,
    circuit_strain,
    circuit_taps,
    circuit_used,
)
from virtuallab.simulator.taps import Signal, Tap
from virtuallab.simulator.twin import Order, Twin
from virtuallab.simulator.wiring import Wiring


def design(bench: Bench) -> DensimeterDesign:
    return DensimeterDesign(
        circuit=circuit_design(bench), tube=TubeDesign(period_per_K=bench.constants["period_per_K"])
    )


def build(order: Order) -> Twin:
    rig = Densimeter(order.design(design(order.bench)), order.seeds, order.residue())
    sample = order.fluid(order.plan.sample)
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, [rig.thermometer]),
        "counter": Signal(lambda: rig.period_s, [rig.counter]),
        **circuit_taps(rig.circuit, rig.gauge),
    }
    wiring = Wiring(order, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands=circuit_hands(order, rig.circuit) | wiring.hands,
        look=lambda: circuit_sight(rig.circuit),
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=lambda T_K, p_MPa: sample.density(T_K, p_MPa * MPA),
    )
