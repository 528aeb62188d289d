"""What can go wrong on the PvT cell."""

from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.simulator.drills import Fault, common, setting
from virtuallab.simulator.twin import Twin

SEPARATING_KG_M3_S = 1e-3


def _separate(twin: Twin, dt: float) -> None:
    twin.apparatus.unmixed += SEPARATING_KG_M3_S * dt


FAULTS = {
    "leak": common.creeping_leak(setting("", "leak_cm3_s", 1e-4)),
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "stopped_stirrer": Fault(
        translatable("Stopped stirrer"),
        setting("", "stirrer_jammed", True),
        translatable("Does the period creep at a steady temperature and pressure?"),
        translatable("Unstirred, the mixture separates, so what is in the tube keeps changing."),
        ["period_us"],
        _separate,
        gradual=False,
    ),
    "air_bubble": common.air_bubble(setting("", "air_Pa", 5000.0)),
    "residue": common.residue(setting("", "foreign_kg_m3", 1.5)),
}
EMERGENCIES = common.EMERGENCIES


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.sample_K, "p_MPa": twin.apparatus.pressure / MPA}
