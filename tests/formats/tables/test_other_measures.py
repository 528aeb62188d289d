"""Tables that give a quantity in another measure, or leave a state unsaid."""

from dataclasses import replace

import pytest
from pytest import approx

import virtuallab
from tests.support import case
from virtuallab import InputError, ReadOptions, load_dataset
from virtuallab.formats.tables import NeedsAnswer, read_table

TOLUENE = ReadOptions(molar_mass=92.138)


@pytest.fixture
def load(tmp_path):
    def load(text, quantity=None, **options):
        (tmp_path / "a.csv").write_text(text, "utf-8")
        return load_dataset(tmp_path / "a.csv", quantity, options=ReadOptions(**options))

    return load


def test_a_molar_unit_needs_a_molar_mass_and_only_then():
    path = case("webbook_molar.tsv")
    with pytest.raises(NeedsAnswer, match="--molar-mass") as asked:
        virtuallab.fit("tait", path)
    assert "kg/m3" not in asked.value.choices
    assert virtuallab.fit("tait", path, options=TOLUENE).at(293.15, 1)["rho_kg_m3"].value == approx(
        867.58, abs=0.01
    )
    assert load_dataset(path, "cp_kJ_kg_K", options=TOLUENE).values[0] == approx(155.21 / 92.138)
    assert load_dataset(path, "eta_mPa_s").values[0] == approx(0.59166)
    with pytest.raises(InputError, match=r"imply a molar mass of 92\.1"):
        virtuallab.fit("tait", path, options=ReadOptions(molar_mass=78.11))


@pytest.mark.parametrize(
    ("header", "key", "answer"),
    [
        ("Density (mol/l)", "rho_kg_m3", "kg/m3"),
        ("Cp (J/mol*K)", "cp_kJ_kg_K", "kJ/(kg·K)"),
        ("Viscosity (cSt)", "eta_mPa_s", "cP"),
        ("Density (mol/kg)", "rho_kg_m3", "g/cm3"),
        ("Enthalpy (kJ/kg)", "cp_kJ_kg_K", "kJ/(kg·K)"),
        ("Solubility (g/L)", "y", "mol/mol"),
    ],
)
def test_no_answer_changes_the_dimension_of_a_written_unit(load, header, key, answer):
    for stated in ({}, {header: key}):
        with pytest.raises(InputError, match=r"no answer can make it one|which quantity"):
            load(f"T_K,p_MPa,{header}\n300,1,0.5\n", key, units={header: answer}, quantities=stated)


@pytest.mark.parametrize(
    ("header", "cell", "key", "value"),
    [
        ("Vm (cm3/mol)", 106.3, "rho_kg_m3", 866.773),
        ('"Molar volume, m<SUP>3</SUP>/mol => Liquid"', 1.063e-4, "rho_kg_m3", 866.773),
        ("ρ / mol·dm⁻³", 9.4, "rho_kg_m3", 866.097),
        ("Specific volume (cm3/g)", 1.25, "rho_kg_m3", 800),
        ('"Heat capacity at constant pressure, J/K/mol"', 157, "cp_kJ_kg_K", 1.70397),
        ('"Viscosity, Pa&#8226;s"', 0.00059, "eta_mPa_s", 0.59),
        ("ν / mm²·s⁻¹", 0.68, "nu_mm2_s", 0.68),
        ('"Kinematic viscosity, m2/s"', 6.8e-7, "nu_mm2_s", 0.68),
        ("10^6 VE / m3·mol-1", -0.25, "VE_cm3_mol", -0.25),
    ],
)
def test_measures(load, header, cell, key, value):
    data = load(f"T_K,p_MPa,{header}\n293.15,0.1,{cell}\n", molar_mass=92.138)
    assert (data.quantity.key, data.values[0]) == (key, approx(value, rel=1e-5))


def test_kinematic_viscosity_times_density(load):
    data = load("T_K,p_MPa,rho (g/cm3),nu (cSt),U(nu)/cSt\n293.15,0.1,0.8,2,0.02\n", "eta_mPa_s")
    assert (data.values[0], data.u[0]) == approx((1.6, 0.008))


