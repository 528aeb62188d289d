"""The simulated viscometer."""

from physics.apparatus.viscometer import Viscometer, ViscometerDesign
from physics.constants import MPA
from virtuallab.engine.site import Sight
from virtuallab.simulator.circuit_wiring import (
    circuit_devices,
    circuit_hands,
    circuit_sight,
    circuit_strain,
    circuit_used,
)
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.agilent34970a import Agilent34970ADevice
from virtuallab.simulator.devices.agilent_u2352a import AgilentU2352ADevice
from virtuallab.simulator.devices.julabo import JulaboDevice
from virtuallab.simulator.devices.supply import E3640ADevice
from virtuallab.simulator.twin import Order, Twin

SOLENOID_OHM, PULL_IN_V = 12.0, 4.5

DESIGN = ViscometerDesign()


def build(order: Order) -> Twin:
    rig = Viscometer(order.design(DESIGN), order.seeds, order.residue())
    sample, clock, body = order.fluid(order.plan.sample), order.clock, rig.body
    first, second = rig.thermometers

    def look() -> Sight:
        fall = {"body_share": body.position_m / body.travel_m, "turned_deg": body.turned_deg}
        return circuit_sight(rig.circuit) | fall

    return Twin(
        apparatus=rig,
        devices={
            "bath": JulaboDevice(clock, rig.bath),
            "thermometer": Agilent34970ADevice(
                clock, {101: lambda: first.read(rig.bath.cell_K), 102: lambda: second.read(rig.bath.cell_K)}
            ),
            "generator": Agilent33220ADevice(
                clock, lambda device: setattr(rig.coils, "drive_V", device.peak_to_peak_V)
            ),
            "digitiser": AgilentU2352ADevice(
                clock, lambda times_s: rig.record(times_s + clock.since_step_s()), lambda: rig.record_V
            ),
            "solenoid": E3640ADevice(
                clock, SOLENOID_OHM, lambda volts: setattr(body, "inverted", volts >= PULL_IN_V)
            ),
            **circuit_devices(order, rig.circuit, rig.gauge),
        },
        hands=circuit_hands(order, rig.circuit),
        look=look,
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=lambda T_K, p_MPa: 1e3 * sample.viscosity(T_K, p_MPa * MPA),
    )
