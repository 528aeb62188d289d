"""The simulated solubility cell, and its HPLC's software."""

from functools import partial

from physics.apparatus.solubility import SolubilityCell, SolubilityDesign
from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.engine.panel import OPEN
from virtuallab.methods.common.sensor_calibration import OFF
from virtuallab.methods.solubility.solutes import solute_of
from virtuallab.simulator.devices.combivac import CombivacDevice
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.hp34401a import Hp34401ADevice
from virtuallab.simulator.devices.hplc_software import HplcSoftware
from virtuallab.simulator.devices.isco import IscoDevice
from virtuallab.simulator.devices.polyscience import PolyScienceDevice
from virtuallab.simulator.devices.valco import ValcoDevice
from virtuallab.simulator.gauge_wiring import second_gauge
from virtuallab.simulator.twin import Order, Twin

DESIGN = SolubilityDesign()


def build(order: Order) -> Twin:
    solute, clock = solute_of(order.plan), order.clock
    rig = SolubilityCell(order.design(DESIGN), order.seeds, solute)
    software = HplcSoftware(clock, order.inbox)
    rig.hplc.report = software.save
    first, second = rig.thermometers

    def valve(name: str, value: str) -> None:
        setattr(rig, name, value == OPEN)

    def load(grams: str) -> None:
        rig.load(float(grams) / 1000)
        rig.vacuum.flooded = False

    return Twin(
        apparatus=rig,
        devices={
            "bath": PolyScienceDevice(clock, rig.bath),
            "thermometer": Fluke1529Device(
                clock,
                {
                    1: lambda: first.read(rig.bath.cell_K),
                    2: lambda: second.read(rig.bath.cell_K),
                    3: lambda: rig.standards.thermometer.read(rig.bath.cell_K),
                },
            ),
            "gauge": Hp34401ADevice(
                clock, lambda: rig.transducer.volts(rig.standards.tester_Pa or rig.pressure)
            ),
            **second_gauge(order, lambda: rig.pressure),
            "pump": IscoDevice(clock, rig.pump),
            "valve": ValcoDevice(clock, rig.turn_valve),
            "vacuum": CombivacDevice(clock, lambda: rig.vacuum.pressure_Pa),
        },
        hands={
            **{
                f"{name}_valve": partial(valve, f"{name}_open")
                for name in ("bottle", "feed", "vent", "vacuum")
            },
            "vacuum_pump": lambda value: setattr(rig.vacuum, "pumping", value == "on"),
            "stirrer": lambda value: setattr(rig, "stirring", value == "on"),
            "load": load,
            "dead_weight": lambda kg: rig.standards.load(None if kg == OFF else float(kg)),
            "standard": lambda mg_L: rig.inject_standard(float(mg_L) / 1000),
        },
        look=lambda: {
            "contents": _contents(rig),
            "solid_g": 1000 * rig.solid_kg,
            "stirrer": "on" if rig.stirring and not rig.stirrer_jammed else "off",
            "hplc": "idle" if rig.hplc.elapsed_s is None else "running",
            "disc": "burst" if rig.burst else "intact",
            "trap": "flooded" if rig.vacuum.flooded else "dry",
        },
        unwired={"hplc": software},
        strain=lambda: (rig.pressure / MPA, rig.bath.cell_K),
        used=lambda: {
            say("CO₂ / g"): 1000 * rig.pump.drawn_kg,
            say("Solid / g"): 1000 * rig.loaded_kg,
            say("HPLC runs"): rig.hplc.number,
        },
        truth=lambda T_K, p_MPa: solute.solubility(T_K, p_MPa * MPA),
    )


def _contents(rig: SolubilityCell) -> str:
    density = rig.co2_kg / rig.volume
    if density > 1:
        return "liquid" if density > 400 else "gas"
    return "vacuum" if rig.pressure < 1000 else "air"
