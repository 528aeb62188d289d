"""Sample, temperatures, pressures, literature values, tolerance."""

AUTOMATIC = ("water", "313.15", "10", [4.155], 0.02)  # IAPWS-95
MANUAL = ("water", "313.15", "10", 4.155, 0.03)


def by_hand(user):
    user.task("fill_sample")
    user.set("bath_K", "313.40")
    user.switch("bath_on", True)
    user.set("pressure_MPa", "10")
    user.switch("regulate", True)
    user.set("flow_mL_min", "2")
    user.task("settle")
    user.task("record")
