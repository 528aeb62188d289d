from tests.guards.rig_facts import BATH_OFF, THERMAL, RigFacts

FACTS = RigFacts(
    guards=THERMAL,
    polled="bath thermometer",
    safing=[BATH_OFF],
    off_plan_MPa=0.1 + 0.0,
    trips={
        "test_the_temperature_may_pass_its_upper_limit_by_2_kelvin": (
            375.14,
            375.16,
            "Temperature reads 375.16",
            373.15,
        ),
        "test_a_bath_may_not_stay_far_from_its_setpoint": (332.16, 332.14, "332.14"),
        "test_a_thermometer_may_not_stay_far_from_its_bath": (332.16, 332.14, "332.140"),
    },
    like="densimeter",
)
