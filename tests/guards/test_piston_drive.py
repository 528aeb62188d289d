"""The piston's count against its commands, its end stops, and its moves to a position."""

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, trips_alone, typed
from virtuallab.subsystems.pressure.piston_drive import PistonDrive
from virtuallab.subsystems.pressure.piston_travel import PistonTravel

ASTRAY = "The piston reads {} cm³, but should be at {}. It has stalled, lost its count or been moved by hand."
STROKES_CM3 = {"densimeter": 10.0, "viscometer": 20.0, "pvt": 20.0, "calorimeter": 60.0}


def targets_cm3(rig):
    """Return every position that the piston has been sent to."""
    commands = rig.instruments["piston"].commands
    return pytest.approx([command[1] for command in commands if command[0] == "move_to_cm3"])


@trips_alone(
    "position",
    ASTRAY,
    blames="piston_cm3",
    densimeter=(0.00099, 0.00101, "5.051", "5.050"),
    viscometer=(-0.00399, -0.00401, "5.046", "5.050"),
    pvt=(0.00199, 0.00201, "5.052", "5.050"),
    calorimeter=(-0.00199, -0.00201, "5.048", "5.050"),
)
def test_the_piston_must_land_within_2_percent_of_its_largest_step(name, slip_cm3):
    rig = ScriptedRig(name)
    rig.instruments["piston"].slip_cm3 = slip_cm3
    rig.step(0.05)
    return rig


class TestPosition:
    @pytest.fixture
    def rig(self):
        """A densimeter whose piston has made one step, to 5.05 cm³."""
        rig = ScriptedRig("densimeter")
        rig.step(0.05)
        return rig

    def test_a_piston_that_was_moved_between_steps_is_not_sent_on(self, rig):
        rig.show(piston_cm3=5.2).step(0.05)
        assert rig.alarms == {"position": ASTRAY.format("5.200", "5.050")}
        assert targets_cm3(rig) == [5.05]

    def test_once_acknowledged_it_goes_on_from_where_it_is(self, rig):
        rig.show(piston_cm3=5.2).step(0.05)
        rig.acknowledge().step(0.05)
        assert (rig.alarms, targets_cm3(rig)) == ({}, [5.05, 5.25])

    def test_its_position_is_not_read_again_within_one_poll(self, rig):
        rig.readings["piston_cm3"] = 5.2
        assert rig.lab.part(PistonDrive).locate() == 5.05

    @pytest.mark.parametrize(("wrong_replies", "alarms"), [(3, set()), (4, {"position"})])
    def test_a_wrong_count_is_read_three_more_times(self, rig, wrong_replies, alarms):
        replies = iter([5.1] * wrong_replies)
        rig.wait().readings["piston_cm3"] = lambda time_s: next(replies, 5.05)
        assert set(rig.attempt(rig.lab.part(PistonDrive).locate).alarms) == alarms

    def test_a_right_count_is_read_only_once(self, rig):
        replies = iter([5.05])
        rig.wait().readings["piston_cm3"] = lambda time_s: next(replies, 5.1)
        assert rig.attempt(rig.lab.part(PistonDrive).locate).alarms == {}

    def test_at_first_two_readings_in_a_row_must_agree(self):
        def located(*counts):
            rig, replies = ScriptedRig("densimeter"), iter(counts)
            rig.readings["piston_cm3"] = lambda time_s: next(replies, counts[-1])
            rig.step(0.05)
            return rig

        assert targets_cm3(located(5.1, 5.2, 5.0, 5.0)) == [5.05]
        assert located(5.1, 5.2, 5.0, 5.1).alarms == {"position": ASTRAY.format("5.100", "5.000")}

    def test_a_step_may_take_2_minutes(self):
        rig = ScriptedRig("densimeter").do(piston_cm3=6.0)
        rig.instruments["piston"].stalled = True
        assert rig.wait().show(120, every_s=60, piston_cm3=5.02).alarms == {}
        assert rig.wait().alarms == {"position": ASTRAY.format("5.020", "5.050")}

    def test_without_cross_checks_any_count_and_any_delay_is_believed(self):
        rig = ScriptedRig("densimeter", cross_checked=False)
        rig.instruments["piston"].slip_cm3 = 0.1
        rig.step(0.05, times=2)
        rig.instruments["piston"].stalled = True
        assert rig.do(piston_cm3=6.0).wait(300, every_s=150).alarms == {}


