"""What can go wrong on the Stabinger viscometer."""

from virtuallab.base.text import translatable
from virtuallab.simulator.drills import RESULT, SIGNAL, Fault, common, setting
from virtuallab.simulator.twin import Twin

FAULTS = {
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "air_bubble": Fault(
        translatable("Air bubble"),
        setting("", "bubble", 0.04),
        translatable("Record a point. Do its readings scatter, and is the density low?"),
        translatable("A bubble wanders in the spinning tube, and lightens the U-tube."),
        ["eta_mPa_s", "rho_kg_m3", SIGNAL],
    ),
    "dirty_rotor": Fault(
        translatable("Dirty rotor"),
        setting("", "rotor_drag_Pa_s", 1.2e-4),
        translatable("Do the readings agree, and yet lie far above the literature?"),
        translatable("Dirt drags the rotor along, as a thicker liquid would."),
        [RESULT],
    ),
}
EMERGENCIES = common.EMERGENCIES


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.bath.cell_K}
