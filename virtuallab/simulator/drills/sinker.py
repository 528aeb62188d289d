"""What can go wrong on the single-sinker densimeter."""

from physics.constants import MPA
from virtuallab.base.text import translatable
from virtuallab.simulator.drills import LOG, RESULT, Fault, common, setting
from virtuallab.simulator.twin import Twin

FAULTS = {
    "leak": common.falling_leak(setting("", "leak_per_h", 0.02)),
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "draught": Fault(
        translatable("Draught on the balance"),
        setting("balance", "draught_mg", 1.0),
        translatable("Do the balance's last digits wander, with nothing changing on its pan?"),
        translatable("Moving air pushes on the pan, far more than the balance's own noise."),
        ["balance_g"],
    ),
    "stuck_changer": Fault(
        translatable("Stuck mass changer"),
        setting("", "changer_stuck", True),
        translatable("Record a point. Does exchanging the masses leave the reading as it was?"),
        translatable(
            "The two masses differ by 60 g. If the balance does not show that, they were not exchanged."
        ),
        [LOG, "balance_g"],
        gradual=False,
    ),
    "dirty_sinker": Fault(
        translatable("Deposit on the sinker"),
        setting("", "deposit_g", 0.008),
        translatable("Is everything steady, and the density below the literature?"),
        translatable(
            "The sinker has gained weight since it was weighed in vacuum, so the gas seems to lift it less."
        ),
        [RESULT],
    ),
}
EMERGENCIES = common.EMERGENCIES


def true_state(twin: Twin) -> dict[str, float]:
    return {"T_K": twin.apparatus.gas_K, "p_MPa": twin.apparatus.pressure / MPA}
