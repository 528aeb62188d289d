"""The simulated viscometer."""

from physics.apparatus.viscometer import Viscometer, ViscometerDesign
from physics.parts.falling_body import BodyDesign
from virtuallab.engine.bench import Bench
from virtuallab.engine.site import VisibleState
from virtuallab.instruments.catalogue import options_of
from virtuallab.instruments.roles import Digitiser
from virtuallab.simulator.circuit_wiring import (
    circuit_design,
    circuit_hands,
    circuit_strain,
    circuit_taps,
    circuit_used,
    visible_circuit_state,
)
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.agilent_u2352a import AgilentU2352ADevice
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import Relay, Signal, Tap
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY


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


def build(configuration: TwinConfiguration) -> Twin:
    samples = SimulatedSamples(configuration)
    rig = Viscometer(
        configuration.design(design(configuration.bench), body_expansion_per_K=2e-6),
        configuration.seeds,
        samples.residue(),
    )
    clock, body = configuration.clock, rig.body

    def look() -> VisibleState:
        fall = {"body_share": body.position_m / body.travel_m, "turned_deg": body.turned_deg}
        return visible_circuit_state(rig.circuit) | fall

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
            getattr(options_of(configuration.bench.instruments["digitiser"], Digitiser), "channel", 0),
        ),
        "solenoid": Relay(lambda on: setattr(body, "inverted", on)),
        **circuit_taps(rig.circuit, rig.gauge),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands=circuit_hands(samples, rig.circuit) | wiring.hands,
        look=look,
        strain=lambda: circuit_strain(rig.circuit),
        used=lambda: circuit_used(rig.circuit),
        truth=samples.truth(VISCOSITY),
    )
