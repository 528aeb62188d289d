"""What can go wrong on the solubility cell."""

from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.simulator.drills import Fault, setting
from virtuallab.simulator.twin import Twin

LEFT_OF_SATURATION = 0.5
FRESH_SOLID_KG = 0.75e-3


def _use_up(twin: Twin, on: bool) -> None:
    rig = twin.apparatus
    left_kg = (
        LEFT_OF_SATURATION
        * rig.solute.concentration(rig.bath.cell_K, max(rig.pressure, 8 * MPA))
        * rig.volume
    )
    if on:
        rig.dissolved_kg = min(rig.dissolved_kg, left_kg)
    rig.solid_kg = left_kg - rig.dissolved_kg if on else max(FRESH_SOLID_KG, 6 * left_kg)


def _dirty_injector(twin: Twin, on: bool) -> None:
    hplc = twin.apparatus.hplc
    hplc.carry_over = 0.3 if on else hplc.design.carry_over


FAULTS = {
    "stopped_stirrer": setting(say("Stopped stirrer"), "", "stirrer_jammed", True, False),
    "solid_used_up": Fault(say("Solid used up"), _use_up),
    "carry_over": Fault(say("Carry-over in the injector"), _dirty_injector),
    "precipitation": setting(say("Precipitation in the line"), "", "line_loss", 0.3, 0.0),
    "leak": setting(say("Leak"), "", "leak_per_h", 0.002, 0.0),
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.pressure / MPA}
