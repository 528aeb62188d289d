"""The twin of the Stabinger viscometer, and its training faults."""

from physics.apparatus.stabinger import Stabinger, StabingerDesign
from physics.constants import ATMOSPHERE_PA, MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.methods.stabinger.constants import StabingerConstants
from virtuallab.simulator import common_faults
from virtuallab.simulator.fault_sizes import SensorFaultSizes
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import SensorTap, Tap
from virtuallab.simulator.training_faults import RESULT, SIGNAL, TrainingFault, attribute_setter
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.twin_model import TwinModel
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY


def design(bench: Bench) -> StabingerDesign:
    """Return the viscometer's nominal physical parameters, from the bench's constants."""
    constants = StabingerConstants.of(bench)
    return StabingerDesign(
        filling_cm3=constants.filling_cm3,
        uniformity_K=constants.uniformity_K,
        refill_shift=constants.reproducibility_relative,
        refill_shift_kg_m3=constants.reproducibility_kg_m3,
    )


def build(configuration: TwinConfiguration) -> Twin:
    """Make the simulated viscometer with its hidden errors, and connect the bench's instruments to it."""
    samples = SimulatedSamples(configuration)
    rig = Stabinger(configuration.design(design(configuration.bench)), configuration.seeds, samples.residue())
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": SensorTap(lambda: rig.bath.cell_K, [rig.thermometer]),
        "viscosity": SensorTap(rig.viscosity_Pa_s, fault_sizes=SensorFaultSizes(5e-5, (1e-3, 0.0))),
        "density": SensorTap(
            rig.density_kg_m3, [rig.density_cell], fault_sizes=SensorFaultSizes(5.0, (1e-3, 0.0))
        ),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: ATMOSPHERE_PA)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hand_handlers={
            **samples.hand_handlers,
            "rinse": lambda _: rig.rinse(),
            "pour": lambda name: rig.inject(samples.fluid(name)),
        },
        look=lambda: {
            "fluid": rig.liquid.name if rig.liquid else "",
            "contents": "boiling" if rig.boiling else "liquid" if rig.liquid else "air",
        },
        pressure_and_temperature=lambda: (ATMOSPHERE_PA / MPA, rig.bath.cell_K),
        used=lambda: {translatable("Sample / cm³"): rig.used_cm3},
        truth=samples.truth(VISCOSITY),
    )


FAULTS = {
    "drifting_thermometer": common_faults.DRIFTING_THERMOMETER,
    "air_bubble": TrainingFault(
        translatable("Air bubble"),
        attribute_setter("", "bubble", 0.04),
        translatable("Record a point. Do its readings scatter, and is the density low?"),
        translatable("A bubble wanders in the spinning tube, and lightens the U-tube."),
        ["eta_mPa_s", "rho_kg_m3", SIGNAL],
    ),
    "dirty_rotor": TrainingFault(
        translatable("Dirty rotor"),
        attribute_setter("", "rotor_drag_Pa_s", 1.2e-4),
        translatable("Do the readings agree, and yet lie far above the literature?"),
        translatable("Dirt drags the rotor along, as a thicker liquid would."),
        [RESULT],
    ),
}


def true_state(twin: Twin) -> dict[str, float]:
    """Return the true temperature of the cell. This rig works only at atmospheric pressure."""
    return {"T_K": twin.apparatus.bath.cell_K}


TWIN = TwinModel(design, build, FAULTS, common_faults.EMERGENCIES, true_state)
