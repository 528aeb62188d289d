"""A cylinder that sinks through the narrow annulus of a closed tube, which can be turned over."""

import math
from dataclasses import dataclass

from physics.constants import MPA, STANDARD_GRAVITY
from physics.seeds import Seeds

TOUCHES_WALL_DEG = 10.0
QUICKEST = 60.0
"""ρ·v of water at 393 K, in kg/(m²·s)."""


@dataclass(frozen=True, kw_only=True)
class BodyDesign:
    diameter_mm: float = 6.20
    bore_mm: float = 6.52
    travel_mm: float = 380.0
    density_kg_m3: float
    density_u: float
    turning_s: float
    empirical_drag_share: float = 0.727
    empirical_viscosity_mPas: float = 0.057
    """These two are not theory: they bring the ideal annulus onto the real rig's calibration line."""
    scatter: float = 0.0035
    """Relative standard deviation of the drag from fall to fall."""
    refill_shift: float = 0.0
    settling_shift: float = 0.0
    """The same from filling to filling and from state to state, as the body finds another way down."""
    eccentricity: float = 0.2
    inertia_mPas: float = 0.005
    """By so much the inertia of the quickest falls may differ from the mean that the published line has."""
    expansion_per_K: float = 1.6e-5
    compression_per_MPa: float = 6e-6

    @property
    def ideal_drag(self) -> float:
        """Drag per unit of the body's volume, viscosity and speed, in 1/m²."""
        inner, outer = self.diameter_mm / 2e3, self.bore_mm / 2e3
        annulus = math.log(outer / inner) - (outer**2 - inner**2) / (outer**2 + inner**2)
        return 2 / (inner**2 * annulus)


class FallingBody:
    """`position_m` runs from 0, at the top of the upright tube, to `travel_m`."""

    def __init__(self, design: BodyDesign, seeds: Seeds) -> None:
        self.design = design
        self.density = design.density_kg_m3 + design.density_u * float(seeds.hidden("body").standard_normal())
        self.position_m = self.travel_m = design.travel_mm / 1e3
        self.speed_m_s = self.turned_deg = 0.0
        self.inverted = False
        """Where the solenoid is turning the tube to."""
        self.tilt_deg = 0.0
        self.stuck = False
        self.sticking = 0.0
        """The mean share of its weight that friction takes. It differs from fall to fall."""
        self._random = seeds.random("body")
        self._drag = self._ideal_drag = design.ideal_drag
        self._pull = self._deformed = 1.0
        self._shift, self._inertia = (
            seeds.shifts("body's way"),
            design.inertia_mPas * 1e-3 * seeds.flaw("inertia") / QUICKEST,
        )
        self._refilled = self._settled = 0.0
        self._state = (False, 0.0, 0.0)

    def feel(self, filled: bool, T: float, p: float) -> None:
        """Bore and body change with the state, and with it where in the bore the body falls."""
        design, (was_filled, at_K, at_Pa) = self.design, self._state
        if filled == was_filled and abs(T - at_K) < 1 and abs(p - at_Pa) < MPA:
            return
        if filled != was_filled:
            self._refilled = design.refill_shift * self._shift()
        self._state, self._settled = (filled, T, p), design.settling_shift * self._shift()
        self._deformed = (1 + 2 * design.expansion_per_K * (T - 293.15)) * (
            1 - 2 * design.compression_per_MPa * p / MPA / 3
        )

    @property
    def at_rest(self) -> bool:
        if self.turned_deg != 180 * self.inverted:
            return False
        return self.stuck or self.position_m == (0.0 if self.inverted else self.travel_m)

    def step(self, dt: float, density: float, viscosity: float) -> None:
        """ρ_s·dv/dt = (ρ_s − ρ)·g·cos θ − k·η·v, solved exactly over the step. No liquid: `viscosity` 0."""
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
        acceleration = gravity * (1 - density / self.density) * self._pull
        if viscosity:
            inertia = design.empirical_viscosity_mPas * 1e-3 + self._inertia * min(
                density * abs(self.speed_m_s), QUICKEST
            )
            lag_s = self.density / (self._drag * self._deformed * (viscosity + inertia))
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
        # A leaning tube puts the body off centre, and an eccentric annulus passes 1 + 1.5·e² times the flow.
        usual = self.design.eccentricity
        squared = usual**2 + (self._refilled + self._settled) * (1 + 1.5 * usual**2) / 1.5
        squared = min(abs(squared) + (self.tilt_deg / TOUCHES_WALL_DEG) ** 2, 1.0)
        share = self.design.empirical_drag_share * math.exp(
            self.design.scatter * self._random.standard_normal()
        )
        self._drag = self._ideal_drag * share * (1 + 1.5 * usual**2) / (1 + 1.5 * squared)
        self._pull = max(1 - self.sticking * self._random.standard_exponential(), 0.0)
