import pytest
from pyvisa.errors import VisaIOError

import virtuallab
from tests.support import Wired, bench_with, densimeter_plan

YAML = """
spec: "1.1"
devices:
  gauge:
    eom: {ASRL INSTR: {q: "\\r", r: "\\r"}}
    dialogues: [{q: "MES R TM1", r: "\\x06TM1:MBAR  : 1.00E+03"}]
resources:
  ASRL9::INSTR: {device: gauge}
"""


def test_an_unknown_address_fails_to_open():
    with pytest.raises(VisaIOError, match="RSRC_NFOUND"):
        Wired(densimeter_plan()).manager.open_resource("GPIB0::29::INSTR")


def test_two_labs_in_one_process_share_nothing():
    one, other = Wired(densimeter_plan()), Wired(densimeter_plan())
    one.driver("bath").set_running(True)
    assert one.apparatus.bath.running
    assert not other.apparatus.bath.running
    assert other.clock.now() == 0 < one.clock.now()


def test_a_timeout_costs_lab_time():
    rig = Wired(densimeter_plan())
    counter = rig.resource("counter")
    counter.timeout = 30_000
    with pytest.raises(VisaIOError, match="TMO"):
        counter.query("NONSENSE?")
    assert rig.clock.now() == 30
    assert counter.query("syst:error?").strip() == '-113,"Undefined header"'


def test_a_yaml_device_works_beside_the_physical_ones(tmp_path):
    (tmp_path / "extra.yaml").write_text(YAML)
    toml = f"definitions = '{tmp_path / 'extra.yaml'}'\n[instruments.vacuum]\nresource = 'ASRL9::INSTR'"
    rig = Wired(densimeter_plan(), bench_with("densimeter", toml))
    assert rig.driver("vacuum").pressure_Pa() == 1e5
    assert rig.driver("counter").period_us() == pytest.approx(2568.2, abs=0.1)


def test_a_misspelt_simulation_parameter_is_named(tmp_path):
    with pytest.raises(virtuallab.InputError, match="bath_lag_s"):
        virtuallab.run(densimeter_plan(), tmp_path / "run.vlab", bench=bench_with("densimeter", bath_lag=3))
    assert not (tmp_path / "run.vlab").exists()
