"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""


def examine(me):
    before_MPa = me.mean("p_MPa", 10)
    yield from me.wait(1200)
    if me.mean("p_MPa", 10) < before_MPa - 0.01:
        return "leak"
    if abs(me.mean("T_K", 10) - me.mean("bath_K", 12)) > 0.07:
        return "drifting_thermometer"
    if me.scatter("balance_g", 20) > 2e-4:
        return "draught"
    yield from me.do("record")
    if me.heard("Exchanging the masses"):
        return "stuck_changer"
    return "dirty_sinker" if me.deviation_percent() < -0.1 else None


def recover(me):
    yield from me.do("settle", "record")
