"""What a sample that comes ready-made may differ by from its name."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from physics.constants import MPA
from physics.fluids.amines import AmineSolution
from virtuallab.base.text import translatable
from virtuallab.engine.bench import Bench
from virtuallab.samples.sample import Sample
from virtuallab.samples.substances import AMINES, Assay, Substance
from virtuallab.subsystems.constants import PurityConstants
from virtuallab.subsystems.sample_preparation.composition import READY_MADE_U

AIR_G_MOL = 28.96


class ImpurityEffect(NamedTuple):
    """An error of `u` in some share changes the property by `slope` times that, relatively."""

    source: str
    u: float
    slope: float


def effects(
    sample: Sample, quantity: str, T_K: float, p_MPa: float, bench: Bench
) -> Iterator[ImpurityEffect]:
    """Nothing is corrected for: an impurity counts as an error of its whole size."""
    fluid, facts = getattr(sample.fluid, "base", sample.fluid), sample.facts
    if sample.recipe is None and isinstance(fluid, AmineSolution):
        for amine, w in fluid.fractions.items():
            bottle = Substance(amine, facts, fluid, AMINES[amine])
            slope = fluid.slope_per_fraction(amine, quantity, T_K, p_MPa * MPA)
            lacking = Assay(1 - bottle.purity.value, bottle.purity.u)
            yield ImpurityEffect(
                translatable("Purity of {name}", name=amine), math.hypot(*lacking), slope * w
            )
            yield ImpurityEffect(
                translatable("Water in {name}", name=amine), math.hypot(*bottle.water), slope * w
            )
            yield ImpurityEffect(
                translatable("Composition as stated"), min(READY_MADE_U[False], 0.01 * w), slope
            )
    elif facts.purity is not None or facts.water is not None:
        effect, whole = PurityConstants.of(bench).impurity_effect, sample.substance
        if sample.gaseous and not math.isnan(whole.molar_mass_g):
            effect = max(effect, abs(1 - whole.molar_mass_g / AIR_G_MOL))
        yield ImpurityEffect(
            translatable("Purity of the sample"), math.hypot(1 - whole.purity.value, whole.purity.u), effect
        )
        yield ImpurityEffect(translatable("Water in the sample"), math.hypot(*whole.water), effect)
