"""The plan's gas, and the states at which it is one."""

from functools import lru_cache

from physics.constants import MPA
from physics.fluids.base import PropertyUnavailable
from physics.fluids.gases import Gas, PcSaftGas, PureGas, ReferenceGas
from physics.fluids.pcsaft import COMPONENTS
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean
from virtuallab.engine.plan import State
from virtuallab.methods.sinker.plan import Mixture, SinkerPlan

MIXTURES = {
    f"hydrogen-propane-{propane:.2f}": Mixture(
        components=["hydrogen", "propane"], x=round(1 - propane, 2), model="pcsaft", k_ij=0.058
    )
    for propane in (0.05, 0.10, 0.17)
}
NAMES = ("nitrogen", "argon", "methane", "hydrogen", "helium", "CO2", *MIXTURES)
DEW_MARGIN_K, DEW_MARGIN = 0.5, 0.97


def gas_of(plan: SinkerPlan) -> Gas:
    mixture = plan.mixture or MIXTURES.get(plan.sample.lower())
    if mixture:
        first, second = (name.lower() for name in mixture.components)
        return _mixture(first, second, mixture.x, mixture.model, mixture.k_ij)
    try:
        return PureGas(plan.sample)
    except KeyError:
        raise InputError(
            f"Unknown sample {plan.sample!r}.{did_you_mean(plan.sample, NAMES)} Name a pure gas that "
            f"CoolProp knows or one of {', '.join(MIXTURES)}, or describe it under [mixture]."
        ) from None


@lru_cache(maxsize=16)
def _mixture(first: str, second: str, x: float, model: str, k_ij: float) -> Gas:
    if first == second:
        raise InputError(f"[mixture]: both components are {first}. Name two different gases.")
    try:
        if model == "pcsaft":
            return PcSaftGas(COMPONENTS[first], COMPONENTS[second], x, k_ij)
        return ReferenceGas(first, second, x)
    except KeyError:
        known = ", ".join(COMPONENTS) if model == "pcsaft" else "CoolProp's pure fluids"
        raise InputError(
            f"[mixture]: the {model} model does not know both {first} and {second}. Choose from {known}."
        ) from None
    except PropertyUnavailable as error:
        raise InputError(f"[mixture]: {error}. Choose another pair.") from None


def dew_MPa(plan: SinkerPlan, T_K: float) -> float | None:
    dew_Pa = gas_of(plan).dew_pressure(T_K)
    return dew_Pa and dew_Pa / MPA


def is_gas(plan: SinkerPlan, state: State) -> bool:
    """Safely below the dew line. Venting from above a mixture's two-phase band would pass through it."""
    dew = dew_MPa(plan, state.T_K - DEW_MARGIN_K)
    return dew is None or state.p_MPa < DEW_MARGIN * dew


def model_density(plan: SinkerPlan, T_K: float, p_MPa: float) -> float | None:
    try:
        return gas_of(plan).density(T_K, p_MPa * MPA)
    except (InputError, PropertyUnavailable):
        return None
