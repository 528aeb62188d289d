"""The cross-checks of the pressure gauge: against other sensors, its last reading, and known pressures."""

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, trips_alone, typed

JUMP_ADVICE = "The gauge has changed its unit or its zero, or a valve, a seal or the disc has opened."


# The tolerance is 0.05 MPa + 2·√(U₁² + U₂²), and each U includes half a last digit. At 10 MPa the second
# gauge has 0.105 MPa. The first has 0.027 (densimeter, viscometer), 0.024 (PvT), 0.001 (sinker),
# 0.0095 (calorimeter) or 0.1 MPa (solubility).
@trips_alone(
    "second-gauge",
    "{} MPa, but Second gauge {} MPa. One of the two gauges is at fault.",
    blames="p_MPa",
    withdraws_from_s=105,
    densimeter=(10.2667, 10.2669, "Pressure reads 10.00", "10.27"),
    viscometer=(9.7333, 9.7331, "Pressure reads 10.00", "9.73"),
    pvt=(10.2653, 10.2656, "Pressure reads 10.000", "10.266"),
    sinker=(10.2599, 10.2601, "Pressure reads 10.0000", "10.2601"),
    calorimeter=(10.2608, 10.261, "Back pressure reads 10.000", "10.261"),
    solubility=(10.339, 10.341, "Pressure reads 10.000", "10.341"),
)
def test_two_gauges_must_agree_within_their_certificates(name, second_MPa):
    return ScriptedRig(name, SECOND_GAUGE).show(10, second_MPa=second_MPa)


@trips_alone(
    "low-gauge-differs",
    "Pressure reads 1.0000 MPa, but Low gauge 1.05061 MPa. "
    "One of the two gauges is at fault, or the low gauge's valve is shut.",
    blames="p_MPa",
    withdraws_from_s=105,
    sinker=(1.0506, 1.05061),  # 0.05 + 2·√(0.0002805² + 0.0001105²) = 0.050603
)
def test_the_low_gauge_must_agree_while_its_valve_is_open(name, low_MPa):
    return ScriptedRig(name, do={"low_valve": "open"}, p_MPa=1.0, low_MPa=1.0).show(10, low_MPa=low_MPa)


@trips_alone(
    "pump-pressure",
    "Back pressure reads 10.000 MPa, but Pump pressure 11.31 MPa. "
    "The line is blocked, or the gauge or the pump's sensor is at fault.",
    blames="p_MPa",
    withdraws_from_s=110,
    calorimeter=(11.29, 11.31),
)
def test_a_running_metering_pump_may_read_1_megapascal_and_3_percent_more(name, pump_MPa):
    return ScriptedRig(name, do={"pump_on": 1}).show(20, every_s=10, pump_MPa=pump_MPa)


def test_a_metering_pump_may_read_less_than_the_gauge_and_anything_while_it_stands():
    assert ScriptedRig("calorimeter", do={"pump_on": 1}, pump_MPa=1.0).wait(30, every_s=10).alarms == {}
    assert ScriptedRig("calorimeter", pump_MPa=20.0).wait(30, every_s=10).alarms == {}


@trips_alone(
    "pump-pressure",
    "Pressure reads 10.000 MPa, but Pump pressure 9.24 MPa. "
    "The feed valve is shut, or the gauge or the pump's sensor is at fault.",
    blames="p_MPa",
    withdraws_from_s=105,
    solubility=(9.26, 9.24),  # 0.5 + 0.05 + 2 × 0.1 = 0.75
)
def test_a_syringe_pump_must_agree_while_the_feed_valve_is_open(name, pump_MPa):
    return ScriptedRig(name, do={"feed_valve": "open"}).show(10, pump_MPa=pump_MPa)


def test_a_sensor_behind_a_shut_valve_may_read_anything():
    assert ScriptedRig("solubility", pump_MPa=20.0).wait(10).alarms == {}
    assert ScriptedRig("sinker", low_MPa=0.1).wait(10).alarms == {}


