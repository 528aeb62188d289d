"""A simulated vibrating U-tube: a mass on a spring whose stiffness and volume depend on T and p."""

import math
from dataclasses import dataclass

from physics.constants import MPA
from physics.correlations.damping import damping_share
from physics.fluids.base import Fluid, PropertyUnavailable
from physics.seeds import Seeds

CYCLE_K = 3.0
"""A change of temperature larger than this draws a new cycling shift."""


@dataclass(frozen=True)
class TubeDesign:
    """The constants of an ideal vibrating tube.

    Its period τ follows τ² = τ₀(T)²·[1 + ρ·(1 + α_V·t + β_V·p)/ρ₀₀]/(1 + β_τ·p), with t = T − 293.15 K.
    """

    empty_period_us: float = 2567.5
    """The period τ₀ of the evacuated tube at 293.15 K."""
    mass_density_kg_m3: float = 14800.0
    """ρ₀₀, the tube's own mass divided by its inner volume."""
    period_per_K: float = 1.1e-4
    """The relative growth of τ₀ with temperature."""
    volume_per_K: float = 3.7e-5
    """α_V, the relative growth of the inner volume with temperature."""
    volume_per_MPa: float = 1.5e-5
    """β_V, the relative growth of the inner volume with pressure."""
    stiffness_per_MPa: float = -4e-6
    """β_τ, the relative change of the stiffness with pressure."""

    def period_s(self, density: float, T: float, p: float) -> float:
        """Return the period of the ideal tube at `density` in kg/m³, `T` in K and `p` in Pa."""
        t, p_MPa = T - 293.15, p / MPA
        load = density * (1 + self.volume_per_K * t + self.volume_per_MPa * p_MPa) / self.mass_density_kg_m3
        empty_s = self.empty_period_us * 1e-6 * (1 + self.period_per_K * t)
        return empty_s * math.sqrt((1 + load) / (1 + self.stiffness_per_MPa * p_MPa))


@dataclass(frozen=True)
class TubeFlaws:
    """The sizes of a real tube's errors. Except for `damping`, each is a standard deviation of density."""

    damping: float = 0.0
    """The true viscous damping error divided by the one that `damping_share` predicts."""
    nonlinearity_kg_m3: float = 0.0
    """The error midway between vacuum and water, at both of which it is zero."""
    refill_shift_kg_m3: float = 0.0
    """The shift that is drawn anew whenever the tube is filled or emptied."""
    cycling_shift_kg_m3: float = 0.0
    """The shift that is drawn anew on filling, on emptying, and when T changes by more than `CYCLE_K`."""
    hysteresis_kg_m3: float = 0.0
    """The error after the pressure has come down by 100 MPa from its peak."""
    drift_kg_m3_day: float = 0.0
    """The steady drift in one day."""


class Tube:
    """A vibrating tube with the errors of `TubeFlaws`. At the start it has already drifted for `start_s`."""

    def __init__(self, design: TubeDesign, flaws: TubeFlaws, seeds: Seeds, start_s: float = 0.0) -> None:
        self._design, self._flaws, self._shift = design, flaws, seeds.shifts("tube")
        self._nonlinearity = flaws.nonlinearity_kg_m3 * seeds.flaw("tube's non-linearity") / 500**2
        self._hysteresis = flaws.hysteresis_kg_m3 * seeds.flaw("tube's hysteresis") / (100 * MPA)
        self._drift = flaws.drift_kg_m3_day * seeds.flaw("tube's drift") / 86400
        self._age_s, self._empty = start_s, True
        self._damped: tuple[Fluid | None, float, float] = (None, 0.0, 0.0)
        self._damping = self._cycled_K = self._peak_Pa = self._cycling = self._refilling = 0.0
        self._refill()

    def step(self, dt: float, fluid: Fluid | None, T: float, p: float) -> None:
        """Update the errors after `dt` seconds with `fluid` (None if empty) at `T` in K and `p` in Pa."""
        self._age_s += dt
        if (fluid is None) != self._empty:
            self._empty = fluid is None
            self._refill()
        if abs(T - self._cycled_K) > CYCLE_K:
            self._cycled_K, self._cycling = T, self._flaws.cycling_shift_kg_m3 * self._shift()
        self._peak_Pa = max(self._peak_Pa, p)
        was, at_K, at_Pa = self._damped
        if fluid is not was or abs(T - at_K) > 1 or abs(p - at_Pa) > 3 * MPA:
            self._damped, self._damping = (fluid, T, p), self._damping_of(fluid, T, p)

    def period_s(self, density: float, T: float, p: float) -> float:
        """Return the period, including the tube's errors, at `density` in kg/m³, `T` in K and `p` in Pa."""
        density_error = self._refilling + self._cycling + self._drift * self._age_s
        density_error += self._hysteresis * (self._peak_Pa - p) + density * (
            self._damping + self._nonlinearity * (density - 1000)
        )
        return self._design.period_s(density + density_error, T, p)

    def _refill(self) -> None:
        self._refilling, self._peak_Pa = self._flaws.refill_shift_kg_m3 * self._shift(), 0.0
        self._cycling = self._flaws.cycling_shift_kg_m3 * self._shift()

    def _damping_of(self, fluid: Fluid | None, T: float, p: float) -> float:
        """Return the relative density error from damping. An unknown viscosity is taken to be 1 mPa·s."""
        try:
            viscosity = fluid.as_liquid("viscosity", T, p) if fluid else 0.0
        except PropertyUnavailable:
            viscosity = 1e-3
        return self._flaws.damping * damping_share(1e3 * viscosity)
