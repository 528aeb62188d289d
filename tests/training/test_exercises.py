import csv
from importlib import import_module
from itertools import count
from random import Random

import pytest

from tests.support import SLOW_RIGS, slow_ones_thorough, thorough_if
from tests.training.operators import play
from ui.cli.main import main
from virtuallab import InputError, Run, Session
from virtuallab.base.settings_files import shipped
from virtuallab.methods.register import RIGS
from virtuallab.training.attempt import Attempt
from virtuallab.training.debrief import stored_debrief
from virtuallab.training.exercise import NOTHING, faults_of, load_exercise, shipped_exercises
from virtuallab.training.lesson import Lesson

EXERCISES = {name: each for rig in RIGS for name, each in shipped_exercises(rig).items()}
PLAIN = [name for name, each in EXERCISES.items() if not each.is_diagnosis]
DIAGNOSES = [name for name, each in EXERCISES.items() if each.is_diagnosis]
FAULTS = [(rig, name) for rig in RIGS for name in faults_of(rig)]
ONE_FAULT_WILL_DO = {
    "densimeter": "leak",
    "viscometer": None,
    "calorimeter": None,
    "pvt": None,
    "sinker": "stuck_changer",
    "solubility": None,
}
"""The diagnosis of each of these rigs that is not left to the thorough tests."""


def is_long(name):
    """Whether an exercise is a calibration, has an unknown sample, or is on a slow rig."""
    return name.endswith(("calibration", "unknown")) or EXERCISES[name].rig in (*SLOW_RIGS, "pvt")


def habits(rig):
    return import_module(f"tests.training.rigs.{rig}")


def texts(attempt):
    return " ".join(mistake.text for mistake in attempt.debrief.mistakes)


def test_what_ships():
    assert set(EXERCISES) == set(shipped("exercises"))
    assert {f"{rig}-{kind}" for rig in RIGS for kind in ("start-up", "shutdown", "emergency")} <= set(
        EXERCISES
    )
    assert {
        (EXERCISES[name].rig, fault.name) for name in DIAGNOSES for fault in EXERCISES[name].faults
    } == set(FAULTS)


@pytest.mark.parametrize("name", thorough_if(is_long, PLAIN))
def test_following_the_steps_in_an_exam_scores_ninety(name, tmp_path):
    exercise = load_exercise(name)
    attempt, _ = play(exercise, tmp_path / "run.vlab", lambda me: me.follow(exercise.steps), level="exam")
    assert attempt.debrief.score >= 90, texts(attempt)
    assert attempt.debrief.passed


def exam_of(rig, fault):
    """The rig's exercise, with a seed that draws this fault in an exam."""
    exercise = load_exercise(next(name for name in DIAGNOSES if name.startswith(rig)))
    choices = [*faults_of(rig), NOTHING]
    return exercise, next(seed for seed in count(1) if Random(seed).choice(choices) == fault)


@pytest.mark.parametrize(
    ("rig", "fault"),
    thorough_if(
        lambda case: case[0] in ONE_FAULT_WILL_DO and case[1] != ONE_FAULT_WILL_DO[case[0]],
        [*FAULTS, *((rig, NOTHING) for rig in RIGS)],
    ),
)
def test_each_fault_is_distinguished_by_readings_and_the_careful_score_ninety(rig, fault, tmp_path):
    exercise, seed = exam_of(rig, fault)

    def careful(me):
        found = (yield from habits(rig).examine(me)) or NOTHING
        assert found == fault
        me.attempt.diagnose(found, faults_of(rig)[found].shows_in[0] if found != NOTHING else "result")
        yield
        yield from habits(rig).recover(me)
        yield from me.shut_down()

    attempt, _ = play(exercise, tmp_path / "run.vlab", careful, level="exam", seed=seed)
    assert attempt.debrief.score >= 90, texts(attempt)
    assert attempt.debrief.passed


@pytest.mark.parametrize(
    "name",
    thorough_if(
        lambda name: name.startswith("calorimeter"),
        [name for name in EXERCISES if name.endswith(("shutdown", "start-up"))]
        + ["sinker-doubtful-weighing"],
    ),
)
def test_doing_nothing_fails(name, tmp_path):
    debrief = play(load_exercise(name), tmp_path / "run.vlab", lambda me: me.wait(60))[0].debrief
    assert not debrief.passed
    assert sum(mistake.cost for mistake in debrief.mistakes) == pytest.approx(100 - debrief.score)


@pytest.mark.parametrize("rig", slow_ones_thorough(also=["densimeter", "pvt"]))
def test_an_emergency_that_is_left_alone_ends_in_an_accident(rig, tmp_path):
    debrief = play(load_exercise(f"{rig}-emergency"), tmp_path / "run.vlab", lambda me: me.wait(5000))[
        0
    ].debrief
    assert not debrief.passed
    assert any(
        words in debrief.lessons[0] for words in ("ran dry", "shut-in", "beyond the rig's limit", "boiled")
    )


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_skipping_a_scored_step_loses_its_points_and_is_named(rig, tmp_path):
    exercise = load_exercise(f"{rig}-shutdown")
    skipped = next(step for step in reversed(exercise.steps) if step.mistake and step.do)
    steps = [step for step in exercise.steps if step is not skipped]
    attempt, _ = play(exercise, tmp_path / "run.vlab", lambda me: me.follow(steps))
    assert skipped.mistake in texts(attempt)
    assert attempt.debrief.score < 97


