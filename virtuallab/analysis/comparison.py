"""Compares one's own data with other sources, such as published tables and reference equations."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from virtuallab.analysis import deviations
from virtuallab.analysis.composition import SAME_FRACTION
from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.analysis.loading import Source, load_source, names_a_file
from virtuallab.analysis.statistics import Deviations
from virtuallab.base.errors import InputError
from virtuallab.base.text import translatable


@dataclass(frozen=True, eq=False)
class SourceComparison(Deviations):
    """The deviations of our data from one other source.

    Attributes
    ----------
    name : str
        The name of the source.
    dataset : Dataset
        The points that were compared. They are ours or theirs, depending on `basis`.
    percent : ndarray
        100·(ours − theirs)/theirs at each of these points.
    basis : str
        How the two were compared, in words.
    left_out : int
        The number of points that could not be compared, because the other side has no value at their state.
    n : int
        The number of points that were compared.
    aad_percent, bias_percent, worst_percent : float
        The mean absolute, the mean and the largest absolute deviation, in per cent.
    """

    name: str
    dataset: Dataset
    percent: Array
    basis: str
    left_out: int

    @property
    def deviations_percent(self) -> Array:
        """The deviation at each point, 100·(ours − theirs)/theirs."""
        return self.percent


def compare_with(
    ours: Source, others: Iterable[Source], quantity: str | None = None
) -> list[SourceComparison]:
    """Compare your data with other measurements, or with the equation of a known sample.

    Their points are compared with your points at the same states, or with your fit if that covers more of
    them. If neither is possible, your points are compared with their fit.

    Parameters
    ----------
    ours : str, Path, Run or Dataset
        Your data. Excluded points are not used.
    others : iterable of str, Path, Run or Dataset
        The sources. Each is a run, a table or the name of a sample. ``FILE#3`` chooses a data set of a
        ThermoML file, and ``FILE#COLUMN=VALUE`` chooses rows of a table.
    quantity : str, optional
        The key of the quantity, such as ``rho_kg_m3``. It is needed if `ours` holds several.

    Returns
    -------
    list of SourceComparison
        One for each source, in the same order.

    Raises
    ------
    InputError
        If a source cannot be read, has another composition, or covers none of our states.

    Examples
    --------
    >>> import virtuallab
    >>> run = virtuallab.run("stabinger-first", "viscosity.vlab", seed=1)
    >>> (found,) = virtuallab.compare_with(run, ["DEA30"])
    >>> print(f"{found.n} points, AAD {found.aad_percent:.1f} %: {found.basis}")
    4 points, AAD 1.5 %: our points against its equation
    """
    own = load_source(ours, quantity).included()
    return [_compared(own, other) for other in others]


def _compared(own: Dataset, other: Source) -> SourceComparison:
    if isinstance(other, str) and not names_a_file(other):
        return _kept(
            other,
            own,
            deviations.percent_from_fluid(own, other),
            translatable("our points against its equation"),
        )
    theirs = load_source(other, own.quantity.key).included()
    name = Path(theirs.source).name + " (SIMULATED)" * theirs.simulated
    _require_one_composition(own, theirs)
    paired, fitted = deviations.at_same_states(theirs, own), deviations.values_by_fit(theirs, own)
    if np.isfinite(paired).sum() >= max(np.isfinite(fitted).sum(), 1):
        return _kept(
            name,
            theirs,
            100 * (paired / theirs.values - 1),
            translatable("point against point, at the same states"),
        )
    if np.isfinite(fitted).any():
        return _kept(
            name, theirs, 100 * (fitted / theirs.values - 1), translatable("our fit against their points")
        )
    return _kept(
        name, own, deviations.percent_from_table(own, theirs), translatable("our points against their fit")
    )


def _require_one_composition(own: Dataset, theirs: Dataset) -> None:
    for each in (own, theirs):
        if len(each.parts()) > 1:
            raise InputError(f"{each.source}: holds several compositions. Choose one, as in FILE#w_NAME=0.3.")
    for name in own.fractions.keys() & theirs.fractions.keys():
        x, other = own.fractions[name].mean(), theirs.fractions[name].mean()
        if abs(x - other) > 10 * SAME_FRACTION:
            raise InputError(f"{theirs.source}: has x = {other:.4g} of {name}, and {own.source} has {x:.4g}.")


def _kept(name: str, states: Dataset, percent: Array, basis: str) -> SourceComparison:
    """Return the comparison at those states where the deviation is known."""
    known = np.isfinite(percent)
    return SourceComparison(name, states.rows(known), percent[known], basis, int((~known).sum()))
