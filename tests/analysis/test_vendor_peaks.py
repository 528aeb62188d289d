"""Our integration against the peak tables that instrument makers' software wrote into real files."""

import numpy as np
import pytest
from scipy.io import netcdf_file

import virtuallab
from tests.support import outside
from virtuallab.analysis.peaks import find_peaks, integrate
from virtuallab.formats.chromatograms import read_chromatogram


def compare(trace, times_s, areas):
    """Vendor peaks above 5 % of the largest, unless a valley beside them stays above half their height."""
    ours, rows = find_peaks(trace), []
    at = np.round((times_s - trace.start_s) / trace.interval_s).astype(int)
    y = trace.values - np.median(trace.values)
    large = np.flatnonzero(areas > 0.05 * areas.max())
    for i in large:
        valleys = [y[min(at[i], at[j]) : max(at[i], at[j])].min() for j in large if j != i]
        if max(valleys, default=0) < 0.5 * y[at[i]]:
            peak = min(ours, key=lambda peak: abs(peak.time_s - times_s[i]))
            rows.append(((peak.time_s - times_s[i]) / trace.interval_s, peak.area / areas[i], areas[i]))
    late, ratios, sizes = np.array(rows).T
    to_largest = abs(ratios / ratios[sizes.argmax()] - 1).max()
    # Vendors scale areas as they please. The median takes that out without resting on any one peak.
    ratios = ratios / np.median(ratios) - 1
    print(f"against the largest peak: {to_largest:.1%}")
    print(f"{trace.name}: {len(rows)} peaks, {abs(late).max():.2f} intervals, % {(100 * ratios).round(1)}")
    assert len(rows) >= 2
    assert abs(late).max() <= 2
    assert abs(ratios).max() <= 0.05


@pytest.mark.parametrize("name", ["ACID", "CLASS10", "CLASSVP", "HP-CH", "VARIAN1", "WAT_490"])
def test_andi_peak_tables(name):
    path = outside(f"hplc/{name}.CDF")
    with netcdf_file(path, mmap=False) as file:
        times, areas = (
            file.variables[key].data.astype(float) for key in ("peak_retention_time", "peak_area")
        )
    compare(read_chromatogram(path), times * (60 if name == "CLASSVP" else 1), areas)


@pytest.mark.parametrize(
    ("table", "channel"),
    [
        pytest.param(
            "Detector A-Ch1",
            "Detector A-Ch1",
            marks=pytest.mark.xfail(strict=True, reason="the vendor cuts the flanks of the small peak"),
        ),
        ("Detector A-Ch2", "Detector A-Ch2"),
        ("Detector B", "Detector B-Ch1"),
    ],
)
def test_lab_solutions_peak_tables(table, channel):
    path = outside("hplc/multichannel_chrom.txt")
    lines = path.read_text("latin-1").split(f"[Peak Table({table})]\n")[1].split("\n\n")[0].splitlines()[2:]
    minutes, areas = np.loadtxt(lines, usecols=(1, 4)).T
    compare(read_chromatogram(path, channel=channel), 60 * minutes, areas)


def test_the_vendors_limits_give_the_vendors_areas():
    trace = read_chromatogram(outside("hplc/multichannel_chrom.txt"), channel="Detector A-Ch1")
    areas = [integrate(trace, 60 * a, 60 * b).area for a, b in [(15.002, 15.885), (17.760, 18.418)]]
    assert areas == pytest.approx([32.406, 5.356], rel=0.03)


def test_chemstation_time_axis():
    path = outside("hplc/dad1.csv")
    minutes, values = np.loadtxt(path, delimiter=",", skiprows=1, encoding="utf-16").T
    trace = read_chromatogram(path)
    assert trace.times_s == pytest.approx(60 * minutes, abs=1e-3)
    tallest = max(find_peaks(trace), key=lambda peak: peak.height)
    assert tallest.time_s == pytest.approx(60 * minutes[values.argmax()], abs=0.8)
    assert not tallest.saturated


def test_lactose_line():
    levels = [0.5, 1, 3, 6]
    areas = [max(p.area for p in virtuallab.peaks(outside(f"hplc/lactose_mM_{c}.csv"))) for c in levels]
    r_squared = np.corrcoef(levels, areas)[0, 1] ** 2
    print(f"R2 = {r_squared:.5f}")
    # The standards themselves scatter: bare heights, with no integration, fit no better than 0.9989.
    heights = [
        np.ptp(np.loadtxt(outside(f"hplc/lactose_mM_{c}.csv"), delimiter=",", skiprows=1)[:, 1])
        for c in levels
    ]
    assert r_squared == pytest.approx(np.corrcoef(levels, heights)[0, 1] ** 2, abs=2e-4)
    assert np.corrcoef(heights, areas)[0, 1] ** 2 > 0.9999
