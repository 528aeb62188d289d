"""The simulated viscometer."""

from physics.apparatus.viscometer import Viscometer, ViscometerDesign
from physics.parts.falling_body import BodyDesign
from virtuallab.engine.bench import Bench
from virtuallab.engine.site import Sight
from virtuallab.instruments.catalogue import options_of
from virtuallab.instruments.roles import Digitiser
from virtuallab.methods.common.sample_terms import VISCOSITY
from virtuallab.simulator.circuit_wiring import (
    circuit_design,
    circuit_hands,
    circuit_sight,
    circuit_strain,
    circuit_taps,
    circuit_used,
)
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.agilent_u2352a import AgilentU2352ADevice
from virtuallab.simulator.shelf import Shelf
from virtuallab.simulator.taps import Relay, Signal, Tap
from virtuallab.simulator.twin import Order, Twin
from virtuallab.simulator.wiring import Wiring


def design(bench: Bench) -> ViscometerDesign:
    constants = bench.constants
    body = BodyDesign(
        density_kg_m3=constants["body_kg_m3"],
        density_u=constants["body_u_kg_m3"],
        turning_s=constants["turning_s"],
        refill_shift=constants["reproducibility_relative"] / 2**0.5,
        settling_shift=constants["scatter_relative"],
    )
    return ViscometerDesign(body=body, circuit=circuit_design(bench), uniformity_K=constants["uniformity_K"])


def build(order: Order) -> Twin:
    shelf = Shelf(order)
    rig = Viscometer(
        order.design(design(order.bench), body_expansion_per_K=2e-6), order.seeds, shelf.residue()
    )
    clock, body = order.clock, rig.body

    def look() -> Sight:
        fall = {"body_share": body.position_m / body.travel_m, "turned_deg": body.turned_deg}
        return circuit_sight(rig.circuit) | fall

    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, rig.thermometers),
        "generator": Agilent33220ADevice(
            clock, lambda device: setattr(rig.coils, "drive_V", device.peak_to_peak_V)
        ),
        "digitiser": AgilentU2352ADevice(
            clock,
            lambda times_s: rig.record(times_s + clock.since_step_s()),
            lambda: rig.record_V,
            getattr(options_of(order.bench.instruments["digitiser"], Digitiser), "channel", 0),
        ),
        "solenoid": Relay(lambda on: setattr(body, "inverted", on)),
        **circuit_taps(rig.circuit, rig.gauge),
        **shelf.taps,
    }
    wiring = Wiring(order, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands=circuit_hands(shelf, rig.circuit) | wiring.hands,
        look=look,
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=shelf.truth(VISCOSITY),
    )
