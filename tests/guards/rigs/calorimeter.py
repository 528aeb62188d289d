from tests.guards.rig_facts import BATH_OFF, PISTON_ALARMS, PISTON_STOPPED, PUMPED, RigFacts

FACTS = RigFacts(
    guards=f"{PUMPED} pump-head cell-too-hot frozen-ohmmeter",
    own_cross_checks="frozen-ohmmeter pump-pressure",
    raised_by_procedures=f"{PISTON_ALARMS} atmosphere calibrator",
    despite_a_typed_gauge="pump-pressure",
    polled="bath thermometer gauge ohmmeter pump peltier calibrator piston",
    safing=[
        BATH_OFF,
        PISTON_STOPPED,
        ("pump", "stop the pump"),
        ("heater", "switch the control heater off"),
        ("calibrator", "switch the calibration heater off"),
        ("peltier", "switch the Peltier off"),
    ],
    off_plan_MPa=0.1 + 0.05,
    at_rest={
        "pump_K": 300.0,
        "flow_mL_min": 0.0,
        "peltier_W": 0.0,
        "calibrator_mW": 0.0,
        # It creeps in its last digits, as a live signal does.
        "thermistor_ohm": lambda time_s: 8000 + 1e-9 * time_s,
    },
    planned_without_pressure=("thermistor", "electrical"),
)
