"""Sample, temperatures, pressures, literature values, tolerance (about U)."""

AUTOMATIC = ("water", "298.15", "0.1", [0.8900], 0.022)  # IAPWS 2008
MANUAL = ("water", "298.15", "0.1", 0.8900, 0.022)
SHOWS_CALIBRATION = False  # Its maker calibrates it.


def by_hand(user):
    user.task("fill_sample")
    user.set("bath_K", "298.15")
    user.switch("bath_on", True)
    user.task("settle")
    user.task("record")
