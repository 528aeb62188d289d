"""A liquid's density near its present state, without asking the equation of state at every step."""

from physics.fluids.base import Fluid, clear_of_boiling

RENEW_KG_M3 = 0.2
RENEW_K = 0.25


class LocalDensity:
    """A tangent plane, renewed often enough to stay within about 0.002 kg/m³ of a liquid's equation."""

    def __init__(self, fluid: Fluid, T: float, p: float) -> None:
        self.fluid, self._T = fluid, 0.0
        self._renew(T, p)

    def at(self, T: float, p: float) -> float:
        return self._rho + self._per_K * (T - self._T) + self.per_Pa * (p - self._p)

    def follow(self, T: float, p: float) -> bool:
        """Move the plane if (T, p) has left it behind, and say whether it moved."""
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
        """The isentropic (∂T/∂p) = T·α/(ρ·c_p)."""
