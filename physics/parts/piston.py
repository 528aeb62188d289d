"""A screw piston between two end stops."""

import math


class ScrewPiston:
    """`position` is the volume displaced: 0 is fully back, `stroke` fully in."""

    def __init__(self, stroke: float, speed: float, position: float) -> None:
        self.stroke, self.speed = stroke, speed
        self.position = self.target = position

    @property
    def moving(self) -> bool:
        return self.position != self.target

    def move_to(self, position: float) -> None:
        self.target = min(max(position, 0.0), self.stroke)

    def put(self, position: float) -> None:
        self.position = self.target = position

    def stop(self) -> None:
        self.target = self.position

    def step(self, dt: float) -> None:
        gap = self.target - self.position
        if gap:
            reach = self.speed * dt
            self.position = self.target if abs(gap) <= reach else self.position + math.copysign(reach, gap)
