"""Finds a fluid by its name, and says what each name means."""

import json
import re
from functools import lru_cache
from pathlib import Path

from physics.fluids.amines import (
    MOLAR_MASS_G,
    MOST_AMINE,
    REACH,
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
from virtuallab.samples.own import Choice, kept_path, own_liquid, own_sample_names, read_sample_table

COMMON_LIQUIDS = ("water", "toluene", "ethanol", "n-heptane", "n-decane", "n-dodecane", "squalane")
_AMINE = re.compile(rf"({'|'.join(MOLAR_MASS_G)}) ?([0-9]+(?:\.[0-9]+)?)")


def sample_names() -> list[str]:
    """The liquids to offer in a list."""
    return [*own_sample_names(), *amine_names(), *COMMON_LIQUIDS]


def amine_fractions(name: str) -> dict[str, float]:
    """The nominal mass fractions in a name such as ``MDEA35`` or ``MDEA10+DEA30``. Empty for any other."""
    parts = [_AMINE.fullmatch(part.strip()) for part in name.upper().split("+")]
    found = {part[1]: float(part[2]) / 100 for part in parts if part}
    return found if len(found) == len(parts) else {}


@lru_cache(maxsize=256)
def built_in(name: str) -> Fluid | None:
    if fractions := amine_fractions(name):
        same = [each for each in amine_names() if amine_fractions(each) == fractions]
        within = sum(fractions.values()) <= MOST_AMINE + REACH
        return amine_solution(same[0]) if same else AmineSolution(name, fractions) if within else None
    if name.casefold() == SQUALANE.name:
        return SQUALANE
    try:
        return pure_fluid(name)
    except KeyError:
        return None


def find_fluid(name: str, data: SampleData | None = None) -> Fluid:
    found = built_in(name) if data is None else own_liquid(name, data)
    if found is None:
        raise unknown_name(name, "sample", "Say that it is new with new_sample = {}, or give a sample_table.")
    return found


def unknown_name(name: str, kind: str, remedy: str, others: tuple[str, ...] = ()) -> InputError:
    if amine_fractions(name):
        advice = f" The aqueous amines are known up to {MOST_AMINE:.0%} by mass."
    else:
        advice = did_you_mean(name, [*pure_fluid_names(), *others, *sample_names()])
    return InputError(f"Unknown {kind} {name!r}.{advice} `virtuallab list` names the known ones. {remedy}")


def tabulated_copy(name: str) -> SampleData:
    """An amine solution's published rows, so that it can go by another name."""
    if name not in amine_names():
        raise InputError(f"Only the amine solutions can be unknowns, not {name!r}.")
    return {column: [list(row) for row in rows] for column in TABLES if (rows := measured(name, column))}


def add_sample(
    name: str,
    table: str | Path,
    options: ReadOptions | None = None,
    *,
    overwrite: bool = False,
    where: Choice = None,
) -> Path:
    """Keep a table of the user's under `name`, for any plan to use. Returns where it is kept."""
    if not name.strip() or not name.isprintable() or len(name.encode()) > 60:
        raise InputError(f"A sample's name is 1 to 60 printable characters, not {name!r}.")
    # A table of your own may take the place of an interpolation or of a correlation.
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
