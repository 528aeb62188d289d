"""The simulated Stabinger viscometer."""

from physics.apparatus.stabinger import Stabinger, StabingerDesign
from physics.constants import ATMOSPHERE_PA, MPA
from virtuallab.base.text import say
from virtuallab.engine.bench import Bench
from virtuallab.methods.common.sample_terms import VISCOSITY
from virtuallab.simulator.shelf import Shelf
from virtuallab.simulator.taps import Signal, Tap
from virtuallab.simulator.twin import Order, Twin
from virtuallab.simulator.wiring import Wiring


def design(bench: Bench) -> StabingerDesign:
    constants = bench.constants
    return StabingerDesign(
        filling_cm3=constants["filling_cm3"],
        uniformity_K=constants["uniformity_K"],
        refill_shift=constants["reproducibility_relative"],
        refill_shift_kg_m3=constants["reproducibility_kg_m3"],
    )


def build(order: Order) -> Twin:
    shelf = Shelf(order)
    rig = Stabinger(order.design(design(order.bench)), order.seeds, shelf.residue())
    taps: dict[str, Tap] = {
        "bath": rig.bath,
        "thermometer": Signal(lambda: rig.bath.cell_K, [rig.thermometer]),
        "viscosity": Signal(rig.viscosity_Pa_s),
        "density": Signal(rig.density_kg_m3, [rig.density_cell]),
        **shelf.taps,
    }
    wiring = Wiring(order, taps, lambda: ATMOSPHERE_PA)
    return Twin(
        apparatus=rig,
        devices=wiring.devices,
        hands={
            **shelf.hands,
            "rinse": lambda _: rig.rinse(),
            "pour": lambda name: rig.inject(shelf.fluid(name)),
        },
        look=lambda: {
            "fluid": rig.liquid.name if rig.liquid else "",
            "contents": "boiling" if rig.boiling else "liquid" if rig.liquid else "air",
        },
        strain=lambda: (ATMOSPHERE_PA / MPA, rig.bath.cell_K),
        used=lambda: {say("Sample / cm³"): rig.used_cm3},
        truth=shelf.truth(VISCOSITY),
    )
