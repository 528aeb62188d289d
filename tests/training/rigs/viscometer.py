"""`examine` names the fault from the readings; `recover` measures the point once it is mended."""

from tests.training.rigs.circuit import check_state, recover

__all__ = ["examine", "recover"]


def examine(me):
    if found := (yield from check_state(me)):
        return found
    yield from me.do("record")
    trace = me.points[-1].observation.traces[0]
    heights = [trace.values[abs(trace.times_s - time_s).argmin()] for time_s in trace.marks.values()]
    if len(heights) < 2 or min(heights) < 0.6 * max(heights):
        return "weak_coil"
    if me.scatter("fall_s", len(me.points[-1].observation.traces)) > 0.012 * me.readings["fall_s"]:
        return "sticking_body"
    return "tilted_tube" if me.deviation_percent() < -4 else None
