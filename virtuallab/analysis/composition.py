"""Finds the two components of a binary mixture, and their mole fractions."""

import re
from collections.abc import Mapping

import numpy as np
from numpy.typing import NDArray

from physics.fluids.pcsaft import COMPONENTS
from virtuallab.formats.tables import Table

Fractions = Mapping[str, NDArray[np.float64]]
SAME_FRACTION = 1e-3
FORMULAE = {"h2": "hydrogen", "ch4": "methane", "c3h8": "propane", "n2": "nitrogen", "co2": "carbon dioxide"}
_COLUMN = re.compile(r"(?:x[_( ]|mole[_ ]fraction[_ ])(.+?)\)?", re.IGNORECASE)


def component_name(text: str) -> str:
    name = " ".join(text.replace("_", " ").lower().split())
    return FORMULAE.get(name, name)


def binary_fractions(fractions: Fractions) -> Fractions:
    named = {component_name(name): x for name, x in fractions.items()}
    return named if len(named) == 2 else {}


def table_fractions(table: Table) -> Fractions:
    """From two columns of fractions, or from one and the names of both components."""
    first = {key.lower(): labels[0] for key, labels in table.labels.items() if labels}
    found = {
        component_name(first.get(match[1].lower(), match[1])): x
        for key, x in table.columns.items()
        if (match := _COLUMN.fullmatch(key))
    }
    if len(found) == 1:
        ((known, x),) = found.items()
        names = [first[key] for key in ("component1", "component2", "component3") if key in first]
        pair = [component_name(name) for name in names or first.get("sample", "").split(" + ") if name]
        if known in pair:
            found = {name: x if name == known else 1 - x for name in pair}
    return binary_fractions(found)


def is_gas_mixture(fractions: Fractions) -> bool:
    return bool(fractions) and fractions.keys() <= COMPONENTS.keys()


def composition_label(columns: Mapping[str, float]) -> str:
    """The fractions of all components but the last, by mass if there are any such."""
    for basis in ("w_", "x_"):
        if keys := [key for key in columns if key.startswith(basis)]:
            return ", ".join(f"{key} = {columns[key]:.4g}" for key in keys[:-1] or keys)
    return ""
