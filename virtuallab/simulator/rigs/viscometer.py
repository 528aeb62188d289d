"""The twin of the falling-body viscometer, and its training faults."""

from physics.apparatus.viscometer import FallingBodyViscometer, ViscometerDesign
from physics.parts.falling_body import BodyDesign
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.site import VisibleState
from virtuallab.instruments.catalogue import options_of
from virtuallab.instruments.roles import Digitiser
from virtuallab.methods.viscometer.constants import ViscometerConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.circuit_wiring import (
    circuit_consumption,
    circuit_design,
    circuit_hand_actions,
    circuit_pressure_and_temperature,
    circuit_taps,
    visible_circuit_state,
)
from virtuallab.simulator.devices.agilent33220a import Agilent33220ADevice
from virtuallab.simulator.devices.agilent_u2352a import AgilentU2352ADevice
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import RelayTap, SensorTap, Tap
from virtuallab.simulator.training_faults import LOG, RESULT, SIGNAL, TrainingFault, attribute_setter
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY


def design(bench: Bench) -> ViscometerDesign:
    """Return the viscometer's nominal physical parameters, from the bench's constants and limits."""
    constants = ViscometerConstants.of(bench)
    body = BodyDesign(
        density_kg_m3=constants.body_kg_m3,
        density_u=constants.body_u_kg_m3,
        turning_s=constants.turning_s,
        refill_shift=constants.reproducibility_relative / 2**0.5,
        settling_shift=constants.scatter_relative,
    )
    return ViscometerDesign(body=body, circuit=circuit_design(bench), uniformity_K=constants.uniformity_K)


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated viscometer with its hidden errors, and connect the bench's instruments to it."""
    samples = SimulatedSamples(configuration)
    rig = FallingBodyViscometer(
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
        "thermometer": SensorTap(lambda: rig.bath.cell_K, rig.thermometers),
        "generator": Agilent33220ADevice(
            clock, lambda device: setattr(rig.coils, "drive_V", device.peak_to_peak_V)
        ),
        "digitiser": AgilentU2352ADevice(
            clock,
            lambda times_s: rig.record(times_s + clock.since_step_s()),
            lambda: rig.record_V,
            getattr(options_of(configuration.bench.instruments["digitiser"], Digitiser), "channel", 0),
        ),
        "solenoid": RelayTap(lambda on: setattr(body, "inverted", on)),
        **circuit_taps(rig.circuit, rig.gauge),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: rig.circuit.cell.pressure)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers=circuit_hand_actions(samples, rig.circuit) | wiring.hand_handlers,
        look=look,
        pressure_and_temperature=lambda: circuit_pressure_and_temperature(rig.circuit),
        used=lambda: circuit_consumption(rig.circuit),
        truth=samples.truth(VISCOSITY),
    )


FAULTS = {
    "leak": common_faults.CIRCUIT_LEAK,
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "bath_local": common_faults.BATH_LOCAL,
    "weak_coil": TrainingFault(
        translatable("Weak coil"),
        attribute_setter("coils", "lower_strength", 0.3, 1.0),
        translatable("Record a point. Is one peak of the waveform much lower than the other?"),
        translatable("The body passes both coils alike, so unequal peaks are the coils' doing."),
        [SIGNAL, LOG],
    ),
    "sticking_body": TrainingFault(
        translatable("Sticking body"),
        attribute_setter("body", "sticking", 0.06),
        translatable("Do the fall times scatter by several per cent?"),
        translatable("Dirt rubs on the body, and differently in each fall."),
        ["fall_s", LOG],
    ),
    "tilted_tube": TrainingFault(
        translatable("Tilted tube"),
        attribute_setter("body", "tilt_deg", 2.5),
        translatable("Do the falls agree, and yet give a viscosity far below the literature?"),
        translatable("In a leaning tube the body falls off centre, where the liquid passes it more easily."),
        [RESULT],
    ),
}


TWIN = TwinModel(design, build, FAULTS, common_faults.EMERGENCIES, common_faults.circuit_state)
