"""Drivers that other people wrote for the real instruments, unchanged, against our devices over loopback."""

import asyncio
import sys
from contextlib import closing, contextmanager

import pytest
import pyvisa
import serial

from tests.support import bench_with, own_bench
from tests.waiting import PATIENCE_S
from virtuallab.simulator.server import Server

pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning", "ignore::DeprecationWarning")


@contextmanager
def served(rig, driver, bench=None, pty=False, lockstep=True):
    """The address of the rig's instrument that speaks this protocol, and the device behind it.

    In lockstep the rig stands still between two commands, however long the client takes.
    """
    with Server(rig, bench=bench, pty=pty, lockstep=lockstep) as server:
        devices = server.simulation.twin.devices
        role = next(role for role, device in devices.items() if driver == device.DRIVER)
        yield server.resources[role], devices[role]


def socket_url(address):
    return "socket://{}:{}".format(*address.split("::")[1:3])


@contextmanager
def pymeasure(maker, model, address, **ends):
    driver = getattr(pytest.importorskip(f"pymeasure.instruments.{maker}"), model)
    instrument = driver(address, visa_library="@py", timeout=1000 * PATIENCE_S, **ends)
    with closing(instrument.adapter.connection):
        yield instrument


def test_pymeasure_reads_the_34401a():
    with (
        served("solubility", "hp34401a") as (address, device),
        pymeasure("hp", "HP34401A", address, read_termination="\n", write_termination="\n") as meter,
    ):
        device.terminals = lambda: 0.5
        meter.function_ = "DCV"
        meter.range_ = 1
        meter.nplc = 0.2
        meter.autozero_enabled = False
        assert (meter.function_, meter.range_, meter.nplc, meter.autozero_enabled) == ("DCV", 1, 0.2, False)
        assert meter.reading == 0.5
        meter.range_ = 0.1
        assert meter.reading == 9.9e37
        meter.autorange = True
        assert (meter.autorange, meter.reading, meter.range_) == (True, 0.5, 1)
        assert meter.check_errors() == []
        meter.write("NONSENSE")
        assert [entry[0] for entry in meter.check_errors()] == [-113]


def test_pymeasure_sets_the_33220a():
    with (
        served("calorimeter", "agilent33220a") as (address, device),
        pymeasure(
            "agilent", "Agilent33220A", address, read_termination="\n", write_termination="\n"
        ) as source,
    ):
        source.write("OUTP:LOAD 100")
        sine = {"shape": "SINUSOID", "frequency": 800, "amplitude": 2, "offset": 0, "output": True}
        for name, value in sine.items():
            setattr(source, name, value)
        assert (source.frequency, source.amplitude, source.output) == (800, 2, True)
        assert device.mean_square_V2 == pytest.approx(0.5, rel=0.01)
        source.shape = "PULSE"
        pulses = {"pulse_period": 0.01, "pulse_dutycycle": 25, "voltage_high": 4, "voltage_low": 0}
        for name, value in pulses.items():
            setattr(source, name, value)
        assert {name: getattr(source, name) for name in pulses} == pytest.approx(pulses)
        assert device.mean_square_V2 == pytest.approx(4, rel=0.01)
        assert source.check_errors() == []


def test_pymeasure_sets_the_hart_bath():
    with (
        served("calorimeter", "hart7040") as (address, device),
        pymeasure("fluke", "Fluke7341", address, read_termination="\r\n") as bath,
    ):
        assert bath.id.startswith("Fluke,7040,")
        bath.unit = "c"
        bath.set_point = 40.5
        assert (bath.set_point, bath.unit.strip()) == (40.5, "c")
        assert device.bath.setpoint_K == pytest.approx(313.65)
        assert bath.temperature == pytest.approx(device.bath.fluid_K - 273.15, abs=0.5)


class JulaboLine:
    """The connection that the julabo package asks for; its own serial class fails under pyserial 3.5."""

    def __init__(self, resource):
        self.write, self._read = resource.write_raw, resource.read_raw

    def write_readline(self, data):
        self.write(data)
        return self._read()


def test_the_julabo_package_runs_the_circulator():
    julabo = pytest.importorskip("julabo")
    with (
        served("densimeter", "julabo") as (address, device),
        pyvisa.ResourceManager("@py").open_resource(
            address, read_termination="\n", timeout=1000 * PATIENCE_S
        ) as resource,
    ):
        bath = julabo.JulaboCF(JulaboLine(resource))
        assert "JULABO" in bath.identification()
        bath.set_point_1(55.5)
        bath.start()
        assert (bath.set_point_1(), bath.is_started(), bath.status()) == (55.5, True, "03 REMOTE START")
        assert device.bath.setpoint_K == pytest.approx(328.65)
        assert bath.bath_temperature() == pytest.approx(device.bath.fluid_K - 273.15, abs=0.5)


