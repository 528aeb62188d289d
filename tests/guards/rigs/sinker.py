from tests.guards.rig_facts import BATH_OFF, GAUGED, RigFacts

FACTS = RigFacts(
    guards=f"{GAUGED} atmosphere low-gauge low-gauge-differs",
    own_cross_checks="low-gauge-differs",
    raised_by_procedures="no-response",
    despite_a_typed_gauge="pressure-jump low-gauge-differs",
    polled="bath thermometer gauge balance",
    safing=[
        BATH_OFF,
        ("vent", "close the vent valve"),
        ("lift", "set the sinker down"),
        ("coupling", "switch the coupling off"),
        ("changer", "switch the mass changer off"),
    ],
    off_plan_MPa=0.1 + 0.3,
    at_rest={"low_MPa": 0.1, "balance_g": 0.0},
    unplanned=("vacuum",),
)
