import os
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import openpyxl
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from virtuallab.base.errors import InputError
from virtuallab.formats.tables import NeedsAnswer, ReadOptions, read_table

QUICK = settings(
    max_examples=150, derandomize=True, deadline=None, database=None,
    suppress_health_check=[HealthCheck.function_scoped_fixture],
)  # fmt: skip
POINTS = [(293.15, 0.1, 998.2), (293.15, 10, 1002.7), (313.15, 0.1, 992.2), (313.15, 10, 996.5)]
CSV = "T_K,p_MPa,rho_kg_m3\n293.15,0.1,998.2\n293.15,10,1002.7\n313.15,0.1,992.2\n313.15,10,996.5\n"
BODY = CSV.partition("\n")[2]
GRID = "0.1,998.2,992.2\n10,1002.7,996.5\n"


@pytest.fixture
def read(tmp_path):
    def read(content, options=None):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_table(path, options)

    return read


def assert_points(table):
    found = sorted(zip(*(table.columns[key] for key in ("T_K", "p_MPa", "rho_kg_m3")), strict=True))
    np.testing.assert_allclose(found, POINTS, rtol=1e-12)


@pytest.mark.parametrize(
    "content",
    [
        *(CSV.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be")),
        CSV.replace("\n", "\r"),
        CSV.replace(",", "\t"),
        CSV.replace(",", " "),
        CSV.replace(",", " , "),
        "Date,2026,12\n" + CSV,
        "# " + CSV.replace(",", " "),
        "sep=;\n" + CSV.replace(",", ";").replace(".", ",").replace("1002", "1.002"),
        CSV.replace(",", ";").replace(".", ",").replace("1002", "1\xa0002"),
        CSV.replace(",", "   ").replace(".", ","),
        'Water, degassed\nRun,3\n\n# a 5" tube\n' + CSV + "\nMean,5,997\n* u(T) = 0.02 K, u(p) = 0.1 MPa\n",
        "T,p,ρ\nK,MPa,kg/m³\n" + BODY,
        '"T\n(K)",p (MPa),rho [kg/m3]\n' + BODY,
        "T (K) p / MPa rho [kg m-3]\n" + BODY.replace(",", " "),
        "t (°C);Presión (bar);Densidad [g/cm³]\n".encode("cp1252")
        + b"20;1;0,9982\n20;100;1,0027\n40;1;0,9922\n40;100;0,9965",
        "T,p,rho\n°C,bar,kg/m3\n20,1,998.2\n20,100,1002.7\n40,1,992.2\n40,100,996.5",
        "Density of water (kg/m3)\np/MPa \\ T/K,293.15,313.15\n" + GRID,
        "rho/(kg/m3)\np/MPa,T = 20 °C,T = 40 °C\n" + GRID,
        "rho/(kg/m3)\np/MPa,T/K,\n,293.15,313.15\n" + GRID,
        "rho/(kg/m3)\nT/K,1 bar,100 bar\n293.15,998.2,1002.7\n313.15,992.2,996.5\n",
        "rho/(kg/m3)\np/MPa   293.15 K   313.15 K\n" + GRID.replace(",", "     "),
    ],
)
def test_ways_to_save_one_table(read, content):
    assert_points(read(content))


# The factors are those of NIST Special Publication 811, appendix B.
@pytest.mark.parametrize(
    ("header", "cell", "key", "value"),
    [
        ("P_MPa", "2", "p_MPa", 2),
        ("Pressure, psia", "1000", "p_MPa", 6.894757),
        ("p / 10^5 Pa", "2", "p_MPa", 0.2),
        ("p (kgf/cm2)", "1", "p_MPa", 0.0980665),
        ("t (ºC)", "−10", "T_K", 263.15),
        ("Temp [°F]", "212", "T_K", 373.15),
        ("U(T)/°C", "0.02", "U_T_K", 0.02),
        ("ρ / g·cm⁻³", "0.9", "rho_kg_m3", 900),
        ("Density, ρ (lb/ft3)", "1", "rho_kg_m3", 16.01846),
        ("Rho Kg M3", "900", "rho_kg_m3", 900),
        ("cP", "1.5", "eta_mPa_s", 1.5),
        ("η/mPa·s", "1.5", "eta_mPa_s", 1.5),
        ("Viscosidad dinámica (µPa s)", "1500", "eta_mPa_s", 1.5),
        ("cp / J/(g K)", "4.18", "cp_kJ_kg_K", 4.18),
        ("Cp (cal/g °C)", "1", "cp_kJ_kg_K", 4.184),
        ("10^6 y", "2.5", "y", 2.5e-6),
        ("y·10⁶", "2.5", "y", 2.5e-6),
        ("y/10⁻⁶", "2.5", "y", 2.5e-6),
        ("y", "2.5×10⁻⁶", "y", 2.5e-6),
        ("U_y", "1e-7", "U_y", 1e-7),
        ("t (s)", "5", "t (s)", 5),
        ("u(rho)/kg m-3", "5", "u(rho)/kg m-3", 5),
        ("rho_calc", "5", "rho_calc", 5),
    ],
)
def test_headers(read, header, cell, key, value):
    assert read(f"n;{header}\n1;{cell}\n").columns[key] == pytest.approx([value], rel=1e-6)


def test_uncertainty_in_percent(read):
    assert read("eta/cP,U(eta)/%\n2.0,3\n").columns["U_eta_mPa_s"] == pytest.approx([0.06])


@pytest.mark.parametrize(
    ("content", "flag", "choice", "key", "value"),
    [
        ("T,p_MPa\n20,1\n", "--unit", "°C", "T_K", 293.15),
        ("T_K,y (×10^6)\n300,2\n", "--unit", "10^-6", "y", 2e-6),
        ("T_K;p_MPa\n300;1,234\n", "--decimal", ",", "p_MPa", 1.234),
        ("T_K;p_MPa\n300,5;1.234\n", "--decimal", ",", "p_MPa", 1234),
        ("T_K,t/°C\n300,27\n", "--quantity", "other", "t/°C", 27),
        ("p/MPa,300 K,310 K\n1,0.9,\n", "--grid", "rho=g/cm3", "rho_kg_m3", 900),
        ("t/°C,Presión/bar\n20,1\n".encode("cp850"), "--encoding", "cp850", "T_K", 293.15),
    ],
)
def test_doubt_is_a_question_that_a_choice_settles(read, content, flag, choice, key, value):
    with pytest.raises(NeedsAnswer, match=f"table.csv, line .*{flag}") as asked:
        read(content)
    assert choice in asked.value.choices
    assert read(content, ReadOptions().answering(asked.value, choice)).columns[key] == pytest.approx([value])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "no rows of numbers"),
        (BODY, "line 1.*no header"),
        (CSV + "300,1,99B.2\n", "line 6.*99B.2"),
        (CSV + "300,1,1e999\n", "line 6.*1e999"),
        (CSV + "300,1,-999\n", "line 6.*impossible"),
        (CSV + "300,5,1,998,2\n", "line 6.*more cells"),
        (CSV + '300,1,"998\n301,1,997\n', "line 6.*not closed"),
        (CSV + "t/°C,p/bar,rho_kg_m3\n20,1,998\n", "line 6.*second table"),
        ("T_K;p_MPa\n300.5;1,5\n", "different decimal marks"),
        ("T_K,p_MPa\n300,1\n300,5 bar\n", "line 3.*5 bar"),
        ("T_K p_MPa y\n300 1 0.1\n300 0.2\n", "line 3.*unclear"),
        *((f"T_K,{p}\n300,1\n", "gauge") for p in ("p (barg)", "P_psig", "Gauge pressure (bar)", "p/bar(g)")),
        pytest.param(CSV + "\n" * 200_000, "200,000 lines", id="lines"),
        (b"\x89PNG\0\0\0\0", "not a text table"),
        (b"PK\x03\x04", "not a readable xlsx"),
    ],
)
def test_refusals(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_gap_in_aligned_text(read):
    table = read(
        "sample    T_K     p_MPa   y\nMDEA 30   300.5   1.5     0.1\nMDEA 40   310.5           0.2\n"
    )
    assert table.labels["sample"] == ["MDEA 30", "MDEA 40"]
    np.testing.assert_equal(table.columns["p_MPa"], [1.5, np.nan])


def test_labels_with_numbers_and_decomposed_accents(read):
    table = read("sample,T_K,p_MPa\nSolucio\u0301n 1 of 2 at 3 pm 4 5,300,1\n")
    assert len(table.where("sample", "Solución 1 of 2 at 3 pm 4 5")) == 1


def test_where_and_require(read):
    table = read("# ours\nsample,t/°C,y\nA,20.1,0.1\nB,20.1,\nB,40,0.3\n")
    assert table.notes == ["ours"]
    assert table.where("T_K", "293.25").labels["sample"] == ["A", "B"]
    assert table.where("sample", "B").require("T_K", "y").columns["y"].tolist() == [0.3]
    with pytest.raises(InputError, match="Choose from: A, B"):
        table.where("sample", "C")
    with pytest.raises(InputError, match="no column p_MPa"):
        table.require("p_MPa")


def test_workbook(tmp_path):
    path, book = tmp_path / "book.xlsx", openpyxl.Workbook()
    for row in [["Water"], [], ["T/K", "p/MPa", "ρ/(kg/m³)"], *POINTS]:
        book.active.append(row)
    book.create_sheet("Read me", 0).append(["Measured in May"])
    book.active = 1
    book.save(path)
    assert_points(read_table(path))
    book.create_sheet("Sums").append(["=1+1", 2])
    book.save(path)
    with pytest.raises(NeedsAnswer) as asked:
        read_table(path)
    assert asked.value.choices == ("Sheet", "Sums")
    assert_points(read_table(path, ReadOptions(sheet="Sheet")))
    with pytest.raises(InputError, match=r"A1.*no stored result"):
        read_table(path, ReadOptions(sheet="Sums"))
    with zipfile.ZipFile(path, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("large", bytes(50_000_001))
    with pytest.raises(InputError, match="unpacked"):
        read_table(path)


def test_canonical_headers_need_no_heavy_library(tmp_path):
    path = tmp_path / "table.csv"
    path.write_text("sample,T_K,p_MPa,rho_kg_m3,U_rho_kg_m3,eta_mPa_s,cp_kJ_kg_K,y\nA,300,1,9,1,1,4,0.1\n")
    code = "import sys, virtuallab.formats.tables as t; t.read_table(sys.argv[1]); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code, path], text=True).split()
    assert not {"pint", "openpyxl"} & set(loaded)


@pytest.mark.skipif("VIRTUALLAB_OUTSIDE_DATA" not in os.environ, reason="needs outside data")
def test_published_table():
    path = Path(os.environ["VIRTUALLAB_OUTSIDE_DATA"], "hydrogen", "nist_thermoml_h2_binary_density.csv")
    expected = np.loadtxt(path, delimiter=",", skiprows=1, usecols=(3, 4, 6, 7)) * [1, 1e-6, 1, 1]
    table = read_table(path)
    found = [table.columns[key] for key in ("T_K", "p_MPa", "rho_kg_m3", "U_rho_kg_m3")]
    np.testing.assert_allclose(np.transpose(found), expected)


@QUICK
@given(
    st.lists(st.tuples(st.floats(1, 1e4), st.floats(0, 1e4)), min_size=1, max_size=5),
    st.sampled_from([",.", ";,", ";.", "\t,", "\t.", " .", " ,"]),
)
def test_numbers_come_back_exactly(read, rows, marks):
    text = "T_K|p_MPa\n" + "".join(f"{T!r}|{p!r}\n" for T, p in rows)
    table = read(text.replace(".", marks[1]).replace("|", marks[0]), ReadOptions(decimal=marks[1]))
    assert list(zip(table.columns["T_K"], table.columns["p_MPa"], strict=True)) == rows


@QUICK
@given(
    st.lists(st.sampled_from([*',,;\t \n\n"#/\\(=-', "T_K", "p/bar", "y", "1", "2.5", "300 K"]), max_size=40)
)
def test_any_text_gives_a_table_or_a_message(read, pieces):
    try:
        assert len(read("".join(pieces))) > 0
    except InputError as error:
        assert "table.csv" in str(error)
