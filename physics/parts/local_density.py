"""A linear approximation of a liquid's density, which avoids calling the equation of state at every step."""

from physics.fluids.base import Fluid, clear_of_boiling

RENEW_KG_M3 = 0.2
"""The plane is recalculated when pressure has changed the density by this much."""
RENEW_K = 0.25
"""The plane is recalculated when the temperature has changed by this much."""


class LocalDensity:
    """The tangent plane of a liquid's density ρ(T, p), with `T` in K and `p` in Pa.

    `follow` renews it often enough to stay within about 0.002 kg/m³ of the liquid's equation. `per_Pa` is
    ∂ρ/∂p in kg/(m³·Pa), and `vapour_pressure` is in Pa, both at the state of the plane.
    """

    def __init__(self, fluid: Fluid, T: float, p: float) -> None:
        self.fluid, self._T = fluid, 0.0
        self._renew(T, p)

    def at(self, T: float, p: float) -> float:
        """Return the density in kg/m³ on the present plane."""
        return self._rho + self._per_K * (T - self._T) + self.per_Pa * (p - self._p)

    def follow(self, T: float, p: float) -> bool:
        """Recalculate the plane if (T, p) is too far from it, and return whether that was done."""
        if abs(T - self._T) < RENEW_K and abs(max(p, self._floor) - self._p) * self.per_Pa < RENEW_KG_M3:
            return False
        self._renew(T, p)
        return True

    def _renew(self, T: float, p: float) -> None:
        fluid = self.fluid
        if T != self._T:
            self.vapour_pressure = fluid.vapour_pressure(T)
        self._floor = clear_of_boiling(self.vapour_pressure)
        self._T, self._p = T, max(p, self._floor)
        self._rho, self._per_K, self.per_Pa, heat_capacity = fluid.tangent(T, self._p)
        self.warming_K_Pa = -T * self._per_K / (self._rho**2 * max(heat_capacity, 500.0))
        """The warming on isentropic compression, (∂T/∂p) = T·α/(ρ·c_p), in K/Pa."""
