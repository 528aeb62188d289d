"""What the viscometer's procedure refuses and flags, and how it times a fall."""

from itertools import cycle

import numpy as np
import pytest

from tests.guards.harness import ScriptedRig
from virtuallab.base.errors import InputError, RunError
from virtuallab.methods.viscometer.peaks import BadWaveform, passing_times_s
from virtuallab.records.model import Trace

TIMES_S = np.arange(1000) / 100


def bell(at_s, width_s=0.1):
    return np.exp(-(((TIMES_S - at_s) / width_s) ** 2) / 2)


def viscometer(*falls_s, poured="n-decane", frozen=False, **options):
    """Return a rig whose body passes the first coil at 3 s, and takes these times in turn to the second."""
    plan = "falls = { count = 2, extra = 1, longest_s = 5 }"
    rig = ScriptedRig("viscometer", plan=plan, do={"pour": poured}, **options)
    digitiser, falls, random = rig.instruments["digitiser"], cycle(falls_s), np.random.default_rng(1)

    def fetch_V():
        *_, rate_Hz, samples = [each for each in digitiser.commands if each[0] == "start"][-1]
        times_s = np.arange(samples) / rate_Hz
        peaks = sum(np.exp(-(((times_s - at_s) / 0.1) ** 2) / 2) for at_s in (3.0, 3.0 + next(falls)))
        return (peaks + (not frozen) * random.normal(0, 1e-5, samples)).astype(np.float32)

    digitiser.full_scale_V, digitiser.finished, digitiser.fetch_V = 10.0, lambda: True, fetch_V
    return rig


def test_a_fall_time_is_the_time_between_the_two_peaks():
    seen = viscometer(4.0, 4.02).task("record")
    assert seen.readings == {
        "fall_s": pytest.approx([4.0, 4.02], abs=1e-3),
        "T_K": [320] * 2,
        "p_MPa": [10] * 2,
    }
    assert seen.traces[0].marks == pytest.approx({"t₁": 3.0, "t₂": 7.0}, abs=1e-3)
    assert seen.flags == ()


def test_a_fall_has_the_mean_state_of_its_trace():
    rig = viscometer(4.0).ramp("T_K", 0.001).ramp("p_MPa", 0.002)
    seen = rig.task("record")
    middle_s = rig.now - seen.traces[-1].times_s[-1] / 2 - 100
    assert seen.readings["T_K"][-1] == pytest.approx(320 + 0.001 * middle_s, abs=0.001)
    assert seen.readings["p_MPa"][-1] == pytest.approx(10 + 0.002 * middle_s, abs=0.002)


def test_a_frozen_digitiser_trips_at_the_second_fall():
    rig = viscometer(5.0, frozen=True)
    rig.attempt(rig.task, "record")
    assert set(rig.alarms) == {"frozen-digitiser"}


@pytest.mark.parametrize(
    ("falls_s", "kept_s", "flags"),
    [
        ((4.0, 4.079, 9.0), [4.0, 4.079], ()),
        ((4.0, 4.083, 4.09), [4.083, 4.09], ()),
        ((4.0, 4.083, 4.0), [4.083, 4.0], ("The falls never agreed within ±1 %",)),
    ],
)
def test_falls_are_repeated_until_the_last_agree_within_1_percent(falls_s, kept_s, flags):
    rig = viscometer(*falls_s)
    seen = rig.task("record")
    assert (seen.readings["fall_s"], seen.flags) == (pytest.approx(kept_s, abs=1e-3), flags)
    assert ("falls-disagree" in [event.code for event in rig.events]) == (len(seen.traces) > 2)


@pytest.mark.parametrize(("channel", "most"), [("T_K", 0.1), ("p_MPa", 0.2)])
def test_the_state_may_drift_only_a_little_between_the_falls(channel, most):
    def flags(change):
        rig = viscometer(4.0)
        start, latest = rig.reading(channel), rig.lab.latest
        rig.readings[channel] = lambda time_s: start + change * (latest["fall_s"] > 0)
        return rig.task("record").flags

    assert flags(0.99 * most) == ()
    assert flags(1.01 * most) == ("Temperature or pressure drifted between the falls",)


def test_a_fall_that_fails_is_kept_with_its_reason_and_ends_the_point():
    rig = viscometer(1000.0, 4.0, 4.0)
    with pytest.raises(RunError, match="second peak is missing") as raised:
        rig.task("record")
    seen = rig.points[-1].observation
    assert (seen.readings["fall_s"], len(seen.traces), seen.flags) == ([], 1, raised.value.args[:1])


@pytest.mark.parametrize(
    ("volts", "words"),
    [
        (9.995 * (bell(3) + bell(7)), "clipped"),
        (np.minimum(bell(3) + bell(7), 0.8), "clipped"),
        (0 * TIMES_S, "No peak"),
        (bell(3), "second peak is missing"),
        (bell(3) + bell(5) + bell(7), "3 peaks instead of two"),
        (bell(2) + bell(7), "too soon or too fast"),
        (bell(3, 0.02) + bell(7, 0.02), "too soon or too fast"),
        (bell(3) + bell(7, 0.15), "differ in width"),
        (bell(3) + bell(7) + 0.2 * bell(7.03, 0.01), "misshapen"),
    ],
)
def test_a_bad_waveform_gives_no_time(volts, words):
    with pytest.raises(BadWaveform, match=words):
        passing_times_s(Trace("Fall", 0.0, 0.01, volts.astype(np.float32), "V"), 10.0, 2.0)


@pytest.mark.parametrize(
    ("poured", "p_MPa", "flag"),
    [
        ("n-dodecane", 10.0, "The sample was not the last liquid poured"),
        ("n-decane", 0.0, "The pressure is too low to keep the sample from boiling"),
    ],
)
def test_a_doubtful_point_by_hand_is_flagged(poured, p_MPa, flag):
    assert viscometer(4.0, poured=poured, p_MPa=p_MPa).task("record").flags == (flag,)


def test_a_calibration_point_by_hand_needs_a_reference_that_does_not_boil():
    seen = viscometer(4.0, poured="n-dodecane").task("record_reference")
    assert (seen.kind, seen.declared["fluid"]) == ("reference", "n-dodecane")
    with pytest.raises(InputError, match="filled with one of: n-dodecane"):
        viscometer(4.0).task("record_reference")
    with pytest.raises(InputError, match="too low to keep n-dodecane from boiling"):
        viscometer(4.0, poured="n-dodecane", p_MPa=0.0).task("record_reference")
