"""Fits a model that is chosen by name: to one sample, to each sample of a file, or every model in turn.

These functions load the data and pass them to `fitting`, `redlich_kister` or `pcsaft`.
"""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, overload

from virtuallab.analysis import excess
from virtuallab.analysis.dataset import Dataset
from virtuallab.analysis.fitting import Fit, fit_dataset
from virtuallab.analysis.loading import Source, from_run, load_dataset, load_each
from virtuallab.analysis.models import MIXTURE_MODELS, find_model, models_for
from virtuallab.analysis.redlich_kister import ExcessFit, fit_excess
from virtuallab.base.errors import InputError, RunError
from virtuallab.formats.tables import ReadOptions
from virtuallab.records.run import Run

if TYPE_CHECKING:
    from virtuallab.analysis.pcsaft import MixtureFit

Outcomes = dict[str, Fit | InputError | RunError]
"""By name, a fit or the error that says why there is none."""


@overload
def fit(model: Literal["pcsaft"], source: Source, **choices: Any) -> "MixtureFit":
    """Fit the k_ij of PC-SAFT to the densities of a binary mixture."""


@overload
def fit(model: Literal["redlich-kister"], source: Source, **choices: Any) -> ExcessFit:
    """Fit the Redlich–Kister equation to the excess property of a binary mixture."""


@overload
def fit(model: str, source: Source, **choices: Any) -> Fit:
    """Fit a correlation in temperature and pressure to one sample."""


def fit(
    model: str,
    source: Source,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    weighted: bool = False,
    options: ReadOptions | None = None,
    **choices: Any,
) -> "Fit | ExcessFit | MixtureFit":
    """Fit an equation to a run, a table or a ThermoML file. It needs no starting values.

    Parameters
    ----------
    model : str
        For densities ``tait``, ``ts5``, ``ts6``, ``virial`` or ``saturation``. For viscosities ``vft``, and
        for heat capacities ``cp``. For solubilities ``mst``, ``chrastil``, ``expanded-liquid`` or
        ``expanded-gas``. For binary mixtures ``redlich-kister`` or ``pcsaft``.
    source : str, Path, Run or Dataset
        The data. Excluded points are not fitted.
    where : mapping of str to str, optional
        Keeps only the rows of a file in which these columns have these values.
    data_set : int, optional
        The number of a data set in a ThermoML file, counted from 1.
    weighted : bool, default False
        Whether to weight each point by 1/u². Every point then needs an uncertainty. ``redlich-kister`` cannot
        be weighted.
    options : ReadOptions, optional
        Units and other facts that a table does not state.
    **choices : dict
        ``absolute=True`` takes the least squares in the value itself, where the model would use its
        logarithm. `solute` gives the constants of a dissolved solid. Instead of these, ``redlich-kister``
        takes `terms` (their number) and `pure` (a source for each missing pure component). ``pcsaft`` takes
        `by` (``all``, ``isotherm`` or ``isotherm-composition``), `components` (pure parameters) and `start`
        (a first k_ij).

    Returns
    -------
    Fit, ExcessFit or MixtureFit
        An `ExcessFit` for ``redlich-kister``, a `MixtureFit` for ``pcsaft``, and otherwise a `Fit`. Read its
        `warnings` before you use it.

    Raises
    ------
    InputError
        If the data cannot be read, are too few, or do not suit the model.
    RunError
        If the fit does not converge.

    Examples
    --------
    Fit the Tammann–Tait equation to the shipped densities of an aqueous amine, and derive its compressibility
    at 313.15 K and 20 MPa:

    >>> import virtuallab
    >>> from importlib.resources import files
    >>> table = files("physics.fluids") / "data" / "amine_density.csv"
    >>> fitted = virtuallab.fit("tait", table, where={"sample": "MDEA30"})
    >>> print(f"σ = {fitted.sigma:.2f} kg/m³")
    σ = 0.12 kg/m³
    >>> kappa = fitted.at(313.15, 20)["kappa_T_per_MPa"]
    >>> print(f"{kappa.value:.2e} per MPa")
    3.65e-04 per MPa
    """
    dataset = dataset_for(model, source, where=where, data_set=data_set, options=options)
    if model.lower() == "pcsaft":
        from virtuallab.analysis.pcsaft import fit_mixture

        return fit_mixture(dataset, weighted=weighted, **choices)
    if model.lower() == "redlich-kister":
        _refuse_others(model, choices | ({"weighted": True} if weighted else {}), "terms", "pure")
        return fit_excess(dataset, **choices)
    return _fit_correlation(model, dataset, weighted, choices)


