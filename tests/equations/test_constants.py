"""The physical constants and unit factors, against CODATA."""

import pytest
from scipy import constants as codata

from physics import constants

EXPECTED = {
    "MPA": codata.mega,
    "PSI": codata.psi,
    "CM3": codata.centi**3,
    "GAS_CONSTANT": codata.R,
    "STANDARD_GRAVITY": codata.g,
    "ZERO_CELSIUS_K": codata.zero_Celsius,
    "ROOM_K": codata.zero_Celsius + 22,
    "ATMOSPHERE_PA": codata.atm,
}


@pytest.mark.parametrize("name", [name for name in vars(constants) if name.isupper()])
def test_a_constant_has_its_accepted_value(name):
    assert getattr(constants, name) == pytest.approx(EXPECTED[name], rel=5e-10, abs=0)
