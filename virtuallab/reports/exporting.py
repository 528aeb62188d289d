"""Results in the formats of other programs."""

from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import TYPE_CHECKING

from virtuallab.analysis.comparison import SourceComparison
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.fitting import Fit, usual_fit
from virtuallab.analysis.loading import from_run, is_run
from virtuallab.analysis.redlich_kister import ExcessFit
from virtuallab.base.errors import InputError
from virtuallab.base.files import write_whole
from virtuallab.records.run import Run
from virtuallab.reports.document import Document

if TYPE_CHECKING:
    from virtuallab.analysis.monte_carlo import MonteCarlo

FORMATS = {
    ".csv": ("csv_file", "as_csv"),
    ".xlsx": ("workbook", "as_xlsx"),
    ".xml": ("thermoml", "as_thermoml"),
    ".html": ("report", "as_html"),
    ".tex": ("latex", "as_latex"),
    ".docx": ("word", "as_docx"),
    ".png": ("figures", "as_png"),
    ".svg": ("figures", "as_svg"),
}
"""The module and function that write each, imported on use."""


def export(run: Run | str | Path, out: str | Path, *, overwrite: bool = False, raw: bool = False) -> Path:
    """Write the results of a run, or the `raw` readings behind them.

    The ending of `out` chooses the format.
    """
    out = _checked(out)
    run = run if isinstance(run, Run) else Run(run)
    if raw:
        from virtuallab.reports.raw_file import as_raw_csv

        if out.suffix.lower() != ".csv":
            raise InputError(f"{out}: raw readings are written as .csv.")
        write_whole(out, as_raw_csv(run), overwrite=overwrite)
        return out
    dataset = from_run(run)
    fit = None if out.suffix.lower() in (".csv", ".xlsx", ".xml") else usual_fit(dataset)
    return _write(Document(dataset, run, fit), out, overwrite)


def export_analysis(
    dataset: Dataset,
    out: str | Path,
    *,
    fit: Fit | ExcessFit | None = None,
    monte_carlo: "MonteCarlo | None" = None,
    comparisons: Sequence[SourceComparison] = (),
    overwrite: bool = False,
) -> Path:
    """Write a data set with what has been made of it. One that came from a run brings the run's details."""
    source = Path(dataset.source)
    run = Run(source) if source.suffix and is_run(source) and source.exists() else None
    surface, excess = (None, fit) if isinstance(fit, ExcessFit) else (fit, None)
    return _write(Document(dataset, run, surface, monte_carlo, comparisons, excess), _checked(out), overwrite)


def _checked(out: str | Path) -> Path:
    if Path(out).suffix.lower() not in FORMATS:
        raise InputError(f"{out}: the name must end in {', '.join(FORMATS)}.")
    return Path(out)


def _write(document: Document, out: Path, overwrite: bool) -> Path:
    module, function = FORMATS[out.suffix.lower()]
    write_whole(
        out, getattr(import_module(f"{__package__}.{module}"), function)(document), overwrite=overwrite
    )
    return out
