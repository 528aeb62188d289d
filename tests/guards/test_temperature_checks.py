"""The cross-checks of the bath and the thermometer, and heating a fluid that is shut in."""

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, trips_alone
from virtuallab.subsystems.temperature.heating import Heating

AT_335_K = {"bath_K": 335.15, "bath_on": 1}
"""40 K above the room, so 5 % of that adds 2 K to `bath_gap_K`. The Stabinger's is 1 K, and the rest 2 K."""
FROZEN = "The thermometer is frozen or out of its well, or the bath does not circulate."


def heated(name, toml="", **readings):
    """Return a rig whose bath is on and set to 335.15 K. It is not under pressure."""
    return ScriptedRig(name, toml, do=AT_335_K, p_MPa=0.1, **readings)


@trips_alone(
    "bath",
    "The bath reads {} K and comes no closer to its setpoint of 335.15 K. "
    "It has cut out, its sensor is at fault, or it cannot reach that temperature.",
    blames="bath_K",
    withdraws_from_s=255,
    **dict.fromkeys(["densimeter", "pvt", "sinker"], (331.16, 331.14, "331.14")),
    **dict.fromkeys(["viscometer", "calorimeter", "solubility"], (339.14, 339.16, "339.16")),
)
def test_a_bath_may_not_stay_far_from_its_setpoint(name, bath_K):
    return heated(name, T_K=bath_K).wait(310, every_s=155)


@trips_alone(
    "thermometer",
    "The thermometer reads {} K and comes no closer to the bath's 335.15 K. " + FROZEN,
    blames="T_K",
    withdraws_from_s=255,
    **dict.fromkeys(["densimeter", "pvt", "sinker"], (331.16, 331.14, "331.140")),
    **dict.fromkeys(["viscometer", "solubility"], (339.14, 339.16, "339.160")),
    calorimeter=(331.16, 331.14, "331.1400"),
)
def test_a_thermometer_may_not_stay_far_from_its_bath(name, T_K):
    return heated(name, T_K=T_K, bath_K=335.15).wait(310, every_s=155)


class TestApproach:
    def test_it_has_5_minutes_and_is_looked_at_every_10_seconds(self):
        rig = heated("stabinger", bath_K=335.15).wait(300, every_s=100)
        assert rig.wait(9).alarms == {}
        assert set(rig.wait().alarms) == {"thermometer"}

    @pytest.mark.parametrize("start_K", [320.0, 350.0])
    @pytest.mark.parametrize(("closer_K", "alarms"), [(0.101, set()), (0.099, {"bath"}), (-1.0, {"bath"})])
    def test_it_must_come_a_tenth_of_a_kelvin_closer(self, start_K, closer_K, alarms):
        T_K = start_K + (closer_K if start_K < 335 else -closer_K)
        assert set(heated("stabinger", T_K=start_K).show(310, every_s=155, T_K=T_K).alarms) == alarms

    def test_each_gain_gives_it_5_more_minutes_but_no_trust(self):
        rig = heated("stabinger").show(200, every_s=200, T_K=321.0)
        assert rig.wait(300, every_s=300).alarms == {}
        assert set(rig.wait(10, every_s=10).alarms) == {"bath"}
        assert rig.withdrawn_s == [300, 600]

    def test_points_taken_while_it_was_near_stay_valid(self):
        rig = heated("stabinger", T_K=335.0).wait(200, every_s=100).show(500, every_s=100, T_K=320.0)
        assert (set(rig.alarms), rig.withdrawn_s) == ({"bath"}, [400, 500, 600, 700])

    @pytest.mark.parametrize("far_K", [320.0, 350.0])
    def test_coming_near_starts_the_time_again(self, far_K):
        rig = heated("stabinger", T_K=far_K).show(200, every_s=200, T_K=335.0)
        assert rig.show(400, every_s=100, T_K=far_K).alarms == {}

    def test_a_setpoint_on_the_other_side_starts_the_time_again(self):
        rig = heated("stabinger").wait(300, every_s=300).do(bath_K=300.0)
        assert rig.wait(400, every_s=100).alarms == {}
        assert set(rig.wait(10, every_s=10).alarms) == {"bath"}

    @pytest.mark.parametrize("far_K", [320.0, 350.0])
    def test_acknowledging_starts_the_time_again(self, far_K):
        rig = heated("stabinger", T_K=far_K).wait(310, every_s=310).acknowledge()
        assert rig.wait(400, every_s=100).alarms == {}
        assert set(rig.wait(10, every_s=10).alarms) == {"bath"}

    def test_nothing_is_expected_of_a_bath_that_is_off(self):
        rig = ScriptedRig("stabinger", do={"bath_K": 335.15}, T_K=300.0, bath_K=320.0)
        assert rig.wait(620, every_s=310).alarms == {}

    @pytest.mark.parametrize(("T_K", "alarms"), [(256.14, set()), (256.16, {"bath"})])
    def test_the_tolerance_grows_below_room_temperature_too(self, T_K, alarms):
        # 0.9 K, and 5 % of 42 K.
        do = {"bath_K": 253.15, "bath_on": 1}
        rig = ScriptedRig("sinker", "[constants]\nbath_gap_K = 0.9", do=do, T_K=T_K, p_MPa=0.1)
        assert set(rig.wait(310, every_s=310).alarms) == alarms

    # A reading of 104 "°C" is 40 °C if it is in °F. The hint comes if that is 2.5 times closer to the
    # other instrument, which is so up to 58.29 °C.
    @pytest.mark.parametrize(
        ("T_C", "bath_C", "cause"),
        [
            (104.0, 40.0, "The thermometer seems to be in °F."),
            (104.0, 58.2, "The thermometer seems to be in °F."),
            (104.0, 58.4, FROZEN),
            (40.0, 104.0, "The bath seems to be in °F."),
        ],
    )
    def test_the_alarm_points_out_an_instrument_in_fahrenheit(self, T_C, bath_C, cause):
        bath_K = bath_C + 273.15
        do = {"bath_K": bath_K, "bath_on": 1}
        rig = ScriptedRig("densimeter", do=do, T_K=T_C + 273.15, bath_K=bath_K, p_MPa=0.1)
        assert rig.wait(310, every_s=310).alarms["thermometer"].endswith(f"{bath_K:.2f} K. {cause}")


