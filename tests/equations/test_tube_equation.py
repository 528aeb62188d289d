"""The vibrating tube's working equation, corrections and budget, on an ideal tube with ρ = A·(τ² − τ₀²).

With the vacuum and water as references, a sample of density ρ lies at the share s = ρ/ρ_w between them.
Its sensitivities to the three periods are 2Aτ, −2Aτ_w·s and −2Aτ₀·(1 − s), and that to ρ_w is s.
"""

from math import hypot, sqrt

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from tests.equations.by_hand import (
    ROOT_2,
    ROOT_3,
    ROOT_12,
    bench_of,
    context_of,
    expected,
    line,
    per_K,
    per_MPa,
    sources,
)
from tests.support import reference
from virtuallab.engine.context import NotEvaluable
from virtuallab.methods.register import method_of
from virtuallab.records.model import Observation
from virtuallab.subsystems.tube.vibrating_tube import evaluate_tube_check

CERTIFICATES = {
    "thermometer": {"U": 0.024, "resolution": 0.003},
    "gauge": {"U": 0.034, "U_relative": 0.0, "resolution": 0.007},
    "counter": {"resolution": 0.002},
}
CONSTANTS = {
    "period_per_K": 1.2e-4,
    "period_per_K_relative": 0.25,
    "tube_lag_K": 0.006,
    "slope_change_per_MPa": -2.1e-5,
    "slope_per_MPa": 2.7e-5,
    "offset_per_MPa": 0.11,
    "curvature_per_MPa2": 1.3e-5,
    "nonlinearity_kg_m3": 0.22,
    "damping": 1.4,
    "damping_u_relative": 0.3,
    "unknown_damping_relative": 1.7e-4,
    "water_density_kg_m3": 0.015,
    "second_density_relative": 4e-4,
    "reproducibility_kg_m3": 0.16,
}
A, EMPTY_US, T_K = 2.25e-3, 2568.0, 313.15
WATER = {p_MPa: reference("D", "Water", T_K, p_MPa) for p_MPa in (0.1, 20, 60)}
TOLUENE = reference("D", "Toluene", T_K, 20)
SHARE = 800 / WATER[0.1]
"""Where the usual sample, of 800 kg/m³, lies between the vacuum and water."""


def period(density):
    return sqrt(EMPTY_US**2 + density / A)


def filled(kind, fluid, density, p_MPa=0.1, *, warmer_K=0.0, scatter_us=(0.0,), **declared):
    """Return the readings of the ideal tube, whose period grows by 1.2·10⁻⁴ of itself per kelvin."""
    periods = [period(density) * (1 + 1.2e-4 * warmer_K) + each for each in scatter_us]
    readings = {"period_us": periods, "T_K": [T_K + warmer_K], "p_MPa": [p_MPa]}
    return Observation(kind, readings, {"fluid": fluid} | declared)


def sample(density=800.0, p_MPa=0.1, **keys):
    return filled("sample", "", density, p_MPa, **keys)


def water(p_MPa=0.1, warmer_K=0.0):
    density = reference("D", "Water", T_K + warmer_K, p_MPa)
    return filled("water", "water", density, p_MPa, warmer_K=warmer_K)


VACUUM = filled("vacuum", "", 0.0)
LAGOURETTE = (VACUUM, water(0.1), water(20), water(60))
TWO_FLUIDS = (water(20), filled("second fluid", "toluene", TOLUENE, 20))


def context(calibration=LAGOURETTE, constants=None, **plan):
    bench = bench_of("densimeter", CERTIFICATES, CONSTANTS | (constants or {}))
    return context_of(bench, calibration, **plan)


def measure(seen, /, calibration=LAGOURETTE, **keys):
    return method_of("densimeter").evaluate(seen, context(calibration, **keys))


def measure_with_two_fluids(seen, /, calibration=TWO_FLUIDS, **keys):
    return measure(seen, calibration, method="two-fluid", **keys)


def oil(viscosity_mPa_s):
    return {"sample": "oil", "new_sample": {"viscosity_mPa_s": viscosity_mPa_s}}


def damping(viscosity_mPa_s):
    return (0.4482 * sqrt(viscosity_mPa_s) - 0.1627) * 1e-4


def damping_of(fluid, p_MPa):
    return damping(1e3 * reference("V", fluid, T_K, p_MPa))


