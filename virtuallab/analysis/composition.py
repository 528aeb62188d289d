"""Works out the components of a sample, and their fractions at every point, from the columns of a table.

A column of mole fractions is named ``x_NAME``, and one of mass fractions ``w_NAME``. Molar masses are in
g/mol.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from physics.fluids.pcsaft import COMPONENTS
from virtuallab.base.errors import InputError
from virtuallab.formats.tables import Table
from virtuallab.formats.tables.headers import typeset
from virtuallab.formats.tables.table import listed
from virtuallab.records.model import Chemical
from virtuallab.samples.chemicals import chemical_named

Fractions = Mapping[str, NDArray[np.float64]]
SAME_FRACTION = 1e-3
"""Two fractions that differ by less than this count as the same composition."""
FORMULAE = {"h2": "hydrogen", "ch4": "methane", "c3h8": "propane", "n2": "nitrogen", "co2": "carbon dioxide"}
OTHER_MEASURES = (
    "Molality, mol/kg",
    "Amount concentration (molarity), mol/dm3",
    "Volume fraction",
    "Amount ratio of solute to solvent",
    "Mass ratio of solute to solvent",
    "Volume ratio of solute to solvent",
)
"""ThermoML's names for other measures of composition. Their columns are headed "NAME of COMPONENT"."""
_BASES = {
    "x": r"mole?[_ ]fraction|fracci[oó]n molar|mole?[_ ]?(?:%|percent)|x",
    "w": r"(?:mass|weight|wt\.?)[_ ]?(?:fraction|%|percent)|fracci[oó]n (?:m[aá]sica|en (?:masa|peso))|w",
}
_UNIT = re.compile(r"\s*[/(\[,]\s*(?:-|%|mol/mol|k?g/k?g)\s*[)\]]?$|^100[ ·*]*")
_NO_NAMES = {"g", "kg", "mg", "m", "cm", "mm", "s", "ppm"}
"""Units, which must not be taken for the name of a component in a header such as "w (g)"."""


def component_name(text: str) -> str:
    """Return the spelling by which components are matched: "CO2" becomes "carbon dioxide"."""
    name = " ".join(text.replace("_", " ").lower().split())
    return FORMULAE.get(name, name)


def composition_of(
    table: Table, molar_masses: Mapping[str, float]
) -> tuple[tuple[Chemical, ...], dict[str, NDArray[np.float64]]]:
    """Return the components of a table's sample, and the columns that give its composition.

    Fractions are renamed to ``x_NAME`` or ``w_NAME``, and percentages are converted to fractions.
    `molar_masses` are those that the user gave, as for `with_molar_masses`.
    """
    first = {key.lower(): labels[0] for key, labels in table.labels.items() if labels}
    named = [each.name for each in table.chemicals] or [
        first[key] for key in ("component1", "component2", "component3") if first.get(key)
    ]
    sample = first.get("sample") or next(
        (n.partition("Sample: ")[2] for n in table.notes if "Sample: " in n), ""
    )
    if not named and " + " in sample:
        named = [name.strip() for name in sample.split(" + ") if name.strip()]
    stated = [name for name in molar_masses if not name.isdecimal()]
    in_order = named or (stated if len(stated) > 1 else [])
    columns, names = {}, dict[str, str]()
    for header, values in table.columns.items():
        if header.startswith(tuple(f"{measure} of " for measure in OTHER_MEASURES)):
            columns[header] = values
        elif found := _fraction(header, values):
            basis, name, scale = found
            if name.isdecimal():
                name = in_order[int(name) - 1] if 0 < int(name) <= len(in_order) else f"component {name}"
            name = names.setdefault(component_name(name), name)
            columns[f"{basis}_{name}"] = values * scale
            if f"U_{header}" in table.columns:
                columns[f"U_{basis}_{name}"] = table.columns[f"U_{header}"] * scale
    whole = any(_adds_up(columns, basis) for basis in _BASES)
    for name in [] if whole else named or stated:
        names.setdefault(component_name(name), name)
    if len(names) == 1 and any(key[:2] in ("x_", "w_") for key in columns):
        other = "component 1" if "component 2" in names else "component 2"
        names = dict(sorted((names | {other: other}).items())) if other[-1] == "1" else names | {other: other}
    known = {component_name(each.name): each for each in table.chemicals}
    chemicals = [
        replace(known[key], name=name) if key in known else chemical_named(name)
        for key, name in (names or ({"": sample} if sample else {})).items()
    ]
    return with_molar_masses(tuple(chemicals), molar_masses, table.source), columns


