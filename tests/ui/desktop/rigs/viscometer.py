"""Sample, temperatures, pressures, literature values, tolerance (about U)."""

AUTOMATIC = ("water", "298.15", "1 10", [0.8899, 0.8888], 0.022)  # IAPWS 2008
MANUAL = ("water", "298.15", "10", 0.8888, 0.022)


def by_hand(user):
    user.task("fill_sample")
    user.set("bath_K", "298.15")
    user.switch("bath_on", True)
    user.set("pressure_MPa", "10")
    user.switch("regulate", True)
    user.task("settle")
    user.switch("inverted", True)
    user.until(lambda: user.status.sight["body_share"] == 0)
    user.switch("inverted", False)
    user.until(lambda: user.status.sight["body_share"] == 1)
    user.task("record")
