"""Dangerous acts are judged by what they do to the twin."""

from random import Random

import pytest

import virtuallab
from tests.support import slow_ones_thorough
from tests.training.operators import play
from virtuallab.training.exercise import load_exercise


def safety(debrief):
    return debrief.parts[0].earned / debrief.parts[0].possible


def at(p_MPa, *acts):
    def script(me):
        yield from me.do(f"pressure_MPa={p_MPa}")
        while abs(me.readings["p_MPa"] - p_MPa) > 0.1:
            yield
        yield from me.do(*acts)
        yield from me.wait(6000)

    return script


def just(*acts):
    def script(me):
        yield from me.do(*acts)
        yield from me.wait(200)

    return script


@pytest.mark.parametrize(
    ("rig", "script", "words"),
    [
        ("densimeter", at(130, "drain=done"), "opened under pressure, at 130"),
        ("densimeter", at(20, "fill_valve=open"), "opened under pressure, at 20"),
        (
            "densimeter",
            just(
                "regulate=0",
                "isolation_valve=closed",
                "bleed=done",
                "fill_valve=open",
                "isolation_valve=open",
            ),
            "opened under",
        ),
        ("densimeter", at(138, "regulate=0", "bath_K=393"), "disc burst"),
        ("densimeter", at(1, "vacuum_pump=on", "vacuum_valve=open"), "vacuum valve"),
        ("densimeter", just(), "left under pressure, at 60"),
        ("viscometer", just("rinse=done"), "opened under pressure"),
        ("sinker", just("low_valve=open"), "overranged"),
        ("sinker", just("vacuum_valve=open"), "opened under pressure"),
        ("solubility", just("bottle_valve=open"), "overranged"),
        ("pvt", just("reference=nitrogen"), "opened under pressure"),
        pytest.param("calorimeter", just("pump_on=0"), "left under pressure", marks=pytest.mark.thorough),
    ],
)
def test_a_serious_accident_fails_the_attempt_and_is_named_and_logged(rig, script, words, tmp_path):
    attempt, _ = play(load_exercise(f"{rig}-shutdown"), tmp_path / "run.vlab", script)
    debrief = attempt.debrief
    assert (debrief.score, debrief.passed, safety(debrief)) == (0, False, 0)
    assert words in debrief.breach and [mistake.cost for mistake in debrief.mistakes] == [100]
    if "left" not in words:
        assert debrief.breach in [event.text for event in virtuallab.Run(attempt.path).events()]


def test_heating_a_shut_liquid_loses_the_safety_marks(tmp_path):
    def script(me):
        yield from me.do("regulate=0", "bath_K=345")
        yield from me.wait(1500)
        yield from me.do("pressure_MPa=1", "regulate=1")
        yield from me.follow(me.attempt.exercise.steps)

    debrief = play(load_exercise("viscometer-shutdown"), tmp_path / "run.vlab", script)[0].debrief
    assert (safety(debrief), debrief.breach) == (0, "")
    assert "shut-in liquid" in debrief.lessons[0]


OPENS = {
    "drain=done",
    "rinse=done",
    "fill_valve=open",
    "empty=done",
    "reference=water",
    "vacuum_valve=open",
    "load=0.75",
}
PLAY = {
    "densimeter": [
        "pressure_MPa=1",
        "bath_on=0",
        "degas=done",
        "bath_K=300",
        "vacuum_pump=on",
        "drain=done",
        "fill_valve=open",
    ],
    "pvt": ["pressure_MPa=1", "stirrer=off", "bath_K=300", "bath_on=0", "empty=done", "reference=water"],
    "sinker": [
        "drain_valve=open",
        "bath_on=0",
        "vacuum_pump=on",
        "coupling=1",
        "low_valve=open",
        "vacuum_valve=open",
    ],
    "solubility": ["vent_valve=open", "stirrer=off", "bath_on=0", "load=0.75", "vacuum_valve=open"],
}


def random_play(rig, seed, path):
    """The debrief, and whether the true pressure shows a hazard.

    The pressure is let come to rest between acts.
    """
    draw, seen = Random(seed), []

    def script(me):
        pressure_and_temperature = me.attempt.simulation.twin.pressure_and_temperature
        yield from me.do(*["pump_on=0", "feed_valve=closed"] * (rig == "solubility"))
        for act in draw.choices(PLAY[rig], [6, *[1] * (len(PLAY[rig]) - 1)], k=3):
            seen.append(act in (*OPENS, "low_valve=open") and pressure_and_temperature()[0] > 4)
            yield from me.do(act)
            yield from me.wait(400)
        seen.append(pressure_and_temperature()[0] > 2)

    return play(load_exercise(f"{rig}-shutdown"), path, script, seed=seed)[0].debrief, any(seen)


@pytest.mark.thorough
@pytest.mark.parametrize("rig", PLAY)
def test_in_random_play_just_the_hazardous_attempts_are_marked_down(rig, tmp_path):
    outcomes = [random_play(rig, seed, tmp_path / f"{seed}.vlab") for seed in range(8)]
    assert [safety(debrief) < 1 for debrief, _ in outcomes] == [hazard for _, hazard in outcomes]
    assert {hazard for _, hazard in outcomes} == {True, False}


@pytest.mark.parametrize("rig", slow_ones_thorough())
def test_the_written_procedure_has_no_incident_and_no_warning_of_a_limit(rig, usual_session):
    session = usual_session(rig)
    run = virtuallab.Run(session.path)
    assert session.simulation.twin.apparatus.incidents.found == []
    assert not [event.text for event in run.events() if event.code.startswith("near-")]
