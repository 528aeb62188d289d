"""The last lines of a budget, for the uncertainty of the sample's state, composition and purity.

A result is reported for the temperature, pressure and composition that were read. The true ones differ a
little, and the slopes of the property turn those differences into an uncertainty of the result.
"""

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
"""A slope this many times its usual bound shows that the sample is no ordinary liquid."""


class MeasuredProperty(NamedTuple):
    """A property that a rig measures, with bounds on the slopes of ln y for ordinary samples."""

    name: str
    """The name of the `Fluid` method that gives the property."""
    per_si: float
    """The factor from the SI unit to the unit of the results."""
    per_K: float
    per_MPa: float
    per_fraction: float
    """The bound on the slope against a mass or mole fraction."""


DENSITY = MeasuredProperty("density", 1.0, 1.5e-3, 2e-3, 0.5)
VISCOSITY = MeasuredProperty("viscosity", 1e3, 0.04, 0.015, 5.0)
HEAT_CAPACITY = MeasuredProperty("heat_capacity", 1e-3, 4e-3, 3e-3, 1.0)


class MeasuredValue(NamedTuple):
    """The value that a working equation gives, with the uncertain state at which it holds.

    `flags` and the columns in `extras` are passed on to the result.
    """

    value: Uncertain
    T_K: Uncertain
    p_MPa: Uncertain
    flags: Iterable[str] = ()
    extras: Mapping[str, float] = {}


def finish_budget(
    measured: MeasuredValue,
    measured_property: MeasuredProperty,
    budget: Budget,
    observation: Observation,
    context: Context[Any],
    stated: Slopes | None = None,
) -> Result:
    """Add the budget lines for the sample's state, composition and purity, and return the result.

    `stated` holds the user's bounds on the relative slopes against T and p. Each is used where it is steeper
    than the slope that is found. The result of a mixture also gets its composition as extra columns. It is
    flagged if the mixture should have been weighed and was not, or if a simulation used a stand-in.
    """
    sample, flags, extras = sample_of(context.plan, observation), list(measured.flags), dict(measured.extras)
    y = measured.value * (
        1 - _state_error(measured, measured_property, budget, observation, context, stated or Slopes(), flags)
    )
    if sample.recipe:
        constants = WeighingConstants.if_present(context.bench)
        weighing = {
            "weighing_u_g": constants.weighing_u_g if constants else None,
            "sealed": True,
            **observation.declared,
        }
        composition = composition_of(sample, weighing, context.plan.weighing, budget)
        y *= 1 - _composition_error(
            sample, getattr(composition, sample.recipe.keys.basis), measured_property, observation
        )
        extras |= columns_of(sample, composition, budget)
        if sample.weighed and "weighed_g" not in observation.declared:
            flags.append(translatable("The mixture was not weighed, so its composition is only the plan's"))
    for source, u, slope in purity.effects(
        sample, measured_property.name, observation.T_K, observation.p_MPa, context.bench
    ):
        y *= 1 + slope * budget.normal(source, 0.0, u, "", common=True)
    if not context.bench.live and (stand_in := stand_in_description(sample, measured_property.name)):
        flags.append(translatable("Simulated with a stand-in: {lent}", lent=stand_in))
    return budget.result(y, flags, extras)


def stand_in_description(sample: Sample, quantity: str) -> str:
    """Return a description of what a simulation uses in place of real data for this property, or ""."""
    return sample.lent or ("an estimate" if quantity in sample.stand_in.estimated else "")


def literature(measured_property: MeasuredProperty) -> Callable[[Plan, Observation], float | None]:
    """Return a function for `Method.reference`, which gives the published value at an observation's state."""

    def reference(plan: Plan, observation: Observation) -> float | None:
        try:
            return published(
                sample_of(plan, observation).fluid, measured_property, observation.T_K, observation.p_MPa
            )
        except InputError:
            return None

    return reference


def published(fluid: Fluid, measured_property: MeasuredProperty, T_K: float, p_MPa: float) -> float | None:
    """Return the fluid's published value in the unit of the results, or None if it has none at this state."""
    known = fluid.knows(measured_property.name, T_K, p_MPa * MPA)
    return (
        getattr(fluid, measured_property.name)(T_K, p_MPa * MPA) * measured_property.per_si if known else None
    )


def _state_error(
    measured: MeasuredValue,
    measured_property: MeasuredProperty,
    budget: Budget,
    observation: Observation,
    context: Context[Any],
    stated: Slopes,
    flags: list[str],
) -> Uncertain:
    """Return the relative error of the result that the errors in temperature and pressure cause.

    The slopes come from the fluid's model where data support it, and otherwise from the run's own points. A
    slope with a known sign multiplies the sensor's own error, so the part shared with the calibration
    cancels. A bound has no sign, and becomes an independent budget line.
    """
    fluid, state = sample_of(context.plan, observation).fluid, (observation.T_K, observation.p_MPa)
    found = model = slopes.from_model(fluid, measured_property.name, *state)
    if None in model or not slopes.is_known(fluid, measured_property.name, *state):
        found = slopes.from_points(context.run_results, observation, value_of(measured.value))
    usual = (measured_property.per_K, measured_property.per_MPa)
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
    sample: Sample,
    fractions: Sequence[Uncertain],
    measured_property: MeasuredProperty,
    observation: Observation,
) -> Uncertain:
    """Return the relative error of the result that the errors in the fractions cause."""
    error = 0.0
    for index, share in enumerate(fractions[:-1]):
        if getattr(share, "u", 0.0):
            slope = measured_property.per_fraction
            with suppress(PropertyUnavailable):
                step, shifted = _shifted(sample, index)
                there, here = (
                    each.as_liquid(measured_property.name, observation.T_K, observation.p_MPa * MPA)
                    for each in (shifted, sample.fluid)
                )
                # A table holds only one composition, so it gives no slope.
                slope = slope if sample.facts.table_data else math.log(there / here) / step
            error += slope * (share - value_of(share))
    return error


@lru_cache(maxsize=64)
def _shifted(sample: Sample, index: int) -> tuple[float, Fluid]:
    """Return a small step in one fraction, and the fluid with that step taken from the last component."""
    assert sample.recipe is not None
    fractions = list(sample.recipe.fractions)
    step = -min(1e-4, 0.01 * fractions[index]) or 1e-6
    fractions[index], fractions[-1] = fractions[index] + step, fractions[-1] - step
    return step, sample.at(sample.recipe.at(fractions))
