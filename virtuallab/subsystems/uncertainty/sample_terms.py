"""The last lines of every budget: a result belongs to the state and the composition that are reported."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Any, NamedTuple

from physics.constants import MPA
from physics.fluids.base import Fluid, PropertyUnavailable
from virtuallab.analysis.budget import Budget, Uncertain, value_of
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable
from virtuallab.engine.context import Context
from virtuallab.engine.plan import Plan
from virtuallab.records.model import Observation, Result
from virtuallab.samples.sample import Sample, sample_of
from virtuallab.subsystems.constants import WeighingConstants
from virtuallab.subsystems.sample_preparation.composition import columns_of, composition_of
from virtuallab.subsystems.uncertainty import purity, slopes
from virtuallab.subsystems.uncertainty.slopes import Slopes

UNUSUAL = 3.0
"""A slope so many times its usual bound shows a sample that is no ordinary liquid."""


class Property(NamedTuple):
    """What a rig measures, with the relative slopes that ordinary samples stay below."""

    name: str
    per_si: float
    per_K: float
    per_MPa: float
    per_fraction: float


DENSITY = Property("density", 1.0, 1.5e-3, 2e-3, 0.5)
VISCOSITY = Property("viscosity", 1e3, 0.04, 0.015, 5.0)
HEAT_CAPACITY = Property("heat_capacity", 1e-3, 4e-3, 3e-3, 1.0)


class Measured(NamedTuple):
    """A value of the working equation, with the uncertain state at which it holds."""

    value: Uncertain
    T_K: Uncertain
    p_MPa: Uncertain
    flags: Iterable[str] = ()
    extras: Mapping[str, float] = {}


def finish_budget(
    measured: Measured,
    what: Property,
    budget: Budget,
    seen: Observation,
    context: Context[Any],
    stated: Slopes | None = None,
) -> Result:
    """`stated` are the user's bounds. They count where they are steeper than what is found."""
    sample, flags, extras = sample_of(context.plan, seen), list(measured.flags), dict(measured.extras)
    y = measured.value * (1 - _state_error(measured, what, budget, seen, context, stated or Slopes(), flags))
    if sample.recipe:
        constants = WeighingConstants.if_present(context.bench)
        weighing = {
            "weighing_u_g": constants.weighing_u_g if constants else None,
            "sealed": True,
            **seen.declared,
        }
        composition = composition_of(sample, weighing, context.plan.weighing, budget)
        y *= 1 - _composition_error(sample, getattr(composition, sample.recipe.keys.basis), what, seen)
        extras |= columns_of(sample, composition, budget)
        if sample.weighed and "weighed_g" not in seen.declared:
            flags.append(translatable("The mixture was not weighed, so its composition is only the plan's"))
    for source, u, slope in purity.effects(sample, what.name, seen.T_K, seen.p_MPa, context.bench):
        y *= 1 + slope * budget.normal(source, 0.0, u, "", common=True)
    if not context.bench.live and (lent := borrowed(sample, what.name)):
        flags.append(translatable("Simulated with a stand-in: {lent}", lent=lent))
    return budget.result(y, flags, extras)


def borrowed(sample: Sample, quantity: str) -> str:
    """What a simulation has in place of this property of the sample, if it is no measurement of it."""
    return sample.lent or ("an estimate" if quantity in sample.stand_in.estimated else "")


def literature(what: Property) -> Callable[[Plan, Observation], float | None]:
    """A method's `reference`."""

    def reference(plan: Plan, seen: Observation) -> float | None:
        try:
            return published(sample_of(plan, seen).fluid, what, seen.T_K, seen.p_MPa)
        except InputError:
            return None

    return reference


def published(fluid: Fluid, what: Property, T_K: float, p_MPa: float) -> float | None:
    known = fluid.knows(what.name, T_K, p_MPa * MPA)
    return getattr(fluid, what.name)(T_K, p_MPa * MPA) * what.per_si if known else None


def _state_error(
    measured: Measured,
    what: Property,
    budget: Budget,
    seen: Observation,
    context: Context[Any],
    stated: Slopes,
    flags: list[str],
) -> Uncertain:
    """A slope with a sign shares the sensors' errors with the calibration, and what cancels does cancel."""
    fluid, state = sample_of(context.plan, seen).fluid, (seen.T_K, seen.p_MPa)
    found = model = slopes.of_model(fluid, what.name, *state)
    if None in model or not slopes.is_known(fluid, what.name, *state):
        found = slopes.of_points(context.run_results, seen, value_of(measured.value))
    usual = (what.per_K, what.per_MPa)
    steepness = max(abs(slope or 0.0) / bound for slope, bound in zip(found, usual, strict=True))
    if None in found and steepness > UNUSUAL:
        flags.append(
            translatable("The sample changes unusually fast, and no neighbouring point gives its other slope")
        )
    labels = (
        translatable("Sample's temperature, at a bound of its slope"),
        translatable("Sample's pressure, at a bound of its slope"),
    )
    error = 0.0
    for n, (reading, unit) in enumerate([(measured.T_K, "K"), (measured.p_MPa, "MPa")]):
        slope, bound = found[n], stated[n]
        if slope is None and bound is None:
            bound = max(usual[n] * max(steepness, 1.0), abs(model[n] or 0.0))
        if bound is not None and bound >= abs(slope or 0.0):
            error += bound * budget.normal(labels[n], 0.0, getattr(reading, "u", 0.0), unit, common=True)
        else:
            error += slope * (reading - value_of(reading))
    return error


def _composition_error(
    sample: Sample, fractions: Sequence[Uncertain], what: Property, seen: Observation
) -> Uncertain:
    error = 0.0
    for index, share in enumerate(fractions[:-1]):
        if getattr(share, "u", 0.0):
            slope = what.per_fraction
            with suppress(PropertyUnavailable):
                step, shifted = _shifted(sample, index)
                there, here = (
                    each.as_liquid(what.name, seen.T_K, seen.p_MPa * MPA) for each in (shifted, sample.fluid)
                )
                # A table, which holds one composition, has no slope to give.
                slope = slope if sample.facts.table_data else math.log(there / here) / step
            error += slope * (share - value_of(share))
    return error


@lru_cache(maxsize=64)
def _shifted(sample: Sample, index: int) -> tuple[float, Fluid]:
    """The sample with a little of one component exchanged for the last."""
    assert sample.recipe is not None
    fractions = list(sample.recipe.fractions)
    step = -min(1e-4, 0.01 * fractions[index]) or 1e-6
    fractions[index], fractions[-1] = fractions[index] + step, fractions[-1] - step
    return step, sample.at(sample.recipe.at(fractions))
