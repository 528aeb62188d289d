"""Sample, temperatures, pressures, literature values, tolerance."""

AUTOMATIC = ("water", "298.15", "1 10", [997.45, 1001.47], 0.4)  # IAPWS-95
MANUAL = ("toluene", "298.15", "10", 869.77, 0.5)  # CoolProp


def by_hand(user):
    user.hand("bleed", "done")
    user.until(lambda: user.status.values["p_MPa"] < 1)
    user.hand("drain", "done")
    user.hand("rinse", "done")
    user.hand("vacuum_pump", "on")
    user.hand("vacuum_valve", "open")
    user.wait_lab(60)
    user.until(lambda: user.status.values["vacuum_Pa"] < 10)
    user.hand("vacuum_valve", "closed")
    user.hand("pour", "toluene")
    user.hand("degas", "done")
    user.hand("fill_valve", "open")
    user.wait_lab(120)
    user.hand("fill_valve", "closed")
    user.set("bath_K", "298,15")
    user.switch("bath_on", True)
    user.set("pressure_MPa", "10")
    user.switch("regulate", True)
    user.task("settle")
    user.task("record")
