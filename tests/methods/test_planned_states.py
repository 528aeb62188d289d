"""Every rig's procedure has each of its points compared with the state that was planned."""

import tomllib

import pytest

import virtuallab
from tests.guards.rig_facts import DESCRIBED, facts_of
from tests.support import short_plan
from virtuallab.engine.lab import Lab


@pytest.mark.parametrize("name", DESCRIBED)
def test_samples_calibration_points_and_checks_are_recorded_with_their_planned_state(
    name, tmp_path, monkeypatch
):
    recorded, record = [], Lab.record

    def noting(lab, observation, key=None, planned=None):
        if key:
            recorded.append((observation.kind, planned))
        return record(lab, observation, key, planned)

    monkeypatch.setattr(Lab, "record", noting)
    plan = tomllib.loads(short_plan(name).read_text("utf-8")) | {"closing_check": True}
    run, facts = virtuallab.run(plan, tmp_path / "run.vlab", seed=3), facts_of(name)
    assert run.status == "completed"
    assert not [point for point in run.all_points if point.withdrawn]
    assert {kind for kind, _ in recorded} >= {"sample", "check"}
    assert {kind for kind, planned in recorded if not planned} == set(facts.unplanned)
    without_pressure = {kind for kind, planned in recorded if planned and not planned.p_MPa}
    assert without_pressure == set(facts.planned_without_pressure)
