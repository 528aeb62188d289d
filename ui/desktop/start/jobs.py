"""What people come to do, and the ways into each."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ui.desktop.common.navigator import Navigator
from virtuallab.base.settings_files import shipped
from virtuallab.base.text import say
from virtuallab.methods.register import method_of


class Way(NamedTuple):
    key: str
    text: str
    about: str
    start: Callable[[Navigator, str], object]
    """It is given the rig that is chosen."""


class Job(NamedTuple):
    key: str
    title: str
    about: str
    ways: Sequence[Way]
    on_a_rig: bool = True


def _start_default(navigator: Navigator, rig: str, *, manual: bool) -> None:
    navigator.start_run(shipped("plans")[method_of(rig).default_plan], manual=manual)


JOBS = (
    Job(
        "learn",
        say("Learn"),
        say("On a simulated rig"),
        (
            Way(
                "watch",
                say("Watch a measurement"),
                say("A whole run, in seconds"),
                partial(_start_default, manual=False),
            ),
            Way(
                "train",
                say("Train"),
                say("Exercises and exams, with marks"),
                lambda go, rig: go.choose_exercise(rig),
            ),
            Way(
                "manual",
                say("Operate by hand"),
                say("Every valve and control, with no marks"),
                partial(_start_default, manual=True),
            ),
            Way(
                "help",
                say("Read how it works"),
                say("Principle, parts and hazards; F1 anywhere"),
                lambda go, _: go.show_help(),
            ),
            Way(
                "gradebook",
                say("Gradebook"),
                say("For the instructor: a folder of attempts"),
                lambda go, _: go.choose_gradebook(),
            ),
        ),
    ),
    Job(
        "prepare",
        say("Plan"),
        say("Rehearse a campaign"),
        (
            Way(
                "design",
                say("Design a campaign"),
                say("Check it, rehearse it and make it shorter"),
                lambda go, rig: go.design(rig),
            ),
        ),
    ),
    Job(
        "measure",
        say("Measure"),
        say("Simulated or live"),
        (
            Way(
                "plan",
                say("Measure…"),
                say("Choose a sample and its states"),
                lambda go, rig: go.choose_plan(rig),
            ),
            Way(
                "connect",
                say("Connect"),
                say("Describe and test your own instruments"),
                lambda go, rig: go.edit_bench(rig),
            ),
        ),
    ),
    Job(
        "study",
        say("Analyse"),
        say("Runs and other people's files"),
        (
            Way(
                "analyse",
                say("Analyse runs and tables"),
                say("Fit, compare and export"),
                lambda go, _: go.analyse(),
            ),
            Way(
                "reduce",
                say("Reduce raw readings"),
                say("From a spreadsheet to results with a budget"),
                lambda go, _: go.reduce(),
            ),
            Way(
                "chromatogram",
                say("Open a chromatogram"),
                say("Integrate its peaks"),
                lambda go, _: go.choose_chromatogram(),
            ),
            Way(
                "chart",
                say("Control chart"),
                say("Checks and calibrations over a folder of runs"),
                lambda go, _: go.choose_control_chart(),
            ),
        ),
        on_a_rig=False,
    ),
)
