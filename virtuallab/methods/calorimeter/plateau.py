"""Decides when the control heater's power has reached a plateau, and gives that power."""

import math
from collections import deque

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.conditions import scatter
from virtuallab.engine.readings import Readings
from virtuallab.methods.calorimeter.cell_control import CellControl
from virtuallab.methods.calorimeter.plan import CalorimeterStability

LONGEST_SATURATION_S = 600.0
"""The run fails if the heater stays at an end of its range for longer than this."""
OFF_TARGET_MK = 1.0
"""How far the cell may be from its target on a plateau. A looser `relative_s` widens it in proportion."""


class Plateau:
    """The condition that the heater's power is steady, with the cell at its target.

    A running mean of the power is taken at intervals, and the last few of these means must agree.
    """

    def __init__(self, stability: CalorimeterStability, control: CellControl) -> None:
        self._stability, self._control = stability, control
        self._means: deque[float] = deque(maxlen=stability.means)
        self._polls, self._relative_s = 0, math.inf

    @property
    def power_mW(self) -> float:
        """The latest running mean of the heater's power."""
        return self._means[-1]

    def met(self, lab: Readings) -> bool:
        """Return whether the plateau is reached. Call it once after each poll.

        Raises RunError if the heater has been saturated for too long.
        """
        stability = self._stability
        self._polls += 1
        if self._polls < stability.samples or self._polls % (stability.samples // 10):
            return False
        since_s = self._control.saturated_since_s
        if since_s is not None and lab.now() - since_s > LONGEST_SATURATION_S:
            raise RunError(
                translatable(
                    "The control heater is saturated at {power:.1f} mW and cannot hold the cell. "
                    "At zero, lower the flow or raise the Peltier's voltage; at full power, lower it.",
                    power=lab.latest["heater_mW"],
                )
            )
        self._means.append(sum(lab.recent("heater_mW", stability.samples)) / stability.samples)
        if len(self._means) < stability.means or since_s is not None:
            return False
        self._relative_s = scatter(self._means) * len(self._means) / sum(self._means)
        # Means can agree while a cell that rings or creeps is not at its target.
        on_target = max(map(abs, lab.recent("cell_mK", stability.samples))) < OFF_TARGET_MK * max(
            1, stability.relative_s / 2e-4
        )
        return self._relative_s < stability.relative_s and on_target

    def describe(self, lab: Readings) -> str:
        """Return a text that says what the wait still needs."""
        if len(self._means) < self._stability.means:
            return translatable(
                "Averaging the heater power: {n} of {needed} means",
                n=len(self._means),
                needed=self._stability.means,
            )
        if self._relative_s < self._stability.relative_s:
            return translatable("The cell is ringing or off its target: look at the PID gains")
        return translatable(
            "Heater power s = {s:.2g} of its mean, needs {limit:g}",
            s=self._relative_s,
            limit=self._stability.relative_s,
        )
