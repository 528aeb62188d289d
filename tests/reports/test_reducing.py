import json

import pytest

import virtuallab
from ui.cli.main import main

# The worked example of Mendo Sánchez (2012).
PERIODS = """fluid,T_K,p_MPa,period (ms)
water,313.14,5.999,4.0984288
nitrogen,313.14,5.999,3.9034507
batch 7,313.14,5.999,4.0608258
"""


def reduced(rig, text, folder, **options):
    (folder / "raw.csv").write_text(text, "utf-8")
    return virtuallab.reduce(rig, folder / "raw.csv", folder / "run.vlab", overwrite=True, **options)


@pytest.mark.parametrize("rig", ["densimeter", "pvt"])
def test_the_published_worked_example(rig, tmp_path):
    run = reduced(rig, PERIODS, tmp_path)
    (point,) = run.points
    assert point.result.value == pytest.approx(811.830, abs=0.005)
    assert (run.sample, run.simulated) == ("batch 7", False)
    assert "Assumed, not stated" in " ".join(point.flags)
    assert virtuallab.export(run, tmp_path / "report.html").stat().st_size


# Made up. The sinker alone weighs 9.8 g in vacuum, and 0.4364, 1.6534 and 3.3955 g less in the gas.
WEIGHINGS = """# sinker volume 4.364 cm3
fluid,T (°C),p (bar),basket (g),sinker (g)
vacuum,40,0,10.00000,19.80000
CO2,40,46,9.99100,19.35460
CO2,40,86,9.96700,18.11360
CO2,40,150,9.93200,16.33650
"""


def test_weighings_with_a_basket_and_another_sinker(tmp_path, capsys):
    (tmp_path / "raw.csv").write_text(WEIGHINGS, "utf-8")
    command = ["reduce", "sinker", str(tmp_path / "raw.csv"), "--out", str(tmp_path / "a.vlab"), "--json"]
    assert main(command) == 0
    found = json.loads(capsys.readouterr().out)
    assert found["points"] == 3
    # Each loss of weight over 4.364 cm³.
    assert [each["value"] for each in found["results"]] == pytest.approx(
        [100.000, 378.873, 778.071], abs=6e-4
    )


def test_fall_times_on_the_published_line_give_the_published_viscosity(tmp_path):
    def fall_s(eta, rho):
        return (eta + 0.05713) / (2.75e-5 * (7673 - rho))

    water = [(293.15, 1.0013, 998.62), (313.15, 0.65284, 992.61), (353.15, 0.35429, 972.19)]  # IAPWS, 1 MPa
    rows = [f"water;{T - 273.15:.2f};10;{fall_s(eta, rho):.5f};" for T, eta, rho in water]
    text = "\n".join(
        ["Fluid;T (°C);p (bar);Fall time (s);rho_kg_m3", *rows, f"mine;30;10;{fall_s(0.9, 1010):.5f};1010"]
    )
    assert reduced("viscometer", text.replace(".", ","), tmp_path).points[0].result.value == pytest.approx(
        0.9, rel=1e-3
    )


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("period (ms)", "period", "unit is missing"),
        ("4.0608258", "4.06o8", "is not a number"),
        ("nitrogen,313.14,5.999,3.9034507\n", "", "the calibration needs"),
        ("batch 7,313.14", "batch 7,333.14", "no row gives a result"),
    ],
)
def test_a_faulty_table_is_refused_with_its_cause_and_leaves_no_run(old, new, cause, tmp_path):
    with pytest.raises(virtuallab.InputError, match=cause):
        reduced("densimeter", PERIODS.replace(old, new), tmp_path)
    assert not (tmp_path / "run.vlab").exists()
