"""The options that several commands share, with helpers to parse them and to print results."""

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from virtuallab.base.errors import InputError

if TYPE_CHECKING:
    from virtuallab.formats.tables import ReadOptions

CommandOutput = tuple[dict[str, Any], str]
"""What a command prints: the fields of its JSON object, and the same as text."""

Json = Annotated[bool, Option("--json", help="Print one JSON object and nothing else.")]
Overwrite = Annotated[bool, Option("--overwrite", help="Replace a file that already exists.")]
Live = Annotated[bool, Option("--live", help="Confirm that real instruments are to be driven.")]
PlanName = Annotated[str, Argument(metavar="PLAN", help="A plan file, or the name of a shipped plan.")]
RunFile = Annotated[Path, Argument(metavar="RUN", help="A run file.")]
OwnProcedure = Annotated[
    str | None,
    Option("--procedure", metavar="FILE.py:FUNCTION", help="Your own procedure. The file is executed."),
]
BenchFile = Annotated[Path | None, Option("--bench", help="A bench file; by default the simulated bench.")]

Where = Annotated[list[str] | None, Option("--where", metavar="COLUMN=VALUE", help="Keep only these rows.")]
DataSet = Annotated[int | None, Option("--set", help="The data set of a ThermoML file, counted from 1.")]
Of = Annotated[str | None, Option("--of", metavar="KEY", help="The quantity, if the file holds several.")]
Units = Annotated[list[str] | None, Option("--unit", metavar="HEADER=UNIT", help="The unit of a column.")]
Quantities = Annotated[
    list[str] | None, Option("--quantity", metavar="HEADER=KEY", help="What a column holds.")
]
Decimal = Annotated[str | None, Option("--decimal", help="The decimal mark.")]
Encoding = Annotated[str | None, Option("--encoding", help="The text encoding.")]
Sheet = Annotated[str | None, Option("--sheet", help="The sheet of a workbook.")]
Grid = Annotated[str | None, Option("--grid", metavar="QUANTITY=UNIT", help="What a grid's cells hold.")]
MolarMass = Annotated[
    list[str] | None,
    Option(
        "--molar-mass", metavar="[NAME=]G_PER_MOL", help="The molar mass of the sample, or of each component."
    ),
]
Pressure = Annotated[
    str | None,
    Option("--pressure", metavar="MPA|saturation", help="The pressure of all rows, if no column gives it."),
]
Temperature = Annotated[
    float | None,
    Option("--temperature", metavar="K", help="The temperature of all rows, if no column gives it."),
]


def split_pair(text: str, flag: str) -> tuple[str, str]:
    """Split NAME=VALUE into the name and the value. `flag` is named in the error if that fails."""
    name, equals, value = text.partition("=")
    if not equals or not name:
        raise InputError(f"{flag} takes NAME=VALUE, not {text!r}.")
    return name.strip(), value.strip()


def row_filter(where: Where) -> dict[str, str]:
    """Return the values of `--where` as a mapping from a column to the value that a row must have."""
    return dict(split_pair(each, "--where") for each in where or [])


def read_options(
    units: Units,
    quantities: Quantities,
    decimal: Decimal,
    encoding: Encoding,
    sheet: Sheet,
    grid: Grid,
    molar_mass: MolarMass = None,
    pressure: Pressure = None,
    temperature: Temperature = None,
) -> "ReadOptions":
    """Collect the flags that say how to read a table into one `ReadOptions`."""
    from virtuallab.formats.tables.options import SATURATION, ReadOptions, molar_masses_in, number_in

    return ReadOptions(
        units=dict(split_pair(each, "--unit") for each in units or []),
        quantities=dict(split_pair(each, "--quantity") for each in quantities or []),
        decimal=decimal,
        encoding=encoding,
        sheet=sheet,
        grid=split_pair(grid, "--grid") if grid else None,
        molar_mass=molar_masses_in(molar_mass or []),
        pressure=pressure if pressure is None or pressure == SATURATION else number_in(pressure, "pressure"),
        temperature=temperature,
    )


def report(as_json: bool, facts: dict[str, Any], text: str) -> None:
    """Print a command's result: `facts` as one JSON object if `as_json` is set, and otherwise `text`."""
    # JSON has no NaN or infinity, so they become null.
    print(json.dumps(json.loads(json.dumps(facts), parse_constant=lambda _: None)) if as_json else text)


def console_line() -> str | None:
    """Read one line from standard input, or return None at the end of the input.

    It reads without a buffer, because Python aborts at exit if a thread is still waiting in `sys.stdin`.
    """
    line = b""
    try:
        while not line.endswith(b"\n"):
            if not (byte := os.read(0, 1)):
                return None
            line += byte
    except OSError:
        return None
    return line.decode(errors="replace")
