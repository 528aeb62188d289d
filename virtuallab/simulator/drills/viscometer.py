"""What can go wrong on the viscometer."""

from virtuallab.base.text import translatable
from virtuallab.simulator.drills import LOG, RESULT, SIGNAL, Fault, common, setting

FAULTS = {
    "leak": common.CIRCUIT_LEAK,
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "bath_local": common.BATH_LOCAL,
    "weak_coil": Fault(
        translatable("Weak coil"),
        setting("coils", "lower_strength", 0.3, 1.0),
        translatable("Record a point. Is one peak of the waveform much lower than the other?"),
        translatable("The body passes both coils alike, so unequal peaks are the coils' doing."),
        [SIGNAL, LOG],
    ),
    "sticking_body": Fault(
        translatable("Sticking body"),
        setting("body", "sticking", 0.06),
        translatable("Do the fall times scatter by several per cent?"),
        translatable("Dirt rubs on the body, and differently in each fall."),
        ["fall_s", LOG],
    ),
    "tilted_tube": Fault(
        translatable("Tilted tube"),
        setting("body", "tilt_deg", 2.5),
        translatable("Do the falls agree, and yet give a viscosity far below the literature?"),
        translatable("In a leaning tube the body falls off centre, where the liquid passes it more easily."),
        [RESULT],
    ),
}
EMERGENCIES = common.EMERGENCIES
true_state = common.circuit_state