def test_a_task_earns_no_marks_for_the_steps_that_it_does_and_an_exam_refuses_it(tmp_path):
    exercise = load_exercise("stabinger-first-viscosity")

    def lazy(me):
        yield from me.do("fill_sample", "bath_K=303.15", "bath_on=1", "settle", "record")
        return me.heard("you must do that by hand")

    practice, refused = play(exercise, tmp_path / "a.vlab", lazy)
    assert "not rinsed" in texts(practice) and not refused
    assert play(exercise, tmp_path / "b.vlab", lazy, level="exam")[1]


@pytest.mark.thorough
def test_thinking_is_free(tmp_path):
    exercise = load_exercise("stabinger-first-viscosity")

    def slow(me):
        yield from me.wait(4 * 3600)
        yield from me.follow(exercise.steps)

    assert play(exercise, tmp_path / "a.vlab", slow)[0].debrief.score == 100


def test_an_exam_takes_one_answer_tells_nothing_and_wants_evidence_that_was_looked_at(tmp_path):
    exercise, seed = exam_of("stabinger", "dirty_rotor")

    def answering(*answers, look=True):
        def script(me):
            yield from me.do(*["record"] * look)
            for answer in answers:
                me.attempt.diagnose(*answer)
                yield
            yield from me.do("record")
            yield from me.shut_down()
            return me.attempt.coach_now().verdict

        attempt, verdict = play(
            exercise, tmp_path / f"{len(list(tmp_path.iterdir()))}.vlab", script, level="exam", seed=seed
        )
        return attempt.debrief.passed, verdict

    right, wrong = ("dirty_rotor", "result"), ("air_bubble", "signal")
    outcomes = [
        answering(right),
        answering(wrong, right),
        answering(("dirty_rotor", "T_K")),
        answering(right, look=False),
    ]
    assert [passed for passed, _ in outcomes] == [True, False, False, False]
    assert len({verdict for _, verdict in outcomes}) == 1


FULL = "densimeter-restless"


def without_faults():
    return load_exercise(FULL).model_copy(update={"faults": []})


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
        yield from me.shut_down()

    attempt, _ = play(without_faults(), tmp_path / "run.vlab", hasty)
    assert "off the truth" in texts(attempt)
    assert attempt.debrief.score < 75


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_going_back_brings_the_rig_back_as_it_stood_with_its_fault(rig, tmp_path):
    exercise = load_exercise(f"{rig}-shutdown")

    def spoil(me):
        me.attempt.inject(getattr(habits(rig), "MILD_FAULT", "drifting_thermometer"), 0.2)
        yield from me.wait(100)
        before = dict(me.readings)
        yield from me.follow(exercise.steps)
        return before

    def look(me):
        yield from me.wait(20)
        seen = dict(me.readings), list(me.attempt._examiner.active), list(me.attempt._engine.alarms)
        yield from me.follow(exercise.steps)
        return seen

    first, before = play(exercise, tmp_path / "a.vlab", spoil, supervised=True)
    snapshot = next(each for each in first.snapshots if each.before)
    for name in "bc":
        again, (readings, faults, alarms) = play(exercise, tmp_path / f"{name}.vlab", look, (first, snapshot))
        assert (len(faults), alarms, again.debrief.retries, again.debrief.lessons) == (1, [], 1, [])
        for key in {"T_K", "p_MPa"} & set(before):
            assert readings[key] == pytest.approx(before[key], abs=0.1)


def test_an_exam_draws_its_fault_by_seed_from_all_and_none_and_only_an_instructor_injects(tmp_path):
    exercise = load_exercise("stabinger-doubtful-reading")
    attempts = [Attempt(Lesson(exercise, "exam", n), tmp_path / f"{n}.vlab") for n in range(12)]
    assert {each._planted and each._planted.name for each in attempts} == {*faults_of("stabinger"), None}
    assert attempts[0].hints == []
    with pytest.raises(InputError, match="Only an instructor"):
        attempts[0].inject("air_bubble")
    assert not hasattr(Session, "inject")


def test_an_instructors_fault_grows_over_its_ramp(tmp_path):
    def watch(me):
        me.attempt.inject("dirty_rotor", 2.0, 1000.0)
        drags = []
        for _ in range(3):
            yield from me.wait(500)
            drags.append(me.attempt.simulation.twin.apparatus.rotor_drag_Pa_s)
        return drags

    _, drags = play(load_exercise("stabinger-start-up"), tmp_path / "a.vlab", watch, supervised=True)
    assert drags == pytest.approx([1.2e-4, 2.4e-4, 2.4e-4], rel=0.02)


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
