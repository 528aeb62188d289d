"""The standards of a bench that calibrates its own sensors."""

from physics.parts.standards import StandardsDesign
from virtuallab.engine.bench import Bench


def standards_design(bench: Bench) -> StandardsDesign:
    constants = bench.constants
    return StandardsDesign(
        constants["reference_U_K"] / 2,
        constants["tester_U_relative"] / 2,
        *(constants[name] for name in ("tester_area_m2", "tester_C", "gravity_m_s2")),
    )
