"""A simulated syringe pump for liquid CO₂, with a chilled cylinder."""

import math

from physics.constants import CM3, MPA
from physics.fluids.pure import pure_fluid

CYLINDER_K = 283.15
DEAD_VOLUME = 1.3 * CM3
"""The volume in m³ that is left when the piston is fully in."""
BOTTLE_PA = 6.0 * MPA
"""The pressure of the CO₂ supply bottle."""
TOP_FLOW = 25 * CM3 / 60
"""The highest flow, in m³/s."""


class SimulatedSyringePump:
    """A syringe pump that runs at constant pressure if `holds_pressure` is set, or else at constant flow.

    `capacity` is its full volume and `volume` is what it can still deliver, both in m³. `mass` is the CO₂ in
    the cylinder in kg. Pressures are in Pa, and flows are in m³/s.
    """

    def __init__(self, capacity: float) -> None:
        self.capacity = capacity
        self._co2 = pure_fluid("CO2")
        self.volume = 0.0
        self.bottle_density = self._co2.density(CYLINDER_K, BOTTLE_PA)
        self.mass = DEAD_VOLUME * self.bottle_density
        self.state = "stop"
        """What the pump is doing: ``stop``, ``run`` or ``refill``."""
        self.holds_pressure = True
        self.set_pressure, self.set_flow, self.refill_flow = BOTTLE_PA, 0.0, TOP_FLOW
        self.highest_pressure = math.inf
        """The pressure limit in Pa, above which the pump stops by itself."""
        self.flow = self.drawn_kg = 0.0

    def pressure(self, less_mass: float = 0.0) -> float:
        """Return the cylinder's pressure in Pa by CO₂'s equation of state, with `less_mass` kg taken out."""
        return self._co2.pressure(CYLINDER_K, max(self.mass - less_mass, 1e-12) / (self.volume + DEAD_VOLUME))

    def move(self, dt: float, mass_at_setpoint: float) -> bool:
        """Move the piston for `dt` seconds, and return whether the set pressure has been reached.

        `mass_at_setpoint` is the mass in kg that the cylinder would hold at the set pressure.
        """
        if self.state == "run" and self.flow > 0 and self.pressure() > self.highest_pressure:
            self.state = "stop"
        if self.state == "refill":
            wanted, top = self.capacity, self.refill_flow
        elif self.state == "run" and self.holds_pressure:
            wanted = mass_at_setpoint / self._co2.density(CYLINDER_K, self.set_pressure) - DEAD_VOLUME
            top = TOP_FLOW
        else:
            wanted, top = 0.0, self.set_flow if self.state == "run" else 0.0
        volume = min(max(wanted, self.volume - top * dt, 0.0), self.volume + top * dt, self.capacity)
        self.flow, self.volume = (self.volume - volume) / dt, volume
        if self.state == "refill" and volume == self.capacity:
            self.state = "stop"
        return self.state == "run" and self.holds_pressure and volume == wanted

    def join_bottle(self) -> None:
        """Exchange CO₂ with the supply bottle until the cylinder is at the bottle's pressure."""
        drawn = (self.volume + DEAD_VOLUME) * self.bottle_density - self.mass
        self.mass, self.drawn_kg = self.mass + drawn, self.drawn_kg + drawn
