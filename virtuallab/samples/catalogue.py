"""Finds a fluid by its name, and adds the user's own samples to the known names."""

import json
import re
from functools import lru_cache
from pathlib import Path

from physics.fluids.amines import (
    MASS_FRACTION_TOLERANCE,
    MOLAR_MASS_G,
    MOST_AMINE,
    TABLES,
    AmineSolution,
    amine_names,
    amine_solution,
    measured,
)
from physics.fluids.base import Fluid
from physics.fluids.pure import pure_fluid, pure_fluid_names
from physics.fluids.squalane import SQUALANE
from virtuallab.base.errors import InputError
from virtuallab.base.settings_files import did_you_mean
from virtuallab.engine.sample_keys import SampleData
from virtuallab.formats.tables import ReadOptions
from virtuallab.samples.own import RowSelection, kept_path, own_liquid, own_sample_names, read_sample_table

COMMON_LIQUIDS = ("water", "toluene", "ethanol", "n-heptane", "n-decane", "n-dodecane", "squalane")
_AMINE = re.compile(rf"({'|'.join(MOLAR_MASS_G)}) ?([0-9]+(?:\.[0-9]+)?)")


def sample_names() -> list[str]:
    """Return the liquids to offer in a list: the user's own, the measured amines and some common ones."""
    return [*own_sample_names(), *amine_names(), *COMMON_LIQUIDS]


def amine_fractions(name: str) -> dict[str, float]:
    """Return the amines' mass fractions in a name such as ``MDEA10+DEA30``, or {} for any other name."""
    parts = [_AMINE.fullmatch(part.strip()) for part in name.upper().split("+")]
    found = {part[1]: float(part[2]) / 100 for part in parts if part}
    return found if len(found) == len(parts) else {}


@lru_cache(maxsize=256)
def built_in(name: str) -> Fluid | None:
    """Return the aqueous amine, squalane or pure CoolProp fluid of this name, or None if there is none."""
    if fractions := amine_fractions(name):
        same = [each for each in amine_names() if amine_fractions(each) == fractions]
        within = sum(fractions.values()) <= MOST_AMINE + MASS_FRACTION_TOLERANCE
        return amine_solution(same[0]) if same else AmineSolution(name, fractions) if within else None
    if name.casefold() == SQUALANE.name:
        return SQUALANE
    try:
        return pure_fluid(name)
    except KeyError:
        return None


def find_fluid(name: str, data: SampleData | None = None) -> Fluid:
    """Return the liquid fitted to the tables in `data`, or without them the built-in fluid of this name.

    Raises InputError if the name is unknown or the tables cannot be fitted.
    """
    found = built_in(name) if data is None else own_liquid(name, data)
    if found is None:
        raise unknown_name(name, "sample", "Say that it is new with new_sample = {}, or give a sample_table.")
    return found


def unknown_name(name: str, kind: str, remedy: str, others: tuple[str, ...] = ()) -> InputError:
    """Return the error for an unknown name, with a suggestion and the advice in `remedy`.

    `kind` is the word for what was wanted, such as "sample". `others` are further names that may be
    suggested.
    """
    if amine_fractions(name):
        advice = f" The aqueous amines are known up to {MOST_AMINE:.0%} by mass."
    else:
        advice = did_you_mean(name, [*pure_fluid_names(), *others, *sample_names()])
    return InputError(f"Unknown {kind} {name!r}.{advice} `virtuallab list` names the known ones. {remedy}")


def tabulated_copy(name: str) -> SampleData:
    """Return the published tables of an amine solution, so that it can be used under another name.

    Raises InputError for any other name.
    """
    if name not in amine_names():
        raise InputError(f"Only the amine solutions can be unknowns, not {name!r}.")
    return {column: [list(row) for row in rows] for column in TABLES if (rows := measured(name, column))}


def add_sample(
    name: str,
    table: str | Path,
    options: ReadOptions | None = None,
    *,
    overwrite: bool = False,
    where: RowSelection = None,
) -> Path:
    r"""Store a table of measured properties as a sample that any plan can then name.

    The sample is kept in the folder ``samples`` of Virtual Lab's home folder. A correlation is fitted to each
    property: Tammann–Tait to density, Vogel–Fulcher–Tammann to viscosity, and a quadratic to heat capacity.

    Parameters
    ----------
    name : str
        The name that plans will use: 1 to 60 printable characters (at most 60 bytes in UTF-8). It must not
        name a pure fluid that CoolProp knows, or one of the measured amine solutions.
    table : str or Path
        A text table or workbook with temperature, pressure, and at least one of density, viscosity, heat
        capacity and solubility (mole fraction). The units are read from its headers.
    options : ReadOptions, optional
        Your answers to whatever the table leaves open, such as a missing unit.
    overwrite : bool, default False
        Whether to replace a sample of yours that has this name.
    where : dict, optional
        Use only the rows in which each of these columns has the given value, as in ``{"w": 0.3}``.

    Returns
    -------
    Path
        The JSON file in which the sample is kept.

    Raises
    ------
    InputError
        If the name is invalid or taken, or if the table is unreadable, ambiguous, holds several samples or
        does not follow its correlation.

    Examples
    --------
    >>> import os
    >>> from pathlib import Path
    >>> from unittest.mock import patch
    >>> import virtuallab
    >>> rows = [
    ...     "T/K, p/MPa, density (kg/m3)",
    ...     "293.15, 0.1, 870.0",
    ...     "293.15, 50, 895.1",
    ...     "333.15, 0.1, 843.2",
    ...     "333.15, 50, 873.0",
    ...     "293.15, 25, 883.3",
    ...     "333.15, 25, 859.2",
    ... ]
    >>> _ = Path("oil.csv").write_text("\n".join(rows))

    This example uses a home folder of its own, so that it adds nothing to your samples.

    >>> with patch.dict(os.environ, VIRTUALLAB_HOME="home"):
    ...     kept = virtuallab.add_sample("my oil", "oil.csv")
    >>> kept.as_posix()
    'home/samples/my oil.json'
    """
    if not name.strip() or not name.isprintable() or len(name.encode()) > 60:
        raise InputError(f"A sample's name is 1 to 60 printable characters, not {name!r}.")
    # The user's table may replace an interpolated amine solution or squalane, but no other built-in fluid.
    fluid = built_in(name)
    if fluid and fluid is not SQUALANE and type(fluid) is not AmineSolution:
        raise InputError(f"{name!r} is a built-in sample. Choose another name.")
    path = kept_path(name)
    if path.exists() and not overwrite:
        raise InputError(f"You already have a sample {name!r}. Choose another name, or pass --overwrite.")
    data = read_sample_table(Path(table), name, options, where)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(data), encoding="utf-8")
    except OSError as error:
        raise InputError(f"{path}: cannot be written ({error.strerror}).") from None
    return path
