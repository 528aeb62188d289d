"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""

from tests.training.rigs.circuit import check_state


def examine(me):
    before_us = me.mean("period_us", 10)
    if found := (yield from check_state(me, 312.01)):
        return found
    if (
        me.mean("period_us", 10) - before_us > 0.1
        and me.recent("period_us", 600)[0] < me.readings["period_us"] - 0.05
    ):
        return "stopped_stirrer"
    yield from me.do("settle", "record")
    high = me.deviation_percent()
    yield from me.do("pressure_MPa=1", "settle", "record")
    if me.deviation_percent() - high < -0.1:
        return "air_bubble"
    return "residue" if abs(high) > 0.04 else None


def recover(me):
    yield from me.do("pressure_MPa=10", "regulate=1")
    yield from me.wait(2 * 3600)
    yield from me.do("settle", "record")
    yield from me.do("pressure_MPa=1", "settle", "record")
