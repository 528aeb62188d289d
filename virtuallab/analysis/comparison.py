"""One's own data against other people's, source by source."""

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
class Comparison(Deviations):
    name: str
    dataset: Dataset
    """The states that were compared."""
    percent: Array
    basis: str
    left_out: int
    """Points that lie beyond the other side's range."""

    @property
    def deviations_percent(self) -> Array:
        """Ours less theirs, over theirs."""
        return self.percent


def compare_with(ours: Source, others: Iterable[Source], quantity: str | None = None) -> list[Comparison]:
    """`others` are files, ``FILE#N`` for a ThermoML set, ``FILE#COLUMN=VALUE``, or names of samples."""
    own = load_source(ours, quantity).included()
    return [_compared(own, other) for other in others]


def _compared(own: Dataset, other: Source) -> Comparison:
    if isinstance(other, str) and not names_a_file(other):
        return _kept(
            other, own, deviations.from_fluid(own, other), translatable("our points against its equation")
        )
    theirs = load_source(other, own.quantity.key).included()
    name = Path(theirs.source).name + " (SIMULATED)" * theirs.simulated
    _require_one_composition(own, theirs)
    paired, fitted = deviations.at_same_states(theirs, own), deviations.by_its_fit(theirs, own)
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
    return _kept(name, own, deviations.from_table(own, theirs), translatable("our points against their fit"))


def _require_one_composition(own: Dataset, theirs: Dataset) -> None:
    for each in (own, theirs):
        if len(each.parts()) > 1:
            raise InputError(f"{each.source}: holds several compositions. Choose one, as in FILE#w_NAME=0.3.")
    for name in own.fractions.keys() & theirs.fractions.keys():
        x, other = own.fractions[name].mean(), theirs.fractions[name].mean()
        if abs(x - other) > 10 * SAME_FRACTION:
            raise InputError(f"{theirs.source}: has x = {other:.4g} of {name}, and {own.source} has {x:.4g}.")


def _kept(name: str, states: Dataset, percent: Array, basis: str) -> Comparison:
    known = np.isfinite(percent)
    return Comparison(name, states.rows(known), percent[known], basis, int((~known).sum()))
