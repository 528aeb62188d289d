"""Exports results to a file, in the format that the ending of its name selects."""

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
"""For each file ending, the module and the function that write it. The module is imported on first use."""


def export(run: Run | str | Path, out: str | Path, *, overwrite: bool = False, raw: bool = False) -> Path:
    """Write the results of a run, or the raw readings behind them, to a file.

    Parameters
    ----------
    run : Run, str or Path
        The run.
    out : str or Path
        The file to write. Its ending chooses the format: ``.csv`` or ``.xlsx`` for a table, ``.xml`` for
        ThermoML, ``.html`` for a report, ``.tex`` or ``.docx`` for the tables of a paper, ``.png`` or
        ``.svg`` for a plot. The last five include the usual fit, if the points allow one.
    overwrite : bool, default False
        Whether to replace an existing file.
    raw : bool, default False
        Whether to write the readings behind each point instead, as a ``.csv`` file that `reduce` can read.

    Returns
    -------
    Path
        The file that was written.

    Raises
    ------
    InputError
        If the ending is unknown, the run has no result, or the file cannot be written.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "viscosity.vlab", seed=1)
    >>> print(virtuallab.export(run, "viscosity.csv").read_text("utf-8"))
    # SIMULATED DATA: not a measurement
    ...
    # U is the expanded uncertainty (k = 2)
    # Seed: 1
    T_K,p_MPa,eta_mPa_s,U_eta_mPa_s,rho_kg_m3,U_rho_kg_m3,nu_mm2_s,flags
    293.1...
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
    """Write a data set together with its fit, Monte Carlo results and comparisons.

    If the data set came from a run file, the details of that run are included.

    Parameters
    ----------
    dataset : Dataset
        The points, from `load_dataset`.
    out : str or Path
        The file to write. Its ending chooses the format, as for `export`. CSV and ThermoML hold only the
        points.
    fit : Fit or ExcessFit, optional
        A result of `fit`, for any model except ``pcsaft``.
    monte_carlo : MonteCarlo, optional
        A result of `monte_carlo`. Only the HTML report shows it.
    comparisons : sequence of SourceComparison, optional
        The result of `compare_with`. A plot then shows the deviations instead of the isotherms.
    overwrite : bool, default False
        Whether to replace an existing file.

    Returns
    -------
    Path
        The file that was written.

    Raises
    ------
    InputError
        If the ending is unknown, the format cannot hold these data, or the file cannot be written.

    Examples
    --------
    Write the tables of a paper in LaTeX, and list their captions:

    >>> import virtuallab
    >>> import re
    >>> from importlib.resources import files
    >>> table = files("physics.fluids") / "data" / "amine_density.csv"
    >>> dataset = virtuallab.load_dataset(table, where={"sample": "MDEA30"})
    >>> paper = virtuallab.export_analysis(dataset, "tables.tex", fit=virtuallab.fit("tait", dataset))
    >>> for caption in re.findall(r"caption{(.*)}", paper.read_text("utf-8")):
    ...     print(caption)
    Samples
    Density ... of MDEA30
    Tammann–Tait fit for MDEA30
    Properties of MDEA30 derived from the fit
    """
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
