"""Sample, temperatures, pressures, literature values, tolerance."""

AUTOMATIC = ("carminic-acid", "312.42", "15.43", [5.543e-6], 0.4e-6)  # Mendo Sánchez
MANUAL = ("carminic-acid", "312.42", "15.43", 5.543e-6, 0.4e-6)


def by_hand(user):
    user.task("fill_sample")
    user.task("refill")
    user.set("pressure_MPa", "15.43")
    user.switch("pump_on", True)
    user.hand("feed_valve", "open")
    user.set("bath_K", "312.42")
    user.switch("bath_on", True)
    user.hand("stirrer", "on")
    user.wait_lab(9000)
    user.hand("feed_valve", "closed")
    user.task("settle")
    user.task("record")