class TestStep:
    @pytest.mark.parametrize(
        ("from_cm3", "asked_cm3", "made_cm3"),
        [(5.0, 1.0, 0.05), (5.0, -1.0, -0.05), (5.0, 0.01, 0.01), (9.98, 1.0, 0.02), (0.02, -1.0, -0.02)],
    )
    def test_it_is_no_larger_than_piston_step_cm3_and_ends_at_a_stop(self, from_cm3, asked_cm3, made_cm3):
        rig = ScriptedRig("densimeter", piston_cm3=from_cm3)
        assert (rig.step(asked_cm3), targets_cm3(rig)) == (pytest.approx(made_cm3), [from_cm3 + made_cm3])

    @pytest.mark.parametrize(("stop_cm3", "outwards_cm3"), [(10.0, 0.05), (0.0, -0.05)])
    def test_at_a_stop_the_piston_is_sent_only_away_from_it(self, stop_cm3, outwards_cm3):
        rig = ScriptedRig("densimeter", piston_cm3=stop_cm3)
        assert rig.step(outwards_cm3, times=2) == 0
        rig.step(-outwards_cm3)
        assert targets_cm3(rig) == [stop_cm3 - outwards_cm3]

    def test_both_gauges_are_read_when_it_has_ended(self):
        rig = ScriptedRig("densimeter", SECOND_GAUGE)
        drive, rig.MPa_per_cm3 = rig.lab.part(PistonDrive), 40
        drive.step(0.05)
        assert drive.arrived()
        assert [rig.lab.latest[key] for key in ("p_MPa", "second_MPa")] == pytest.approx([12, 12])
        assert rig.wait().alarms == {}

    def test_it_explains_a_jump_of_the_pressure_only_until_it_has_ended(self):
        rig = ScriptedRig("densimeter")
        drive = rig.lab.part(PistonDrive)
        drive.step(0.05)
        assert rig.play("p_MPa", 11.0, 12.0).attempt(drive.arrived).alarms == {}
        assert set(rig.show(p_MPa=13.0).alarms) == {"pressure-jump"}

    def test_one_that_is_halted_explains_a_jump_for_one_more_poll(self):
        rig = ScriptedRig("densimeter")
        drive = rig.lab.part(PistonDrive)
        drive.step(0.05)
        drive.halt()
        assert rig.instruments["piston"].commands[-1] == ("stop",)
        assert rig.show(p_MPa=11.0).alarms == {}
        assert set(rig.show(p_MPa=12.0).alarms) == {"pressure-jump"}

    def test_after_a_halt_the_piston_may_be_anywhere(self):
        rig = ScriptedRig("densimeter")
        drive = rig.lab.part(PistonDrive)
        drive.step(0.05)
        drive.halt()
        rig.show(piston_cm3=5.02).step(0.05)
        assert (rig.alarms, targets_cm3(rig)) == ({}, [5.05, 5.07])