class TestValue:
    @given(st.floats(51, 3000))
    def test_the_vacuum_and_water_give_any_density_of_an_ideal_tube(self, density):
        assert measure(sample(density)).value == approx(density, abs=1e-6)

    def test_two_fluids_give_the_density_with_no_correction_for_pressure(self):
        assert measure_with_two_fluids(sample(700, 20)).value == approx(700, abs=1e-6)

    def test_the_mean_period_is_reported_with_the_density(self):
        result = measure(sample(scatter_us=(0.001, 0.003)))
        assert result.extras == approx({"period_us": period(800) + 0.002}, abs=1e-9)

    def test_lagourettes_slope_is_corrected_from_the_lowest_pressure_to_the_samples(self):
        change = -2.1e-5 * (60 - 0.1) * (800 - WATER[60])  # +0.27 kg/m³
        assert measure(sample(800, 60)).value == approx(800 + change, abs=1e-6)

    def test_the_offset_is_interpolated_between_calibration_pressures(self):
        reads_2_high = filled("water", "water", WATER[60] + 2, 60)
        result = measure(sample(800, 30), [*LAGOURETTE, reads_2_high], constants={"slope_change_per_MPa": 0})
        assert result.value == approx(800 - 2 * (30 - 20) / (60 - 20), abs=1e-6)

    @pytest.mark.parametrize("warmer_K", [-0.05, 0.008])
    def test_references_taken_some_millikelvin_away_are_moved_to_the_samples_temperature(self, warmer_K):
        # Left where they were taken, they would put the result 0.004 kg/m³ off for each millikelvin.
        calibration = [filled("vacuum", "", 0.0, warmer_K=warmer_K), water(warmer_K=warmer_K)]
        assert measure(sample(), calibration).value == approx(800, abs=1e-5)


class TestDamping:
    def test_a_viscous_liquid_reads_high_and_is_corrected_down(self):
        excess = 800 * damping(64) - SHARE * WATER[0.1] * damping_of("Water", 0.1)  # 0.26 kg/m³
        assert measure(sample(), **oil(64)).value == approx(800 - 1.4 * excess, abs=1e-6)

    def test_a_bench_with_a_damping_of_zero_corrects_nothing(self):
        assert measure(sample(), constants={"damping": 0}, **oil(64)).value == approx(800, abs=1e-6)

    def test_water_needs_no_correction_because_the_calibration_was_damped_as_much(self):
        assert measure(sample(WATER[0.1]), sample="water").value == approx(WATER[0.1], abs=1e-6)

    def test_a_known_liquid_is_corrected_with_its_own_viscosity(self):
        excess = 720 * (damping_of("n-Dodecane", 0.1) - damping_of("Water", 0.1))
        assert measure(sample(720), sample="n-dodecane").value == approx(720 - 1.4 * excess, abs=1e-6)

    def test_the_damping_of_both_reference_fluids_is_allowed_for(self):
        share = (900 - TOLUENE) / (WATER[20] - TOLUENE)
        of_water = share * WATER[20] * damping_of("Water", 20)
        of_toluene = (1 - share) * TOLUENE * damping_of("Toluene", 20)
        excess = 900 * damping(64) - of_water - of_toluene
        assert measure_with_two_fluids(sample(900, 20), **oil(64)).value == approx(
            900 - 1.4 * excess, abs=1e-6
        )

    def test_a_reference_of_unknown_viscosity_counts_as_undamped(self):
        acetone = reference("D", "Acetone", T_K, 20)  # CoolProp has no viscosity for it.
        calibration = [water(20), filled("second fluid", "acetone", acetone, 20)]
        result = measure_with_two_fluids(sample(acetone, 20), calibration, **oil(64))
        assert result.value == approx(acetone * (1 - 1.4 * damping(64)), abs=1e-6)

    def test_the_size_of_the_correction_is_uncertain(self):
        excess = 800 * (damping(64) - damping_of("Water", 0.1))
        result = measure(sample(), **oil(64))
        assert line(result, "Viscous damping") == expected(0.3 * 1.4, "", -0.3 * 1.4 * excess, common=True)
        assert "Damping by an unknown viscosity" not in sources(result)

    def test_an_unknown_viscosity_gets_a_line_in_place_of_the_correction(self):
        found = line(measure(sample()), "Damping by an unknown viscosity")
        assert found == expected(1.7e-4, "", 800 * 1.7e-4, common=True)


