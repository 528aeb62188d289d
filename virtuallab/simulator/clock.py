"""Simulated time: waiting is what advances the physics."""

from collections.abc import Callable
from typing import Protocol

from physics.fluids.base import PropertyUnavailable
from virtuallab.base.clock import SteppedClock
from virtuallab.base.errors import RunError


class Apparatus(Protocol):
    step_s: float

    def step(self, dt: float) -> None: ...


CALM_STEPS = 10


class SimulatedClock(SteppedClock):
    """The physics moves in whole steps of its own.

    An apparatus that says it is `calm` takes several as one.
    """

    def __init__(self, start_s: float = 0.0) -> None:
        self._now = self._stepped_to = start_s
        self.apparatus: Apparatus | None = None
        self.before_step: list[Callable[[float], None]] = []
        """For the devices that drive a part by themselves. Each is given the length of the step."""

    def now(self) -> float:
        return self._now

    def since_step_s(self) -> float:
        """How far the clock is ahead of the physics."""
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