class TestRoughPiston:
    """It gets only roughly where it is sent. The largest step is 0.0625 cm³."""

    @staticmethod
    def slipping(slip_cm3, **options):
        rig = ScriptedRig("pvt", "[constants]\npiston_step_cm3 = 0.0625", **options)
        rig.instruments["piston"].exact, rig.instruments["piston"].slip_cm3 = False, slip_cm3
        return rig

    def test_each_step_starts_from_where_it_says_that_it_is(self):
        rig = self.slipping(0.02)
        rig.step(0.05, times=2)
        assert (rig.alarms, targets_cm3(rig)) == ({}, [5.05, 5.12])

    @pytest.mark.parametrize("sign", [1, -1])
    @pytest.mark.parametrize(("back_cm3", "alarms"), [(0.0024, set()), (0.0026, {"position"})])
    def test_it_may_go_backwards_by_4_percent_of_the_largest_step(self, sign, back_cm3, alarms):
        rig = self.slipping(-sign * (0.05 + back_cm3))
        rig.step(sign * 0.05)
        assert set(rig.alarms) == alarms

    def test_it_may_owe_three_largest_steps_and_as_many_again_once_acknowledged(self):
        rig = self.slipping(-0.0625)
        for _ in range(2):
            rig.acknowledge().step(1.0, times=3)
            assert rig.alarms == {}
            rig.step(1.0)
            assert rig.alarms == {"position": ASTRAY.format("5.000", "5.062")}

    @pytest.mark.parametrize(("made_cm3", "alarms"), [(0.015625, {"position"}), (0.0157, set())])
    def test_more_than_a_quarter_of_a_step_owes_nothing(self, made_cm3, alarms):
        rig = self.slipping(made_cm3 - 0.0625)
        rig.step(1.0, times=4)
        assert set(rig.alarms) == alarms

    @pytest.mark.parametrize(("slip_cm3", "steps"), [(0.0625, 12), (-0.03125, 24)])
    def test_its_blind_travel_is_the_larger_of_what_was_asked_and_what_was_made(self, slip_cm3, steps):
        rig = self.slipping(slip_cm3)
        rig.step(1.0, times=steps)
        assert rig.alarms == {}
        rig.step(1.0)
        assert set(rig.alarms) == {"no-response"}

    def test_its_steps_back_are_judged_as_steps_back(self):
        rig = self.slipping(0.0)
        rig.MPa_per_cm3 = 20
        rig.step(-0.05)
        assert (rig.alarms, rig.gauge_confirmed) == ({}, True)

    def test_without_cross_checks_it_may_go_anywhere(self):
        rig = self.slipping(-0.2, cross_checked=False)
        rig.step(0.05)
        assert rig.alarms == {}


class TestMove:
    def test_it_goes_in_steps_and_ends_at_the_position(self):
        rig = ScriptedRig("densimeter").do(piston_cm3=4.0).do(piston_cm3=5.12).wait(3)
        assert (targets_cm3(rig), rig.lab.part(PistonTravel).active) == ([5.05, 5.1, 5.12], True)
        assert not rig.wait().lab.part(PistonTravel).active

    @pytest.mark.parametrize(("exact", "near_cm3"), [(True, 0.0001), (False, 0.005)])
    def test_no_step_is_made_for_the_last_little(self, exact, near_cm3):
        for position_cm3, sent in [(0.99 * near_cm3, []), (near_cm3, [near_cm3])]:
            rig = ScriptedRig("densimeter", piston_cm3=0.0)
            rig.instruments["piston"].exact = exact
            assert targets_cm3(rig.do(piston_cm3=position_cm3).wait(2)) == sent

    def test_it_may_draw_back_further_than_the_regulator_may(self):
        rig = ScriptedRig("densimeter", piston_cm3=1.05).do(piston_cm3=0.2).wait(18)
        assert (rig.reading("piston_cm3"), rig.alarms) == (pytest.approx(0.2), {})

    def test_it_ends_at_an_end_stop(self):
        rig = ScriptedRig("densimeter", piston_cm3=9.99)
        rig.lab.part(PistonTravel).go(11.0)
        assert not rig.wait(2).lab.part(PistonTravel).active

    def test_it_waits_while_the_gauge_is_overdue(self):
        rig = ScriptedRig("densimeter")
        rig.instruments["gauge"].reply_s = 8.5
        assert targets_cm3(rig.wait(4).do(piston_cm3=6.0).wait(3)) == []


