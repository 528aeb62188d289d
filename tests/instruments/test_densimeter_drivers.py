import pytest

from tests.support import Wired, densimeter_plan
from virtuallab.base.errors import InputError, InstrumentError
from virtuallab.instruments.base import number
from virtuallab.instruments.drivers.dpi104 import framed


@pytest.fixture
def rig():
    return Wired(densimeter_plan())


@pytest.mark.parametrize("frame", ["#IR1?:60", "!IR1=  0.09:19", "#IU1=01:58"])
def test_duci_checksums_are_the_documented_ones(frame):
    assert framed(frame[:-3]) == frame


def test_the_stepper_sends_the_documented_frame(rig):
    rig.driver("piston").move_to_cm3(0.1)
    assert rig.sent() == [b"/1 1 move abs 10000:40\r\n"]


def test_the_circulator_gets_its_quarter_second_between_commands(rig):
    rig.driver("bath").set_temperature_K(328.65)
    assert rig.sent() == [b"out_sp_00 55.50\r", b"in_sp_00\r"]
    assert rig.traffic[1][0] - rig.traffic[0][0] >= 0.25
    assert rig.apparatus.bath.setpoint_K == pytest.approx(328.65)


def test_a_bath_in_local_mode_is_named(rig):
    bath = rig.driver("bath")
    rig.devices["bath"].remote = False
    with pytest.raises(InstrumentError, match="remote control"):
        bath.set_running(True)


def test_a_repeated_temperature_is_not_passed_off_as_new(rig):
    thermometer = rig.driver("thermometer")
    rig.clock.sleep(1)
    assert thermometer.temperature_K() == pytest.approx(295.15, abs=0.05)
    assert thermometer.temperature_K() is None


def test_a_move_beyond_the_stroke_is_refused_unsent(rig):
    with pytest.raises(InputError, match="0 to 10"):
        rig.driver("piston").move_to_cm3(10.1)
    assert rig.sent() == []


@pytest.mark.parametrize("text", ["nan", "inf", "9.91E37", "-1.00000000E+38", "---.--", "1,5", "1_0", ""])
def test_what_is_no_reading_is_no_number(text):
    with pytest.raises(ValueError, match=r"number|overload"):
        number(text)


def test_text_cannot_smuggle_a_second_command(rig):
    with pytest.raises(InputError, match="printable"):
        rig.driver("bath").link.write("version\rout_mode_05 1")
    assert not rig.apparatus.bath.running
