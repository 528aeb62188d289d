from dataclasses import replace

import numpy as np
import pytest

from physics.correlations.base import plain
from physics.fluids.amines import amine_names, amine_solution
from physics.fluids.blend import blend
from physics.fluids.pure import pure_fluid
from physics.fluids.tabulated import CORRELATIONS, Surface


def sigma(surface):
    return np.sqrt(np.sum(surface.residuals**2) / (len(surface.residuals) - len(surface.parameters)))


def test_tait_refits_scatter_as_published():
    sigmas = {name: sigma(amine_solution(name).surface("density")) for name in amine_names()}
    assert len(sigmas) == 24
    assert sigmas.pop("PZ10") == pytest.approx(0.384, abs=0.001)
    assert sigmas["MDEA30"] == pytest.approx(0.116, abs=0.001)
    assert (min(sigmas.values()), max(sigmas.values())) == pytest.approx((0.085, 0.174), abs=0.001)


@pytest.mark.parametrize(
    ("name", "quantity", "published"),
    [("DEA10", "viscosity", 0.0019), ("DMAE30", "viscosity", 0.0077), ("DEA30", "heat_capacity", 0.0024)],
)
def test_other_refits_scatter_as_published(name, quantity, published):
    in_the_value = replace(CORRELATIONS[quantity], ordinate=plain)
    assert sigma(Surface(in_the_value, amine_solution(name).surface(quantity).rows)) == pytest.approx(
        published, abs=0.0001
    )


def test_water_meets_the_check_values_of_iapws_95():
    assert pure_fluid("water").density(300, 20.0022515e6) == pytest.approx(1005.308, abs=1e-4)
    assert pure_fluid("water").vapour_pressure(450) == pytest.approx(0.932203564e6, rel=1e-6)


@pytest.mark.parametrize(
    ("spelling", "name"), [("n-decane", "n-Decane"), ("Decane", "n-Decane"), ("co2", "CarbonDioxide")]
)
def test_pure_fluids_answer_to_their_usual_names(spelling, name):
    assert pure_fluid(spelling).coolprop_name == name


def test_a_viscosity_that_nobody_measured_is_marked_as_an_estimate():
    assert "viscosity" in amine_solution("MDEA30").estimated
    assert not amine_solution("DEA30").estimated
    assert amine_solution("DEA10").estimated == {"heat_capacity"}


def test_a_blend_lies_between_its_parts():
    water, toluene = pure_fluid("water"), pure_fluid("toluene")
    expected = 0.75 * water.density(300, 1e6) + 0.25 * toluene.density(300, 1e6)
    assert blend({water: 3, toluene: 1}).density(300, 1e6) == pytest.approx(expected)
    assert blend({water: 1, toluene: 1e-9}) is water
