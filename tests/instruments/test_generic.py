"""The driver that is defined in a bench file."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import virtuallab
from tests.support import Wired, bench_with, densimeter_plan, served_bench
from virtuallab.base.errors import InputError, InstrumentError, SettingLost
from virtuallab.instruments import roles
from virtuallab.instruments.catalogue import check_roles, make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.simulator.device import Device

BATH = {"command": "T?", "unit": "degF", "set": "S {value} {0.x}", "on": "GO", "off": "RUN {value}"}


@pytest.fixture(scope="module")
def rig():
    return Wired(densimeter_plan())


def role_of(rig, driver):
    return next(role for role, spec in rig.bench.instruments.items() if spec.driver == driver)


def generic(rig, kind, role, options):
    spec = InstrumentSpec(driver="generic", settings=options)
    check_roles({role: spec}, {role: kind}, "bench.toml")
    connections = Connections(rig.resource, rig.clock, rig.traffic.append, rig.warnings.append)
    driver = make_instrument(role, kind, spec, connections)
    rig.devices[role].clear()
    driver.connect()
    rig.traffic.clear()
    return driver


def scripted(rig, kind, replies, options):
    """A generic driver on a connection whose far end answers from `replies`."""
    role = role_of(rig, "zaber")
    device: Device = rig.devices[role]
    device.answer = replies.get
    return generic(rig, kind, role, options)


@pytest.mark.parametrize(
    ("kind", "method", "unit", "text", "expected"),
    [
        (roles.Gauge, "pressure_MPa", "psi", "1000", 6.894757),
        (roles.VacuumGauge, "pressure_Pa", "torr", "7.6E+02", 101325),
        (roles.Thermometer, "temperature_K", "degF", "212", 373.15),
        (roles.Thermometer, "temperature_K", "°C", "-40", 233.15),
        (roles.Counter, "period_us", "ms", "2.5", 2500),
        (roles.Ohmmeter, "resistance_ohm", "kohm", ".1", 100),
    ],
)
def test_readings_arrive_in_the_unit_of_the_role(rig, kind, method, unit, text, expected):
    options = {"command": "R?", "reply": r"R=(\S+) ok", "unit": unit}
    driver = scripted(rig, kind, {"R?": f"R={text} ok"}, options)
    assert getattr(driver, method)() == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize("reply", ["R=nan", "R=9.9E37", "R=1,5", "R=", "Q=1", "xR=1", None])
def test_what_is_not_a_reading_is_never_taken_for_one(rig, reply):
    with pytest.raises(InstrumentError):
        scripted(rig, roles.Gauge, {"R?": reply}, {"command": "R?", "reply": "R=(.+)?", "unit": "bar"})


def test_another_instrument_is_refused(rig):
    with pytest.raises(InstrumentError, match="no valid answer to 'ID'"):
        scripted(rig, roles.Bath, {"ID": "OTHER"}, BATH | {"identify": "ID", "identity": "^BATH"})
    assert any("OTHER" in warning for warning in rig.warnings)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(st.floats(200, 500))
def test_only_a_number_fills_the_placeholder(rig, T_K):
    scripted(rig, roles.Bath, {"T?": "70"}, BATH).set_temperature_K(T_K)
    ((head, value, tail),) = (data.split(b" ") for data in rig.sent())
    assert (head, tail) == (b"S", b"{0.x}\n")
    assert float(value) == pytest.approx(T_K * 1.8 - 459.67, abs=0.00501)


def test_a_switch_needs_its_acknowledgement(rig):
    options = {"on": "K{value}", "off": "K{value}", "acknowledgement": "OK", "write_end": "\r"}
    switch = scripted(rig, roles.Switch, {"K1": "OK", "K0": "NOT OK"}, options)
    switch.set_on(True)
    assert rig.sent() == [b"K1\r"]
    with pytest.raises(InstrumentError, match="NOT OK"):
        switch.set_on(False)


def test_it_can_replace_the_julabo_driver(rig):
    role = role_of(rig, "julabo")
    commands = {"set": "out_sp_00 {value}", "on": "out_mode_05 1", "off": "out_mode_05 0"}
    bath = generic(rig, roles.Bath, role, commands | {"command": "in_pv_00", "unit": "degC"})
    bath.set_temperature_K(310.0)
    bath.set_running(True)
    assert rig.devices[role].bath.setpoint_K == pytest.approx(310.0)
    assert rig.devices[role].bath.running
    assert bath.temperature_K() == pytest.approx(rig.driver(role).temperature_K(), abs=0.1)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"reply": "("}, "not a regular expression"),
        ({"reply": r"\d+"}, "exactly one group"),
        ({"reply": r"(\d+)(C)"}, "exactly one group"),
        *(({"unit": unit}, "converts to K") for unit in ("bar", "C", "degrees_of_frost", "", "2*K", "nan")),
        ({"set": "S 20"}, "must hold"),
        ({"on": "GO\nS 500"}, "printable ASCII"),
        ({"identify": "ID"}, "both identify and identity"),
        ({"read_end": ""}, "read_end"),
    ],
)
def test_a_wrong_definition_is_refused_when_the_bench_is_loaded(change, message):
    spec = InstrumentSpec(driver="generic", settings=BATH | change)
    with pytest.raises(InputError, match=rf"bench.toml, \[instruments.bath\].*{message}"):
        check_roles({"bath": spec}, {"bath": roles.Bath}, "bench.toml")


@pytest.mark.parametrize(
    ("reply", "options", "expected_K"),
    [
        ("T?\r\n\r\n23.5", {}, 296.65),
        ("23.5\xb0C", {"reply": "(.+)°C"}, 296.65),
        ("23.5 \xc2\xb0C", {"reply": "(.+) °C"}, 296.65),
        ("23.5\xf8C", {"reply": "(.+).C"}, 296.65),
        ("23,5", {"numbers": "decimal-comma"}, 296.65),
        ("235", {"scale": 0.1}, 296.65),
        ("{S01FB2E", {"reply": r"\{S01(....)", "numbers": "signed-hex", "scale": 0.01}, 260.81),
        ("FB2E", {"numbers": "hex", "scale": 0.001}, 337.452),
    ],
)
def test_what_real_instruments_say(reply, options, expected_K):
    rig = Wired(densimeter_plan())
    device = rig.devices["piston"]
    device.take = lambda command: device.replies.extend(
        (0, line.encode("latin-1") + b"\n") for line in reply.split("\n")
    )
    thermometer = generic(rig, roles.Thermometer, "piston", {"command": "T?", "unit": "degC"} | options)
    assert thermometer.temperature_K() == pytest.approx(expected_K) and not rig.warnings


@pytest.mark.parametrize(
    ("reply", "options"),
    [
        ("1\xb0.5", {"reply": r"(\d+).*"}),
        ("1\xb3", {"reply": r"(\d+).*"}),
        ("1.234,5", {"numbers": "decimal-comma"}),
        ("OVER", {}),
    ],
)
def test_an_unreadable_reply_is_quoted(rig, reply, options):
    with pytest.raises(InstrumentError, match="It says '") as caught:
        scripted(rig, roles.Gauge, {"R?": reply}, {"command": "R?", "unit": "bar"} | options)
    assert "cable" not in str(caught.value)


def test_a_frequency_stands_for_a_period(rig):
    assert scripted(
        rig, roles.Counter, {"F?": "0.4"}, {"command": "F?", "unit": "kHz"}
    ).period_us() == pytest.approx(2500)


def test_set_up_commands_come_before_the_first_reading_and_again_after_a_silence():
    rig, heard = Wired(densimeter_plan()), []
    rig.devices["piston"].answer = lambda command: (
        heard.append(command) or ("7" if "REMOTE" in heard else None)
    )
    gauge = generic(rig, roles.Gauge, "piston", {"command": "R?", "unit": "bar", "setup": ["REMOTE"]})
    assert heard == ["REMOTE", "R?"]
    heard.clear()
    assert gauge.pressure_MPa() == pytest.approx(0.7)


def test_a_setting_is_read_back(rig):
    options = BATH | {"get": "S?", "state": "ON?", "state_on": "YES", "state_off": "NO"}
    bath = scripted(rig, roles.Bath, replies := {"T?": "70", "S?": "212.0", "ON?": "YES"}, options)
    bath.set_temperature_K(373.15)
    bath.set_running(True)
    replies["ON?"] = "NO"
    with pytest.raises(SettingLost):
        bath.verify()
    with pytest.raises(InstrumentError, match=r"but holds 373\.15 K"):
        bath.set_temperature_K(350)


ON_ONE_PORT = """
[instruments.thermometer]
driver = "generic"
resource = "ASRL1"
settings = { command = "in_pv_02", unit = "degC", write_end = "\\r", read_end = "\\r\\n" }
certificate = { U = 0.05 }
"""


def test_a_baths_own_probe_is_the_thermometer_through_the_same_port(tmp_path):
    bench = bench_with("densimeter", ON_ONE_PORT)
    with served_bench("densimeter", bench=bench, lockstep=False) as (server, served):
        assert server.resources["bath"] == server.resources["thermometer"]
        seen = []
        virtuallab.run(
            densimeter_plan(),
            tmp_path / "run.vlab",
            bench=served,
            procedure=lambda lab: (lab.set("bath_K", 300), lab.wait(1), seen.append(dict(lab.latest))),
        )
    assert seen[0]["T_K"] == pytest.approx(seen[0]["bath_K"], abs=0.1)
    assert not [event for event in virtuallab.Run(tmp_path / "run.vlab").events() if event.code == "retry"]


@pytest.mark.parametrize(
    ("toml", "words"),
    [
        (ON_ONE_PORT.replace('read_end = "\\r\\n"', 'read_end = "\\r"'), "end differently"),
        ('[instruments.gauge]\nresource = "ASRL1::INSTR"', "Only generic"),
    ],
)
def test_roles_that_cannot_share_a_port_are_refused(toml, words):
    assert words in virtuallab.check(densimeter_plan(), bench_with("densimeter", toml))[0].message