class TestBudgetOfTheTube:
    def test_the_budget_holds_these_lines_and_no_other(self):
        assert sources(measure(sample(800, 30))) == {
            "Period readings",
            "Tube not at equilibrium",
            "Working equation: A changes with pressure",
            "Between calibration pressures",
            "Non-linearity of the tube",
            "Damping by an unknown viscosity",
            "Density of water",
            "Thermometer calibration",
            "Temperature readings",
            "Gauge calibration",
            "Pressure readings",
            "Sample's temperature, at a bound of its slope",
            "Sample's pressure, at a bound of its slope",
            "Reproducibility, as the bench states it",
        }

    @given(st.floats(60, 3000), st.floats(0.1, 60))
    def test_U_is_twice_the_lines_in_quadrature(self, density, p_MPa):
        result = measure(sample(density, p_MPa))
        assert approx(2 * hypot(*(each.contribution for each in result.budget))) == result.U

    def test_the_counters_resolution_enters_through_all_three_periods(self):
        u = 0.002 / ROOT_12
        per_us = 2 * A * hypot(period(800), SHARE * period(WATER[0.1]), (1 - SHARE) * EMPTY_US)
        assert line(measure(sample()), "Period readings") == expected(u, "µs", u * per_us, common=False)

    def test_scattered_periods_have_few_degrees_of_freedom(self):
        # Three readings with s = 0.1 µs, beside which the resolution hardly counts.
        found, u = line(measure(sample(scatter_us=(-0.1, 0, 0.1))), "Period readings"), 0.1 / sqrt(3)
        assert found == expected(u, "µs", u * 2 * A * period(800), common=False, dof=2, rel=1e-3)

    def test_the_tube_may_lag_behind_the_thermometer_at_each_of_the_three_fillings(self):
        u = 0.006 / ROOT_3
        squares = hypot(period(800) ** 2, SHARE * period(WATER[0.1]) ** 2, (1 - SHARE) * EMPTY_US**2)
        found = line(measure(sample()), "Tube not at equilibrium")
        assert found == expected(u, "K", u * 1.2e-4 * 2 * A * squares, common=False)

    def test_the_temperature_coefficient_counts_as_far_as_a_reference_was_moved(self):
        u, per_coefficient = 0.25 * 1.2e-4 / ROOT_3, -2 * A * SHARE * period(WATER[0.1]) ** 2 * 0.05
        found = line(measure(sample(), [VACUUM, water(warmer_K=-0.05)]), "Tube's temperature coefficient")
        assert found == expected(u, "1/K", u * per_coefficient, common=False, rel=1e-4)

    def test_the_change_of_the_slope_with_pressure_is_uncertain(self):
        u = 2.7e-5 / ROOT_3
        found = line(measure(sample(800, 60)), "Working equation: A changes with pressure")
        assert found == expected(u, "1/MPa", u * (60 - 0.1) * (800 - WATER[60]), common=True)

    @pytest.mark.parametrize("p_MPa", [19.94, 20.06])
    def test_beside_a_calibration_pressure_the_line_grows_with_the_gap(self, p_MPa):
        u = 0.11 * 0.06 / ROOT_3
        found = line(measure(sample(800, p_MPa)), "Between calibration pressures")
        assert found == expected(u, "kg/m³", u, common=False)

    def test_between_two_calibration_pressures_the_line_grows_with_both_gaps(self):
        u = 1.3e-5 * (30 - 20) * (60 - 30) / ROOT_3
        found = line(measure(sample(800, 30)), "Between calibration pressures")
        assert found == expected(u, "kg/m³", u, common=False)

    @pytest.mark.parametrize("density", [500, 1600])
    def test_the_non_linearity_is_a_parabola_through_the_vacuum_and_water(self, density):
        contribution = 0.22 * density * (density - WATER[0.1]) / 500**2  # −0.22 and +0.86 kg/m³
        found = line(measure(sample(density)), "Non-linearity of the tube")
        assert found == expected(0.22, "kg/m³", contribution, common=True)

    def test_with_two_fluids_the_parabola_goes_through_both(self):
        contribution = 0.22 * (1600 - TOLUENE) * (1600 - WATER[20]) / 500**2
        found = line(measure_with_two_fluids(sample(1600, 20)), "Non-linearity of the tube")
        assert found == expected(0.22, "kg/m³", contribution, common=True)

    @pytest.mark.parametrize("share", [0.5, 1.0, 1.6])
    def test_the_reproducibility_grows_as_the_sample_lies_beyond_its_references(self, share):
        # Each of three fillings scatters alike. The bench's figure is for two: water against water.
        contribution = 0.16 / ROOT_2 * hypot(1, share, 1 - share)
        found = line(measure(sample(share * WATER[0.1])), "Reproducibility, as the bench states it")
        assert found == expected(0.16, "kg/m³", contribution, common=True)


