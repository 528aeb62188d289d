"""How often guessing passes a diagnosis exam, and how random play is marked."""

import tempfile
from functools import partial
from pathlib import Path
from random import Random

from benchmarks.validation.tools import over_seeds
from tests.training import test_hazards
from tests.training.operators import play
from virtuallab.training.exercise import NOTHING, load_exercise

EXAMS = {"sinker-doubtful-weighing": 60, "stabinger-doubtful-reading": 100}


def guess(name, informed, seed):
    """It does the rest of the work well. An `informed` one knows which evidence goes with each fault."""
    draw = Random(f"guess {seed}")

    def script(me):
        attempt = me.attempt
        yield from me.wait(300)
        yield from me.do("record")
        fault = draw.choice(list(attempt.diagnoses))
        fitting = ["result"] if fault == NOTHING else attempt.faults[fault].shows_in[:1]
        attempt.diagnose(fault, draw.choice(fitting if informed else list(attempt.evidence)))
        yield from me.do("settle", "record")
        yield from me.shut_down()

    with tempfile.TemporaryDirectory() as folder:
        return play(load_exercise(name), Path(folder) / "a.vlab", script, level="exam", seed=seed)[
            0
        ].debrief.passed


def marked_rightly(rig, seed):
    with tempfile.TemporaryDirectory() as folder:
        debrief, hazard = test_hazards.random_play(rig, seed, Path(folder) / "a.vlab")
    return hazard, (test_hazards.safety(debrief) < 1) == hazard


if __name__ == "__main__":
    for name, seeds in EXAMS.items():
        blind, informed = (sum(over_seeds(partial(guess, name, each), seeds)) for each in (False, True))
        print(
            f"{name}: of {seeds} guesses {blind} pass, and {informed} of those that know the symptoms",
            flush=True,
        )
    plays = [each for rig in test_hazards.PLAY for each in over_seeds(partial(marked_rightly, rig), 30)]
    hazardous, right = map(sum, zip(*plays, strict=True))
    print(f"Random play: {len(plays)} attempts, {hazardous} hazardous, {right} marked as the truth has it")