def fit_each(
    model: str,
    source: Source,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    weighted: bool = False,
    options: ReadOptions | None = None,
    **choices: Any,
) -> Outcomes:
    """Fit one model to every sample or composition of a file, each by itself.

    Parameters
    ----------
    model : str
        A model as for `fit`, except ``pcsaft`` and ``redlich-kister``.
    source : str, Path, Run or Dataset
        A run, a table, a ThermoML file, or data that are already loaded.
    where : mapping of str to str, optional
        Keeps only the rows of a file in which these columns have these values.
    data_set : int, optional
        The number of a data set in a ThermoML file, counted from 1.
    weighted : bool, default False
        Whether to weight each point by 1/u².
    options : ReadOptions, optional
        Units and other facts that a table does not state.
    **choices : dict
        `absolute` and `solute`, as for `fit`.

    Returns
    -------
    dict of str to Fit, InputError or RunError
        For each sample its fit, or the error that says why there is none. The keys are what tells the samples
        apart, such as their names or compositions.

    Raises
    ------
    InputError
        If the model is unknown or the file cannot be read.

    Examples
    --------
    >>> import virtuallab
    >>> from importlib.resources import files
    >>> table = files("physics.fluids") / "data" / "amine_heat_capacity.csv"
    >>> fits = virtuallab.fit_each("cp", table)
    >>> list(fits)[:3]
    ['sample = MDEA30', 'sample = DEA30', 'sample = MEA30']
    >>> water = fits["sample = water"]
    >>> print(f"{water.n} points, AAD {water.aad_percent:.1f} %")
    18 points, AAD 0.1 %
    """
    chosen = find_model(model)
    if isinstance(source, Run | Dataset):
        whole = dataset_for(model, source, where=where, data_set=data_set)
        parts = {part.composition_label: part for part in whole.parts()}
    else:
        parts = load_each(
            source, chosen.quantities, where=where, data_set=data_set, options=options, phase=chosen.phase
        )
    return {
        label or part.sample: _fit_or_error(model, part, weighted, choices) for label, part in parts.items()
    }


def compare_models(dataset: Dataset, *, weighted: bool = False, **choices: Any) -> Outcomes:
    """Fit every correlation in T and p for the data set's quantity, to see which describes the data best.

    Parameters
    ----------
    dataset : Dataset
        The points of one sample, from `load_dataset`.
    weighted : bool, default False
        Whether to weight each point by 1/u².
    **choices : dict
        `absolute` and `solute`, as for `fit`.

    Returns
    -------
    dict of str to Fit, InputError or RunError
        By the name of each model, its fit or the error that says why there is none. A model that `fit` would
        replace by another, such as ``tait`` for a gas, is left out.

    Examples
    --------
    >>> import virtuallab
    >>> from importlib.resources import files
    >>> table = files("physics.fluids") / "data" / "amine_density.csv"
    >>> dataset = virtuallab.load_dataset(table, where={"sample": "MDEA30"})
    >>> fits = virtuallab.compare_models(dataset)
    >>> for model in ("tait", "ts5", "ts6"):
    ...     print(f"{model}: σ = {fits[model].sigma:.2f} kg/m³")
    tait: σ = 0.12 kg/m³
    ts5: σ = 0.35 kg/m³
    ts6: σ = 0.30 kg/m³
    >>> isinstance(fits["saturation"], virtuallab.InputError)
    True
    """
    found = {
        each.key: _fit_or_error(each.key, dataset, weighted, choices)
        for each in models_for(dataset.quantity.key)
    }
    return {key: each for key, each in found.items() if not (isinstance(each, Fit) and each.instead)}


def dataset_for(
    model: str,
    source: Source,
    *,
    where: Mapping[str, str] | None = None,
    data_set: int | None = None,
    options: ReadOptions | None = None,
    of: str | None = None,
) -> Dataset:
    """Load the points that `model` would be fitted to. `of` names the quantity if it accepts several."""
    if isinstance(source, Run | Dataset):
        if where or data_set:
            raise InputError("`where` and `data_set` choose within a file. Give its path, or exclude points.")
        return from_run(source) if isinstance(source, Run) else source
    name, path = model.lower(), Path(source)
    if name in MIXTURE_MODELS:
        takes = of or ("rho_kg_m3" if name == "pcsaft" else excess.TAKES)
        return load_dataset(path, takes, where=where, data_set=data_set, options=options, compositions=True)
    chosen = find_model(name)
    return load_dataset(
        path, of or chosen.quantities, where=where, data_set=data_set, options=options, phase=chosen.phase
    )


def _fit_correlation(model: str, dataset: Dataset, weighted: bool, choices: Mapping[str, Any]) -> Fit:
    _refuse_others(model, choices, "absolute", *["solute"] * (dataset.quantity.key == "y"))
    dataset = replace(dataset, solute=choices["solute"]) if choices.get("solute") else dataset
    return fit_dataset(model, dataset, weighted=weighted, absolute=bool(choices.get("absolute")))


def _fit_or_error(
    model: str, dataset: Dataset, weighted: bool, choices: Mapping[str, Any]
) -> Fit | InputError | RunError:
    try:
        return _fit_correlation(model, dataset, weighted, choices)
    except (InputError, RunError) as error:
        return error


def _refuse_others(model: str, choices: Mapping[str, Any], *allowed: str) -> None:
    """Raise `InputError` if `choices` has a key that is not allowed for this model."""
    if others := [name for name in choices if name not in allowed]:
        raise InputError(f"{model} does not take {', '.join(others)}.")
