"""What the makers' documents say that an instrument does, in its device and in its driver."""

import sys
from dataclasses import replace

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pyvisa import constants

import virtuallab
from physics.correlations.platinum import PlatinumThermometer
from tests.support import Wired, bench_with, densimeter_plan, own_bench, short_plan
from virtuallab.base.errors import InputError, InstrumentError, SettingLost
from virtuallab.instruments import roles
from virtuallab.instruments.catalogue import driver_names, drivers_for
from virtuallab.instruments.spec import Ceiling
from virtuallab.planning.setups import prepare

CEILING = Ceiling(26.0, 353.15)


@pytest.fixture
def calorimeter():
    return Wired(short_plan("calorimeter"))


def test_a_setting_is_not_refused_for_the_error_that_resynchronising_leaves_on_gpib(calorimeter):
    supply, device = calorimeter.driver("peltier"), calorimeter.devices["peltier"]
    device.dead_until_s = calorimeter.clock.now() + 1
    supply.power_W()
    assert '-420,"Query UNTERMINATED"' in device.errors
    calorimeter.warnings.clear()
    supply.set_voltage_V(1.5)
    assert device.answer("VOLT?") == "+1.50000000E+00" and not calorimeter.warnings


def test_an_unknown_command_discards_its_error_query_and_is_still_named(calorimeter):
    assert calorimeter.devices["peltier"].answer("NONSENSE;:SYST:ERR?") is None
    assert calorimeter.devices["peltier"].answer("VOLT 99;:SYST:ERR?").startswith("-113")
    with pytest.raises(InstrumentError, match="refused 'NONSENSE': -113"):
        calorimeter.driver("peltier").command("NONSENSE")


def test_the_generator_makes_three_volts_at_ten_kilohertz_on_the_heater(calorimeter):
    device = calorimeter.devices["heater"]
    assert device.answer("FUNC PULS;:PULS:PER 1e-4;:SYST:ERR?").startswith("-221")
    device.answer("*RST;:FUNC PULS;:FUNC:PULS:DCYC 50;:VOLT:HIGH 3;:VOLT:LOW 0;:OUTP 1")
    assert device.mean_square_V2 == pytest.approx(4**2 / 2, rel=0.01)
    device.power_on()
    heater = calorimeter.driver("heater")
    heater.set_load_ohm(100)
    heater.set_pulses(10_000, 3)
    heater.set_duty(0.5)
    heater.set_output(True)
    assert device.mean_square_V2 == pytest.approx(3**2 / 2, rel=0.01) and not calorimeter.warnings


def test_the_6611c_measures_milliamperes_on_its_low_range_and_more_on_its_high():
    rig = Wired(short_plan("calorimeter"), bench_with("calorimeter", "[constants]\ncalibration_ohm = 100"))
    supply = rig.driver("calibrator")
    for volts, close in ((1, 0.002), (5, 0.02), (1, 0.002)):
        supply.set_voltage_V(volts)
        supply.set_output(True)
        assert supply.power_W() == pytest.approx(volts**2 / 100, rel=close)


def test_an_older_ssi_pump(calorimeter):
    device = calorimeter.devices["pump"]
    device.older = True
    pump = calorimeter.driver("pump", CEILING)
    pump.set_flow_mL_min(0.25)
    pump.set_running(True)
    assert pump.flow_mL_min() == 0.25 and b"FM0250\r" in calorimeter.sent() and not calorimeter.warnings
    assert device.pump.highest_pressure == pytest.approx(26.1e6, rel=0.001)
    assert (device.answer("FI100"), device.answer("PR"), device.answer("#PR")) == ("Er", "Er", "OK,0")


def test_a_corio_serves_without_an_external_sensor_and_says_so():
    rig = Wired(densimeter_plan())
    rig.devices["bath"].be_a_corio()
    rig.driver("bath").set_temperature_K(313.15)
    assert rig.apparatus.bath.setpoint_K == pytest.approx(313.15) and "external sensor" in rig.warnings[0]


def test_a_julabo_is_started_again_after_a_power_cut_but_not_after_a_cut_out():
    rig = Wired(densimeter_plan())
    bath, truth = rig.driver("bath"), rig.apparatus.bath
    bath.set_temperature_K(333.15)
    bath.set_running(True)
    rig.devices["bath"].power_on()
    bath.verify()
    assert (truth.running, truth.setpoint_K) == (
        True,
        pytest.approx(333.15),
    ) and "lost power" in rig.warnings[0]
    truth.running = False
    with pytest.raises(SettingLost):
        bath.verify()


