"""The simulated densimeter."""

from physics.apparatus.densimeter import Densimeter, DensimeterDesign
from physics.constants import MPA
from virtuallab.simulator.circuit_wiring import (
    circuit_devices,
    circuit_hands,
    circuit_sight,
    circuit_strain,
    circuit_used,
)
from virtuallab.simulator.devices.agilent53131a import Agilent53131ADevice
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.julabo import JulaboDevice
from virtuallab.simulator.twin import Order, Twin

DESIGN = DensimeterDesign()


def build(order: Order) -> Twin:
    rig = Densimeter(order.design(DESIGN), order.seeds, order.residue())
    sample, clock = order.fluid(order.plan.sample), order.clock
    return Twin(
        apparatus=rig,
        devices={
            "bath": JulaboDevice(clock, rig.bath),
            "thermometer": Fluke1529Device(clock, {1: lambda: rig.thermometer.read(rig.bath.cell_K)}),
            "counter": Agilent53131ADevice(clock, lambda: rig.counter.read(rig.period_s)),
            **circuit_devices(order, rig.circuit, rig.gauge),
        },
        hands=circuit_hands(order, rig.circuit),
        look=lambda: circuit_sight(rig.circuit),
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=lambda T_K, p_MPa: sample.density(T_K, p_MPa * MPA),
    )
