"""The parts of a twin that come with the high-pressure circuit, which the densimeter and viscometer share."""

from collections.abc import Callable

from physics.constants import CM3, MPA
from physics.parts.circuit import Circuit, CircuitDesign
from physics.parts.sensor import Sensor
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.engine.panel import CLOSED, OPEN
from virtuallab.simulator.samples import SimulatedSamples
from virtuallab.simulator.taps import PistonTap, SensorTap, Tap
from virtuallab.subsystems.constants import CircuitConstants

MANIFOLD_CM3, FUNNEL_CM3, FULL_STROKE_S = 6.0, 250.0, 200.0


def circuit_design(bench: Bench) -> CircuitDesign:
    """Return the circuit's volumes and limits for a bench. Raise `InputError` for impossible volumes."""
    constants, stroke_cm3 = CircuitConstants.of(bench), bench.stroke_cm3
    if (rest_cm3 := constants.cold_cm3 - stroke_cm3) <= 0 or constants.cell_cm3 <= 0:
        raise InputError(
            f"[constants]: cold_cm3 includes the piston's stroke, so it must be more than {stroke_cm3:g}; "
            "and cell_cm3 more than 0."
        )
    manifold_cm3 = min(MANIFOLD_CM3, rest_cm3 / 2)
    return CircuitDesign(
        stroke_cm3=stroke_cm3,
        piston_cm3_s=stroke_cm3 / FULL_STROKE_S,
        manifold_cm3=manifold_cm3,
        lines_cm3=rest_cm3 - manifold_cm3,
        cell_cm3=constants.cell_cm3,
        compliance_per_MPa=constants.compliance_per_MPa,
        burst_MPa=bench.limits.burst_MPa,
        funnel_cm3=max(FUNNEL_CM3, 2 * (constants.cold_cm3 + constants.cell_cm3)),
    )


def circuit_taps(circuit: Circuit, gauge: Sensor) -> dict[str, Tap]:
    """Return the taps for the circuit's pressure gauge, piston and vacuum gauge."""
    return {
        "gauge": SensorTap(lambda: circuit.cell.pressure, [gauge]),
        "piston": PistonTap(circuit.piston, lambda: circuit.pump.pressure),
        "vacuum": SensorTap(lambda: circuit.vacuum.pressure_Pa),
    }


def circuit_hand_actions(samples: SimulatedSamples, circuit: Circuit) -> dict[str, Callable[[str], None]]:
    """Return the functions that carry out the circuit's hand actions and those of weighing, by key."""
    return {
        **samples.hand_handlers,
        "fill_valve": lambda value: circuit.set_fill_valve(value == OPEN),
        "bleed": lambda _: circuit.bleed(),
        "vacuum_valve": lambda value: setattr(circuit, "vacuum_open", value == OPEN),
        "isolation_valve": lambda value: circuit.set_isolation(value == CLOSED),
        "vacuum_pump": lambda value: setattr(circuit.vacuum, "pumping", value == "on"),
        "pour": lambda name: circuit.pour(samples.fluid(name)),
        "degas": lambda _: circuit.degas(),
        "drain": lambda _: circuit.drain(),
        "rinse": lambda _: circuit.rinse(),
    }


def visible_circuit_state(circuit: Circuit) -> dict[str, float | str]:
    """Return what a person at the rig would see of the cell, funnel, rupture disc and vacuum trap."""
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


def circuit_pressure_and_temperature(circuit: Circuit) -> tuple[float, float]:
    """Return the highest true pressure in the circuit in MPa, and the sample's temperature in K."""
    return max(circuit.cell.pressure, circuit.pump.pressure) / MPA, circuit.sample_K


def circuit_consumption(circuit: Circuit) -> dict[str, float]:
    """Return the volume in cm³ of each liquid that has been drawn in, keyed by a label for the user."""
    return {
        translatable("{liquid} drawn in / cm³", liquid=name): volume / CM3
        for name, volume in circuit.drawn.items()
    }
