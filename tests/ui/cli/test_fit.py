import json
from importlib import resources

import pytest

from ui.cli.main import main
from virtuallab.analysis.refitting import BatchRefitter

TABLE = str(resources.files("physics.fluids") / "data" / "amine_density.csv")
MDEA30 = ["fit", "tait", TABLE, "--where", "sample=MDEA30"]


def test_json_holds_monte_carlos_u_beside_the_linear_one(capsys):
    assert main([*MDEA30, "--at", "313.15,20", "--at", "420,20", "--trials", "2000", "--json"]) == 0
    facts = json.loads(capsys.readouterr().out, parse_constant=pytest.fail)
    pressure = facts["at"][0]["internal_pressure_MPa"]
    assert (facts["n"], round(facts["sigma"], 3)) == (120, 0.116)
    assert pressure["low"] < 418.2 < pressure["high"]
    assert pressure["u_linear"] != pressure["u"] == pytest.approx(pressure["u_linear"], rel=0.1)
    assert facts["warnings"] == ["420 K, 20 MPa is outside the range of the data."]


def test_a_report_and_a_figure_are_written_once(tmp_path, capsys):
    files = ["--report", str(tmp_path / "a.html"), "--figure", str(tmp_path / "a.svg")]
    assert main([*MDEA30, "--at", "313.15,20", "--trials", "200", *files]) == 0
    assert "σ = 0.116" in capsys.readouterr().out
    assert "Tammann" in (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "<svg" in (tmp_path / "a.svg").read_text(encoding="utf-8")
    assert main([*MDEA30, *files]) == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["fit", "tait", TABLE], "--where"),
        (["fit", "tate", TABLE], "Unknown model"),
        ([*MDEA30, "--at", "313,15,20"], "decimal points"),
        ([*MDEA30, "--at", "inf,20"], "no value"),
        ([*MDEA30, "--trials", "0"], "from 20 to"),
        ([*MDEA30, "--trials", "100", "--seed", "-1"], "seed"),
        ([*MDEA30, "--report", "a.pdf"], ".html"),
    ],
)
def test_bad_input_exits_2(arguments, cause, capsys):
    assert main(arguments) == 2
    assert cause in capsys.readouterr().err


def test_ctrl_c_cancels_the_trials(monkeypatch, capsys):
    def interrupted(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr(BatchRefitter, "quickly", interrupted)
    assert main([*MDEA30, "--trials", "1000"]) == 1
    assert "cancelled" in capsys.readouterr().err
