"""Carries out the steps of a procedure in order, skips those that are done, and forecasts the time left."""

from collections.abc import Sequence

from virtuallab.base.errors import RunError
from virtuallab.base.text import translatable
from virtuallab.engine.lab import Lab, Step


class StepSequence:
    """A procedure's steps, and the `index` of the one under way.

    `reached` is the index of the step in which an interrupted run left the rig.
    """

    def __init__(self, steps: Sequence[Step] = (), reached: int = 0) -> None:
        self._steps, self._reached = steps, reached
        self.titles = tuple(step.title for step in steps)
        self.index = 0
        self._step_started_s = self._spent_s = self._expected_s = 0.0

    def carry_out(self, lab: Lab) -> None:
        """Log and run the steps from where the run resumes, except those whose points are all stored."""
        first = self._resume_index(lab)
        for self.index, step in enumerate(self._steps):  # noqa: B020
            if self.index < first or (step.serves and all(map(lab.has, step.serves))):
                continue
            self._step_started_s = lab.now()
            lab.log(step.title, "step", f"step={self.index}")
            lab.carry_out(step)
            self._spent_s += lab.now() - self._step_started_s
            self._expected_s += step.estimate_s
        self.index = len(self._steps)

    @property
    def keys(self) -> set[str]:
        """The keys of all the points that the steps serve."""
        return {key for step in self._steps for key in step.serves}

    def require_complete(self, lab: Lab) -> None:
        """Raise RunError unless every point that the steps serve is stored, and is not withdrawn."""
        if missing := [key for key in self.keys if not lab.has(key)]:
            raise RunError(
                translatable(
                    "{missing} of the plan's points have no result; the log says why. "
                    "Resuming measures them.",
                    missing=len(missing),
                )
            )

    def _resume_index(self, lab: Lab) -> int:
        """Return the step to go on from. A point missing from an earlier filling needs that filling again."""
        steps = self._steps
        last_served = {key: index for index, step in enumerate(steps) for key in step.serves}
        earliest = min((index for key, index in last_served.items() if not lab.has(key)), default=len(steps))
        if earliest >= self._reached:
            return self._reached
        measuring = set(last_served.values())
        refilled = any(steps[n].serves and n not in measuring for n in range(earliest, self._reached + 1))
        return 0 if refilled else earliest

    def outlook(self, now_s: float) -> tuple[float, float]:
        """Return the share that is done, and the lab seconds left, judging by the finished steps."""
        if self.index >= len(self._steps):
            return (1.0 if self._steps else 0.0), 0.0
        estimates = [step.estimate_s for step in self._steps]
        left = sum(estimates[self.index :]) - min(now_s - self._step_started_s, 0.95 * estimates[self.index])
        # The extra hour keeps one short, unlucky step from swinging the forecast.
        time_ratio = (self._spent_s + 3600) / (self._expected_s + 3600)
        return 1 - left / max(sum(estimates), 1e-9), left * time_ratio
