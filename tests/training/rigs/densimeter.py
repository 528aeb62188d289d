"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""

from tests.training.rigs.circuit import check_state, recover

__all__ = ["examine", "recover"]


def examine(me):
    if found := (yield from check_state(me)):
        return found
    yield from me.do("settle", "record")
    high = me.deviation_percent()
    yield from me.do("pressure_MPa=1")
    yield from me.wait(60)
    if me.readings["p_MPa"] > 19:
        return "blocked_line"
    yield from me.do("settle", "record")
    if me.deviation_percent() - high < -0.1:
        return "air_bubble"
    return "residue" if abs(high) > 0.04 else None
