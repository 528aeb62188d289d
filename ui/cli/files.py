"""Commands that turn one file into another."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import virtuallab
from ui.cli import options


def export(
    run: options.RunFile,
    out: Annotated[Path, Option(help="The file to write. Its ending chooses the format.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Write a run's results for other programs."""
    stored = virtuallab.Run(run)
    virtuallab.export(stored, out, overwrite=overwrite)
    count = len(stored.points)
    options.report(as_json, {"out": str(out), "points": count}, f"Wrote {count} points to {out}")


def add_sample(
    name: Annotated[str, Argument(help="What plans will call it.")],
    table: Annotated[Path, Argument(help="Its measured properties against T and p.")],
    where: options.Where = None,
    unit: options.Units = None,
    quantity: options.Quantities = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    sheet: options.Sheet = None,
    grid: options.Grid = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Add a sample from a table of your own."""
    reading = options.read_options(unit, quantity, decimal, encoding, sheet, grid)
    path = virtuallab.add_sample(name, table, reading, overwrite=overwrite, where=options.chosen(where))
    options.report(as_json, {"sample": name, "file": str(path)}, f"Added {name}; it is kept in {path}")


def certify(
    run: options.RunFile,
    out: Annotated[Path, Option(help="The certificate file to write.")],
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Write the certificate of a sensor's calibration run."""
    found = virtuallab.certify(run, out, overwrite=overwrite)
    options.report(as_json, {"out": str(out), **found.model_dump()}, f"Wrote {out}: U = {found.U:g}")
