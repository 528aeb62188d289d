"""The limits, rates of rise, stale readings and end stops, with their warnings and acknowledgement.

The shipped benches have these limits:

    rig           p_max_MPa  T_min_K  T_max_K
    densimeter    140        283.15   393.15
    viscometer    120        293.15   393.15
    pvt           20         293.15   363.15
    sinker        20         233.15   533.15
    calorimeter   25         313.15   353.15
    solubility    25         305      423.15
    stabinger                288.15   373.15
"""

import math

import pytest

from tests.guards.harness import SECOND_GAUGE, ScriptedRig, trips_alone

IF_NOT_HOT = " If the bath does not confirm that, the thermometer has a bad lead or is in °F."


@trips_alone(
    "overpressure",
    "{} MPa, beyond the limit of {} MPa.",
    blames="p_MPa",
    densimeter=(142.79, 142.81, "Pressure reads 142.81", 140),
    viscometer=(122.39, 122.41, "Pressure reads 122.41", 120),
    pvt=(20.399, 20.401, "Pressure reads 20.401", 20),
    sinker=(20.399, 20.401, "Pressure reads 20.401", 20),
    calorimeter=(25.499, 25.501, "Back pressure reads 25.501", 25),
    solubility=(25.499, 25.501, "Pressure reads 25.501", 25),
)
def test_the_pressure_may_pass_its_limit_by_2_percent(name, p_MPa):
    return ScriptedRig(name, p_MPa=p_MPa - 0.1).show(p_MPa=p_MPa)


@trips_alone(
    "second-overpressure",
    "Second gauge reads {} MPa, beyond the limit of {} MPa.",
    blames="second_MPa",
    densimeter=(142.79, 142.81, 142.81, 140),
    viscometer=(122.39, 122.41, 122.41, 120),
    pvt=(20.399, 20.401, 20.401, 20),
    sinker=(20.399, 20.401, 20.401, 20),
    calorimeter=(25.499, 25.501, 25.501, 25),
    solubility=(25.499, 25.501, 25.501, 25),
)
def test_a_second_gauge_has_the_same_limit(name, p_MPa):
    return ScriptedRig(name, SECOND_GAUGE, p_MPa=p_MPa - 0.1).show(10, second_MPa=p_MPa)


@trips_alone(
    "invalid-pressure",
    "{} reads -0.501 MPa, beyond the limit of 0 MPa. Check the gauge's leads and its zero.",
    blames="p_MPa",
    **dict.fromkeys(["densimeter", "viscometer", "pvt", "sinker", "solubility"], (-0.5, -0.501, "Pressure")),
    calorimeter=(-0.5, -0.501, "Back pressure"),
)
def test_no_pressure_is_below_minus_half_a_megapascal(name, p_MPa):
    return ScriptedRig(name, p_MPa=-0.4).show(p_MPa=p_MPa)


def test_a_coarse_gauge_may_read_five_standard_uncertainties_below_zero():
    rig = ScriptedRig("densimeter", "[instruments.gauge]\ncertificate = { U = 0.4 }", p_MPa=-0.99)
    assert rig.alarms == {}
    assert set(rig.show(p_MPa=-1.01).alarms) == {"invalid-pressure"}


@trips_alone(
    "overtemperature",
    "{} K, beyond the limit of {} K." + IF_NOT_HOT,
    blames="T_K",
    densimeter=(395.14, 395.16, "Temperature reads 395.16", 393.15),
    viscometer=(395.14, 395.16, "Temperature reads 395.16", 393.15),
    pvt=(365.14, 365.16, "Temperature reads 365.16", 363.15),
    sinker=(535.14, 535.16, "Temperature reads 535.16", 533.15),
    calorimeter=(355.14, 355.16, "Inlet temperature reads 355.16", 353.15),
    solubility=(425.14, 425.16, "Temperature reads 425.16", 423.15),
)
def test_the_temperature_may_pass_its_upper_limit_by_2_kelvin(name, T_K):
    return ScriptedRig(name, T_K=T_K - 0.1).show(T_K=T_K)