class TestSensorsThatMustAgree:
    """The solubility cell's pump is read at every poll, and the calorimeter's every 10 s."""

    @pytest.fixture
    def rig(self):
        return ScriptedRig("solubility", do={"feed_valve": "open"})

    @pytest.mark.parametrize("pump_MPa", [8.0, 12.0])
    def test_they_must_differ_for_4_seconds_and_at_one_more_poll(self, rig, pump_MPa):
        assert rig.show(5, pump_MPa=pump_MPa).alarms == {}
        assert set(rig.wait().alarms) == {"pump-pressure"}

    def test_slower_polls_cover_those_4_seconds_with_fewer_readings(self, rig):
        rig.lab.poll_s = 2.0
        assert rig.show(6, every_s=2, pump_MPa=12.0).alarms == {}
        assert set(rig.wait(2, every_s=2).alarms) == {"pump-pressure"}

    def test_a_sensor_with_its_sign_reversed_differs(self, rig):
        assert set(rig.show(6, pump_MPa=-10.0).alarms) == {"pump-pressure"}

    @pytest.mark.parametrize("per_s", [0.3, -0.3])
    def test_one_may_lag_4_seconds_behind_the_other(self, per_s):
        def lagging(behind_MPa):
            rig = ScriptedRig("solubility", do={"feed_valve": "open"}).ramp("p_MPa", per_s).wait(5)
            return rig.show(7, pump_MPa=lambda time_s: rig.reading("p_MPa") - behind_MPa).alarms

        assert lagging(6.4 * per_s) == {}  # 1.92 MPa, and 0.75 + 4 × 0.3 = 1.95 is allowed.
        assert set(lagging(6.6 * per_s)) == {"pump-pressure"}

    def test_one_agreement_starts_the_count_again(self, rig):
        assert rig.show(5, pump_MPa=12.0).show(pump_MPa=10.0).show(5, pump_MPa=12.0).alarms == {}

    def test_a_slow_sensor_must_differ_in_two_readings_of_its_own(self):
        rig = ScriptedRig("calorimeter", do={"pump_on": 1})
        assert rig.show(19, pump_MPa=12.0).alarms == {}
        assert set(rig.wait().alarms) == {"pump-pressure"}

    def test_parting_the_sensors_starts_the_count_again(self):
        rig = ScriptedRig("calorimeter", do={"pump_on": 1}, pump_MPa=12.0)
        assert rig.do(pump_on=0).wait(10, every_s=10).do(pump_on=1).wait(10, every_s=10).alarms == {}
        assert set(rig.wait(10, every_s=10).alarms) == {"pump-pressure"}

    def test_if_they_never_agreed_every_point_since_the_first_look_is_withdrawn(self):
        rig = ScriptedRig("calorimeter", pump_MPa=12.0).wait(20, every_s=10).do(pump_on=1)
        assert rig.wait(20, every_s=10).withdrawn_s == [110, 120, 130]

    def test_acknowledging_starts_the_count_again(self, rig):
        assert rig.show(6, pump_MPa=12.0).acknowledge().wait().alarms == {}
        assert set(rig.wait().alarms) == {"pump-pressure"}

    def test_they_may_differ_for_10_seconds_after_a_hand_action(self, rig):
        assert rig.touch().show(11, pump_MPa=12.0).alarms == {}
        assert set(rig.wait().alarms) == {"pump-pressure"}

    def test_they_may_differ_while_the_operator_is_asked_to_act(self, rig):
        rig.lab.prompt = "Open the feed valve"
        assert rig.show(15, pump_MPa=12.0).alarms == {}

    def test_a_gauge_whose_reply_is_overdue_is_not_compared(self, rig):
        rig.instruments["gauge"].reply_s = 15.5
        assert rig.show(15, pump_MPa=12.0).alarms == {}

    def test_the_tolerance_of_the_pump_goes_by_its_certificate_too(self):
        # 0.55 + 2·√(0.1² + (0.02 × 10)²) = 0.997
        toml, do = "[instruments.pump]\ncertificate = { U_relative = 0.02 }", {"feed_valve": "open"}
        assert ScriptedRig("solubility", toml, do=do, pump_MPa=10.99).wait(2).alarms == {}
        assert set(ScriptedRig("solubility", toml, do=do, pump_MPa=11.0).wait(2).alarms) == {"pump-pressure"}


