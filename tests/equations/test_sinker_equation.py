"""The single sinker's working equation, corrections and budget, on weighings made from Archimedes' law.

ρ = (m_vacuum − m_gas)/V, so a gram that is weighed in the gas is worth −1000/V kg/m³, with V in cm³.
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
from virtuallab.methods.sinker.equation import describe_calibration, evaluate, evaluate_check
from virtuallab.records.model import Observation

CERTIFICATES = {
    "thermometer": {"U": 0.009, "resolution": 0.0007},
    "gauge": {"U": 0.0006, "U_relative": 0.0, "resolution": 0.0001},
    "low_gauge": {"U": 0.00008, "U_relative": 0.0, "resolution": 0.00002},
}
CONSTANTS = {
    "sinker_cm3": 26.0,
    "sinker_u_cm3": 0.0012,
    "expansion_per_K": 7.5e-6,
    "compression_per_MPa": 1.1e-5,
    "deformation_u_relative": 0.04,
    "tantalum_g": 82.5,
    "titanium_g": 22.3,
    "force_transmission": 9e-5,
    "force_transmission_u": 8e-6,
    "coupling_u_relative": 1.4e-5,
    "repeatability_mg": 0.02,
    "resolution_mg": 0.01,
    "linearity_mg": 0.07,
    "slope_relative": 3e-6,
    "drift_relative": 5e-7,
    "uniformity_K": 0.005,
    "reproducibility_kg_m3": 0.0015,
    "reproducibility_relative": 6e-5,
    "sorption_relative": 2.5e-4,
}
MIXTURE = {
    "sample": "two new gases",
    "mixture": {"components": ["light", "heavy"], "x": 0.3, "u": 0.0004},
    "substances": {"light": {"molar_mass_g_mol": 20}, "heavy": {"molar_mass_g_mol": 40}},
}
SINKER_G, EXCHANGE_G, T_K = 60.0, 82.5 - 22.3, 293.15
U_OF_FOUR_G = hypot(0.02 / sqrt(4), 0.01 / ROOT_12) / 1000
"""The standard uncertainty of four equal readings of the balance."""


def volume(T_K=T_K, p_MPa=10.0):
    return 26.0 * (1 + 7.5e-6 * (T_K - 293.15) - 1.1e-5 * p_MPa)


PER_G = 1000 / volume()


def weighed(kind, grams, T_K=T_K, p_MPa=10.0, *, gain=1.0, exchange=True, scatter_mg=(0,) * 4, **declared):
    """Return the readings of a balance whose zero is 3 mg off, with a sinker that weighs `grams`."""
    loads = {"zero_g": 0.0, "sinker_g": grams}
    if exchange:
        loads = {"tantalum_g": 0.0, "titanium_g": -EXCHANGE_G, "zero_g": 0.0, "sinker_g": grams - EXCHANGE_G}
    readings = {name: [0.003 + gain * load] * 4 for name, load in loads.items()}
    readings["sinker_g"] = [readings["sinker_g"][0] + each / 1000 for each in scatter_mg]
    return Observation(kind, readings | {"T_K": [T_K], "p_MPa": [p_MPa]}, declared)


def vacuum(grams=SINKER_G, T_K=T_K, **keys):
    return weighed("vacuum", grams, T_K, 0.0, **keys)


def in_gas(density=100.0, T_K=T_K, p_MPa=10.0, *, susceptibility=0.0, kind="sample", **keys):
    """Return a weighing in a gas. The coupling transmits 1 + ε·χ·ρ/1000 of the buoyed weight."""
    buoyed_g = SINKER_G - density * volume(T_K, p_MPa) / 1000
    return weighed(kind, buoyed_g * (1 + 9e-5 * susceptibility * density / 1000), T_K, p_MPa, **keys)


def context(calibration=None, **plan):
    bench = bench_of("sinker", CERTIFICATES, CONSTANTS)
    return context_of(bench, [vacuum()] if calibration is None else calibration, **plan)


def measure(seen, /, calibration=None, **plan):
    return evaluate(seen, context(calibration, **plan))


def refusal(seen, calibration=None):
    with pytest.raises(NotEvaluable) as caught:
        measure(seen, calibration)
    return str(caught.value)


class TestValue:
    def test_the_density_is_the_loss_of_weight_over_the_volume(self):
        assert measure(weighed("sample", 57.4, p_MPa=0.001)).value == approx(2.6 / 26.0 * 1000, abs=1e-5)

    def test_a_hot_sinker_is_larger_so_the_same_loss_means_a_thinner_gas(self):
        result = measure(weighed("sample", 57.4, T_K=493.15, p_MPa=0.001))
        assert result.value == approx(100 / (1 + 7.5e-6 * 200), abs=1e-5)

    def test_a_compressed_sinker_is_smaller_so_the_same_loss_means_a_denser_gas(self):
        assert measure(weighed("sample", 57.4, p_MPa=20)).value == approx(100 / (1 - 1.1e-5 * 20), abs=1e-6)

    @given(st.floats(1, 900), st.floats(233, 533), st.floats(0.2, 20), st.floats(0.9991, 1.0009))
    def test_the_exchange_of_masses_cancels_the_gain_of_the_balance(self, density, T_K, p_MPa, gain):
        assert measure(in_gas(density, T_K, p_MPa, gain=gain)).value == approx(density, abs=1e-8)

    def test_without_the_exchange_the_gain_of_the_balance_enters(self):
        result = measure(in_gas(exchange=False, gain=1 + 1e-5))
        assert result.value == approx(100 - 1e-5 * (SINKER_G * PER_G - 100), abs=1e-8)


class TestForceTransmission:
    """The susceptibilities are in 10⁻⁸ m³/kg. That of oxygen is 131 at 293.15 K, and follows Curie's law."""

    @pytest.mark.parametrize(
        ("gas", "T_K", "susceptibility"),
        [("oxygen", 293.15, 131), ("oxygen", 400, 131 * 293.15 / 400), ("hydrogen", 400, -2.5)],
    )
    def test_the_pull_of_the_coupling_through_the_gas_is_taken_out(self, gas, T_K, susceptibility):
        result = measure(in_gas(100, T_K, susceptibility=susceptibility), sample=gas)
        assert result.value == approx(100, abs=1e-5)

    @pytest.mark.parametrize(("gas", "susceptibility"), [("oxygen", 131), ("hydrogen", -2.5)])
    def test_thin_oxygen_is_corrected_up_and_hydrogen_down(self, gas, susceptibility):
        share = 9e-5 * susceptibility * SINKER_G / 26.0  # +2.7 % and −0.05 %
        corrected = measure(in_gas(1.0, p_MPa=0.2), sample=gas).value
        assert 1 - 1.0 / corrected == approx(share, rel=1e-3)

    def test_the_correction_holds_in_dense_oxygen(self):
        result = measure(in_gas(400, 240, 20, susceptibility=131 * 293.15 / 240), sample="oxygen")
        assert result.value == approx(400, abs=2e-5)

    def test_a_stated_susceptibility_replaces_the_known_one(self):
        facts = {"oxygen": {"susceptibility": 120}}
        result = measure(in_gas(susceptibility=120), sample="oxygen", substances=facts)
        assert result.value == approx(100, abs=1e-5)

    def test_in_a_gas_that_is_not_magnetic_only_the_couplings_own_factor_is_uncertain(self):
        assert line(measure(in_gas()), "Force transmission") == expected(
            1.4e-5, "", 1.4e-5 * 100, common=True
        )

    def test_in_oxygen_the_constant_of_the_coupling_dominates(self):
        # The correction is ε·χ·ρ·(ρ_sinker − ρ)/1000, and grows by 2.6 % more through the ρ that it holds.
        buoyed = (SINKER_G * PER_G - 100) / 1000
        contribution = 8e-6 * 131 * 100 * buoyed / (1 - 9e-5 * 131 * buoyed)
        found = line(measure(in_gas(susceptibility=131), sample="oxygen"), "Force transmission")
        assert found == expected(8e-6, "", contribution, common=True, rel=1e-3)

    @pytest.mark.parametrize(
        ("facts", "susceptibility", "u"), [({}, 0, 1.5), ({"susceptibility": -2.0}, -2.0, 0.03 * 2.0)]
    )
    def test_a_stated_susceptibility_is_taken_to_be_good_to_three_percent(self, facts, susceptibility, u):
        contribution = u * 9e-5 * 100 * (SINKER_G * PER_G - 100) / 1000
        result = measure(in_gas(susceptibility=susceptibility), sample="new gas", new_sample=facts)
        found = line(result, "Susceptibility of the gas")
        assert found == expected(u, "10⁻⁸ m³/kg", contribution, common=True, rel=1e-3)


