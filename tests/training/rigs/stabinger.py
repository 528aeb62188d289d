"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""


def examine(me):
    yield from me.wait(1500)
    if abs(me.readings["T_K"] - me.mean("bath_K", 12)) > 0.08:
        return "drifting_thermometer"
    yield from me.do("record")
    if me.scatter("eta_mPa_s", 5) > 0.004 * me.readings["eta_mPa_s"]:
        return "air_bubble"
    return "dirty_rotor" if me.deviation_percent() > 5 else None


def recover(me):
    yield from me.do("settle", "record")
