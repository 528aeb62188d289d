import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.stats import exponnorm, norm

import virtuallab
from tests.support import case
from virtuallab.analysis.peaks import find_peaks, integrate
from virtuallab.base.errors import InputError
from virtuallab.records.model import Trace

T = np.arange(2400) * 0.25
TAILING = 1000 * exponnorm.pdf(T, 1.2, 300, 4)


def trace(values):
    return Trace("test", 0, 0.25, values.astype(np.float32), "mAU")


def noisy(seed, peak=TAILING):
    noise = np.random.default_rng(seed).normal(0, TAILING.max() / 200, len(T))
    return peak + 2000 * norm.pdf(T, 60, 3) + 5 + 0.01 * T + noise


def test_tailing_peak_beside_a_front_on_drift():
    found = [find_peaks(trace(noisy(seed))) for seed in range(200)]
    assert all(len(peaks) == 2 and not peaks[1].saturated for peaks in found)
    errors = np.array([peaks[1].area / 1000 - 1 for peaks in found])
    print(f"mean {errors.mean():.2%}, s {errors.std():.2%}, worst {abs(errors).max():.2%}")
    assert abs(errors).max() < 0.01


@settings(max_examples=40, derandomize=True, deadline=None)
@given(st.floats(150, 450), st.floats(1, 12), st.floats(1e-3, 1e6), st.floats(-1e-5, 1e-5))
def test_gaussian_of_any_size(time_s, sigma_s, area, slope):
    (peak,) = find_peaks(trace(area * (norm.pdf(T, time_s, sigma_s) + slope * T)))
    assert peak.area == pytest.approx(area, rel=2e-3)
    assert peak.time_s == pytest.approx(time_s, abs=0.05)
    assert not peak.saturated


def test_fused_twins_are_parted_at_the_valley():
    peaks = find_peaks(trace(100 * (norm.pdf(T, 290, 5) + norm.pdf(T, 310, 5))))
    assert [peak.area for peak in peaks] == pytest.approx([100, 100], rel=0.005)


@pytest.mark.parametrize("share", [0.3, 0.6, 0.9])
def test_clipping_is_flagged(share):
    clipped = np.minimum(noisy(1, 20 * TAILING), share * 20 * TAILING.max())
    assert [peak.saturated for peak in find_peaks(trace(clipped))] == [False, True]


def test_a_dip_does_not_drag_the_baseline():
    peaks = find_peaks(trace(noisy(1, TAILING - 100 * norm.pdf(T, 280, 1.5))))
    assert peaks[-1].area == pytest.approx(1000, rel=0.01)


def test_noise_has_no_peaks():
    assert find_peaks(trace(np.random.default_rng(1).normal(size=2400) + 0.1 * T)) == []


def test_the_found_limits_give_the_found_area():
    signal = trace(noisy(1))
    peak = find_peaks(signal)[1]
    moved = integrate(signal, peak.start_s, peak.end_s)
    assert (moved.area, moved.height, moved.time_s) == pytest.approx((peak.area, peak.height, peak.time_s))


@pytest.mark.parametrize("limits", [(5, 5), (9, 3), (700, 800), (np.nan, 3)])
def test_bad_limits(limits):
    with pytest.raises(InputError):
        integrate(trace(TAILING), *limits)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("gradient_baseline.csv", {200: 300, 400: 300}),
        ("dip_before_peak.csv", {230: 300}),
        ("seven_equal_peaks.csv", {100 + 23.4 * k: 600 for k in range(7)}),
        ("step_column.txt", {60: 500}),
        ("step_thousands.txt", {60: 15000}),
        ("single_column.asc", {60: 500}),
    ],
)
def test_cases(name, expected):
    found = virtuallab.peaks(case(name))
    assert [peak.time_s for peak in found] == pytest.approx(list(expected), abs=0.3)
    assert [peak.area for peak in found] == pytest.approx(
        list(expected.values()), rel=0.007 if "dip" in name else 0.001
    )


@pytest.mark.parametrize(
    "baseline",
    [
        40 * (1 - np.exp(-T / 150)),
        30 * np.exp(-T / 200),
        1e-4 * T**2,
        5 * np.sin(T / 70),
        20 / (1 + np.exp((300 - T) / 40)),
    ],
)
@pytest.mark.parametrize("seed", range(3))
def test_peaks_and_dips_on_a_curved_baseline(baseline, seed):
    random = np.random.default_rng(seed)
    at, sigma = random.uniform(120, 220), random.uniform(2, 5)
    true = {at: -250, at + 8 * sigma: 300, at + 250: 400, at + 250 + 4.5 * sigma: 400}
    signal = baseline + sum(area * norm.pdf(T, time, sigma) for time, area in true.items())
    found = find_peaks(trace(signal + random.normal(0, 0.01, len(T))), negative=True)
    assert [peak.area for peak in found if abs(peak.area) > 3] == pytest.approx(list(true.values()), rel=0.02)


def test_a_doubtful_baseline_is_said():
    notes = []
    virtuallab.peaks(case("dip_before_peak.csv"), notes=notes)
    assert "doubtful at 230.0 s" in notes[-1]
    cut_off, sound = find_peaks(trace(noisy(1, 1000 * norm.pdf(T, 592, 5))))[::-1]
    assert "cut off" in cut_off.doubt and not sound.doubt
