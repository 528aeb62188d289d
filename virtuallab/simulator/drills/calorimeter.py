"""What can go wrong on the calorimeter."""

from physics.constants import MPA
from virtuallab.base.text import say
from virtuallab.simulator.drills import Fault, common, setting
from virtuallab.simulator.twin import Twin

PELTIER_DRIFT_PER_S, WORST_PELTIER = 2e-5, 0.75


def _age_peltier(twin: Twin, dt: float) -> None:
    rig = twin.apparatus
    rig.peltier_efficiency = max(rig.peltier_efficiency - PELTIER_DRIFT_PER_S * dt, WORST_PELTIER)


FAULTS = {
    "cavitation": setting(say("Pump cavitation"), "pump", "cavitation", 0.05, 0.0),
    "drifting_peltier": Fault(
        say("Drifting Peltier"),
        lambda twin, on: setattr(twin.apparatus, "peltier_efficiency", 1.0),
        _age_peltier,
    ),
    # The gains are in the program, so it is the loop that changes: the thermistor has worked loose.
    "ringing_pid": setting(say("Ringing PID: loose thermistor"), "", "loose_thermistor_s", 90.0, 0.0),
    "leak": setting(say("Leak"), "", "leaked_share", 0.04, 0.0),
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.dome_Pa / MPA}
