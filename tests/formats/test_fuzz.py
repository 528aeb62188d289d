"""Damaged files and replies give a value or a clear error. FUZZ_ROUNDS makes the search longer."""

import contextlib
import inspect
import io
import os
import random
import re
import zipfile

import numpy as np
import pytest

import virtuallab
from tests.support import Wired, bench_with, case, own_bench, short_plan
from virtuallab.base.errors import InputError, InstrumentError, VirtualLabError
from virtuallab.formats.chromatograms import andi_bytes, read_chromatogram
from virtuallab.methods.register import RIGS

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", 25))
SCRAPS = [
    *(
        b"",
        b"0",
        b"-1",
        b"1e999",
        b"-1e308",
        b"1e-320",
        b"nan",
        b"inf",
        b"9" * 400,
        b"1,5",
        b"1.2.3",
        b"0x10",
        b"+",
    ),
    *(b"\x00", b"\xff\xfe", b"\n", b"\r", b"\t", b",", b";", b'"', b"#", b"<", b"&", b"(", b"%", b":", b" "),
    *(each.encode() for each in ("±", "٣", "²", "−", "x_", "U_", "vapor")),
]


def damaged(data, chance):
    for _ in range(chance.choice((1, 1, 2, 5))):
        words = list(re.finditer(rb"[\w.+-]+", data)) or [re.match(b"", data)]
        start, end = chance.choice(words).span()
        other = chance.choice(words)[0]
        at = chance.randrange(len(data) + 1)
        data = chance.choice(
            [data[:start] + chance.choice(SCRAPS) + data[end:]] * 5
            + [data[:start] + other + data[end:]] * 2
            + [
                data[:at] + chance.choice(SCRAPS) + data[at:],
                data[:at] + bytes([chance.randrange(256)]) + data[at + 1 :],
            ]
            + [data[:at], data[:at] + data[at + chance.randrange(80) :], data[:at] + data[max(at - 80, 0) :]]
        )
    return data


def damaged_inside(data, chance):
    out = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as source, zipfile.ZipFile(out, "w") as copy:
        for name in source.namelist():
            part = source.read(name)
            start = max(part.find(b"<table:table "), part.find(b"<sheetData"))
            copy.writestr(name, part[:start] + damaged(part[start:], chance) if start > 0 else part)
    return out.getvalue()


def copies(data, path):
    for seed in range(ROUNDS):
        path.write_bytes(
            (damaged_inside if data.startswith(b"PK") and seed % 4 else damaged)(data, random.Random(seed))
        )
        yield path


@pytest.mark.parametrize(
    ("name", "model", "ending"),
    [
        ("webbook_molar.tsv", "tait", ""),
        ("webbook_vapour_row.tsv", "vft", ""),
        ("two_solutes.csv", "chrastil", ""),
        ("water.xls", "tait", ""),
        ("water.ods", "tait", ""),
        ("comma.csv", "tait", ".xlsx"),
        ("comma.csv", "tait", ".xml"),
        ("mixture.csv", "redlich-kister", ""),
        ("mixture.csv", "redlich-kister", ".xml"),
    ],
)
def test_tables_and_thermoml(tmp_path, name, model, ending):
    source, read = case(name), 0
    if ending:
        source = virtuallab.export_analysis(
            virtuallab.load_dataset(source, compositions=True), tmp_path / f"a{ending}"
        )
    options = virtuallab.ReadOptions(molar_mass=92.138 if "molar" in name else None)
    for path in copies(source.read_bytes(), tmp_path / f"damaged{source.suffix}"):
        with contextlib.suppress(VirtualLabError):
            fits = (
                virtuallab.fit_each(model, path, options=options)
                if model != "redlich-kister"
                else {"": virtuallab.fit(model, path)}
            )
            for fit in (each for each in fits.values() if not isinstance(each, Exception)):
                assert all(np.isfinite(each.value) for each in fit.parameters.values()) and isinstance(
                    fit.warnings, list
                )
            read += 1
    assert 0 < read < ROUNDS


@pytest.mark.parametrize("name", ["dip_before_peak.csv", "step_thousands.txt", "single_column.asc", "andi"])
def test_chromatograms(tmp_path, name):
    data = (
        andi_bytes(read_chromatogram(case("step_column.txt"))) if name == "andi" else case(name).read_bytes()
    )
    read = 0
    for path in copies(data, tmp_path / "damaged"):
        with contextlib.suppress(InputError):
            assert all(np.isfinite(peak.area) for peak in virtuallab.peaks(path, negative=True))
            read += 1
    assert 0 < read < ROUNDS


OTHER_MAKERS = """
[instruments.bath]
driver = "{bath}"
resource = "ASRL21::INSTR"
[instruments.gauge]
driver = "{gauge}"
resource = "ASRL22::INSTR"
[instruments.counter]
driver = "keysight53220a"
resource = "GPIB0::23::INSTR"
"""
BENCHES = [
    *((rig, None) for rig in RIGS),
    ("pvt", own_bench("eurotherm")),
    ("densimeter", own_bench("stepperless")),
    *(("densimeter", OTHER_MAKERS.format(bath=bath, gauge="keller")) for bath in ("lauda", "huber")),
]


@pytest.mark.parametrize(("rig", "bench"), BENCHES, ids=range(len(BENCHES)))
def test_instrument_replies(rig, bench, monkeypatch):
    wired = Wired(short_plan(rig), bench_with(rig, bench) if isinstance(bench, str) else bench)
    drivers = [wired.driver(role) for role, spec in wired.bench.instruments.items() if spec.resource]
    library, chance, outcomes = wired.manager.visalib, random.Random(1), set()
    sound = library.read

    def read(session, count):
        data, status = sound(session, count)
        return (
            damaged(data[:-1], chance) + data[-1:] if len(data) < 500 and chance.random() < 0.7 else data
        )[:count], status

    monkeypatch.setattr(library, "read", read)
    for driver in drivers:
        methods = [
            each
            for name, each in inspect.getmembers(driver, inspect.ismethod)
            if name[0] != "_" and name not in ("close", "probe")
        ]
        for method in [each for each in methods if not inspect.signature(each).parameters] * (ROUNDS // 4):
            try:
                value = method()
                assert not isinstance(value, float) or not np.isinf(value)
                outcomes.add("value")
            except (InstrumentError, InputError) as error:
                outcomes.add("error" if str(error) else "silence")
    assert "value" in outcomes and "silence" not in outcomes
