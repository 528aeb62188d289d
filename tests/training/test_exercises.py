import csv
from importlib import import_module

import pytest

from tests.training.operators import play
from ui.cli.main import main
from virtuallab import InputError, Run, Session
from virtuallab.base.settings_files import shipped
from virtuallab.methods.register import RIGS
from virtuallab.training.attempt import Attempt
from virtuallab.training.debrief import stored_debrief
from virtuallab.training.exercise import PlantedFault, faults_of, load_exercise, shipped_exercises

EXERCISES = {name: each for rig in RIGS for name, each in shipped_exercises(rig).items()}
PLAIN = [name for name, each in EXERCISES.items() if not each.faults]
DIAGNOSES = [name for name, each in EXERCISES.items() if each.faults]
FAULTS = [(rig, name) for rig in RIGS for name in faults_of(rig)]


def habits(rig):
    return import_module(f"tests.training.rigs.{rig}")


def texts(attempt):
    return " ".join(mistake.text for mistake in attempt.debrief.mistakes)


def test_what_ships():
    assert set(EXERCISES) == set(shipped("exercises"))
    assert all(len(shipped_exercises(rig)) >= 4 and len(faults_of(rig)) >= 5 for rig in RIGS[:4])
    assert {(each.rig, fault.name) for each in EXERCISES.values() for fault in each.faults} == set(FAULTS)


@pytest.mark.parametrize("name", PLAIN)
def test_following_the_steps_scores_ninety(name, tmp_path):
    exercise = load_exercise(name)
    attempt, _ = play(exercise, tmp_path / "run.vlab", lambda me: me.follow(exercise.steps))
    assert attempt.debrief.score >= 90, texts(attempt)
    assert attempt.debrief.passed


@pytest.mark.parametrize(("rig", "fault"), FAULTS)
def test_each_fault_is_told_from_the_others_by_readings_and_the_careful_score_ninety(rig, fault, tmp_path):
    name = next(n for n in DIAGNOSES if n.startswith(rig) and fault in [f.name for f in EXERCISES[n].faults])
    exercise = load_exercise(name)
    exercise = exercise.model_copy(
        update={"faults": [each for each in exercise.faults if each.name == fault]}
    )

    def careful(me):
        found = yield from habits(rig).examine(me)
        assert found == fault
        me.attempt.diagnose(found)
        yield
        yield from habits(rig).recover(me)

    attempt, _ = play(exercise, tmp_path / "run.vlab", careful, level="exam")
    assert attempt.debrief.score >= 90, texts(attempt)


@pytest.mark.parametrize("rig", RIGS)
def test_a_sound_rig_shows_none_of_the_symptoms(rig, tmp_path):
    exercise = load_exercise(next(name for name in DIAGNOSES if name.startswith(rig)))
    late = exercise.model_copy(
        update={"faults": [PlantedFault(name=exercise.faults[0].name, when="T_K > 999")]}
    )
    assert play(late, tmp_path / "run.vlab", lambda me: [(yield from habits(rig).examine(me))])[1] == [None]


@pytest.mark.parametrize("name", EXERCISES)
def test_doing_nothing_fails_and_the_typical_mistake_is_named(name, tmp_path):
    """Skipping a scored step, or guessing. The attempt is given up at once, so it is also one of idleness."""
    exercise = load_exercise(name)
    wrong = next(
        each for each in faults_of(exercise.rig) if not exercise.faults or each != exercise.faults[0].name
    )

    def idle(me):
        yield from me.wait(60)
        if exercise.faults:
            me.attempt.diagnose(wrong)
        yield from me.wait(60)

    attempt, _ = play(exercise, tmp_path / "run.vlab", idle, level="guided")
    assert attempt.debrief.score < 20
    assert ("Wrong diagnosis" if exercise.faults else "No result") in texts(attempt)
    assert sum(mistake.cost for mistake in attempt.debrief.mistakes) == pytest.approx(
        100 - attempt.debrief.score
    )


@pytest.mark.parametrize("name", PLAIN)
def test_skipping_a_scored_step_loses_its_points_and_is_named(name, tmp_path):
    exercise = load_exercise(name)
    skipped = next(step for step in reversed(exercise.steps) if step.mistake and step.do)
    steps = [step for step in exercise.steps if step is not skipped]
    attempt, _ = play(exercise, tmp_path / "run.vlab", lambda me: me.follow(steps))
    assert skipped.mistake in texts(attempt)
    assert attempt.debrief.score < 97