# Four times the least response of 0.05 MPa, 0.5 % of 10 MPa, and 0.1 MPa for the second between: 0.35 MPa.
@trips_alone(
    "pressure-jump",
    "{} MPa to {} MPa with nothing to cause it. " + JUMP_ADVICE,
    blames="p_MPa",
    densimeter=(9.651, 9.649, "Pressure jumped from 10.00", "9.65"),
    viscometer=(10.349, 10.351, "Pressure jumped from 10.00", "10.35"),
    pvt=(9.651, 9.649, "Pressure jumped from 10.000", "9.649"),
    sinker=(9.651, 9.649, "Pressure jumped from 10.0000", "9.6490"),
    calorimeter=(10.349, 10.351, "Back pressure jumped from 10.000", "10.351"),
    solubility=(10.349, 10.351, "Pressure jumped from 10.000", "10.351"),
)
def test_the_pressure_may_not_jump_while_nothing_moves(name, p_MPa):
    return ScriptedRig(name).show(p_MPa=p_MPa)


class TestPressureJump:
    @pytest.mark.parametrize("name", ["densimeter", "sinker"])
    @pytest.mark.parametrize(
        ("toml", "from_MPa", "between_s", "allowed_MPa"),
        [
            ("", 20.0, 1, 0.4),
            ("", 0.0, 1, 0.3),
            ("", 10.0, 10, 1.25),
            ("[instruments.gauge]\ncertificate = { resolution = 0.1 }", 10.0, 1, 0.95),
        ],
        ids=["high pressure", "vacuum", "polls far apart", "coarse gauge"],
    )
    def test_what_is_allowed_grows_with_pressure_time_and_the_last_digit(
        self, name, toml, from_MPa, between_s, allowed_MPa
    ):
        def alarms(step_MPa):
            rig = ScriptedRig(name, toml, p_MPa=from_MPa)
            return set(rig.show(between_s, every_s=between_s, p_MPa=from_MPa - step_MPa).alarms)

        assert alarms(allowed_MPa - 0.001) == set()
        assert alarms(allowed_MPa + 0.001) == {"pressure-jump"}

    def test_a_hand_action_explains_it_for_10_seconds(self):
        assert ScriptedRig("densimeter").touch().wait(10).show(p_MPa=5.0).alarms == {}
        assert set(ScriptedRig("densimeter").touch().wait(11).show(p_MPa=5.0).alarms) == {"pressure-jump"}

    def test_once_acknowledged_it_starts_from_the_latest_reading(self):
        rig = ScriptedRig("densimeter").show(p_MPa=5.0).acknowledge()
        assert rig.wait().alarms == {}
        assert set(rig.show(p_MPa=4.0).acknowledge().show(p_MPa=3.0).alarms) == {"pressure-jump"}

    def test_a_reading_that_the_next_does_not_bear_out_is_left_out(self):
        rig, replies = ScriptedRig("densimeter"), iter([150.0])
        assert rig.show(p_MPa=lambda time_s: next(replies, 10.0)).alarms == {}
        assert [each.text for each in rig.events if each.code == "odd-reading"] == [
            "Pressure read 150 MPa just once, and that reading was left out."
        ]

    @pytest.mark.parametrize(
        ("name", "valve"),
        [
            ("densimeter", "fill_valve"),
            ("densimeter", "vacuum_valve"),
            ("solubility", "feed_valve"),
            ("solubility", "vent_valve"),
            ("solubility", "vacuum_valve"),
            ("sinker", "drain_valve"),
            ("sinker", "vacuum_valve"),
        ],
    )
    def test_an_open_valve_explains_a_fall(self, name, valve):
        assert ScriptedRig(name, do={valve: "open"}, vacuum_Pa=1e5).show(p_MPa=5.0).alarms == {}

    def test_the_sinkers_open_drain_does_not_explain_a_rise(self):
        rig = ScriptedRig("sinker", do={"drain_valve": "open"}, p_MPa=0.1)
        assert set(rig.show(p_MPa=0.6).alarms) == {"pressure-jump"}

    def test_filling_the_sinker_explains_a_rise_to_2_percent_above_what_was_asked(self):
        def alarms(p_MPa):
            return set(ScriptedRig("sinker", do={"fill": "10"}, p_MPa=5.0).show(p_MPa=p_MPa).alarms)

        assert alarms(10.2) == set()
        assert alarms(10.21) == alarms(4.0) == {"pressure-jump"}

    @pytest.mark.parametrize(
        ("from_MPa", "setpoint_MPa", "short", "beyond"),
        [(30.0, 9.0, 3.01, 3.0), (6.0, 30.0, 2.01, 2.0), (1.25, 30.0, 0.26, 0.25)],
        ids=["to a third of the setpoint", "by two thirds of itself", "by 1 MPa"],
    )
    def test_a_hand_pump_explains_all_but_a_large_fall_away_from_the_setpoint(
        self, from_MPa, setpoint_MPa, short, beyond
    ):
        def alarms(p_MPa, regulate=1):
            do = {"pressure_MPa": setpoint_MPa, "regulate": regulate}
            rig = ScriptedRig("densimeter", typed("piston"), do=do, p_MPa=from_MPa)
            return set(rig.show(p_MPa=p_MPa).alarms)

        assert alarms(short) == alarms(from_MPa + 2) == alarms(beyond, regulate=0) == set()
        assert alarms(beyond) == {"pressure-jump"}

    def test_a_hand_pump_explains_any_fall_until_a_setpoint_is_given(self):
        assert ScriptedRig("densimeter", typed("piston"), do={"regulate": 1}).show(p_MPa=0.1).alarms == {}


