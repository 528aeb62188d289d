"""The simulated single-sinker densimeter."""

from functools import partial

from physics.apparatus.sinker import SinkerDensimeter, SinkerDesign
from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.engine.panel import OPEN
from virtuallab.methods.sinker.gases import gas_of
from virtuallab.simulator.devices.combivac import CombivacDevice
from virtuallab.simulator.devices.fluke1529 import Fluke1529Device
from virtuallab.simulator.devices.julabo import JulaboDevice
from virtuallab.simulator.devices.mettler_at import MettlerATDevice
from virtuallab.simulator.devices.paroscientific import ParoscientificDevice
from virtuallab.simulator.devices.supply import E3640ADevice
from virtuallab.simulator.gauge_wiring import second_gauge
from virtuallab.simulator.twin import Order, Twin

RELAY_OHM, PULL_IN_V = 12.0, 4.5
RELAYS = {"coupling": "suspended", "lift": "lifted", "changer": "wants_tantalum", "vent": "vent_open"}

DESIGN = SinkerDesign()


def build(order: Order) -> Twin:
    gas, clock = gas_of(order.plan), order.clock
    rig = SinkerDensimeter(order.design(DESIGN), order.seeds, gas)
    first, second = rig.thermometers

    def valve(name: str, value: str) -> None:
        setattr(rig, name, value == OPEN)

    def relay(name: str, volts: float) -> None:
        setattr(rig, name, volts > PULL_IN_V)

    return Twin(
        apparatus=rig,
        devices={
            "bath": JulaboDevice(clock, rig.bath, (-50.0, 265.0)),
            "thermometer": Fluke1529Device(
                clock, {1: lambda: first.read(rig.bath.cell_K), 2: lambda: second.read(rig.bath.cell_K)}
            ),
            "gauge": ParoscientificDevice(clock, lambda: rig.gauge.read(rig.pressure)),
            "low_gauge": ParoscientificDevice(clock, lambda: rig.low_gauge.read(rig.low_Pa)),
            **second_gauge(order, lambda: rig.pressure),
            "balance": MettlerATDevice(clock, rig.balance),
            "vacuum": CombivacDevice(clock, lambda: rig.vacuum.pressure_Pa),
            **{role: E3640ADevice(clock, RELAY_OHM, partial(relay, name)) for role, name in RELAYS.items()},
        },
        hands={
            **{f"{name}_valve": partial(valve, f"{name}_open") for name in ("drain", "vacuum", "low")},
            "vacuum_pump": lambda value: setattr(rig.vacuum, "pumping", value == "on"),
            "fill": lambda p_MPa: setattr(rig, "fill_to_Pa", float(p_MPa) * MPA),
        },
        look=lambda: {
            "contents": "vacuum" if rig.pressure < 1000 else "gas" if rig.gas_Pa > rig.air_Pa else "air",
            "dew": "wet" if rig.wet else "dry",
            "pan": "Ta" if rig.tantalum else "Ti",
            "disc": "burst" if rig.burst else "intact",
            "trap": "flooded" if rig.vacuum.flooded else "dry",
        },
        strain=lambda: (rig.pressure / MPA, rig.gas_K),
        used=lambda: {say("Gas / g"): rig.drawn_g, say("Strokes of the hand pump"): rig.strokes},
        truth=lambda T_K, p_MPa: gas.density(T_K, max(p_MPa * MPA, 1.0)),
    )