@trips_alone(
    "undertemperature",
    "{} K, beyond the limit of {} K.",
    blames="T_K",
    **dict.fromkeys(
        ["densimeter", "viscometer", "pvt", "solubility"],
        (281.16, 281.14, "Temperature reads 281.14", 283.15),
    ),
    calorimeter=(281.16, 281.14, "Inlet temperature reads 281.14", 283.15),
    sinker=(231.16, 231.14, "Temperature reads 231.14", 233.15),
)
def test_the_lower_limit_is_the_benchs_or_that_of_a_cold_room(name, T_K):
    return ScriptedRig(name, T_K=T_K + 0.1).show(T_K=T_K)


@trips_alone(
    "pump-overpressure",
    "Pump pressure reads 27.01 MPa, beyond the limit of 25 MPa.",
    blames="pump_MPa",
    calorimeter=(27.0, 27.01),
    solubility=(27.0, 27.01),
)
def test_a_pump_may_pass_the_pressure_limit_by_2_megapascals(name, p_MPa):
    return ScriptedRig(name, pump_MPa=26.9).show(10, pump_MPa=p_MPa)


@trips_alone(
    "pump-head",
    "Pump head reads 324.16 K, beyond the limit of 323.15 K. Its thermometer is in °F, or has a bad lead.",
    blames="pump_K",
    calorimeter=(324.14, 324.16),
)
def test_the_pump_head_may_not_pass_324_kelvin(name, T_K):
    return ScriptedRig(name).show(10, pump_K=T_K)


@trips_alone(
    "cell-too-hot",
    "Thermistor reads 2349.9 Ω, beyond the limit of 2400 Ω.",
    blames="thermistor_ohm",
    calorimeter=(2350.0, 2349.9),
)
def test_the_thermistor_may_fall_50_ohm_below_its_least_resistance(name, ohm):
    return ScriptedRig(name, "[constants]\nthermistor_least_ohm = 2400").show(thermistor_ohm=ohm)


@trips_alone(
    "low-gauge",
    "Low gauge reads 2.301 MPa, beyond the limit of 2 MPa.",
    blames="low_MPa",
    sinker=(2.299, 2.301),
)
def test_the_low_gauge_may_not_pass_2_3_megapascals(name, p_MPa):
    return ScriptedRig(name).show(low_MPa=p_MPa)


def test_the_limits_are_those_of_the_bench():
    toml = "[limits]\np_max_MPa = 50\nT_min_K = 263.15\nT_max_K = 330"
    assert ScriptedRig("densimeter", toml, p_MPa=50.99, T_K=331.99).alarms == {}
    assert ScriptedRig("densimeter", toml, T_K=261.16).alarms == {}
    assert set(ScriptedRig("densimeter", toml, p_MPa=51.01).alarms) == {"overpressure"}
    assert set(ScriptedRig("densimeter", toml, T_K=332.01).alarms) == {"overtemperature"}
    assert set(ScriptedRig("densimeter", toml, T_K=261.14).alarms) == {"undertemperature"}


def test_a_limit_tells_the_window_where_to_draw_its_bands():
    limits = {each.name: each for each in ScriptedRig("densimeter").guards}
    upper, lower = limits["overpressure"], limits["undertemperature"]
    assert (upper.warning_level, upper.limit, upper.trip) == pytest.approx((134.4, 140, 142.8))
    assert (lower.warning_level, lower.limit, lower.trip) == pytest.approx((287.15, 283.15, 281.15))