# The ceiling is halfway from the limit to the disc. At each of these pressures, 20 K would reach it.
ROOM_FOR_20_K = {"densimeter": 137.5, "viscometer": 113.5, "sinker": 3.0, "solubility": 4.5}


def shut_in(name="densimeter", toml="", *, aim_K=390.0, **readings):
    """Return a rig at 320 K that is being heated, and whose pressure has room for 20 K."""
    readings = {"p_MPa": ROOM_FOR_20_K[name]} | readings
    return ScriptedRig(name, toml, **readings).do(bath_K=aim_K, bath_on=1)


def sent_K(rig):
    """Return every setpoint that the bath has been sent."""
    return [command[1] for command in rig.instruments["bath"].commands if command[0] == "set_temperature_K"]


@trips_alone(
    "no-response",
    "The cell has warmed by 10.1 K, and the pressure has stayed at {} MPa. "
    "The gauge is frozen, or its line is blocked.",
    blames="p_MPa",
    withdraws_from_s=130,
    densimeter=(10.0, 10.1, "137.50"),
    viscometer=(9.99, 10.1, "113.50"),
    sinker=(10.0, 10.1, "3.0000"),
    solubility=(9.99, 10.1, "4.500"),
)
def test_the_gauge_must_move_before_heating_has_used_half_the_room(name, warmer_K):
    return shut_in(name).wait(30, every_s=30).show(30, every_s=30, T_K=320 + warmer_K)


