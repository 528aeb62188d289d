"""Faults that several rigs can have."""

from physics.constants import ATMOSPHERE_PA, MPA
from physics.parts.sensor import Sensor
from virtuallab.base.text import say
from virtuallab.simulator.drills import Fault, setting
from virtuallab.simulator.twin import Twin

DRIFT_K_S, MOST_DRIFT_K = 1e-4, 0.5
BUBBLE_SHARE = 0.05


def _probes(twin: Twin) -> list[Sensor]:
    return list(getattr(twin.apparatus, "thermometers", None) or [twin.apparatus.thermometer])


def _drift(twin: Twin, dt: float) -> None:
    for probe in _probes(twin):
        probe.drift = min(probe.drift + DRIFT_K_S * dt, MOST_DRIFT_K)


def _replace_probes(twin: Twin, on: bool) -> None:
    for probe in _probes(twin):
        probe.drift = 0.0


def _bubble(twin: Twin, on: bool) -> None:
    cell = twin.apparatus.circuit.cell
    cell.air = BUBBLE_SHARE * ATMOSPHERE_PA * cell.volume if on else 0.0


def _block(twin: Twin, on: bool) -> None:
    twin.apparatus.circuit.blocked = on
    twin.apparatus.circuit.set_isolation(False)


DRIFTING_THERMOMETER = Fault(say("Drifting thermometer"), _replace_probes, _drift)
BATH_LOCAL = Fault(
    say("Bath in local mode"), lambda twin, on: setattr(twin.devices["bath"], "remote", not on)
)
CIRCUIT_LEAK = setting(say("Leak"), "circuit", "leak_cm3_s_MPa", 5e-6, 0.0)
AIR_BUBBLE = Fault(say("Air bubble"), _bubble)
BLOCKED_LINE = Fault(say("Blocked line"), _block)


def circuit_state(twin: Twin) -> dict[str, float]:
    circuit = twin.apparatus.circuit
    return {"T_K": circuit.sample_K, "p_MPa": circuit.cell.pressure / MPA}
