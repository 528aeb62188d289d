"""Rounds the columns of a data set to the digits with which they should be published."""

from collections.abc import Mapping
from decimal import Decimal
from typing import NamedTuple

import numpy as np

from virtuallab.analysis.dataset import Array, Dataset
from virtuallab.reports.rounding import places

Rounded = list[Decimal]
MOST_TYPED_DIGITS = 8
"""A column with more significant digits than this was calculated, so its last digits mean nothing."""


class Published(NamedTuple):
    """The columns of a data set as rounded decimals. `U` (k = 2) is empty if it is unknown."""

    T_K: Rounded
    p_MPa: Rounded
    values: Rounded
    U: Rounded
    composition: Mapping[str, Rounded]


def as_published(data: Dataset) -> Published:
    """Return the columns of a data set, rounded for publication.

    Typed numbers keep their digits. Calculated values are rounded to the second digit of their uncertainty.
    Calculated temperatures and pressures keep enough digits for their rounding not to matter.
    """
    U = None if data.u is None else 2 * data.u
    composition = {
        key: _column(column, data.composition.get(f"U_{key}"), column * 1e-4)
        for key, column in data.composition.items()
        if np.isfinite(column).all()
    }
    finest = np.minimum(0.01, data.p_MPa * 1e-4) if data.phase != "liquid" else np.full(len(data), 0.01)
    averaged = bool(data.common) or not np.allclose(data.T_K, data.T_K.round(4), rtol=1e-12, atol=0)
    return Published(
        _column(data.T_K, None, np.full(len(data), 0.01), averaged),
        _column(data.p_MPa, None, finest, averaged),
        _column(data.values, U, np.abs(data.values) * 1e-5),
        [] if U is None else _column(U, U, U),
        composition,
    )


def _column(values: Array, U: Array | None, otherwise: Array, calculated: bool = False) -> Rounded:
    """Round one column. A calculated value keeps two digits of `U`, or of `otherwise` if it has no U."""
    typed = [Decimal(f"{value:.13g}") for value in values.tolist()]
    if not calculated and all(len(each.normalize().as_tuple().digits) <= MOST_TYPED_DIGITS for each in typed):
        # Zeros that a float has dropped are put back, unless the column spans decades.
        alike = np.abs(values).max() < 1e3 * np.abs(values[values != 0]).min(initial=np.inf)
        last = min(0, *(int(each.normalize().as_tuple().exponent) for each in typed))
        return (
            [each.quantize(Decimal(1).scaleb(last)) for each in typed]
            if alike and last > -20 and np.abs(values).max() < 1e7
            else typed
        )
    scales = otherwise if U is None else np.where(U > 0, U, otherwise)
    return [
        Decimal(f"{value:.{max(places(scale), 0)}f}") if scale > 0 else each
        for value, scale, each in zip(values.tolist(), scales.tolist(), typed, strict=True)
    ]
