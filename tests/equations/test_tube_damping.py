"""The share by which viscous damping makes a tube read high: (0.4482·√η − 0.1627)·10⁻⁴, η in mPa·s."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from physics.correlations.damping import damping_share


@pytest.mark.parametrize(
    ("viscosity_mPa_s", "share"),
    [(0.16, 0.01658e-4), (1, 0.2855e-4), (25, 2.0783e-4), (98.01, 4.27448e-4), (100, 4.3193e-4)],
)
def test_damping_grows_with_the_root_of_the_viscosity(viscosity_mPa_s, share):
    assert damping_share(viscosity_mPa_s) == approx(share)


@pytest.mark.parametrize("viscosity_mPa_s", [101, 5000])
def test_damping_levels_off_at_100_mPa_s(viscosity_mPa_s):
    assert damping_share(viscosity_mPa_s) == approx(4.3193e-4)


@pytest.mark.parametrize("viscosity_mPa_s", [0, 0.018, 0.13])
def test_a_gas_or_a_very_thin_liquid_does_not_damp_the_tube(viscosity_mPa_s):
    assert damping_share(viscosity_mPa_s) == 0


@given(st.floats(0, 1000), st.floats(0, 1000))
def test_a_thicker_liquid_never_damps_less(viscosity_mPa_s, more):
    assert 0 <= damping_share(viscosity_mPa_s) <= damping_share(viscosity_mPa_s + more)
