"""A certificate belongs to one instrument, and what is only assumed is said."""

import pytest

import virtuallab
from tests.support import bench_with, served_bench, short_plan
from virtuallab.planning.bench_editing import BenchDraft

OWN_GAUGE = '[instruments.gauge]\ndriver = "dpi104"\n'


def hardware(rig, extra=""):
    roles = [role for role, spec in virtuallab.load_bench(rig).instruments.items() if spec.resource]
    entries = "".join(f"{role}.resource = 'ASRL{n}::INSTR'\n" for n, role in enumerate(roles, 901))
    return bench_with(rig, f"mode = 'live'\n[instruments]\n{entries}{extra}")


@pytest.mark.parametrize("rig", ["pvt", "solubility", "sinker"])
def test_another_driver_inherits_nothing_of_the_certificate(rig):
    bench = bench_with(rig, OWN_GAUGE + 'certificate = { reference = "own certificate", U = 0.005 }')
    certificate = bench.instruments["gauge"].certificate
    assert (certificate.corrected(3.0), certificate.U, certificate.U_relative) == (3.0, 0.005, 0.0)


def test_the_editor_drops_a_certificate_with_its_driver():
    draft = BenchDraft("pvt")
    draft.set(("instruments", "gauge", "certificate", "U"), 0.5)
    draft.choose_driver("gauge", "dpi104")
    assert [draft.value(("instruments", "gauge", "certificate", key)) for key in ("U", "polynomial")] == [
        None,
        None,
    ]


def test_a_gauge_without_any_certificate_is_named():
    problems = virtuallab.check("pvt-first", bench_with("pvt", OWN_GAUGE))
    assert [(problem.code, problem.severity) for problem in problems] == [("no-certificate", "warning")]


def test_check_names_what_a_hardware_bench_leans_on_and_nothing_that_it_states():
    bench = hardware("pvt", "gauge.certificate = { U = 0.01 }\n[constants]\nperiod_per_K = 1e-4")
    (message,) = [
        problem.message for problem in virtuallab.check("pvt-first", bench) if problem.code == "assumed"
    ]
    for name in (
        "thermometer certificate",
        "gauge certificate (U_relative and polynomial)",
        "tube_lag_K",
        "disc_MPa",
    ):
        assert name in message
    assert "period_per_K," not in message and "dead_band_MPa" not in message
    assert virtuallab.check("pvt-first") == []


def test_every_result_and_report_of_such_a_bench_says_so(tmp_path):
    with served_bench("sinker", plan=short_plan("sinker")) as (_, served):
        session = virtuallab.Session(short_plan("sinker"), tmp_path / "run.vlab", bench=served)
        # The bench as the results see it, while the server still does the waiting and the hand actions.
        session.lab.bench = real = hardware("sinker")
        session._recorder.set_meta(bench=real.model_dump(mode="json"))
        run = session.run()
    assert "sinker_cm3" in run.points[0].flags[-1]
    for name in ("out.csv", "out.html"):
        assert virtuallab.export(run, tmp_path / name).read_text("utf-8").count("gauge certificate") >= 2


@pytest.mark.parametrize(
    ("bench", "disc_MPa"),
    [
        (lambda: bench_with("densimeter", "[limits]\np_max_MPa = 70"), 155),
        (lambda: bench_with("densimeter", "[limits]\np_max_MPa = 280"), 310),
        (lambda: hardware("densimeter", "[limits]\np_max_MPa = 70"), 77.5),
        (lambda: hardware("densimeter", "[limits]\np_max_MPa = 70\ndisc_MPa = 100"), 100),
    ],
)
def test_an_unstated_disc_follows_the_limit(bench, disc_MPa):
    assert bench().limits.disc_MPa == disc_MPa


def test_a_disc_that_would_burst_before_the_interlock_trips_is_refused():
    with pytest.raises(virtuallab.InputError, match=r"line 3: a disc of 141 MPa"):
        bench_with("densimeter", "[limits]\ndisc_MPa = 141")
