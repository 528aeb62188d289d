"""The commands that make one file from another: `export`, `reduce`, `chart`, `add-sample` and `certify`."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

import virtuallab
from ui.cli import options


def export(
    run: options.RunFile,
    out: Annotated[Path, Option(help="The file to write. Its ending chooses the format.")],
    raw: Annotated[
        bool, Option("--raw", help="Write the readings behind the results, for `reduce`.")
    ] = False,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Export the results of a run for other programs."""
    stored = virtuallab.Run(run)
    virtuallab.export(stored, out, overwrite=overwrite, raw=raw)
    count = len(stored.points)
    options.report(as_json, {"out": str(out), "points": count}, f"Wrote {count} points to {out}")


def reduce(
    rig: Annotated[str, Argument(help="The kind of rig on which the readings were taken.")],
    table: Annotated[Path, Argument(help="The table of raw readings.")],
    out: Annotated[Path, Option(help="The run file to write.")],
    bench: Annotated[Path | None, Option(help="A bench file with your certificates and constants.")] = None,
    sample: Annotated[
        str | None, Option(help="Which of the table's fluids is the sample, or its name.")
    ] = None,
    plan: Annotated[Path | None, Option(help="A plan file that describes the sample.")] = None,
    unit: options.Units = None,
    quantity: options.Quantities = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    sheet: options.Sheet = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Make a run from raw readings that were taken elsewhere."""
    from virtuallab.reports.rounding import to_uncertainty

    reading = options.read_options(unit, quantity, decimal, encoding, sheet, None)
    run = virtuallab.reduce(
        rig, table, out, bench=bench, sample=sample, plan=plan, options=reading, overwrite=overwrite
    )
    results = [
        {
            "T_K": point.T_K,
            "p_MPa": point.p_MPa,
            "value": point.result.value,
            "U": point.result.U,
            "flags": point.flags,
        }
        for point in run.points
        if point.result
    ]
    notes = [event.text for event in run.events()[1:]] + list(
        dict.fromkeys(flag for point in run.points for flag in point.flags)
    )
    lines = [
        f"{point.T_K:8.2f} K {point.p_MPa:9.3f} MPa  "
        f"{' ± '.join(to_uncertainty(point.result.value, point.result.U))} {run.quantity.unit}"
        for point in run.points
        if point.result
    ]
    facts = {
        "points": len(results),
        "out": str(out),
        "sample": run.sample,
        "results": results,
        "notes": notes,
    }
    options.report(
        as_json, facts, "\n".join([*lines, *notes, f"Wrote {len(results)} points of {run.sample} to {out}"])
    )


def chart(
    folder: Annotated[Path, Argument(help="A folder of runs.")],
    out: Annotated[Path | None, Option(metavar="FILE.html", help="Write the charts.")] = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Make control charts from a folder of runs."""
    from virtuallab.base.files import write_whole
    from virtuallab.reports.control_chart import as_html

    found, lines = virtuallab.control_chart(folder), []
    if out:
        write_whole(out, as_html(found), overwrite=overwrite)
    for each in found.series:
        lines += [
            f"{each.bench}: {each.name}: {len(each.entries)} runs, "
            f"last {each.entries[-1].value:.5g} {each.unit}"
        ]
        lines += [f"  out of control: {signal}" for signal in each.signals]
    options.report(
        as_json, found.facts(), "\n".join([*lines, *(f"Left out: {why}" for why in found.skipped)])
    )


def add_sample(
    name: Annotated[str, Argument(help="The name by which plans refer to the sample.")],
    table: Annotated[Path, Argument(help="A table of its measured properties against T and p.")],
    where: options.Where = None,
    unit: options.Units = None,
    quantity: options.Quantities = None,
    decimal: options.Decimal = None,
    encoding: options.Encoding = None,
    sheet: options.Sheet = None,
    grid: options.Grid = None,
    molar_mass: options.MolarMass = None,
    pressure: options.Pressure = None,
    temperature: options.Temperature = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Add a sample from your own table of properties."""
    reading = options.read_options(
        unit, quantity, decimal, encoding, sheet, grid, molar_mass, pressure, temperature
    )
    path = virtuallab.add_sample(name, table, reading, overwrite=overwrite, where=options.row_filter(where))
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
