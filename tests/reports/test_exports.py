import base64
import csv
import re
from dataclasses import replace
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

import virtuallab
from physics.fluids.amines import measured
from tests.support import densimeter_plan
from virtuallab.analysis import deviations
from virtuallab.analysis.loading import from_run
from virtuallab.reports import rounding

NAMES = ["=1+1", "<script>alert(1)</script>$\\frac$"]


@pytest.fixture(scope="module")
def stored(tmp_path_factory):
    plan = densimeter_plan(NAMES[0], temperatures_K=[293.15], pressures_MPa=[1, 10, 20, 40, 60, 80])
    plan["sample_data"] = {"rho_kg_m3": [list(row) for row in measured("MDEA30", "rho_kg_m3")]}
    return virtuallab.run(plan, tmp_path_factory.mktemp("exports") / "run.vlab", seed=1)


@pytest.fixture
def run(stored, tmp_path):
    (tmp_path / "run.vlab").write_bytes(stored.path.read_bytes())
    return virtuallab.Run(tmp_path / "run.vlab")


@pytest.mark.parametrize("suffix", [".csv", ".xlsx", ".xml"])
def test_an_export_reads_back_as_the_same_simulated_points(run, tmp_path, suffix):
    before = from_run(run)
    after = virtuallab.load_dataset(virtuallab.export(run, tmp_path / f"out{suffix}"))
    for name in ("T_K", "p_MPa", "values", "u"):
        assert getattr(after, name) == pytest.approx(
            getattr(before, name), rel=1e-8, abs=0.005 * (suffix == ".xml")
        )
    assert (after.simulated, after.sample) == (True, NAMES[0])


@pytest.mark.parametrize("name", NAMES)
def test_a_users_words_stay_text(run, tmp_path, name):
    dataset = replace(from_run(run), sample=name).excluding(run.points[0].number, name)
    fit = virtuallab.fit("tait", dataset)
    paths = {
        s: virtuallab.export_analysis(dataset, tmp_path / f"out.{s}", fit=fit)
        for s in ("csv", "xlsx", "html")
    }
    cells = [cell for row in csv.reader(paths["csv"].read_text("utf-8").splitlines()) for cell in row]
    assert not any(cell.startswith("=") for cell in cells)
    book = [
        cell for sheet in openpyxl.load_workbook(paths["xlsx"]) for row in sheet.iter_rows() for cell in row
    ]
    assert any(name in str(cell.value) for cell in book)
    assert all(cell.data_type != "f" for cell in book)
    html = paths["html"].read_text("utf-8")
    assert "<script" not in html
    for image in re.findall(r'src="([^"]*)"', html):
        drawing = ElementTree.fromstring(base64.b64decode(image.removeprefix("data:image/svg+xml;base64,")))
        assert not [each for each in drawing.iter() if each.tag.endswith("script")]


def test_the_report_has_every_part(run, tmp_path):
    html = virtuallab.export(run, tmp_path / "report.html").read_text("utf-8")
    for part in (
        "SIMULATED",
        "Method",
        "53131A",
        "A(293.1",
        "Budget of point",
        "Tammann",
        "Density of water",
    ):
        assert part in html
    assert virtuallab.export(run, tmp_path / "plot.png").read_bytes().startswith(b"\x89PNG")


def test_an_exclusion_is_on_record_leaves_the_fit_and_can_be_undone(run, tmp_path):
    number, readings = run.points[2].number, run.readings("period_us")[1]
    revised = virtuallab.exclude(run, number, "a door slammed")
    assert "a door slammed" in revised.events()[-1].text
    assert virtuallab.fit("tait", revised).n == 5
    assert virtuallab.fit("tait", virtuallab.export(revised, tmp_path / "out.csv")).n == 5
    assert virtuallab.fit("tait", virtuallab.exclude(run, number, None)).n == 6
    assert np.array_equal(revised.readings("period_us")[1], readings)
    with pytest.raises(virtuallab.InputError, match="reason"):
        virtuallab.exclude(run, number, " ")


def test_recomputing_uses_the_other_calibration_where_it_covers(run, tmp_path):
    plan = densimeter_plan("water", temperatures_K=[293.15], pressures_MPa=[25])
    other = virtuallab.run(plan, tmp_path / "other.vlab", seed=2)
    original = run.path.read_bytes()
    again = virtuallab.recompute(run, other.path, tmp_path / "again.vlab")
    shifts = [new.result.value - old.result.value for new, old in zip(again.points, run.points, strict=False)]
    assert len(again.points) == 3
    assert all(0 < abs(shift) < 0.2 for shift in shifts)
    assert again.calibration == other.calibration
    assert [point.observation for point in again.all_points[: len(run.all_points)]] == [
        point.observation for point in run.all_points
    ]
    assert run.path.read_bytes() == original


def test_deviations_from_an_equation_and_from_a_table(run):
    dataset = from_run(run)
    assert np.abs(deviations.percent_from_fluid(dataset, "MDEA30")).max() < 0.01
    assert deviations.percent_from_fluid(dataset, "water")[0] == pytest.approx(
        100 * (1026.9 / 998.6 - 1), abs=0.05
    )
    lighter = replace(dataset, values=dataset.values / 1.01).excluding(dataset.numbers[-1], "too high")
    percent = deviations.percent_from_table(dataset, lighter)
    assert percent[:-1] == pytest.approx(1, abs=0.005)
    assert np.isnan(percent[-1])
    both = deviations.combine([dataset, lighter])
    assert len(both) == 11
    assert both.independent_u[:6] == pytest.approx(dataset.independent_u)


@given(st.floats(1e-9, 1e9), st.floats(1e-6, 0.5))
def test_rounding_keeps_the_value_well_within_its_uncertainty(value, share):
    shown, u = map(float, rounding.to_uncertainty(value, value * share))
    assert abs(shown - value) <= 0.051 * u
    assert u == pytest.approx(value * share, rel=0.051)
