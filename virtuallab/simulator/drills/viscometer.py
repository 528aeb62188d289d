"""What can go wrong on the viscometer."""

from virtuallab.base.text import say
from virtuallab.simulator.drills import common, setting

FAULTS = {
    "tilted_tube": setting(say("Tilted tube"), "body", "tilt_deg", 2.5, 0.0),
    "sticking_body": setting(say("Sticking body"), "body", "sticking", 0.06, 0.0),
    "weak_coil": setting(say("Weak coil"), "coils", "lower_strength", 0.3, 1.0),
    "leak": common.CIRCUIT_LEAK,
    "drifting_thermometer": common.DRIFTING_THERMOMETER,
    "bath_local": common.BATH_LOCAL,
}
true_state = common.circuit_state
