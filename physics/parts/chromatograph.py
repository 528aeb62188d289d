"""A simulated liquid chromatograph (HPLC), which turns an injected mass of solute into a chromatogram."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from physics.seeds import Seeds

INTERVAL_S = 0.2
"""The time between two points of a chromatogram."""


@dataclass(frozen=True)
class ChromatographDesign:
    """The constants of a simulated HPLC. Signals are in milli-absorbance units (mAU)."""

    run_s: float = 360.0
    """The length of one chromatogram."""
    retention_s: float = 240.0
    width_s: float = 4.0
    """The standard deviation of the Gaussian part of the solute's peak."""
    tail_s: float = 3.0
    """The time constant of the peak's exponential tail."""
    front_s: float = 95.0
    """The time at which the solvent front appears."""
    noise_mAU: float = 0.03
    drift_mAU_s: float = 0.002
    """The mean slope of the baseline, in mAU/s."""
    full_scale_mAU: float = 2500.0
    """The signal at which the detector saturates."""
    repeatability: float = 0.004
    """The relative standard deviation of the peak area."""
    carry_over: float = 0.003
    """The fraction of the previous injection that is added to the next."""


class SimulatedChromatograph:
    """An HPLC that runs one injection at a time. `area_per_kg` is its response, in mAU·s per kg."""

    def __init__(self, design: ChromatographDesign, seeds: Seeds, area_per_kg: float) -> None:
        self.design, self.carry_over = design, design.carry_over
        self.report: Callable[[int, NDArray[np.float64], bool], None] = lambda number, signal, whole: None
        """Called with (run number, signal in mAU, whether saving is complete) as saving begins and ends."""
        self.number = 0
        self.elapsed_s: float | None = None
        """The time since the injection, or None while no run is in progress."""
        self._area_per_kg, self._random = area_per_kg, seeds.random("chromatograph")
        self._last_mass = 0.0
        self._signal = np.zeros(0)
        self._saving = False

    def inject(self, mass: float) -> None:
        """Inject `mass` kg of solute and start a run.

        An injection during a run is lost, but it still causes carry-over.
        """
        mass, self._last_mass = mass + self.carry_over * self._last_mass, mass
        if self.elapsed_s is None:
            self.number, self.elapsed_s, self._signal = self.number + 1, 0.0, self._detect(mass)

    def step(self, dt: float) -> None:
        """Advance the run by `dt` seconds. Saving its chromatogram takes one further step."""
        if self.elapsed_s is None:
            return
        self.elapsed_s += dt
        if self._saving:
            self.elapsed_s, self._saving = None, False
            self.report(self.number, self._signal, True)
        elif self.elapsed_s >= self.design.run_s:
            self._saving = True
            self.report(self.number, self._signal, False)

    def _detect(self, mass: float) -> NDArray[np.float64]:
        """Return the signal in mAU for `mass` kg: solute peak, solvent front, drift and noise."""
        design, normal = self.design, self._random.standard_normal
        t = np.arange(0.0, design.run_s + INTERVAL_S / 2, INTERVAL_S, dtype=np.float64)
        area = mass * self._area_per_kg * (1 + design.repeatability * normal())
        signal = (
            area * _tailing_peak(t, design.retention_s + 0.8 * normal(), design.width_s, design.tail_s)
            + 120 * _tailing_peak(t, design.front_s, 2.0, 3.0)
            - 25 * _tailing_peak(t, design.front_s - 7, 1.5, 1.0)
            + design.drift_mAU_s * (1 + 0.5 * normal()) * t
            + design.noise_mAU * normal(len(t))
        )
        return np.asarray(np.minimum(signal, design.full_scale_mAU))


def _tailing_peak(t: NDArray[np.float64], centre: float, width: float, tail: float) -> NDArray[np.float64]:
    """Return an exponentially modified Gaussian of unit area. All arguments are in seconds."""
    from scipy.special import log_ndtr

    z = (t - centre) / width
    return np.asarray(
        np.exp((width / tail) ** 2 / 2 - (t - centre) / tail + log_ndtr(z - width / tail) - math.log(tail))
    )
