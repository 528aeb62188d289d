"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""


def examine(me):
    before_mW = me.mean("heater_mW", 100)
    yield from me.wait(1200)
    if abs(me.readings["T_K"] - me.mean("bath_K", 12)) > 0.08:
        return "drifting_thermometer"
    if abs(me.mean("heater_mW", 100) - before_mW) > 0.5:
        return "drifting_peltier"
    yield from me.do("pump_on=1")
    yield from me.wait(300)
    rough = me.scatter("pump_MPa", 20) > 0.1
    yield from me.do("pump_on=0")
    if rough:
        return "cavitation"
    yield from me.wait(900)
    if me.scatter("cell_mK", 300) > 1:
        return "ringing_pid"
    yield from me.do("record")
    return "leak" if me.deviation_percent() < -2 else None


def recover(me):
    yield from me.do("settle", "record")
