"""The first checks on any rig with a bath and a screw piston."""


def check_state(me, T_K=303.15):
    before_cm3 = me.readings["piston_cm3"]
    yield from me.wait(1200)
    if me.readings["piston_cm3"] - before_cm3 > 0.05:
        return "leak"
    if abs(me.readings["T_K"] - me.mean("bath_K", 12)) > 0.08:
        return "drifting_thermometer"
    yield from me.do(f"bath_K={T_K + 0.15:.2f}", f"bath_K={T_K}")
    return "bath_local" if me.heard("remote control") else None


def recover(me):
    yield from me.do("pressure_MPa=20", "regulate=1", "bath_K=303.15", "bath_on=1", "settle", "record")
