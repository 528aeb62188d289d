"""A simulated screw piston, which moves at a constant speed between two end stops."""

import math


class ScrewPiston:
    """A piston that moves towards `target` at `speed` in m³/s.

    Positions are displaced volumes in m³: 0 is fully back, and `stroke` is fully in.
    """

    def __init__(self, stroke: float, speed: float, position: float) -> None:
        self.stroke, self.speed = stroke, speed
        self.position = self.target = position

    @property
    def moving(self) -> bool:
        """Whether the piston has not yet reached its target."""
        return self.position != self.target

    def move_to(self, position: float) -> None:
        """Start moving to `position` in m³, or to the end stop if the position lies beyond it."""
        self.target = min(max(position, 0.0), self.stroke)

    def put(self, position: float) -> None:
        """Place the piston at `position` in m³ at once, and leave it at rest. The end stops are ignored."""
        self.position = self.target = position

    def stop(self) -> None:
        """Stop the piston where it is."""
        self.target = self.position

    def step(self, dt: float) -> None:
        """Move towards the target for `dt` seconds."""
        gap = self.target - self.position
        if gap:
            reach = self.speed * dt
            self.position = self.target if abs(gap) <= reach else self.position + math.copysign(reach, gap)
