"""What goes into the cell."""

from collections.abc import Sequence

from physics.constants import MPA
from physics.fluids.base import Fluid
from physics.fluids.loaded import MIXTURE_NAMES, SOLVENT_G, Charge, LoadedMixture, loaded_mixture
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean
from virtuallab.engine.plan import Plan
from virtuallab.samples.catalogue import sample_of


def fluid_of(plan: Plan) -> Fluid:
    if plan.sample_data is None and plan.sample.lower() in MIXTURE_NAMES:
        return loaded_mixture(plan.sample.lower())
    try:
        return sample_of(plan)
    except InputError as error:
        raise InputError(f"{error}{did_you_mean(plan.sample, MIXTURE_NAMES)}") from None


def charges_of(plan: Plan) -> Sequence[Charge]:
    """Any other liquid goes in whole."""
    fluid = fluid_of(plan)
    return fluid.charges if isinstance(fluid, LoadedMixture) else [Charge(plan.sample, 1.0, SOLVENT_G)]


def has_gas(plan: Plan) -> bool:
    return bool(getattr(fluid_of(plan), "has_gas", False))


def bubble_MPa(plan: Plan, T_K: float) -> float:
    return fluid_of(plan).vapour_pressure(T_K) / MPA