class TestBudgetOfTheReferences:
    def test_the_density_of_water_has_an_absolute_uncertainty(self):
        u = 0.015 / ROOT_3
        assert line(measure(sample()), "Density of water") == expected(u, "kg/m³", u * SHARE, common=True)

    def test_all_water_points_share_one_error_of_density(self):
        # It enters through the offset at 60 MPa and, with the other sign, through the slope at 0.1 MPa.
        u, sensitivity = 0.015 / ROOT_3, 1 + (800 - WATER[60]) / WATER[0.1]
        found = line(measure(sample(800, 60), constants={"slope_change_per_MPa": 0}), "Density of water")
        assert found == expected(u, "kg/m³", u * sensitivity, common=True)

    def test_the_density_of_another_fluid_has_a_relative_uncertainty(self):
        u, share = 4e-4 / ROOT_3, (WATER[20] - 900) / (WATER[20] - TOLUENE)
        found = line(measure_with_two_fluids(sample(900, 20)), "Density of toluene")
        assert found == expected(u, "", u * TOLUENE * share, common=True)

    def test_an_uncertainty_stated_for_a_reference_replaces_the_benchs(self):
        toluene = filled("second fluid", "toluene", TOLUENE, 20, facts={"density_u_relative": 9e-5})
        result = measure_with_two_fluids(sample(TOLUENE, 20), [water(20), toluene])
        assert line(result, "Density of toluene") == expected(9e-5, "", 9e-5 * TOLUENE, common=True)

    @pytest.mark.parametrize(
        ("source", "u", "unit", "slope", "common"),
        [
            ("Thermometer calibration", 0.024 / 2, "K", per_K, True),
            ("Temperature readings", 0.003 / ROOT_12, "K", per_K, False),
            ("Gauge calibration", 0.034 / 2, "MPa", per_MPa, True),
            ("Pressure readings", 0.007 / ROOT_12, "MPa", per_MPa, False),
        ],
    )
    def test_the_sensors_enter_through_the_density_of_the_water(self, source, u, unit, slope, common):
        contribution = u * SHARE * slope("D", "Water", T_K, 0.1)
        assert line(measure(sample()), source) == expected(u, unit, contribution, common=common, rel=1e-3)


class TestBudgetOfTheSample:
    U_K, U_MPA = hypot(0.024 / 2, 0.003 / ROOT_12), hypot(0.034 / 2, 0.007 / ROOT_12)

    @pytest.mark.parametrize(("plan", "bound"), [({}, 1.5e-3), ({"expansivity_per_K": 9e-4}, 9e-4)])
    def test_an_unknown_samples_temperature_counts_at_a_bound_of_its_expansivity(self, plan, bound):
        found = line(measure(sample(), **plan), "Sample's temperature, at a bound of its slope")
        assert found == expected(self.U_K, "K", -800 * bound * self.U_K, common=True)

    @pytest.mark.parametrize(("plan", "bound"), [({}, 2e-3), ({"compressibility_per_MPa": 7e-4}, 7e-4)])
    def test_an_unknown_samples_pressure_counts_at_a_bound_of_its_compressibility(self, plan, bound):
        found = line(measure(sample(), **plan), "Sample's pressure, at a bound of its slope")
        assert found == expected(self.U_MPA, "MPa", -800 * bound * self.U_MPA, common=True)

    @pytest.mark.parametrize(
        ("source", "u", "unit", "slope"),
        [
            ("Thermometer calibration", 0.024 / 2, "K", per_K),
            ("Gauge calibration", 0.034 / 2, "MPa", per_MPa),
        ],
    )
    def test_a_sensors_error_partly_cancels_between_a_known_sample_and_the_water(
        self, source, u, unit, slope
    ):
        toluene = reference("D", "Toluene", T_K, 0.1)
        net = toluene / WATER[0.1] * slope("D", "Water", T_K, 0.1) - slope("D", "Toluene", T_K, 0.1)
        found = line(measure(sample(toluene), sample="toluene"), source)
        assert found == expected(u, unit, u * net, common=True, rel=1e-3)


