"""What can go wrong on the densimeter."""

from physics.fluids.blend import Blend, blend
from physics.fluids.pure import pure_fluid
from virtuallab.simulator.drills import common
from virtuallab.simulator.twin import Twin

RESIDUE_SHARE = 0.005


def _residue(twin: Twin, severity: float) -> None:
    """Rinsing solvent comes out of a dead end of the tubing, or is flushed away."""
    circuit = twin.apparatus.circuit
    cell, liquid = circuit.cell, circuit.cell.liquid
    if liquid is None:
        circuit.film, circuit.film_volume = (pure_fluid("ethanol"), 1e-7) if severity else (None, 0.0)
        return
    main = liquid.main if isinstance(liquid, Blend) else liquid
    pressure = cell.pressure
    cell.hold(
        blend({main: 1, pure_fluid("ethanol"): severity * RESIDUE_SHARE}) if severity else main,
        circuit.sample_K,
    )
    cell.mass = cell.mass_at(circuit.sample_K, pressure)


FAULTS = {
    "leak": common.CIRCUIT_LEAK,
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "bath_local": common.BATH_LOCAL,
    "blocked_line": common.BLOCKED_LINE,
    "air_bubble": common.AIR_BUBBLE,
    "residue": common.residue(_residue),
}
EMERGENCIES = common.EMERGENCIES
true_state = common.circuit_state
