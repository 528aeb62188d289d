"""The magnetic susceptibilities of gases, in 10⁻⁸ m³/kg."""

from math import pi

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from physics.fluids.magnetism import Susceptibility, susceptibility_of


def pure(name):
    return susceptibility_of({name: 1.0})


@pytest.mark.parametrize(
    ("name", "molar_cgs", "molar_mass_g"),
    [
        ("Oxygen", 3335, 31.999),
        ("Nitrogen", -11.94, 28.013),
        ("Hydrogen", -4.005, 2.016),
        ("CarbonDioxide", -20.88, 44.010),
        ("Argon", -19.23, 39.948),
        ("Methane", -17.4, 16.043),
    ],
)
def test_a_gas_has_its_molar_susceptibility_in_si_units(name, molar_cgs, molar_mass_g):
    # Tables give 10⁻⁶ cm³/mol in the cgs system. SI needs a factor 4π, and 1 cm³/g is 10⁻³ m³/kg.
    m3_kg = 4 * pi * molar_cgs * 1e-6 / molar_mass_g * 1e-3
    assert pure(name).at(293.15) == approx(m3_kg / 1e-8, rel=2.5e-3)


def test_oxygen_follows_curies_law():
    assert pure("Oxygen").at(250.0) == approx(131 * 293.15 / 250)


def test_a_diamagnetic_gas_does_not_change_with_temperature():
    assert pure("Nitrogen").at(250.0) == pure("Nitrogen").at(400.0)


@pytest.mark.parametrize("T_K", [250.0, 400.0])
def test_air_is_the_sum_of_its_parts_by_mass(T_K):
    parts = 0.2314 * 131 * 293.15 / T_K - 0.7552 * 0.536 - 0.0129 * 0.605
    assert pure("Air").at(T_K) == approx(parts, abs=0.02)


def test_a_mixture_has_the_mean_by_mass_and_the_uncertainties_add_linearly():
    mixed = susceptibility_of({"Oxygen": 1.0, "Nitrogen": 3.0})
    assert mixed == approx((0.75 * -0.536, 0.25 * 131, 0.25 * 2.0 + 0.75 * 0.01))


@given(st.floats(1e-3, 1e3))
def test_the_unit_of_the_masses_does_not_matter(scale):
    assert susceptibility_of({"Oxygen": scale, "Argon": 4 * scale}) == approx(
        susceptibility_of({"Oxygen": 0.2, "Argon": 0.8})
    )


def test_the_uncertainty_of_each_gas():
    stated = {"Oxygen": 2.0, "Air": 0.5, "Hydrogen": 0.03, "Methane": 0.1}
    stated |= dict.fromkeys(["Nitrogen", "CarbonDioxide", "Argon"], 0.01)
    assert {name: pure(name).u for name in stated} == stated


def test_any_other_named_gas_is_taken_to_be_diamagnetic():
    assert pure("n-Propane") == (-0.9, 0.0, 0.3)


def test_a_gas_of_which_nothing_is_known_gets_no_correction_and_a_wide_uncertainty():
    assert (Susceptibility().at(300.0), Susceptibility().u) == (0.0, 1.5)