def with_molar_masses(
    chemicals: tuple[Chemical, ...], masses: Mapping[str, float], source: str
) -> tuple[Chemical, ...]:
    """Return the chemicals with these molar masses, which are keyed by name or by position from 1.

    Raises InputError, which names `source`, if there is no such component.
    """
    found, names = list(chemicals), [component_name(each.name) for each in chemicals]
    for name, mass in masses.items():
        at = int(name) - 1 if name.isdecimal() else [*names, component_name(name)].index(component_name(name))
        if not 0 <= at < len(found):
            raise InputError(
                f"{source}: has no component {name}. Give --molar-mass NAME=G_PER_MOL for: "
                f"{listed(each.name for each in chemicals)}."
            )
        found[at] = replace(found[at], molar_mass_g=mass)
    return tuple(found)


def mole_fractions(chemicals: tuple[Chemical, ...], columns: Fractions) -> Fractions:
    """Return the mole fractions of all components by name, those that have a column first.

    One component may lack a column, and takes the remainder. The result is empty if the columns and the molar
    masses do not determine the fractions.
    """
    masses = {each.name: each.molar_mass_g for each in chemicals}
    for basis in _BASES:
        shares = {key[2:]: column for key, column in columns.items() if key.startswith(f"{basis}_")}
        missing = [name for name in masses if name not in shares]
        if not shares or len(missing) > 1 or not (basis == "x" or all(map(masses.get, [*shares, *missing]))):
            continue
        shares |= {name: 1 - np.sum(list(shares.values()), axis=0) for name in missing}
        if basis == "x":
            return shares
        moles = {name: w / (masses[name] or np.nan) for name, w in shares.items()}
        return {name: n / np.sum(list(moles.values()), axis=0) for name, n in moles.items()}
    return {}


def mean_molar_mass(
    chemicals: tuple[Chemical, ...], columns: Fractions
) -> float | NDArray[np.float64] | None:
    """Return the molar mass in g/mol: one value for a pure fluid, one per point for a mixture, or None."""
    masses = {each.name: each.molar_mass_g for each in chemicals if each.molar_mass_g}
    if len(masses) < max(len(chemicals), 1):
        return None
    if len(chemicals) == 1:
        return chemicals[0].molar_mass_g
    parts = [x * masses[name] for name, x in mole_fractions(chemicals, columns).items()]
    return np.sum(parts, axis=0) if parts else None


def binary_fractions(fractions: Fractions) -> Fractions:
    """Return the fractions by `component_name` if there are exactly two named components, else nothing."""
    named = {component_name(name): x for name, x in fractions.items()}
    return named if len(named) == 2 and not named.keys() & {"component 1", "component 2"} else {}


def is_gas_mixture(fractions: Fractions) -> bool:
    """Return whether all components are gases for which PC-SAFT parameters are shipped."""
    return bool(fractions) and fractions.keys() <= COMPONENTS.keys()


def composition_label(columns: Mapping[str, float]) -> str:
    """Return a label such as "w_ethanol = 0.3". It prefers mass fractions and omits the last of several."""
    for basis in ("w_", "x_"):
        if keys := [key for key in columns if key.startswith(basis)]:
            return ", ".join(f"{key} = {columns[key]:.4g}" for key in keys[:-1] or keys)
    return ""


def _fraction(header: str, values: NDArray[np.float64]) -> tuple[str, str, float] | None:
    """Read a header as a fraction, or return None if it is not one or its values are out of range.

    The result is the basis (x or w), the component's name or number, and the factor that turns the values
    into fractions.
    """
    text = header if header[:2] in ("x_", "w_") and "%" not in header else typeset(header)
    scale, text = 0.01 if re.search(r"%|percent|^100", text) else 1.0, _UNIT.sub("", text)
    for basis, words in _BASES.items():
        match = re.fullmatch(rf"(?i:{words})(?:(\d?)|\s?\((.+)\)|(?:[_ ](?i:of|del?))?[_ ](.+))", text)
        if match := match or re.fullmatch(rf"(.+?)[ ,_/(\[]+(?i:{words[:-2]})[)\]]?", text):
            name = (
                re.sub(r"(?i)^component[_ ]?(?=\d$)", "", "".join(filter(None, match.groups())).strip())
                or "1"
            )
            sound = name not in _NO_NAMES and not np.any((values < 0) | (values * scale > 1 + 1e-9))
            return (basis, name, scale) if sound else None
    return None


def _adds_up(columns: Fractions, basis: str) -> bool:
    """Return whether the columns of this basis add up to 1, so that no component is missing."""
    shares = [column for key, column in columns.items() if key.startswith(f"{basis}_")]
    return len(shares) > 1 and bool(np.allclose(np.sum(shares, axis=0), 1, atol=SAME_FRACTION))
