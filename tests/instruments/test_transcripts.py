"""Each driver against a pyvisa-sim transcript, which owes nothing to our simulated devices.

The exchanges follow the sources listed in docs/drivers.md. They are composed, not captured from hardware.
"""

from contextlib import closing
from importlib import import_module
from pathlib import Path
from types import SimpleNamespace

import pytest
import pyvisa
import yaml

from virtuallab.instruments.catalogue import driver_class, driver_names
from virtuallab.instruments.link import Connections
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.simulator.clock import SimulatedClock

TRANSCRIPTS = Path(__file__).parent / "transcripts"
MANUAL = Path(__file__).parents[2] / "docs" / "drivers.md"
PSI_MPA, ATMOSPHERE_MPA = 6.894757293e-3, 0.101325

WITHOUT_TRANSCRIPT = {
    "generic": "its protocol is whatever the bench file says",
    "keller": "pyvisa-sim carries only text; test_binary_drivers.py has its frames",
    "modbus": "the same",
    "operator": "it talks to a person",
    "watched_folder": "it reads files",
}


def call(method, *arguments, gives=None):
    return method, arguments, gives


CALLS = {
    "agilent33220a": [
        call("set_sine", 1000, 1),
        call("set_pulses", 1, 5),
        call("set_duty", 0.25),
        call("set_output", True),
    ],
    "agilent3458a": [call("resistance_ohm", gives=1e-3)],
    "agilent34970a": [call("temperature_K", gives=382.8875)],
    "agilent34980a": [call("temperature_K", gives=382.884)],
    "agilent53131a": [call("period_us", gives=2612.3456789)],
    "agilent6611c": [
        call("set_voltage_V", 5),
        call("set_output", True),
        call("power_W", gives=-2.9378397e-3),
    ],
    "agilent_e3640a": [call("set_voltage_V", 5), call("set_output", False), call("power_W", gives=5)],
    # pyvisa-sim sends UTF-8, so the samples are the bytes 0A 31 and C3 A9: a line end, and a negative code.
    "agilent_u2352a": [
        call("start", 10000, 2),
        call("finished", gives=True),
        call("fetch_V", gives=[12554 * 10 / 32768, -22077 * 10 / 32768]),
    ],
    "combivac": [call("pressure_Pa", gives=1e5)],
    "dpi104": [call("pressure_MPa", gives=0.009)],
    "fluke1529": [call("temperature_K", gives=298.1511)],
    "hart7040": [
        call("set_temperature_K", 323.15),
        call("set_running", True),
        call("temperature_K", gives=328.84),
    ],
    "hp34401a": [call("pressure_MPa", gives=24.6913578)],
    "isco": [
        call("hold_pressure_MPa", 1000 * PSI_MPA + ATMOSPHERE_MPA),
        call("pressure_MPa", gives=1000 * PSI_MPA + ATMOSPHERE_MPA),
        call("volume_cm3", gives=50.25),
        call("stop"),
    ],
    "julabo": [
        call("set_temperature_K", 328.65),
        call("set_running", True),
        call("temperature_K", gives=296.65),
    ],
    "huber": [
        call("set_temperature_K", 293.15),
        call("set_running", True),
        call("temperature_K", gives=260.81),
    ],
    "keithley2000": [call("pressure_MPa", gives=24.6913578)],
    "keysight34465a": [call("pressure_MPa", gives=24.6913578)],
    "keysight53220a": [call("period_us", gives=0.10023)],
    "lauda": [
        call("set_temperature_K", 303.65),
        call("set_running", True),
        call("verify"),
        call("temperature_K", gives=260.81),
    ],
    "pt100": [call("temperature_K", gives=373.15)],
    "mettler_at": [call("tare"), call("mass_g", gives=0.00012)],
    "paroscientific": [call("pressure_MPa", gives=14.6959 * PSI_MPA)],
    "polyscience": [
        call("set_temperature_K", 298.15),
        call("set_running", True),
        call("temperature_K", gives=298.05),
    ],
    "ssi_pump": [
        call("set_flow_mL_min", 1.0),
        call("set_running", True),
        call("flow_mL_min", gives=1.0),
        call("pressure_MPa", gives=1500 * PSI_MPA + ATMOSPHERE_MPA),
        call("set_running", False),
    ],
    "mettler_sics": [call("mass_g", gives=100.0), call("tare")],
    "valco": [call("set_on", True)],
    "zaber": [
        call("move_to_cm3", 0.1),
        call("moving", gives=False),
        call("position_cm3", gives=0.1),
        call("stop"),
    ],
}
BENCH_ENTRIES = {
    "agilent3458a": {"settings": {"line_cycles": 100}},
    "agilent34970a": {"settings": {"channels": [101, 102]}},
    "agilent53131a": {"settings": {"gate_s": 1}},
    "agilent_u2352a": {"settings": {"range": "10 V"}},
    "fluke1529": {"settings": {"channels": [2]}},
    **{
        name: {"certificate": {"polynomial": [0, 2]}}
        for name in ("hp34401a", "keithley2000", "keysight34465a")
    },
    "keysight53220a": {"settings": {"gate_s": 0.1}},
    "pt100": {"settings": {"meter": "keithley2000"}},
}


@pytest.mark.parametrize("name", CALLS)
def test_a_driver_sends_exactly_its_transcript_and_understands_the_replies(name, monkeypatch):
    # For pyvisa-sim, time is to pass only while it has nothing to read.
    clock = SimulatedClock()
    monkeypatch.setattr(
        "pyvisa_sim.sessions.session.time", SimpleNamespace(monotonic=clock.now, sleep=clock.sleep)
    )
    path = TRANSCRIPTS / f"{name}.yaml"
    transcript = yaml.safe_load(path.read_text("utf-8"))
    device, (address,) = transcript["devices"][name], transcript["resources"]
    (ends,) = device["eom"].values()
    spec = InstrumentSpec(driver=name, resource=address, timeout_s=0.3, **BENCH_ENTRIES.get(name, {}))
    traffic, warnings = [], []
    with closing(pyvisa.ResourceManager(f"{path}@sim")) as manager:
        connections = Connections(
            lambda _: manager.open_resource(address), SimulatedClock(), traffic.append, warnings.append
        )
        driver = driver_class(name)(name, spec, connections)
        driver.connect()
        for method, arguments, expected in CALLS[name]:
            result = getattr(driver, method)(*arguments)
            exact = expected is None or isinstance(expected, bool)
            assert result == (expected if exact else pytest.approx(expected, rel=1e-9)), method
    assert [data for _, _, sent, data in traffic if sent] == [
        (each["q"] + ends["q"]).encode() for each in device["dialogues"]
    ]
    assert not warnings


@pytest.mark.parametrize("name", driver_names())
def test_every_driver_has_a_transcript_a_model_and_a_row_in_the_manual(name):
    assert (name in CALLS) != (name in WITHOUT_TRANSCRIPT)
    assert (TRANSCRIPTS / f"{name}.yaml").is_file() == (name in CALLS)
    classes = import_module(f"virtuallab.instruments.drivers.{name}").DRIVERS
    assert classes and all(each.MODEL for each in classes)
    assert f"\n| `{name}` |" in MANUAL.read_text("utf-8")
