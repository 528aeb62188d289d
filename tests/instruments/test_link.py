"""What the link does when somebody else answers, or the back end fails in a way of its own."""

from collections import deque

import pytest
from pyvisa.constants import StatusCode
from pyvisa.errors import VisaIOError

from virtuallab.base.errors import InstrumentError
from virtuallab.instruments.catalogue import driver_class
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.simulator.clock import SimulatedClock

JULABO = {"status": "02 REMOTE STOP", "version": "JULABO HE", "in_mode_04": "1", "in_mode_05": "1"}
READOUT = {"*IDN?": "HART,1529,0,0", "FETC? 1": "1,1,25.0,C,14,5,35,2000,9,5"}


class ScriptedConnection:
    """A resource and its library in one, answering from a table."""

    session = 1

    def __init__(self, answers):
        self.answers, self.visalib = answers, self
        self.sent, self.replies, self.failure = [], deque(), None

    def write(self, _, data):
        if failure := self.failure:
            self.failure = None
            raise failure
        self.sent.append(command := data.decode().strip())
        if command in self.answers:
            self.replies.append(self.answers[command].encode())

    def read(self, *_):
        if not self.replies:
            raise VisaIOError(StatusCode.error_timeout)
        return self.replies.popleft(), StatusCode.success

    def close(self):
        self.replies.clear()

    def driver(self, name, **settings):
        spec = InstrumentSpec(driver=name, resource="ASRL1::INSTR", settings=settings)
        return driver_class(name)(name, spec, Connections(lambda _: self, SimulatedClock(), len, len))


def test_a_wrong_instrument_is_named_and_gets_no_safing_command():
    connection = ScriptedConnection({"*IDN?": "HART,1529,0,0"})
    supply = connection.driver("agilent6611c")
    with pytest.raises(InstrumentError, match="HART,1529"):
        supply.connect()
    with pytest.raises(InstrumentError):
        supply.set_output(False)
    assert set(connection.sent) == {"SYST:REM", "*IDN?"}


@pytest.mark.parametrize("method", ["connect", "probe"])
def test_a_wrong_instrument_is_named_though_it_never_passes_the_marker(method):
    readout = ScriptedConnection({"*IDN?": "HEWLETT-PACKARD,34401A,0,1"}).driver("fluke1529")
    with pytest.raises(InstrumentError, match="34401A"):
        getattr(readout, method)()


def test_another_bath_plugged_in_after_a_break_is_not_driven():
    connection = ScriptedConnection(JULABO)
    bath = connection.driver("julabo")
    bath.connect()
    connection.answers, connection.failure = JULABO | {"version": "JULABO SL"}, OSError("unplugged")
    with pytest.raises(InstrumentError, match="JULABO SL"):
        bath.set_running(True)
    assert "out_mode_05 1" not in connection.sent
    connection.answers = JULABO
    bath.set_running(True)
    assert connection.sent[-4:] == ["out_mode_04 1", "in_mode_04", "out_mode_05 1", "in_mode_05"]


def test_an_error_of_the_back_end_s_own_is_a_broken_connection():
    connection = ScriptedConnection(READOUT)
    readout = connection.driver("fluke1529")
    readout.connect()
    connection.failure = RuntimeError("Connection was dropped by server.")
    assert readout.temperature_K() == pytest.approx(298.15)


def test_a_bath_that_stays_on_its_own_sensor_is_noticed():
    bath = ScriptedConnection(JULABO | {"in_mode_04": "0", "status": "00 MANUAL STOP"}).driver("julabo")
    with pytest.raises(InstrumentError, match=r"out_mode_04.*remote control"):
        bath.connect()


def test_another_channel_s_reading_is_not_taken_for_the_reference():
    readout = ScriptedConnection(READOUT | {"FETC? 2": READOUT["FETC? 1"]}).driver(
        "fluke1529", reference_channel=2
    )
    readout.connect()
    with pytest.raises(InstrumentError, match="channel 1, not 2"):
        readout.reference_K()
