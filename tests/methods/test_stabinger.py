import json

import pytest

import virtuallab
from tests.support import bench_with
from ui.cli.main import main
from virtuallab.planning.benches import parse_bench

WATER = {"rig": "stabinger", "sample": "water", "temperatures_K": [293.15, 333.15], "closing_check": False}
BY_HAND = """rig = "stabinger"
[instruments.viscosity]
driver = "operator"
certificate = { U_relative = 0.01 }
[instruments.density]
driver = "operator"
certificate = { U = 0.5 }
"""


def test_water_against_iapws(tmp_path):
    points = virtuallab.run(WATER, tmp_path / "run.vlab", seed=4).points
    for point, eta, rho in zip(points, [1.0016, 0.46604], [998.21, 983.20], strict=True):
        result = point.result
        assert abs(result.value - eta) < result.U < 0.015 * eta
        assert abs(result.extras["rho_kg_m3"] - rho) < result.extras["U_rho_kg_m3"] < 0.7
        assert result.extras["nu_mm2_s"] == pytest.approx(1e3 * eta / rho, rel=0.015)


def test_the_operator_is_asked_once_for_each_figure(tmp_path):
    bench = parse_bench(BY_HAND, "mine", tmp_path)
    session = virtuallab.Session(WATER | {"temperatures_K": [293.15]}, tmp_path / "run.vlab", bench=bench)
    asked = []

    def answer(lab):
        requests = session._engine.supervisor.operator_requests.requests
        if requests and requests[0].text not in asked:
            asked.append(requests[0].text)
            session.confirm(1.004 if "mPa" in asked[-1] else 998.0)

    session.watch(answer)
    (point,) = session.run().points
    assert (point.result.value, point.result.extras["rho_kg_m3"], len(asked)) == (1.004, 998.0, 2)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"pressures_MPa": [5]}, "pressure-limit"),
        ({"sample": "n-hexane", "temperatures_K": [353.15]}, "boiling"),
    ],
)
def test_what_it_cannot_do_is_refused(changes, code):
    assert code in [
        problem.code for problem in virtuallab.check(WATER | changes) if problem.severity == "error"
    ]


def test_a_reading_in_the_wrong_unit_gives_no_result(tmp_path):
    (tmp_path / "raw.csv").write_text("fluid,T_K,eta_mPa_s\nmine,293.15,0.0012\nmine,303.15,1.1\n")
    run = virtuallab.reduce(
        "stabinger", tmp_path / "raw.csv", tmp_path / "run.vlab", bench=bench_with("stabinger")
    )
    assert [point.result.value for point in run.points] == [1.1]
    assert "outside its range" in run.all_points[0].refusal


def test_the_falling_body_is_compared_with_it_as_in_the_thesis(tmp_path, capsys):
    fall, rotor = tmp_path / "fall.csv", tmp_path / "rotor.csv"
    fall.write_text("T_K,p_MPa,eta_mPa_s\n293.15,0.1,2.02\n313.15,0.1,0.97\n313.15,20,1.1\n")
    rotor.write_text("T_K,p_MPa,eta_mPa_s\n293.15,0.101,2\n313.15,0.101,1\n373.15,0.101,0.4\n")
    assert main(["deviations", str(fall), str(rotor), "--json", "--out", str(tmp_path / "a.html")]) == 0
    (source,) = json.loads(capsys.readouterr().out)["sources"]
    assert [source[key] for key in ("n", "aad_percent", "bias_percent", "left_out")] == pytest.approx(
        [2, 2, -1, 1]
    )
    assert "rotor.csv" in (tmp_path / "a.html").read_text("utf-8")


def test_a_mixture_is_weighed_out_although_the_rig_has_no_gauge(tmp_path):
    mixture = {"components": ["MDEA", "water"], "w": 0.2, "weigh": True}
    run = virtuallab.run(
        WATER | {"sample": "mine", "mixture": mixture, "temperatures_K": [300]}, tmp_path / "run.vlab", seed=1
    )
    (point,) = run.points
    assert point.result.extras["w_MDEA"] == pytest.approx(0.2, abs=0.005)
    assert {each.p_MPa for each in run.all_points} == {0.101}
