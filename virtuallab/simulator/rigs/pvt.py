"""The simulated PvT cell."""

from physics.apparatus.pvt import PvtCell, PvtDesign
from physics.constants import MPA
from physics.fluids.pure import pure_fluid
from virtuallab.base.text import say
from virtuallab.methods.common.sensor_calibration import OFF
from virtuallab.methods.pvt.samples import charges_of, fluid_of
from virtuallab.simulator.devices.agilent53131a import Agilent53131ADevice
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.hp34401a import Hp34401ADevice
from virtuallab.simulator.devices.mettler_sics import MettlerSicsDevice
from virtuallab.simulator.devices.polyscience import PolyScienceDevice
from virtuallab.simulator.devices.zaber import ZaberDevice
from virtuallab.simulator.gauge_wiring import second_gauge
from virtuallab.simulator.twin import Order, Twin

DESIGN = PvtDesign()


def build(order: Order) -> Twin:
    rig, clock, sample = PvtCell(order.design(DESIGN), order.seeds), order.clock, fluid_of(order.plan)
    grams = {charge.component: charge.grams for charge in charges_of(order.plan)}
    first, second = rig.thermometers

    def mount(_: str) -> None:
        if rig.loaded_g > 0.9 * sum(grams.values()):
            rig.connect(sample, mixture=len(grams) > 1)

    def contents() -> str:
        return (
            "vacuum"
            if rig.fluid is None
            else "boiling"
            if rig.bubbles
            else "gas"
            if rig.density < 230
            else "liquid"
        )

    probes = {
        1: lambda: first.read(rig.probe_K),
        2: lambda: second.read(rig.probe_K),
        3: lambda: rig.standards.thermometer.read(rig.probe_K),
    }
    return Twin(
        apparatus=rig,
        devices={
            "bath": PolyScienceDevice(clock, rig.bath),
            "thermometer": Fluke1529Device(clock, probes),
            "gauge": Hp34401ADevice(
                clock, lambda: rig.transducer.volts(rig.standards.tester_Pa or rig.pressure)
            ),
            **second_gauge(order, lambda: rig.pressure),
            "counter": Agilent53131ADevice(clock, lambda: rig.counter.read(rig.period_s)),
            "piston": ZaberDevice(clock, rig.piston),
            "balance": MettlerSicsDevice(
                clock, lambda: rig.balance.read(rig.design.empty_cell_g + rig.loaded_g)
            ),
        },
        hands={
            "empty": lambda _: rig.empty(),
            "reference": lambda name: rig.connect(pure_fluid(name)),
            "add": lambda component: rig.add(grams[component]),
            "mount": mount,
            "stirrer": lambda value: setattr(rig, "stirring", value == "on"),
            "dead_weight": lambda kg: rig.standards.load(None if kg == OFF else float(kg)),
        },
        look=lambda: {
            "contents": contents(),
            "fluid": rig.fluid.name if rig.fluid else "",
            "stirrer": "on" if rig.stirring and not rig.stirrer_jammed else "off",
            "disc": "burst" if rig.burst else "intact",
            "trap": "flooded" if rig.sprayed else "dry",
        },
        strain=lambda: (rig.pressure / MPA, rig.sample_K),
        used=lambda: {say("Sample / g"): rig.used_g},
        truth=lambda T_K, p_MPa: sample.density(T_K, p_MPa * MPA),
    )
