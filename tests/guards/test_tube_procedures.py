"""What the procedures of the densimeter and the PvT cell refuse and flag, and which readings they keep."""

import pytest

from tests.guards.harness import ScriptedRig
from virtuallab.base.errors import InputError, RunError
from virtuallab.engine.plan import State
from virtuallab.methods.pvt.procedure import find_bubble_point

UNSTABLE = "Recorded before the readings were stable"
NOT_THE_SAMPLE = "The sample was not the last liquid poured"
FILLED = [
    ("densimeter", "record", {"pour": "toluene"}, "sample", "toluene"),
    ("densimeter", "record_reference", {"pour": "water"}, "water", "water"),
    ("pvt", "record", {"mount": "done"}, "sample", "toluene"),
    ("pvt", "record_reference", {"reference": "water"}, "water", "water"),
    ("pvt", "record_reference", {"reference": "nitrogen"}, "second fluid", "nitrogen"),
]


@pytest.mark.parametrize(("name", "task", "do", "kind", "fluid"), FILLED)
def test_a_point_by_hand_is_the_last_ten_readings_of_what_is_in_the_tube(name, task, do, kind, fluid):
    seen = ScriptedRig(name, do=do).wait(65).task(task)
    assert (seen.kind, seen.declared["fluid"], seen.flags) == (kind, fluid, ())
    assert seen.readings == {"T_K": [320] * 10, "p_MPa": [10] * 10, "period_us": pytest.approx([2600] * 10)}


@pytest.mark.parametrize(("name", "task", "do"), [each[:3] for each in FILLED[:4]])
@pytest.mark.parametrize(("channel", "per_s"), [("T_K", 0.001), ("p_MPa", 0.01), ("period_us", 1e-4)])
def test_a_point_by_hand_is_flagged_while_a_reading_drifts(name, task, do, channel, per_s):
    assert ScriptedRig(name, do=do).ramp(channel, per_s).wait(65).task(task).flags == (UNSTABLE,)


@pytest.mark.parametrize(
    ("name", "do", "p_MPa", "flag"),
    [
        ("densimeter", {"pour": "water"}, 10.0, NOT_THE_SAMPLE),
        ("densimeter", {"pour": "toluene"}, 0.0, "The pressure is too low to keep the sample from boiling"),
        ("pvt", {}, 10.0, NOT_THE_SAMPLE),
    ],
)
def test_a_doubtful_sample_is_flagged(name, do, p_MPa, flag):
    assert flag in ScriptedRig(name, do=do, p_MPa=p_MPa).task("record").flags


@pytest.mark.parametrize("then", [{"empty": "done"}, {"reference": "water"}])
def test_the_cell_no_longer_holds_the_sample_once_it_is_emptied_or_refilled(then):
    assert NOT_THE_SAMPLE in ScriptedRig("pvt", do={"mount": "done"}).do(**then).task("record").flags


@pytest.mark.parametrize(
    ("name", "do", "then", "p_MPa", "words"),
    [
        ("densimeter", {"pour": "toluene"}, {}, 10.0, "evacuated, or filled with a reference"),
        ("densimeter", {"pour": "water"}, {}, 0.0, "too low to keep water from boiling"),
        ("pvt", {}, {}, 10.0, "one of: nitrogen, water"),
        ("pvt", {"reference": "water"}, {"empty": "done"}, 10.0, "one of: nitrogen, water"),
        ("pvt", {"reference": "water"}, {"mount": "done"}, 10.0, "one of: nitrogen, water"),
    ],
)
def test_a_calibration_point_by_hand_needs_a_reference_that_does_not_boil(name, do, then, p_MPa, words):
    with pytest.raises(InputError, match=words):
        ScriptedRig(name, do=do, p_MPa=p_MPa).do(**then).task("record_reference")


def test_a_vacuum_point_by_hand_needs_less_than_100_pascals():
    def record(vacuum_Pa):
        rig = ScriptedRig("densimeter", do={"vacuum_valve": "open"}, p_MPa=0.0, vacuum_Pa=vacuum_Pa)
        return rig.task("record_reference")

    assert record(99.0).kind == "vacuum"
    with pytest.raises(InputError, match="needs the tube evacuated"):
        record(101.0)


def ramping(bubble_MPa):
    """Return a PvT cell at 2 MPa whose period falls ten times as steeply below `bubble_MPa`."""
    rig = ScriptedRig("pvt", plan="ramp_MPa_s = 0.01", p_MPa=2.0, piston_cm3=2.0)
    rig.MPa_per_cm3 = 8.0

    def period_us(time_s):
        p_MPa = rig.reading("p_MPa")
        return 2600 + 0.1 * (p_MPa - 2) + 0.9 * min(p_MPa - bubble_MPa, 0) + 1e-5 * (int(time_s) % 2)

    return rig.show(period_us=period_us)


@pytest.mark.parametrize(("planned_K", "withdrawn"), [(320.0, False), (321.0, True)])
def test_a_bubble_point_is_at_the_break_and_must_be_on_its_isotherm(planned_K, withdrawn):
    rig = ramping(1.5)
    find_bubble_point(rig.lab, State(planned_K, 2.0))
    assert (rig.points[-1].p_MPa, rig.points[-1].withdrawn) == (pytest.approx(1.5, abs=0.02), withdrawn)


def test_a_ramp_without_a_break_ends_at_1_megapascal():
    with pytest.raises(RunError, match="No bubble point was found between 2 and 1 MPa"):
        ramping(0.0).task("bubble_point")