def test_zabers_library_moves_the_piston():
    zaber = pytest.importorskip("zaber.serial")
    with (
        served("calorimeter", "zaber", lockstep=False) as (address, device),
        zaber.AsciiSerial(socket_url(address), timeout=PATIENCE_S, inter_char_timeout=None) as port,
    ):
        stepper = zaber.AsciiDevice(port, 1)
        start, start_m3 = stepper.get_position(), device.piston.position
        stepper.move_rel(200)
        assert (stepper.get_status(), stepper.get_position()) == ("IDLE", start + 200)
        assert (device.piston.position - start_m3) * 1e6 == pytest.approx(0.002, abs=1e-5)
        assert stepper.send("move abs -5").reply_flag == "RJ"


def test_py_hplc_runs_the_pump():
    py_hplc = pytest.importorskip("py_hplc")
    with (
        served("calorimeter", "ssi_pump") as (address, device),
        closing(py_hplc.NextGenPump(serial.serial_for_url(socket_url(address), timeout=PATIENCE_S))) as pump,
    ):
        assert (pump.max_flowrate, pump.pressure_units) == (10, "psi")
        pump.flowrate = 0.25
        pump.run()
        assert (pump.flowrate, pump.is_running) == (0.25, True)
        assert (device.pump.setting_mL_min, device.pump.running) == (0.25, True)
        pump.stop()
        assert not pump.is_running


needs_a_terminal = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no pseudo-terminals")


def test_the_huber_package_runs_the_thermostat():
    huber = pytest.importorskip("huber")

    async def drive(port):
        bath = huber.Bath("127.0.0.1", comm_timeout=PATIENCE_S)
        bath.port = port
        async with bath:
            await bath.set_setpoint(-12.5)
            await bath.start()
            return await bath.get()

    with served("densimeter", "huber", own_bench("by_hand")) as (address, device):
        state = asyncio.run(drive(int(address.split("::")[2])))
        assert (device.bath.running, device.bath.setpoint_K) == (True, pytest.approx(260.65))
        assert state["temperature"] == {
            "setpoint": -12.5,
            "bath": pytest.approx(device.bath.fluid_K - 273.15, abs=0.5),
        }
        assert state["on"] and state["status"]["controlling"] and not state["status"]["error"]


def test_pymodbus_sets_the_eurotherm_over_tcp():
    client = pytest.importorskip("pymodbus.client")
    with (
        served("pvt", "modbus", own_bench("eurotherm")) as (address, device),
        client.ModbusTcpClient("127.0.0.1", port=int(address.split("::")[2]), timeout=PATIENCE_S) as oven,
    ):
        assert not oven.write_register(24, 4550).isError()
        assert oven.read_holding_registers(5).registers == [4550]
        assert device.bath.setpoint_K == pytest.approx(318.65)
        assert oven.read_holding_registers(1).registers[0] / 100 == pytest.approx(
            device.bath.fluid_K - 273.15, abs=0.5
        )
        assert oven.read_holding_registers(2).exception_code == 2


@needs_a_terminal
def test_minimalmodbus_reads_two_units_on_one_connection():
    modbus = pytest.importorskip("minimalmodbus")
    with served("densimeter", "modbus", own_bench("by_hand"), pty=True) as (address, _):
        thermometer, vacuum = (modbus.Instrument(address[4:-7], unit) for unit in (2, 3))
        with closing(thermometer.serial):
            thermometer.serial.timeout = PATIENCE_S
            assert thermometer.read_long(100, 4, signed=True) / 1000 == pytest.approx(22, abs=4)
            assert vacuum.read_float(0, byteorder=modbus.BYTEORDER_LITTLE_SWAP) == pytest.approx(
                760, rel=0.01
            )


@needs_a_terminal
def test_kellers_own_package_reads_the_transmitter():
    keller = pytest.importorskip("keller_protocol.keller_protocol")
    with served("densimeter", "keller", own_bench("stepperless"), pty=True) as (address, _):
        bus = keller.KellerProtocol(address[4:-7], timeout=PATIENCE_S)
        assert bus.f48(250).startswith("5.20") and bus.f69(1) == 1
        assert bus.f73(1, 1) == pytest.approx(1.013, abs=0.4)


def test_pymeasure_reads_the_keithley():
    bench = bench_with("calorimeter", '[instruments.ohmmeter]\ndriver = "keithley2000"')
    with (
        served("calorimeter", "keithley2000", bench) as (address, device),
        pymeasure(
            "keithley", "Keithley2000", address, read_termination="\n", write_termination="\n"
        ) as meter,
    ):
        meter.reset()
        meter.measure_resistance(100e3, wires=4)
        meter.resistance_4W_nplc = 1
        assert (meter.mode, meter.resistance_4W_range, meter.resistance_4W_nplc) == (
            "resistance 4W",
            100e3,
            1,
        )
        assert meter.resistance == pytest.approx(device.terminals(), rel=1e-3)
        meter.measure_voltage()
        assert (meter.mode, meter.voltage, meter.check_errors()) == ("voltage", 0, [])