@pytest.mark.parametrize(
    ("name", "toml", "channel", "tripped"),
    [
        ("densimeter", "", "p_MPa", {"overpressure", "invalid-pressure"}),
        ("densimeter", SECOND_GAUGE, "second_MPa", {"second-overpressure"}),
        ("densimeter", "", "piston_cm3", {"end-stop"}),
        ("stabinger", "", "T_K", {"overtemperature", "undertemperature"}),
        ("sinker", "", "low_MPa", {"low-gauge"}),
        ("solubility", "", "pump_MPa", {"pump-overpressure"}),
        ("calorimeter", "", "pump_K", {"pump-head"}),
        ("calorimeter", "", "thermistor_ohm", {"cell-too-hot"}),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_a_reading_that_is_not_a_number_trips_its_limits(name, toml, channel, tripped):
    rig = ScriptedRig(name, toml).show(10, **{channel: math.nan})
    assert set(rig.alarms) == tripped
    assert all("reads nan" in text for text in rig.alarms.values())
    assert rig.warnings == {}


def test_acknowledging_a_reading_that_is_not_a_number_does_not_disarm_the_limit():
    rig = ScriptedRig("sinker").show(low_MPa=math.nan).acknowledge()
    assert set(rig.wait().alarms) == {"low-gauge"}


class TestAcknowledgedLimit:
    """The solubility cell's pump has a limit of 25 MPa, and trips 2 MPa beyond it."""

    @pytest.fixture
    def rig(self):
        rig = ScriptedRig("solubility", pump_MPa=28.0)
        assert set(rig.alarms) == {"pump-overpressure"}
        return rig

    def test_it_stays_latched_until_it_is_acknowledged(self, rig):
        assert set(rig.show(pump_MPa=20.0).alarms) == {"pump-overpressure"}
        assert rig.acknowledge().wait().alarms == {}

    def test_it_trips_again_when_it_gets_worse_by_half_the_margin(self, rig):
        assert rig.acknowledge().show(pump_MPa=29.0).alarms == {}
        assert set(rig.show(pump_MPa=29.01).alarms) == {"pump-overpressure"}

    def test_it_is_armed_as_before_only_once_the_value_is_back_at_the_limit(self, rig):
        assert rig.acknowledge().play("pump_MPa", 25.01, 28.5).alarms == {}
        assert rig.play("pump_MPa", 25.0, 27.0).alarms == {}
        assert set(rig.show(pump_MPa=27.01).alarms) == {"pump-overpressure"}

    def test_it_gains_no_room_if_the_value_had_already_come_back_to_the_trip(self, rig):
        rig.show(pump_MPa=27.0).acknowledge()
        assert set(rig.show(pump_MPa=27.01).alarms) == {"pump-overpressure"}

    def test_a_lower_limit_does_the_same_downwards(self):
        rig = ScriptedRig("stabinger", T_K=280.0).acknowledge()
        assert rig.show(T_K=279.01).alarms == {}
        assert set(rig.show(T_K=278.99).alarms) == {"undertemperature"}


WARNINGS = [
    ("densimeter", "overpressure", "p_MPa", 140.69, 140.71),
    ("viscometer", "overpressure", "p_MPa", 120.59, 120.61),
    ("pvt", "overpressure", "p_MPa", 20.099, 20.101),
    ("sinker", "overpressure", "p_MPa", 20.099, 20.101),
    ("calorimeter", "overpressure", "p_MPa", 25.125, 25.126),
    ("solubility", "overpressure", "p_MPa", 25.125, 25.126),
    ("densimeter", "overtemperature", "T_K", 393.64, 393.66),
    ("viscometer", "overtemperature", "T_K", 393.64, 393.66),
    ("pvt", "overtemperature", "T_K", 363.64, 363.66),
    ("sinker", "overtemperature", "T_K", 533.64, 533.66),
    ("calorimeter", "overtemperature", "T_K", 353.64, 353.66),
    ("solubility", "overtemperature", "T_K", 423.64, 423.66),
    ("stabinger", "overtemperature", "T_K", 373.64, 373.66),
    *[
        (name, "undertemperature", "T_K", 282.66, 282.64)
        for name in ("densimeter", "viscometer", "pvt", "calorimeter", "solubility", "stabinger")
    ],
    ("sinker", "undertemperature", "T_K", 232.66, 232.64),
    ("calorimeter", "pump-overpressure", "pump_MPa", 25.5, 25.51),
    ("solubility", "pump-overpressure", "pump_MPa", 25.5, 25.51),
    ("calorimeter", "pump-head", "pump_K", 323.39, 323.41),
    ("calorimeter", "cell-too-hot", "thermistor_ohm", 2387.5, 2387.4),
    ("sinker", "low-gauge", "low_MPa", 2.074, 2.076),
]


class TestWarning:
    @pytest.mark.parametrize(("name", "limit", "channel", "short", "beyond"), WARNINGS)
    def test_it_comes_a_quarter_of_the_way_from_a_limit_to_its_trip(
        self, name, limit, channel, short, beyond
    ):
        rig = ScriptedRig(name, **{channel: short})
        assert rig.warnings == {}
        rig.show(10, every_s=10, **{channel: beyond})
        assert (set(rig.warnings), rig.blamed, rig.alarms) == ({f"near-{limit}"}, [channel], {})

    def test_it_gives_the_reading_and_the_limit_and_is_logged_once(self):
        rig = ScriptedRig("densimeter", p_MPa=141.234).wait(3)
        text = "Pressure reads 141.23 MPa, and its limit is 140 MPa."
        assert rig.warnings == {"near-overpressure": text}
        assert [(each.text, each.code) for each in rig.events if each.level == "warning"] == [
            (text, "near-overpressure")
        ]

    def test_it_lasts_a_minute_at_least(self):
        rig = ScriptedRig("densimeter", p_MPa=140.8)
        assert set(rig.show(60, every_s=20, p_MPa=140.6).warnings) == {"near-overpressure"}
        assert rig.wait().warnings == {}

    def test_neither_a_second_gauge_nor_a_negative_pressure_gives_one(self):
        assert set(ScriptedRig("densimeter", SECOND_GAUGE, p_MPa=142.0).warnings) == {"near-overpressure"}
        assert ScriptedRig("densimeter", p_MPa=-0.49).warnings == {}

    @pytest.mark.parametrize(
        ("setpoint_MPa", "short", "beyond"),
        [(10, 24.0, 24.01), (24.5, 24.625, 24.63), (25, 25.125, 25.13)],
        ids=["within two margins of the limit", "a quarter margin over the setpoint", "at the limit"],
    )
    def test_it_comes_sooner_if_the_value_nears_the_limit_beyond_its_setpoint(
        self, setpoint_MPa, short, beyond
    ):
        rig = ScriptedRig("solubility", do={"pressure_MPa": setpoint_MPa}, p_MPa=23.0).touch()
        assert rig.show(p_MPa=short).warnings == {}
        assert set(rig.show(p_MPa=beyond).warnings) == {"near-overpressure"}

    def test_it_comes_sooner_at_a_lower_limit_too(self):
        rig = ScriptedRig("densimeter", do={"bath_K": 285.0}, T_K=290.0)
        assert rig.show(T_K=284.51).warnings == {}
        assert set(rig.show(T_K=284.49).warnings) == {"near-undertemperature"}

    def test_a_value_on_its_way_to_a_safer_setpoint_gives_none_until_it_turns_back(self):
        rig = ScriptedRig("solubility", do={"pressure_MPa": 24.9}, p_MPa=24.9).do(pressure_MPa=10)
        assert rig.play("p_MPa", 24.9, 24.7, 24.5, 24.62).warnings == {}
        assert set(rig.show(p_MPa=24.63).warnings) == {"near-overpressure"}

    def test_a_new_setpoint_does_not_excuse_a_value_beyond_the_limit(self):
        rig = ScriptedRig("solubility", p_MPa=25.1).do(pressure_MPa=10).wait()
        assert rig.warnings == {}
        assert set(rig.show(p_MPa=25.13).warnings) == {"near-overpressure"}


@trips_alone(
    "pressure-rise",
    "{} MPa/s, beyond the limit of {}. If nothing drives it, the gauge has changed its unit or its zero.",
    blames="p_MPa",
    **dict.fromkeys(["densimeter", "viscometer", "solubility"], (22.7, 22.9, "Pressure rises by 12.1", 12)),
    **dict.fromkeys(["pvt", "sinker"], (9.4, 9.6, "Pressure rises by 5.05", 5)),
    calorimeter=(22.7, 22.9, "Back pressure rises by 12.1", 12),
)
def test_a_sudden_rise_of_pressure_is_spread_over_1_9_seconds(name, rise_MPa):
    # At the usual 12 MPa/s, a rig for 20 MPa would be beyond its pressure limit as well.
    toml = "[limits]\np_rise_MPa_s = 5" if name in ("pvt", "sinker") else ""
    return ScriptedRig(name, toml, p_MPa=1.0).touch().show(p_MPa=1.0 + rise_MPa)


@trips_alone(
    "temperature-rise",
    "{} rises by 0.505 K/s, beyond the limit of 0.5." + IF_NOT_HOT,
    blames="T_K",
    **dict.fromkeys(["densimeter", "viscometer", "pvt", "sinker", "solubility"], (0.5, 0.505, "Temperature")),
    calorimeter=(0.5, 0.505, "Inlet temperature"),
)
def test_the_temperature_may_rise_by_half_a_kelvin_a_second(name, K_per_s):
    return ScriptedRig(name).ramp("T_K", K_per_s).wait(6)


class TestRateOfRise:
    def test_a_fall_does_not_trip_it(self):
        assert ScriptedRig("stabinger").ramp("T_K", -5.0).wait(4).alarms == {}

    def test_the_bench_may_state_another_rate(self):
        toml = "[limits]\nT_rise_K_s = 2"
        assert ScriptedRig("stabinger", toml).ramp("T_K", 1.99).wait(4).alarms == {}
        assert set(ScriptedRig("stabinger", toml).ramp("T_K", 2.01).wait(4).alarms) == {"temperature-rise"}

    def test_a_long_calm_does_not_hide_a_sudden_rise(self):
        assert set(ScriptedRig("stabinger").wait(20).show(T_K=321.1).alarms) == {"temperature-rise"}

    def test_once_acknowledged_it_forgets_the_old_rise_but_sees_a_new_one(self):
        rig = ScriptedRig("stabinger").show(T_K=330.0).acknowledge()
        assert rig.wait(3).alarms == {}
        assert set(rig.show(T_K=332.0).alarms) == {"temperature-rise"}


@trips_alone(
    "stale-pressure",
    "{} has had no new reading for 20 s.",
    blames="p_MPa",
    **dict.fromkeys(["densimeter", "viscometer", "pvt", "sinker", "solubility"], (19, 20, "Pressure")),
    calorimeter=(19, 20, "Back pressure"),
)
def test_the_gauge_must_give_a_new_reading_within_20_polls(name, polls):
    return ScriptedRig(name).show(polls, p_MPa=None)


@trips_alone(
    "stale-temperature",
    "{} has had no new reading for 20 s.",
    blames="T_K",
    **dict.fromkeys(["densimeter", "viscometer", "pvt", "sinker", "solubility"], (19, 20, "Temperature")),
    calorimeter=(19, 20, "Inlet temperature"),
)
def test_the_thermometer_must_give_a_new_reading_within_20_polls(name, polls):
    return ScriptedRig(name).show(polls, T_K=None)


class TestStaleReading:
    def test_one_new_reading_starts_the_count_again(self):
        assert ScriptedRig("stabinger").show(19, T_K=None).show(T_K=320.0).show(19, T_K=None).alarms == {}

    def test_acknowledging_starts_the_count_again(self):
        rig = ScriptedRig("stabinger").show(20, T_K=None).acknowledge()
        assert rig.wait(19).alarms == {}
        assert rig.wait().alarms == {"stale-temperature": "Temperature has had no new reading for 40 s."}

    def test_a_reply_that_is_overdue_does_not_count(self):
        rig = ScriptedRig("stabinger")
        rig.instruments["thermometer"].reply_s = 24.5
        assert rig.wait(24).alarms == {}


@trips_alone(
    "end-stop",
    "The syringe pump is empty. Refill it; if it was full, look for an open valve or a leak.",
    blames=None,
    solubility=(0.01, 0.0),
)
def test_a_running_syringe_pump_may_not_be_empty(name, left_cm3):
    return ScriptedRig(name, do={"pump_on": 1}).show(10, pump_cm3=left_cm3)


def test_an_empty_syringe_pump_trips_nothing_while_it_stands():
    rig = ScriptedRig("solubility", do={"pump_on": 1}, pump_cm3=0.0)
    assert set(rig.alarms) == {"end-stop"}
    assert rig.do(pump_on=0).acknowledge().wait().alarms == {}
    assert set(rig.do(pump_on=1).wait().alarms) == {"end-stop"}


def test_a_limit_does_not_judge_an_instrument_that_is_silent_and_not_needed():
    rig = ScriptedRig("sinker")
    rig.instruments["low_gauge"].silent = True
    assert rig.wait(20).alarms == {}
    assert math.isnan(rig.lab.latest["low_MPa"])