class TestBudgetOfTheWeighings:
    @pytest.mark.parametrize(
        ("scatter_mg", "u_of_mean_mg"),
        [((0,), 0.02), ((-0.001, 0.001), 0.02 / ROOT_2), ((-0.05, 0.05), 0.05)],
        ids=["one reading", "closer than the repeatability", "scattered"],
    )
    def test_readings_count_by_their_scatter_but_at_least_by_the_repeatability(
        self, scatter_mg, u_of_mean_mg
    ):
        u, step = hypot(u_of_mean_mg, 0.01 / ROOT_12) / 1000, (SINKER_G - 100 / PER_G) / EXCHANGE_G - 1
        grams = hypot(u, U_OF_FOUR_G, step * U_OF_FOUR_G, step * U_OF_FOUR_G)  # sinker, zero, both masses
        found = line(measure(in_gas(scatter_mg=scatter_mg)), "Weighing in the gas")
        assert found == expected(u, "g", -grams * PER_G, common=False)

    def test_the_weighing_in_vacuum_counts_with_the_other_sign(self):
        u = hypot(0.05, 0.01 / ROOT_12) / 1000
        found = line(measure(in_gas(), [vacuum(scatter_mg=(-0.05, 0.05))]), "Weighing in vacuum")
        assert found == expected(u, "g", hypot(u, U_OF_FOUR_G) * PER_G, common=False)

    def test_with_the_exchange_the_non_linearity_acts_only_on_the_small_steps(self):
        steps_g = hypot(SINKER_G - EXCHANGE_G, SINKER_G - 100 / PER_G - EXCHANGE_G)
        result = measure(in_gas())
        found = line(result, "Non-linearity of the balance")
        assert found == expected(3e-6, "", 3e-6 * steps_g * PER_G, common=True)
        assert "Drift of the balance" not in sources(result)

    def test_without_the_exchange_the_non_linearity_counts_at_both_loads(self):
        u = 0.07e-3 / ROOT_3
        grams = hypot(u, u, 3e-6 * (SINKER_G - EXCHANGE_G))  # The last is of the weighing in vacuum.
        found = line(measure(in_gas(exchange=False)), "Non-linearity of the balance")
        assert found == expected(u, "g", -grams * PER_G, common=True)

    def test_without_the_exchange_the_drift_acts_on_the_whole_weight(self):
        u = 5e-7 / ROOT_2
        found = line(measure(in_gas(exchange=False)), "Drift of the balance")
        assert found == expected(u, "", -u * (SINKER_G * PER_G - 100), common=False)


