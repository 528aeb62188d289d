"""What the solubility cell's procedure refuses and flags, and which readings it keeps."""

import math
from itertools import cycle

import numpy as np
import pytest

from tests.guards.harness import ScriptedRig
from tests.support import reference
from virtuallab.base.errors import InputError, RunError
from virtuallab.methods.solubility.injections import run_standard
from virtuallab.methods.solubility.procedure import measurement_steps
from virtuallab.records.model import Trace

PLAN = "retention_s = 150\nleak_test_s = 300\nleak_per_h = 0.01\nstability = { samples = 2, extra = 1 }"
TIMES_S = np.arange(600) / 2
DOUBTFUL = "The baseline under the peak is doubtful"


def peak(area, at_s=150.0):
    return area / (3 * math.sqrt(2 * math.pi)) * np.exp(-(((TIMES_S - at_s) / 3) ** 2) / 2)


SATURATED = np.minimum(peak(1000), 60)
ON_A_STEP = peak(1000) + 30 * (1 + np.tanh((TIMES_S - 150) / 5))


def cell(*signals, frozen=False, stirred_h=20.01, **options):
    """Return a rig whose HPLC delivers these signals in turn."""
    rig = ScriptedRig("solubility", plan=PLAN, **{"do": {"stirrer": "on"}} | options)
    rig.lab.changed_at_s |= dict.fromkeys(
        ["stirrer", "feed_valve", "load", "bath_K", "bath_on"], rig.now - 3600 * stirred_h
    )
    signals, random = cycle(signals), np.random.default_rng(1)

    def delivered():
        values = next(signals) + (not frozen) * random.normal(0, 0.002, len(TIMES_S))
        return Trace("Chromatogram", 0.0, 0.5, values.astype(np.float32), "mAU")

    rig.instruments["hplc"].delivered = delivered
    return rig


def test_the_area_is_that_of_the_peak_at_the_retention_time():
    seen = cell(peak(1000) + peak(5000, 60.0)).task("record")
    assert seen.readings["area"] == pytest.approx([1000, 1000], rel=2e-3)
    assert (seen.flags, seen.declared["saturated"]) == ((), False)


def test_the_operators_limits_choose_another_peak():
    rig = cell(peak(1000) + peak(5000, 60.0)).do(peak_start_s=40, peak_end_s=80)
    assert rig.task("record").mean("area") == pytest.approx(5000, rel=2e-3)


def test_a_point_has_the_state_before_its_first_sample_and_each_sample_its_own():
    rig = cell(peak(1000))
    rig.readings |= {"p_MPa": 9.9, "T_K": 319.9}
    seen = rig.task("record")
    assert (seen.T_K, seen.p_MPa) == (320, 10)
    assert seen.readings["sample_K"] == pytest.approx([320, 319.9])
    assert seen.readings["sample_MPa"] == pytest.approx([10, 9.9])


def test_a_frozen_chromatograph_trips_at_the_second_injection():
    rig = cell(peak(1000), frozen=True)
    assert set(rig.attempt(rig.task, "record").alarms) == {"frozen-hplc"}


@pytest.mark.parametrize(
    ("areas", "kept", "flags"),
    [
        ((1000, 1029, 2000), [1000, 1029], ()),
        ((1000, 1032, 1040), [1032, 1040], ()),
        ((1000, 1032, 1000), [1032, 1000], ("Successive areas did not agree",)),
    ],
)
def test_samples_are_repeated_until_the_last_agree_within_1_5_percent(areas, kept, flags):
    seen = cell(*map(peak, areas)).task("record")
    assert (seen.readings["area"], seen.flags) == (pytest.approx(kept, rel=2e-3), flags)


@pytest.mark.parametrize(
    ("options", "flag"),
    [
        ({"do": {}}, "The cell was not stirred, so it is far from saturated"),
        (
            {"do": {"stirrer": "on", "feed_valve": "open"}},
            "The feed valve was open, so fresh CO₂ dilutes the cell",
        ),
        ({"stirred_h": 19.9}, "Sampled after 19.9 h, but saturation takes about a day"),
    ],
)
def test_a_cell_that_may_not_be_saturated_is_flagged(options, flag):
    assert cell(peak(1000), **options).task("record").flags == (flag,)


def test_a_sample_notes_a_saturated_detector_and_a_doubtful_baseline():
    assert cell(SATURATED).task("record").declared["saturated"]
    assert DOUBTFUL in cell(ON_A_STEP).task("record").flags


@pytest.mark.parametrize(
    ("signal", "flags"),
    [
        (peak(1000), ()),
        (peak(1000, 60.0), ("No peak was found",)),
        (SATURATED, ("The detector was saturated",)),
        (ON_A_STEP, (DOUBTFUL,)),
    ],
)
def test_a_standard_without_a_clean_peak_is_flagged(signal, flags):
    seen = run_standard(cell(signal).lab, 50)
    assert (seen.flags, seen.declared["mg_L"]) == (flags, 50)


def test_the_leak_test_compares_densities():
    def leak_test(p_MPa):
        rig = cell()
        rig.readings["p_MPa"] = lambda time_s: 10.0 if time_s < 250 else p_MPa
        rig.lab.task("leak_test")
        return rig.events[-1]

    def loss_per_h(p_MPa):
        return (1 - reference("D", "CO2", 320, p_MPa) / reference("D", "CO2", 320, 10)) * 3600 / 300

    assert 0.009 < loss_per_h(9.9976) < 0.01 < loss_per_h(9.9974) < 0.012
    assert leak_test(9.9976).text == f"The leak test is passed: {loss_per_h(9.9976):.3%} an hour"
    with pytest.raises(RunError, match=f"leaks {loss_per_h(9.9974):.2%}"):
        leak_test(9.9974)


def test_the_leak_test_needs_7_megapascals():
    with pytest.raises(InputError, match="above 7 MPa"):
        cell(p_MPa=6.99).task("leak_test")


def test_the_procedure_tests_for_leaks_once_it_has_pressurised_the_cell():
    rig = cell(p_MPa=15.43, pump_cm3=250.0)
    rig.instruments["pump"].capacity_cm3 = 260.0
    rig.lab.carry_out(measurement_steps(rig.lab.context)[1])
    assert rig.events[-1].code == "leak-test"