@trips_alone(
    "pump-jump",
    "Pump pressure jumped from 10.00 MPa to 2.99 MPa with nothing to cause it. "
    "The pump's sensor is at fault.",
    blames="pump_MPa",
    solubility=(3.0, 2.99),
)
def test_a_syringe_pump_that_holds_the_cell_may_lose_half_its_pressure_and_2_megapascals(name, pump_MPa):
    return ScriptedRig(name, do={"feed_valve": "open", "pump_on": 1}).show(pump_MPa=pump_MPa)


@pytest.mark.parametrize(
    ("feed_valve", "pump_on", "pump_MPa"), [("open", 1, 20.0), ("open", 0, 1.0), ("closed", 1, 1.0)]
)
def test_the_pumps_pressure_may_jump_up_or_while_it_does_not_hold_the_cell(feed_valve, pump_on, pump_MPa):
    rig = ScriptedRig("solubility", do={"feed_valve": feed_valve, "pump_on": pump_on})
    assert rig.show(pump_MPa=pump_MPa).alarms == {}


# The tolerance is 2.5 U, half a last digit and 0.012 MPa of weather, and at least 0.05 MPa.
@trips_alone(
    "atmosphere",
    "Pressure reads {} MPa where it must be {} MPa. The vacuum gauge shows a vacuum. "
    "Check that the valves on the way are open, and both gauges' units and zeros.",
    blames="p_MPa",
    withdraws_from_s=101,
    densimeter=(0.0669, 0.0671, "0.07", "0.00"),
    viscometer=(-0.0669, -0.0671, "-0.07", "0.00"),
    sinker=(0.05, 0.0501, "0.0501", "0.0000"),
    solubility=(0.2619, 0.2621, "0.262", "0.000"),
)
def test_the_gauge_must_read_zero_under_vacuum(name, p_MPa):
    return ScriptedRig(name, do={"vacuum_valve": "open"}, p_MPa=0.0).show(5, p_MPa=p_MPa)


@trips_alone(
    "atmosphere",
    "Pressure reads {} MPa where it must be 0.08 MPa. The circuit is open to the air. "
    "Check the gauge's unit, its zero and its certificate, and that it is absolute.",
    blames="p_MPa",
    withdraws_from_s=103,
    densimeter=(0.1469, 0.1471, "0.15"),
    viscometer=(0.0131, 0.0129, "0.01"),
)
def test_the_gauge_must_read_the_atmosphere_after_draining(name, p_MPa):
    rig = ScriptedRig(name, "[constants]\natmosphere_MPa = 0.08", p_MPa=p_MPa)
    return rig.do(drain="done").wait(8)


