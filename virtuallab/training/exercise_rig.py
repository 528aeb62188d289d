"""Sets the simulated rig up for an exercise: its method, its site, its fault and its starting state."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from virtuallab.engine.context import Context
from virtuallab.engine.lab import Lab
from virtuallab.engine.method import Method
from virtuallab.engine.site import Site
from virtuallab.operation.options import steps_of_task
from virtuallab.operation.sites import site_of
from virtuallab.simulator.simulation import Simulation
from virtuallab.training.coach import normal_form
from virtuallab.training.exercise import CALIBRATE, MAINS, WAIT, PlantedFault, faults_of
from virtuallab.training.lesson import Lesson

ALWAYS_ALLOWED = ("settle", "record")
"""The tasks that a trainee may use even in an exam."""


def method_for(lesson: Lesson, method: Method[Any], *, from_snapshot: bool) -> Method[Any]:
    """Return the rig's method as a trainee gets it.

    It does not warn before a dangerous action, and has no literature values for an unknown sample. In an
    emergency, or with an instructor, the heater's mains can be cut. The plan of an attempt that goes on
    from a snapshot is not checked again.
    """
    mains = [MAINS] * (lesson.exercise.is_emergency or lesson.supervised)
    changes: dict[str, Any] = {
        "hand_actions": lambda context: [*mains, *method.hand_actions(context)],
        "cautions": lambda lab: (),
    }
    if lesson.exercise.unknown:
        changes["reference"] = lambda plan, seen: None
    if from_snapshot:
        changes["problems"] = lambda context: []
    return replace(method, **changes)


def site_with_mains(simulation: Simulation) -> Site:
    """Return the simulation's site, with the further hand action that cuts the heater's mains."""

    def do_by_hand(key: str, value: str) -> None:
        if key == MAINS.key:
            simulation.twin.apparatus.bath.cut_off = True
        else:
            simulation.do_by_hand(key, value)

    return replace(site_of(simulation), hands=do_by_hand)


def possible_faults(lesson: Lesson) -> Sequence[PlantedFault | None]:
    """Return the faults from which the attempt's one fault is drawn. None stands for a sound rig."""
    exercise = lesson.exercise
    if lesson.level != "exam" or not exercise.is_diagnosis:
        return exercise.faults[: 1 if lesson.level == "guided" else None] or [None]
    every = [PlantedFault(name=name) for name in faults_of(exercise.rig)]
    return [*(every if exercise.any_fault_in_exams else exercise.faults), None]


def allowed_tasks(lesson: Lesson, method: Method[Any]) -> list[str]:
    """Return the keys of the tasks that the trainee may start.

    An exam with marked steps allows only the tasks that its steps name, and `ALWAYS_ALLOWED`.
    """
    steps = lesson.exercise.steps
    listed = {step.do for step in steps}
    by_hand = lesson.level == "exam" and any(step.mistake for step in steps)
    tasks = [task.key for task in method.tasks if not by_hand or task.key in (*listed, *ALWAYS_ALLOWED)]
    return tasks + [CALIBRATE] * (CALIBRATE in listed)


def bring_to_start(lab: Lab, actions: Sequence[str], method: Method[Any], context: Context[Any]) -> None:
    """Carry out the actions that put the rig in the state in which the trainee finds it."""
    for action in actions:
        key, equals, value = normal_form(action, lab).partition("=")
        if not equals:
            for step in steps_of_task(method, context, key):
                step.run(lab)
        elif key == WAIT:
            lab.wait(float(value))
        elif key in lab.hand_actions:
            lab.hand(key, value)
        else:
            lab.set(key, float(value))
