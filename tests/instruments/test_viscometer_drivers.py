import socket

import numpy as np
import pytest
import pyvisa

from tests.support import Wired, bench_with
from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.link import Connections, Link, Wire
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.simulator.clock import SimulatedClock

PLAN = {"rig": "viscometer", "sample": "water", "temperatures_K": [298.15], "pressures_MPa": [10]}


def test_the_digitiser_decodes_the_manuals_example_and_asks_again_for_a_cut_block():
    rig = Wired(PLAN, bench_with("viscometer", '[instruments.digitiser]\nsettings = { range = "10 V" }'))
    digitiser, device = rig.driver("digitiser"), rig.devices["digitiser"]
    digitiser.start(10, 2)
    assert not digitiser.finished()
    rig.clock.sleep(2)
    assert digitiser.finished()
    rig.apparatus.record_V = np.array([3.8965, -20.0])
    whole = device.answer("WAV:DATA?")
    assert whole == "#800000004\xe0\x31\x00\x80"
    device.replies.append((0.0, b"#80000\n"))
    assert digitiser.fetch_V() == pytest.approx([3.896, -10], abs=0.001)
    assert len(rig.warnings) == 1


def test_the_scanner_averages_its_probes_and_refuses_an_open_one():
    rig = Wired(PLAN)
    for probe, offset in zip(rig.apparatus.thermometers, (1.0, 3.0), strict=True):
        probe.offset = offset
    assert rig.driver("thermometer").temperature_K() == pytest.approx(rig.apparatus.bath.cell_K + 2, abs=0.01)
    del rig.devices["thermometer"]._probes_K[102]
    with pytest.raises(InstrumentError, match="overload"):
        rig.driver("thermometer").temperature_K()


@pytest.mark.parametrize("end", [b"\n", b""])
def test_a_block_full_of_line_ends_crosses_a_real_socket(end):
    payload = bytes(range(256)) * 20 + b"\n\r\n"
    with socket.create_server(("127.0.0.1", 0)) as server:
        address = f"TCPIP::127.0.0.1::{server.getsockname()[1]}::SOCKET"
        connections = Connections(
            lambda _: pyvisa.ResourceManager("@py").open_resource(address),
            SimulatedClock(),
            [].append,
            pytest.fail,
        )
        link = Link("digitiser", InstrumentSpec(driver="", timeout_s=0.5), Wire(), connections)
        link.open()
        # Each reply is sent before it is read, so that the short timeout never has to wait for one.
        with server.accept()[0] as peer:
            link.write("WAV:DATA?")
            peer.sendall(b"#8%08d" % len(payload) + payload + end)
            assert link.read_block(len(payload)) == payload
            peer.sendall(b"next\n")
            assert link.ask("*IDN?", str) == "next"
        link.close()
