"""Recognises a table's column of phases, and selects the rows of one phase."""

import re

import numpy as np
from numpy.typing import NDArray

from .headers import folded
from .table import Table

LIQUID, GAS, FLUID, SOLID = "liquid", "gas", "fluid", "solid"
_WORDS = {
    LIQUID: r"l|liq\.?|(?:(?:sat|compr|subc|superc)\w*\.?[ _])?liquid[oa]?",
    GAS: r"[vg]|vap\.?|(?:(?:sat|superh)\w*\.?[ _])?(?:vapou?r|gas)",
    FLUID: r"scf?|(?:supercriti\w+[ _]?)?(?:fluido?|gas)?(?: \(.*)?",
    SOLID: r"s|cr|solid[oa]?|crystal.*|glass|ice",
}


def phase_named(text: str) -> str:
    """Return ``liquid``, ``gas``, ``fluid`` (supercritical) or ``solid`` for the text of a cell.

    Any other text, such as "two-phase" or a blank, is returned in lower case.
    """
    word = folded(text).strip()
    return word and next((phase for phase, words in _WORDS.items() if re.fullmatch(words, word)), word)


def phase_column(table: Table) -> str | None:
    """Return the name of the column that gives each row's phase, or None if there is none."""
    for name, labels in table.labels.items():
        if folded(name) in ("phase", "fase", "state", "estado") and _WORDS.keys() & map(
            phase_named, set(labels)
        ):
            return name
    return None


def one_phase(table: Table, wanted: str = LIQUID) -> tuple[str, NDArray[np.bool_]]:
    """Return the phase to work on, which is `wanted` if the table has it, and a mask of its rows.

    Rows without a phase are included. So are supercritical rows, because they join the liquid or the gas
    without a step; the phase is then ``fluid``. Without a column of phases, the result is `table.phase` and
    all rows.
    """
    if (column := phase_column(table)) is None:
        return table.phase, np.ones(len(table), dtype=bool)
    named = {label: phase_named(label) for label in set(table.labels[column])}
    phases = np.array([named[label] for label in table.labels[column]])
    chosen = next(each for each in (wanted, LIQUID, GAS, FLUID, SOLID) if each in phases)
    return FLUID if FLUID in phases else chosen, np.isin(phases, [chosen, FLUID, ""])
