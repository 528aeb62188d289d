import pytest

from physics.parts.falling_body import BodyDesign, FallingBody
from physics.seeds import Seeds

IDEAL = BodyDesign(
    density_kg_m3=7673,
    turning_s=2,
    density_u=0,
    empirical_drag_share=1,
    empirical_viscosity_mPas=0,
    scatter=0,
)


def released():
    body = FallingBody(IDEAL, Seeds(1, 1))
    body.position_m = 0.0
    return body


def test_the_ideal_annulus_has_the_textbook_slope():
    body = released()
    body.step(1.0, 1000.0, 1e-3)
    assert 1.0 / ((7673 - 1000) * 0.1 / body.speed_m_s) == pytest.approx(2.0e-5, rel=0.01)


@pytest.mark.parametrize(("density", "viscosity"), [(0.0, 0.0), (1e-6, 1e-9)])
def test_without_drag_it_falls_freely(density, viscosity):
    body = released()
    for _ in range(4):
        body.step(0.05, density, viscosity)
    assert body.position_m == pytest.approx(9.80665 * 0.2**2 / 2, rel=1e-3)
