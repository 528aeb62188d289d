"""The Stabinger viscometer's results and budgets, from readings of its display."""

from math import hypot, sqrt

import pytest
from pytest import approx

from tests.equations.by_hand import ROOT_3, ROOT_12, bench_of, context_of, expected, line, per_K, sources
from tests.support import reference
from virtuallab.engine.context import NotEvaluable
from virtuallab.methods.stabinger.equation import evaluate, evaluate_check
from virtuallab.records.model import Observation

CERTIFICATES = {
    "thermometer": {"U": 0.03, "resolution": 0.008},
    "viscosity": {"U_relative": 0.012, "resolution": 0.0005},
    "density": {"U": 0.4, "resolution": 0.1},
}
CONSTANTS = {
    "least_mPa_s": 0.25,
    "most_mPa_s": 15000,
    "uniformity_K": 0.025,
    "reproducibility_relative": 0.004,
    "reproducibility_kg_m3": 0.15,
    "reference_u_relative": 0.007,
}
T_K = 313.15
U_K = hypot(0.03 / 2, 0.008 / ROOT_12, 0.025 / ROOT_3)
"""The standard uncertainty of the cell's temperature: certificate, resolution and uniformity."""
DECANE = 1e3 * reference("V", "n-Decane", T_K, 0.1)
DECANE_PER_K = 1e3 * per_K("V", "n-Decane", T_K, 0.1)


def read(*viscosities_mPa_s, densities=(), kind="sample", **declared):
    readings = {"eta_mPa_s": list(viscosities_mPa_s), "T_K": [T_K], "p_MPa": [0.1]}
    return Observation(kind, readings | ({"rho_kg_m3": list(densities)} if densities else {}), declared)


def context(**plan):
    return context_of(bench_of("stabinger", CERTIFICATES, CONSTANTS), **plan)


def measure(seen, /, **plan):
    return evaluate(seen, context(**plan))


class TestViscosity:
    def test_the_result_is_the_mean_of_the_readings(self):
        result = measure(read(4.99, 5.00, 5.04))
        assert (result.value, result.flags, result.extras) == (approx(5.01), (), {})

    @pytest.mark.parametrize("viscosity_mPa_s", [0.25, 15000])
    def test_the_ends_of_the_instruments_range_are_accepted(self, viscosity_mPa_s):
        assert measure(read(viscosity_mPa_s)).value == viscosity_mPa_s

    @pytest.mark.parametrize(("viscosity_mPa_s", "shown"), [(0.249, "0.249"), (15001, "1.5e+04")])
    def test_a_reading_outside_the_range_is_refused(self, viscosity_mPa_s, shown):
        with pytest.raises(NotEvaluable) as caught:
            measure(read(viscosity_mPa_s))
        assert str(caught.value) == (
            f"It reads {shown} mPa·s, outside its range of 0.25 to 15000. Check the filling and the unit."
        )


class TestBudget:
    def test_the_budget_holds_these_lines_and_no_other(self):
        assert sources(measure(read(DECANE, densities=[715]), sample="n-decane")) == {
            "Calibration with the maker's liquids",
            "Viscosity readings",
            "Thermometer calibration",
            "Temperature readings",
            "Uniformity of the bath",
            "Relative reproducibility, as the bench states it",
        }

    def test_the_certificate_counts_by_half_of_its_U(self):
        found = line(measure(read(5.0)), "Calibration with the maker's liquids")
        assert found == expected(0.012 / 2, "", 5.0 * 0.012 / 2, common=True)

    def test_one_reading_counts_by_the_resolution(self):
        u = 0.0005 / ROOT_12
        assert line(measure(read(5.0)), "Viscosity readings") == expected(u, "mPa·s", u, common=False)

    def test_three_scattered_readings_have_two_degrees_of_freedom(self):
        found, u = line(measure(read(49.9, 50.0, 50.1)), "Viscosity readings"), 0.1 / sqrt(3)
        assert found == expected(u, "mPa·s", u, common=False, dof=2, rel=1e-4)

    def test_the_reproducibility_is_a_share_of_the_viscosity(self):
        found = line(measure(read(5.0)), "Relative reproducibility, as the bench states it")
        assert found == expected(0.004, "", 5.0 * 0.004, common=True)

    @pytest.mark.parametrize(
        ("source", "u", "common"),
        [
            ("Thermometer calibration", 0.03 / 2, True),
            ("Temperature readings", 0.008 / ROOT_12, False),
            ("Uniformity of the bath", 0.025 / ROOT_3, True),
        ],
    )
    def test_the_temperature_of_a_known_liquid_counts_by_its_own_slope(self, source, u, common):
        # If the liquid is really warmer than stated, its viscosity at the stated temperature is higher.
        found = line(measure(read(DECANE), sample="n-decane"), source)
        assert found == expected(u, "K", -u * DECANE_PER_K, common=common, rel=1e-3)

    def test_an_unknown_liquid_may_thin_by_four_percent_per_kelvin(self):
        found = line(measure(read(5.0)), "Sample's temperature, at a bound of its slope")
        assert found == expected(U_K, "K", -5.0 * 0.04 * U_K, common=True)


