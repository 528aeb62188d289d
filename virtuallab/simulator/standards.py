"""The simulated standards of a rig that calibrates its own sensors."""

from physics.parts.standards import StandardsDesign
from virtuallab.engine.bench import Bench
from virtuallab.subsystems.constants import StandardsConstants


def standards_design(bench: Bench) -> StandardsDesign:
    """Return the design of the reference thermometer and dead-weight tester, from the bench's constants."""
    constants = StandardsConstants.of(bench)
    return StandardsDesign(
        constants.reference_U_K / 2,
        constants.tester_U_relative / 2,
        constants.tester_area_m2,
        constants.tester_C,
        constants.gravity_m_s2,
    )
