import json
import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import virtuallab
from tests.support import densimeter_plan, short_plan
from ui.cli.main import main
from virtuallab.base.settings_files import shipped
from virtuallab.methods.register import RIGS
from virtuallab.planning.plans import changed_plan


@pytest.mark.parametrize("name", shipped("plans"))
def test_every_shipped_plan_passes(name):
    assert [str(problem) for problem in virtuallab.check(name) if problem.severity == "error"] == []


@pytest.mark.parametrize(
    ("rig", "changes", "code", "severity"),
    [
        (
            "densimeter",
            {"sample": "water", "temperatures_K": [393.15], "pressures_MPa": [0.15]},
            "boiling",
            "error",
        ),
        ("densimeter", {"sample": "cyclohexane", "pressures_MPa": [100]}, "freezing", "error"),
        ("densimeter", {"sample": "propane", "pressures_MPa": [0.9]}, "boiling", "error"),
        ("densimeter", {"pressures_MPa": [141]}, "pressure-limit", "error"),
        ("calorimeter", {"temperatures_K": [300]}, "temperature-limit", "error"),
        ("viscometer", {"sample": "DEA40"}, "calibration-span", "warning"),
        ("densimeter", {"pressures_MPa": [140], "filling.piston_share": 0.9}, "piston-stroke", "warning"),
        (
            "densimeter",
            {"pressures_MPa": [140], "filling": {"piston_share": 0.9, "recharge": False}},
            "piston-stroke",
            "error",
        ),
        (
            "viscometer",
            {"temperatures_K": [393.15], "filling": {"piston_share": 0.1, "recharge": False}},
            "heating",
            "error",
        ),
        ("viscometer", {"sample_cm3": 100}, "sample-volume", "error"),
        ("calorimeter", {"sample_cm3": 100, "repeats": 9}, "sample-volume", "error"),
        ("calorimeter", {"flows_mL_min": [5]}, "heater-range", "error"),
        ("densimeter", {"sample": "DEA10", "temperatures_K": [284]}, "extrapolated", "warning"),
        ("solubility", {"temperatures_K": [330]}, "extrapolated", "warning"),
    ],
)
def test_each_planted_problem_is_caught_with_a_remedy(rig, changes, code, severity):
    found = virtuallab.check(changed_plan(virtuallab.load_plan(short_plan(rig)), changes))
    assert (code, severity, True) in [
        (problem.code, problem.severity, bool(problem.remedy)) for problem in found
    ]


def test_all_problems_come_at_once(tmp_path, capsys):
    text = (
        'rig = "densimeter"\nsample = "water"\ntemperatures_K = [250, 393.15]\npressures_MPa = [0.1, 200]\n'
    )
    (tmp_path / "plan.toml").write_text(text)
    assert main(["check", str(tmp_path / "plan.toml"), "--json"]) == 2
    codes = {problem["code"] for problem in json.loads(capsys.readouterr().out)["problems"]}
    assert codes == {"pressure-limit", "temperature-limit", "boiling"}


def test_ranges_and_orders():
    plan = densimeter_plan(
        temperatures_K={"from": 313.15, "to": 293.15, "step": 20},
        pressures_MPa=[0.1, {"from": 0.2, "to": 0.4, "step": 0.1}],
        temperature_order="up",
        pressure_order="serpentine",
    )
    grid = virtuallab.load_plan(plan).grid()
    assert [states[0].T_K for states in grid] == [293.15, 313.15]
    assert [[state.p_MPa for state in states] for states in grid] == [
        [0.1, 0.2, 0.3, 0.4],
        [0.4, 0.3, 0.2, 0.1],
    ]
    assert (
        "a range is" in virtuallab.check(plan | {"pressures_MPa": {"from": 1, "to": 2, "step": 0}})[0].message
    )


SAMPLES = {
    "densimeter": ["toluene", "water", "R134a", "n-pentane", "MEA20"],
    "viscometer": ["DEA10", "n-heptane"],
}


@pytest.mark.thorough
@pytest.mark.parametrize("rig", RIGS)
@settings(max_examples=int(os.environ.get("VIRTUALLAB_EXAMPLES", 4)))
@given(data=st.data())
def test_a_plan_that_is_accepted_completes(rig, data):
    base, limits = virtuallab.load_plan(short_plan(rig)), virtuallab.load_bench(rig).limits
    shares = st.integers(-1, 20).map(lambda n: n / 20)
    changes = {
        "sample": data.draw(st.sampled_from(SAMPLES.get(rig, [base.sample]))),
        "temperatures_K": [round(limits.T_max_K - data.draw(shares) * (limits.T_max_K - limits.T_min_K), 2)],
        "pressures_MPa": [max(0.1, round(limits.p_max_MPa * (1 - data.draw(shares)), 2)) for _ in range(2)],
    }
    if rig in SAMPLES:
        changes["filling.piston_share"] = abs(data.draw(shares))
    if rig == "solubility":
        changes["stability.saturation_h"] = 1.0
    plan = changed_plan(base, changes)
    assume(all(problem.severity == "warning" for problem in virtuallab.check(plan)))
    with tempfile.TemporaryDirectory() as folder:
        assert len(virtuallab.run(plan, Path(folder) / "run.vlab", seed=1).points) == 2
