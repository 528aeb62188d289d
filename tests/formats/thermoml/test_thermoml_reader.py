import numpy as np
import pytest

from tests.support import outside, reference
from virtuallab.analysis.loading import load_dataset
from virtuallab.base.errors import InputError
from virtuallab.formats.thermoml import document, read_thermoml

DENSITY = "Mass density, kg/m3"


def report(name=DENSITY, value="1000", *, formulas=("H2O",), declared="", stated="", constraint=""):
    compounds = "".join(
        f"<Compound><nCompIndex>{n}</nCompIndex><sFormulaMolec>{formula}</sFormulaMolec></Compound>"
        for n, formula in enumerate(formulas)
    )
    components = "".join(f"<Component><nCompIndex>{n}</nCompIndex></Component>" for n in range(len(formulas)))
    if constraint:
        constraint = f"""<Constraint><ConstraintID><ConstraintType><eComponentComposition>{constraint}
        </eComponentComposition></ConstraintType><nCompIndex>0</nCompIndex></ConstraintID>
        <nConstraintValue>0.25</nConstraintValue></Constraint>"""
    return f"""<DataReport xmlns="{document.NAMESPACE}">{compounds}<PureOrMixtureData>{components}
    <Property><nPropNumber>1</nPropNumber><Property-MethodID><PropertyGroup><VolumetricProp>
    <ePropName>{name}</ePropName></VolumetricProp></PropertyGroup></Property-MethodID>{declared}</Property>
    {constraint}<NumValues><PropertyValue><nPropNumber>1</nPropNumber><nPropValue>{value}</nPropValue>{stated}
    </PropertyValue></NumValues></PureOrMixtureData></DataReport>"""


@pytest.fixture
def read(tmp_path):
    def first_table(content, encoding="utf-8"):
        (tmp_path / "data.xml").write_text(content, encoding=encoding)
        return read_thermoml(tmp_path / "data.xml")[0]

    return first_table


@pytest.mark.parametrize(
    ("file", "key", "points"),
    [
        ("thermoml/j.fluid.2019.112249.xml", "rho_kg_m3", 624),
        ("thermoml/j.fluid.2019.112249.xml", "eta_mPa_s", 152),
        ("thermoml/j.tca.2008.07.011.xml", "rho_kg_m3", 270),
        ("thermoml/j.tca.2010.05.012.xml", "cp_kJ_kg_K", 45),
        ("thermoml/s10765-012-1370-2.xml", "rho_kg_m3", 281),
        ("thermoml/s10765-016-2061-1.xml", "rho_kg_m3", 126),
        ("solubility/acs.jced.8b00050.xml", "y", 28),
        ("solubility/j.tca.2011.01.039.xml", "y", 60),
        ("solubility/j.tca.2012.09.010.xml", "y", 80),
    ],
)
def test_every_published_point_is_read(file, key, points):
    tables = [table for table in read_thermoml(outside(file)) if key in table.columns]
    assert sum(len(table.require("T_K", "p_MPa", key)) for table in tables) == points


@pytest.mark.parametrize(
    ("file", "key", "fluid", "output", "scale", "tolerance"),
    [
        ("s10765-012-1168-2.xml", "rho_kg_m3", "Hydrogen", "D", 1, 0.002),
        ("s10765-012-1373-z.xml", "eta_mPa_s", "n-Heptane", "V", 1000, 0.05),
    ],
)
def test_units_agree_with_reference_equations(file, key, fluid, output, scale, tolerance):
    data = load_dataset(outside(f"thermoml/{file}"), key)
    expected = [scale * reference(output, fluid, T, p) for T, p in zip(data.T_K, data.p_MPa, strict=True)]
    assert np.median(np.abs(data.values / expected - 1)) < tolerance


def test_molar_heat_capacity_and_citation():
    data = load_dataset(outside("thermoml/j.tca.2010.05.012.xml"))
    assert (data.values[0], 2 * data.u[0]) == pytest.approx((129.4 / 60.095, 2.588 / 60.095), rel=1e-5)
    assert "doi:10.1016/j.tca.2010.05.012" in data.notes[-1]


