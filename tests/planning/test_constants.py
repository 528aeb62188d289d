"""A rig's constants are declared once, and the bench file and the manual follow that declaration."""

import pytest

from tests.support import bench_with
from tools.constants_tables import PAGES, page_of
from virtuallab.base.errors import InputError
from virtuallab.methods.register import RIGS, rig_of
from virtuallab.planning.benches import shipped_bench, stored_bench
from virtuallab.subsystems.constants import CircuitConstants, TubeConstants


@pytest.mark.parametrize("rig", RIGS)
def test_the_shipped_bench_gives_every_declared_constant_and_no_other(rig):
    assert shipped_bench(rig).constants.keys() == rig_of(rig).constants.model_fields.keys()


@pytest.mark.parametrize("rig", RIGS)
def test_the_manual_has_the_declared_constants(rig):
    assert (PAGES / f"{rig}.md").read_text("utf-8") == page_of(rig), "Run python -m tools.constants_tables"


@pytest.mark.parametrize(
    ("rig", "line", "complaint"),
    [
        ("densimeter", "nonlinearity_kg_m3 = -0.2", "nonlinearity_kg_m3 = -0.2: .* or equal to 0"),
        ("densimeter", "stiffest_MPa_cm3 = 0", "stiffest_MPa_cm3 = 0.0: input should be greater than 0"),
        ("sinker", "sinker_cm3 = -25.8", "sinker_cm3 = -25.8: input should be greater than 0"),
        ("sinker", 'sinker_cm3 = "25.8"', "constants.sinker_cm3 = '25.8': input should be a valid number"),
        ("sinker", "sinker_cm3 = nan", "constants.sinker_cm3 is nan"),
        ("sinker", "sinker_cm = 25.8", "unknown constant 'sinker_cm'. Did you mean 'sinker_cm3'"),
        ("viscometer", "body_kg_m3 = 7.673", "body_kg_m3 = 7.673: .* greater than or equal to 1000"),
        ("viscometer", "body_kg_m3 = 76730", "body_kg_m3 = 76730.0: .* less than or equal to 23000"),
        ("stabinger", "atmosphere_MPa = 1.013", "atmosphere_MPa = 1.013: .* less than or equal to 0.12"),
        ("stabinger", "reproducibility_relative = 35", "reproducibility_relative = 35.0: .* equal to 1"),
        ("sinker", "expansion_per_K = 7.8", "expansion_per_K = 7.8: .* less than or equal to 0.001"),
        ("calorimeter", "tube_bore_m = 0.8", "tube_bore_m = 0.8: .* less than or equal to 0.05"),
        ("sinker", "damping = 1", "unknown constant 'damping'"),
    ],
)
def test_a_constant_that_cannot_be_is_refused_at_its_line(rig, line, complaint):
    with pytest.raises(InputError, match=f"line 3: {complaint}"):
        bench_with(rig, f"[constants]\n{line}")


@pytest.mark.parametrize(
    ("rig", "line", "complaint"),
    [
        ("sinker", "tantalum_g = 22.265", "tantalum_g must be more than titanium_g"),
        ("stabinger", "least_mPa_s = 30000", "least_mPa_s must be less than most_mPa_s"),
    ],
)
def test_constants_that_contradict_each_other_are_refused(rig, line, complaint):
    with pytest.raises(InputError, match=complaint):
        bench_with(rig, f"[constants]\n{line}")


def test_an_uncertainty_may_be_zero_and_a_coefficient_negative():
    tube = TubeConstants.of(bench_with("pvt", "[constants]\nnonlinearity_kg_m3 = 0\nperiod_per_K = -2e-5"))
    assert (tube.nonlinearity_kg_m3, tube.period_per_K, tube.water_density_kg_m3) == (0, -2e-5, 0.03)


def test_a_bench_without_a_dead_weight_tester_may_give_zeros_for_it():
    bench = bench_with("pvt", "[constants]\ntester_area_m2 = 0\ngravity_m_s2 = 0\ntester_U_relative = 0")
    assert bench.constants["tester_area_m2"] == 0


def test_a_stored_run_keeps_a_constant_that_a_bench_file_may_not_have():
    stored = shipped_bench("densimeter").model_dump(mode="json")
    stored["constants"]["nonlinearity_kg_m3"] = -0.2
    assert TubeConstants.of(stored_bench(stored, "old.vlab")).nonlinearity_kg_m3 == -0.2


def test_a_changed_copy_of_a_bench_has_its_own_constants():
    bench = shipped_bench("densimeter")
    changed = bench.model_copy(update={"constants": bench.constants | {"damping": 2.0}})
    assert [TubeConstants.of(each).damping for each in (bench, changed, bench)] == [1, 2, 1]


def test_a_rig_without_a_subsystem_has_none_of_its_constants():
    assert CircuitConstants.if_present(shipped_bench("sinker")) is None
    with pytest.raises(TypeError, match="sinker has no CircuitConstants"):
        CircuitConstants.of(shipped_bench("sinker"))


def test_only_constants_that_enter_a_result_are_named_as_assumed():
    assumed = bench_with("densimeter", "[constants]\ndamping = 1").inherited
    assert {"period_per_K", "nonlinearity_kg_m3"} <= set(assumed)
    assert not {"damping", "dead_band_MPa", "cold_cm3"} & set(assumed)
