from tests.guards.rig_facts import PUMPED, RigFacts

FACTS = RigFacts(
    guards=f"{PUMPED} atmosphere pump-jump",
    own_cross_checks="pump-pressure pump-jump",
    raised_by_procedures="no-response frozen-hplc",
    despite_a_typed_gauge="pressure-jump pump-pressure",
    polled="bath thermometer gauge",
    safing=[("bath", "switch the oven off"), ("pump", "stop the pump"), ("valve", "turn the valve to load")],
    off_plan_MPa=0.1 + 0.5,
    at_rest={"pump_cm3": 50.0},
    unplanned=("standard", "check"),
)
