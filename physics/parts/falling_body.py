"""The falling body of the viscometer: a cylinder that sinks in a closed tube, which can be turned over.

Its drag is that of laminar flow through the narrow annulus, with empirical corrections.
"""

import math
from dataclasses import dataclass

from physics.constants import MPA, STANDARD_GRAVITY
from physics.seeds import Seeds

TOUCHES_WALL_DEG = 10.0
"""The tilt of the tube at which the body touches the wall."""
QUICKEST = 60.0
"""The product ρ·v of density and speed in the fastest fall (water at 393 K), in kg/(m²·s)."""


@dataclass(frozen=True, kw_only=True)
class BodyDesign:
    """The constants of a simulated falling body and its tube."""

    diameter_mm: float = 6.20
    bore_mm: float = 6.52
    travel_mm: float = 380.0
    density_kg_m3: float
    density_u: float
    """The standard uncertainty of the body's density, in kg/m³."""
    turning_s: float
    """The time that it takes to turn the tube over."""
    empirical_drag_share: float = 0.727
    """The real drag divided by that of the ideal annulus, matched to the real rig's calibration line."""
    empirical_viscosity_mPas: float = 0.057
    """An offset added to the viscosity. It is also matched to that line, and does not come from theory."""
    scatter: float = 0.0035
    """The relative standard deviation of the drag from fall to fall."""
    refill_shift: float = 0.0
    """The relative standard deviation of the drag from filling to filling, as the body's path changes."""
    settling_shift: float = 0.0
    """The relative standard deviation of the drag from state to state, for the same reason."""
    eccentricity: float = 0.2
    """The usual distance of the body from the axis, as a fraction of the gap."""
    inertia_mPas: float = 0.005
    """The standard deviation of the viscosity error that inertia causes in the fastest falls.

    It is the difference from the mean effect, which the published calibration line includes.
    """
    expansion_per_K: float = 1.6e-5
    """The linear thermal expansion coefficient of body and tube."""
    compression_per_MPa: float = 6e-6
    """The volume compressibility of body and tube."""

    @property
    def ideal_drag(self) -> float:
        """The drag in a concentric annulus per unit of the body's volume, viscosity and speed, in 1/m²."""
        inner, outer = self.diameter_mm / 2e3, self.bore_mm / 2e3
        annulus = math.log(outer / inner) - (outer**2 - inner**2) / (outer**2 + inner**2)
        return 2 / (inner**2 * annulus)


class FallingBody:
    """The motion of the body in its tube.

    `position_m` runs from 0, at the top of the upright tube, to `travel_m`. `density` is the body's true
    density in kg/m³, and `tilt_deg` is the tube's deviation from the vertical.
    """

    def __init__(self, design: BodyDesign, seeds: Seeds) -> None:
        self.design = design
        self.density = design.density_kg_m3 + design.density_u * float(seeds.hidden("body").standard_normal())
        self.position_m = self.travel_m = design.travel_mm / 1e3
        self.speed_m_s = self.turned_deg = 0.0
        self.inverted = False
        """Whether the solenoid is commanded to hold the tube upside down."""
        self.tilt_deg = 0.0
        self.stuck = False
        self.sticking = 0.0
        """The mean fraction of the body's weight that friction takes. The fraction differs between falls."""
        self._random = seeds.random("body")
        self._drag = self._ideal_drag = design.ideal_drag
        self._weight_factor = self._deformation_factor = 1.0
        self._shift, self._inertia = (
            seeds.shifts("body's way"),
            design.inertia_mPas * 1e-3 * seeds.flaw("inertia") / QUICKEST,
        )
        self._refill_shift = self._settling_shift = 0.0
        self._state = (False, 0.0, 0.0)

    def set_state(self, filled: bool, T: float, p: float) -> None:
        """Update the body for the state of the cell: whether it is filled, `T` in K and `p` in Pa.

        Body and bore deform with the state, and the body takes a slightly different path. Changes of less
        than 1 K and 1 MPa are ignored.
        """
        design, (was_filled, at_K, at_Pa) = self.design, self._state
        if filled == was_filled and abs(T - at_K) < 1 and abs(p - at_Pa) < MPA:
            return
        if filled != was_filled:
            self._refill_shift = design.refill_shift * self._shift()
        self._state, self._settling_shift = (filled, T, p), design.settling_shift * self._shift()
        self._deformation_factor = (1 + 2 * design.expansion_per_K * (T - 293.15)) * (
            1 - 2 * design.compression_per_MPa * p / MPA / 3
        )

    @property
    def at_rest(self) -> bool:
        """Whether the tube has finished turning, and the body is stuck or lies at the lower end."""
        if self.turned_deg != 180 * self.inverted:
            return False
        return self.stuck or self.position_m == (0.0 if self.inverted else self.travel_m)

    def step(self, dt: float, density: float, viscosity: float) -> None:
        """Advance by `dt` seconds in a fluid of `density` in kg/m³ and `viscosity` in Pa·s.

        The equation ρ_s·dv/dt = (ρ_s − ρ)·g·cos θ − k·η·v is solved exactly over the step. Pass a viscosity
        of 0 if there is no liquid.
        """
        design = self.design
        if to_go := 180 * self.inverted - self.turned_deg:
            most = 180 * dt / design.turning_s
            self.turned_deg = (
                180.0 * self.inverted if abs(to_go) <= most else self.turned_deg + math.copysign(most, to_go)
            )
            self._draw_fall()
        if self.stuck:
            self.speed_m_s = 0.0
            return
        gravity = STANDARD_GRAVITY * math.cos(math.radians(self.turned_deg + self.tilt_deg))
        acceleration = gravity * (1 - density / self.density) * self._weight_factor
        if viscosity:
            inertia = design.empirical_viscosity_mPas * 1e-3 + self._inertia * min(
                density * abs(self.speed_m_s), QUICKEST
            )
            lag_s = self.density / (self._drag * self._deformation_factor * (viscosity + inertia))
            terminal = acceleration * lag_s
            gained = (self.speed_m_s - terminal) * math.expm1(-dt / lag_s)
            self.position_m += terminal * dt - gained * lag_s
            self.speed_m_s += gained
        else:
            self.position_m += (self.speed_m_s + acceleration * dt / 2) * dt
            self.speed_m_s += acceleration * dt
        if not 0 < self.position_m < self.travel_m:
            self.position_m, self.speed_m_s = min(max(self.position_m, 0.0), self.travel_m), 0.0

    def _draw_fall(self) -> None:
        """Draw the random drag and friction of the next fall."""
        # A leaning tube puts the body off centre, and an eccentric annulus passes 1 + 1.5·e² times the flow.
        usual = self.design.eccentricity
        squared = usual**2 + (self._refill_shift + self._settling_shift) * (1 + 1.5 * usual**2) / 1.5
        squared = min(abs(squared) + (self.tilt_deg / TOUCHES_WALL_DEG) ** 2, 1.0)
        share = self.design.empirical_drag_share * math.exp(
            self.design.scatter * self._random.standard_normal()
        )
        self._drag = self._ideal_drag * share * (1 + 1.5 * usual**2) / (1 + 1.5 * squared)
        self._weight_factor = max(1 - self.sticking * self._random.standard_exponential(), 0.0)
