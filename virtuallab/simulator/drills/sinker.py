"""What can go wrong on the single-sinker densimeter."""

from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.simulator.drills import setting
from virtuallab.simulator.drills.common import DRIFTING_THERMOMETER
from virtuallab.simulator.twin import Twin

FAULTS = {
    "leak": setting(say("Leak"), "", "leak_per_h", 0.02, 0.0),
    "drifting_thermometer": DRIFTING_THERMOMETER,
    "stuck_changer": setting(say("Stuck mass changer"), "", "changer_stuck", True, False),
    "draught": setting(say("Draught on the balance"), "balance", "draught_mg", 1.0, 0.0),
    "dirty_sinker": setting(say("Deposit on the sinker"), "", "deposit_g", 0.008, 0.0),
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.gas_K, "p_MPa": twin.apparatus.pressure / MPA}
