"""Finds the dew pressure of a sample, and the states at which it is safely a gas."""

from physics.constants import MPA
from physics.fluids.gases import Gas
from virtuallab.engine.plan import Plan, State
from virtuallab.samples.recipes import GAS_MIXTURES
from virtuallab.samples.sample import Sample, samples_of

NAMES = ("nitrogen", "argon", "methane", "hydrogen", "helium", "CO2", *GAS_MIXTURES)
"""The names of the samples that the window offers for this rig."""
DEW_MARGIN_K, DEW_MARGIN = 0.5, 0.97
"""A state must be below `DEW_MARGIN` times the dew pressure at a temperature `DEW_MARGIN_K` lower."""


def gas_of(sample: Sample) -> Gas:
    """Return the sample's fluid, which on this rig is always a `Gas`."""
    assert isinstance(sample.fluid, Gas)
    return sample.fluid


def dew_MPa(gas: Gas, T_K: float) -> float | None:
    """Return the dew pressure at `T_K`, or None if the gas has none there."""
    dew_Pa = gas.dew_pressure(T_K)
    return dew_Pa and dew_Pa / MPA


def lowest_dew_MPa(plan: Plan, T_K: float) -> float | None:
    """Return the lowest dew pressure of the plan's samples at `T_K`, or None if none has one."""
    return min(filter(None, (dew_MPa(gas_of(sample), T_K) for sample in samples_of(plan))), default=None)


def is_gas(gas: Gas, state: State) -> bool:
    """Return whether the state is safely below the dew line.

    States above a mixture's two-phase region do not count, because venting would pass through that region.
    """
    dew = dew_MPa(gas, state.T_K - DEW_MARGIN_K)
    return dew is None or state.p_MPa < DEW_MARGIN * dew