def test_mixtures_have_a_molar_mass_for_each_row(tmp_path):
    (tmp_path / "a.csv").write_text("x_a,T_K,p_MPa,Vm (cm3/mol)\n0.25,300,1,50\n0.75,300,1,50\n")
    data = load_dataset(
        tmp_path / "a.csv", compositions=True, options=ReadOptions(molar_mass={"a": 60, "b": 20})
    )
    assert data.values == approx([600, 1000])
    with pytest.raises(InputError, match="cannot share one molar mass"):
        load_dataset(tmp_path / "a.csv", compositions=True, options=TOLUENE)


def test_rows_in_another_phase_are_left_out_and_said():
    fit = virtuallab.fit("vft", case("webbook_vapour_row.tsv"))
    assert (fit.n, fit.at(333.15, 20)["eta_mPa_s"].value) == (19, approx(0.4464, abs=5e-4))
    assert "vapor: point 16 (line 17" in fit.dataset.notes[-1]
    assert (
        len(load_dataset(case("webbook_vapour_row.tsv"), "eta_mPa_s", where={"Phase": "vapor"}).included())
        == 1
    )


def test_a_table_without_pressure_is_asked_for_one():
    with pytest.raises(NeedsAnswer, match="--pressure"):
        load_dataset(case("il_nop.csv"))
    assert set(load_dataset(case("il_nop.csv"), options=ReadOptions(pressure=0.1)).p_MPa) == {0.1}
    assert load_dataset(case("il_nop.csv"), options=ReadOptions(pressure="saturation")).saturated
    with pytest.raises(InputError, match="pressure of its own"):
        load_dataset(case("comma.csv"), options=ReadOptions(pressure=0.1))
    (found,) = virtuallab.compare_with(
        f"{case('il_nop.csv')}#pressure=0.1", [f"{case('il_nop.csv')}#pressure=0.1"]
    )
    assert (found.n, found.aad_percent) == (7, 0)


def test_the_webbooks_saturation_table_gives_the_liquid(load):
    header = (
        "Temperature (K)\tPressure (MPa)\tDensity (l, kg/m3)\tVolume (l, m3/kg)\tDensity (v, "
        "kg/m3)\tViscosity (v, uPa*s)"
    )
    data = load(f"{header}\n280\t4.1607\t883.58\t0.0011318\t121.74\tundefined\n")
    assert (data.values[0], data.saturated) == (883.58, True)


@pytest.mark.parametrize(
    ("separator", "end", "encoding"),
    [("\t", "\r\n", "utf-16"), (";", "\r", "cp1252"), ("|", "\n", "utf-8-sig")],
)
def test_ilthermo(tmp_path, separator, end, encoding):
    assert len(load_dataset(case("html_unit_header.csv"))) == 12
    header = "Specific density, kg/m<SUP>3</SUP> => Liquid"
    rows = [
        ["Temperature, K", "Pressure, kPa", header],
        ["293.15", "101.325", "1441.4 ± 1.2"],
        ["303.15", "101.325", "1431.8 ± 1.4"],
    ]
    (tmp_path / "a.txt").write_bytes(end.join(map(separator.join, rows)).encode(encoding))
    data = load_dataset(tmp_path / "a.txt")
    assert (list(data.values), data.u, data.p_MPa[0]) == ([1441.4, 1431.8], None, approx(0.101325))
    stated = ReadOptions(quantities={f"± {header}": "U_rho_kg_m3"})
    assert load_dataset(tmp_path / "a.txt", options=stated).u == approx([0.6, 0.7])


@pytest.mark.parametrize("name", ["water.xls", "water.ods"])
def test_workbooks_that_libreoffice_wrote(name):
    table = read_table(case(name))
    assert table.columns["rho_kg_m3"] == approx([998.2, 1002.7, 992.2, 996.5])
    assert table.columns["T_K"] == approx([293.15, 293.15, 313.15, 313.15]) and table.lines == [4, 5, 6, 7]
    assert table.labels["day"][0].startswith("2026-01-05") and table.labels["sample"][0].split() == [
        "lot",
        "1",
    ]


@pytest.mark.parametrize("name", ["1,2-propanediol", 'a;b,"c"', "x,=1+1;-2"])
def test_a_name_survives_csv(tmp_path, name):
    data = load_dataset(case("comma.csv"))
    assert data.sample == "1,2-propanediol"
    out = virtuallab.export_analysis(replace(data, sample=name), tmp_path / "out.csv")
    assert load_dataset(out).sample == name and ",=" not in out.read_text()
