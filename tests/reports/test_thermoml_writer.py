from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree

from physics.fluids.amines import MOLAR_MASS_G, amine_names
from tests.support import outside
from virtuallab.analysis.dataset import QUANTITIES, Dataset
from virtuallab.analysis.loading import load_dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.thermoml import read_thermoml
from virtuallab.formats.thermoml.compounds import molar_mass_g
from virtuallab.methods.register import RIGS
from virtuallab.reports.thermoml import PROPERTIES, thermoml_bytes
from virtuallab.samples.substances import AMINES

AWKWARD = ["=1+1", "<script>", "a\x00\x1b\r\n\ufffe\ud800", "", "carbon dioxide", "SIMULATED"]


def dataset(sample="water", key="rho_kg_m3", value=0.123, simulated=False):
    values = np.array([value, value / 3])
    T_K, p_MPa = np.array([293.15, 313.15]), np.array([0.1, 100 / 7])
    return Dataset(
        "test", sample, QUANTITIES[key], T_K, p_MPa, values, (1, 2), values / 70, simulated=simulated
    )


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    path = tmp_path_factory.mktemp("thermoml") / "data.xml"

    def save(data):
        path.write_bytes(thermoml_bytes(data))
        return path

    return save


@pytest.mark.parametrize("key", PROPERTIES)
def test_valid_against_the_schema(key):
    schema = etree.XMLSchema(etree.parse(outside("thermoml/ThermoML.xsd")))
    for sample in ("water", *AWKWARD, *amine_names()):
        schema.assertValid(etree.fromstring(thermoml_bytes(dataset(sample, key, simulated=True))))
    for method in (*RIGS, ""):
        root = etree.fromstring(thermoml_bytes(replace(dataset(key=key), u=None), method=method))
        schema.assertValid(root)
        assert root.find(".//{*}sAuthor") is None


@settings(max_examples=100, deadline=None, derandomize=True)
@given(
    st.text() | st.sampled_from([*AWKWARD, "MDEA10+DEA30"]),
    st.sampled_from(list(PROPERTIES)),
    st.floats(1e-12, 1e6),
    st.booleans(),
)
@example("carbon dioxide", "y", 1e-6, False)
@example("SIMULATED", "rho_kg_m3", 1000.0, False)
def test_reads_back_to_two_digits_of_its_uncertainty(saved, sample, key, value, simulated):
    data = dataset(sample, key, value, simulated)
    back = load_dataset(saved(data))
    assert (back.sample, back.quantity.key, back.simulated) == (sample, key, simulated)
    assert back.T_K.tolist() == data.T_K.tolist() and back.p_MPa == pytest.approx(data.p_MPa, abs=1e-4)
    assert np.all(np.abs(back.values - data.values) <= 0.1 * data.u) and back.u == pytest.approx(
        data.u, rel=0.05
    )


@pytest.mark.parametrize(
    ("paper", "number"),
    [
        ("j.tca.2009.07.002", 5),
        ("j.tca.2009.07.002", 7),
        ("j.tca.2008.02.008", 9),
        ("j.tca.2008.11.009", 17),
        ("s10765-011-0948-4", 5),
        ("j.tca.2013.10.028", 2),
        ("s10765-012-1373-z", 2),
    ],
)
def test_other_peoples_sets_keep_composition_phase_and_digits(saved, paper, number):
    where = {"Mass ratio of solute to solvent of glycerol": "5"} if "2013.10" in paper else None
    data = load_dataset(outside(f"thermoml/{paper}.xml"), data_set=number, where=where, compositions=True)
    path = saved(data)
    etree.XMLSchema(etree.parse(outside("thermoml/ThermoML.xsd"))).assertValid(etree.parse(path))
    back = load_dataset(path, compositions=True)
    assert (back.phase, back.saturated) == (data.phase, data.saturated) and data.phase in ("liquid", "gas")
    assert {each.name: each.formula for each in back.chemicals} == {
        each.name: each.formula for each in data.chemicals
    }
    assert {key: list(x) for key, x in back.composition.items()} == {
        key: list(x) for key, x in data.composition.items()
    }
    assert (list(back.values), list(back.T_K), list(back.p_MPa)) == (
        list(data.values),
        list(data.T_K),
        list(data.p_MPa),
    )
    assert max(int(each.text) for each in etree.parse(path).iterfind(".//{*}nPropDigits")) <= 7


def test_amine_solution_has_its_components(saved):
    columns = read_thermoml(saved(dataset("MDEA10+DEA30")))[0].columns
    assert (columns["w_N-methyldiethanolamine"][0], columns["w_diethanolamine"][0]) == (0.1005, 0.3)
    for amine, bottle in AMINES.items():
        assert molar_mass_g(bottle.formula) == pytest.approx(MOLAR_MASS_G[amine], abs=0.01)


def test_excluded_points_are_left_out(saved):
    data = dataset().excluding(1, "bubble")
    assert load_dataset(saved(data)).T_K.tolist() == [313.15]
    with pytest.raises(InputError, match="every point is excluded"):
        thermoml_bytes(data.excluding(2, "leak"))


def test_a_point_that_is_not_finite_is_refused():
    with pytest.raises(InputError, match="point 1"):
        thermoml_bytes(dataset(value=np.nan))


def test_imported_data_keep_their_credit(saved):
    data = load_dataset(outside("thermoml/s10765-016-2061-1.xml"))
    assert "doi:10.1007/s10765-016-2061-1" in load_dataset(saved(data)).notes[-1]
