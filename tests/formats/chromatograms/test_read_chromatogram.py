import contextlib
import json
import subprocess
import sys

import numpy as np
import pytest

from tests.support import case, outside
from virtuallab.base.errors import InputError
from virtuallab.formats.chromatograms import andi_bytes, read_chromatogram
from virtuallab.records.model import Trace

ANDI = andi_bytes(Trace("ácido", 1.5, 0.25, np.arange(50, dtype=np.float32), "µV"))


@pytest.fixture
def read(tmp_path):
    def read(data, **options):
        (tmp_path / "signal").write_bytes(data)
        return read_chromatogram(tmp_path / "signal", **options)

    return read


def test_andi_round_trip(read):
    trace = read(ANDI)
    assert (trace.start_s, trace.interval_s, trace.unit, list(trace.values)) == (
        1.5,
        0.25,
        "µV",
        [*range(50)],
    )


def test_andi_cut_anywhere_is_refused(read):
    for length in range(len(ANDI)):
        with pytest.raises(InputError, match="signal: "):
            read(ANDI[:length])


def test_damaged_andi_raises_nothing_else(read):
    for place in range(len(ANDI)):
        with contextlib.suppress(InputError):
            assert np.isfinite(read(ANDI[:place] + b"\x7f" + ANDI[place + 1 :]).values).all()


def test_lab_solutions_cut_short_is_refused(read):
    data = outside("hplc/multichannel_chrom.txt").read_bytes()
    for length in range(1, data.index(b"[LC Chromatogram(Detector A-Ch2)]") - 30, 3001):
        with pytest.raises(InputError):
            read(data[:length])


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
@pytest.mark.parametrize("row", ["{}.5,7.25", "{},5;7,25", "{},5\t7,25", " {}.5   7.25", '"{},5","7,25"'])
def test_text_forms(read, row, encoding):
    notes = []
    trace = read("\r\n".join(["Señal", *map(row.format, range(20))]).encode(encoding), notes=notes)
    assert (trace.start_s, trace.interval_s, trace.values[3]) == (30, 60, 7.25)
    assert "minutes" in notes[0]


def test_uneven_times_are_resampled(read):
    rows = "".join(f"{t},{2 * t}\n" for t in [*range(20), *range(20, 60, 4)])
    for trace in read(f"t (s),A (mAU)\n{rows}".encode()), read(rows.encode(), time_unit="s"):
        assert trace.values == pytest.approx(2 * trace.times_s)
        assert trace.interval_s == 1


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"t (s),A\nn/a,1\n2,3\n", "line 2"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "neither"),
        (b"Dear colleague", "no columns"),
        (b"1,2\n2,3\n3,", "line 3"),
        (b"1,2\n" * 20, "does not increase"),
    ],
)
def test_refusals_name_the_cause(read, data, cause):
    with pytest.raises(InputError, match=cause):
        read(data)


def test_the_command(tmp_path):
    rows = (f"{i / 60},{np.exp(-(((i - 100) / 5) ** 2))}\n" for i in range(200))
    (tmp_path / "a.csv").write_text("".join(rows))
    command = [sys.executable, "-m", "ui.cli", "peaks", tmp_path / "a.csv", "--json"]
    printed = json.loads(subprocess.run(command, capture_output=True, check=True).stdout)
    (peak,) = printed["peaks"]
    assert [peak["time_s"], peak["area"], peak["height"]] == pytest.approx([100, 5 * np.pi**0.5, 1], rel=1e-3)
    assert "minutes" in printed["notes"][0]


def test_oversized(read):
    with pytest.raises(InputError, match="larger than"):
        read(b"0" * 20_000_001)


@pytest.mark.parametrize("name", ["step_thousands.txt", "single_column.asc"])
@pytest.mark.parametrize(
    ("marks", "separator", "end", "encoding"),
    [
        (",.", "\t", "\r\n", "utf-16"),
        (",.", ";", "\r", "cp1252"),
        (".,", ";", "\n", "utf-8-sig"),
        (".'", "\t", "\n", "utf-8"),
    ],
)
def test_makers_exports_in_other_dress(read, name, marks, separator, end, encoding):
    text = case(name).read_text().translate(str.maketrans(".,", marks)).replace("\t", separator)
    usual, found = read_chromatogram(case(name)), read(text.replace("\n", end).encode(encoding))
    assert (found.interval_s, found.unit, list(found.values)) == (
        usual.interval_s,
        usual.unit,
        list(usual.values),
    )


def test_chromeleon_by_its_heading_and_with_no_first_step(read):
    text = case("step_column.txt").read_text().replace("0.000000\t0.000", "0.000000\tn.a.")
    assert read(text.encode(), channel="Value (mAU)").values[0] == pytest.approx(-0.0044)


def test_ezstart_with_two_channels(read):
    head = (
        "Sampling Rate:\t2\t1\tHz\nTotal Data Points:\t12\t10\tPts.\nY Axis Title:\tmVolts\t25 µV\nY "
        "Axis Multiplier:\t0.5\t2\n"
    )
    data = (head + "\n".join(map(str, range(22)))).encode()
    first, second = read(data), read(data, channel="2")
    assert (first.interval_s, first.unit, first.values[-1]) == (0.5, "mV", 5.5)
    assert (second.interval_s, second.unit, second.values[0]) == (1, "µV", 600)
    with pytest.raises(InputError, match="21 points, not the 22"):
        read(data[:-3])


@pytest.mark.parametrize("header", ["Signal (mV),Time (s)\n", ""])
def test_swapped_columns(read, header):
    found = read((header + "".join(f"{k % 7},{k / 2}\n" for k in range(30))).encode(), time_unit="s")
    assert (found.interval_s, list(found.values[:3])) == (0.5, [0, 1, 2])