def test_one_composition_is_chosen():
    path = outside("thermoml/j.tca.2008.07.011.xml")
    with pytest.raises(InputError, match="x_methanol=VALUE"):
        load_dataset(path)
    assert set(read_thermoml(path)[0].where("x_methanol", "0.08564").columns["x_methanol"]) == {0.08564}


@pytest.mark.parametrize(
    ("coverage", "U"),
    [
        ("<nCoverageFactor>3</nCoverageFactor>", 2.0),
        ("<nUncertLevOfConfid>95</nUncertLevOfConfid>", 3.0),
        ("<nUncertLevOfConfid>99</nUncertLevOfConfid>", 6 / 2.5758),
        ("", np.nan),
    ],
)
def test_uncertainty_is_brought_to_k_2(read, coverage, U):
    stated = "<PropUncertainty><nExpandUncertValue>3</nExpandUncertValue></PropUncertainty>"
    table = read(report(declared=f"<PropUncertainty>{coverage}</PropUncertainty>", stated=stated))
    assert table.columns.get("U_rho_kg_m3", [np.nan])[0] == pytest.approx(U, rel=1e-4, nan_ok=True)


def test_specific_volume(read):
    stated = "<PropUncertainty><nStdUncertValue>2e-5</nStdUncertValue></PropUncertainty>"
    columns = read(report("Specific volume, m3/kg", "0.002", stated=stated)).columns
    assert (columns["rho_kg_m3"][0], columns["U_rho_kg_m3"][0]) == pytest.approx((500, 10))


@pytest.mark.parametrize(
    ("constraint", "mass"),
    [
        ("Mole fraction", 0.25 * 18.015 + 0.75 * 32.042),
        ("Mass fraction", 1 / (0.25 / 18.015 + 0.75 / 32.042)),
    ],
)
def test_molar_mass_of_a_mixture(read, constraint, mass):
    table = read(report("Amount density, mol/m3", formulas=("H2O", "CH4O"), constraint=constraint))
    assert table.columns["rho_kg_m3"][0] == pytest.approx(mass, rel=1e-4)


@pytest.mark.parametrize("formulas", [("(C2H4)n",), ("H2O", "CH4O")])
def test_unknown_molar_mass_is_not_guessed(read, formulas):
    table = read(report("Amount density, mol/m3", formulas=formulas))
    assert list(table.columns) == ["Amount density, mol/m3"]
    assert "molar mass is unknown" in table.notes[0]


def test_a_difference_is_not_a_density(read):
    table = read(
        report(declared="<ePresentation>Difference with the reference state, X-X(REF)</ePresentation>")
    )
    assert "rho_kg_m3" not in table.columns
    assert "X-X(REF)" in table.notes[0]


def test_molality_tells_samples_apart(read):
    table = read(report(formulas=("NaCl", "H2O"), constraint="Molality, mol/kg"))
    assert table.labels["sample"] == ["NaCl + H2O; Molality, mol/kg of NaCl 0.25"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "windows-1252", "gbk"])
def test_encodings(read, encoding):
    declaration = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>'
    assert read(declaration + report(formulas=("ácido",)), encoding).labels["sample"] == ["ácido"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('<!DOCTYPE a [<!ENTITY b "c">]><DataReport>&b;</DataReport>', "DTD"),
        ("<!DOCTYPE DataReport><DataReport/>", "DTD"),
        ("", "not well-formed"),
        (report()[:-30], r"not well-formed.*line \d"),
        ("<html/>", "not ThermoML"),
        ("<DataReport/>", "no <PureOrMixtureData>"),
        (report(value="997,1"), "data set 1: point 1.*997,1"),
        (report(value="1e999"), "not a finite number"),
        (report().replace("<Component><nCompIndex>0", "<Component><nCompIndex>7"), "nCompIndex 7"),
    ],
    ids=range(9),
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_size_limit(tmp_path):
    with (tmp_path / "large.xml").open("wb") as file:
        file.truncate(document.MOST_BYTES + 1)
    with pytest.raises(InputError, match="50 MB"):
        read_thermoml(tmp_path / "large.xml")
