"""The alarms that the supervisor and the engine raise themselves, and what every trip does."""

import pytest

from tests.guards.harness import ScriptedRig, trips_alone
from tests.guards.rig_facts import DESCRIBED, facts_of

SOMETIMES_NEEDED = [
    ("densimeter", "vacuum", {"vacuum_valve": "open"}),
    ("viscometer", "vacuum", {"vacuum_valve": "open"}),
    ("sinker", "vacuum", {"vacuum_valve": "open"}),
    ("sinker", "low_gauge", {"low_valve": "open"}),
    ("calorimeter", "pump_thermometer", {"pump_on": 1}),
    ("solubility", "vacuum", {"vacuum_valve": "open"}),
    ("solubility", "pump", {"feed_valve": "open"}),
    ("solubility", "pump", {"bottle_valve": "open"}),
    ("solubility", "pump", {"pump_on": 1}),
]


@pytest.mark.parametrize(
    ("name", "role"), [(name, role) for name in DESCRIBED for role in facts_of(name).polled.split()]
)
def test_a_needed_instrument_trips_once_its_driver_gives_up(name, role):
    rig = ScriptedRig(name)
    rig.instruments[role].silent = True
    # Every channel is due after 30 s, and the driver then tries for 12 s.
    assert rig.wait(30, every_s=30).wait(11, every_s=11).alarms == {}
    assert rig.wait(2).alarms == {f"silent-{role}": f"The {role} does not answer."}
    assert rig.withdrawn_s == []


@pytest.mark.parametrize(("name", "role", "need"), SOMETIMES_NEEDED)
def test_a_silent_instrument_trips_only_while_it_is_needed(name, role, need):
    def silenced(do):
        rig = ScriptedRig(name, do=do, p_MPa=0.0, low_MPa=0.0)
        rig.instruments[role].silent = True
        return rig.wait(30, every_s=10)

    assert set(silenced(need).alarms) == {f"silent-{role}"}
    rig = silenced({})
    assert rig.alarms == {}
    assert [(each.level, each.text) for each in rig.events if each.code == f"silent-{role}"] == [
        ("warning", f"The {role} does not answer. It is not needed just now, so the work goes on.")
    ]


@trips_alone(
    "silent-thermometer",
    "The thermometer answers too seldom to be relied on. Check its cable and its line settings.",
    blames="T_K",
    stabinger=(9.5, 12.5),  # It is overdue at 7 polls of 10, or at 10 of 13.
)
def test_an_instrument_may_not_be_overdue_three_quarters_of_the_time(name, reply_s):
    rig = ScriptedRig(name)
    rig.instruments["thermometer"].reply_s = reply_s
    return rig.wait(200)


@trips_alone(
    "changed-bath",
    "The bath is off, though it was switched on. It has cut out, lost power or been changed at its panel.",
    blames="bath_K",
    withdraws_from_s=105,
    **dict.fromkeys(DESCRIBED, (1, 2)),
)
def test_a_setting_that_is_read_back_wrong_twice_has_been_changed(name, wrong_replies):
    rig = ScriptedRig(name)
    rig.instruments["bath"].changed = wrong_replies
    return rig.wait(15, every_s=5)


@pytest.mark.parametrize(
    ("name", "role"),
    [("calorimeter", "pump"), ("calorimeter", "peltier"), ("viscometer", "generator"), ("sinker", "lift")],
)
def test_settings_are_read_back_every_15_seconds(name, role):
    rig = ScriptedRig(name)
    rig.instruments[role].changed = 2
    assert rig.wait(14, every_s=14).alarms == {}
    assert set(rig.wait().alarms) == {f"changed-{role}"}


@pytest.mark.parametrize("name", DESCRIBED)
def test_a_command_that_fails_raises_the_instrument_alarm(name):
    def switch_on(lab, silent):
        rig.instruments["bath"].silent = silent
        try:
            lab.set("bath_on", 1)
        finally:
            rig.instruments["bath"].silent = False

    rig = ScriptedRig(name)
    assert (rig.run(lambda lab: switch_on(lab, silent=False)), rig.alarms) == ("completed", {})
    rig = ScriptedRig(name)
    assert rig.run(lambda lab: switch_on(lab, silent=True)) == "failed"
    assert rig.alarms == {"instrument": "The bath does not answer."}


@pytest.mark.parametrize(
    ("name", "role", "action"), [(name, *each) for name in DESCRIBED for each in facts_of(name).safing]
)
def test_a_safing_command_that_fails_has_an_alarm_of_its_own_and_holds_up_no_other(name, role, action):
    rig = ScriptedRig(name)
    assert rig.run(lambda lab: setattr(rig.instruments[role], "silent", True)) == "failed"
    assert rig.alarms == {
        f"safing: {action}": f"Could not {action}; do it by hand. The {role} does not answer."
    }
    commanded = {other for other, instrument in rig.instruments.items() if instrument.commands}
    assert commanded == {other for other, _ in facts_of(name).safing} - {role}


def test_a_trip_ends_the_run_and_leaves_the_rig_safe():
    def overheat(lab):
        rig.do(bath_K=373.0, bath_on=1).ramp("T_K", 0.1)
        lab.wait(60)

    rig = ScriptedRig("stabinger", T_K=375.0)
    assert (rig.run(overheat), set(rig.alarms)) == ("failed", {"overtemperature"})
    assert rig.instruments["bath"].commands[-1] == ("set_running", False)


def test_a_trip_stops_the_regulator_before_its_next_step():
    rig = ScriptedRig("densimeter").do(pressure_MPa=20, regulate=1).show(T_K=400.0).wait(3)
    assert "overtemperature" in rig.alarms
    assert rig.reading("piston_cm3") == 5.0


def test_one_poll_raises_every_alarm_that_is_due_and_logs_each_once():
    rig = ScriptedRig("densimeter").show(p_MPa=150.0).wait(3)
    logged = [each.code for each in rig.events if each.level == "alarm"]
    assert sorted(logged) == ["overpressure", "pressure-jump", "pressure-rise"]


def test_acknowledging_gives_no_room_to_a_guard_that_has_not_tripped():
    rig = ScriptedRig("densimeter").show(19, T_K=None)
    rig.attempt(rig.lab.trip, "other", "Something else.").acknowledge()
    assert set(rig.wait().alarms) == {"stale-temperature"}
