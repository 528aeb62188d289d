"""A fit by the name of its model: of one sample, of each sample of a file, or by every model in turn."""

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
"""A fit, or why there is none."""


@overload
def fit(model: Literal["pcsaft"], source: Source, **choices: Any) -> "MixtureFit": ...
@overload
def fit(model: Literal["redlich-kister"], source: Source, **choices: Any) -> ExcessFit: ...
@overload
def fit(model: str, source: Source, **choices: Any) -> Fit: ...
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
    """Fit a model to a run, a table, a ThermoML file or a data set.

    `choices` are `absolute` and `solute`. For ``redlich-kister`` they are `terms` and `pure`, and for
    ``pcsaft`` those of `fit_mixture`.
    """
    dataset = dataset_for(model, source, where=where, data_set=data_set, options=options)
    if model.lower() == "pcsaft":
        from virtuallab.analysis.pcsaft import fit_mixture

        return fit_mixture(dataset, weighted=weighted, **choices)
    if model.lower() == "redlich-kister":
        _refuse_others(model, choices | ({"weighted": True} if weighted else {}), "terms", "pure")
        return fit_excess(dataset, **choices)
    return _surface(model, dataset, weighted, choices)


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
    """Fit every sample or composition of a file by itself. Each is keyed by what sets it apart."""
    chosen = find_model(model)
    if isinstance(source, Run | Dataset):
        whole = dataset_for(model, source, where=where, data_set=data_set)
        parts = {part.composition_label: part for part in whole.parts()}
    else:
        parts = load_each(
            source, chosen.quantities, where=where, data_set=data_set, options=options, phase=chosen.phase
        )
    return {label or part.sample: _outcome(model, part, weighted, choices) for label, part in parts.items()}


def compare_models(dataset: Dataset, *, weighted: bool = False, **choices: Any) -> Outcomes:
    """Every model of the data set's quantity, by its key."""
    found = {
        each.key: _outcome(each.key, dataset, weighted, choices) for each in models_for(dataset.quantity.key)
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
    """What a model would take from a file. `of` chooses the quantity where it could take several."""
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


def _surface(model: str, dataset: Dataset, weighted: bool, choices: Mapping[str, Any]) -> Fit:
    _refuse_others(model, choices, "absolute", *["solute"] * (dataset.quantity.key == "y"))
    dataset = replace(dataset, solute=choices["solute"]) if choices.get("solute") else dataset
    return fit_dataset(model, dataset, weighted=weighted, absolute=bool(choices.get("absolute")))


def _outcome(
    model: str, dataset: Dataset, weighted: bool, choices: Mapping[str, Any]
) -> Fit | InputError | RunError:
    try:
        return _surface(model, dataset, weighted, choices)
    except (InputError, RunError) as error:
        return error


def _refuse_others(model: str, choices: Mapping[str, Any], *allowed: str) -> None:
    if others := [name for name in choices if name not in allowed]:
        raise InputError(f"{model} does not take {', '.join(others)}.")
