"""The states at which a sample is a gas."""

from physics.constants import MPA
from physics.fluids.gases import Gas
from virtuallab.engine.plan import Plan, State
from virtuallab.samples.recipes import GAS_MIXTURES
from virtuallab.samples.sample import Sample, samples_of

NAMES = ("nitrogen", "argon", "methane", "hydrogen", "helium", "CO2", *GAS_MIXTURES)
DEW_MARGIN_K, DEW_MARGIN = 0.5, 0.97


def gas_of(sample: Sample) -> Gas:
    assert isinstance(sample.fluid, Gas)
    return sample.fluid


def dew_MPa(gas: Gas, T_K: float) -> float | None:
    dew_Pa = gas.dew_pressure(T_K)
    return dew_Pa and dew_Pa / MPA


def lowest_dew_MPa(plan: Plan, T_K: float) -> float | None:
    return min(filter(None, (dew_MPa(gas_of(sample), T_K) for sample in samples_of(plan))), default=None)


def is_gas(gas: Gas, state: State) -> bool:
    """Safely below the dew line. Venting from above a mixture's two-phase band would pass through it."""
    dew = dew_MPa(gas, state.T_K - DEW_MARGIN_K)
    return dew is None or state.p_MPa < DEW_MARGIN * dew
