"""The simulated Stabinger viscometer."""

from physics.apparatus.stabinger import Stabinger, StabingerDesign
from physics.constants import ATMOSPHERE_PA, MPA
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import Signal, Tap
from virtuallab.simulator.twin import Twin, TwinConfiguration
from virtuallab.simulator.wiring import Wiring
from virtuallab.subsystems.uncertainty.sample_terms import VISCOSITY


def design(bench: Bench) -> StabingerDesign:
    constants = bench.constants
    return StabingerDesign(
        filling_cm3=constants["filling_cm3"],
        uniformity_K=constants["uniformity_K"],
        refill_shift=constants["reproducibility_relative"],
        refill_shift_kg_m3=constants["reproducibility_kg_m3"],
    )


def build(configuration: TwinConfiguration) -> Twin:
    samples = SimulatedSamples(configuration)
    rig = Stabinger(configuration.design(design(configuration.bench)), configuration.seeds, samples.residue())
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, [rig.thermometer]),
        "viscosity": Signal(rig.viscosity_Pa_s),
        "density": Signal(rig.density_kg_m3, [rig.density_cell]),
        **samples.taps,
    }
    wiring = Wiring(configuration, taps, lambda: ATMOSPHERE_PA)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **samples.hands,
            "rinse": lambda _: rig.rinse(),
            "pour": lambda name: rig.inject(samples.fluid(name)),
        },
        look=lambda: {
            "fluid": rig.liquid.name if rig.liquid else "",
            "contents": "boiling" if rig.boiling else "liquid" if rig.liquid else "air",
        },
        strain=lambda: (ATMOSPHERE_PA / MPA, rig.bath.cell_K),
        used=lambda: {translatable("Sample / cm³"): rig.used_cm3},
        truth=samples.truth(VISCOSITY),
    )