class TestBudgetOfTheSinker:
    def test_the_budget_holds_these_lines_and_no_other(self):
        assert sources(measure(in_gas(), sample="nitrogen")) == {
            "Volume of the sinker",
            "Deformation of the sinker",
            "Weighing in vacuum",
            "Weighing in the gas",
            "Non-linearity of the balance",
            "Force transmission",
            "Susceptibility of the gas",
            "Thermometer calibration",
            "Temperature readings",
            "Temperature uniformity",
            "Gauge calibration",
            "Pressure readings",
            "Reproducibility, as the bench states it",
            "Relative reproducibility, as the bench states it",
        }

    def test_a_larger_volume_means_a_lower_density(self):
        found = line(measure(in_gas()), "Volume of the sinker")
        assert found == expected(0.0012, "cm³", -100 * 0.0012 / 26.0, common=True)

    @pytest.mark.parametrize(
        ("T_K", "p_MPa", "u", "per_unit"),
        [(493.15, 0.2, 0.04 * 7.5e-6, -200), (293.15, 20, 0.04 * 1.1e-5, 20)],
        ids=["expansion", "compression"],
    )
    def test_the_deformation_is_uncertain_by_a_share_of_itself(self, T_K, p_MPa, u, per_unit):
        contribution = 100 * u * per_unit * 26.0 / volume(T_K, p_MPa)
        found = line(measure(in_gas(100, T_K, p_MPa)), "Deformation of the sinker")
        assert (found["u"], found["contribution"]) == approx((u, contribution), rel=1e-5)
        assert (found["common"], found["dof"]) == (True, None)

    def test_the_reproducibility_has_an_absolute_and_a_relative_part(self):
        result = measure(in_gas())
        absolute = line(result, "Reproducibility, as the bench states it")
        relative = line(result, "Relative reproducibility, as the bench states it")
        assert absolute == expected(0.0015, "kg/m³", 0.0015, common=True)
        assert relative == expected(6e-5, "", 6e-5 * 100, common=True)