@pytest.mark.parametrize("resource", ["ASRL9::INSTR", "TCPIP0::adapter.example::4001::SOCKET"])
def test_the_34401a_is_put_in_remote_on_any_serial_port(resource):
    rig = Wired(short_plan("pvt"), bench_with("pvt", f'[instruments.gauge]\nresource = "{resource}"'))
    assert rig.devices["gauge"].answer("READ?") is None
    assert rig.driver("gauge").pressure_MPa() == pytest.approx(0.1, abs=0.05)


@pytest.mark.parametrize("parity", [constants.Parity.even, constants.Parity.none])
def test_the_34401a_is_found_with_its_factory_parity_and_with_its_other(parity):
    rig = Wired(short_plan("pvt"), bench_with("pvt", '[instruments.gauge]\nresource = "ASRL9::INSTR"'))
    opened, usual = [], rig.resource
    rig.resource = lambda role: opened.append(usual(role)) or opened[-1]
    rig.devices["gauge"].reply_filter = lambda reply: reply if opened[-1].parity == parity else None
    rig.driver("gauge")
    assert opened[-1].data_bits == (7 if parity == constants.Parity.even else 8)


@pytest.mark.parametrize("name", ["stepperless", "by_hand"])
def test_a_watchdog_is_fed_by_reading_stops_a_starved_bath_and_is_put_away_afterwards(name):
    rig = Wired(densimeter_plan(), own_bench(name))
    bath, truth = rig.driver("bath", CEILING), rig.apparatus.bath
    bath.set_temperature_K(313.15)
    bath.set_running(True)
    for _ in range(20):
        rig.clock.sleep(10)
        bath.temperature_K()
    bath.verify()
    with pytest.raises(InstrumentError, match="refused"):
        bath.set_temperature_K(373.15)
    rig.clock.sleep(61)
    assert not truth.running
    with pytest.raises(SettingLost, match="reports the fault"):
        bath.verify()
    bath.set_running(False)
    assert truth.watchdog_left_s == float("inf")


@pytest.mark.parametrize(
    ("celsius", "ohm"),
    [(-200, 18.52), (-100, 60.26), (0, 100.0), (100, 138.51), (400, 247.09), (850, 390.48)],
)
def test_the_table_of_iec_60751(celsius, ohm):
    assert PlatinumThermometer().resistance(celsius + 273.15) == pytest.approx(ohm, abs=0.005)


@given(st.floats(74, 1120), st.sampled_from([25.5, 100.0, 1000.0]))
def test_a_platinum_thermometer_is_inverted_exactly(T_K, R0_ohm):
    probe = replace(PlatinumThermometer(), R0_ohm=R0_ohm)
    assert probe.temperature(probe.resistance(T_K)) == pytest.approx(T_K, abs=1e-8)


def test_a_pt100_with_a_broken_lead_gives_no_temperature():
    rig = Wired(densimeter_plan(), own_bench("stepperless"))
    thermometer = rig.driver("thermometer")
    rig.devices["thermometer"].terminals = lambda: 0.2
    with pytest.raises(InstrumentError, match="Check its leads"):
        thermometer.temperature_K()


PLUGIN = """
from virtuallab.instruments.roles import VacuumGauge
from virtuallab.instruments.toolkit import Wire, number

class Pirani(VacuumGauge):
    MODEL = "A Pirani"
    WIRE = Wire(write_end="\\r", read_end="\\r")

    def identify(self):
        return self.MODEL

    def pressure_Pa(self):
        return self.link.ask("P", number)
"""


def test_a_driver_in_another_package_is_found_and_a_broken_one_spoils_nothing(tmp_path, monkeypatch):
    (tmp_path / "their_drivers.py").write_text(PLUGIN)
    (info := tmp_path / "their_drivers-1.dist-info").mkdir()
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: their-drivers\nVersion: 1\n")
    (info / "entry_points.txt").write_text(
        "[virtuallab.drivers]\npirani = their_drivers:Pirani\nbroken = not_there\n"
    )
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "their_drivers", raising=False)
    assert "broken" in driver_names() and "pirani" in drivers_for(roles.VacuumGauge)
    bench = bench_with("densimeter", '[instruments.vacuum]\ndriver = "pirani"')
    assert len(virtuallab.rehearse(densimeter_plan(), bench, seeds=1).errors) == 1
    with pytest.raises(InputError, match="'broken', from not_there, cannot be loaded"):
        prepare(densimeter_plan(), bench_with("densimeter", '[instruments.vacuum]\ndriver = "broken"'))
