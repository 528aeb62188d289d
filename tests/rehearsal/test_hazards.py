import json

import pytest
import tomlkit

import virtuallab
from tests.operation.test_single_faults import QUICK, SECOND_GAUGE
from tests.support import bench_with, densimeter_plan, short_plan
from ui.cli.main import main

TO_140 = densimeter_plan("water", pressures_MPa=[140], filling=QUICK, stability={"temperature_span_s": 30.0})


def unsafe(found):
    return {(case.part, case.fault) for case in found.cases if case.verdict == "unsafe"}


@pytest.mark.thorough
def test_without_the_cross_checks_the_disc_bursts_and_the_command_says_so(tmp_path, capsys):
    (tmp_path / "plan.toml").write_text(tomlkit.dumps(TO_140))
    parts = ["--part", "gauge", "--part", "isolation_valve"]
    assert main(["hazards", str(tmp_path / "plan.toml"), "--no-witnesses", "--json", *parts]) == 1
    facts = json.loads(capsys.readouterr().out)
    burst = {(case["part"], case["fault"]) for case in facts["cases"] if "burst" in case["detail"]}
    assert burst >= {("gauge", "frozen"), ("gauge", "wrong-unit"), ("isolation_valve", "turned")}
    assert facts["trials"] == len(facts["cases"]) > facts["unsafe"] >= 3
    assert {"silently_wrong", "needless_stops"} <= facts.keys()


@pytest.mark.thorough
def test_what_one_gauge_cannot_catch_is_listed_with_the_remedy_that_cures_it():
    alone = virtuallab.hazards(TO_140, parts=["gauge"])
    assert unsafe(alone) == {("gauge", "gain")}
    assert all("second gauge" in case.remedy for case in alone.uncaught)
    assert virtuallab.hazards(TO_140, bench_with("densimeter", SECOND_GAUGE), parts=["gauge"]).uncaught == []


def test_a_trial_from_a_saved_state_ends_as_one_from_the_beginning(monkeypatch):
    plan, parts = short_plan("sinker"), ["program", "low_valve"]
    forked = virtuallab.hazards(plan, parts=parts)
    monkeypatch.setattr("virtuallab.rehearsal.fault_trial.CAN_FORK", False)
    # A worker that is spawned would not see that change, so these trials run in this process.
    monkeypatch.setattr("virtuallab.rehearsal.workers._can_pickle", lambda jobs: False)
    assert virtuallab.hazards(plan, parts=parts).cases == forked.cases
    assert len({case.moment for case in forked.cases}) >= 3


def test_an_unknown_part_is_refused():
    with pytest.raises(virtuallab.InputError, match="no 'gage'"):
        virtuallab.hazards(short_plan("sinker"), parts=["gage"])


@pytest.mark.parametrize(
    ("flags", "cross_checked"), [([], True), (["--no-cross-checks"], False), (["--no-witnesses"], False)]
)
def test_both_spellings_switch_the_cross_checks_off(flags, cross_checked, monkeypatch):
    asked = []

    def note_and_stop(*_, witnesses, **__):
        asked.append(witnesses)
        raise virtuallab.InputError("Nothing is tried here.")

    monkeypatch.setattr("virtuallab.rehearsal.hazards.hazards", note_and_stop)
    assert main(["hazards", "stabinger-first", *flags]) == 2
    assert asked == [cross_checked]
