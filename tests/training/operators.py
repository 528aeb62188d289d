"""Scripted trainees. They use what the window offers, and see only readings, results and the log."""

from statistics import fmean, pstdev

from virtuallab.training.attempt import Attempt
from virtuallab.training.coach import normal_form
from virtuallab.training.exercise import holds
from virtuallab.training.lesson import Lesson


class Trainee:
    """A script is a generator, resumed after every poll."""

    def __init__(self, attempt):
        self.attempt, self._lab = attempt, attempt.lab
        self.events, self.points, self.readings = [], [], attempt.lab.latest
        self.recent, self.now = attempt.lab.recent, attempt.lab.now
        attempt.lab.on_event.append(self.events.append)
        attempt.lab.on_point.append(self.points.append)

    def wait(self, seconds):
        end_s = self.now() + seconds
        while self.now() < end_s:
            yield

    def do(self, *actions):
        for action in actions:
            key, equals, value = normal_form(action, self._lab).partition("=")
            if self.attempt.engine.alarms:
                self.attempt.acknowledge()
            if not equals:
                self.attempt.start_task(key)
            elif key in self._lab.hand_actions:
                self.attempt.hand(key, value)
            else:
                self.attempt.set(key, float(value))
            yield
            while self.attempt.engine.busy:
                yield
            yield

    def follow(self, steps):
        for step in steps:
            if step.do:
                yield from self.do(step.do)
            elif step.wait_s:
                yield from self.wait(step.wait_s)
            while step.until and not holds(step.until, self.readings):
                yield

    def shut_down(self):
        yield from self.follow([step for step in self.attempt.exercise.steps if step.closing])

    def heard(self, words):
        return any(words in event.text for event in self.events)

    def deviation_percent(self):
        """Of the last point from the literature, as the Results tab shows it."""
        point = self.points[-1]
        return 100 * (
            point.result.value / self.attempt.method.reference(self._lab.plan, point.observation) - 1
        )

    def mean(self, channel, count):
        return fmean(self.recent(channel, count))

    def scatter(self, channel, count):
        return pstdev(self.recent(channel, count))


def play(exercise, out, script, back=None, **options):
    """Returns the attempt, and what the script returned."""
    attempt = Attempt(Lesson(exercise, **{"level": "practice", "seed": 1} | options), out, back)
    trainee, outcome = Trainee(attempt), []

    def whole():
        while not attempt.coach_now().ready or attempt.engine.busy:
            yield
        trainee.events.clear()
        outcome.append((yield from script(trainee)))
        attempt.stop()

    playing = whole()
    attempt.watch(lambda lab: next(playing, None))
    attempt.operate()
    return attempt, outcome[0] if outcome else None
