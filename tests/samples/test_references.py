import numpy as np
import pytest

import virtuallab
from physics.fluids.squalane import SQUALANE
from tests.samples.test_new_samples import changed, problems
from tests.support import case, densimeter_plan, outside, reference


@pytest.mark.parametrize("data_set", [7, 8])
def test_squalane_meets_kumagais_measurements(data_set):
    data = virtuallab.load_dataset(outside("thermoml/s10765-006-0053-2.xml"), data_set=data_set)
    ours, limits = {
        "rho_kg_m3": (SQUALANE.density, (0.0015, 0.0035)),
        "eta_mPa_s": (lambda T, p: 1e3 * SQUALANE.viscosity(T, p), (0.02, 0.065)),
    }[data.quantity.key]
    misses = np.abs(
        [ours(T, p * 1e6) / value - 1 for T, p, value in zip(data.T_K, data.p_MPa, data.values, strict=True)]
    )
    assert len(misses) == 16 and misses.mean() < limits[0] and misses.max() < limits[1]


@pytest.mark.thorough
def test_squalane_carries_the_line_to_an_ionic_liquid(tmp_path):
    assert {severity for _, severity in problems(case("squalane_line.toml"))} <= {"warning"}
    line = {"liquids": ["water", "squalane"], "temperatures_K": [293.15], "pressures_MPa": [1, 35]}
    plan = changed(
        "squalane_line.toml", line=line, pressures_MPa=[0.1], falls={"count": 2}, filling={"vacuum_Pa": 60.0}
    )
    (point,) = virtuallab.run(plan, tmp_path / "run.vlab", seed=1).points
    assert abs(point.result.value - 63.62) < point.result.U < 0.08 * 63.62 and not point.doubts


def test_the_tube_is_calibrated_on_toluene_and_vacuum_without_water(tmp_path):
    run = virtuallab.run(
        densimeter_plan("n-decane", reference_fluid="toluene"), tmp_path / "run.vlab", seed=1
    )
    (point,) = run.points
    assert abs(point.result.value - reference("D", "n-Decane", point.T_K, point.p_MPa)) < point.result.U < 0.7
    assert not [event for event in run.events() if event.code == "pour=water"]


def test_a_reference_of_ones_own_needs_its_uncertainty_and_stays_with_its_calibration(tmp_path):
    facts = {"table": str(case("il_hp.csv")), "boils": False}
    plan = densimeter_plan("water", reference_fluid="my oil", substances={"my oil": facts})
    assert "density_u_relative" in problems(plan)["reference", "error"]
    facts["density_u_relative"] = 2e-4
    assert ("extrapolated", "error") in problems(plan | {"pressures_MPa": [100]})
    first = virtuallab.run(plan, tmp_path / "first.vlab", seed=1)
    (point,) = virtuallab.run(
        densimeter_plan("water", calibration=str(first.path)), tmp_path / "later.vlab", seed=2
    ).points
    assert abs(point.result.value - reference("D", "water", point.T_K, point.p_MPa)) < point.result.U
    lines = {line.source: abs(line.contribution) for line in point.result.budget}
    assert lines["Density of my oil"] == pytest.approx(2e-4 * point.result.value, rel=0.01)