class TestBudgetOfTheSample:
    @pytest.mark.parametrize(
        ("source", "u", "unit", "slope", "common"),
        [
            ("Thermometer calibration", 0.009 / 2, "K", per_K, True),
            ("Temperature readings", 0.0007 / ROOT_12, "K", per_K, False),
            ("Temperature uniformity", 0.005 / ROOT_3, "K", per_K, False),
            ("Gauge calibration", 0.0006 / 2, "MPa", per_MPa, True),
            ("Pressure readings", 0.0001 / ROOT_12, "MPa", per_MPa, False),
        ],
    )
    def test_the_state_of_a_known_gas_counts_by_its_own_slopes(self, source, u, unit, slope, common):
        # If the gas is really warmer than stated, its density at the stated temperature is higher.
        seen = in_gas(reference("D", "Nitrogen", T_K, 10), susceptibility=-0.536)
        contribution = -u * slope("D", "Nitrogen", T_K, 10)
        found = line(measure(seen, sample="nitrogen"), source)
        assert found == expected(u, unit, contribution, common=common, rel=1e-3)

    def test_an_unknown_gas_may_expand_twice_as_fast_as_an_ideal_one(self):
        u = hypot(0.009 / 2, 0.0007 / ROOT_12, 0.005 / ROOT_3)
        found = line(measure(in_gas()), "Sample's temperature, at a bound of its slope")
        assert found == expected(u, "K", -100 * 2 / T_K * u, common=True)

    @pytest.mark.parametrize(
        ("declared", "u"),
        [
            ({}, hypot(0.0006 / 2, 0.0001 / ROOT_12)),
            ({"gauge": "low_gauge"}, hypot(0.00008 / 2, 0.00002 / ROOT_12)),
        ],
    )
    def test_the_pressure_of_an_unknown_gas_counts_by_the_gauge_that_was_read(self, declared, u):
        found = line(measure(in_gas(20, p_MPa=1.5, **declared)), "Sample's pressure, at a bound of its slope")
        assert found == expected(u, "MPa", -20 * 2 / 1.5 * u, common=True)

    def test_a_mixture_gets_a_line_for_sorption_and_no_correction(self):
        result = measure(in_gas(), **MIXTURE)
        assert line(result, "Sorption") == expected(2.5e-4, "", 2.5e-4 * 100, common=True)
        assert result.value == approx(100)

    def test_an_unknown_mixtures_density_may_change_twenty_times_as_fast_as_its_composition(self):
        found = line(measure(in_gas(), **MIXTURE), "Composition as stated")
        assert found["contribution"] == approx(-100 * 20 * 0.0004)


class TestWhichVacuumWeighing:
    CALIBRATION = (vacuum(SINKER_G), vacuum(SINKER_G + 0.001), vacuum(SINKER_G + 0.002))

    @pytest.mark.parametrize(("count", "heavier_g"), [(1, 0.0), (2, 0.001), (3, 0.002)])
    def test_a_point_uses_the_last_one_before_it(self, count, heavier_g):
        result = measure(in_gas(vacuum_weighings=count), self.CALIBRATION)
        assert result.value == approx(100 + heavier_g * PER_G, abs=1e-8)

    @pytest.mark.parametrize("declared", [{}, {"vacuum_weighings": 0}])
    def test_a_point_with_none_before_it_uses_the_last_of_the_run(self, declared):
        assert measure(in_gas(**declared), self.CALIBRATION).value == approx(100 + 0.002 * PER_G, abs=1e-8)


class TestRefusalsAndFlags:
    @pytest.mark.parametrize("calibration", [[], [in_gas(kind="nitrogen")]])
    def test_a_weighing_in_vacuum_is_needed(self, calibration):
        assert refusal(in_gas(), calibration) == "The rig is not calibrated: weigh the sinker in vacuum."

    @pytest.mark.parametrize(("gain", "seen_g"), [(1.00101, "60.261"), (0.99899, "60.139")])
    def test_an_exchange_more_than_a_thousandth_off_is_refused(self, gain, seen_g):
        found = refusal(in_gas(gain=gain))
        assert found == f"Exchanging the masses changed the reading by {seen_g} g, not 60.200 g."

    @pytest.mark.parametrize("gain", [1.00099, 0.99901])
    def test_an_exchange_just_within_a_thousandth_is_accepted(self, gain):
        assert measure(in_gas(gain=gain)).value == approx(100)

    def test_below_a_kilopascal_the_cell_is_empty(self):
        assert refusal(in_gas(0.01, p_MPa=0.00099)) == "The cell is empty."
        assert measure(in_gas(0.01, p_MPa=0.001)).value == approx(0.01)

    @pytest.mark.parametrize(
        ("p_MPa", "flags"),
        [(4.13, ()), (4.15, ("Beyond the dew line: liquid on the sinker spoils the weighing",))],
    )
    def test_a_weighing_within_half_a_percent_of_the_dew_pressure_is_flagged(self, p_MPa, flags):
        # CO₂ condenses at 4.161 MPa at 280 K.
        assert measure(in_gas(120, 280, p_MPa), sample="CO2").flags == flags