class TestRefusals:
    EMPTY = r"^The period is that of an empty tube: the sample has boiled or never came in\.$"
    SENSELESS = r"^The periods of the two references make no sense: was the tube full\?$"

    @staticmethod
    def water_at(period_us):
        return filled("water", "water", A * (period_us**2 - EMPTY_US**2))

    def test_less_than_50_kg_m3_is_an_empty_tube(self):
        with pytest.raises(NotEvaluable, match=self.EMPTY):
            measure(sample(49.9))
        assert measure(sample(50.1)).value == approx(50.1)

    @pytest.mark.parametrize("above_vacuum_us", [0.0, 0.099, -5.0])
    def test_water_with_the_period_of_the_vacuum_or_less_is_refused(self, above_vacuum_us):
        with pytest.raises(NotEvaluable, match=self.SENSELESS):
            measure(sample(), [VACUUM, self.water_at(EMPTY_US + above_vacuum_us)])

    def test_references_a_little_over_a_tenth_of_a_microsecond_apart_are_accepted(self):
        near = self.water_at(EMPTY_US + 0.101)
        same_period = Observation("sample", near.readings)
        assert measure(same_period, [VACUUM, near]).value == approx(WATER[0.1])

    def test_a_second_fluid_may_be_denser_than_the_first(self):
        calibration = [
            filled("reference liquid", "toluene", TOLUENE, 20),
            filled("second fluid", "water", WATER[20], 20),
        ]
        assert measure_with_two_fluids(sample(900, 20), calibration).value == approx(900, abs=1e-6)


class TestClosingCheck:
    @staticmethod
    def u_of_a_period(density):
        """Return what the resolution and the lag of one filling are worth, in kg/m³."""
        return 2 * A * period(density) * hypot(0.002 / ROOT_12, period(density) * 1.2e-4 * 0.006 / ROOT_3)

    def u_of_water_against_water(self):
        """Return the u of two fillings. The certificates and the density of water cancel."""
        of_T = per_K("D", "Water", T_K, 0.1) * 0.003 / ROOT_12
        of_p = per_MPa("D", "Water", T_K, 0.1) * 0.007 / ROOT_12
        return ROOT_2 * hypot(self.u_of_a_period(WATER[0.1]), of_T, of_p)

    def test_water_is_compared_with_its_known_density(self):
        found = evaluate_tube_check(filled("check", "water", WATER[0.1] + 0.3), context(), two_fluid=False)
        assert (found.name, found.stated, found.relative) == ("water", 0.16, False)
        assert found.value == approx(0.3, abs=1e-6)
        assert found.explained == approx(self.u_of_water_against_water(), rel=1e-3)

    def test_the_empty_tube_is_compared_with_the_vacuum_of_the_calibration(self):
        found = evaluate_tube_check(filled("check", "", -0.2), context([VACUUM, water()]), two_fluid=False)
        assert (found.name, found.stated, found.relative) == ("vacuum", 0.16, False)
        assert found.value == approx(-0.2, abs=1e-6)
        assert found.explained == approx(ROOT_2 * self.u_of_a_period(0), rel=1e-3)

    def test_a_check_liquid_is_corrected_for_its_damping(self):
        density = reference("D", "n-Dodecane", T_K, 0.1)
        excess = density * (damping_of("n-Dodecane", 0.1) - damping_of("Water", 0.1))
        found = evaluate_tube_check(filled("check", "n-dodecane", density), context(), two_fluid=False)
        assert found.value == approx(-1.4 * excess, abs=1e-6)

    def test_a_check_that_misses_by_more_than_the_bench_states_sets_the_reproducibility(self):
        result = measure(sample(WATER[0.1]), checks=[filled("check", "water", WATER[0.1] + 0.3)])
        u = sqrt(0.3**2 - self.u_of_water_against_water() ** 2)
        found = line(result, "Reproducibility, as the closing check shows it")
        assert found == expected(u, "kg/m³", u, common=True, dof=1)

    @pytest.mark.parametrize(
        ("miss", "flags"),
        [
            (0.47, ()),
            (0.50, ("The closing check is out of control: water is +0.5 kg/m³ off, where u = 0.16 kg/m³",)),
        ],
    )
    def test_a_check_more_than_three_u_off_flags_the_result(self, miss, flags):
        check = filled("check", "water", WATER[20] + miss, 20)
        assert measure_with_two_fluids(sample(900, 20), checks=[check]).flags == flags
