"""What can go wrong on the calorimeter."""

from physics.constants import CM3, MPA
from virtuallab.base.text import translatable
from virtuallab.simulator.drills import RESULT, Fault, common, setting
from virtuallab.simulator.twin import Twin

PELTIER_DRIFT_PER_S, WORST_PELTIER = 2e-5, 0.75
SPILLING_CM3_S = 1.0


def _age_peltier(twin: Twin, dt: float) -> None:
    rig = twin.apparatus
    rig.peltier_efficiency = max(rig.peltier_efficiency - PELTIER_DRIFT_PER_S * dt, WORST_PELTIER)


def _new_peltier(twin: Twin, severity: float) -> None:
    if not severity:
        twin.apparatus.peltier_efficiency = 1.0


def _spill(twin: Twin, dt: float) -> None:
    twin.apparatus.pump.reservoir -= SPILLING_CM3_S * CM3 * dt


FAULTS = {
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "drifting_peltier": Fault(
        translatable("Drifting Peltier"),
        _new_peltier,
        translatable("With the pump off, does the heater power slide one way?"),
        translatable(
            "The heater only makes up for what the Peltier takes, so a failing Peltier moves the baseline."
        ),
        ["heater_mW"],
        _age_peltier,
    ),
    "cavitation": Fault(
        translatable("Pump cavitation"),
        setting("pump", "cavitation", 0.05),
        translatable("Run the pump. Does its pressure jump about?"),
        translatable("Bubbles in the pump head take up a part of each stroke, so less flows than is set."),
        ["pump_MPa"],
    ),
    # The gains are in the program, so it is the loop that changes: the thermistor has worked loose.
    "ringing_pid": Fault(
        translatable("Ringing PID: loose thermistor"),
        setting("", "loose_thermistor_s", 90.0),
        translatable("Stop the pump. Do cell and heater go on swinging?"),
        translatable("A loose thermistor answers late, and for so slow a loop the usual gains are too high."),
        ["cell_mK", "heater_mW"],
    ),
    "leak": Fault(
        translatable("Leak"),
        setting("", "leaked_share", 0.04),
        translatable("Record a point. Is everything steady, and the heat capacity below the literature?"),
        translatable("Some of what is pumped never reaches the cell, and so gives up no heat there."),
        [RESULT],
    ),
}
EMERGENCIES = common.EMERGENCIES | {
    "cracked_reservoir": Fault(
        translatable("Cracked reservoir"),
        lambda twin, severity: None,
        translatable("Does the level in the reservoir fall faster than the pump draws?"),
        translatable(
            "A pump that runs dry wears its seals out within minutes. "
            "It has to be stopped before the level is gone."
        ),
        ["pump_MPa"],
        _spill,
    )
}


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K, "p_MPa": twin.apparatus.dome_Pa / MPA}