class TestDensity:
    def test_the_density_and_the_kinematic_viscosity_are_reported_too(self):
        extras = measure(read(5.0, densities=[799.9, 800.1])).extras
        assert extras.keys() == {"rho_kg_m3", "U_rho_kg_m3", "nu_mm2_s"}
        assert (extras["rho_kg_m3"], extras["nu_mm2_s"]) == approx((800, 6.25))

    def test_its_U_holds_the_certificate_the_readings_the_reproducibility_and_the_temperature(self):
        u = hypot(0.4 / 2, 0.1, 0.1 / ROOT_12, 0.15, 800 * 1.5e-3 * U_K)
        assert measure(read(5.0, densities=[799.9, 800.1])).extras["U_rho_kg_m3"] == approx(2 * u)

    @pytest.mark.parametrize("density", [500, 3000])
    def test_a_liquid_has_500_to_3000_kg_m3(self, density):
        result = measure(read(5.0, densities=[density]))
        assert (result.extras["rho_kg_m3"], result.flags) == (density, ())

    @pytest.mark.parametrize("density", [0.8, 499.9, 3000.1])
    def test_any_other_density_is_left_out_and_flagged_but_the_viscosity_stands(self, density):
        result = measure(read(5.0, densities=[density]))
        assert (result.value, result.extras) == (5.0, {})
        assert result.flags == ("The density that was read is no liquid's: check the filling and the unit",)


class TestClosingCheck:
    @staticmethod
    def decane(off, **declared):
        return read(DECANE * (1 + off), kind="check", fluid="n-decane", **declared)

    def test_a_check_liquid_is_compared_with_its_known_viscosity(self):
        found = evaluate_check(self.decane(+0.02), context())
        assert (found.name, found.stated, found.relative) == ("n-decane", 0.004, True)
        assert found.value == approx(0.02)

    @pytest.mark.parametrize(
        ("declared", "u_of_reference"), [({}, 0.007), ({"facts": {"viscosity_u_relative": 0.002}}, 0.002)]
    )
    def test_the_instrument_and_the_reference_explain_a_part_of_the_deviation(self, declared, u_of_reference):
        explained = hypot(0.012 / 2, 0.0005 / ROOT_12 / DECANE, U_K * DECANE_PER_K / DECANE, u_of_reference)
        assert evaluate_check(self.decane(0, **declared), context()).explained == approx(explained, rel=1e-5)

    def test_an_instrument_that_is_taken_to_be_exact_leaves_only_the_reference(self):
        exact = {role: {"U": 0.0, "U_relative": 0.0, "resolution": 0.0} for role in CERTIFICATES}
        bench = bench_of("stabinger", exact, CONSTANTS | {"uniformity_K": 0.0})
        assert evaluate_check(self.decane(0), context_of(bench)).explained == approx(0.007)

    def test_a_check_that_misses_by_more_than_is_explained_sets_the_reproducibility(self):
        u = sqrt(0.02**2 - (1.02 * 0.012 / 2) ** 2 - 0.007**2)
        result = measure(read(5.0), checks=[self.decane(+0.02)])
        found = line(result, "Relative reproducibility, as the closing check shows it")
        assert found == expected(u, "", 5.0 * u, common=True, dof=1, rel=1e-3)

    @pytest.mark.parametrize(
        ("off", "flags"),
        [
            (-0.029, ()),
            (-0.031, ("The closing check is out of control: n-decane is -3.1 % off, where u = 0.99 %",)),
        ],
    )
    def test_a_check_more_than_three_u_off_flags_the_result(self, off, flags):
        assert measure(read(5.0), checks=[self.decane(off)]).flags == flags