class TestKnownPressure:
    @pytest.fixture
    def evacuated(self):
        return ScriptedRig("densimeter", do={"vacuum_valve": "open"}, p_MPa=0.0)

    def test_it_takes_three_wrong_readings_in_a_row(self, evacuated):
        assert evacuated.play("p_MPa", 0.1, 0.1, 0.0, 0.1, 0.1).alarms == {}
        assert set(evacuated.wait().alarms) == {"atmosphere"}
        assert evacuated.withdrawn_s == [104, 105]

    def test_one_reading_counts_once(self, evacuated):
        assert evacuated.show(p_MPa=0.1).show(5, p_MPa=None).alarms == {}

    def test_acknowledging_starts_the_count_again(self, evacuated):
        assert evacuated.show(3, p_MPa=0.1).acknowledge().wait(2).alarms == {}
        assert set(evacuated.wait().alarms) == {"atmosphere"}

    def test_a_gauge_behind_the_shut_isolation_valve_is_not_judged(self, evacuated):
        evacuated.show(2, p_MPa=0.1).do(isolation_valve="closed")
        assert evacuated.wait(5).do(isolation_valve="open").wait(2).alarms == {}
        assert set(evacuated.wait().alarms) == {"atmosphere"}

    @pytest.mark.parametrize(("vacuum_Pa", "alarms"), [(100.0, set()), (99.9, {"atmosphere"})])
    def test_a_vacuum_is_less_than_100_pascals(self, vacuum_Pa, alarms):
        rig = ScriptedRig("densimeter", do={"vacuum_valve": "open"}, p_MPa=0.1, vacuum_Pa=vacuum_Pa)
        assert rig.wait().alarms == {}
        assert set(rig.wait().alarms) == alarms

    @pytest.mark.parametrize(("opened_s", "trips_s"), [(109, 132), (110, 142)])
    def test_the_vacuum_gauge_counts_once_its_valve_has_been_open_for_20_seconds(self, opened_s, trips_s):
        rig = ScriptedRig("densimeter", p_MPa=0.1).wait(opened_s - 100).do(vacuum_valve="open").wait(40)
        assert (set(rig.alarms), rig.now) == ({"atmosphere"}, trips_s)

    @pytest.mark.parametrize(
        ("wrong_s", "alarms"),
        [((1, 2, 3), set()), ((2, 3, 4), {"atmosphere"}), ((4, 5, 6), {"atmosphere"}), ((5, 6, 7), set())],
    )
    def test_the_atmosphere_counts_from_2_to_6_seconds_after_draining(self, wrong_s, alarms):
        rig = ScriptedRig("densimeter", p_MPa=lambda time_s: 0.2 if time_s - 100 in wrong_s else 0.1)
        assert set(rig.do(drain="done").wait(8).alarms) == alarms

    def test_a_circuit_that_is_being_filled_is_not_at_the_atmosphere(self):
        rig = ScriptedRig("densimeter", do={"fill_valve": "open"}, p_MPa=0.0)
        assert rig.do(drain="done").wait(8).alarms == {}


@trips_alone(
    "isolated",
    "The isolation valve is shut while the regulator is on, so the gauge cannot see what the piston does.",
    blames="isolation_valve",
    densimeter=("open", "closed"),
    viscometer=("open", "closed"),
)
def test_the_regulator_needs_the_isolation_valve_open(name, position):
    return ScriptedRig(name, do={"pressure_MPa": 10, "regulate": 1}).do(isolation_valve=position).wait()


def test_the_isolation_valve_may_be_shut_once_the_regulator_is_off():
    rig = ScriptedRig("densimeter", do={"isolation_valve": "closed", "pressure_MPa": 10, "regulate": 1})
    assert set(rig.alarms) == {"isolated"}
    assert rig.do(regulate=0).acknowledge().wait().alarms == {}
