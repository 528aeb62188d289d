import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import virtuallab
from benchmarks.validation.viscometer import PUBLISHED, published_budget
from tests.support import densimeter_plan, reference
from virtuallab.base.errors import InputError
from virtuallab.methods.viscometer.equation import describe_calibration
from virtuallab.methods.viscometer.peaks import BadWaveform, passing_times_s
from virtuallab.planning.plans import load_plan
from virtuallab.planning.setups import prepare
from virtuallab.records.model import Trace

PLAN = {
    "rig": "viscometer",
    "sample": "n-decane",
    "temperatures_K": [298.15],
    "pressures_MPa": [10],
    "filling": {"vacuum_Pa": 60.0},
    "line": {"temperatures_K": [298.15], "pressures_MPa": [1, 100]},
}


@pytest.fixture(scope="module")
def calibrated(tmp_path_factory):
    return virtuallab.run(PLAN, tmp_path_factory.mktemp("viscometer") / "decane.vlab", seed=2)


@pytest.fixture
def measure(calibrated, tmp_path):
    def run(part="body", faults=(), **changes):
        plan = PLAN | {"calibration": str(calibrated.path), "falls": {"longest_s": 45.0}} | changes
        session = virtuallab.Session(plan, tmp_path / "run.vlab", seed=4)
        for name, value in dict(faults).items():
            setattr(getattr(session.simulation.twin.apparatus, part), name, value)
        return session.run()

    return run


def error(point, fluid="n-Decane"):
    return point.result.value / (1e3 * reference("V", fluid, point.T_K, point.p_MPa)) - 1


def test_decane_agrees_with_its_reference_equation_and_keeps_its_waveforms(calibrated):
    (point,) = calibrated.points
    assert abs(error(point)) < point.result.U / point.result.value < 0.032
    gaps = [trace.marks["t₂"] - trace.marks["t₁"] for trace in calibrated.traces(point)]
    assert gaps[-5:] == point.observation.readings["fall_s"]


def test_the_line_has_the_published_slope(calibrated):
    summary = describe_calibration(prepare(PLAN | {"calibration": str(calibrated.path)}).context)
    assert summary.constants[1].value == pytest.approx(2.75e-5, rel=0.05)
    assert [curve.label for curve in summary.charts[1].curves] == ["water", "n-dodecane"]


@pytest.mark.parametrize(
    ("sample", "T_K", "p_MPa", "fall_s"), [("water", 393.15, 5, 1.61), ("DMAE40", 293.15, 60, 41.68)]
)
def test_the_published_falls_which_lie_outside_this_line(measure, sample, T_K, p_MPa, fall_s):
    (point,) = measure(sample=sample, temperatures_K=[T_K], pressures_MPa=[p_MPa]).points
    assert point.observation.mean("fall_s") == pytest.approx(fall_s, rel=0.05)
    assert "Outside the calibrated span" in point.flags[0]


def test_the_published_inputs_give_the_published_u_only_at_low_viscosity():
    low, high = map(published_budget, PUBLISHED)
    assert low == pytest.approx(0.0039, rel=0.1)
    assert high == pytest.approx(np.linalg.norm([0.0379, 0.0238, 0.0195, 0.0092, 0.0029]), rel=0.01)


@pytest.mark.parametrize(
    ("part", "faults", "words"),
    [
        ("coils", {"lower_strength": 0.0}, "second peak is missing"),
        ("coils", {"amplifier_gain": 2.0}, "clipped"),
        ("body", {"stuck": True}, "body is stuck"),
    ],
)
def test_a_bad_waveform_is_named_and_kept_and_gives_no_number(measure, part, faults, words):
    run = measure(part, faults)
    assert run.status == "failed"
    assert words in run.meta["error"]
    assert not run.points
    assert run.all_points[-1].key is None
    assert run.traces(run.all_points[-1])


def test_falls_that_disagree_are_repeated_and_flagged(measure):
    run = measure("body", {"sticking": 0.1})
    assert len(run.traces(run.points[0])) == 15
    assert "never agreed" in run.points[0].flags[0]


def test_a_tube_that_leans_reads_low(measure):
    assert -0.08 < error(measure("body", {"tilt_deg": 2.0}).points[0]) < -0.04


def test_the_chosen_density_is_the_one_used(measure, calibrated, tmp_path):
    table = tmp_path / "rho.csv"
    table.write_text("T_K,p_MPa,rho_kg_m3\n298.15,1,1400\n")
    (point,) = measure(density_table=str(table)).points
    assert error(point) == pytest.approx((7673 - 1400) / (7673 - 734) - 1, abs=0.015)
    assert "density is extrapolated" in point.flags[-1]


def test_a_densimeter_run_is_copied_into_the_plan(tmp_path, calibrated):
    path = virtuallab.run(densimeter_plan("n-decane"), tmp_path / "rho.vlab", seed=1).path
    stored = load_plan(PLAN | {"density_run": str(path)}).model_dump(mode="json")
    path.unlink()
    density = load_plan(stored).density_data.opened().at(298.15, 10)
    assert density == pytest.approx(reference("D", "n-Decane", 298.15, 10), abs=1)
    with pytest.raises(InputError, match="not the density"):
        load_plan(PLAN | {"density_run": str(calibrated.path)})


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ({"liquids": ["water"], "temperatures_K": [298.15]}, "calibration-span"),
        ({"pressures_MPa": [0.1]}, "boiling"),
        ({"pressures_MPa": [500]}, "pressure-limit"),
        ({"liquids": ["treacle"]}, "reference"),
    ],
)
def test_an_impossible_line_is_refused(line, code):
    assert code in [
        each.code for each in prepare(PLAN | {"line": line}).problems() if each.severity == "error"
    ]


def bells(first_s, gap_s, weaker=1.0, seed=0, ceiling=np.inf):
    times = np.arange(2000) * 0.01
    first, second = (np.exp(-(((times - at) / (0.08 * gap_s)) ** 2) / 2) for at in (first_s, first_s + gap_s))
    values = np.minimum(3 * first + 3 * weaker * second, ceiling) + np.random.default_rng(seed).normal(
        0.1, 0.01, 2000
    )
    return Trace("", 0.0, 0.01, values.astype(np.float32), "V")


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.floats(3, 12), st.floats(1, 5), st.floats(0.3, 1.4), st.integers(0, 999))
def test_peaks_are_found_where_they_were_put(first_s, gap_s, weaker, seed):
    found = passing_times_s(bells(first_s, gap_s, weaker, seed), 5.0)
    assert found == pytest.approx((first_s, first_s + gap_s), abs=0.004 * gap_s)


def test_an_amplifier_that_saturates_below_full_scale_counts_as_clipping():
    with pytest.raises(BadWaveform, match="clipped"):
        passing_times_s(bells(8, 4, ceiling=2.0), 5.0)
