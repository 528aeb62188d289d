"""Sample, temperatures, pressures, literature values, tolerance."""

# Span et al. (2000). The tolerance is that of filling to the planned pressure.
AUTOMATIC = ("nitrogen", "300", "5", [56.35], 0.15)
MANUAL = ("nitrogen", "300", "5", 56.35, 0.15)


def by_hand(user):
    user.set("bath_K", "300")
    user.switch("bath_on", True)
    user.task("settle")
    user.task("fill_sample")
    user.task("settle")
    user.task("record")
