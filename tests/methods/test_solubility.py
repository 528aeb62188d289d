import pytest

import virtuallab
from physics.fluids.peng_robinson import CO2, fugacity_coefficient
from physics.fluids.solutes import Naphthalene, shipped_solutes
from tests.support import Wired, bench_with, reference
from virtuallab.instruments.drivers import isco

PLAN = {"rig": "solubility", "sample": "carminic-acid", "temperatures_K": [312.42], "pressures_MPa": [15.43]}
PUBLISHED = 5.543e-6
HASTY = {"stability": {"saturation_h": 2}}


@pytest.fixture
def attempt(tmp_path):
    def run(bench=None, listen=None, **changes):
        session = virtuallab.Session(PLAN | changes, tmp_path / "run.vlab", bench=bench, seed=1)
        if listen:
            listen(session)
        return session.run(), session

    return run


def test_carminic_acid_comes_back_from_its_chromatograms(attempt):
    run, _ = attempt()
    (point,) = run.points
    assert point.result.value == pytest.approx(PUBLISHED, rel=0.05)
    assert point.flags == ()
    assert len(run.traces(point)) >= 3
    assert point.observation.readings["sample_MPa"][-1] < point.p_MPa - 0.02


@pytest.mark.thorough
@pytest.mark.parametrize(
    ("changes", "warning"), [(HASTY, "saturation takes"), ({"stir": False}, "not stirred")]
)
def test_haste_or_no_stirring_reads_low_and_warns(attempt, changes, warning):
    (point,) = attempt(**changes)[0].points
    assert point.result.value < 0.7 * PUBLISHED
    assert any(warning in flag for flag in point.flags)


def test_a_standard_that_saturates_the_detector_is_left_out(attempt):
    run, _ = attempt(standards_mg_L=[10, 50, 100, 3000], **HASTY)
    assert [bool(seen.flags) for seen in run.calibration] == [False, False, False, True]


def test_solid_that_runs_out_caps_the_result(attempt):
    run, _ = attempt(solid_g=0.001, stability={"saturation_h": 6})
    dissolved = 0.95e-6 / 0.4924 / (50e-6 * reference("D", "CO2", 312.42, 15.43) / 0.04401)
    assert run.points[0].result.value == pytest.approx(dissolved, rel=0.07)
    assert "sample-volume" in [event.code for event in run.events()]


def test_a_leak_fails_its_test(attempt):
    run, session = attempt(bench_with("solubility", leak_per_h=0.004))
    assert run.status == "failed"
    assert "leaks 0.4" in session.error


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"pressures_MPa": [25.5]}, "beyond"),
        ({"temperatures_K": [409]}, "decomposes"),
        ({"sample": "x"}, "Unknown"),
    ],
)
def test_impossible_plans_are_refused(attempt, changes, cause):
    with pytest.raises(virtuallab.InputError, match=cause):
        attempt(**changes)


def test_a_foreign_or_truncated_file_is_named_and_the_run_waits_on(attempt):
    def litter(session):
        hplc = session.simulation.twin.apparatus.hplc
        save, folder = hplc.report, session.simulation.inbox

        def report(number, signal, whole):
            save(number, signal, whole)
            if number == 1 and not whole:
                (folder / "a-letter.txt").write_text("Dear colleague,\nthe column is due for a change.\n")
                (folder / "cut.cdf").write_bytes((folder / "run0001.cdf").read_bytes())

        hplc.report = report

    run, _ = attempt(listen=litter, **HASTY)
    warnings = " ".join(event.text for event in run.events() if "Still waiting" in event.text)
    assert "a-letter.txt" in warnings
    assert "cut.cdf" in warnings
    assert (run.status, len(run.points)) == ("completed", 1)


@pytest.mark.thorough
def test_a_users_solute_from_constants(attempt):
    solute = {"molar_mass_g_mol": 300, "mst": {"A": -5222.1, "B": 2.9668}}
    (point,) = attempt(sample="dye", solute=solute)[0].points
    rho = reference("D", "CO2", point.T_K, point.p_MPa)
    assert point.result.value == pytest.approx(
        2.718281828 ** ((-5222.1 + 2.9668 * rho) / point.T_K) / point.p_MPa, rel=0.05
    )


def test_the_truth_meets_the_six_points_and_the_published_correlation():
    acid = shipped_solutes()["carminic-acid"]
    assert acid.solubility(312.42, 9.77e6) == pytest.approx(2.543e-6)
    assert acid.constants[:2] == pytest.approx((-5222.1, 2.9668), rel=1e-4)
    assert acid.extrapolated(320)


@pytest.mark.parametrize(("T", "p", "phi"), [(308.15, 15e6, 2.795732e-4), (328.15, 8e6, 0.03454520)])
def test_fugacity_coefficients_agree_with_the_thermo_package(T, p, phi):
    assert fugacity_coefficient(Naphthalene.SOLID.critical, CO2, 0.095, 0.01, T, p) == pytest.approx(
        phi, rel=1e-4
    )


@pytest.mark.parametrize("vector", ["6R003RUNF0", "6R008IDENTIFY84", "6R00ACONST FLOWF8", "6R009FLOW=1.00AB"])
def test_dasnet_frames_are_the_documented_ones(vector):
    assert isco.frame(6, vector[5:-2]) == vector


def test_the_pump_ignores_a_corrupt_frame_and_refuses_orders_in_local_mode():
    pump = Wired(PLAN).devices["pump"]
    assert pump.answer("6R003RUNF1") is None
    assert "LOCAL MODE" in pump.answer("6R003RUNF0")
    assert pump.answer("6R006REMOTE16") == pump.answer("6R 58") == "R 8E"
