"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""

MILD_FAULT = "carry_over"
"""A fault that does not spoil the shutdown."""


def examine(me):
    before_MPa = me.mean("p_MPa", 40)
    yield from me.wait(4 * 3600)
    if me.mean("p_MPa", 40) < before_MPa - 0.2:
        return "leak"
    yield from me.wait(20 * 3600)
    yield from me.do("record")
    first, areas = me.deviation_percent(), me.points[-1].observation.declared["all_areas"]
    if max(areas[1:]) > 1.15 * min(areas[1:]) and first < 0:
        return "precipitation"
    if abs(first) < 8:
        return None
    if first > 0:
        return "carry_over"
    yield from me.wait(12 * 3600)
    yield from me.do("record")
    return "stopped_stirrer" if me.deviation_percent() > first + 3 else "solid_used_up"


def recover(me):
    yield from me.do("pump_on=1", "feed_valve=open")
    yield from me.wait(600)
    yield from me.do("feed_valve=closed", "settle", "record")
