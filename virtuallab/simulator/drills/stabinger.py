"""What can go wrong on the Stabinger viscometer."""

from virtuallab.base.text import say
from virtuallab.simulator.drills import common, setting
from virtuallab.simulator.twin import Twin

FAULTS = {
    "air_bubble": setting(say("Air bubble"), "", "bubble", 0.04, 0.0),
    "dirty_rotor": setting(say("Dirty rotor"), "", "rotor_drag_Pa_s", 1.2e-4, 0.0),
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K}
