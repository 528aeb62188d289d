"""Sample, temperatures, pressures, literature values, tolerance."""

AUTOMATIC = ("water", "298.15", "1 10", [997.45, 1001.47], 0.3)  # IAPWS-95
MANUAL = ("toluene", "298.15", "10", 869.77, 0.3)  # CoolProp


def by_hand(user):
    user.task("fill_sample")
    user.set("bath_K", "298.15")
    user.switch("bath_on", True)
    user.task("settle")
    user.task("record")
