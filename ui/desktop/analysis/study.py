"""The state of the analysis page, and the base class of the panels that draw it."""

from dataclasses import dataclass
from pathlib import Path

from ui.desktop.charts.plot import LazyView
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.fitting import Fit


@dataclass(eq=False)
class LoadedDataset:
    """A data set in the sidebar's list."""

    dataset: Dataset
    run: Path | None = None
    """The run file, which stores the exclusions of points. It is None for an imported table."""
    name: str = ""
    unsaved: bool = False
    """Whether an imported table has exclusions that have not been exported."""


@dataclass(frozen=True, eq=False)
class Study:
    """The data sets that the user has chosen, and their fit."""

    current: LoadedDataset | None = None
    """The set that is selected in the sidebar."""
    shown: tuple[LoadedDataset, ...] = ()
    """The current set first, then the ticked ones of the same quantity."""
    others: tuple[LoadedDataset, ...] = ()
    """Every other loaded set of that quantity, ticked or not."""
    fitted: tuple[LoadedDataset, ...] = ()
    """The sets to fit: the current one, or all that are shown if they are fitted together."""
    subject: Dataset | None = None
    """The sets in `fitted`, combined into one. If they cannot be combined, it is the current set."""
    fit: Fit | None = None
    problem: str = ""
    """Why there is no fit."""
    weighted: bool = False


class AnalysisPanel(LazyView):
    """The base class of the analysis page's panels. A panel draws a new `study` once it is visible."""

    study = Study()

    def present(self, study: Study) -> None:
        """Set a new study, and draw it if the panel is visible."""
        self.study, self.stale = study, True
        self.refresh()

    def stop(self) -> None:
        """Cancel any calculation that is running in the background."""
