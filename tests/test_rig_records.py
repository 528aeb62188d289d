"""A rig declares itself in one record, and no shared source file but the register knows of it."""

import ast
from abc import abstractmethod
from pathlib import Path

import pytest

from tests.support import Wired, short_plan
from ui.desktop.schematics import drawing_of
from virtuallab.engine.rig import LazyImport, Rig
from virtuallab.instruments import roles
from virtuallab.instruments.base import Instrument
from virtuallab.instruments.catalogue import drivers_for, make_instrument
from virtuallab.instruments.link import Connections
from virtuallab.instruments.measurand import Measurand
from virtuallab.instruments.operator_requests import OperatorRequests
from virtuallab.instruments.spec import InstrumentSpec
from virtuallab.methods.register import RIGS, rig_of
from virtuallab.simulator.faults import faults_of
from virtuallab.simulator.twin_model import twin_model_of

ROOT = Path(__file__).parent.parent


class ConductivityMeter(Instrument):
    """A kind of sensor that no shared file has heard of."""

    MEASURAND = Measurand("conductivity_mS_cm", "mS/cm", 0.1, "on demand")

    @abstractmethod
    def conductivity_mS_cm(self): ...


def rigs_named_in(code):
    """The rigs that are imported, or whose name is a string by itself."""
    words = set()
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.ImportFrom):
            words |= {*node.module.split("."), *(alias.name for alias in node.names)}
        elif isinstance(node, ast.Constant):
            words.add(node.value)
    return words & set(RIGS)


@pytest.mark.parametrize("rig", RIGS)
def test_the_record_leads_to_the_method_the_twin_and_the_drawing(rig):
    assert rig_of(rig).method.rig == rig
    assert twin_model_of(rig).faults and drawing_of(rig)
    assert rig_of(rig).instrument_names.keys() <= rig_of(rig).method.roles.keys()


def test_a_record_that_names_the_wrong_thing_says_so():
    with pytest.raises(TypeError, match="METHOD must be a Rig, not a Method"):
        LazyImport("virtuallab.methods.sinker:METHOD").load(Rig)


def test_only_the_register_and_a_rigs_own_files_name_it():
    shared = [
        path
        for package in ("virtuallab", "ui")
        for path in (ROOT / package).rglob("*.py")
        if not {path.stem, path.parent.name} & set(RIGS)
    ]
    assert [path.name for path in shared if rigs_named_in(path.read_text("utf-8"))] == ["register.py"]


def test_a_new_kind_of_sensor_can_be_read_by_the_three_general_drivers():
    assert drivers_for(ConductivityMeter) == ["generic", "modbus", "operator"]
    assert "operator" not in drivers_for(roles.Ohmmeter)
    assert "generic" not in drivers_for(roles.Balance)


def test_a_new_kind_of_sensor_is_read_over_visa_with_its_certificate():
    rig = Wired(short_plan("densimeter"))
    rig.devices["piston"].answer = {"K?": "12.88"}.get
    spec = InstrumentSpec(
        driver="generic", settings={"command": "K?", "unit": "mS/cm"}, certificate={"polynomial": [0.1, 1]}
    )
    connections = Connections(rig.resource, rig.clock, rig.traffic.append, rig.warnings.append)
    meter = make_instrument("piston", ConductivityMeter, spec, connections)
    meter.connect()
    assert meter.conductivity_mS_cm() == pytest.approx(12.98)


def test_a_new_kind_of_sensor_gets_faults_even_if_its_twin_states_no_sizes():
    device = Wired(short_plan("stabinger")).devices["viscosity"]
    stated = faults_of(device).keys()
    device.fault_sizes = None
    assert stated - faults_of(device).keys() == {"offset"}


def test_a_new_kind_of_sensor_is_asked_of_the_operator_in_its_unit():
    rig, requests = Wired(short_plan("stabinger")), OperatorRequests()
    connections = Connections(rig.resource, rig.clock, len, len, operator_requests=requests)
    meter = make_instrument("conductivity", ConductivityMeter, InstrumentSpec(driver="operator"), connections)
    assert meter.conductivity_mS_cm() is None
    assert [each.text for each in requests.requests] == ["Read the conductivity, in mS/cm"]
    requests.answer(12.88)
    assert [meter.conductivity_mS_cm(), meter.conductivity_mS_cm()] == [12.88, None]
