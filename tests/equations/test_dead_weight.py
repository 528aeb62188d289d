"""The pressure of a dead-weight tester, one correction at a time. The figures are Mendo Sánchez's."""

from dataclasses import replace
from math import pi, sqrt

import pytest
from pytest import approx

from physics.correlations.dead_weight import DeadWeightTester

G, AREA_M2 = 9.7795101, 7.10976e-6
UNCORRECTED = DeadWeightTester(air_density=0.0, surface_tension=0.0, area_per_Pa=0.0)


def test_the_pressure_is_the_weight_over_the_area():
    assert replace(UNCORRECTED, area=1e-5, gravity=9.8).gauge_pressure(10.0) == approx(9.8e6, rel=1e-12)


@pytest.mark.parametrize("kg", [1.0, 18.5])
def test_a_kilogram_gives_the_published_pressure(kg):
    assert DeadWeightTester().gauge_pressure(kg) / kg == approx(1.375e6, abs=500)


def test_the_air_buoys_up_the_masses():
    tester = DeadWeightTester(surface_tension=0.0, area_per_Pa=0.0)
    displaced_kg = 10 / 7920 * 1.2
    assert tester.gauge_pressure(10.0) == approx((10 - displaced_kg) * G / AREA_M2, rel=1e-12)


def test_surface_tension_pulls_the_piston_down_along_its_circumference():
    circumference_m = 2 * pi * sqrt(AREA_M2 / pi)
    assert DeadWeightTester().gauge_pressure(0.0) == approx(0.031 * circumference_m / AREA_M2)


def test_a_warm_piston_is_wider_and_gives_less_pressure():
    assert UNCORRECTED.gauge_pressure(10.0, 30.0) == approx(10 * G / (AREA_M2 * (1 + 9e-6 * 10)), rel=1e-12)


def test_the_pressure_widens_the_cylinder():
    nominal_Pa = 18 * G / AREA_M2
    lost_Pa = nominal_Pa - DeadWeightTester(air_density=0.0, surface_tension=0.0).gauge_pressure(18.0)
    assert lost_Pa == approx(8.702e-13 * nominal_Pa**2, rel=5e-5)


def test_a_head_of_oil_adds_its_weight():
    assert UNCORRECTED.gauge_pressure(0.0, oil_head=0.25) == approx(916 * G * 0.25)
