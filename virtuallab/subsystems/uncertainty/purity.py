"""The budget lines for the impurities and the water in a sample that comes ready-made."""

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
    """A budget line for an impurity: an error `u` in its fraction changes the property by `slope`·`u`.

    The change is relative, and `source` is the name of the budget line.
    """

    source: str
    u: float
    slope: float


def effects(
    sample: Sample, quantity: str, T_K: float, p_MPa: float, bench: Bench
) -> Iterator[ImpurityEffect]:
    """Yield the budget lines for the impurities of a ready-made sample.

    Nothing is corrected: the whole amount of an impurity counts as a standard uncertainty. An amine solution
    takes its slopes from its model. Any other sample gets lines only if it states a purity or a water
    content. Its slope is the bench's `impurity_effect`, or for a gas |1 − M/M_air| if that is larger.
    """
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
