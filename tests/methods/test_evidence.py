"""What the closing check shows goes into the budget, as do a laboratory's own lines."""

import json

import pytest

import virtuallab
from tests.support import bench_with, densimeter_plan, short_plan, slow_ones_thorough
from ui.cli.main import main
from virtuallab.analysis.budget import coverage_in_words
from virtuallab.records.model import CHECK

CHECKED = densimeter_plan(sample="MDEA30", pressures_MPa=[5], closing_check=True)


def shown(run):
    """The line that the check has raised, if it has."""
    return [line for line in run.points[0].result.budget if "closing check shows" in line.source]


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_a_campaign_ends_with_a_check_that_is_no_result(rig, tmp_path):
    plan = virtuallab.load_plan(short_plan(rig)).model_dump(exclude_unset=True, by_alias=True)
    del plan["closing_check"]
    run = virtuallab.run(plan, tmp_path / "run.vlab", seed=2)
    assert run.all_points[-1].observation.kind == CHECK
    assert len(run.points) == len(virtuallab.load_plan(plan).states())
    assert any(event.text.startswith("Check: ") for event in run.events())

    raw, again = tmp_path / "raw.csv", tmp_path / "again.vlab"
    virtuallab.export(run, raw, raw=True)
    reduced = virtuallab.reduce(rig, raw, again)
    assert reduced.simulated
    for field in ("value", "U"):
        expected = [getattr(point.result, field) for point in run.points]
        assert [getattr(point.result, field) for point in reduced.points] == pytest.approx(expected, rel=1e-6)


@pytest.mark.thorough
@pytest.mark.parametrize("rougher", [{"flaw_refill_shift_kg_m3": 0.6}, {"flaw_drift_kg_m3_day": 4.0}])
def test_a_rig_that_is_rougher_than_its_bench_says_widens_U_by_itself(rougher, tmp_path):
    usual = virtuallab.run(CHECKED, tmp_path / "usual.vlab", seed=3)
    rough = virtuallab.run(
        CHECKED, tmp_path / "rough.vlab", seed=3, bench=bench_with("densimeter", **rougher)
    )
    assert shown(rough)
    assert rough.points[0].result.U > 1.3 * usual.points[0].result.U
    assert rough.points[0].result.dof < 10
    assert "95 % needs k" in coverage_in_words(rough.points[0].result)


def test_lines_of_ones_own_add_in_quadrature_and_a_huge_U_is_flagged(tmp_path):
    plan = {"rig": "stabinger", "sample": "water", "temperatures_K": [298.15], "closing_check": False}
    lines = [{"source": "=evaporation", "u_relative": 0.15}]
    plain, own = (
        virtuallab.run(plan | more, tmp_path / f"{n}.vlab", seed=1).points[0]
        for n, more in enumerate([{}, {"budget": lines}])
    )
    assert pytest.approx(plain.result.U**2 + (0.3 * own.result.value) ** 2) == own.result.U**2
    assert own.result.budget[0].source == "=evaporation"
    assert "over 20 %" in " ".join(own.flags)
    assert not plain.flags


def test_the_control_chart_finds_the_run_that_is_out_of_line(tmp_path, capsys):
    plan = {"rig": "stabinger", "sample": "n-decane", "temperatures_K": [298.15]}
    for seed, rough in enumerate([{}, {}, {"refill_shift": 0.2}]):
        virtuallab.run(plan, tmp_path / f"run{seed}.vlab", seed=seed, bench=bench_with("stabinger", **rough))
    (tmp_path / "broken.vlab").write_text("no run")
    (series,) = (found := virtuallab.control_chart(tmp_path)).series
    assert [signal.partition(":")[0] for signal in series.signals] == ["run2.vlab"]
    assert len(found.skipped) == 1
    assert main(["chart", str(tmp_path), "--out", str(tmp_path / "chart.html"), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)
    assert "run2.vlab" in (tmp_path / "chart.html").read_text()
