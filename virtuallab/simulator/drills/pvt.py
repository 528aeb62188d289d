"""What can go wrong on the PvT cell."""

from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.simulator.drills import Fault, common, setting
from virtuallab.simulator.twin import Twin

SEPARATING_KG_M3_S = 1e-3


def _separate(twin: Twin, dt: float) -> None:
    twin.apparatus.unmixed += SEPARATING_KG_M3_S * dt


FAULTS = {
    "leak": setting(say("Leak"), "", "leak_cm3_s", 1e-4, 0.0),
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "stopped_stirrer": Fault(
        say("Stopped stirrer"), lambda twin, on: setattr(twin.apparatus, "stirrer_jammed", on), _separate
    ),
    "air_bubble": setting(say("Air bubble"), "", "air_Pa", 5000.0, 0.0),
    "residue": setting(say("Residue in the tube"), "", "foreign_kg_m3", 1.5, 0.0),
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.sample_K, "p_MPa": twin.apparatus.pressure / MPA}
