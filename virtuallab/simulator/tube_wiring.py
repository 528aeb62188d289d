"""A vibrating tube that is as rough as its bench says."""

import math

from physics.parts.tube import TubeFlaws
from virtuallab.engine.bench import Bench
from virtuallab.subsystems.constants import TubeConstants


def tube_flaws(bench: Bench) -> TubeFlaws:
    """The reproducibility is that of a difference between two fillings."""
    constants, each = TubeConstants.of(bench), TubeConstants.of(bench).reproducibility_kg_m3 / math.sqrt(2)
    return TubeFlaws(
        damping=constants.damping,
        nonlinearity_kg_m3=constants.nonlinearity_kg_m3,
        refill_shift_kg_m3=0.8 * each,
        cycling_shift_kg_m3=0.6 * each,
        hysteresis_kg_m3=0.5 * each,
        drift_kg_m3_day=each,
    )


def tube_uncertainties(bench: Bench) -> dict[str, float]:
    constants = TubeConstants.of(bench)
    return {
        "tube_period_per_K": constants.period_per_K * constants.period_per_K_relative / math.sqrt(3),
        "flaw_damping": constants.damping * constants.damping_u_relative,
    }