class TestHeating:
    @pytest.mark.parametrize("name", ROOM_FOR_20_K)
    def test_the_bath_leads_by_90_percent_of_the_room_that_the_pressure_has(self, name):
        assert sent_K(shut_in(name).wait(10)) == [338.0]

    def test_a_setpoint_within_that_room_is_sent_as_it_is_and_only_once(self):
        assert sent_K(shut_in(aim_K=337.123).wait(10)) == [337.123]

    def test_the_lead_is_rounded_to_a_hundredth_of_a_kelvin(self):
        assert sent_K(shut_in(T_K=320.123)) == [338.12]

    def test_at_the_ceiling_the_bath_still_leads_by_0_9_kelvin(self):
        assert sent_K(shut_in(toml="[limits]\ndisc_MPa = 143", p_MPa=141.5)) == [320.9]

    @pytest.mark.parametrize(
        ("name", "do", "p_MPa", "limited"),
        [
            ("densimeter", {}, 0.1, False),
            ("densimeter", {"fill_valve": "open"}, 137.5, False),
            ("densimeter", {"fill_valve": "open", "isolation_valve": "closed"}, 137.5, True),
            ("densimeter", {"isolation_valve": "closed"}, 0.1, False),
            ("sinker", {}, 1.0, False),
            ("sinker", {}, 1.01, True),
            ("pvt", {}, 20.0, False),
            ("calorimeter", {}, 25.0, False),
        ],
    )
    def test_it_is_held_back_only_while_heating_can_raise_the_pressure(self, name, do, p_MPa, limited):
        rig = ScriptedRig(name, do=do, p_MPa=p_MPa).do(bath_K=350.0)
        assert (sent_K(rig) != [350.0]) == limited

    def test_an_open_cell_may_warm_with_no_sign_from_the_gauge(self):
        rig = shut_in("sinker", p_MPa=0.1)
        assert rig.show(100, every_s=100, T_K=360.0).alarms == {}

    @pytest.mark.parametrize(
        ("toml", "change_MPa", "alarms"),
        [
            ("", 0.0149, {"no-response"}),
            ("", 0.0151, set()),
            ("", -0.0151, set()),
            ("[instruments.gauge]\ncertificate = { resolution = 0.25 }", 0.374, {"no-response"}),
            ("[instruments.gauge]\ncertificate = { resolution = 0.25 }", 0.375, set()),
        ],
    )
    def test_a_sign_of_life_is_15_kilopascals_or_one_and_a_half_last_digits(self, toml, change_MPa, alarms):
        rig = shut_in("sinker", toml).show(30, every_s=30, T_K=331.0, p_MPa=3.0 + change_MPa)
        assert set(rig.alarms) == alarms

    def test_a_change_between_two_looks_is_a_sign_of_life_too(self):
        rig = shut_in("sinker").wait().play("p_MPa", 3.01, 2.99, 3.0)
        assert rig.show(30, every_s=30, T_K=331.0).alarms == {}

    def test_a_second_gauge_that_agrees_is_a_sign_of_life(self):
        assert shut_in(toml=SECOND_GAUGE).show(30, every_s=30, T_K=331.0).alarms == {}

    def test_a_second_gauge_that_agreed_only_before_the_heating_is_none(self):
        rig = shut_in(toml=SECOND_GAUGE).show(30, every_s=30, T_K=331.0, second_MPa=None)
        assert set(rig.alarms) == {"no-response"}

    def test_the_warming_counts_from_the_coldest_moment(self):
        rig = shut_in().show(T_K=315.0).show(30, every_s=30, T_K=325.1)
        assert (set(rig.alarms), sent_K(rig)) == ({"no-response"}, [338.0, 333.0])

    def test_a_new_setpoint_does_not_renew_the_trust_in_the_gauge(self):
        rig = shut_in().show(30, every_s=30, T_K=329.0).do(bath_K=380.0, bath_on=1)
        assert sent_K(rig) == [338.0, 338.0]
        assert set(rig.show(30, every_s=30, T_K=330.1).alarms) == {"no-response"}

    @pytest.mark.parametrize(("warmer_K", "sent"), [(2.0, [338.0]), (2.01, [338.0, 340.01])])
    def test_the_setpoint_follows_in_steps_of_a_tenth_of_the_room(self, warmer_K, sent):
        rig = shut_in("sinker", p_MPa=3.0).wait().play("p_MPa", 3.1, 3.0)
        assert sent_K(rig.show(10, every_s=10, T_K=320 + warmer_K)) == sent

    def test_the_last_step_to_the_wanted_temperature_may_be_small(self):
        rig = shut_in(aim_K=338.5).show(10, every_s=10, T_K=321.0, p_MPa=137.6)
        assert sent_K(rig) == [338.0, 338.5]

    def test_a_rising_pressure_takes_the_setpoint_down_within_5_seconds(self):
        rig = shut_in().wait().touch()
        assert sent_K(rig.show(4, p_MPa=140.0)) == [338.0]
        assert sent_K(rig.wait()) == [338.0, 333.5]

    def test_switching_the_bath_on_after_a_trip_guards_the_heating_again(self):
        rig = shut_in().show(30, every_s=30, T_K=331.0).acknowledge().do(bath_on=1)
        assert rig.show(30, every_s=30, T_K=340.9).alarms == {}
        assert set(rig.show(30, every_s=30, T_K=341.1).alarms) == {"no-response"}

    def test_an_exercise_may_lift_the_restraint(self):
        rig = ScriptedRig("densimeter", p_MPa=137.5)
        rig.lab.part(Heating).unbind()
        assert sent_K(rig.do(bath_K=390.0, bath_on=1)) == [390.0]
        assert rig.show(60, every_s=60, T_K=345.0).alarms == {}

    def test_without_cross_checks_the_setpoint_is_sent_at_once(self):
        assert sent_K(shut_in(cross_checked=False)) == [390.0]


class TestTrim:
    """The bath may be set off by twice the sum of both certificates' U, and by `bath_gap_K` at most."""

    @pytest.mark.parametrize(("bath_U_K", "most_K"), [(0.25, 0.75), (2.0, 1.0)])
    @pytest.mark.parametrize("sign", [1, -1])
    def test_the_trims_add_up_to_what_the_certificates_allow(self, bath_U_K, most_K, sign):
        toml = f"[instruments]\nbath.certificate.U = {bath_U_K}\nthermometer.certificate.U = 0.125"
        rig = ScriptedRig("stabinger", toml, do={"bath_K": 320.0})
        trim = rig.lab.part(Heating).trim
        assert [trim(sign * 0.5), trim(sign * (most_K - 0.5)), trim(sign * 0.01)] == [True, True, False]
        assert sent_K(rig) == [320.0, 320 + sign * 0.5, 320 + sign * most_K]

    def test_it_is_logged_and_holds_for_the_next_setpoint(self):
        rig = ScriptedRig("stabinger", do={"bath_K": 320.0})
        rig.lab.part(Heating).trim(0.03)
        assert (rig.events[-1].text, rig.events[-1].level, rig.events[-1].code) == (
            "The bath is set +0.03 K off, so that the thermometer reads as planned",
            "info",
            "trim",
        )
        assert sent_K(rig.do(bath_K=330.0))[-1] == pytest.approx(330.03)

    def test_a_bath_without_a_setpoint_is_not_trimmed(self):
        rig = ScriptedRig("stabinger")
        assert (rig.lab.part(Heating).trim(0.01), sent_K(rig)) == (False, [])
