"""The activities on the start page (Learn, Plan, Measure and Analyse), and the buttons of each."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from ui.desktop.common.navigator import Navigator
from virtuallab.base.settings_files import shipped
from virtuallab.base.text import translatable
from virtuallab.methods.register import method_of


class ActivityButton(NamedTuple):
    """A button of an activity, with its text and a line `about` what it does."""

    key: str
    text: str
    about: str
    start: Callable[[Navigator, str], object]
    """What a click does. It is called with the navigator and the name of the selected rig."""


class Activity(NamedTuple):
    """A tile on the start page, with the buttons that appear when it is selected."""

    key: str
    title: str
    about: str
    buttons: Sequence[ActivityButton]
    needs_rig: bool = True
    """Whether the list of rigs is shown for this activity."""


def _start_default(navigator: Navigator, rig: str, *, manual: bool) -> None:
    """Start the rig's default plan on the simulated bench."""
    navigator.start_run(shipped("plans")[method_of(rig).default_plan], manual=manual)


ACTIVITIES = (
    Activity(
        "learn",
        translatable("Learn"),
        translatable("On a simulated rig"),
        (
            ActivityButton(
                "watch",
                translatable("Watch a measurement"),
                translatable("A whole run, in seconds"),
                partial(_start_default, manual=False),
            ),
            ActivityButton(
                "train",
                translatable("Train"),
                translatable("Exercises and exams, with marks"),
                lambda navigator, rig: navigator.choose_exercise(rig),
            ),
            ActivityButton(
                "manual",
                translatable("Operate by hand"),
                translatable("Every valve and control, with no marks"),
                partial(_start_default, manual=True),
            ),
            ActivityButton(
                "help",
                translatable("Read how it works"),
                translatable("Principle, parts and hazards; F1 anywhere"),
                lambda navigator, _: navigator.show_help(),
            ),
            ActivityButton(
                "gradebook",
                translatable("Gradebook"),
                translatable("For the instructor: a folder of attempts"),
                lambda navigator, _: navigator.choose_gradebook(),
            ),
        ),
    ),
    Activity(
        "prepare",
        translatable("Plan"),
        translatable("Rehearse a campaign"),
        (
            ActivityButton(
                "design",
                translatable("Design a campaign"),
                translatable("Check it, rehearse it and make it shorter"),
                lambda navigator, rig: navigator.design(rig),
            ),
        ),
    ),
    Activity(
        "measure",
        translatable("Measure"),
        translatable("Simulated or live"),
        (
            ActivityButton(
                "plan",
                translatable("Measure…"),
                translatable("Choose a sample and its states"),
                lambda navigator, rig: navigator.choose_plan(rig),
            ),
            ActivityButton(
                "connect",
                translatable("Connect"),
                translatable("Describe and test your own instruments"),
                lambda navigator, rig: navigator.edit_bench(rig),
            ),
        ),
    ),
    Activity(
        "study",
        translatable("Analyse"),
        translatable("Runs and other people's files"),
        (
            ActivityButton(
                "analyse",
                translatable("Analyse runs and tables"),
                translatable("Fit, compare and export"),
                lambda navigator, _: navigator.analyse(),
            ),
            ActivityButton(
                "reduce",
                translatable("Reduce raw readings"),
                translatable("From a spreadsheet to results with a budget"),
                lambda navigator, _: navigator.reduce(),
            ),
            ActivityButton(
                "chromatogram",
                translatable("Open a chromatogram"),
                translatable("Integrate its peaks"),
                lambda navigator, _: navigator.choose_chromatogram(),
            ),
            ActivityButton(
                "chart",
                translatable("Control chart"),
                translatable("Checks and calibrations over a folder of runs"),
                lambda navigator, _: navigator.choose_control_chart(),
            ),
        ),
        needs_rig=False,
    ),
)
