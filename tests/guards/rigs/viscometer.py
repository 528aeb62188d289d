from tests.guards.rig_facts import BATH_OFF, GAUGED, PISTON_ALARMS, PISTON_STOPPED, RigFacts

FACTS = RigFacts(
    guards=f"{GAUGED} end-stop atmosphere isolated",
    raised_by_procedures=f"{PISTON_ALARMS} frozen-digitiser",
    polled="bath thermometer gauge piston",
    safing=[
        BATH_OFF,
        PISTON_STOPPED,
        ("solenoid", "turn the cell upright"),
        ("generator", "switch the coils off"),
    ],
    off_plan_MPa=0.1 + 0.05,
)
