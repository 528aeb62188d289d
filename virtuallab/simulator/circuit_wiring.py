"""The devices, hand actions and sights that come with a high-pressure circuit."""

from collections.abc import Callable

from physics.constants import CM3, MPA
from physics.parts.circuit import Circuit
from physics.parts.sensor import Sensor
from virtuallab.base.text import say
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.simulator.device import Device
from virtuallab.simulator.devices.combivac import CombivacDevice
from virtuallab.simulator.devices.dpi104 import Dpi104Device
from virtuallab.simulator.devices.zaber import ZaberDevice
from virtuallab.simulator.gauge_wiring import second_gauge
from virtuallab.simulator.twin import Order


def circuit_devices(order: Order, circuit: Circuit, gauge: Sensor) -> dict[str, Device]:
    return {
        "gauge": Dpi104Device(order.clock, lambda: gauge.read(circuit.cell.pressure)),
        **second_gauge(order, lambda: circuit.cell.pressure),
        "piston": ZaberDevice(order.clock, circuit.piston),
        "vacuum": CombivacDevice(order.clock, lambda: circuit.vacuum.pressure_Pa),
    }


def circuit_hands(order: Order, circuit: Circuit) -> dict[str, Callable[[str], None]]:
    return {
        "fill_valve": lambda value: setattr(circuit, "fill_open", value == OPEN),
        "vacuum_valve": lambda value: setattr(circuit, "vacuum_open", value == OPEN),
        "isolation_valve": lambda value: circuit.set_isolation(value == CLOSED),
        "vacuum_pump": lambda value: setattr(circuit.vacuum, "pumping", value == "on"),
        "pour": lambda name: circuit.pour(order.fluid(name)),
        "degas": lambda _: circuit.degas(),
        "drain": lambda _: circuit.drain(),
        "rinse": lambda _: circuit.rinse(),
    }


def circuit_sight(circuit: Circuit) -> dict[str, float | str]:
    cell = circuit.cell
    if cell.liquid is None:
        contents = "vacuum" if cell.pressure < 1000 else "air"
    else:
        contents = "boiling" if cell.boiling else "liquid"
    return {
        "contents": contents,
        "fluid": cell.liquid.name if cell.liquid else "",
        "funnel": circuit.funnel.name if circuit.funnel else "",
        "funnel_cm3": circuit.funnel_volume / CM3,
        "disc": "burst" if circuit.burst else "intact",
        "trap": "flooded" if circuit.vacuum.flooded else "dry",
    }


def circuit_strain(circuit: Circuit) -> tuple[float, float]:
    return max(circuit.cell.pressure, circuit.pump.pressure) / MPA, circuit.sample_K


def circuit_used(circuit: Circuit) -> dict[str, float]:
    return {
        say("{liquid} drawn in / cm³", liquid=name): volume / CM3 for name, volume in circuit.drawn.items()
    }
