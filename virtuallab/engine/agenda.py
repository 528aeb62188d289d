"""Where a procedure has got to."""

from collections.abc import Sequence

from virtuallab.engine.lab import Lab, Step


class Agenda:
    def __init__(self, steps: Sequence[Step] = (), first: int = 0) -> None:
        self._steps, self._first = steps, first
        self.titles = tuple(step.title for step in steps)
        self.index = 0
        self._step_started_s = self._spent_s = self._expected_s = 0.0

    def carry_out(self, lab: Lab) -> None:
        for self.index, step in enumerate(self._steps):  # noqa: B020
            if self.index < self._first or (step.serves and all(map(lab.has, step.serves))):
                continue
            self._step_started_s = lab.now()
            lab.log(step.title, "step", f"step={self.index}")
            step.run(lab)
            self._spent_s += lab.now() - self._step_started_s
            self._expected_s += step.estimate_s
        self.index = len(self._steps)

    def outlook(self, now_s: float) -> tuple[float, float]:
        """The share done and the lab time left, corrected by how the finished steps went."""
        if self.index >= len(self._steps):
            return (1.0 if self._steps else 0.0), 0.0
        estimates = [step.estimate_s for step in self._steps]
        left = sum(estimates[self.index :]) - min(now_s - self._step_started_s, 0.95 * estimates[self.index])
        # The extra hour keeps one short, unlucky step from swinging the forecast.
        pace = (self._spent_s + 3600) / (self._expected_s + 3600)
        return 1 - left / max(sum(estimates), 1e-9), left * pace