class TestClosingCheck:
    NITROGEN = reference("D", "Nitrogen", T_K, 2)

    def nitrogen(self, off):
        density = self.NITROGEN * (1 + off)
        return in_gas(density, p_MPa=2, susceptibility=-0.536, kind="check", fluid="nitrogen")

    @staticmethod
    def empty(off_kg_m3):
        return in_gas(off_kg_m3, p_MPa=0, kind="check")

    def test_the_empty_cell_is_compared_with_no_density(self):
        found = evaluate_check(self.empty(2.0), context())
        assert (found.name, found.stated, found.relative) == ("vacuum", 0.0015, False)
        assert found.value == approx(2.0)
        four_readings = 2 * U_OF_FOUR_G * 1000 / 26.0
        assert found.explained == approx(hypot(four_readings, 2.0 * 0.0012 / 26.0, 2.0 * 1.4e-5), rel=2e-3)

    def test_a_check_gas_is_compared_with_its_equation_of_state(self):
        found = evaluate_check(self.nitrogen(+2e-4), context())
        assert (found.name, found.stated, found.relative) == ("nitrogen", 6e-5, True)
        assert found.value == approx(2e-4, rel=1e-5)

    def test_the_weighings_the_volume_and_the_state_explain_a_part_of_its_deviation(self):
        of_T = hypot(0.009 / 2, 0.0007 / ROOT_12, 0.005 / ROOT_3) * per_K("D", "Nitrogen", T_K, 2)
        of_p = hypot(0.0006 / 2, 0.0001 / ROOT_12) * per_MPa("D", "Nitrogen", T_K, 2)
        absolute = hypot(of_T, of_p, 2 * U_OF_FOUR_G * PER_G, 0.0015)
        of_coupling = hypot(1.4e-5, 8e-6 * 0.536 * SINKER_G / 26.0)
        explained = hypot(absolute / self.NITROGEN, 0.0012 / 26.0, of_coupling)
        assert evaluate_check(self.nitrogen(0), context()).explained == approx(explained, rel=1e-3)

    def test_an_empty_cell_that_is_far_off_sets_the_absolute_reproducibility_and_flags_the_result(self):
        result = measure(in_gas(), checks=[self.empty(0.05)])
        found = line(result, "Reproducibility, as the closing check shows it")
        assert found == expected(0.05, "kg/m³", 0.05, common=True, dof=1, rel=1e-3)
        (flag,) = result.flags
        assert flag.startswith("The closing check is out of control: vacuum is +0.05 kg/m³ off")

    def test_a_check_gas_that_is_far_off_sets_the_relative_reproducibility_and_flags_the_result(self):
        result = measure(in_gas(), checks=[self.nitrogen(-0.01)])
        found = line(result, "Relative reproducibility, as the closing check shows it")
        assert found == expected(0.01, "", 0.01 * 100, common=True, dof=1, rel=1e-3)
        (flag,) = result.flags
        assert flag.startswith("The closing check is out of control: nitrogen is -1 % off")


class TestSummaryOfTheCalibration:
    def test_each_weighing_in_vacuum_gives_the_mass_of_the_sinker(self):
        first, second = describe_calibration(context([vacuum(60.0, 250), vacuum(60.001, 375.04)])).constants
        assert (first.name, first.unit, second.name) == ("m_vacuum (250.0 K)", "g", "m_vacuum (375.0 K)")
        assert (first.value, second.value) == approx((60.0, 60.001), abs=1e-9)
        assert first.u == approx(hypot(U_OF_FOUR_G, U_OF_FOUR_G, 3e-6 * 0.2), rel=1e-4)

    def test_a_weighing_with_a_wrong_exchange_is_left_out(self):
        summary = describe_calibration(context([vacuum(T_K=250, gain=1.1), vacuum(T_K=300)]))
        assert [each.name for each in summary.constants] == ["m_vacuum (300.0 K)"]
