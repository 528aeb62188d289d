"""Carbon dioxide by Span–Wagner, in the units of the readings."""

from physics.constants import MPA
from physics.fluids.pure import pure_fluid


def co2_density(T_K: float, p_MPa: float) -> float:
    return pure_fluid("CO2").density(T_K, max(p_MPa, 0.01) * MPA)
