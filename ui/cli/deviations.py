"""The `deviations` command, which compares the user's data with other sources."""

from pathlib import Path
from typing import Annotated

from typer import Argument, Option

from ui.cli import options


def deviations(
    ours: Annotated[Path, Argument(metavar="FILE", help="A run, a table or a ThermoML file.")],
    others: Annotated[
        list[str],
        Argument(metavar="SOURCE...", help="A file, FILE#SET, FILE#COLUMN=VALUE or a sample's name."),
    ],
    of: options.Of = None,
    where: options.Where = None,
    data_set: options.DataSet = None,
    molar_mass: options.MolarMass = None,
    pressure: options.Pressure = None,
    out: Annotated[Path | None, Option(help="Write the plot (.png, .svg) or a report.")] = None,
    overwrite: options.Overwrite = False,
    as_json: options.Json = False,
) -> None:
    """Compare your data with other sources: AAD and bias for each."""
    import virtuallab

    reading = options.read_options(None, None, None, None, None, None, molar_mass, pressure)
    dataset = virtuallab.load_dataset(
        ours, of, where=options.row_filter(where), data_set=data_set, options=reading
    )
    found = virtuallab.compare_with(dataset, others)
    if out:
        virtuallab.export_analysis(dataset, out, comparisons=found, overwrite=overwrite)
    keys = ("name", "n", "aad_percent", "bias_percent", "worst_percent", "basis", "left_out")
    sources = [
        {key: getattr(each, key) for key in keys}
        | {
            "points": [
                {"T_K": T, "p_MPa": p, "percent": percent}
                for T, p, percent in zip(each.dataset.T_K, each.dataset.p_MPa, each.percent, strict=True)
            ]
        }
        for each in found
    ]
    lines = [f"100·(ours − theirs)/theirs, for {dataset.sample}" + " (SIMULATED)" * dataset.simulated]
    lines += [
        f"{each.name}: {each.n} points, AAD {each.aad_percent:.2g} %, bias {each.bias_percent:+.2g} %, "
        f"worst {each.worst_percent:.2g} % "
        f"({each.basis}{f'; {each.left_out} out of range' * bool(each.left_out)})"
        for each in found
    ]
    options.report(as_json, {"simulated": dataset.simulated, "sources": sources}, "\n".join(lines))
