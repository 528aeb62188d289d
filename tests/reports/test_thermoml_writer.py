from dataclasses import replace

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from lxml import etree

from physics.fluids.amines import MOLAR_MASS_G, amine_names
from tests.support import outside
from virtuallab.analysis.dataset import QUANTITIES, Dataset, load_dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.thermoml import read_thermoml
from virtuallab.formats.thermoml.compounds import molar_mass_kg
from virtuallab.reports.thermoml import thermoml_bytes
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


@pytest.mark.parametrize("key", QUANTITIES)
def test_valid_against_the_schema(key):
    schema = etree.XMLSchema(etree.parse(outside("thermoml/ThermoML.xsd")))
    for sample in ("water", *AWKWARD, *amine_names()):
        schema.assertValid(etree.fromstring(thermoml_bytes(dataset(sample, key, simulated=True))))
    for method in ("densimeter", "viscometer", "calorimeter", "solubility", "pvt", "sinker", ""):
        root = etree.fromstring(thermoml_bytes(replace(dataset(key=key), u=None), method=method))
        schema.assertValid(root)
        assert root.find(".//{*}sAuthor") is None


@settings(max_examples=100, deadline=None, derandomize=True)
@given(
    st.text() | st.sampled_from([*AWKWARD, "MDEA10+DEA30"]),
    st.sampled_from(list(QUANTITIES)),
    st.floats(1e-12, 1e6),
    st.booleans(),
)
@example("carbon dioxide", "y", 1e-6, False)
@example("SIMULATED", "rho_kg_m3", 1000.0, False)
def test_reads_back_equal(saved, sample, key, value, simulated):
    data = dataset(sample, key, value, simulated)
    back = load_dataset(saved(data))
    assert (back.sample, back.quantity.key, back.simulated) == (sample, key, simulated)
    for name in ("T_K", "p_MPa", "values", "u"):
        np.testing.assert_array_equal(getattr(back, name), getattr(data, name))


def test_amine_solution_has_its_components(saved):
    columns = read_thermoml(saved(dataset("MDEA10+DEA30")))[0].columns
    assert (columns["w_N-methyldiethanolamine"][0], columns["w_diethanolamine"][0]) == (0.1005, 0.3)
    for amine, bottle in AMINES.items():
        assert molar_mass_kg(bottle.formula) * 1000 == pytest.approx(MOLAR_MASS_G[amine], abs=0.01)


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
