"""The density of carbon dioxide by the Span–Wagner equation of state, in the units of the readings."""

from physics.constants import MPA
from physics.fluids.pure import pure_fluid


def co2_density(T_K: float, p_MPa: float) -> float:
    """Return the density of pure CO₂ in kg/m³. A pressure below 0.01 MPa is taken to be 0.01 MPa."""
    return pure_fluid("CO2").density(T_K, max(p_MPa, 0.01) * MPA)
