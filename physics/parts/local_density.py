"""A liquid's density near its present state, without asking the equation of state at every step."""

from physics.fluids.base import Fluid, PropertyUnavailable

RENEW_KG_M3 = 0.2
RENEW_K = 0.25
ASSUMED_HEAT_CAPACITY = 3900.0


class LocalDensity:
    """A tangent plane, renewed often enough to stay within about 0.002 kg/m³ of a liquid's equation."""

    def __init__(self, fluid: Fluid, T: float, p: float) -> None:
        self.fluid = fluid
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
        self.vapour_pressure = fluid.vapour_pressure(T)
        # Stay on the liquid side, also for the neighbouring states that give the slopes.
        self._floor = 1.002 * self.vapour_pressure + 1000.0
        self._T, self._p = T, max(p, self._floor)
        self._rho = fluid.density(T, self._p)
        self._per_K = (self._rho - fluid.density(T - 0.01, self._p)) / 0.01
        self.per_Pa = (fluid.density(T, self._p + 1e4) - self._rho) / 1e4
        try:
            heat_capacity = fluid.heat_capacity(T, self._p)
        except PropertyUnavailable:
            heat_capacity = ASSUMED_HEAT_CAPACITY
        self.warming_K_Pa = -T * self._per_K / (self._rho**2 * max(heat_capacity, 500.0))
        """The isentropic (∂T/∂p) = T·α/(ρ·c_p)."""
