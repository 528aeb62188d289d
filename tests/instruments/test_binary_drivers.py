"""Keller and Modbus, against frames from their documents and against pymodbus's server."""

import asyncio
import socket
import struct
import threading
from contextlib import closing, contextmanager

import pytest
import pyvisa
from hypothesis import given
from hypothesis import strategies as st

from tests.patient_server import LONGEST_TIMEOUT_S
from tests.support import Wired, bench_with, densimeter_plan
from tests.waiting import PATIENCE_S
from virtuallab.base.clock import LiveClock
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.instruments import roles
from virtuallab.instruments.catalogue import make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec

KELLER = '[instruments.gauge]\ndriver = "keller"\ncertificate = { U = 1e-9 }'
EUROTHERM = '[instruments.bath]\ndriver = "modbus"\nsettings = { preset = "eurotherm2400", scale = 0.1 }'


def wired(toml):
    return Wired(densimeter_plan(), bench_with("densimeter", toml))


@pytest.mark.parametrize("echo", [True, False])
def test_kellers_frames_with_and_without_an_echo_and_after_a_power_cut(echo):
    rig = wired(KELLER)
    rig.devices["gauge"].echo = echo
    gauge = rig.driver("gauge")
    assert gauge.pressure_MPa() == pytest.approx(0.101, abs=0.01)
    assert rig.sent() == [bytes.fromhex("01 49 01 50 D6")] and not rig.warnings
    rig.devices["gauge"].power_on()
    assert gauge.pressure_MPa() == pytest.approx(0.101, abs=0.01)
    assert bytes.fromhex("01 30 34 00") in rig.sent()


def test_the_eurotherm_preset_reads_register_one_and_rests_when_switched_off():
    rig = wired(EUROTHERM)
    bath = rig.driver("bath")
    assert bath.temperature_K() == pytest.approx(rig.apparatus.bath.fluid_K, abs=0.1)
    assert rig.sent()[-1] == bytes.fromhex("01 03 00 01 00 01 D5 CA")
    bath.set_temperature_K(353.15)
    assert rig.apparatus.bath.setpoint_K < 300
    bath.set_running(True)
    assert rig.apparatus.bath.setpoint_K == pytest.approx(353.15)
    bath.set_running(False)
    assert rig.apparatus.bath.setpoint_K == pytest.approx(298.15)


@pytest.mark.parametrize(
    ("toml", "role", "read"), [(KELLER, "gauge", "pressure_MPa"), (EUROTHERM, "bath", "temperature_K")]
)
@given(st.integers(0, 200))
def test_no_changed_bit_passes_for_a_reading(toml, role, read, bit):
    rig = wired(toml)
    driver, device = rig.driver(role), rig.devices[role]
    true = getattr(driver, read)()

    def flip(reply):
        device.reply_filter, at = None, bit // 8 % len(reply)
        return reply[:at] + chr(ord(reply[at]) ^ 1 << bit % 8) + reply[at + 1 :]

    device.reply_filter = flip
    assert getattr(driver, read)() == pytest.approx(true, abs=0.02) and rig.warnings


def test_an_unreadable_reply_is_quoted_and_the_cable_is_not_blamed():
    rig = wired(EUROTHERM)
    rig.devices["bath"].reply_filter = lambda reply: "ABCDEFG"
    with pytest.raises(InstrumentError, match="It says 41 42 43 44 45 46 47") as caught:
        rig.driver("bath")
    assert "cable" not in str(caught.value)


def test_a_eurotherms_scale_is_not_guessed():
    with pytest.raises(InputError, match="give scale"):
        wired(EUROTHERM.replace(", scale = 0.1", ""))


@contextmanager
def pymodbus_server(framing, registers):
    from pymodbus import FramerType
    from pymodbus.server import ModbusTcpServer
    from pymodbus.simulator import DataType, SimData, SimDevice

    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    loop, ready, servers = asyncio.new_event_loop(), threading.Event(), []

    async def serve():
        device = SimDevice(7, [SimData(0, values=registers, datatype=DataType.REGISTERS)])
        framer = FramerType.SOCKET if framing == "tcp" else FramerType.RTU
        servers.append(ModbusTcpServer(device, framer=framer, address=("127.0.0.1", port)))
        await servers[0].serve_forever(background=True)
        ready.set()
        await servers[0].serving

    (thread := threading.Thread(target=loop.run_until_complete, args=[serve()], daemon=True)).start()
    assert ready.wait(PATIENCE_S)
    try:
        yield f"TCPIP::127.0.0.1::{port}::SOCKET"
    finally:
        asyncio.run_coroutine_threadsafe(servers[0].shutdown(), loop).result(PATIENCE_S)
        thread.join(PATIENCE_S)


@pytest.mark.parametrize("framing", ["tcp", "rtu"])
def test_the_modbus_driver_against_other_peoples_server(framing):
    pytest.importorskip("pymodbus")
    registers = [*struct.unpack(">HH", struct.pack(">f", -12.5)), 0x0A0D, 0, 0, 0]
    with pymodbus_server(framing, registers) as address:

        def driver(kind, **settings):
            spec = InstrumentSpec(
                driver="modbus",
                resource=address,
                timeout_s=LONGEST_TIMEOUT_S,
                settings={"unit_id": 7, "framing": framing} | settings,
            )
            manager = pyvisa.ResourceManager("@py")
            connections = Connections(lambda _: manager.open_resource(address), LiveClock(), print, print)
            instrument = make_instrument("role", kind, spec, connections)
            # After a refusal the link waits a whole timeout for late replies. This server sends none.
            instrument.link.drain = lambda quiet_s: []
            return closing(instrument)

        with driver(
            roles.Bath, address=0, set_address=3, run_address=5, format="float32", unit="degC"
        ) as bath:
            bath.connect()
            bath.set_temperature_K(333.15)
            bath.set_running(True)
            bath.verify()
            assert bath.temperature_K() == pytest.approx(260.65)
        with driver(roles.Gauge, address=2, unit="bar", scale=0.1) as gauge:
            gauge.connect()
            assert gauge.pressure_MPa() == pytest.approx(25.73)  # Its two bytes are line ends.
        with (
            driver(roles.Gauge, address=900, unit="bar") as gauge,
            pytest.raises(InstrumentError, match="no such address"),
        ):
            gauge.connect()
