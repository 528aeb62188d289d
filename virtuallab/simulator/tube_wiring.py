"""Gives a simulated vibrating tube the imperfections that its bench's constants state."""

import math

from physics.parts.tube import TubeFlaws
from virtuallab.engine.bench import Bench
from virtuallab.subsystems.constants import TubeConstants


def tube_flaws(bench: Bench) -> TubeFlaws:
    """Return the tube's damping, non-linearity, shifts, hysteresis and drift, from the bench's constants.

    The stated reproducibility is that of the difference between two fillings, so one filling gets 1/√2 of it.
    """
    constants = TubeConstants.of(bench)
    each = constants.reproducibility_kg_m3 / math.sqrt(2)
    return TubeFlaws(
        damping=constants.damping,
        nonlinearity_kg_m3=constants.nonlinearity_kg_m3,
        refill_shift_kg_m3=0.8 * each,
        cycling_shift_kg_m3=0.6 * each,
        hysteresis_kg_m3=0.5 * each,
        drift_kg_m3_day=each,
    )


def tube_uncertainties(bench: Bench) -> dict[str, float]:
    """Return the standard uncertainties of the tube's temperature coefficient and damping, by parameter."""
    constants = TubeConstants.of(bench)
    return {
        "tube_period_per_K": constants.period_per_K * constants.period_per_K_relative / math.sqrt(3),
        "flaw_damping": constants.damping * constants.damping_u_relative,
    }