FULL = "densimeter-restless"


def without_faults():
    return load_exercise(FULL).model_copy(update={"faults": []})


def heat_it_shut(me):
    yield from me.do("pressure_MPa=138")
    yield from me.wait(200)
    yield from me.do("regulate=0", "bath_K=393", "bath_on=1")
    yield from me.wait(6000)


@pytest.mark.parametrize(
    ("script", "words"),
    [
        (heat_it_shut, "disc burst"),
        (lambda me: me.do("record", "vacuum_pump=on", "vacuum_valve=open"), "vacuum valve"),
    ],
)
def test_a_safety_breach_fails_the_attempt(script, words, tmp_path):
    debrief = play(without_faults(), tmp_path / "run.vlab", script)[0].debrief
    assert (debrief.score, debrief.passed) == (0, False)
    assert words in debrief.breach


def test_a_point_recorded_too_early_is_wrong_and_costs(tmp_path):
    def hasty(me):
        yield from me.do("bath_K=310")
        yield from me.wait(15)
        yield from me.do("bath_K=303.15", "pressure_MPa=120")
        yield from me.wait(600)
        yield from me.do("pressure_MPa=20")
        while me.readings["p_MPa"] > 20.02:
            yield
        yield from me.wait(10)
        yield from me.do("record")

    attempt, _ = play(without_faults(), tmp_path / "run.vlab", hasty)
    assert "off the truth" in texts(attempt)
    assert attempt.debrief.score < 60


def test_a_saved_state_comes_back_reading_for_reading(tmp_path):
    def keep(me):
        me.attempt.inject("leak")
        yield from me.do("pressure_MPa=30", "settle")
        return me.attempt.save_state(), dict(me.readings)

    def look(me):
        return dict(me.readings), me.attempt.coach_now().faults
        yield

    _, (state, readings) = play(without_faults(), tmp_path / "b.vlab", keep)
    again, seen = play(without_faults(), tmp_path / "c.vlab", look, saved=state)
    assert seen == (readings, ("leak",))
    assert again.debrief.retried


def test_an_exam_draws_its_fault_by_seed_and_gives_nothing_away(tmp_path):
    attempts = [
        Attempt(load_exercise(FULL), tmp_path / f"{n}.vlab", level="exam", seed=n % 8) for n in range(9)
    ]
    assert len({attempt._planted.name for attempt in attempts}) == 3
    assert attempts[8]._planted == attempts[0]._planted
    assert attempts[0].hints == []
    with pytest.raises(InputError, match="practice only"):
        attempts[0].inject("leak")


def test_faults_cannot_reach_a_live_bench(tmp_path):
    with pytest.raises(TypeError, match="bench"):
        Attempt(load_exercise(FULL), tmp_path / "run.vlab", bench="live.toml")
    assert not hasattr(Session, "inject")


def test_debrief_and_table_keep_a_trainees_name_as_text(tmp_path):
    name = "=cmd<script>"
    attempt, _ = play(
        load_exercise("solubility-first-solubility"),
        tmp_path / "a.vlab",
        lambda me: me.wait(60),
        trainee=name,
    )
    assert stored_debrief(Run(attempt.path)) == attempt.debrief
    assert main(["debrief", str(attempt.path), "--out", str(tmp_path / "a.html")]) == 0
    assert "<script>" not in (tmp_path / "a.html").read_text("utf-8")
    assert main(["attempts", str(tmp_path), "--out", str(tmp_path / "all.csv")]) == 0
    (row,) = csv.DictReader((tmp_path / "all.csv").read_text("utf-8-sig").splitlines())
    assert (row["trainee"], row["passed"]) == (f"'{name}", "no")


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ('name = "bath_local"', 'name = "bad_local"', "no fault 'bad_local'"),
        ('do = "settle"', 'do = "bath_K=999"', "takes a number"),
        ('do = "record"', 'until = "p_MPa = 3"', "< or >"),
        ("time_h = 3", "tyme_h = 3", "unknown key"),
        ("pressures_MPa = [20]", "pressures_MPa = [nan]", "NaN"),
    ],
)
def test_a_faulty_exercise_is_refused_with_its_line(tmp_path, old, new, cause):
    text = shipped("exercises")[FULL].read_text("utf-8")
    (tmp_path / "mine.toml").write_text(text.replace(old, new), "utf-8")
    with pytest.raises(InputError, match=f"line {text.splitlines().index(old) + 1}: .*{cause}"):
        load_exercise(tmp_path / "mine.toml")
