"""The interface through which a page opens other pages, without importing them or the main window."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Protocol

if TYPE_CHECKING:
    from virtuallab.planning.plans import PlanSource
    from virtuallab.planning.setups import BenchSource
    from virtuallab.training.attempt import Attempt
    from virtuallab.training.lesson import Lesson
    from virtuallab.training.snapshots import AttemptSnapshot


class Navigator(Protocol):
    """What a page may ask of the main window.

    If a page cannot be opened, the method raises a `VirtualLabError` and the current page stays. Call it
    through `attempt` to show that error to the user. `export`, `choose_run` and `choose_chromatogram` show
    their errors themselves.
    """

    def attempt(self, action: Callable[[], object]) -> None:
        """Call `action`, and show any `VirtualLabError` that it raises to the user."""

    def go_home(self) -> bool:
        """Return to the start page. Return False if the user chooses to stay."""

    def export(self) -> None:
        """Export what the current page shows."""

    def analyse(self) -> None:
        """Open the analysis page, with the current page's run if there is one."""

    def reduce(self) -> None:
        """Open the dialog that makes a run from a table of raw readings."""

    def choose_chromatogram(self) -> None:
        """Ask for a chromatogram file, and show it."""

    def choose_control_chart(self) -> None:
        """Ask for a folder of runs, and show its control charts."""

    def design(self, rig: str) -> None:
        """Open the plan editor for a rig."""

    def edit_bench(self, rig: str, path: Path | None = None) -> None:
        """Open the Connect page on the bench file at `path`, or on a new bench for the rig."""

    def commission(self, bench: Path) -> None:
        """Start the commissioning of a bench file."""

    def choose_plan(self, rig: str, bench: Path | None = None, *, live: bool = False) -> None:
        """Open the dialog that asks what to measure on a rig."""

    def start_run(
        self,
        plan: "PlanSource",
        bench: "BenchSource" = None,
        *,
        manual: bool = False,
        log_traffic: bool = False,
    ) -> bool:
        """Start a new run, in manual operation if `manual` is set. Return False if the user cancels."""

    def choose_run(self) -> None:
        """Ask for a run file, and show its results."""

    def open_run(self, path: Path) -> None:
        """Show the results in a run file."""

    def resume_run(self, path: Path) -> None:
        """Continue an interrupted run."""

    def replay(self, path: Path) -> None:
        """Open the replay of a stored run."""

    def open_debrief(self, path: Path) -> None:
        """Show the debrief that is stored in a run file."""

    def choose_exercise(self, rig: str, /) -> None:
        """Open the dialog that offers the exercises of a rig, or of the assignment in progress."""

    def start_lesson(self, lesson: "Lesson", back: "tuple[Attempt, AttemptSnapshot] | None" = None) -> None:
        """Start an attempt at an exercise. `back` is an earlier attempt and the snapshot to start from."""

    def end_lesson(self, attempt: "Attempt") -> None:
        """Show the debrief of an attempt that has ended."""

    def choose_gradebook(self) -> None:
        """Ask for a folder of attempts, and show its gradebook."""

    def show_help(self) -> None:
        """Open the help window on the rig of the current page."""
