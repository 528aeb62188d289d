"""The forms in which the user states what is known about a substance."""

from typing import Any

from ui.desktop.common.form import Form, plain_number, such_as
from ui.desktop.common.numbers import parse_number
from ui.desktop.common.text import tr
from virtuallab.base.errors import InputError
from virtuallab.planning.bench_editing import Draft


def parse_vapour_pressure(text: str) -> Any:
    """Parse one pressure in MPa, or pairs of T in K and p in MPa such as "293.15:1.45 313.15:2.43"."""
    if ":" not in text:
        return parse_number(text)
    return [
        [parse_number(number) for number in pair.split(":", 1)] for pair in text.replace(": ", ":").split()
    ]


def vapour_pressure_as_text(given: Any) -> str:
    """Return a vapour pressure as text that `parse_vapour_pressure` can read."""
    if isinstance(given, list):
        return "  ".join(":".join(map(str, pair)) if isinstance(pair, list) else str(pair) for pair in given)
    return "" if given is None else str(given)


def parse_rows(text: str) -> dict[str, str]:
    """Parse a filter of table rows, such as "x_ethanol = 0.9; series = A", into values by column."""
    pairs = [part.partition("=") for part in text.split(";") if part.strip()]
    if not all(name.strip() and value.strip() for name, _, value in pairs):
        raise InputError(tr("Write it like x_ethanol = 0.9."))
    return {name.strip(): value.strip() for name, _, value in pairs}


def rows_as_text(given: Any) -> str:
    """Return a filter of table rows as text that `parse_rows` can read."""
    return "; ".join(f"{name} = {value}" for name, value in given.items()) if isinstance(given, dict) else ""


def facts_forms(draft: Draft, *table: str, reference: bool = False) -> list[Form]:
    """Return two forms for a substance: its physical properties, and the facts on its label.

    They edit the TOML table of `draft` whose keys are `table`. Every field may stay empty. For a `reference`
    fluid they ask for the uncertainties of its density and viscosity, instead of their values.
    """
    physical, label = Form(draft, tr("Properties"), *table), Form(draft, tr("From its label"), *table)
    physical.text(tr("Stand-in, to simulate it"), "like", hint=such_as("toluene"))
    physical.file(tr("Own table"), "table")
    physical.text(tr("Only the rows with"), "where", parse_rows, such_as("x_ethanol = 0.9"), rows_as_text)
    physical.text(
        tr("Vapour pressure / MPa"),
        "vapour_pressure_MPa",
        parse_vapour_pressure,
        such_as("293.15:1.45  313.15:2.43"),
        vapour_pressure_as_text,
    )
    physical.tick(tr("It does not boil"), "boils", False)
    physical.number(tr("Melting point / K"), "melting_K")
    if reference:
        physical.text(tr("Relative u of its density"), "density_u_relative", plain_number, such_as("0.0002"))
        physical.text(
            tr("Relative u of its viscosity"), "viscosity_u_relative", plain_number, such_as("0.01")
        )
    else:
        physical.number(tr("Density in the room / kg/m³"), "density_kg_m3")
        physical.number(tr("Viscosity / mPa·s"), "viscosity_mPa_s")
    label.number(tr("Molar mass / g/mol"), "molar_mass_g_mol")
    label.number(tr("Purity, mass fraction"), "purity", such_as("0.995"))
    label.number(tr("Water, mass fraction"), "water", such_as("0.001"))
    label.text(tr("CAS number"), "cas")
    label.text(tr("Supplier"), "supplier")
    return [physical, label]
