"""What the analysis page has on show, as its panels see it."""

from dataclasses import dataclass
from pathlib import Path

from ui.desktop.charts.plot import LazyView
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.fitting import Fit


@dataclass(eq=False)
class LoadedDataset:
    """A loaded data set. `run` is the file that keeps its exclusions; a table has none."""

    dataset: Dataset
    run: Path | None = None
    name: str = ""
    unsaved: bool = False


@dataclass(frozen=True, eq=False)
class Study:
    current: LoadedDataset | None = None
    shown: tuple[LoadedDataset, ...] = ()
    """The current set first, then the ticked ones of the same quantity."""
    others: tuple[LoadedDataset, ...] = ()
    """Every other loaded set of that quantity, ticked or not."""
    fitted: tuple[LoadedDataset, ...] = ()
    subject: Dataset | None = None
    """The sets in `fitted` as one."""
    fit: Fit | None = None
    problem: str = ""
    """Why there is no fit."""
    weighted: bool = False


class AnalysisPanel(LazyView):
    """A part of the page. It draws `study` when that has changed and the panel can be seen."""

    study = Study()

    def present(self, study: Study) -> None:
        self.study, self.stale = study, True
        self.refresh()

    def stop(self) -> None:
        """End any work in the background."""