class TestMoveByHand:
    @staticmethod
    def asked(toml=""):
        """Return a rig whose operator has been asked to turn the pump, and does so until 110 s."""
        rig = ScriptedRig("densimeter", toml + typed("piston"))
        rig.instruments["piston"].moving = lambda: rig.now <= 110
        return rig.do(piston_cm3=7.5)

    def test_the_operator_is_asked_once(self):
        rig = self.asked().wait(3)
        assert targets_cm3(rig) == [7.5]
        assert [(each.text, each.code) for each in rig.events if each.level == "hand"] == [
            ("Turn the hand pump to 7.5 cm³", "hand_pump=")
        ]

    @pytest.mark.parametrize("turning_s", [0, 10])
    def test_a_twin_is_given_200_seconds_more_to_turn(self, turning_s):
        rig = self.asked().wait(turning_s).wait(200, every_s=200)
        assert rig.lab.part(PistonTravel).active
        assert not rig.wait().lab.part(PistonTravel).active

    def test_on_hardware_it_ends_when_the_operator_confirms(self):
        roles = ("bath", "thermometer", "gauge", "counter", "vacuum")
        toml = 'mode = "live"\n' + "".join(f"[instruments.{role}]\nsimulated = true\n" for role in roles)
        rig = self.asked(toml).wait(10)
        assert rig.lab.part(PistonTravel).active
        assert not rig.wait().lab.part(PistonTravel).active


@trips_alone(
    "end-stop",
    "The piston reads {} cm³, beyond its end stops.",
    blames="piston_cm3",
    densimeter=(10.0001, 10.0002, "10.000"),
    viscometer=(20.0001, 20.0002, "20.000"),
    pvt=(-0.0001, -0.0002, "-0.000"),
    calorimeter=(60.0001, 60.0002, "60.000"),
)
def test_the_piston_may_not_read_beyond_its_stops(name, piston_cm3):
    return ScriptedRig(name).show(10, every_s=10, piston_cm3=piston_cm3)


def stuck(name="densimeter", *, at_the_rear=False):
    """Return a rig whose regulator has just found the piston at a stop."""
    rig = ScriptedRig(name, piston_cm3=0.0 if at_the_rear else STROKES_CM3[name])
    return rig.do(pressure_MPa=5 if at_the_rear else 15, regulate=1).wait()


@trips_alone(
    "end-stop",
    "The piston is at an end stop, and the pressure cannot be held. Recharge it.",
    blames="piston_cm3",
    **dict.fromkeys(STROKES_CM3, (900, 901)),
)
def test_the_regulator_may_be_stuck_at_a_stop_for_15_minutes(name, seconds):
    return stuck(name).wait(seconds, every_s=seconds)


class TestStuckRegulator:
    def test_the_rear_stop_counts_too(self):
        assert set(stuck(at_the_rear=True).wait(901, every_s=901).alarms) == {"end-stop"}

    def test_the_piston_may_rest_at_a_stop_while_the_regulator_is_off_or_content(self):
        assert stuck().do(regulate=0).wait(2000, every_s=1000).alarms == {}
        assert stuck().do(pressure_MPa=10).wait(2000, every_s=1000).alarms == {}

    def test_acknowledging_gives_it_15_more_minutes(self):
        rig = stuck().wait(1000, every_s=1000).acknowledge().do(regulate=1).wait()
        assert rig.wait(899, every_s=899).alarms == {}
        assert set(rig.wait(2).alarms) == {"end-stop"}

    @pytest.mark.parametrize(("from_cm3", "setpoint_MPa"), [(9.999, 15), (0.001, 5)])
    def test_the_time_counts_from_when_the_piston_reached_the_stop(self, from_cm3, setpoint_MPa):
        rig = ScriptedRig("densimeter", piston_cm3=from_cm3).wait(1000, every_s=1000)
        assert rig.do(pressure_MPa=setpoint_MPa, regulate=1).wait(2).wait(899, every_s=899).alarms == {}
        assert set(rig.wait(2).alarms) == {"end-stop"}
