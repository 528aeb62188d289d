"""What can go wrong on the viscometer."""

from virtuallab.base.text import say
from virtuallab.simulator.drills import LOG, RESULT, SIGNAL, Fault, common, setting

FAULTS = {
    "leak": common.CIRCUIT_LEAK,
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "bath_local": common.BATH_LOCAL,
    "weak_coil": Fault(
        say("Weak coil"),
        setting("coils", "lower_strength", 0.3, 1.0),
        say("Record a point. Is one peak of the waveform much lower than the other?"),
        say("The body passes both coils alike, so unequal peaks are the coils' doing."),
        [SIGNAL, LOG],
    ),
    "sticking_body": Fault(
        say("Sticking body"),
        setting("body", "sticking", 0.06),
        say("Do the fall times scatter by several per cent?"),
        say("Dirt rubs on the body, and differently in each fall."),
        ["fall_s", LOG],
    ),
    "tilted_tube": Fault(
        say("Tilted tube"),
        setting("body", "tilt_deg", 2.5),
        say("Do the falls agree, and yet give a viscosity far below the literature?"),
        say("In a leaning tube the body falls off centre, where the liquid passes it more easily."),
        [RESULT],
    ),
}
EMERGENCIES = common.EMERGENCIES
true_state = common.circuit_state
