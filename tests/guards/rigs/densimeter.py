from tests.guards.rig_facts import BATH_OFF, GAUGED, PISTON_ALARMS, PISTON_STOPPED, RigFacts

FACTS = RigFacts(
    guards=f"{GAUGED} end-stop atmosphere isolated frozen-counter period-jump",
    raised_by_procedures=PISTON_ALARMS,
    polled="bath thermometer gauge counter piston",
    safing=[BATH_OFF, PISTON_STOPPED],
    off_plan_MPa=0.1 + 0.05,
    planned_without_pressure=("vacuum", "check"),
)
