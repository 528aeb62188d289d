from tests.guards.rig_facts import BATH_OFF, GAUGED, PISTON_ALARMS, PISTON_STOPPED, RigFacts

FACTS = RigFacts(
    guards=f"{GAUGED} end-stop frozen-counter period-jump",
    raised_by_procedures=f"{PISTON_ALARMS} atmosphere",
    polled="bath thermometer gauge counter piston",
    safing=[BATH_OFF, PISTON_STOPPED],
    off_plan_MPa=0.015 + 0.05,
)
