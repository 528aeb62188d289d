"""The clock of a simulation, which advances the physics whenever something waits on it."""

from collections.abc import Callable
from typing import Protocol

from physics.fluids.base import PropertyUnavailable
from virtuallab.base.clock import SteppedClock
from virtuallab.base.errors import RunError


class Apparatus(Protocol):
    """The physics of a rig, which is advanced in time steps of `step_s` seconds."""

    step_s: float

    def step(self, dt: float) -> None:
        """Advance the physics by `dt` seconds."""


CALM_STEPS = 10
"""The most time steps that are merged into one while the apparatus is calm."""


class SimulatedClock(SteppedClock):
    """A clock that advances its apparatus in whole time steps as laboratory time passes.

    While the apparatus has a true attribute `calm`, several steps are merged into one to save time.
    """

    def __init__(self, start_s: float = 0.0) -> None:
        self._now = self._stepped_to = start_s
        self.apparatus: Apparatus | None = None
        self.before_step: list[Callable[[float], None]] = []
        """Called with the step's length before each step, for devices that move a part by themselves."""

    def now(self) -> float:
        return self._now

    def since_step_s(self) -> float:
        """Return the time that has passed since the end of the last physics step."""
        return self._now - self._stepped_to

    def advance(self, seconds: float) -> None:
        self._now += seconds
        apparatus = self.apparatus
        while apparatus is not None and self._stepped_to + apparatus.step_s <= self._now + 1e-9:
            dt = apparatus.step_s
            if (due := (self._now + 1e-9 - self._stepped_to) // dt) > 1 and getattr(apparatus, "calm", False):
                dt *= min(due, CALM_STEPS)
            self._stepped_to += dt
            for drive in self.before_step:
                drive(dt)
            try:
                apparatus.step(dt)
            except PropertyUnavailable as error:
                # Freeze the physics, so that the instruments can still be made safe.
                self.apparatus = None
                raise RunError(f"The simulated sample has left the range of its equation. {error}") from error
